"""Pages, bars and pictures as lines of styled text, for `get` and the full screen alike."""
