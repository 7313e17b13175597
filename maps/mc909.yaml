# Roland MC-909, after its MIDI Implementation, version 1.00. The format is in docs/map-reference.md.
format: 2
name: MC-909
checked: manual only
model_id: 00 59
strict_sizes: yes
family: 59 01
revision: 00 03 00 00
device_ids: 10-1F            # DT1 is printed with 00-1F, but requests and Quick SysEx with 10-1F
power_off: MIDI cannot write the MC-909's memory. An edit lasts only if you store it from the panel.
write_button: WRITE
beyond_midi: patterns, songs and samples
names: names/mc909.yaml
pages: pages/jv_xv.yaml

protocols:
  quick: {model_id: 5D, address_bytes: 2}         # write-only: a value, then a tone mask

memory:
  setup: 01 00 00 00 | setup
  system: 02 00 00 00 | system
  part_info: 10 00 00 00 | part_info
  part{1..16}.patch: 11 00 00 00 | patch | every 20 00 00
  part{1..16}.rhythm: 11 10 00 00 | rhythm | every 20 00 00 | either part{1..16}.patch
  arpeggio: 15 00 00 00 | arpeggio
  chord: 18 00 00 00 | chord
  # Stored sounds have no address. The manual leaves the banks of SRX boards (MSB 92 and 93) to each board's own.
  user.patch.{1..256}: none | patch | buffer part1.patch | select 81 0
  user.rhythm.{1..128}: none | rhythm | buffer part1.rhythm | select 82 0
  user.card_patch.{1..256}: none | patch | buffer part1.patch | select 81 32 | optional
  user.card_rhythm.{1..128}: none | rhythm | buffer part1.rhythm | select 82 32 | optional
  preset.patch.{1..800}: none | patch | buffer part1.patch | select 81 64 | alias {A,B,C,D,E,F,G}{001..128}
  preset.rhythm.{1..72}: none | rhythm | buffer part1.rhythm | select 82 64
  quick.part{1..16}.patch: 00 00 | quick_patch | every 01 00 | protocol quick | changes part{1..16}.patch
  quick.part{1..16}.rhythm: 20 00 | quick_rhythm | every 01 00 | protocol quick | trailer 7F
    | changes part{1..16}.rhythm
  quick.part{1..16}.sequencer: 40 00 | quick_sequencer | every 01 00 | protocol quick | trailer 00

layouts:
  system:
    common: 00 00 00 | system_common
    mastering: 00 02 00 | mastering
    part{1..16}: 00 10 00 | system_part | every 01 00
    controller: 00 40 00 | controller
  part_info:
    common: 00 00 00 | part_info_common
    mfx1: 00 02 00 | mfx1
    mfx2: 00 04 00 | mfx2
    reverb: 00 06 00 | reverb
    comp_eq: 00 08 00 | comp_eq
    external_input: 00 0A 00 | external_input
    part{1..16}: 00 20 00 | part_info_part | every 01 00
  patch:
    common: 00 00 00 | patch_common
    tmt: 00 10 00 | tmt
    tone{1..4}: 00 20 00 | patch_tone | every 02 00
  rhythm:
    common: 00 00 00 | rhythm_common
    key{59..74}: 00 5C 00 | rhythm_tone | every 02 00
  arpeggio:
    common: 00 00 00 | arpeggio_common
    note{1..16}: 00 10 00 | arpeggio_note | every 01 00
  quick_patch:
    common: 00 | quick_tone | trailer 0F          # all four tones
    tone{1..4}: 00 | quick_tone | every 00 | trailer 01, 02, 04, 08

values:                      # "?" stands where the manual prints "---"
  switch: 0-1 = OFF, ON
  reversible: 0-2 = OFF, ON, REVERSE
  signed: 1-127 = -63..+63
  relative: 0-127 = -64..+63
  pedal: 0-127 = OFF, ?*126, ON <= 0..127
  pan: 0-127 = L64..63R
  alternate_pan: 1-127 = L63..63R
  key: 0-127 = C-1..G9
  key_shift: 40-88 = -24..+24
  coarse: 16-112 = -48..+48
  fine: 14-114 = -50..+50
  octave: 61-67 = -3..+3
  number: 0-127 = 1..128
  group: 0-1 = USER, PRESET
  direction: 0-1 = DOWN, UP
  effect_parameter: 12768-52768 in 4 = -20000..+20000
  part_output: 0-6 = DRY, MFX1, MFX2, COMP, DIR1, DIR2, RHYTHM
  keyfollow100: 54-74 = -100..+100 by 10          # the step is not printed; it follows from the range
  keyfollow200: 44-84 = -200..+200 by 10
  curve: 0-7 = FIXED, 1..7
  velocity_control: 0-2 = OFF, ON, RANDOM
  random_pitch: 0-30 = 0..9, 10..90 by 10, 100..1200 by 100
  env_mode: 0-1 = NO-SUS, SUSTAIN
  pan_mode: 0-1 = CONTINUOUS, KEY-ON
  wave_group: 0-3 = INT, ?, SRX, SAMPLE
  wave: 0-16384 in 4 = OFF, 1..16384
  wave_gain: 0-3 = -6..+12 by 6 [dB]
  fxm_color: 0-3 = 1..4
  pitch_depth: 52-76 = -12..+12
  filter_type: 0-6 = OFF, LPF, BPF, HPF, PKG, LPF2, LPF3
  lfo_wave: 0-127 = SIN, TRI, SAW-UP, SAW-DW, SQR, RND, BEND-UP, BEND-DW, TRP, S&H, CHS, XSIN, TWM, STRS, VSIN,
    15..127
  # 109 labels are printed for 110 values. The one left as a number is 32, where the list skips a controller:
  # the JUNO-DS prints the same list, and its initial patch has 98-101, which this reading makes SYS1 - SYS4.
  matrix_source: 0-109 = OFF, CC{01..31}, 32, CC{33..95}, BEND, AFT, SYS{1..4}, VELOCITY, KEYFOLLOW, TEMPO,
    LFO1, LFO2, PIT-ENV, TVF-ENV, TVA-ENV
  matrix_destination: 0-29 = OFF, PCH, CUT, RES, LEV, PAN, DRY, ?, REV, {PIT,TVF,TVA,PAN}-LFO{1..2},
    LFO{1..2}-RATE, {PIT,TVF,TVA}-{ATK,DCY,REL}, TMT, FXM

blocks:
  setup:
    size: 00 11
    rows:
      00 00: compressor_switch | switch | default ON
      00 01: mfx{1..2}_switch | switch | default ON
      00 03: reverb_switch | switch | default ON
      00 04: octave_shift | 60-68 = -4..+4 | keep
      00 05: beam{1..2}_switch | switch | alias d_beam{1..2}_switch | keep
      00 07: arpeggio_switch | switch | keep
      00 08: arpeggio_style | number | keep | identifier                     # printed as Arpeggio Patch Style
      00 09: arpeggio_grid | 0-8 = 04_, 08_, 08L, 08H, 08t, 16_, 16L, 16H, 16t
        <= 1/4, 1/8, 1/8 light, 1/8 heavy, 1/12, 1/16, 1/16 light, 1/16 heavy, 1/24
      00 0A: arpeggio_motif | 0-9 = UP/L, UP/H, UP/_, dn/L, dn/H, dn/_, Ud/L, Ud/H, Ud/_, rn/L
      00 0B: arpeggio_duration | 0-9 = 30..100 by 10, 120, FUL
      00 0C: arpeggio_octave_range | octave
      00 0D: arpeggio_group | group | keep                      # printed as Arpeggio Patch Group
      00 0E: chord_switch | switch | keep
      00 0F: chord_form | number | keep
      00 10: chord_group | group | keep

  system_common:
    size: 00 0A
    rows:
      00 00: master_tune | 24-2024 in 4 = -100.0..100.0 [cent] | keep
      00 04: master_key_shift | key_shift | keep
      00 05: master_level | 0-127 | default 127 | fixed
      00 06: scale_tune_switch | switch | keep
      00 07: patch_remain | switch
      00 08: receive_program_change | switch | default ON | keep
      00 09: receive_bank_select | switch | default ON | keep

  mastering:
    size: 00 12
    rows:
      00 00: switch | switch
      00 01: "{low,mid,high}_band_attack_time | 0-100 | every 05"
      00 02: "{low,mid,high}_band_release_time | 0-100 | every 05"
      00 03: "{low,mid,high}_band_threshold | 0-36 = -36..0 [dB] | every 05"
      00 04: "{low,mid,high}_band_ratio | 0-13 = 1:1.0, 1:1.1, 1:1.2, 1:1.4, 1:1.6, 1:1.8, 1:2.0, 1:2.5, 1:3.2,
        1:4.0, 1:5.6, 1:8.0, 1:16, 1:INF | every 05"
      00 05: "{low,mid,high}_band_level | 0-24 [dB] | every 05"
      00 10: split_freq_low | 0-6 = 200, 250, 315, 400, 500, 630, 800 [Hz] | default 400
      00 11: split_freq_high | 0-6 = 2000, 2500, 3150, 4000, 5000, 6300, 8000 [Hz] | default 4000

  system_part:
    size: 00 0C
    rows:
      00 00: scale_tune_for_{c,c_sharp,d,d_sharp,e,f,f_sharp,g,g_sharp,a,a_sharp,b} | relative
        | alias {c,c_sharp,d,d_sharp,e,f,f_sharp,g,g_sharp,a,a_sharp,b} | playable 54-74

  controller:
    size: 00 28
    rows:
      00 00: transmit_program_change | switch | default ON | keep
      00 01: transmit_bank_select | switch | default ON | keep
      00 02: pad_velocity | 0-127 = REAL, 1..127 | keep
      00 03: d_beam1_solo_synth_bank_msb | 0-127 | default 81 | keep | identifier
      00 04: d_beam1_solo_synth_bank_lsb | 0-127 | keep | identifier
      00 05: d_beam1_solo_synth_pc | 0-127 | keep
      00 06: d_beam1_solo_synth_note_number | key | default C4 | playable 36-84 | identifier
      00 07: d_beam2_solo_synth_scale | 0-1 = FREE, CHROMATIC
      00 08: d_beam2_solo_synth_range | 0-1 = 2OCTAVE, 4OCTAVE
      00 09: reserved | 2
      00 0B: d_beam{1..2}_cut_reso_range_lower | 0-127 | every 04
      00 0C: d_beam{1..2}_cut_reso_range_upper | 0-127 | every 04 | default 127
      00 0D: reserved | 2
      00 11: reserved | 2
      00 13: d_beam1_tte_bpm_type | direction
      00 14: reserved | 3
      00 17: d_beam2_tte_pitch_type | direction
      00 18: reserved | 3
      00 1B: d_beam{1..2}_asgn_type | 0-18 = CC, BEND-UP, BEND-DW, BEND-BOTH, AFT, START-STOP, GRIS, ADLIB,
        ARP-OCT-UP, ARP-OCT-DW, ARP-OCT-BOTH, ARP-DUR, BPM-UP, BPM-DW, PCH-UP, PCH-DW, EFCT1, EFCT2, ALL-MUTE | every 04
      00 1C: d_beam{1..2}_asgn_cc | 0-93 = CC{01..31}, CC{33..95} | every 04
      00 1D: d_beam{1..2}_asgn_range_lower | 0-127 | every 04
      00 1E: d_beam{1..2}_asgn_range_upper | 0-127 | every 04 | default 127
      00 23: tte_type | 0-2 = TTE, BEND, MODULATION
      00 24: tte_range | effect_parameter

  part_info_common:
    size: 00 10
    rows:
      00 00: voice_reserve{1..16} | 0-64 = 0..63, FULL | keep

  mfx1:                      # 131 bytes: MFX2 has no output_assign, so its parameters lie a byte lower
    size: 01 03
    rows:
      00 00: type | 0-38 | resets parameter* | identifier | note The manual gives the range 0-38, but the display 0-63.
      00 01: reverb_send_level | 0-127
      00 02: output_assign | 0-1 = DRY, MFX2 | vital
      00 03: parameter{1..32} | effect_parameter | keep | note The type decides its meaning and its real range.

  mfx2:                      # 130 bytes
    size: 01 02
    rows:
      00 00: type | 0-47 | resets parameter* | identifier | note The manual gives the range 0-47, but the display 0-63.
      00 01: reverb_send_level | 0-127
      00 02: parameter{1..32} | effect_parameter | keep | note The type decides its meaning and its real range.

  reverb:
    size: 00 51
    rows:
      00 00: type | 0-4 | resets parameter* | identifier | note 2 is SRV Room. The manual names no other type.
      00 01: parameter{1..20} | effect_parameter | keep | note The type decides its meaning and its real range.

  comp_eq:                   # no display is printed from attack_time on
    size: 00 0C
    rows:
      00 00: reverb_send_level | 0-127
      00 01: output_assign | 0-2 = DRY, MFX1, MFX2 | vital
      00 02: attack_time | 0-31
      00 03: release_time | 0-23
      00 04: output_gain | 0-24 | playable 0-12
      00 05: threshold | 0-127 | default 127 | playable 40-127
      00 06: ratio | 0-19
      00 07: low_freq | 0-1
      00 08: low_gain | 0-30 | default 15
      00 09: high_freq | 0-2
      00 0A: high_gain | 0-30 | default 15
      00 0B: level | 0-127 | default 127 | vital

  external_input:
    size: 00 04
    rows:
      00 00: output_select | 0-3 = DRY, MFX1, MFX2, COMP
      00 01: level_{l,r} | 0-127 | default 100 | keep
      00 03: reverb_send_level | 0-127

  part_info_part:
    size: 00 0C
    rows:
      00 00: receive_switch | switch | default ON | keep
      00 01: patch_bank_select_msb | 0-127 | default 81 | vital | identifier
      00 02: patch_bank_select_lsb | 0-127 | vital | identifier
      00 03: patch_program_number | 0-127 | vital | identifier
      00 04: level | 0-127 | default 100 | vital
      00 05: pan | pan
      00 06: coarse_tune | coarse | alias key_shift | keep
      00 07: fine_tune | fine | playable 54-74
      00 08: dry_send_level | 0-127 | default 127 | keep
      00 09: reverb_send_level | 0-127
      00 0A: output_select | part_output | keep
      00 0B: auto_sync_switch | switch | keep

  patch_common:
    size: 00 51
    rows:
      00 00: name | text 12 | default INIT PATCH
      00 0C: category | 0-127 | keep
      00 0D: tone_type | 0-1 = 4TONES, MULTI-PARTIAL | readonly          # marked <*>: ignored on receipt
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
      00 1E: reserved | 4
      00 22: cutoff_offset | signed | playable 54-74
      00 23: resonance_offset | signed | playable 54-74
      00 24: attack_time_offset | signed | playable 54-74
      00 25: release_time_offset | signed | playable 54-74
      00 26: velocity_sens_offset | signed | playable 54-74
      00 27: reserved
      00 28: tmt_control_switch | switch | keep
      00 29: pitch_bend_range_{up,down} | 0-48 | default 2 | playable 1-12
      00 2B: matrix_control{1..4}_source | matrix_source | every 09
        | identifier | note The manual gives 109 labels for 110 values. 32 is taken to be the one without a label.
      00 2C: matrix_control{1..4}_destination1 | matrix_destination | every 09 | keep
      00 2D: matrix_control{1..4}_sens1 | signed | every 09 | playable 54-74
      00 2E: matrix_control{1..4}_destination2 | matrix_destination | every 09 | keep
      00 2F: matrix_control{1..4}_sens2 | signed | every 09 | playable 54-74
      00 30: matrix_control{1..4}_destination3 | matrix_destination | every 09 | keep
      00 31: matrix_control{1..4}_sens3 | signed | every 09 | playable 54-74
      00 32: matrix_control{1..4}_destination4 | matrix_destination | every 09 | keep
      00 33: matrix_control{1..4}_sens4 | signed | every 09 | playable 54-74
      00 4F: unison_switch | switch
      00 50: unison_fat_level | 0-127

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
    size: 01 0B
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
      00 09: delay_mode | 0-3 = NORMAL, HOLD, KEY-OFF-NORMAL, KEY-OFF-DECAY | keep
      00 0A: delay_time | 0-149 in 2 | keep | note 128-149 are note lengths, which the manual does not list.
      00 0C: dry_send_level | 0-127 | default 127 | keep
      00 0D: reserved
      00 0E: reverb_send_level_mfx | 0-127
      00 0F: reserved
      00 10: reverb_send_level_non_mfx | 0-127
      00 11: reserved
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
      00 60: bias_direction | 0-3 = LOWER, UPPER, LOWER&UPPER, ALL | keep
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
      00 6D: reserved
      00 6E: lfo{1..2}_rate | 0-149 in 2 | every 0E | default 64
        | note 128-149 are note lengths, which the manual does not list.
      00 70: lfo{1..2}_offset | 0-4 = -100..+100 by 50 | every 0E | keep
      00 71: lfo{1..2}_rate_detune | 0-127 | every 0E
      00 72: lfo{1..2}_delay_time | 0-127 | every 0E
      00 73: lfo{1..2}_delay_time_keyfollow | keyfollow100 | every 0E
      00 74: lfo{1..2}_fade_mode | 0-3 = ON-IN, ON-OUT, OFF-IN, OFF-OUT | every 0E
      00 75: lfo{1..2}_fade_time | 0-127 | every 0E
      00 76: lfo{1..2}_key_trigger | switch | every 0E
      00 77: lfo{1..2}_pitch_depth | signed | every 0E | playable 58-70
      00 78: lfo{1..2}_tvf_depth | signed | every 0E | playable 34-94
      00 79: lfo{1..2}_tva_depth | signed | every 0E | playable 34-94
      00 7A: lfo{1..2}_pan_depth | signed | every 0E
      00 7B: reserved
      01 09: lfo{1..2}_waveform_morphing | lfo_wave | alias lfo{1..2}_wave_form | note 15-127 morph the wave.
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
      00 0D: reserved | 4
      00 11: output_assign | 0-6 = DRY, MFX1, MFX2, COMP, DIR1, DIR2, TONE | default TONE | keep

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
      00 17: reserved
      00 18: reverb_send_level | 0-127 | alias reverb_send_level_mfx
      00 19: reserved
      00 1A: reverb_send_level_non_mfx | 0-127
      00 1B: output_assign | 0-5 = DRY, MFX1, MFX2, COMP, DIR1, DIR2 | keep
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

  arpeggio_common:
    size: 00 02
    rows:
      00 00: end_step | 1-32 in 2 | alias length | default 16

  arpeggio_note:
    size: 00 42
    rows:
      00 00: original_note | 0-128 in 2 <= C-1..G9, OFF | default 60 | identifier
      00 02: step{1..32}_data | 0-128 in 2 | alias step{1..32}
        | identifier | note No display is printed. On the SH-32, 0 is a rest, 1-127 a velocity and 128 a tie.
    pictures:
      pattern: grid original_note, step*_data

  chord:
    size: 01 00
    rows:
      00 00: note{1..128} | switch | note The manual counts from 1, so note61 is taken to be C4.
    pictures:
      chord: notes note*

  # Quick SysEx rows bear the names and labels of the tone parameters that they change.
  quick_tone:
    size: 1B
    rows:
      00: reserved
      01: pan | pan
      02: random_pan_depth | 0-63
      03: reserved | 2
      05: pitch_env_depth | pitch_depth
      06: pitch_env_time{1,3} | 0-127
      08: pitch_env_level3 | signed
      09: pitch_env_time4 | 0-127
      0A: tvf_filter_type | filter_type | alias filter_type
      0B: tvf_cutoff_frequency | 0-127 | alias cutoff
      0C: tvf_resonance | 0-127 | alias resonance
      0D: tvf_env_depth | signed
      0E: tvf_env_time{1,3} | 0-127
      10: tvf_env_level3 | 0-127
      11: tvf_env_time4 | 0-127
      12: tva_env_time{1,3} | 0-127 | alias {attack,decay}
      14: tva_env_level3 | 0-127 | alias sustain
      15: tva_env_time4 | 0-127 | alias release
      16: lfo1_waveform_morphing | lfo_wave | alias lfo1_wave_form | note 15-127 morph the wave.
      17: lfo1_rate | 0-127
      18: lfo1_{pitch,tvf,tva}_depth | signed

  quick_rhythm:              # its second byte is always 7F, so no message names a key
    size: 16
    rows:
      00: reserved
      01: pan | pan
      02: random_pan_depth | 0-63
      03: reserved | 2
      05: pitch_env_depth | pitch_depth
      06: pitch_env_time{1,3} | 0-127
      08: pitch_env_level3 | signed
      09: pitch_env_time4 | 0-127
      0A: tvf_filter_type | filter_type | alias filter_type
      0B: tvf_cutoff_frequency | 0-127 | alias cutoff
      0C: tvf_resonance | 0-127 | alias resonance
      0D: tvf_env_depth | signed
      0E: tvf_env_time{1,3} | 0-127
      10: tvf_env_level3 | 0-127
      11: tvf_env_time4 | 0-127
      12: tva_env_time{1,3} | 0-127 | alias {attack,decay}
      14: tva_env_level3 | 0-127 | alias sustain
      15: tva_env_time4 | 0-127 | alias release

  quick_sequencer:
    size: 01
    rows:
      00: mute_switch | 0-1 = MUTE, PLAY | default PLAY | vital

summary:
  arpeggio: end_step, note1.original_note

selectors:
  - parts: 1..16
    at: part_info.part{n}
    numbers: patch_bank_select_msb, patch_bank_select_lsb, patch_program_number
    loads: part{n}.patch, part{n}.rhythm
    channel: "{n}"           # assumed: the manual has no receive channel, and does not say which a part uses
    switch: part_info.part{n}.receive_switch
  # Assumed, to be safe: choosing a style or a chord form loads it over its edit buffer.
  - {at: setup, numbers: arpeggio_style, loads: arpeggio, accessory: yes}
  - {at: setup, numbers: chord_form, loads: chord, accessory: yes}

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
  resonance: cc 71 | 0-127
  release_time: cc 72 | 0-127
  attack_time: cc 73 | 0-127
  cutoff: cc 74 | 0-127
  decay_time: cc 75 | 0-127
  # These two are 0 - 127 in the chapter on reception, and centred on 64 in the closing list, which is followed here.
  general_purpose5: cc 80 | signed | note LFO1 amp depth
  general_purpose6: cc 81 | signed | note filter envelope depth
  general_purpose7: cc 82 | 0-127 | note filter attack time
  general_purpose8: cc 83 | 0-127 | note filter decay time
  portamento_control: cc 84 | 0-127 | note the note to glide from
  reverb_send_level: cc 91 | 0-127
  rpn: Bn 65 mm Bn 64 ll | 0-16383 | note chooses a parameter for data_entry; 16383 chooses none
  # From here to unison_fat_level: only in the Received/Transmitted Data List on the manual's last page.
  lfo1_pan_depth: cc 9 | signed
  lfo1_wave_form: cc 15 | lfo_wave
  lfo1_rate: cc 16 | 0-127
  lfo1_pitch_depth: cc 18 | signed
  lfo1_tvf_depth: cc 19 | signed
  coarse_tune: cc 21 | coarse | note of the patch
  rhythm_coarse_tune: cc 21 | key | note of a rhythm tone
  pitch_env_depth: cc 25 | pitch_depth
  pitch_env_time1: cc 26 | 0-127 | note pitch attack time
  pitch_env_time3: cc 27 | 0-127 | note pitch decay time
  tvf_env_level3: cc 28 | 0-127 | note filter sustain level
  tvf_env_time4: cc 29 | 0-127 | note filter release time
  tva_env_level3: cc 31 | 0-127 | note amp sustain level
  filter_type: cc 34 | filter_type
  tone_pan: cc 35 | pan
  patch_level: cc 36 | 0-127 | note or the level of a rhythm tone
  random_pan_depth: cc 37 | 0-63
  pitch_env_level3: cc 39 | signed | note pitch sustain level
  pitch_env_time4: cc 40 | 0-127 | note pitch release time
  fine_tune: cc 77 | fine | note of the patch, or of a rhythm tone
  part_key_shift: cc 85 | coarse
  part_output_select: cc 86 | part_output
  part_auto_sync_switch: cc 87 | pedal
  part_mute: cc 88 | 0-127 = MUTE, ?*126, PLAY
  unison_switch: cc 89 | pedal
  unison_fat_level: cc 90 | 0-127
  pitch_bend_sensitivity: rpn 00 00 | 0-24 [semitone]
  fine_tuning: rpn 00 01 | 4096-12288 = -50.0..+50.0 x81.92 [cent]
  coarse_tuning: rpn 00 02 | 16-112 = -48..+48 [semitone] | note part key shift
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
  local_control: Bn 7A vv | pedal
  start: FA
  continue: FB
  stop: FC
  song_position: F2 ll mm | 0-16383 | note needs Sync Mode SLAVE or REMOTE      # printed as mm ll; MIDI has ll first
  master_volume: F0 7F 7F 04 01 00 vv F7 | 0-127
  master_fine_tuning: F0 7F 7F 04 03 ll mm F7 | 0-16383 = -100.0..+99.9 x81.92 [cent]
  master_coarse_tuning: F0 7F 7F 04 04 00 vv F7 | 40-88 = -24..+24 [semitone]

simulator:
  start:
    part_info.part10.patch_bank_select_msb: 82    # a rhythm set

to_confirm:
  part_info.mfx1.type: 23, 38
  part1.patch.matrix_control1_source: CC33, VELOCITY

examples:
  - set: part_info.reverb.type 2
    message: F0 41 10 00 59 12 10 00 06 00 02 68 F7
  - request: part_info
    message: F0 41 10 00 59 11 10 00 00 00 00 00 2F 0C 35 F7
