# Roland GAIA SH-01, after its MIDI Implementation, version 1.01. The format is in docs/map-reference.md.
format: 2
name: SH-01
aliases: gaia
checked: manual only
names: names/sh01.yaml
model_id: 00 00 41
strict_sizes: yes
family: 41 02
revision: 00 03 00 00
device_ids: 10-1F            # DT1 is printed with 00-1F, but requests and the Identity Reply with 10-1F
power_off: The temporary patch is lost at power-off unless you store it with WRITE.
write_button: WRITE
beyond_midi: recorded phrases

memory:
  system: 01 00 00 00 | system
  patch: 10 00 00 00 | patch
  user.patch.{A,B,C,D,E,F,G,H}{1..8}: 20 00 00 00 | patch | every 01 00 00 | select 87 0
  user.usb_patch.{A,B,C,D,E,F,G,H}{1..8}: none | patch | buffer patch | select 87 32 | optional
  preset.patch.{A,B,C,D,E,F,G,H}{1..8}: none | patch | buffer patch | select 87 64
  preset.pcm_patch.{1..8}: none | select 88 64        # no table describes a PCM patch

layouts:
  patch:
    common: 00 00 00 | patch_common
    tone{1..3}: 00 01 00 | patch_tone | every 01 00
    distortion: 00 04 00 | distortion
    flanger: 00 06 00 | flanger
    delay: 00 08 00 | delay
    reverb: 00 0A 00 | reverb
    arpeggio: 00 0C 00 | arpeggio
  arpeggio:
    common: 00 00 | arpeggio_common
    note{1..16}: 01 00 | arpeggio_note | every 01 00

values:
  switch: 0-1 = OFF, ON
  signed: 1-127 = -63..+63
  pan: 0-127 = L64..63R
  octave: 61-67 = -3..+3
  tempo: 5-300 in 3 [BPM]
  lfo_shape: 0-5 = TRI, SIN, SAW, SQR, S&H, RND
  sync_note: 0-19 = 16, 12, 8, 4, 2, 1, 3/4, 2/3, 1/2, 3/8, 1/3, 1/4, 3/16, 1/6, 1/8, 3/32, 1/12, 1/16, 1/24, 1/32
  effect_parameter: 12768-52768 in 4 = -20000..+20000

blocks:
  system:
    size: 00 6E
    rows:
      00 00: patch_bank_select_msb | 0-127 | alias bank_select_msb | default 87 | vital | identifier
      00 01: patch_bank_select_lsb | 0-127 | alias bank_select_lsb | vital | identifier
      00 02: patch_program_number | 0-127 | alias program_number | vital | identifier
      00 03: master_level | 0-127 | default 127 | fixed
      00 04: master_tune | 24-2024 in 4 = -100.0..100.0 [cent] | keep
      00 08: patch_remain | switch
      00 09: clock_source | 0-3 = PATCH, SYSTEM, MIDI, USB | keep
      00 0A: tempo | tempo | default 120 | playable 60-180 | vital
      00 0D: keyboard_velocity | 0-1 = REAL, FIX
      00 0E: pedal_polarity | 0-1 = STANDARD, REVERSE | keep
      00 0F: pedal_assign | 0-6 = HOLD, MODULATION, VOLUME, EXPRESSION, BEND-MODE, D-BEAM-SYNC, TAP-TEMPO
      00 10: d_beam_sens | 1-8 | default 5
      00 11: rx_tx_channel | 0-15 = 1..16 | alias channel | fixed
      00 12: midi_usb_thru | switch | keep
      00 13: soft_thru | switch | keep
      00 14: receive_{program_change,bank_select} | switch | alias rx_{program_change,bank_select} | default ON | keep
      00 16: remote_keyboard | switch | keep
      00 17: transmit_{program_change,bank_select} | switch | alias tx_{program_change,bank_select} | default ON | keep
      00 19: transmit_edit_data | switch | alias tx_edit_data | keep
      00 1A: recorder_sync_output | switch | keep
      00 1B: recorder_metronome_mode | 0-3 = OFF, REC-ONLY, REC&PLAY, ALWAYS | default REC-ONLY
      00 1C: recorder_metronome_level | 0-7 | default 4
      00 1D: reserved | 14
      00 2B: write_protect_{a,b,c,d,e,f,g,h}{1..8} | switch | keep
      00 6B: power_save_mode | 0-7 = OFF, 1, 3, 5, 10, 20, 30, 60 [min] | keep
      00 6C: reserved | 2

  patch_common:
    size: 00 3D
    rows:
      00 00: name | text 12 | default INIT PATCH
      00 0C: level | 0-127 | default 100 | fixed
      00 0D: tempo | tempo | default 120 | playable 60-180 | vital
      00 10: arpeggio_switch | switch | keep
      00 11: reserved
      00 12: portamento_switch | switch
      00 13: portamento_time | 0-127 | default 20 | playable 0-50
      00 14: mono_switch | switch
      00 15: octave_shift | octave | playable 63-65
      00 16: pitch_bend_range_{up,down} | 0-24 | default 2 | playable 1-12
      00 18: reserved
      00 19: tone1_switch | switch | default ON | keep
      00 1A: tone1_select | switch | default ON | keep
      00 1B: tone{2..3}_switch | switch | every 02 | keep
      00 1C: tone{2..3}_select | switch | every 02 | keep
      00 1F: sync_ring_select | 0-2 = OFF, SYNC, RING
      00 20: effects_master_switch | switch | default ON | keep
      00 21: reserved
      00 22: delay_tempo_sync_switch | switch
      00 23: low_boost_switch | switch
      00 24: d_beam_assign | 0-29 = LFO-RATE, LFO-FADE-TIME, LFO-PITCH-MOD, LFO-FILTER-MOD, LFO-AMP-MOD,
        OSC-PITCH, OSC-DETUNE, OSC-PWM, OSC-PW, OSC-ENV-A, OSC-ENV-D, OSC-ENV-MOD,
        FILTER-CUTOFF, FILTER-RESONANCE, FILTER-ENV-A, FILTER-ENV-D, FILTER-ENV-S, FILTER-ENV-R, FILTER-ENV-MOD,
        AMP-LEVEL, AMP-ENV-A, AMP-ENV-D, AMP-ENV-S, AMP-ENV-R,
        EFX-CTRL, PORT-TIME, BENDER, MODULATION, FILTER-CUTOFF-KF, EFX-LEVEL | default FILTER-CUTOFF
      00 25: reserved | 4
      00 29: d_beam_polarity | 0-1 = NORMAL, REVERSE
      00 2A: effects_{distortion,flanger,delay,reverb}_select | switch | keep
      00 2E: reserved | 15

  patch_tone:
    size: 00 3E
    rows:
      00 00: osc_wave | 0-6 = SAW, SQR, PW-SQR, TRI, SINE, NOISE, SUPER-SAW | alias wave
      00 01: osc_wave_variation | 0-2 = A, B, C
      00 02: reserved
      00 03: osc_pitch | 40-88 = -24..+24 | alias coarse_tune | keep
      00 04: osc_detune | 14-114 = -50..+50 | alias fine_tune | playable 54-74
      00 05: osc_pulse_width_mod_depth | 0-127 | alias pwm_depth
      00 06: osc_pulse_width | 0-127 | alias pulse_width
      00 07: osc_pitch_env_attack_time | 0-127 | alias pitch_env_attack_time | playable 0-40
      00 08: osc_pitch_env_decay_time | 0-127 | alias pitch_env_decay_time | playable 0-60     # printed without Time
      00 09: osc_pitch_env_depth | signed | alias pitch_env_depth | playable 58-70
      00 0A: filter_mode | 0-4 = BYPASS, LPF, HPF, BPF, PKG | alias filter_type | default LPF
      00 0B: filter_slope | 0-1 = -12, -24 [dB] | alias slope | default -24
      00 0C: filter_cutoff | 0-127 | alias cutoff | default 127 | playable 40-110
      00 0D: filter_cutoff_keyfollow | 54-74 = -100..+100 by 10 | alias cutoff_keyfollow | playable 60-74
        # The step is not printed; it follows from the range.
      00 0E: filter_env_velocity_sens | signed | playable 54-100
      00 0F: filter_resonance | 0-127 | alias resonance | playable 0-100
      00 10: filter_env_attack_time | 0-127 | playable 0-80
      00 11: filter_env_decay_time | 0-127 | default 64
      00 12: filter_env_sustain_level | 0-127 | default 64
      00 13: filter_env_release_time | 0-127 | default 20
      00 14: filter_env_depth | signed | playable 50-127
      00 15: amp_level | 0-127 | alias level | default 100 | keep
      00 16: amp_level_velocity_sens | signed | playable 64-110
      00 17: amp_env_attack_time | 0-127 | alias attack | playable 0-64
      00 18: amp_env_decay_time | 0-127 | alias decay | default 64 | playable 30-127
      00 19: amp_env_sustain_level | 0-127 | alias sustain | default 127 | playable 40-127
      00 1A: amp_env_release_time | 0-127 | alias release | default 20 | playable 0-90
      00 1B: amp_pan | pan | alias pan | playable 24-104
      00 1C: lfo_shape | lfo_shape
      00 1D: lfo_rate | 0-127 | default 64
      00 1E: lfo_tempo_sync_switch | switch
      00 1F: lfo_tempo_sync_note | sync_note | default 1/4 | identifier
      00 20: lfo_fade_time | 0-127
      00 21: lfo_key_trigger | switch
      00 22: lfo_pitch_depth | signed | playable 58-70
      00 23: lfo_{filter,amp,pan}_depth | signed | playable 34-94
      00 26: modulation_lfo_shape | lfo_shape
      00 27: modulation_lfo_rate | 0-127 | default 64
      00 28: modulation_lfo_tempo_sync_switch | switch
      00 29: modulation_lfo_tempo_sync_note | sync_note | default 1/4 | identifier
      00 2A: reserved | 2
      00 2C: modulation_lfo_{pitch,filter,amp,pan}_depth | signed | playable 44-84
      00 30: reserved | 14
    pictures:
      pitch_env: envelope 0, osc_pitch_env_attack_time 127, osc_pitch_env_decay_time 0, hold
      filter_env: envelope 0, filter_env_attack_time 127, filter_env_decay_time filter_env_sustain_level, hold,
        filter_env_release_time 0
      amp_env: envelope 0, amp_env_attack_time 127, amp_env_decay_time amp_env_sustain_level, hold,
        amp_env_release_time 0

  distortion:                # its parameters are printed as MFX Parameter
    size: 01 01
    rows:
      00 00: type | 0-3 = OFF, DIST, FUZZ, BIT CRASH | resets parameter*
      00 01: parameter{1..32} | effect_parameter | keep | note The type decides its meaning and its real range.

  flanger:
    size: 00 51
    rows:
      00 00: type | 0-3 = OFF, FLANGER, PHASER, PITCH SHIFTER | resets parameter*
      00 01: parameter{1..20} | effect_parameter | keep | note The type decides its meaning and its real range.

  delay:
    size: 00 51
    rows:
      00 00: type | 0-2 = OFF, DELAY, PANNING DELAY | resets parameter*
      00 01: parameter{1..20} | effect_parameter | keep | note The type decides its meaning and its real range.

  reverb:
    size: 00 51
    rows:
      00 00: type | 0-1 = OFF, REVERB | resets parameter*
      00 01: parameter{1..20} | effect_parameter | keep | note The type decides its meaning and its real range.

  arpeggio_common:
    size: 00 08
    rows:
      00 00: grid | 0-8 = 04_, 08_, 08L, 08H, 08t, 16_, 16L, 16H, 16t
        <= 1/4, 1/8, 1/8 light, 1/8 heavy, 1/12, 1/16, 1/16 light, 1/16 heavy, 1/24 | default 16_
      00 01: duration | 0-9 = 30..100 by 10, 120, FUL | default 80
      00 02: motif | 0-11 = UP/L, UP/L&H, UP/_, DOWN/L, DOWN/L&H, DOWN/_, UP&DOWN/L, UP&DOWN/L&H, UP&DOWN/_,
        RANDOM/L, RANDOM/_, PHRASE
      00 03: octave_range | octave
      00 04: accent_rate | 0-100 | default 100
      00 05: velocity | 0-127 = REAL, 1..127 | keep
      00 06: end_step | 1-32 in 2 | alias length | default 16 | keep

  arpeggio_note:
    size: 00 42
    rows:
      00 00: original_note | 0-128 in 2 <= C-1..G9, OFF | default 60 | keep | identifier
        | note No display is printed. 128 may mean unused.
      00 02: step{1..32}_data | 0-128 in 2 | alias step{1..32} | keep
        | identifier | note No display is printed. On the SH-32, 0 is a rest, 1-127 a velocity and 128 a tie.
    pictures:
      pattern: grid original_note, step*_data

selectors:
  - at: system
    numbers: patch_bank_select_msb, patch_bank_select_lsb, patch_program_number
    loads: patch
    channel: system.rx_tx_channel

# The manual describes a GS Data Set message but gives no GS addresses, so none is mapped.
controls:
  bank_select: Bn 00 mm Bn 20 ll | 0-16383 = 1..16384
  modulation: cc 1 | 0-127
  portamento_time: cc 5 | 0-127
  volume: cc 7 | 0-127
  panpot: cc 10 | pan
  expression: cc 11 | 0-127
  hold1: cc 64 | 0-127 = OFF, ?*126, ON <= 0..127
  program_change: Cn vv | 0-127 = 1..128
  pitch_bend: En ll mm | 0-16383 = -8192..+8191
  all_sounds_off: Bn 78 00
  reset_all_controllers: Bn 79 00
  all_notes_off: Bn 7B 00
  omni_off: Bn 7C 00 | note acts only as all_notes_off
  omni_on: Bn 7D 00 | note acts only as all_notes_off
  mono: Bn 7E 01 | note acts only as all_notes_off
  poly: Bn 7F 00 | note acts only as all_notes_off
  gm1_system_on: F0 7E 7F 09 01 F7
  gm2_system_on: F0 7E 7F 09 03 F7
  gm_system_off: F0 7E 7F 09 02 F7
  master_volume: F0 7F 7F 04 01 00 vv F7 | 0-127 | note sets system.master_level
  master_fine_tuning: F0 7F 7F 04 03 ll mm F7 | 0-16383 = -100.0..+99.9 x81.92 [cent] | note sets system.master_tune

to_confirm:
  patch.distortion.type: FUZZ

examples:
  - set: patch.tone1.osc_wave SUPER-SAW
    message: F0 41 10 00 00 41 12 10 00 01 00 06 69 F7
  - request: user.patch.A2.reverb
    message: F0 41 10 00 00 41 11 20 01 0A 00 00 00 00 51 04 F7
  - request: patch
    message: F0 41 10 00 00 41 11 10 00 00 00 00 00 1C 42 12 F7
