"""The computer's MIDI ports: listing, naming and opening them, and pacing what goes out."""
