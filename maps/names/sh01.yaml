# The names of the SH-01's effects, waves and sounds. The format is in docs/names-files.md.
format: 1

effects:
  distortion: sh01/distortion.tsv | type type | parameters parameter* | zero 32768
  flanger: sh01/flanger.tsv | type type | parameters parameter* | zero 32768
  delay: sh01/delay.tsv | type type | parameters parameter* | zero 32768
  reverb: sh01/reverb.tsv | type type | parameters parameter* | zero 32768

choices:
  system.sound: patch_bank_select_msb, patch_bank_select_lsb, patch_program_number | sounds | unlisted

lists:
  sounds:
    note: The presets' names are not known.
