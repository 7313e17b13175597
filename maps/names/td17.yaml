# The names of the TD-17's instruments and effects, after V-Drum Explorer. The format is in docs/names-files.md.
format: 1

effects:
  mfx: td17/mfx.tsv | type type | parameters parameter*
  vedit: td17/vedit.tsv | parameters parameter* | defaults td17/sizes.tsv

choices:
  layer.instrument: instrument_number, instrument_bank | instruments

gathered:
  pad: mix, vedit
  sub: vedit

lists:
  instruments:
    noun: instrument
    OFF: 0 0
    td17/instruments.tsv: number 0
    Sample {1..100}: "{0..99} 1"
