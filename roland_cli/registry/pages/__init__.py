"""A sound laid out for a musician: pages of sections, from side files that load only when a sound is shown."""
