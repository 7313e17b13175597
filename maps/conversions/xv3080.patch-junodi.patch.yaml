# XV patches for the JUNO-Di, whose waves have no group. The format is in docs/conversion-rules.md.
format: 1
like: xv3080.patch-junods.patch.yaml

waves:
  from: tone{n}.wave
  to: tone{n}.wave
  right: wave_r
  plain: 591
  counterparts:
    any any 0: 0
    0 1 xv: juno | table junodi_waves.tsv | doubt as in one of Roland's conversions for the JUNO-DS
    0 1 any: namesake | doubt which has its name but may be another recording
