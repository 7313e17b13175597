"""The status bytes of MIDI's channel messages, on the first channel."""

NOTE_OFF = 0x80
NOTE_ON = 0x90
CONTROL_CHANGE = 0xB0
PROGRAM_CHANGE = 0xC0
PRESSURE = 0xD0
BEND = 0xE0
