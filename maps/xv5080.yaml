# Roland XV-5080: how it differs from its sibling, after CEditor and the XV-3080's manual. The format is in docs/map-reference.md.
format: 2
name: XV-5080
like: xv3080
checked: a sibling's manual, and other editors
member: 00 00                # as the XV-3080
beyond_midi: samples

memory:
  part{1..32}.patch: 11 00 00 00 | patch | every 20 00 00
  part{1..32}.rhythm: 11 10 00 00 | rhythm | every 20 00 00 | either part{1..32}.patch
  # Only a patch whose tone_type is MULTI-PARTIAL has split keys.
  part{1..32}.split_keys: 11 00 30 00 | split_keys | every 20 00 00 | optional
  split_keys: 1F 00 30 00 | split_keys | optional
  user.split_keys.{1..128}: 30 00 30 00 | split_keys | every 01 00 00 | optional
  preset.patch.{A,B,C,D,E,F,G}{1..128}: none | patch | buffer patch | select 87 64

layouts:
  system:
    common: 00 00 00 | system_common
    eq: 00 02 00 | system_eq
    part{1..32}: 00 10 00 | system_part | every 01 00
  performance:
    part{1..32}: 00 20 00 | performance_part | every 01 00
  split_keys:
    key{21..108}: 00 00 | split_key | every 00 20

blocks:
  system_eq: {size: 00 21}   # the rows of these two are not known
  split_key: {size: 00 0C}
  # The rows that the XV-3080 ignores
  performance_common:
    rows:
      00 0C: solo_part_select | 0-32 = OFF, 1..32 | keep | identifier
      00 0E: mfx_control_midi{1..2} | switch | keep
      00 20: voice_reserve{17..32} | 0-64 = 0..63, FULL-VOICE (FULL) | keep
      00 31: mfx{2..3}_source | effect_source | keep | identifier
  performance_part:
    rows:
      00 02: receive_midi{1..2} | switch | default ON | keep
      00 20: output_mfx_select | 0-2 = MFX{1..3} | keep
  patch_common:
    rows:
      00 0D: tone_type | 0-1 = 4TONES, MULTI-PARTIAL | keep
      00 21: one_shot_mode | switch | keep
  rhythm_common:
    rows:
      00 10: one_shot_mode | switch | keep

selectors:
  - at: system
    numbers: patch_bank_select_msb, patch_bank_select_lsb, patch_program_number
    loads: patch, rhythm
    channel: system.patch_receive_channel
    when: system.sound_mode=PATCH
  - at: system
    numbers: performance_bank_select_msb, performance_bank_select_lsb, performance_program_number
    loads: performance
    channel: system.performance_control_channel
    when: system.sound_mode=PERFORM
  - parts: 1..32
    at: performance.part{n}
    numbers: patch_bank_select_msb, patch_bank_select_lsb, patch_program_number
    loads: part{n}.patch, part{n}.rhythm
    channel: performance.part{n}.receive_channel
    switch: performance.part{n}.receive_switch
    when: system.sound_mode=PERFORM
  - at: user.performance.*.part*
    numbers: patch_bank_select_msb, patch_bank_select_lsb, patch_program_number

simulator:
  empty: split_keys part*.split_keys user.split_keys
  start:
    performance.part18.receive_channel: 2
    performance.part19.receive_channel: 3
    performance.part20.receive_channel: 4
    performance.part21.receive_channel: 5
    performance.part22.receive_channel: 6
    performance.part23.receive_channel: 7
    performance.part24.receive_channel: 8
    performance.part25.receive_channel: 9
    performance.part26.receive_channel: 10
    performance.part27.receive_channel: 11
    performance.part28.receive_channel: 12
    performance.part29.receive_channel: 13
    performance.part30.receive_channel: 14
    performance.part31.receive_channel: 15
    performance.part32.receive_channel: 16
