"""Sharing the instrument's port with a keyboard, a knob box or a DAW. `thru.Thru` is the way in."""
