# XV patches for the XPS-30, whose waves are not known. The format is in docs/conversion-rules.md.
format: 1
like: xv3080.patch-junods.patch.yaml

waves:
  from: tone{n}.wave
  to: tone{n}.wave
  right: wave_r
  plain: 0 1 1
  counterparts:
    any any 0: 0 1 0
