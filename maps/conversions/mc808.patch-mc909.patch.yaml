# MC-808 patches for the MC-909, from the two manuals alone. The format is in docs/conversion-rules.md.
format: 1
like: mc909.patch-mc808.patch.yaml

values:
  matrix_control{1..4}_destination{1..4}: same | table destination
    | changed A controller no longer moves SMG.

tables:
  destination: 0..29 0

waves:
  from: tone{n}.wave
  to: tone{n}.wave
  right: wave_r
  plain: 0 1 23
  counterparts:
    any any 0: 0 1 0
