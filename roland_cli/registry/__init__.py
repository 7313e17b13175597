"""Maps as lazy trees: from a path to an address, and from a display value to bytes and back."""
