# Roland JD-800, after its MIDI Implementation, version 1.00. The format is in docs/map-reference.md.
format: 2
name: JD-800
checked: manual and real dumps
model_id: 3D
address_bytes: 3
packets: banks
gap: 25
one_at_a_time: yes
power_off: An edit buffer is lost at power-off unless you store it with WRITE.
write_button: WRITE

memory:
  patch: 00 00 00 | patch | optional                                  # in SINGLE mode only
  part{1..5}.patch: 00 10 00 | part_patch | every 02 52 | optional    # this and the next in MULTI mode only
  setup: 01 00 00 | setup | optional
  system: 02 00 00 | system
  multi: 03 00 00 | multi | optional                                  # in MULTI mode only
  user.setup: 04 00 00 | setup
  user.patch.{1..8}{1..8}: 05 00 00 | patch | every 03 00 | program 0
  display: 07 00 00 | display

layouts:
  patch:
    common: 00 00 | patch_common
    effect: 00 32 | effect
    tone_{a,b,c,d}: 00 60 | tone | every 48
  part_patch:
    common: 00 00 | patch_common
    tone_{a,b,c,d}: 00 32 | tone | every 48
  setup:
    common: 00 00 | setup_common
    key{36..96}: 00 0A | key | every 58
  key:
    common: 00 | key_common
    tone: 10 | tone
  multi:
    part{1..5}: 00 | part | every 06
    special_part: 1E | special_part

values:
  switch: 0-1 = OFF, ON
  pedal: 0-127 = OFF, ?*126, ON <= 0..127
  amount: 0-100
  signed: 0-100 = -50..+50
  ten: 0-20 = -10..+10
  key: 0-127 = C-1..G9
  pan: 0-60 = L30..30R
  receive_channel: 0-16 = 1..16, OFF
  tones: bits A, B, C, D
  aftertouch_bend: 0-26 = -36, -24, -12..+12
  gain: 0-30 = -15..+15 [dB]
  low_frequency: 0-1 = 200, 400 [Hz]
  mid_frequency: 0-16 = 200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000, 6300, 8000 [Hz]
  mid_q: 0-4 = 0.5, 1.0, 2.0, 4.0, 9.0
  high_frequency: 0-1 = 4000, 8000 [Hz]
  rate: 0-99 = 0.1..10.0 [Hz]
  delay_tap: 0-125 = 0.1..5.0, 5.5..10.0 by 0.5, 11..40, 50..200 by 10, 220..600 by 20 [ms]
  chorus_delay: 0-99 = 0.1..5.0, 5.5..10.0 by 0.5, 11..50 [ms]
  feedback: 0-98 = -98..+98 by 2 [%]
  # The patch's Reverb Type is printed without a maximum; this is the system's.
  reverb_type: 0-9 = ROOM1, ROOM2, HALL1, HALL2, HALL3, HALL4, GATE, REVERSE, FLYING1, FLYING2
  pre_delay: 0-121 = 0..120, ? [ms]          # printed to 121, with labels to 120
  hf_damp: 0-16 = 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000, 6300, 8000, 10000, 12500, 16000,
    BYPASS [Hz]
  effect_mode: 0-3 = DRY, REV, CHO+REV, DLY+REV
  lfo_select: 0-1 = LFO1, LFO2

blocks:
  patch_common:
    size: 32
    rows:
      00: name | text 16
      10: level | amount | default 100 | fixed
      11: key_range_low_{a,b,c,d} | key | every 02 | vital
      12: key_range_high_{a,b,c,d} | key | every 02 | default G9 | vital
      19: bender_range_down | 0-48 | default 2
      1A: bender_range_up | 0-12 | default 2
      1B: aftertouch_bend | aftertouch_bend
      1C: solo_{switch,legato} | switch
      1E: portamento_switch | switch
      1F: portamento_mode | 0-1 = NORMAL, LEGATO
      20: portamento_time | amount
      21: layer_tone | tones | default A | vital | note the tones that sound
      22: active_tone | tones | default A | keep | note the tones that the sliders edit
      23: eq_low_frequency | low_frequency
      24: eq_low_gain | gain
      25: eq_mid_frequency | mid_frequency
      26: eq_mid_q | mid_q
      27: eq_mid_gain | gain
      28: eq_high_frequency | high_frequency
      29: eq_high_gain | gain
      2A: midi_tx_key_mode | 0-2 = WHOLE, SPLIT, DUAL | fixed
      2B: midi_tx_split_point | 0-85 = C1..C#8 | default C4 | fixed
      2C: midi_tx_{lower,upper}_channel | 0-15 = 1..16 | fixed
      2E: midi_tx_{lower,upper}_program_change | 0-127 = 1..128 | fixed | identifier
      30: midi_tx_hold_mode | 0-2 = UPPER, LOWER, BOTH | default BOTH | fixed
      31: reserved

  effect:
    size: 2E
    rows:
      00: group_a_sequence | 0-23 = DS-PH-SP-EN, DS-PH-EN-SP, DS-SP-EN-PH, DS-SP-PH-EN, DS-EN-PH-SP, DS-EN-SP-PH,
        PH-DS-SP-EN, PH-DS-EN-SP, PH-SP-EN-DS, PH-SP-DS-EN, PH-EN-DS-SP, PH-EN-SP-DS,
        SP-PH-DS-EN, SP-PH-EN-DS, SP-DS-EN-PH, SP-DS-PH-EN, SP-EN-PH-DS, SP-EN-DS-PH,
        EN-PH-SP-DS, EN-PH-DS-SP, EN-SP-DS-PH, EN-SP-PH-DS, EN-DS-PH-SP, EN-DS-SP-PH
      01: group_b_sequence | 0-5 = CHO-DLY-REV, CHO-REV-DLY, DLY-CHO-REV, DLY-REV-CHO, REV-CHO-DLY, REV-DLY-CHO
      02: group_a_block{1..4}_switch | switch
      06: group_b_block{1..3}_switch | switch
      09: group_b_balance | amount | default 50 | note 0 is all dry, and 100 all effect
      0A: distortion_type | 0-6 = MELLOW DRIVE, OVERDRIVE, CRY DRIVE, MELLOW DIST, LIGHT DIST, FAT DIST, FUZZ DIST
      0B: distortion_drive | amount
      0C: distortion_level | amount | default 70 | vital
      0D: phaser_manual | 0-99 = 50..300 by 10, 320, 350..1010 by 30, 1100..8100 by 200, 8500..15000 by 500 [Hz]
      0E: phaser_rate | rate
      0F: phaser_{depth,resonance,mix} | amount
      12: spectrum_band{1..6} | 0-30 = -15..+15
      18: spectrum_band_width | 0-4 = 1..5
      19: enhancer_{sens,mix} | amount
      1B: delay_{center,left,right}_tap | delay_tap | every 02
      1C: delay_{center,left,right}_level | amount | every 02
      21: delay_feedback | feedback
      22: chorus_rate | rate
      23: chorus_depth | amount
      24: chorus_delay_time | chorus_delay
      25: chorus_feedback | feedback
      26: chorus_level | amount
      27: reverb_type | reverb_type
      28: reverb_pre_delay | pre_delay
      29: reverb_early_reflection_level | amount
      2A: reverb_hf_damp | hf_damp
      # The printed steps do not count out, and real patches stop at 99.
      2B: reverb_time | amount | playable 0-99 | note 0.1 to 20 s for ROOM and HALL; 5 to 500 ms for the others
      2C: reverb_level | amount
      2D: reserved

  tone:
    size: 48
    rows:
      00: velocity_curve | 0-3 = 1..4 | identifier
      01: hold_control | switch | default ON
      02: lfo{1..2}_rate | amount | every 06 | default 70
      03: lfo{1..2}_delay | 0-101 = 0..100, REL | every 06
      04: lfo{1..2}_fade | signed | every 06
      05: lfo{1..2}_waveform | 0-4 = TRI, SAW, SQU, S/H, RND | every 06
      06: lfo{1..2}_offset | 0-2 = +, 0, - | every 06 | default 0
      07: lfo{1..2}_key_trigger | switch | every 06
      0E: wg_wave_source | 0-1 = INT, CARD | vital
      0F: wg_waveform | 0-255 in 2x7 | identifier | playable 0-107 | note from 0; the internal waves are 0 to 107
      11: wg_pitch_coarse | 0-96 = -48..+48
      12: wg_pitch_fine | signed
      13: wg_pitch_random | amount
      14: wg_key_follow | 0-16 = -100, -50, -20, -10, -5, 0, +5, +10, +20, +50, +98, +99, +100, +101, +102, +150, +200 [%]
        | default +100 | keep
      15: wg_bender | switch | default ON
      16: wg_aftertouch_bend | switch
      17: wg_lfo{1..2}_sens | signed
      19: wg_{lever,aftertouch_mod}_sens | signed | note the depth of LFO2 below 0, and of LFO1 above
      1B: pitch_env_{velocity,time_velocity} | signed
      1D: pitch_env_time_key_follow | ten
      1E: pitch_env_level{0..1} | signed | every 02
      1F: pitch_env_time1 | amount
      21: pitch_env_time{2..3} | amount
      23: pitch_env_level2 | signed
      24: tvf_filter_mode | 0-2 = HPF, BPF, LPF | default LPF
      25: tvf_cutoff_frequency | amount | alias cutoff | default 100 | playable 20-100
      26: tvf_resonance | amount | alias resonance
      27: tvf_key_follow | 0-40 = -100..0 by 10, +5..+150 by 5 [%]
      28: tvf_aftertouch_sens | signed
      29: tvf_lfo_select | lfo_select
      2A: tvf_{lfo,env}_depth | signed
      2C: tvf_env_{velocity,time_velocity} | signed
      2E: tvf_env_time_key_follow | ten
      2F: tvf_env_time{1..4} | amount | every 02
      30: tvf_env_{level1,level2,sustain_level,level4} | amount | every 02
      37: tva_bias_direction | 0-2 = UP, LOW, U&L
      38: tva_bias_point | key | default C4
      39: tva_bias_level | ten | vital
      3A: tva_level | amount | default 100 | vital
      3B: tva_aftertouch_sens | signed
      3C: tva_lfo_select | lfo_select
      3D: tva_lfo_depth | signed
      3E: tva_env_{velocity,time_velocity} | signed
      40: tva_env_time_key_follow | ten
      41: tva_env_time{1..4} | amount | every 02 | playable 0-70
      42: tva_env_{level1,level2,sustain_level} | amount | every 02 | default 100 | playable 50-100
    pictures:
      pitch_env: envelope pitch_env_level0, pitch_env_time1 pitch_env_level1, pitch_env_time2 0, hold,
        pitch_env_time3 pitch_env_level2
      tvf_env: envelope 0, tvf_env_time1 tvf_env_level1, tvf_env_time2 tvf_env_level2,
        tvf_env_time3 tvf_env_sustain_level, hold, tvf_env_time4 tvf_env_level4
      tva_env: envelope 0, tva_env_time1 tva_env_level1, tva_env_time2 tva_env_level2,
        tva_env_time3 tva_env_sustain_level, hold, tva_env_time4 0

  setup_common:
    size: 0A
    rows:
      00: eq_low_frequency | low_frequency
      01: eq_low_gain | gain
      02: eq_mid_frequency | mid_frequency
      03: eq_mid_q | mid_q
      04: eq_mid_gain | gain
      05: eq_high_frequency | high_frequency
      06: eq_high_gain | gain
      07: bender_range_down | 0-48 | default 2
      08: bender_range_up | 0-12 | default 2
      09: aftertouch_bend_sens | aftertouch_bend

  key_common:
    size: 10
    rows:
      00: name | text 10
      0A: mute_group | 0-8 = OFF, {A,B,C,D,E,F,G,H} | vital
      0B: env_mode | 0-1 = SUSTAIN, NO SUSTAIN
      0C: pan | pan
      0D: effect_mode | effect_mode
      0E: effect_level | amount
      0F: reserved

  system:
    size: 19
    rows:
      00: master_tune | 0-100 = -50..+50 [cent] | keep
      01: mix_out_filter_{treble,mid,bass} | 0-10 = -5..+5
      04: "{chorus,delay,reverb}_switch | switch | default ON"
      07: delay_{center,left,right}_tap | delay_tap | every 02
      08: delay_{center,left,right}_level | amount | every 02
      0D: delay_feedback | feedback
      0E: chorus_rate | rate
      0F: chorus_depth | amount
      10: chorus_delay_time | chorus_delay
      11: chorus_feedback | feedback
      12: chorus_level | amount
      13: reverb_type | reverb_type
      14: reverb_pre_delay | pre_delay
      15: reverb_early_reflection_level | amount
      16: reverb_hf_damp | hf_damp
      17: reverb_time | amount | playable 0-99 | note 0.1 to 20 s for ROOM and HALL; 5 to 500 ms for the others
      18: reverb_level | amount

  part:
    size: 06
    rows:
      00: level | amount | default 100 | fixed
      01: pan | pan
      02: receive_channel | receive_channel | fixed
      03: output_assign | 0-1 = MIX, DIR | vital
      04: effect_mode | effect_mode
      05: effect_level | amount

  special_part:
    size: 04
    rows:
      00: level | amount | default 100 | fixed
      01: receive_channel | receive_channel | default 10 | fixed
      02: output_assign | 0-1 = MIX, DIR | vital
      03: reserved

  display:
    size: 2C
    rows:
      00: text | text 44 | command | note shown on the display

# No row tells SINGLE mode's channel, so it is taken to be 1.
selectors:
  - {loads: patch, channel: 1}
  - {parts: 1..5, loads: "part{n}.patch", points_at: patch, channel: "multi.part{n}.receive_channel"}

controls:
  modulation: cc 1 | 0-127
  breath: cc 2 | 0-127
  portamento_time: cc 5 | 0-127
  volume: cc 7 | 0-127
  panpot: cc 10 | 0-127 = L64..63R | note in MULTI mode only
  hold1: cc 64 | pedal
  portamento: cc 65 | pedal
  pitch_bend_sensitivity: rpn 00 00 | 0-12
  pitch_bend: En ll mm | 0-16383 = -8192..+8191
  channel_pressure: Dn vv | 0-127
  all_notes_off: Bn 7B 00

simulator:
  start:
    multi.part2.receive_channel: 2
    multi.part3.receive_channel: 3
    multi.part4.receive_channel: 4
    multi.part5.receive_channel: 5

# The manual's example for tone B of I-12 has the address 05 04 08, where its tables give 05 04 28.
examples:
  - set: user.patch.21.level 100
    message: F0 41 10 3D 12 05 18 10 64 6F F7
  - request: user.patch.41.effect
    message: F0 41 10 3D 11 05 48 32 00 00 2E 53 F7
