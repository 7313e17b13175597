# Roland Aerophone AE-10, after the facts in Jon Skeet's V-Drum Explorer. The format is in docs/map-reference.md.
# A default is the commonest value in a real memory, or else a neutral one.
format: 2
name: AE-10
aliases: Aerophone AE-10
checked: another editor and real dumps (a whole memory)
model_id: 00 00 00 2F
family: 2F 03
revision: 00 00 01 00
gap: 40                      # the rest that V-Drum Explorer leaves
names: names/ae10.yaml
pages: pages/ae10.yaml
caution: In a file from V-Drum Explorer, the effects' values have lost a bit, and an AE-10 may not take them.
  `roland get --names` shows such a value with a star.

memory:
  studio_set: 18 00 00 00 | studio_set
  user.studio_set.{1..100}: 2F 00 00 00 | studio_set | every 01 00 00 | select 85 0
  setup: 01 00 00 00 | setup
  system: 02 00 00 00 | system

layouts:
  studio_set:
    common: 00 00 | studio_set_common
    mfx{1..2}: 02 00 | mfx | every 06 00
    chorus: 04 00 | chorus
    reverb: 06 00 | reverb
    part{1..4}: 20 00 | part | every 01 00

values:
  switch: 0-1 = OFF, ON
  offset: 0-127 = -64..+63

blocks:
  setup:
    size: 00 53
    rows:
      00 04: bank_msb | 0-127 | default 85 | identifier
      00 05: bank_lsb | 0-127 | identifier
      00 06: program | 0-127 = 1..128 | identifier

  system:
    size: 00 2B
    rows:
      00 00: master_tune | 24-2024 in 4 = -100.0..+100.0 [cent]
      00 05: master_level | 0-127 | default 127

  studio_set_common:
    size: 01 13
    rows:
      00 00: name | text 16
      00 10: level | 0-127 | default 127 | fixed
      00 41: transpose | 59-70 = -5..+6 | keep
      00 42: octave_shift | 61-67 = -3..+3 | keep
      00 55: breath1_assign | 0-127 | default 1 | keep
      00 56: breath1_min | 0-127 | keep
      00 57: breath1_max | 0-127 | default 127 | keep
      00 58: breath1_toggle | switch | keep
      00 59: breath2_assign | 0-127 | default 11 | keep
      00 5A: breath2_min | 0-127 | keep
      00 5B: breath2_max | 0-127 | default 127 | keep
      00 5C: breath2_toggle | switch | keep
      00 5D: bite1_assign | 0-127 | keep
      00 5E: bite1_min | 0-127 | keep
      00 5F: bite1_max | 0-127 | default 127 | keep
      00 60: bite1_toggle | switch | keep
      00 61: bite2_assign | 0-127 | keep
      00 62: bite2_min | 0-127 | keep
      00 63: bite2_max | 0-127 | default 127 | keep
      00 64: bite2_toggle | switch | keep
      00 65: up1_assign | 0-127 | default 96 | keep
      00 66: up1_min | 0-127 | default 64 | keep
      00 67: up1_max | 0-127 | default 127 | keep
      00 68: up1_toggle | switch | keep
      00 69: up2_assign | 0-127 | keep
      00 6A: up2_min | 0-127 | keep
      00 6B: up2_max | 0-127 | default 127 | keep
      00 6C: up2_toggle | switch | keep
      00 6D: down1_assign | 0-127 | default 96 | keep
      00 6E: down1_min | 0-127 | default 64 | keep
      00 6F: down1_max | 0-127 | keep
      00 70: down1_toggle | switch | keep
      00 71: down2_assign | 0-127 | keep
      00 72: down2_min | 0-127 | keep
      00 73: down2_max | 0-127 | default 127 | keep
      00 74: down2_toggle | switch | keep
      00 75: left1_assign | 0-127 | default 1 | keep
      00 76: left1_min | 0-127 | keep
      00 77: left1_max | 0-127 | default 127 | keep
      00 78: left1_toggle | switch | keep
      00 79: left2_assign | 0-127 | keep
      00 7A: left2_min | 0-127 | keep
      00 7B: left2_max | 0-127 | default 127 | keep
      00 7C: left2_toggle | switch | keep
      00 7D: right1_assign | 0-127 | default 117 | keep
      00 7E: right1_min | 0-127 | keep
      00 7F: right1_max | 0-127 | default 127 | keep
      01 00: right1_toggle | switch | keep
      01 01: right2_assign | 0-127 | keep
      01 02: right2_min | 0-127 | keep
      01 03: right2_max | 0-127 | default 127 | keep
      01 04: right2_toggle | switch | keep
      01 05: octave_key_mode | 0-2 = Oct1, Oct2, Oct3 | default Oct2 | keep
      01 06: hold_switch | switch | keep
      01 07: vibrato_upper_max | 0-64 | default 2 | keep
      01 08: vibrato_lower_max | 0-64 | default 8 | keep
      01 09: velocity_min | 0-127 | keep
      01 0A: velocity_max | 0-127 | default 127 | keep
      01 0C: tone_control1_source | 0-127 | default 1 | keep
      01 0D: tone_control2_source | 0-127 | default 1 | keep

  mfx:
    size: 01 11
    rows:
      00 00: type | 0-65 = OFF, Equalizer, ?*2, Low Boost, ?*2, Enhancer, Auto Wah, Humanizer, ?, Phaser, ?*3,
        Ring Modulator, ?, Tremolo, Auto Pan, ?*3, Rotary, ?, Flanger, ?*3, Space-D, ?*6, Overdrive, Distortion, ?*3,
        Compressor, Limiter, Gate, Delay, Long Delay, ?*2, 3-Tap Pan Delay, ?*11, Telephone, ?, Pitch Shifter, ?*3,
        Gated Reverb | resets parameter*
      00 01: dry_send | 0-127 | default 127 | vital
      00 02: chorus_send | 0-127 | default 127
      00 03: reverb_send | 0-127 | default 127
      00 11: parameter{1..32} | 0-65535 in 4 = -32768..+32767 | default 0

  chorus:
    size: 00 54
    rows:
      00 00: type | 0-3 = OFF, Chorus, Delay, GM2 Chorus | resets parameter*
      00 01: level | 0-127
      00 03: output_select | 0-2 = Main, Rev, Main+Rev
      00 04: parameter{1..20} | 0-65535 in 4 = -32768..+32767 | default 0

  reverb:
    size: 00 63
    rows:
      00 00: type | 0-5 = OFF, Reverb, Srv Room, Srv Hall, Srv Plate, GM2 Reverb | resets parameter*
      00 01: level | 0-127 | default 64
      00 03: parameter{1..24} | 0-65535 in 4 = -32768..+32767 | default 0

  part:
    size: 00 44
    rows:
      00 00: receive_channel | 0-15 = 1..16 | fixed
      00 01: switch | switch | vital
      00 06: bank_msb | 0-127 | default 87 | program | vital | identifier
      00 07: bank_lsb | 0-127 | program | vital | identifier
      00 08: program | 0-127 = 1..128 | default 29 | program | vital | identifier
      00 09: level | 0-127 | default 100 | vital
      00 0A: pan | 0-127 = L64..63R
      00 0B: coarse_tune | 16-112 = -48..+48 | keep
      00 0C: fine_tune | 14-114 = -50..+50
      00 0F: pitch_bend_range | 0-25 = 0..24, Tone | default 2
      00 10: portamento_switch | 0-2 = OFF, ON, Tone
      00 11: portamento_time | 0-128 in 2 = 0..127, Tone
      00 13: cutoff_offset | offset
      00 14: resonance_offset | offset
      00 15: attack_time_offset | offset
      00 16: decay_time_offset | offset
      00 17: release_time_offset | offset
      00 18: vibrato_rate | offset
      00 19: vibrato_depth | offset
      00 1A: vibrato_delay | offset
      00 1B: octave_shift | 61-67 = -3..+3 | keep
      00 1D: key_range_lower | 0-127 = C-1..G9 | vital | lower_end
      00 1E: key_range_upper | 0-127 = C-1..G9 | default G9 | vital
      00 26: dry_send | 0-127 | default 127 | vital
      00 27: chorus_send | 0-127
      00 28: reverb_send | 0-127
      00 29: output_assign | 0-1 = MFX, Output | keep
      00 2A: output_mfx_select | 0-1 = MFX1, MFX2
      00 3B: receive_bender | switch | default ON | keep

selectors:                   # no program change is known, so the rows are written
  - {at: setup, numbers: "bank_msb, bank_lsb, program", loads: studio_set}

simulator:
  start:
    studio_set.part1.switch: ON
    studio_set.part1.bank_msb: 89
    studio_set.part1.bank_lsb: 65
    studio_set.part1.program: 66
