# The names of the TD-50X's instruments and effects, after V-Drum Explorer. The format is in docs/names-files.md.
format: 1

effects:
  mfx: td50x/mfx.tsv | type type | parameters parameter*
  room: td50x/room.tsv | type type | parameters parameter*
  vedit: td50x/vedit.tsv | parameters parameter* | defaults td50x/sizes.tsv

choices:
  layer.instrument: instrument_number, instrument_bank | instruments

gathered:
  pad: mix, vedit
  sub: vedit

lists:
  instruments:
    noun: instrument
    OFF: 0 0
    td50x/instruments.tsv: number 0
    Sample {1..500}: "{0..499} 1"
