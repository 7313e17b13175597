# The names of the TD-07's instruments and effects, after V-Drum Explorer. The format is in docs/names-files.md.
format: 1

effects:
  mfx: td17/mfx.tsv | type type | parameters parameter*
  vedit: td07/vedit.tsv | parameters parameter* | defaults td07/sizes.tsv

choices:
  layer.instrument: instrument_number | instruments

gathered:
  pad: mix, vedit

lists:
  instruments:
    noun: instrument
    OFF: 0
    td07/instruments.tsv: number
