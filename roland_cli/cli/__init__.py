"""The command line: parse arguments, call the layer below, and show the result."""
