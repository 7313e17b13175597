# Roland XPS-10: how it differs from its siblings, after CEditor. The format is in docs/map-reference.md.
format: 2
name: XPS-10
like: junods
checked: a sibling's manual, and other editors
member: 01 00
revision: 00 01 00 00
names: names/xps.yaml
beyond_midi: samples, and the favorites

memory:                      # its numbers of preset patches and performances are not known, and are the JUNO-Di's
  like: junodi
  chord_memory: absent
  user.performance.{1..128}: 20 00 00 00 | performance | every 01 00 00 | select 85 0
  user.patch.{1..256}: 30 00 00 00 | patch | every 01 00 00 | select 87 0
  preset.rhythm.{1..28}: none | rhythm | buffer rhythm | select 86 64

layouts:
  performance:
    controller: absent

blocks:
  performance_controller: absent
  vocal_effect: absent

selectors:
  - at: setup
    numbers: kbd_patch_bank_select_msb, kbd_patch_bank_select_lsb, kbd_patch_program_number
    loads: patch, rhythm
    channel: system.kbd_patch_rx_tx_channel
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
  - at: setup                # assumed, as on the JUNO-DS
    numbers: rhy_patch_bank_select_msb, rhy_patch_bank_select_lsb, rhy_patch_program_number
    loads: patch_part2.patch, patch_part2.rhythm
  - at: user.performance.*.part*
    numbers: patch_bank_select_msb, patch_bank_select_lsb, patch_program_number
  - at: rhythm_group
    numbers: recommended_rhythm_bank_select_msb, recommended_rhythm_bank_select_lsb, recommended_rhythm_program_number
  # Assumed, to be safe: choosing one of these loads it over its edit buffer.
  - {at: setup, numbers: arpeggio_style, loads: arpeggio, accessory: yes}
  - {at: setup, numbers: rhythm_pattern_style, loads: rhythm_pattern, accessory: yes}
  - {at: setup, numbers: rhythm_pattern_group_number, loads: rhythm_group, accessory: yes}

simulator: {like: junodi}
