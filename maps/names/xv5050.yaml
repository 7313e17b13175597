# Names for the XV-5050 and XV-2020. Their own waves and presets are not known. The format is in docs/names-files.md.
format: 1

effects:
  mfx: xv3080/mfx.tsv | type type | parameters parameter* | zero 32768
    | unconfirmed These names and ranges are the XV-3080's.
  chorus: xv3080/chorus.tsv | type type | parameters parameter* | zero 32768
    | unconfirmed These names and ranges are the XV-3080's.
  reverb: xv3080/reverb.tsv | type type | parameters parameter* | zero 32768
    | unconfirmed These names and ranges are the XV-3080's.
