"""An instrument at the far end of a MIDI port."""
