# MC-909 patches for the MC-808, from the two manuals alone. The format is in docs/conversion-rules.md.
# Every value is kept. The waves are not, since the MC-808 has another list, which is not known.
format: 1
tones: 4

when:
  sounds: tmt.tone{n}_switch=ON

blocks:
  common: common
  tmt: tmt
  tone{n}: tone{n}

values:
  matrix_control{1..4}_destination{1..4}: same

waves:
  from: tone{n}.wave
  to: tone{n}.wave
  right: wave_r
  plain: 0 1 1
  counterparts:
    any any 0: 0 1 0
