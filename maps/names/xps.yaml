# Names for the XPS-10 and XPS-30. Their waves and presets are not known. The format is in docs/names-files.md.
format: 1

effects:
  mfx: junods/mfx.tsv | type type | parameters parameter* | zero 32768
    | unconfirmed These names and ranges are derived from the RD-300NX's.
  chorus: junods/chorus.tsv | type type | parameters parameter* | zero 32768
    | unconfirmed These names and ranges are derived from the RD-300NX's.
  reverb: junods/reverb.tsv | type type | parameters parameter* | zero 32768
    | unconfirmed These names and ranges are derived from the RD-300NX's.

choices:
  patch_tone.wave: wave_group_type, wave_group_id, wave_number_l | waves | unlisted
  patch_tone.wave_r: wave_group_type, wave_group_id, wave_number_r | waves | unlisted

lists:
  waves:
    noun: wave
    note: The waves' names are not known.
    OFF: any any 0
