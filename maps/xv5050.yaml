# Roland XV-5050: how it differs from its sibling, after CEditor and Edisyn. The format is in docs/map-reference.md.
format: 2
name: XV-5050
like: xv3080
checked: a sibling's manual, and other editors
member: 02 02
revision: 03 00 00 00
names: names/xv5050.yaml

memory:
  system: 02 00 00 00 | system
  setup: 01 00 00 00 | setup
  user.card_performance.A{1..64}: absent          # no source gives it a card
  user.card_performance.B{1..64}: absent
  user.card_patch.{A,B}{1..128}: absent
  user.card_rhythm.A{1..4}: absent
  user.card_rhythm.B{1..4}: absent
  preset.patch.{A,B,C,D,E,F,G,H}{1..128}: none | patch | buffer patch | select 87 64

layouts:
  system:
    part{1..16}: absent
    eq: 00 02 00 | system_eq
  performance:
    mfx{2..3}: 00 08 00 | mfx | every 02 00

blocks:                      # of setup and system, only these rows are known
  setup:
    size: 00 0F
    rows:
      00 00: sound_mode | 1-5 = PATCH, PERFORM, GM1, GM2, GS | keep
      00 04: performance_bank_select_msb | 0-127 | default 85 | vital | identifier
      00 05: performance_{bank_select_lsb,program_number} | 0-127 | vital | identifier
      00 07: patch_bank_select_msb | 0-127 | default 87 | vital | identifier
      00 08: patch_{bank_select_lsb,program_number} | 0-127 | vital | identifier
  system_common:
    like: nothing
    size: 00 21
    rows:
      00 09: performance_control_channel | control_channel | default 16 | fixed
      00 0B: patch_receive_channel | channel | fixed
  system_eq: {size: 00 11}
  system_part: absent
  # Unconfirmed: the MFX sources and output_mfx_select are the XV-5080's. The rows from 21 are known by place, and
  # have the JUNO-DS's order and ranges.
  performance_common:
    rows:
      00 31: mfx{2..3}_source | effect_source | keep | identifier
  performance_part:
    size: 00 31, 00 21       # the second opens the XV-3080's files
    rows:
      00 20: output_mfx_select | 0-2 = MFX{1..3} | keep
      00 21: decay_time_offset | relative | playable 54-74
      00 22: vibrato_{rate,depth,delay} | relative | playable 54-74
      00 25: scale_tune_for_{c,c_sharp,d,d_sharp,e,f,f_sharp,g,g_sharp,a,a_sharp,b} | relative | keep

selectors:
  - at: setup
    numbers: patch_bank_select_msb, patch_bank_select_lsb, patch_program_number
    loads: patch, rhythm
    channel: system.patch_receive_channel
    when: setup.sound_mode=PATCH
  - at: setup
    numbers: performance_bank_select_msb, performance_bank_select_lsb, performance_program_number
    loads: performance
    channel: system.performance_control_channel
    when: setup.sound_mode=PERFORM
  - parts: 1..16
    at: performance.part{n}
    numbers: patch_bank_select_msb, patch_bank_select_lsb, patch_program_number
    loads: part{n}.patch, part{n}.rhythm
    channel: performance.part{n}.receive_channel
    switch: performance.part{n}.receive_switch
    when: setup.sound_mode=PERFORM
  - at: user.performance.*.part*
    numbers: patch_bank_select_msb, patch_bank_select_lsb, patch_program_number
