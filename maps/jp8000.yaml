# Roland JP-8000. Its manual was not found: this is the JP-8080's map, less what an emulator and an editor of the
# JP-8000 show that it lacks. The format is in docs/map-reference.md.
format: 2
name: JP-8000
like: jp8080
checked: a relative's manual only
family: absent               # its Identity Reply is not known

memory:
  system: 00 00 00 00 | system
  pattern_setup: 00 00 10 00 | pattern_setup
  user.patch.{A,B}{1..8}{1..8}: 02 00 00 00 | patch | every 02 00 | select 80 0 | shown_as 1 {0..127}
  user.performance.{1..8}{1..8}: 03 00 00 00 | performance | every 01 00 00 | select 80 0 | shown_as 1 {0..63}
  # The 48 patterns lie as in a real bank. Files and scripts may count this area in steps of 02 00 00, from 1 to 64.
  # Those numbers keep their addresses: the first 24 as aliases, and the rest, which hold no pattern, as slots.
  user.pattern_data.P{1..48}: 08 00 00 00 | pattern_data | every 01 00 00 | panel patterns | alias {1..24}{,b}
  user.pattern_data.{25..64}: 08 30 00 00 | pattern_data | every 02 00 00 | ignored
  preset.performance1.{1..8}{1..8}: absent
  preset.performance2.{1..8}{1..8}: absent
  preset.performance3.{1..8}{1..8}: absent

panel_modes:
  patterns:
    dump: start a bulk dump that includes the patterns

layouts:
  performance:
    voice_modulator: absent

blocks:
  system:
    size: 17
    rows:
      17: absent
      18: absent

  pattern_setup:
    size: 30
    rows:
      00: length{1..48} | 0-127 | keep | note its range is not known

  performance_common:
    size: 24
    rows:
      1C: pedal_assign | 0-127 | keep | identifier | note its range is not known
      24: absent

  voice_modulator: absent

  part:
    size: 07
    rows:
      07: absent

  patch:
    size: 01 6F, 01 70       # the second is reported for the last firmware, and inside performances
    rows:
      00 21: osc2_waveform | 0-2 = PULSE, TRI, SAW
      00 3D: multi_fx_type | 0-11 = SUPER CHORUS SLW, 1..11 | identifier
      01 70: absent
      01 71: absent
      01 72: absent
      01 73: absent
      01 74: absent
      01 75: absent
      01 76: absent
      01 77: absent

  pattern_data:
    size: 01 to 01 00 00
    packet: 231

selectors:
  - at: system
    numbers: performance_bank, performance_number
    loads: performance
    channel: system.performance_control_channel
  - parts: 1
    at: performance.upper_part
    numbers: patch_bank, patch_number
    loads: performance.upper
    channel: performance.upper_part.midi_channel
  - parts: 2
    at: performance.lower_part
    numbers: patch_bank, patch_number
    loads: performance.lower
    channel: performance.lower_part.midi_channel
