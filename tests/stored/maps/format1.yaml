format: 1
name: Toy
model_id: 77
memory:
  setup: 01 00 00 00 | setup
  patch: 02 00 00 00 | sound
blocks:
  setup:
    size: 00 01
    rows:
      00 00: patch_number | 0-127
  sound:
    size: 00 04
    rows:
      00 00: level | 0-127 | default 100
      00 01: midi_channel | 0-15 = 1..16
      00 02: tempo | 0-127 | default 90
      00 03: cutoff | 0-127
