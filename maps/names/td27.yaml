# The names of the TD-27's instruments and effects, after V-Drum Explorer. The format is in docs/names-files.md.
format: 1

effects:
  mfx: td17/mfx.tsv | type type | parameters parameter*
  room: td27/room.tsv | type type | parameters parameter*
  master_comp: td27/master_comp.tsv | by_size | parameters type_number
  vedit: td27/vedit.tsv | parameters parameter* | defaults td27/sizes.tsv

choices:
  layer.instrument: instrument_number, instrument_bank | instruments

gathered:
  pad: mix, vedit
  sub: vedit

lists:
  instruments:
    noun: instrument
    OFF: 0 0
    td27/instruments.tsv: number 0
    Sample {1..500}: "{0..499} 1"
