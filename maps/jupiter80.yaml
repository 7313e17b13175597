# Roland JUPITER-80, after its MIDI Implementation, version 1.00. The format is in docs/map-reference.md.
format: 2
name: JUPITER-80
checked: manual and real dumps
model_id: 00 00 55
family: 55 02
member: 00 00
revision: 00 01 00 00
ignores_reserved: yes        # the manual marks them <*>
power_off: The JUPITER-80's stored sounds have no address. An edit lasts only if you store its tone, live set or
  registration with WRITE.
write_button: WRITE
beyond_midi: the user arpeggio styles, and the system settings that have no address
names: names/jupiter80.yaml

memory:
  setup: 01 00 00 00 | setup
  system: 02 00 00 00 | system
  # Only a synth tone has an address, so a layer that plays an acoustic tone is taken to be silent.
  upper.live_set: 10 00 00 00 | live_set
  upper.layer{1..4}.tone: 11 01 00 00 | tone | every 20 00 00 | optional
  lower.live_set: 12 00 00 00 | live_set
  lower.layer{1..4}.tone: 13 01 00 00 | tone | every 20 00 00 | optional
  registration: 14 00 00 00 | registration
  user.registration.{01..08}{A,B,C,D}{1..8}: none | registration | buffer registration | select 83 0      # [01]A-1 on
  user.live_set.{1..2560}: none | live_set | buffer upper.live_set | select 84 0
  # The bank is printed for the Solo and Percussion parts. A layer is assumed to number the tones in the same way.
  user.tone.{1..2048}: none | tone | buffer upper.layer1.tone | select 93 0

layouts:
  system:
    common: 00 00 00 | system_common
    eq: 00 02 00 | system_eq                     # its table is headed System Mastering
    controller: 00 40 00 | system_controller
  live_set:
    common: 00 00 00 | live_set_common
    mfx1: 00 02 00 | mfx
    mfx{2..4}: 00 08 00 | mfx | every 02 00
    reverb: 00 06 00 | reverb
    layer{1..4}: 00 20 00 | layer | every 01 00
  layer:
    common: 00 00 | layer_common
    offset: 10 00 | tone_offset
    modify: 20 00 | tone_modify
    blender: 30 00 | tone_blender                # the manual's Live Set Layer 2
  tone:                      # a SuperNATURAL synth tone
    common: 00 00 00 | tone_common
    partial{1..3}: 00 01 00 | tone_partial | every 01 00
  registration:
    common: 00 00 00 | registration_common
    "{upper,lower}": 00 10 00 | live_set_part | every 01 00
    solo: 00 12 00 | solo
    percussion: 00 13 00 | percussion
    external{1..16}: 00 20 00 | external_part | every 01 00
    controller: 00 30 00 | registration_controller
    reverb: 00 70 00 | reverb                    # the manual's Sub Reverb, for Solo and Percussion
  solo:                      # the manual's Registration Part, Sub Part, Sub Modify and Sub Effect
    common: 00 00 | solo_part
    tone: 2E 00 | sub_part
    modify: 3E 00 | tone_modify
    effect: 4E 00 | sub_effect
  percussion:
    common: 00 00 | percussion_part
    tone: 2E 00 | sub_part
    modify: 3E 00 | tone_modify
    effect: 4E 00 | sub_effect

values:                      # "?" stands where the manual prints "---"
  like: integra7
  # In every list of controllers, 32 is printed as a second OFF.
  mfx_source: 0-101 = OFF, CC{01..31}, 32, CC{33..95}, BEND, AFT, CTRL{1..4}
  system_pedal: 0-103 = OFF, CC{01..31}, 32, CC{33..95}, AFT, BEND-UP, BEND-DOWN, REG-UP, REG-DOWN, PANEL-INC,
    PANEL-DEC, START/STOP
  continuous_assign: 0-98 = OFF, CC{01..31}, 32, CC{33..95}, AFT, BEND-UP, BEND-DOWN
  switch_assign: 0-97 = OFF, CC{01..31}, 32, CC{33..95}, AFT, MONO/POLY
  voice_reserve: 0-64 = 0..63, FULL
  split_point: 0-127 = OFF, 1..127
  sent: 0-128 in 2 = 0..127, NO-SEND
  offset_shape: 0-13 = SIN, TRI, SAW-UP, ?, SQR, RND, ?*3, S&H, ?*3, TONE
  offset_rate: 0-150 in 2 = 0..149, TONE
  offset_depth: 0-127 = OFF, -63..+63

blocks:                      # seven rows are printed without a name, and not as ignored; they are "unnamed" here
  setup:
    size: 00 14
    rows:
      00 00: registration_bank_select_msb | 0-127 | default 83 | vital | identifier
      00 01: registration_bank_select_lsb | 0-127 | vital | identifier
      00 02: registration_program_number | 0-127 | vital | identifier
      00 03: reserved | 10
      00 0D: reverb_switch | switch | default ON | keep
      00 0E: metronome_click_switch | switch | keep
      00 0F: recording_mode | 0-1 = MIX, KEYBOARD | keep
      00 10: recording_level | 0-127 | default 127 | fixed
      00 11: center_cancel | switch | keep
      00 12: center_cancel_type | 0-2 = MID-HI, LOW, ALL | keep
      00 13: registration_button_lock | switch | keep

  system_common:
    size: 00 23
    rows:
      00 00: master_tune | 24-2024 in 4 = -100.0..100.0 [cent] | keep
      00 04: master_key_shift | key_shift | keep
      00 05: master_level | 0-127 | default 127 | fixed
      00 06: scale_tune_switch | switch | keep
      00 07: tone_remain | switch | keep
      00 08: unnamed | 0-1 | keep | fixed | note The manual gives this row no name and no range, only one bit.
      00 09: registration_control_channel | control_channel | default 16 | fixed
      00 0A: scale_tune_type | 0-8 = CUSTOM, EQUAL, JUST-MAJ, JUST-MIN, PYTHAGORE, KIRNBERGE, MEANTONE, WERCKMEIS,
        ARABIC | default EQUAL | keep
      00 0B: scale_tune_key | note_name | keep
      00 0C: scale_tune_for_{c,c_sharp,d,d_sharp,e,f,f_sharp,g,g_sharp,a,a_sharp,b} | relative | keep
      00 18: control{1..4}_source | system_source | keep | identifier | note 32 is printed as a second OFF.
      00 1C: reserved
      00 1D: clock_source | 0-1 = MIDI, USB | keep
      00 1E: reserved | 3
      00 21: receive_{program_change,bank_select} | switch | default ON | keep

  system_eq:                 # one for the instrument, and one for the song player
    size: 00 18
    rows:
      00 00: "{master,song}_switch | switch | every 0C | keep"
      00 01: "{master,song}_low_freq | eq_low_freq | every 0C"
      00 02: "{master,song}_low_gain | eq_gain | every 0C | playable 9-21"
      00 03: "{master,song}_mid1_freq | eq_mid_freq | every 0C | default 1000"
      00 04: "{master,song}_mid1_gain | eq_gain | every 0C | playable 9-21"
      00 05: "{master,song}_mid1_q | eq_q | every 0C"
      00 06: "{master,song}_mid2_freq | eq_mid_freq | every 0C | default 2000"
      00 07: "{master,song}_mid2_gain | eq_gain | every 0C | playable 9-21"
      00 08: "{master,song}_mid2_q | eq_q | every 0C"
      00 09: "{master,song}_high_freq | eq_high_freq | every 0C"
      00 0A: "{master,song}_high_gain | eq_gain | every 0C | playable 9-21"
      00 0B: "{master,song}_level | 0-127 | every 0C | default 127 | fixed"

  system_controller:
    size: 00 1F
    rows:
      00 00: transmit_{program_change,bank_select} | switch | default ON | keep
      00 02: keyboard_velocity | velocity | keep
      00 03: keyboard_sens | 0-2 = LIGHT, MEDIUM, HEAVY | default MEDIUM
      00 04: keyboard_velocity_sens | signed | playable 54-74
      00 05: aftertouch_sens | 0-100 | default 100 | keep
      00 06: hold_pedal_polarity | polarity | keep
      00 07: continuous_hold_pedal | switch | keep
      00 08: control_pedal{1..2}_assign_source | 0-1 = SYS, REG | every 04 | keep       # misprinted as Padal
      00 09: control_pedal{1..2}_assign | system_pedal | every 04 | keep | identifier
        | note 32 is printed as a second OFF.
      00 0A: reserved
      00 0B: control_pedal{1..2}_polarity | polarity | every 04 | keep
      00 0E: reserved
      00 10: beam_sens | 1-10 | default 5 | keep
      00 11: reserved | 10
      00 1B: slider_mode | 0-1 = DIRECT, CATCH | keep
      00 1C: reserved | 3

  live_set_common:
    size: 00 49
    rows:
      00 00: name | text 16 | default INIT LIVE SET
      00 10: category | 0-127 | keep | identifier | note The manual names no category.
      00 11: reserved | 8
      00 19: level | 0-127 | default 100 | fixed
      00 1A: reserved | 7
      00 21: voice_reserve{1..4} | voice_reserve | keep
      00 25: reserved | 11
      00 30: phase_lock | switch | keep
      00 31: reserved | 6
      00 37: "{cutoff,resonance}_offset | relative | playable 54-74"
      00 39: reserved
      00 3A: mfx{1..4}_switch | 0-1 = BYPASS (OFF), ON | default ON
      00 3E: unnamed{1..2} | 0-1 | every 02 | keep | fixed | note The manual gives this row no name.
      00 3F: reverb_switch | switch | default ON
      00 41: reserved | 8

  mfx:
    like: junods
    rows:
      00 00: type | 0-76 | resets parameter* | keep | identifier | note The manual names no type.
      00 01: output_level | 0-127 | default 127 | keep
      00 02: unnamed | 0-127 | keep | fixed | note The manual gives this row no name.
      00 04: reserved
      00 05: control{1..4}_source | mfx_source | every 02 | identifier | note 32 is printed as a second OFF.
      00 0D: control{1..4}_destination | 0-16 = OFF, 1..16 | keep | identifier

  reverb:                    # a live set and a registration have the same table
    like: integra7
    rows:
      00 00: type | 0-5 = OFF, REVERB, SRV ROOM, SRV HALL, SRV PLATE, GM2 REVERB | default SRV HALL
        | resets parameter* | keep
      00 02: reserved

  layer_common:
    size: 00 42
    rows:
      00 00: reserved
      00 01: switch | switch | keep
      00 02: reserved | 4
      00 06: tone_bank_select_msb | 0-127 | default 93 | program | vital | identifier
      00 07: tone_bank_select_lsb | 0-127 | program | vital | identifier
      00 08: tone_program_number | 0-127 | program | vital | identifier
      00 09: level | 0-127 | default 100 | vital
      00 0A: pan | pan | playable 24-104
      00 0B: coarse_tune | coarse | keep
      00 0C: fine_tune | fine | playable 54-74
      00 0D: mono_poly | 0-4 = MONO, POLY, TONE, SOLO1, SOLO2 | default TONE
      00 0E: legato_switch | part_switch | default TONE
      00 0F: pitch_bend_range | 0-25 = 0..24, TONE | default TONE | keep
      00 10: portamento_switch | part_switch | default TONE
      00 11: portamento_time | 0-128 in 2 = 0..127, TONE | default TONE | playable 0-50
      00 13: "{cutoff,resonance}_offset | relative | playable 54-74"
      00 15: "{attack,decay,release}_time_offset | relative | playable 54-74"
      00 18: vibrato_{rate,depth,delay} | relative | playable 54-74
      00 1B: octave_shift | octave | playable 63-65
      00 1C: velocity_sens_offset | signed | playable 54-74
      00 1D: keyboard_range_lower | key | lower_end | keep | note at most the upper end
      00 1E: keyboard_range_upper | key | default G9 | keep | note at least the lower end
      00 1F: keyboard_fade_width_{lower,upper} | 0-127 | keep
      00 21: velocity_range_lower | 1-127 | lower_end | keep | note at most the upper end
      00 22: velocity_range_upper | 0-127 | default 127 | keep | note at least the lower end
      00 23: velocity_fade_width_{lower,upper} | 0-127 | keep
      00 25: reserved
      00 26: output_level | 0-127 | default 127 | keep
      00 27: unnamed1 | 0-127 | keep | fixed | note The manual gives this row no name.
      00 28: reverb_send_level | 0-127
      00 29: output_assign | 0-1 = MFX, A | keep
      00 2A: unnamed2 | 0-2 | keep | fixed | note The manual gives this row no name.
      00 2B: receive_{bender,polyphonic_key_pressure,channel_pressure,modulation} | switch | default ON | keep
      00 2F: reserved | 2
      00 31: receive_{expression,hold1} | switch | default ON | keep
      00 33: velocity_curve_type | 0-4 = OFF, 1..4 | keep | identifier
      00 34: receive_{breath_type,foot_type,portamento,filter_offset,envelope_offset} | switch | default ON | keep
      00 39: receive_{reverb_send,modify,variation} | switch | default ON | keep
      00 3C: reserved
      00 3D: mfx{1..4}_send_level | 0-127 | default 127 | vital
      00 41: section_switch | switch | keep

  tone_offset:
    size: 00 6D
    rows:
      00 00: reserved | 2
      00 02: portamento_mode | 0-2 = NORMAL, LEGATO, TONE | default TONE
      00 03: reserved | 2
      00 05: pitch_env_depth | pitch_depth | playable 62-66       # the manual ends most of these names with Offset
      00 06: pitch_env_attack_time | signed | playable 44-84
      00 07: reserved
      00 08: pitch_env_decay_time | signed | playable 44-84
      00 09: reserved | 6
      00 0F: filter_mode | 0-7 = OFF, LPF, BPF, HPF, PKG, ?*2, TONE | alias filter_type | default TONE | keep
      00 10: filter_cutoff_frequency | signed | alias cutoff | playable 44-84
      00 11: filter_cutoff_keyfollow | keyfollow200 | playable 54-74
      00 12: reserved | 2
      00 14: filter_resonance | signed | alias resonance | playable 44-84
      00 15: filter_env_depth | signed | playable 44-84
      00 16: reserved
      00 17: filter_env_{velocity_sens,attack_time} | signed | playable 44-84
      00 19: reserved
      00 1A: filter_env_{decay,release}_time | signed | playable 44-84
      00 1C: reserved | 4
      00 20: filter_env_sustain_level | signed | playable 44-84   # misprinted as Sustatin
      00 21: amp_keyfollow | 54-75 = -100..+100 by 10, TONE | default TONE | keep
      00 22: modulation_limit | 0-127 in 2 | default 127 | keep
      00 24: reserved | 2
      00 26: amp_level_velocity_sens | signed | playable 54-84
      00 27: amp_env_attack_time | signed | alias attack | playable 44-84
      00 28: reserved
      00 29: amp_env_{decay,release}_time | signed | alias {decay,release} | playable 44-84
      00 2B: reserved | 2
      00 2D: amp_env_sustain_level | signed | alias sustain | playable 44-84
      00 2E: "{lfo,modulation_lfo}_shape | offset_shape | every 08 | default TONE"
      00 2F: "{lfo,modulation_lfo}_rate | offset_rate | every 08 | default TONE
        | note 128-149 are note lengths, which the manual does not list."
      00 31: "{lfo,modulation_lfo}_key_trigger | part_switch | every 08 | default TONE"
      00 32: lfo_pitch_depth | offset_depth | default 0 | playable 58-70
      00 33: lfo_{filter,amp,pan}_depth | offset_depth | default 0 | playable 44-84
      00 3A: modulation_lfo_{pitch,filter,amp,pan}_depth | offset_depth | default 0 | playable 44-84
      00 3E: reserved | 47

  tone_modify:               # a layer, Solo and Percussion have the same table
    size: 00 25
    rows:
      00 00: type | 0-16 | readonly | identifier | note It follows the tone. The manual names no type.
      00 01: parameter{1..32} | 0-127 | keep | note The tone decides its meaning and its real range.
      00 21: reserved | 4

  tone_blender:              # where the Tone Blender takes the layer; each row is printed as Tone Blender Dest ...
    size: 00 28
    rows:
      00 00: reserved | 8
      00 08: level | 0-127 | default 100 | vital
      00 09: pan | pan | playable 24-104
      00 0A: mfx{1..4}_send | 0-127 | default 127 | vital
      00 0E: reverb_send | 0-127
      00 0F: "{cutoff,resonance,attack,decay,release} | relative | playable 34-94"
      00 14: reserved | 20

  tone_common:
    like: jdxi digital_common
    rows:
      00 14: mono_poly | 0-1 = POLY, MONO

  tone_partial:
    like: jdxi digital_partial
    rows:
      00 0A: filter_mode | 0-7 = BYPASS, LPF, HPF, BPF, PKG, LPF2, LPF3, LPF4 | alias filter_type | default LPF
        | note The manual ends at PKG, but real tones have more. Those are named as on the INTEGRA-7.

  registration_common:
    size: 00 26
    rows:
      00 00: name | text 16 | default INIT REGIST
      00 10: tempo | tempo | default 120 | playable 60-180 | vital
      00 12: reserved
      00 13: midi_out_setting | 0-1 = INT, EXT | keep
      00 14: voice_reserve_{solo,percussion} | voice_reserve | keep
      00 16: level | 0-127 | default 100 | fixed
      00 17: unnamed | 0-127 | keep | fixed | note The manual gives this row no name.
      00 18: reserved | 14

  live_set_part: &registration_part      # all four parts have this table, but they choose from different banks
    size: 00 11
    rows:
      00 00: switch | switch | keep
      00 01: bank_select_msb | 0-127 | default 84 | program | vital | identifier
      00 02: bank_select_lsb | 0-127 | program | vital | identifier
      00 03: program_number | 0-127 | program | vital | identifier
      00 04: level | 0-127 | default 100 | vital
      00 05: pan | pan | playable 44-84
      00 06: octave_shift | octave | playable 63-65
      00 07: reserved
      # Whether each controller acts on the part. They are printed as Control Sw Bender and so on.
      00 08: control_{bender,modulation,s1,s2,hold_pedal,pedal1,pedal2,aftertouch,d_beam} | switch | default ON | keep

  solo_part: *registration_part
  percussion_part: *registration_part

  external_part:
    size: 00 16
    rows:
      00 00: bank_select_msb | sent | default NO-SEND | keep | identifier
      00 02: bank_select_lsb | 0-127 | keep | identifier
      00 03: program_number | sent | default NO-SEND | keep | identifier
      00 05: level | sent | default NO-SEND | keep | identifier
      00 07: pan | 0-128 in 2 = L64..63R, NO-SEND | default NO-SEND | keep | identifier
      00 09: keyboard_range_lower | key | lower_end | keep | note at most the upper end
      00 0A: keyboard_range_upper | key | default G9 | keep | note at least the lower end
      00 0B: keyboard_switch | switch | keep
      00 0C: reserved | 6
      00 12: velocity_range_lower | 1-127 | lower_end | keep | note at most the upper end
      00 13: velocity_range_upper | 1-127 | default 127 | keep | note at least the lower end
      00 14: octave_shift | octave | keep
      00 15: reserved

  registration_controller:
    size: 02 34
    rows:
      00 00: transpose_value | 59-70 = -5..+6 | alias transpose | keep
      00 01: transpose_switch | switch | keep
      00 02: octave_shift | octave | keep
      00 03: "{lower,solo}_split | switch | every 02 | keep"
      00 04: "{lower,solo}_split_point | split_point | every 02 | default 60 | keep"
      00 07: reserved | 3
      00 0A: harmony_switch | switch | keep
      00 0B: reserved
      00 0C: harmony_type | 0-16 = ORGAN, BIG_BAND, STRINGS, BLOCK, HYMN, TRADITIONAL, DUET, COMBO, COUNTRY, BROADWAY,
        GOSPEL, OCTAVE1, OCTAVE2, 1NOTE, 2NOTES, 3NOTES, 4NOTES
      00 0D: reserved | 3
      00 10: arpeggio_switch_{upper,lower} | switch | keep
      00 12: reserved | 2
      00 14: arpeggio_hold | switch | keep
      00 15: arpeggio_bank | 0-1 = PRESET, USER | keep
      00 16: arpeggio_{style,variation} | number | keep | identifier
      00 18: arpeggio_motif | 0-9 = UP, DOWN, UP&DOWN, RANDOM, NOTE-ORDER, GLISSANDO, CHORD, AUTO1, AUTO2, PHRASE
      00 19: arpeggio_accent | 0-100 | default 100
      00 1A: arpeggio_shuffle_rate | 0-100 | default 50 | playable 40-70
      00 1B: arpeggio_shuffle_resolution | 0-1 = 16TH, 8TH
      00 1C: arpeggio_velocity | velocity | keep
      00 1D: arpeggio_octave_range | octave
      00 1E: reserved
      00 1F: control_pedal{1..2}_assign | continuous_assign | every 02 | keep | identifier
        | note 32 is printed as a second OFF.
      00 20: reserved
      00 22: reserved
      00 23: switch_s{1..2}_assign | switch_assign | every 02 | keep | identifier | note 32 is printed as a second OFF.
      00 24: switch_s{1..2}_type | 0-1 = LATCH, MOMENTARY | every 02 | keep
      00 27: beam_select | 0-3 = OFF, 1..3 | keep | identifier
      00 28: reserved | 3
      00 2B: beam_assign | continuous_assign | keep | identifier | note 32 is printed as a second OFF.
      00 2C: reserved | 174
      01 5A: upper_live_set_button_number | 0-10 | keep | identifier
      01 5B: upper_live_set_alternate_switch | switch | keep
      01 5C: lower_live_set_button_number | 0-8 | keep | identifier
      01 5D: lower_live_set_alternate_switch | switch | keep
      01 5E: solo_tone_button_number | 0-6 | keep | identifier | note The manual prints 0-8 as its display.
      01 5F: solo_tone_alternate_switch | switch | keep
      01 60: reserved
      01 61: knob_e{1..4}_assign_id | 0-65535 in 4 | every 08 | keep | identifier | note The manual lists no IDs.
      01 65: knob_e{1..4}_assign_destination | 0-127 | every 08 | keep | identifier
      01 66: reserved | 3
      01 6E: reserved | 3
      01 76: reserved | 3
      01 7E: reserved | 53
      02 33: v_link_switch | switch | keep

  sub_part:                  # a layer's table, without its choice of tone and its sends to the MFX
    size: 00 3C
    rows:
      00 00: reserved | 9
      00 09: level | 0-127 | default 100 | vital
      00 0A: pan | pan | playable 24-104
      00 0B: coarse_tune | coarse | keep
      00 0C: fine_tune | fine | playable 54-74
      00 0D: mono_poly | 0-4 = MONO, POLY, TONE, SOLO1, SOLO2 | default TONE
      00 0E: legato_switch | part_switch | default TONE
      00 0F: pitch_bend_range | 0-25 = 0..24, TONE | default TONE | keep
      00 10: portamento_switch | part_switch | default TONE
      00 11: portamento_time | 0-128 in 2 = 0..127, TONE | default TONE | playable 0-50
      00 13: "{cutoff,resonance}_offset | relative | playable 54-74"
      00 15: "{attack,decay,release}_time_offset | relative | playable 54-74"
      00 18: vibrato_{rate,depth,delay} | relative | playable 54-74
      00 1B: octave_shift | octave | playable 63-65
      00 1C: velocity_sens_offset | signed | playable 54-74
      00 1D: keyboard_range_lower | key | lower_end | keep | note at most the upper end
      00 1E: keyboard_range_upper | key | default G9 | keep | note at least the lower end
      00 1F: keyboard_fade_width_{lower,upper} | 0-127 | keep
      00 21: velocity_range_lower | 1-127 | lower_end | keep | note at most the upper end
      00 22: velocity_range_upper | 0-127 | default 127 | keep | note at least the lower end
      00 23: velocity_fade_width_{lower,upper} | 0-127 | keep
      00 25: reserved
      00 26: output_level | 0-127 | default 127 | keep
      00 27: reserved
      00 28: reverb_send_level | 0-127
      00 29: reserved | 2
      00 2B: receive_{bender,polyphonic_key_pressure,channel_pressure,modulation} | switch | default ON | keep
      00 2F: reserved | 2
      00 31: receive_{expression,hold1} | switch | default ON | keep
      00 33: velocity_curve_type | 0-4 = OFF, 1..4 | keep | identifier
      00 34: receive_{breath_type,foot_type,portamento,filter_offset,envelope_offset} | switch | default ON | keep
      00 39: receive_{reverb_send,modify,variation} | switch | default ON | keep

  sub_effect:                # a compressor, an equalizer and a delay; the manual's names mostly lack the first word
    size: 00 33
    rows:
      00 00: comp_switch | switch | keep
      00 01: comp_attack | 0-127 | default 20
      00 02: comp_threshold | 0-127 | default 64 | playable 40-127
      00 03: comp_post_gain | 0-18 = 0..+18 [dB] | keep
      00 04: comp_{low,high}_gain | eq_gain | playable 9-21
      00 06: comp_level | 0-127 | default 127 | keep
      00 07: eq_switch | switch | keep
      00 08: eq_low_freq | eq_low_freq
      00 09: eq_low_gain | eq_gain | playable 9-21
      00 0A: eq_mid{1..2}_freq | eq_mid_freq | every 03 | default 1000
      00 0B: eq_mid{1..2}_gain | eq_gain | every 03 | playable 9-21
      00 0C: eq_mid{1..2}_q | eq_q | every 03
      00 10: eq_high_freq | eq_high_freq
      00 11: eq_high_gain | eq_gain | playable 9-21
      00 12: eq_level | 0-127 | default 127 | keep
      00 13: delay_switch | switch | keep
      00 14: delay_{left,right}_note_switch | switch | every 06 | note It chooses between the time and the note.
      00 15: delay_{left,right}_time | 0-1300 in 4 [msec] | every 06 | default 300
      00 19: delay_{left,right}_note | 0-21 | every 06 | identifier | note The manual does not list the note lengths.
      00 20: delay_phase_{left,right} | 0-1 = NORMAL, INVERSE
      00 22: delay_feedback_mode | 0-1 = NORMAL, CROSS
      00 23: delay_feedback | 0-98 = -98..+98 by 2 [%] | playable 19-79       # the step follows from the range
      00 24: delay_hf_damp | 0-17 = 200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000,
        6300, 8000, BYPASS [Hz] | default BYPASS
      00 25: delay_{low,high}_gain | eq_gain | playable 9-21
      00 27: delay_balance | 0-100 = D100:0W..D0:100W | playable 0-50
      00 28: delay_level | 0-127 | default 127 | keep
      00 29: reverb_send_level | 0-127
      00 2A: output_level | 0-127 | default 127 | keep
      00 2B: reserved | 8

# The parts' channels have no address, so a live set or a tone is chosen by writing its numbers.
# For --part, 1 to 4 are Upper, Lower, Solo and Percussion, 5 to 8 Upper's layers, and 9 to 12 Lower's.
selectors:
  - at: setup
    numbers: registration_bank_select_msb, registration_bank_select_lsb, registration_program_number
    loads: registration
    channel: system.registration_control_channel
  - {parts: 1..1, at: registration.upper, loads: upper.live_set,
     numbers: &part "bank_select_msb, bank_select_lsb, program_number", switch: registration.upper.switch}
  - {parts: 2..2, at: registration.lower, loads: lower.live_set, numbers: *part,
     switch: registration.lower.switch}
  - {parts: 5..5, at: upper.live_set.layer1, loads: upper.layer1.tone,
     numbers: &layer "tone_bank_select_msb, tone_bank_select_lsb, tone_program_number",
     switch: upper.live_set.layer1.switch}
  - {parts: 6..6, at: upper.live_set.layer2, loads: upper.layer2.tone, numbers: *layer,
     switch: upper.live_set.layer2.switch}
  - {parts: 7..7, at: upper.live_set.layer3, loads: upper.layer3.tone, numbers: *layer,
     switch: upper.live_set.layer3.switch}
  - {parts: 8..8, at: upper.live_set.layer4, loads: upper.layer4.tone, numbers: *layer,
     switch: upper.live_set.layer4.switch}
  - {parts: 9..9, at: lower.live_set.layer1, loads: lower.layer1.tone, numbers: *layer,
     switch: lower.live_set.layer1.switch}
  - {parts: 10..10, at: lower.live_set.layer2, loads: lower.layer2.tone, numbers: *layer,
     switch: lower.live_set.layer2.switch}
  - {parts: 11..11, at: lower.live_set.layer3, loads: lower.layer3.tone, numbers: *layer,
     switch: lower.live_set.layer3.switch}
  - {parts: 12..12, at: lower.live_set.layer4, loads: lower.layer4.tone, numbers: *layer,
     switch: lower.live_set.layer4.switch}
  # The tones of these two have no edit buffer.
  - {parts: 3..3, at: registration.solo, loads: "", points_at: tone, numbers: *part,
     switch: registration.solo.switch}
  - {parts: 4..4, at: registration.percussion, loads: "", points_at: tone, numbers: *part,
     switch: registration.percussion.switch}

controls:
  bank_select: Bn 00 mm Bn 20 ll | 0-16383 = 1..16384
  modulation: cc 1 | 0-127
  breath_type: cc 2 | 0-127
  foot_type: cc 4 | 0-127
  portamento_time: cc 5 | 0-127
  data_entry: Bn 06 mm Bn 26 ll | 0-16383 | note the value of the parameter that rpn chose
  volume: cc 7 | 0-127 | note part level
  panpot: cc 10 | pan | note part pan
  expression: cc 11 | 0-127
  tone_modify1: cc 16 | 0-127
  tone_modify2: cc 17 | 0-127
  tone_modify3: cc 18 | 0-127
  tone_modify4: cc 19 | 0-127
  hold1: cc 64 | pedal
  portamento: cc 65 | pedal
  sostenuto: cc 66 | pedal
  soft: cc 67 | 0-127
  legato_foot_switch: cc 68 | pedal
  hold2: cc 69 | 0-127 | note received, but it holds no notes
  resonance: cc 71 | relative
  release_time: cc 72 | relative
  attack_time: cc 73 | relative
  cutoff: cc 74 | relative
  decay_time: cc 75 | relative
  vibrato_rate: cc 76 | relative
  vibrato_depth: cc 77 | relative
  vibrato_delay: cc 78 | relative
  tone_blender: cc 79 | 0-127
  tone_variation1: cc 80 | 0-127
  tone_variation2: cc 81 | 0-127
  tone_variation3: cc 82 | 0-127
  tone_variation4: cc 83 | 0-127
  portamento_control: cc 84 | 0-127 | note the note to glide from
  reverb_send_level: cc 91 | 0-127
  rpn: Bn 65 mm Bn 64 ll | 0-16383 | note chooses a parameter for data_entry; 16383 chooses none
  pitch_bend_sensitivity: rpn 00 00 | 0-24 [semitone]
  fine_tuning: rpn 00 01 | 4096-12288 = -50.0..+50.0 x81.92 [cent]
  coarse_tuning: rpn 00 02 | 16-112 = -48..+48 [semitone]
  note_on: 9n kk vv | 1-127 | note the velocity
  note_off: 8n kk vv | 0-127 | note the velocity
  program_change: Cn vv | number
  key_pressure: An kk vv | 0-127
  channel_pressure: Dn vv | 0-127
  pitch_bend: En ll mm | 0-16383 = -8192..+8191
  all_sounds_off: Bn 78 00
  reset_all_controllers: Bn 79 00
  all_notes_off: Bn 7B 00
  omni_off: Bn 7C 00
  omni_on: Bn 7D 00
  mono: Bn 7E 01
  poly: Bn 7F 00
  master_volume: F0 7F 7F 04 01 00 vv F7 | 0-127
  master_fine_tuning: F0 7F 7F 04 03 ll mm F7 | 0-16383 = -100.0..+99.9 x81.92 [cent]
  master_coarse_tuning: F0 7F 7F 04 04 00 vv F7 | semitones

simulator:
  start:
    upper,lower.live_set.layer1.switch: ON
    user.live_set.*.layer1.switch: ON
    registration.upper.switch: ON
    registration.solo,percussion.bank_select_msb: 93
    user.registration.*.upper.switch: ON
    user.registration.*.solo,percussion.bank_select_msb: 93

svd:
  SHPf:
    tags: JPTR
    unconfirmed_tags: JP50
    slots: user.tone
    record: 168
    blocks:
      common: 0 | 7*13 4*3 1*3 7 2 3+60 5*2 3 1*6 2 1 2 1*2 6 1*15 7*3 4*4 3 2 7*3
      partial{1..3}: 30 | every 46 | 3 6 2 6+32 7*6 3 1 7 6+32 7*14 3 7 1 5 7 1 7*4 3 7 1 5 7 1 7*8 2 16 7*3 5+48

examples:                    # the manual calls this type SRV REVERB here, and SRV ROOM in its table
  - set: upper.live_set.reverb.type SRV ROOM
    message: F0 41 10 00 00 55 12 10 00 06 00 02 68 F7
