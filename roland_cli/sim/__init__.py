"""A simulated instrument, driven by its map."""
