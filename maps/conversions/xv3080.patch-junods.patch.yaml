# XV patches for the JUNO-DS. The format is in docs/conversion-rules.md.
# The values agree with 17 of Roland's own conversions, which have nine of the effect types. The other types are paired
# by their names.
format: 1
tones: 4

when:
  sounds: tmt.tone{n}_switch=ON
  synced: tone{n}.delay_time>127 or tone{n}.lfo{1..2}_rate>127
  through_mfx: output_assign=MFX or output_assign=TONE and tone{n}.output_assign=MFX
  other_output: output_assign!=TONE and output_assign!=MFX and output_assign!=A
    or output_assign=TONE and tone{n}.output_assign!=MFX and tone{n}.output_assign!=A

blocks:
  common: common
  mfx: mfx
  chorus: chorus
  reverb: reverb
  tmt: tmt
  tone{n}: tone{n}

values:
  output_assign: same | table output
  mfx.output_assign, chorus.output_assign, reverb.output_assign: is A
  mfx.control_assign{1..4}: is OFF
  tmt.velocity_control: same
  tone{n}.output_assign: same | table output
  tone{n}.lfo{1..2}_waveform: same

tables:
  output: 0 1*12 13

waves:
  from: tone{n}.wave
  to: tone{n}.wave
  right: wave_r
  plain: 0 1 591
  counterparts:
    any any 0: 0 1 0
    0 1 xv: 0 1 juno | table juno_waves.tsv | doubt as in one of Roland's own conversions
    0 1 any: 0 1 namesake | doubt which has its name but may be another recording

effects:
  mfx:
    called: effect
    heard: any through_mfx
    unsynced_note: 1/4
    types:
      THROUGH: THRU
      STEREO-EQ: EQUALIZER
      PHASER: PHASER | drops manual, pan | says The phaser is of another design.
      SPECTRUM: SPECTRUM | drops pan
      COMPRESSOR: COMPRESSOR | drops sustain, pan | says The compressor is of another design.
      LIMITER: LIMITER | drops pan
      STEREO CHORUS: CHORUS
      STEREO FLANGER: FLANGER
      STEP FLANGER: STEP FLANGER | sets filter_type=OFF
      STEREO DELAY: DELAY
      TRIPLE TAP DELAY: 3TAP PAN DELAY
      QUADRUPLE TAP DELAY: 4TAP PAN DELAY
      TIME CONTROL DELAY: TIME CTRL DELAY | drops pan
      2VOICE PITCH SHIFTER: 2VOICE PITCH SHIFTER | drops mode, a_b_bal
      FBK PITCH SHIFTER: PITCH SHIFTER | drops mode, pan
      CHORUS/DELAY: CHORUS->DELAY | says The effect's two halves now follow one another, and are not side by side.
      FLANGER/DELAY: FLANGER->DELAY | says The effect's two halves now follow one another, and are not side by side.
      CHORUS/FLANGER: CHORUS->FLANGER | says The effect's two halves now follow one another, and are not side by side.
      STEREO PHASER: PHASER | drops type, step_switch, step_rate
      KEYSYNC FLANGER: none
      FORMANT FILTER: HUMANIZER
      RING MODULATOR: RING MODULATOR | drops modulator, monitor
      REVERSE DELAY: REVERSE DELAY | drops delay_1, delay_2, delay_3, delay_4, feedback_1, feedback_4, hf_damp_1,
        hf_damp_4, dly_pan_1, dly_pan_2, dly_pan_3, dly_level_1, dly_level_2, dly_level_3
        | says The reverse delay's taps are arranged differently.
      SHUFFLE DELAY: SHUFFLE DELAY | drops level_bal
      3VOICE PITCH SHIFTER: none
      LOFI COMPRESS: LOFI COMPRESS | drops post_filter_1, pan
      LOFI NOISE: LOFI NOISE | drops radio_detune, radio_n_level, pan
      OVERDRIVE 2: OVERDRIVE | drops tone, amp_simulator
      DISTORTION 2: DISTORTION | drops tone, amp_simulator
      STEREO COMPRESSOR: COMPRESSOR | drops sustain | says The compressor is of another design.
      STEREO LIMITER: LIMITER
      GATE: GATE | drops key, monitor
      SLICER: SLICER | drops reset_trigger, reset_monitor
      3D FLANGER: 3D FLANGER | drops step, step_rate
  chorus:
    heard: chorus.level>0
    unsynced_note: 1/4
  reverb:
    heard: reverb.level>0

synonyms:                    # of the XV's names for effect parameters, on the JUNO-DS and on the INTEGRA-7
  250hz: band1_250hz
  500hz: band2_500hz
  1000hz: band3_1000hz
  1250hz: band4_1250hz
  2000hz: band5_2000hz
  3150hz: band6_3150hz
  4000hz: band7_4000hz
  8000hz: band8_8000hz
  width: q
  sens: sensitivity, enhancer_sensitivity, enhancer_sens
  mix: enhancer_mix
  filter: filter_type
  cutoff: cutoff_freq, cutoff_frequency, post_filter_cutoff
  hi_slow: tweeter_slow_rate, tweeter_slow_speed
  low_slow: woofer_slow_rate, woofer_slow_speed
  hi_fast: tweeter_fast_rate, tweeter_fast_speed
  low_fast: woofer_fast_rate, woofer_fast_speed
  hi_accel: tweeter_accel, tweeter_acceleration
  low_accel: woofer_accel, woofer_acceleration
  hi_level: tweeter_level
  low_level: woofer_level
  delay_dev: pre_delay_deviation
  depth_dev: depth_deviation
  pan_dev: pan_deviation
  pre_delay: chorus_pre_delay, flanger_pre_delay, delay, delay_time
  predly: pre_delay
  rate: chorus_rate, flanger_rate
  depth: chorus_depth, flanger_depth
  lfo_rate: rate
  lfo_depth: depth
  balance: chorus_balance, flanger_balance, delay_balance
  feedback: center_feedback, delay_1_feedback, flanger_feedback, delay_feedback
  x_feedback: cross_feedback
  cho_delay: chorus_pre_delay
  cho_rate: chorus_rate, rate
  cho_depth: chorus_depth, depth
  cho_phase: phase
  cho_bal: chorus_balance
  cho_balance: chorus_balance
  flg_delay: flanger_pre_delay
  flg_rate: flanger_rate
  flg_depth: flanger_depth
  flg_feedback: flanger_feedback
  flg_bal: flanger_balance
  flg_balance: flanger_balance
  trem_rate: tremolo_rate
  trem_sep: trem_separation, tremolo_separation
  phase: trem_phase, tremolo_phase
  phase_l: phase_left
  phase_r: phase_right
  mode: feedback_mode
  delay: delay_time
  delay_l: delay_left
  delay_r: delay_right
  delay_c: delay_center
  delay_1: delay_1_time
  delay_2: delay_2_time
  delay_3: delay_3_time
  delay_4: delay_4_time
  delay_fbk: delay_feedback
  delay_bal: delay_balance
  dly_bal: delay_balance
  hf_damp: delay_hf_damp, hf_damp_freq
  lf_damp: lf_damp_freq
  accel: acceleration
  level_l: left_level
  level_r: right_level
  level_c: center_level
  l_level: left_level
  r_level: right_level
  c_level: center_level
  level_1: delay_1_level
  level_2: delay_2_level
  level_3: delay_3_level
  level_4: delay_4_level
  dly_level_1: delay_1_level
  dly_level_2: delay_2_level
  dly_level_3: delay_3_level
  dly_level_4: delay_4_level
  dly_pan_1: delay_1_pan
  dly_pan_2: delay_2_pan
  dly_pan_3: delay_3_pan
  dly_pan_4: delay_4_pan
  coarse_a: pitch_1_coarse, pitch1_coarse
  coarse_b: pitch_2_coarse, pitch2_coarse
  fine_a: pitch_1_fine, pitch1_fine
  fine_b: pitch_2_fine, pitch2_fine
  pre_delay_a: pitch_1_delay, pitch1_delay
  pre_delay_b: pitch_2_delay, pitch2_delay
  pan_a: pitch_1_pan, pitch1_pan
  pan_b: pitch_2_pan, pitch2_pan
  type: character, gate_type, speaker, speaker_type
  drive: overdrive_drive, distortion_drive
  od_pan: pan, overdrive_pan, distortion_pan
  amp_simulator: amp_sw
  drive_switch: drive_sw
  keysync: input_sync_sw
  threshold: input_sync_threshold
  pre_filter: pre_filter_type
  post_filter: post_filter_type
  post_filter_2: post_filter_type
  post_cutoff: post_filter_cutoff
  disc_noise: disc_noise_type
  disc_n_lpf: disc_noise_lpf
  disc_n_level: disc_noise_level
  level_beat_1_1: step1
  beat_1_2: step2
  beat_1_3: step3
  beat_1_4: step4
  level_beat_2_1: step5
  beat_2_2: step6
  beat_2_3: step7
  beat_2_4: step8
  level_beat_3_1: step9
  beat_3_2: step10
  beat_3_3: step11
  beat_3_4: step12
  level_beat_4_1: step13
  beat_4_2: step14
  beat_4_3: step15
  beat_4_4: step16
  reset_threshold: input_sync_threshold
  beat_chg_mode: mode
  high: boost_cut_high
  mid: boost_cut_mid
  low: boost_cut_low
  antiphase_mid: anti_phase_mid_sw
  antiphase_midlev: anti_phase_mid_level
  antiphase_low: anti_phase_low_sw
  antiphase_lowlev: anti_phase_low_level
  low_boost: low_boost_sw

lost:
  tone_type: A MULTI-PARTIAL patch becomes one of four tones.
  one_shot_mode: One-shot mode is lost.
  clock_source, tempo: The patch's tempo is lost. What is synced follows the instrument's.
    | if tempo!=120 or any synced
  mfx.output_assign, chorus.output_assign, reverb.output_assign: The effects go to the main output.
  mfx.control_assign{1..4}: The effect's controllers move nothing, until you choose their Control Assign.
  tone{n}.output_assign: The sound goes to the main output, and not to a direct one. | if other_output
