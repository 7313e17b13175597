"""Loading a slot into an edit buffer: one interface, and a strategy for each kind of instrument."""
