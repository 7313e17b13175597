# The names of GS's capital tones, as the JV-1080's General MIDI bank has them. The format is in docs/names-files.md.
format: 1

choices:
  tone.sound: bank, program | tones

gathered:
  part: tone, modify

lists:
  tones:
    noun: tone
    note: These are the tones of bank 0. A rhythm part has a drum set at that number instead.
    gs/tones.tsv: 0 program-1
