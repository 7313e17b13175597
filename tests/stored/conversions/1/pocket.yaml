format: 2
name: Pocket
model_id: 00 00 7B
memory:
  patch: 10 00 00 00 | patch
  user.patch.{1..128}: 20 00 00 00 | patch | every 01 00
layouts:
  patch:
    common: 00 00 | patch_common
blocks:
  patch_common:
    size: 00 0E
    rows:
      00 00: name | text 12
      00 0C: cutoff | 0-127
      00 0D: level | 0-100
