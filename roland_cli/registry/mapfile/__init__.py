"""The syntax of a map's file: its keys, its lines, its braces, and what it takes from other maps."""
