"""Converting a sound for another model, by the rules in `maps/conversions`."""
