# Names for the XV-5050 and XV-2020. Their presets are not known. The format is in docs/names-files.md.
format: 1

effects:
  mfx: xv3080/mfx.tsv | type type | parameters parameter* | zero 32768
    | unconfirmed These names and ranges are the XV-3080's.
  chorus: xv3080/chorus.tsv | type type | parameters parameter* | zero 32768
    | unconfirmed These names and ranges are the XV-3080's.
  reverb: xv3080/reverb.tsv | type type | parameters parameter* | zero 32768
    | unconfirmed These names and ranges are the XV-3080's.

choices:
  patch_tone.wave: wave_group_type, wave_group_id, wave_number_l | waves | unlisted
  patch_tone.wave_r: wave_group_type, wave_group_id, wave_number_r | waves | unlisted

lists:
  waves:
    noun: wave
    note: These are the XV-3080's waves, which are presumed to be the same.
    OFF: any any 0
    xv3080/waves.tsv: 0 1 number | place INT {number}
    boards/srx_waves.tsv: 2 board number | place SRX-{board} {number} | board
