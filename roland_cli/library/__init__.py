"""The collection of sounds, in one SQLite file."""
