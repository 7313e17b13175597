"""What a word means, what is sounding, and which model a unit is. Nothing here writes."""
