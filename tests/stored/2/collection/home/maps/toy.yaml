format: 2
name: Toy
model_id: 7A
names: names/toy.yaml
memory:
  setup: 00 00 00 00 | setup
  patch: 01 00 00 00 | patch
  user.patch.{1..8}: 02 00 00 00 | patch | every 01 00 00 | select 87 0
layouts:
  patch:
    common: 00 00 | common
    fx: 01 00 | fx
values:
  like: sh32
blocks:
  setup:
    size: 00 04
    rows:
      00 00: receive_channel | channel | default 3 | fixed
      00 01: msb | 0-127 | default 87 | program
      00 02: lsb | 0-127 | program
      00 03: number | 0-127 | program
  common:
    size: 00 0A
    rows:
      00 00: name | text 8
      00 08: wave_number | 0-2
      00 09: cutoff_frequency | 0-127 | alias cutoff | default 100
  fx:
    size: 00 02
    rows:
      00 00: type | 0-1 | resets parameter*
      00 01: parameter1 | 0-127
selectors:
  - {at: setup, numbers: "msb, lsb, number", loads: patch, channel: setup.receive_channel}
controls:
  volume: Bn 07 vv | 0-127
