# Roland JUNO-Di, after its MIDI Implementation, version 1.00. The format is in docs/map-reference.md.
format: 2
name: JUNO-Di
like: junods                 # every block that they share has the same size
checked: manual only
member: 00 00
revision: 00 03 00 00
device_ids: 10
names: names/junodi.yaml
beyond_midi: the favorites

memory:                      # 0F 00 00 00 is "for editor", and has no table
  like: nothing
  setup: 01 00 00 00 | setup
  system: 02 00 00 00 | system
  performance: 10 00 00 00 | performance
  part{1..16}.patch: 11 00 00 00 | patch | every 20 00 00
  part{1..16}.rhythm: 11 10 00 00 | rhythm | every 20 00 00 | either part{1..16}.patch
  rhythm_pattern: 1E 00 00 00 | arpeggio
  arpeggio: 1E 11 00 00 | arpeggio
  rhythm_group: 1E 13 00 00 | rhythm_group
  chord_memory: 1E 14 00 00 | chord_memory
  patch: 1F 00 00 00 | patch                      # Patch Mode Part 1
  rhythm: 1F 10 00 00 | rhythm | either patch
  patch_part2.patch: 1F 20 00 00 | patch          # Patch Mode Part 2
  patch_part2.rhythm: 1F 30 00 00 | rhythm | either patch_part2.patch
  user.performance.{1..64}: 20 00 00 00 | performance | every 01 00 00 | select 85 0
  user.patch.{1..128}: 30 00 00 00 | patch | every 01 00 00 | select 87 0
  user.rhythm.{1..8}: 40 00 00 00 | rhythm | every 10 00 00 | select 86 0
  preset.performance.{1..64}: none | performance | buffer performance | select 85 64
  preset.patch.{1..1082}: none | patch | buffer patch | select 87 64       # eight banks of 128, and one of 58
  preset.rhythm.{1..20}: none | rhythm | buffer rhythm | select 86 64
  # By program number: the manual does not list the banks and programs of its 256 GM patches and 9 GM kits.
  preset.gm_program.{1..128}: none | patch | buffer patch | select 121 0

layouts:
  performance:
    controller: absent
  chord_memory:
    common: 00 00 00 | chord_memory_common
    key{1..12}: 00 10 00 | chord_memory_key | every 01 00

# Reserved and readonly rows are marked <*>, ignored on receipt, but for 0D and 1E-21 of patch_common and 0D-10 of
# rhythm_common. Those are taken to be ignored too: they are written, and not verified.
blocks:
  setup:
    rows:
      00 14: d_beam_select | 0-3 = OFF, ?, SOLO-SYN, ASGN | keep           # 1 is printed as (reserv)
      00 15: reserved
      00 26: rhythm_pattern_group_number | 0-23 = 1..24 | keep | identifier
      00 29: chord_switch | switch | keep
      00 2A: reserved
      00 2B: chord_form | 0-16 = 1..17 | keep | identifier
      00 2C: reserved | 5
      00 31: rolled_chord | switch
      00 32: rolled_chord_type | 0-2 = UP, DOWN, ALTERNATE

  system_controller:
    rows:
      00 03: keyboard_velocity_curve | 0-2 = LIGHT, MEDIUM, HEAVY | default MEDIUM
      00 07: pedal_assign | 0-26 = MODULATION, PORTA-TIME, VOLUME, BALANCE, PAN, EXPRESSION, HOLD, PORTAMENTO,
        SOSTENUTO, SOFT, RESONANCE, RELEASE-TIME, ATTACK-TIME, CUTOFF, DECAY-TIME, LFO-RATE, LFO-DEPTH, LFO-DELAY,
        CHO-SEND-LEVEL, REV-SEND-LEVEL, AFTERTOUCH, START/STOP, TAP-TEMPO, PROG-UP, PROG-DOWN, FAV-UP, FAV-DOWN
        | alias control_pedal_assign | default EXPRESSION
      00 08: reserved
      00 09: beam_sens | 1-10 | default 5
      00 0A: beam_assign | 0-21 = MODULATION, PORTA-TIME, VOLUME, BALANCE, PAN, PORTAMENTO, SOSTENUTO, SOFT, RESONANCE,
        RELEASE-TIME, ATTACK-TIME, CUTOFF, DECAY-TIME, LFO-RATE, LFO-DEPTH, LFO-DELAY, CHO-SEND-LEVEL, REV-SEND-LEVEL,
        AFTERTOUCH, BEND-UP, BEND-DOWN, START/STOP
      00 0B: beam_range_lower | 0-127
      00 0C: beam_range_upper | 0-127 | default 127
      00 0D: reserved | 65
      00 10: absent
      00 14: absent

  mfx:
    rows:
      00 00: type | 0-79 | resets parameter* | identifier | note The manual names no type.

  patch_tone:
    rows:
      00 27: reserved | 5                         # the JUNO-DS's wave group
      00 28: absent

  rhythm_group:              # the JUNO-DS has 8 pads
    rows:
      00 15: pad{1..16}_velocity | 1-127 | every 06 | default 100 | playable 64-127
      00 17: pad{1..16}_rhythm_pattern_number | 0-255 in 2 | every 06
        | identifier | note No display is printed. It counts from 0, where setup.rhythm_pattern_style counts from 1.
      00 43: absent

  chord_memory_common:
    size: 00 11
    rows:
      00 00: name | text 16
      00 10: reserved

  chord_memory_key:          # the manual's Chord Memory Pattern
    size: 00 08
    rows:
      00 00: pattern_assign{1..8} | 20-108 = OFF, A0..C8 | alias note{1..8} | identifier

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
  - {at: setup, numbers: chord_form, loads: chord_memory, accessory: yes}

simulator:
  like: xv3080
  start:
    performance.zone1.switch: ON

to_confirm:
  patch.mfx.type: 35

examples:                    # its other example is a GS message, and the manual has no table of GS addresses
  - set: performance.chorus.type 2
    message: F0 41 10 00 00 3A 12 10 00 04 00 02 6A F7
