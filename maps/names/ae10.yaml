# The names of the AE-10's instruments and effects, after V-Drum Explorer. The format is in docs/names-files.md.
format: 1

effects:
  mfx: ae10/mfx.tsv | type type | parameters parameter* | zero 32768 | may_lack_zero
    | unconfirmed That their values count from 32768 is inferred.
  chorus: ae10/chorus.tsv | type type | parameters parameter* | zero 32768 | may_lack_zero
    | unconfirmed That their values count from 32768 is inferred.
  reverb: ae10/reverb.tsv | type type | parameters parameter* | zero 32768 | may_lack_zero
    | unconfirmed That their values count from 32768 is inferred.

choices:
  part.instrument: bank_msb, bank_lsb, program | instruments

lists:
  instruments:
    noun: instrument
    ae10/instruments.tsv: msb lsb program-1
