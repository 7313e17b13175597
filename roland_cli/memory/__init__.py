"""Images of an instrument's memory, and the one interface behind which stand instruments and files."""
