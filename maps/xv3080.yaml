# Roland XV-3080, after its MIDI Implementation, version 1.00. The format is in docs/map-reference.md.
# The manual marks what only the XV-5080 has, and the XV-3080 ignores. Such rows are readonly here, and such blocks
# (parts 17 to 32) are left to xv5080.yaml.
format: 2
name: XV-3080
checked: manual and real dumps
model_id: 00 10
strict_sizes: yes
family: 10 01
member: 00 00
device_ids: 00-1F            # as printed for DT1 and the Identity Request; RQ1 is printed with 10-1F
power_off: An edit buffer is lost at power-off unless you write it to user memory.
names: names/xv3080.yaml
pages: pages/jv_xv.yaml

memory:
  system: 00 00 00 00 | system
  performance: 10 00 00 00 | performance
  part{1..16}.patch: 11 00 00 00 | patch | every 20 00 00       # Example 4 misprints part 1 as 11 20 00 00
  part{1..16}.rhythm: 11 10 00 00 | rhythm | every 20 00 00 | either part{1..16}.patch
  patch: 1F 00 00 00 | patch
  rhythm: 1F 10 00 00 | rhythm | either patch
  user.performance.{1..64}: 20 00 00 00 | performance | every 01 00 00 | select 85 0
  user.patch.{1..128}: 30 00 00 00 | patch | every 01 00 00 | select 87 0
  user.rhythm.{1..4}: 40 00 00 00 | rhythm | every 10 00 00 | select 86 0
  # The bank table prints banks A and B of each kind, then dots. Preset banks C to F are assumed to follow.
  user.card_performance.A{1..64}: none | select 85 32
  user.card_performance.B{1..64}: none | select 85 33
  user.card_patch.{A,B}{1..128}: none | select 87 32
  user.card_rhythm.A{1..4}: none | select 86 32
  user.card_rhythm.B{1..4}: none | select 86 33
  preset.performance.A{1..32}: none | performance | buffer performance | select 85 64
  preset.performance.B{1..32}: none | performance | buffer performance | select 85 65
  preset.patch.{A,B,C,D,E,F}{1..128}: none | patch | buffer patch | select 87 64
  preset.rhythm.A{1..2}: none | rhythm | buffer rhythm | select 86 64
  preset.rhythm.B{1..2}: none | rhythm | buffer rhythm | select 86 65
  preset.rhythm.C{1..2}: none | rhythm | buffer rhythm | select 86 66
  preset.rhythm.D{1..2}: none | rhythm | buffer rhythm | select 86 67
  preset.rhythm.E{1..2}: none | rhythm | buffer rhythm | select 86 68
  preset.rhythm.F{1..2}: none | rhythm | buffer rhythm | select 86 69
  preset.gm_patch.{1..128}: none | select 121 0

layouts:
  system:
    common: 00 00 00 | system_common
    part{1..16}: 00 10 00 | system_part | every 01 00
  performance:
    common: 00 00 00 | performance_common
    mfx: 00 02 00 | mfx
    chorus: 00 04 00 | chorus
    reverb: 00 06 00 | reverb
    midi{1..16}: 00 10 00 | performance_midi | every 01 00      # one for each channel
    part{1..16}: 00 20 00 | performance_part | every 01 00
  patch:
    common: 00 00 00 | patch_common
    mfx: 00 02 00 | mfx
    chorus: 00 04 00 | chorus
    reverb: 00 06 00 | reverb
    tmt: 00 10 00 | tmt
    tone{1..4}: 00 20 00 | patch_tone | every 02 00
  rhythm:
    common: 00 00 00 | rhythm_common
    mfx: 00 02 00 | mfx
    chorus: 00 04 00 | chorus
    reverb: 00 06 00 | reverb
    key{21..108}: 00 10 00 | rhythm_tone | every 02 00

values:
  switch: 0-1 = OFF, ON
  reversible: 0-2 = OFF, ON, REVERSE
  part_switch: 0-2 = OFF, ON, PATCH
  signed: 1-127 = -63..+63
  relative: 0-127 = -64..+63
  pedal: 0-127 = OFF, ?*126, ON <= 0..127
  pan: 0-127 = L64..63R
  alternate_pan: 1-127 = L63..63R
  key: 0-127 = C-1..G9
  channel: 0-15 = 1..16
  control_channel: 0-16 = 1..16, OFF
  key_shift: 40-88 = -24..+24
  coarse: 16-112 = -48..+48
  fine: 14-114 = -50..+50
  octave: 61-67 = -3..+3
  tempo: 20-250 in 2 [BPM]
  effect_parameter: 12768-52768 in 4 = -20000..+20000
  # Parts 17 to 32, the outputs D, 7 and 8, and SAMPLE exist only on the XV-5080.
  effect_source: 0-32 = PERFORM, 1..32
  effect_output: 0-3 = A, B, C, D
  part_output: 0-13 = MFX, A, B, C, D, 1..8, PATCH
  common_output: 0-13 = MFX, A, B, C, D, 1..8, TONE
  tone_output: 0-12 = MFX, A, B, C, D, 1..8
  wave_group: 0-3 = INT-WAVE (INT), SRJV80-EXP, SRX-EXP, SAMPLE
  wave: 0-16384 in 4 = OFF, 1..16384
  wave_gain: 0-3 = -6..+12 by 6 [dB]
  keyfollow100: 54-74 = -100..+100 by 10          # the step is not printed; it follows from the range
  keyfollow200: 44-84 = -200..+200 by 10
  curve: 0-7 = FIXED, 1..7
  velocity_control: 0-2 = OFF, ON, RANDOM
  random_pitch: 0-30 = 0..9, 10..90 by 10, 100..1200 by 100
  env_mode: 0-1 = NO-SUS, SUSTAIN
  pan_mode: 0-1 = CONTINUOUS, KEY-ON
  fxm_color: 0-3 = 1..4
  pitch_depth: 52-76 = -12..+12
  filter_type: 0-6 = OFF, LPF, BPF, HPF, PKG, LPF2, LPF3
  lfo_wave: 0-10 = SIN, TRI, SAW-UP, SAW-DW, SQR, RND, BEND-UP, BEND-DW, TRP, S&H, CHS
  # Each of these three lists is one label short. The one left as a number is 32, where they skip a controller:
  # real patches have 98-101 as their sources, which this reading makes SYS1 - SYS4.
  system_source: 0-97 = OFF, CC{01..31}, 32, CC{33..95}, BEND, AFT
  mfx_control_source: 0-101 = OFF, CC{01..31}, 32, CC{33..95}, BEND, AFT, SYS{1..4}
  matrix_source: 0-109 = OFF, CC{01..31}, 32, CC{33..95}, BEND, AFT, SYS{1..4}, VELOCITY, KEYFOLLOW, TEMPO,
    LFO1, LFO2, PIT-ENV, TVF-ENV, TVA-ENV
  matrix_destination: 0-33 = OFF, PCH, CUT, RES, LEV, PAN, DRY, CHO, REV, {PIT,TVF,TVA,PAN}-LFO{1..2},
    LFO{1..2}-RATE, {PIT,TVF,TVA}-{ATK,DCY,REL}, TMT, FXM, MFX{1..4}

blocks:
  system_common:
    size: 00 1E
    rows:
      00 00: sound_mode | 0-4 = PERFORM, PATCH, GM1, GM2, GS | default PATCH | keep
      00 01: master_tune | 24-2024 in 4 = -100.0..100.0 [cent] | keep
      00 05: master_key_shift | key_shift | keep
      00 06: master_level | 0-127 | default 127 | fixed
      00 07: scale_tune_switch | switch | keep
      00 08: patch_remain | switch
      00 09: mix_parallel | 0-1 = MIX, PARALLEL | keep
      00 0A: mfx_switch | 0-1 = BYPASS (OFF), ON | default ON
      00 0B: "{chorus,reverb}_switch | switch | default ON"
      00 0D: performance_control_channel | control_channel | default 16 | fixed
      00 0E: performance_bank_select_msb | 0-127 | default 85 | vital | identifier
      00 0F: performance_bank_select_lsb | 0-127 | vital | identifier
      00 10: performance_program_number | 0-127 | vital | identifier
      00 11: patch_receive_channel | channel | fixed
      00 12: patch_bank_select_msb | 0-127 | default 87 | vital | identifier
      00 13: patch_bank_select_lsb | 0-127 | vital | identifier
      00 14: patch_program_number | 0-127 | vital | identifier
      00 15: clock_source | 0-1 = INT, MIDI | keep
      00 16: tempo | tempo | default 120 | vital
      00 18: control{1..4}_source | system_source | identifier | note 32 is taken to be the value that has no label.
      00 1C: receive_{program_change,bank_select} | switch | default ON | keep

  system_part:
    size: 00 0C
    rows:
      00 00: scale_tune_for_{c,c_sharp,d,d_sharp,e,f,f_sharp,g,g_sharp,a,a_sharp,b} | relative
        | alias {c,c_sharp,d,d_sharp,e,f,f_sharp,g,g_sharp,a,a_sharp,b} | playable 54-74

  performance_common:
    size: 00 35
    rows:
      00 00: name | text 12 | default INIT PERFORM
      00 0C: solo_part_select | 0-32 = OFF, 1..32 | keep | identifier | note 17-32 are for the XV-5080.
      00 0D: mfx_control_channel | control_channel | default OFF | fixed
      00 0E: mfx_control_midi{1..2} | switch | readonly | note XV-5080 only
      00 10: voice_reserve{1..16} | 0-64 = 0..63, FULL-VOICE (FULL) | keep
      00 20: voice_reserve{17..32} | 0-64 = 0..63, FULL-VOICE (FULL) | readonly | note XV-5080 only
      00 30: mfx_source | effect_source | alias mfx1_source | playable 0-16 | identifier
      00 31: mfx{2..3}_source | effect_source | readonly | note XV-5080 only
      00 33: "{chorus,reverb}_source | effect_source | playable 0-16 | identifier"

  mfx:                       # performances, patches and rhythm sets have the same three effect tables
    size: 01 11
    rows:
      00 00: type | 0-127 | resets parameter* | keep | identifier
        | note The manual gives 0-72 as the display, and no names.
      00 01: dry_send_level | 0-127 | default 127 | keep
      00 02: "{chorus,reverb}_send_level | 0-127"
      00 04: output_assign | effect_output | keep
      00 05: control{1..4}_source | mfx_control_source | every 02 | identifier
        | note 32 is taken to be the value that has no label.
      00 06: control{1..4}_sens | signed | every 02
      00 0D: control_assign{1..4} | 0-16 = OFF, 1..16 | keep | identifier
      00 11: parameter{1..32} | effect_parameter | keep | note The type decides its meaning and its real range.

  chorus:
    size: 00 34
    rows:
      00 00: type | 0-2 | resets parameter* | keep | identifier | note 2 is DELAY. The manual names no other type.
      00 01: level | 0-127 | default 127 | vital
      00 02: output_assign | effect_output | keep
      00 03: output_select | 0-2 = MAIN, REV, MAIN+REV
      00 04: parameter{1..12} | effect_parameter | keep | note The type decides its meaning and its real range.

  reverb:
    size: 00 53
    rows:
      00 00: type | 0-4 | resets parameter* | keep | identifier | note The manual names no type.
      00 01: level | 0-127 | default 127 | vital
      00 02: output_assign | effect_output | keep
      00 03: parameter{1..20} | effect_parameter | keep | note The type decides its meaning and its real range.

  performance_midi:
    size: 00 0C
    rows:
      00 00: receive_{program_change,bank_select,bender,polyphonic_key_pressure} | switch
        | default ON | keep
      00 04: receive_channel_pressure | switch | default ON | keep | fixed
      00 05: receive_{modulation,volume,pan,expression,hold1} | switch | default ON | keep
      00 0A: phase_lock | switch
      00 0B: velocity_curve_type | 0-4 = OFF, 1..4 | identifier

  performance_part:
    size: 00 21
    rows:
      00 00: receive_channel | channel | fixed
      00 01: receive_switch | switch | default ON | keep
      00 02: receive_midi{1..2} | switch | readonly | note XV-5080 only
      00 04: patch_bank_select_msb | 0-127 | default 87 | vital | identifier
      00 05: patch_bank_select_lsb | 0-127 | vital | identifier
      00 06: patch_program_number | 0-127 | vital | identifier
      00 07: level | 0-127 | default 100 | vital
      00 08: pan | pan
      00 09: coarse_tune | coarse | keep
      00 0A: fine_tune | fine | playable 54-74
      00 0B: mono_poly | 0-2 = MONO, POLY, PATCH | default PATCH
      00 0C: legato_switch | part_switch | default PATCH
      00 0D: pitch_bend_range | 0-25 = 0..24, PATCH | default PATCH
      00 0E: portamento_switch | part_switch | default PATCH
      00 0F: portamento_time | 0-128 in 2 = 0..127, PATCH | default PATCH | playable 0-50
      00 11: "{cutoff,resonance,attack_time,release_time}_offset | relative | playable 54-74"
      00 15: octave_shift | octave | playable 63-65
      00 16: velocity_sens_offset | signed | playable 54-74
      00 17: keyboard_range_lower | key | lower_end | keep | note at most the upper end
      00 18: keyboard_range_upper | key | default G9 | keep | note at least the lower end
      00 19: keyboard_fade_width_{lower,upper} | 0-127 | keep
      00 1B: mute_switch | 0-1 = OFF, MUTE | keep
      00 1C: dry_send_level | 0-127 | default 127 | keep
      00 1D: "{chorus,reverb}_send_level | 0-127"
      00 1F: output_assign | part_output | default PATCH | keep | identifier
      00 20: output_mfx_select | 0-2 = MFX{1..3} | readonly | note XV-5080 only

  patch_common:
    size: 00 4F
    rows:
      00 00: name | text 12 | default INIT PATCH
      00 0C: category | 0-127 | keep | note The manual names no category.
      00 0D: tone_type | 0-1 = 4TONES, MULTI-PARTIAL | readonly | note XV-5080 only
      00 0E: level | 0-127 | default 100 | fixed
      00 0F: pan | pan | playable 44-84
      00 10: priority | 0-1 = LAST, LOUDEST
      00 11: coarse_tune | coarse | keep
      00 12: fine_tune | fine | keep
      00 13: octave_shift | octave | playable 63-65
      00 14: stretch_tune_depth | 0-3 = OFF, 1..3
      00 15: analog_feel | 0-127 | playable 0-40
      00 16: mono_poly | 0-1 = MONO, POLY | default POLY
      00 17: legato_switch | switch
      00 18: legato_retrigger | switch
      00 19: portamento_switch | switch
      00 1A: portamento_mode | 0-1 = NORMAL, LEGATO
      00 1B: portamento_type | 0-1 = RATE, TIME
      00 1C: portamento_start | 0-1 = PITCH, NOTE
      00 1D: portamento_time | 0-127 | default 20 | playable 0-50
      00 1E: clock_source | 0-1 = PATCH, SYSTEM | keep
      00 1F: tempo | tempo | default 120 | vital
      00 21: one_shot_mode | switch | readonly | note XV-5080 only
      00 22: cutoff_offset | signed | playable 54-74
      00 23: resonance_offset | signed | playable 54-74
      00 24: attack_time_offset | signed | playable 54-74
      00 25: release_time_offset | signed | playable 54-74
      00 26: velocity_sens_offset | signed | playable 54-74
      00 27: output_assign | common_output | default TONE | keep | identifier
      00 28: tmt_control_switch | switch | keep
      00 29: pitch_bend_range_{up,down} | 0-48 | default 2 | playable 1-12
      00 2B: matrix_control{1..4}_source | matrix_source | every 09
        | identifier | note 32 is taken to be the value that has no label.
      00 2C: matrix_control{1..4}_destination1 | matrix_destination | every 09 | keep
      00 2D: matrix_control{1..4}_sens1 | signed | every 09 | playable 54-74
      00 2E: matrix_control{1..4}_destination2 | matrix_destination | every 09 | keep
      00 2F: matrix_control{1..4}_sens2 | signed | every 09 | playable 54-74
      00 30: matrix_control{1..4}_destination3 | matrix_destination | every 09 | keep
      00 31: matrix_control{1..4}_sens3 | signed | every 09 | playable 54-74
      00 32: matrix_control{1..4}_destination4 | matrix_destination | every 09 | keep
      00 33: matrix_control{1..4}_sens4 | signed | every 09 | playable 54-74

  tmt:                       # the Tone Mix Table; its TMT1 - TMT4 are the four tones, and stay as aliases
    size: 00 29
    rows:
      00 00: structure_type{1_2,3_4} | 0-9 = 1..10 | every 02 | keep | identifier
      00 01: booster{1_2,3_4} | 0-3 = 0..+18 by 6 [dB] | every 02
      00 04: velocity_control | velocity_control | default ON | keep
      00 05: tone1_switch | switch | default ON | keep | alias tmt1_tone_switch
      00 06: tone{1..4}_keyboard_range_lower | key | lower_end | every 09 | keep
        | alias tmt{1..4}_keyboard_range_lower | note at most the upper end
      00 07: tone{1..4}_keyboard_range_upper | key | every 09 | default G9 | keep
        | alias tmt{1..4}_keyboard_range_upper | note at least the lower end
      00 08: tone{1..4}_keyboard_fade_width_lower | 0-127 | every 09 | keep
        | alias tmt{1..4}_keyboard_fade_width_lower
      00 09: tone{1..4}_keyboard_fade_width_upper | 0-127 | every 09 | keep
        | alias tmt{1..4}_keyboard_fade_width_upper
      00 0A: tone{1..4}_velocity_range_lower | 1-127 | lower_end | every 09 | keep
        | alias tmt{1..4}_velocity_range_lower | note at most the upper end
      00 0B: tone{1..4}_velocity_range_upper | 1-127 | every 09 | default 127 | keep
        | alias tmt{1..4}_velocity_range_upper | note at least the lower end
      00 0C: tone{1..4}_velocity_fade_width_lower | 0-127 | every 09 | keep
        | alias tmt{1..4}_velocity_fade_width_lower
      00 0D: tone{1..4}_velocity_fade_width_upper | 0-127 | every 09 | keep
        | alias tmt{1..4}_velocity_fade_width_upper
      00 0E: tone{2..4}_switch | switch | every 09 | keep | alias tmt{2..4}_tone_switch

  patch_tone:
    size: 01 09
    rows:
      00 00: level | 0-127 | default 127 | vital
      00 01: coarse_tune | coarse | keep
      00 02: fine_tune | fine | playable 54-74
      00 03: random_pitch_depth | random_pitch | playable 0-10
      00 04: pan | pan | playable 24-104
      00 05: pan_keyfollow | keyfollow100
      00 06: random_pan_depth | 0-63
      00 07: alternate_pan_depth | alternate_pan
      00 08: env_mode | env_mode | default SUSTAIN | keep
      00 09: delay_mode | 0-3 = NORMAL, HOLD, KEY-OFF-N, KEY-OFF-D | keep
      00 0A: delay_time | 0-149 in 2 | keep | note 128-149 are note lengths, which the manual does not list.
      00 0C: dry_send_level | 0-127 | default 127 | keep
      00 0D: chorus_send_level_mfx | 0-127
      00 0E: reverb_send_level_mfx | 0-127
      00 0F: chorus_send_level_non_mfx | 0-127
      00 10: reverb_send_level_non_mfx | 0-127
      00 11: output_assign | tone_output | keep | identifier
      00 12: receive_bender | switch | default ON | keep
      00 13: receive_expression | switch | default ON | keep
      00 14: receive_hold1 | switch | default ON | keep
      00 15: receive_pan_mode | pan_mode | keep
      00 16: redamper_switch | switch | keep
      00 17: control{1..4}_switch{1..4} | reversible | default ON
      00 27: wave_group_type | wave_group | keep                # the manual does not say which waves exist
      00 28: wave_group_id | wave | default 1 | keep | identifier
      00 2C: wave_number_l | wave | alias wave_number | default 1 | keep | identifier | note also the mono wave
      00 30: wave_number_r | wave | keep | identifier
      00 34: wave_gain | wave_gain | playable 1-2
      00 35: wave_fxm_switch | switch
      00 36: wave_fxm_color | fxm_color
      00 37: wave_fxm_depth | 0-16 | playable 0-6
      00 38: wave_tempo_sync | switch | keep
      00 39: wave_pitch_keyfollow | keyfollow200 | default +100 | keep
      00 3A: pitch_env_depth | pitch_depth | playable 62-66
      00 3B: pitch_env_velocity_sens | signed
      00 3C: pitch_env_time{1,4}_velocity_sens | signed
      00 3E: pitch_env_time_keyfollow | keyfollow100
      00 3F: pitch_env_time{1..4} | 0-127 | playable 0-40
      00 43: pitch_env_level{0..2} | signed
      00 46: pitch_env_level{3..4} | signed | keep              # a held note stays in tune
      00 48: tvf_filter_type | filter_type | alias filter_type | default LPF
      00 49: tvf_cutoff_frequency | 0-127 | alias cutoff | default 127 | playable 40-110
      00 4A: tvf_cutoff_keyfollow | keyfollow200 | playable 60-74
      00 4B: tvf_cutoff_velocity_curve | curve | default 1
      00 4C: tvf_cutoff_velocity_sens | signed | playable 54-100
      00 4D: tvf_resonance | 0-127 | alias resonance | playable 0-100
      00 4E: tvf_resonance_velocity_sens | signed | playable 44-84
      00 4F: tvf_env_depth | signed | playable 50-127
      00 50: tvf_env_velocity_curve | curve | default 1
      00 51: tvf_env_velocity_sens | signed
      00 52: tvf_env_time{1,4}_velocity_sens | signed
      00 54: tvf_env_time_keyfollow | keyfollow100
      00 55: tvf_env_time1 | 0-127 | playable 0-80
      00 56: tvf_env_time{2..4} | 0-127 | default 20
      00 59: tvf_env_level0 | 0-127
      00 5A: tvf_env_level{1..3} | 0-127 | default 127
      00 5D: tvf_env_level4 | 0-127
      00 5E: bias_level | keyfollow100 | keep
      00 5F: bias_position | key | default C4 | keep
      00 60: bias_direction | 0-3 = LOWER, UPPER, LOW&UP, ALL | keep
      00 61: tva_level_velocity_curve | curve | default 1
      00 62: tva_level_velocity_sens | signed | default +32 | playable 64-110
      00 63: tva_env_time{1,4}_velocity_sens | signed | playable 44-84
      00 65: tva_env_time_keyfollow | keyfollow100
      00 66: tva_env_time1 | 0-127 | alias attack | playable 0-64
      00 67: tva_env_time2 | 0-127 | default 20 | playable 10-127
      00 68: tva_env_time3 | 0-127 | alias decay | default 20 | playable 30-127
      00 69: tva_env_time4 | 0-127 | alias release | default 20 | playable 0-90
      00 6A: tva_env_level{1..2} | 0-127 | default 127 | playable 90-127
      00 6C: tva_env_level3 | 0-127 | alias sustain | default 127 | playable 40-127
      00 6D: lfo{1..2}_wave_form | lfo_wave | every 0E | alias lfo{1..2}_waveform
      00 6E: lfo{1..2}_rate | 0-149 in 2 | every 0E | default 64
        | note 128-149 are note lengths, which the manual does not list.
      00 70: lfo{1..2}_offset | 0-4 = -100..+100 by 50 | every 0E | keep
      00 71: lfo{1..2}_rate_detune | 0-127 | every 0E
      00 72: lfo{1..2}_delay_time | 0-127 | every 0E
      00 73: lfo{1..2}_delay_time_keyfollow | keyfollow100 | every 0E
      00 74: lfo{1..2}_fade_mode | 0-3 = KEY-ON-IN, KEY-ON-OUT, KEY-OFF-IN, KEY-OFF-OUT | every 0E
      00 75: lfo{1..2}_fade_time | 0-127 | every 0E
      00 76: lfo{1..2}_key_trigger | switch | every 0E
      00 77: lfo{1..2}_pitch_depth | signed | every 0E | playable 58-70
      00 78: lfo{1..2}_tvf_depth | signed | every 0E | playable 34-94
      00 79: lfo{1..2}_tva_depth | signed | every 0E | playable 34-94
      00 7A: lfo{1..2}_pan_depth | signed | every 0E
    pictures: &envelopes
      pitch_env: envelope pitch_env_level0, pitch_env_time1 pitch_env_level1, pitch_env_time2 pitch_env_level2,
        pitch_env_time3 pitch_env_level3, hold, pitch_env_time4 pitch_env_level4
      tvf_env: envelope tvf_env_level0, tvf_env_time1 tvf_env_level1, tvf_env_time2 tvf_env_level2,
        tvf_env_time3 tvf_env_level3, hold, tvf_env_time4 tvf_env_level4
      tva_env: envelope 0, tva_env_time1 tva_env_level1, tva_env_time2 tva_env_level2,
        tva_env_time3 tva_env_level3, hold, tva_env_time4 0

  rhythm_common:
    size: 00 12
    rows:
      00 00: name | text 12 | default INIT RHYTHM
      00 0C: level | 0-127 | default 100 | fixed
      00 0D: clock_source | 0-1 = RHYTHM, SYSTEM | keep
      00 0E: tempo | tempo | default 120 | vital
      00 10: one_shot_mode | switch | readonly | note XV-5080 only
      00 11: output_assign | common_output | default TONE | keep | identifier

  rhythm_tone:
    size: 01 41
    rows:
      00 00: name | text 12 | default INIT TONE
      00 0C: assign_type | 0-1 = MULTI, SINGLE
      00 0D: mute_group | 0-31 = OFF, 1..31 | keep | identifier
      00 0E: level | 0-127 | default 127 | vital
      00 0F: coarse_tune | key | default C4 | playable 48-72
      00 10: fine_tune | fine
      00 11: random_pitch_depth | random_pitch | playable 0-15
      00 12: pan | pan
      00 13: random_pan_depth | 0-63
      00 14: alternate_pan_depth | alternate_pan
      00 15: env_mode | env_mode | keep
      00 16: dry_send_level | 0-127 | default 127 | keep
      00 17: chorus_send_level | 0-127 | alias chorus_send_level_mfx
      00 18: reverb_send_level | 0-127 | alias reverb_send_level_mfx
      00 19: chorus_send_level_non_mfx | 0-127
      00 1A: reverb_send_level_non_mfx | 0-127
      00 1B: output_assign | tone_output | keep | identifier
      00 1C: pitch_bend_range | 0-48 | default 2 | playable 1-12
      00 1D: receive_expression | switch | default ON | keep
      00 1E: receive_hold1 | switch | keep
      00 1F: receive_pan_mode | pan_mode | keep
      00 20: wmt_velocity_control | velocity_control | default ON | keep
      00 21: wmt1_wave_switch | switch | default ON | keep
      00 22: wmt{1..4}_wave_group_type | wave_group | every 1D | keep
      00 23: wmt{1..4}_wave_group_id | wave | every 1D | default 1 | keep | identifier
      00 27: wmt{1..4}_wave_number_l | wave | every 1D | alias wmt{1..4}_wave_number | default 1 | keep
        | identifier | note also the mono wave
      00 2B: wmt{1..4}_wave_number_r | wave | every 1D | keep | identifier
      00 2F: wmt{1..4}_wave_gain | wave_gain | every 1D | playable 1-2
      00 30: wmt{1..4}_wave_fxm_switch | switch | every 1D
      00 31: wmt{1..4}_wave_fxm_color | fxm_color | every 1D
      00 32: wmt{1..4}_wave_fxm_depth | 0-16 | every 1D
      00 33: wmt{1..4}_wave_tempo_sync | switch | every 1D | keep
      00 34: wmt{1..4}_wave_coarse_tune | coarse | every 1D | playable 52-76
      00 35: wmt{1..4}_wave_fine_tune | fine | every 1D
      00 36: wmt{1..4}_wave_pan | pan | every 1D
      00 37: wmt{1..4}_wave_random_pan_switch | switch | every 1D | default ON
      00 38: wmt{1..4}_wave_alternate_pan_switch | reversible | every 1D | default ON
      00 39: wmt{1..4}_wave_level | 0-127 | every 1D | default 127 | keep
      00 3A: wmt{1..4}_velocity_range_lower | 1-127 | lower_end | every 1D | keep | note at most the upper end
      00 3B: wmt{1..4}_velocity_range_upper | 1-127 | every 1D | default 127 | keep | note at least the lower end
      00 3C: wmt{1..4}_velocity_fade_width_lower | 0-127 | every 1D | keep
      00 3D: wmt{1..4}_velocity_fade_width_upper | 0-127 | every 1D | keep
      00 3E: wmt{2..4}_wave_switch | switch | every 1D | keep
      01 15: pitch_env_depth | pitch_depth
      01 16: pitch_env_velocity_sens | signed
      01 17: pitch_env_time{1,4}_velocity_sens | signed
      01 19: pitch_env_time{1..4} | 0-127
      01 1D: pitch_env_level{0..4} | signed
      01 22: tvf_filter_type | filter_type | alias filter_type
      01 23: tvf_cutoff_frequency | 0-127 | alias cutoff | default 127 | playable 40-110
      01 24: tvf_cutoff_velocity_curve | curve | default 1
      01 25: tvf_cutoff_velocity_sens | signed | playable 54-100
      01 26: tvf_resonance | 0-127 | alias resonance | playable 0-100
      01 27: tvf_resonance_velocity_sens | signed | playable 44-84
      01 28: tvf_env_depth | signed | playable 50-127
      01 29: tvf_env_velocity_curve_type | curve | alias tvf_env_velocity_curve | default 1 | identifier
      01 2A: tvf_env_velocity_sens | signed
      01 2B: tvf_env_time{1,4}_velocity_sens | signed
      01 2D: tvf_env_time1 | 0-127 | playable 0-20
      01 2E: tvf_env_time{2..4} | 0-127 | default 20
      01 31: tvf_env_level0 | 0-127
      01 32: tvf_env_level{1..3} | 0-127 | default 127
      01 35: tvf_env_level4 | 0-127
      01 36: tva_level_velocity_curve | curve | default 1
      01 37: tva_level_velocity_sens | signed | default +32 | playable 64-110
      01 38: tva_env_time{1,4}_velocity_sens | signed | playable 44-84
      01 3A: tva_env_time1 | 0-127 | alias attack | playable 0-10
      01 3B: tva_env_time2 | 0-127 | default 20 | playable 10-127
      01 3C: tva_env_time3 | 0-127 | alias decay | default 64 | playable 30-127
      01 3D: tva_env_time4 | 0-127 | alias release | default 20 | playable 10-90
      01 3E: tva_env_level{1..2} | 0-127 | default 127 | playable 90-127
      01 40: tva_env_level3 | 0-127 | alias sustain | default 127
    pictures: *envelopes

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
  - parts: 1..16
    at: performance.part{n}
    numbers: patch_bank_select_msb, patch_bank_select_lsb, patch_program_number
    loads: part{n}.patch, part{n}.rhythm
    channel: performance.part{n}.receive_channel
    switch: performance.part{n}.receive_switch
    when: system.sound_mode=PERFORM
  - at: user.performance.*.part*
    numbers: patch_bank_select_msb, patch_bank_select_lsb, patch_program_number

# The GS parameters (model ID 42) are left out.
controls:
  bank_select: Bn 00 mm Bn 20 ll | 0-16383 = 1..16384
  modulation: cc 1 | 0-127
  breath_type: cc 2 | 0-127
  foot_type: cc 4 | 0-127
  portamento_time: cc 5 | 0-127
  data_entry: Bn 06 mm Bn 26 ll | 0-16383 | note the value of the parameter that rpn chose
  volume: cc 7 | 0-127 | note part level
  balance: cc 8 | 0-127
  panpot: cc 10 | pan | note part pan
  expression: cc 11 | 0-127
  hold1: cc 64 | pedal
  portamento: cc 65 | pedal
  sostenuto: cc 66 | pedal
  soft: cc 67 | pedal
  legato_foot_switch: cc 68 | pedal
  hold2: cc 69 | 0-127 | note received, but it holds no notes
  resonance: cc 71 | relative
  release_time: cc 72 | relative
  attack_time: cc 73 | relative
  cutoff: cc 74 | relative
  decay_time: cc 75 | relative | note only in GM mode
  vibrato_rate: cc 76 | relative | note only in GM mode
  vibrato_depth: cc 77 | relative | note only in GM mode
  vibrato_delay: cc 78 | relative | note only in GM mode
  general_purpose5: cc 80 | 0-127 | note level of tone 1
  general_purpose6: cc 81 | 0-127 | note level of tone 2
  general_purpose7: cc 82 | 0-127 | note level of tone 3
  general_purpose8: cc 83 | 0-127 | note level of tone 4
  portamento_control: cc 84 | 0-127 | note the note to glide from
  reverb_send_level: cc 91 | 0-127
  chorus_send_level: cc 93 | 0-127
  rpn: Bn 65 mm Bn 64 ll | 0-16383 | note chooses a parameter for data_entry; 16383 chooses none
  pitch_bend_sensitivity: rpn 00 00 | 0-24 [semitone]
  fine_tuning: rpn 00 01 | 4096-12288 = -50.0..+50.0 x81.92 [cent]
  coarse_tuning: rpn 00 02 | 16-112 = -48..+48 [semitone]
  program_change: Cn vv | 0-127 = 1..128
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
  local_control: Bn 7A vv | pedal
  song_position: F2 ll mm | 0-16383 | note needs Sync Mode SLAVE or REMOTE      # printed as mm ll; MIDI has ll first
  master_volume: F0 7F 7F 04 01 00 vv F7 | 0-127
  master_fine_tuning: F0 7F 7F 04 03 ll mm F7 | 0-16383 = -100.0..+99.9 x81.92 [cent]
  master_coarse_tuning: F0 7F 7F 04 04 00 vv F7 | 40-88 = -24..+24 [semitone]
  gm1_system_on: F0 7E 7F 09 01 F7
  gm2_system_on: F0 7E 7F 09 03 F7
  gm_system_off: F0 7E 7F 09 02 F7 | note returns to Performance mode
  # The rest are General MIDI 2 messages. The effects, at least, are ignored in Patch and Performance mode.
  reverb_type: F0 7F 7F 04 05 01 01 01 01 01 00 vv F7
    | 0-8 = Small Room, Medium Room, Large Room, Medium Hall, Large Hall, ?*3, Plate
  reverb_time: F0 7F 7F 04 05 01 01 01 01 01 01 vv F7 | 0-127
  chorus_type: F0 7F 7F 04 05 01 01 01 01 02 00 vv F7 | 0-5 = Chorus{1..4}, FB Chorus, Flanger
  chorus_mod_rate: F0 7F 7F 04 05 01 01 01 01 02 01 vv F7 | 0-127
  chorus_mod_depth: F0 7F 7F 04 05 01 01 01 01 02 02 vv F7 | 0-127
  chorus_feedback: F0 7F 7F 04 05 01 01 01 01 02 03 vv F7 | 0-127
  chorus_send_to_reverb: F0 7F 7F 04 05 01 01 01 01 02 04 vv F7 | 0-127
  pressure_pitch: F0 7F 7F 09 01 0n 00 vv F7 | key_shift
  pressure_filter_cutoff: F0 7F 7F 09 01 0n 01 vv F7 | 0-127 = -9600..+9450 by 150 [cent]
  pressure_amplitude: F0 7F 7F 09 01 0n 02 vv F7 | 0-127 | note 0 to 200%
  pressure_lfo_pitch_depth: F0 7F 7F 09 01 0n 03 vv F7 | 0-127 | note 0 to 600 cents
  pressure_lfo_filter_depth: F0 7F 7F 09 01 0n 04 vv F7 | 0-127 | note 0 to 2400 cents
  pressure_lfo_amplitude_depth: F0 7F 7F 09 01 0n 05 vv F7 | 0-127 | note 0 to 100%
  controller_pitch: F0 7F 7F 09 03 0n cc 00 vv F7 | key_shift | controllers 1-31, 64-95
  controller_filter_cutoff: F0 7F 7F 09 03 0n cc 01 vv F7 | 0-127 = -9600..+9450 by 150 [cent] | controllers 1-31, 64-95
  controller_amplitude: F0 7F 7F 09 03 0n cc 02 vv F7 | 0-127 | controllers 1-31, 64-95 | note 0 to 200%
  controller_lfo_pitch_depth: F0 7F 7F 09 03 0n cc 03 vv F7 | 0-127 | controllers 1-31, 64-95 | note 0 to 600 cents
  controller_lfo_filter_depth: F0 7F 7F 09 03 0n cc 04 vv F7 | 0-127 | controllers 1-31, 64-95 | note 0 to 2400 cents
  controller_lfo_amplitude_depth: F0 7F 7F 09 03 0n cc 05 vv F7 | 0-127 | controllers 1-31, 64-95 | note 0 to 100%
  scale_tuning: F0 7E 7F 08 08 ff gg hh vv vv vv vv vv vv vv vv vv vv vv vv F7 | 0-127 = -64..+63 [cent]
    | note twelve values, from C to B
  key_level: F0 7F 7F 0A 01 0n kk 07 vv F7 | 0-127 | note of a drum; 0 to 200%
  key_pan: F0 7F 7F 0A 01 0n kk 0A vv F7 | pan | note of a drum
  key_reverb_send: F0 7F 7F 0A 01 0n kk 5B vv F7 | 0-127 | note of a drum
  key_chorus_send: F0 7F 7F 0A 01 0n kk 5D vv F7 | 0-127 | note of a drum

simulator:
  start:
    performance.part10.patch_bank_select_msb: 86  # a rhythm set
    performance.part2.receive_channel: 2
    performance.part3.receive_channel: 3
    performance.part4.receive_channel: 4
    performance.part5.receive_channel: 5
    performance.part6.receive_channel: 6
    performance.part7.receive_channel: 7
    performance.part8.receive_channel: 8
    performance.part9.receive_channel: 9
    performance.part10.receive_channel: 10
    performance.part11.receive_channel: 11
    performance.part12.receive_channel: 12
    performance.part13.receive_channel: 13
    performance.part14.receive_channel: 14
    performance.part15.receive_channel: 15
    performance.part16.receive_channel: 16

to_confirm:
  patch.mfx.type: 41, 63

svd:
  PATa:                      # as the project sigma/integral reports it
    unconfirmed_tags: XV88, NEXY
    slots: user.patch
    record: 574, 938, 956
    blocks:
      common: 0 | 7*13 1 7*2 1 7*2 3+60 2 7 1*7 7 1 8 1 7*5 4 1 6*2 7 6 7 6 7 6 7 6 7*2 6 7 6 7 6 7 6 7*2 6 7 6 7 6 7 6
        7*2 6 7 6 7 6 7 6 7
      mfx: 56 | 7*4 2 7*8 5*4 16*32
      chorus: 134 | 4 7 2*2 16*12
      reverb: 160 | 4 7 2 16*20
      tmt: 202 | 4 2 4 2*2 1 7*8 1 7*8 1 7*8 1 7*8
      tone{1..4}: 234 | every 85 | 7*3 5 7 5+48 6 7 1 2 8 7*5 4 1*5 2*17 16*3 2 1 2 5 1 6+32 5+48 7*3 5+48 7*9 3 7 6+32
        3 7*4 3 7*3 5+48 7*9 5+48 7 2 3 7*3 5+48 7*7 4 8 3 7*2 5+48 2 7 1 7*4 4 8 3 7*2 5+48 2 7 1 7*4

examples:
  - set: performance.chorus.type 2
    message: F0 41 10 00 10 12 10 00 04 00 02 6A F7
  - request: user.performance.3.part3
    message: F0 41 10 00 10 11 20 02 22 00 00 00 00 21 1B F7
  - request: performance                          # the result is misprinted with the model ID 01 10
    message: F0 41 10 00 10 11 10 00 00 00 00 00 2F 21 20 F7
  - request: performance part16.rhythm
    message: F0 41 10 00 10 11 10 00 00 00 04 71 3F 41 7B F7
