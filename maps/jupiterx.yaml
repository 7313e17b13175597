# Roland JUPITER-X and Xm, after their MIDI Implementation, version 1.06. The format is in docs/map-reference.md.
# The area at 7F 00 00 00 is called Editor, and has no table. It is not mapped, and neither is any command that stores.
format: 2
name: JUPITER-X
aliases: jupiterxm
checked: manual only
model_id: 00 00 00 65        # two lists of a message's bytes misprint the last as 52
family: 65 03
member: 00 00
revision: 01 01 00 05        # the Xm's starts with 00
power_off: The scene and the parts' tones are lost at power-off unless you store them with WRITE.
write_button: WRITE
beyond_midi: installed expansions, and the system settings that have no address
names: names/jupiterx.yaml
pages: pages/jupiterx.yaml

memory:
  system: 00 00 00 00 | system
  setup: 00 10 00 00 | setup
  scene: 01 00 00 00 | scene
  # A part holds one kind of tone, and the others are taken to be silent. The rhythm part's kit has no address.
  part{1..4}.zen_core: 02 00 00 00 | zen_core | every 01 00 00
  part{1..4}.analog_model: 02 10 00 00 | analog_model | every 01 00 00 | either part{1..4}.zen_core
  part1.rd_piano: 02 20 00 00 | rd_piano | either part1.zen_core
  part{1..4}.jupiter_x: 02 50 00 00 | jupiter_x | every 01 00 00 | either part{1..4}.zen_core
  # Slots from 257 on are said to need firmware 3.00.
  user.scene.{1..256}: 40 00 00 00 | scene | every 05 00 00 | select 85 0
  user.scene.{257..512}: 60 00 00 00 | scene | every 05 00 00 | select 85 2 | optional
  # A stored tone is laid out like no edit buffer, so `select` can check only its number.
  user.tone.{1..256}: 50 00 00 00 | user_tone | every 02 00 00 | select 71 3
  user.tone.{257..512}: 54 00 00 00 | user_tone | every 02 00 00 | select 71 5 | optional
  # The manual gives the presets' banks. Their kinds of tone follow from the banks' names.
  preset.pr_a.{1..239}: none | zen_core | buffer part1.zen_core | select 87 92
  preset.pr_b.{1..459}: none | zen_core | buffer part1.zen_core | select 87 64
  preset.pr_c.{1..128}: none | zen_core | buffer part1.zen_core | select 87 68
  preset.pr_d.{1..1109}: none | zen_core | buffer part1.zen_core | select 87 69
  preset.pr_x.{1..35}: none | zen_core | buffer part1.zen_core | select 71 67      # printed with only 15 programs
  preset.xv5080.{1..896}: none | zen_core | buffer part1.zen_core | select 87 78
  preset.common.{1..837}: none | zen_core | buffer part1.zen_core | select 87 85
  preset.jupiter8.{1..116}: none | analog_model | buffer part1.analog_model | select 97 64
  preset.juno106.{1..122}: none | analog_model | buffer part1.analog_model | select 97 66
  preset.jx8p.{1..117}: none | analog_model | buffer part1.analog_model | select 97 68
  preset.sh101.{1..102}: none | analog_model | buffer part1.analog_model | select 97 70
  preset.jupiter_x.{1..158}: none | jupiter_x | buffer part1.jupiter_x | select 97 81
  preset.rd_piano.{1..5}: none | rd_piano | buffer part1.rd_piano | select 71 69
  preset.vocoder.{1..2}: none | select 71 70
  preset.pr_a_drum.{1..17}: none | select 86 64
  preset.common_drum.{1..74}: none | select 86 65

layouts:
  system:
    common: 00 00 00 | system_common
    control: 00 01 00 | system_control
    "{chorus,delay}": 00 02 00 | chorus | every 01 00
    reverb: 00 04 00 | reverb
    master_eq: 00 05 00 | master_eq
    master_comp: 00 06 00 | master_comp
    model_bank{1..16}: 00 07 00 | model_bank | every 01 00
    button_colors{1..10}: 00 17 00 | button_colors | every 01 00
  scene:
    common: 00 00 00 | scene_common
    part{1..5}: 00 10 00 | part | every 01 00    # the panel calls part 5 R, for rhythm
    part{1..5}_mfx: 00 30 00 | mfx | every 02 00
    "{chorus,delay}": 00 50 00 | chorus | every 01 00
    reverb: 00 52 00 | reverb
    drive: 00 53 00 | drive
    arpeggio: 00 54 00 | arpeggio_common
    part{1..5}_pattern: 00 5A 00 | user_pattern | every 20 00
  part:
    common: 00 00 | scene_part
    eq: 10 00 | scene_eq
    zone: 30 00 | scene_zone
    arpeggio: 45 00 | arpeggio_part
  zen_core:
    common: 00 00 00 | tone_common
    mfx: 00 01 00 | mfx
    pmt: 00 10 00 | pmt
    partial{1..4}: 00 20 00 | partial | every 01 00
    partial{1..4}_lfo: 00 30 00 | partial_lfo | every 02 00
    synth: 00 3C 00 | synth_common
    structure: 00 3D 00 | synth_pmt
  partial:
    common: 00 00 | partial_common
    pitch_env: 04 00 | pitch_env
    filter_env: 08 00 | filter_env
    amp_env: 0C 00 | amp_env
    eq: 18 00 | partial_eq
    synth: 1E 00 | synth_partial
  analog_model:              # JUPITER-8, JX-8P, JUNO-106 and SH-101
    synth: 00 00 00 | analog_synth
    mfx: 00 02 00 | mfx
    common: 00 04 00 | model_common
  rd_piano:
    common: 00 00 00 | piano_common
    resonance: 00 01 00 | sympathetic_resonance
  jupiter_x:
    synth: 00 00 00 | jupiter_x_synth
    mfx: 00 03 00 | mfx
    common: 00 05 00 | model_common
  user_tone:
    data{1..16}: 00 00 00 | tone_data | every 02 00

values:
  switch: 0-1 = OFF, ON
  switch_or_tone: 0-2 = OFF, ON, TONE
  source: 0-1 = SCENE, SYS
  polarity: 0-1 = STANDARD, REVERSE
  button_mode: 0-1 = LATCH, MOMENTARY
  channel: 0-15 = 1..16
  key: 0-127 = C-1..G9 <= 0..127
  velocity: 0-127 = REAL, 1..127
  tempo: 2000-30000 in 4 = 20.00..300.00 [BPM]
  pan: 0-127 = L64..63R
  signed: 1-127 = -63..+63
  relative: 0-127 = -64..+63
  depth: 28-228 in 2 = -100..+100
  amount: 0-1023 in 4
  percent: 0-100 [%]
  keyfollow: 824-1224 in 4 = -200..+200
  octaves: 61-67 = -3..+3
  two_octaves: 40-88 = -24..+24 [semitone]
  coarse: 16-112 = -48..+48 [semitone]
  fine: 14-114 = -50..+50 [cent]
  parameter: 12768-52768 in 4 = -20000..+20000
  comp_attack: 0-100 = 0.1, 1..100 [ms]
  comp_release: 0-99 = 10..1000 by 10 [ms]
  comp_threshold: 4-64 = -60..0 [dB]
  comp_ratio: 0-7 = 1:1, 2:1, 3:1, 4:1, 8:1, 16:1, 32:1, INF:1
  comp_gain: 16-112 = -24.0..+24.0 by 0.5 [dB]
  eq_gain: 40-88 = -24..+24 [dB]
  eq_frequency: 0-29 = 20, 25, 31, 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600,
    2000, 2500, 3150, 4000, 5000, 6300, 8000, 10000, 12600, 16000 [Hz]
  eq_q: 0-5 = 0.5, 1.0, 2.0, 4.0, 8.0, 16.0
  split_frequency: 0-30 = 16, 20, 25, 31, 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000, 1250,
    1600, 2000, 2500, 3150, 4000, 5000, 6300, 8000, 10000, 12500, 16000 [Hz]
  # A controller goes by its number alone. Some of the manual's lists put a word before it, as in MOD:CC01.
  control_source: 0-96 = OFF, CC{01..31}, CC{33..95}, BEND, AFT
  mfx_source: 0-100 = OFF, CC{01..31}, CC{33..95}, BEND, AFT, SYS-CTRL{1..4}
  matrix_source: 0-108 = OFF, CC{01..31}, CC{33..95}, BEND, AFT, SYS-CTRL{1..4}, VELOCITY, KEYFOLLOW, TEMPO, LFO1, LFO2,
    PIT-ENV, TVF-ENV, TVA-ENV
  scene_button: 0-116 = OFF, CC{01..31}, OFF:CC32, CC{33..95}, AFT, MONO/POLY, SCENE DOWN, SCENE UP, TONE DOWN, TONE UP,
    PANEL DEC, PANEL INC, CHO SW, REV SW, DLY SW, ARP SW, ARP HOLD, DETECT KEYS, DETECT BEAT, UNISON SW, BEND MODE,
    AUTO TUNING, TAP TEMPO, START/STOP, DRV SW
  system_button: 0-117 = OFF, CC{01..31}, OFF:CC32, CC{33..95}, AFT, MONO/POLY, SCENE DOWN, SCENE UP, TONE DOWN,
    TONE UP, PANEL DEC, PANEL INC, CHO SW, REV SW, DLY SW, ARP SW, ARP HOLD, DETECT KEYS, DETECT BEAT, UNISON SW,
    BEND MODE, AUTO TUNING, TAP TEMPO, START/STOP, DRV SW, VOC/MIC
  slider: 0-111 = OFF, CC{01..31}, OFF:CC32, CC{33..95}, AFT, BEND DOWN, BEND UP, CHO LEVEL, REV LEVEL, DLY LEVEL,
    ARP SHUFFLE, ARP DURATION, PART FADE1, PART FADE2, LEVEL P-{1..4}, LEVEL P-R, AGE
  wheel: 0-97 = OFF, CC{01..31}, OFF:CC32, CC{33..95}, AFT, BEND
  part_button: 0-6 = NO ASSIGN, PART SELECT, PART SEL + KBD SW, KEYBOARD SW, PART SW, ARP PART SW, EFFECT SW
  sent: 0-128 in 2 = OFF, 0..127
  grid_offset: -63-64 in 2 = -63..+64
  step: 0-129 in 2 = 0..127, OFF, TIE
  lfo_waveform: 0-10 = SIN, TRI, SAW-UP, SAW-DW, SQR, RND, TRP, S&H, CHS, VSIN, STEP
  lfo_step: 56-200 in 2 = -72..+72
  rate_note: 0-22 = 1/64T, 1/64, 1/32T, 1/32, 1/16T, 1/32., 1/16, 1/8T, 1/16., 1/8, 1/4T, 1/8., 1/4, 1/2T, 1/4., 1/2,
    1T, 1/2., 1, 2T, 1., 2, 4
  delay_note: 0-21 = 1/64T, 1/64, 1/32T, 1/32, 1/16T, 1/32., 1/16, 1/8T, 1/16., 1/8, 1/4T, 1/8., 1/4, 1/2T, 1/4., 1/2,
    1T, 1/2., 1, 2T, 1., 2
  destination: 0-48 = OFF, PCH, CUT, RES, LEV, PAN, CHO, REV, {PIT,TVF,TVA,PAN}-LFO{1..2}, LFO{1..2}-RATE,
    {PIT,TVF,TVA}-{ATK,DCY,REL}, PMT, FXM, MFX-CTRL{1..4}, PW, PWM, FAT, XMOD, LFO{1..2}_STEP, SSAW-DETN, PIT_DEPTH,
    TVF-DEPTH, TVA-DEPTH, XMOD2, ATT, {RING,XMOD}-OSC{1..2}-LEV
  slope: 0-2 = -12, -18, -24 [dB/oct]
  feet: 0-4 = 32' (32), 16' (16), 8' (8), 4' (4), 2' (2)
  # These two lists print some labels several times. The later ones have a letter here, as in SAW-b.
  model_wave: 0-27 in 4 = PW, SAW, SUB1OCT1, SUB2OCT1, SUB2OCT2, NOISE, PW-b, SAW-b, SUB1OCT1-b, NOISE-b, SIN, TRI,
    SAW-c, PW-c, SQR, NOISE-c, SAW-d, PULSE, SQR-b, NOISE-d, TRI-b, SAW+TRI, SAW-e, SQR-c, SQR2, SQR3, WHITE NOISE,
    PINK NOISE
  model_sub_wave: 0-27 in 4 = PW, SAW, SQR 1OCT, SQR 2OCT, SH SubOSC, NOISE, PW-b, SAW-b, SQR 1OCT-b, NOISE-b, SIN, TRI,
    SAW-c, PW-c, SQR, NOISE-c, SAW-d, PULSE, SQR-b, NOISE-d, TRI-b, SAW+TRI, SAW-e, SQR-c, SQR2, SQR3, WHITE NOISE,
    PINK NOISE
  envelope_choice: 0-1 = 1, 2
  envelope_depth: 1-2047 in 4 = -1023..+1023
  oscillator_choice: 0-2 = OSC1, BOTH, OSC2
  mod_mode: 0-3 = OFF, SYNC, RING, X-MOD
  key_mode: 0-3 = POLY, SOLO, UNISON, SL-UNISON
  pedal: 0-127 = OFF, ?*126, ON <= 0..127
  mfx_type: 0-93 = Thru, Equalizer, Spectrum, Isolator, Low Boost, SuperFilter, Step Filter, Enhancer, Auto Wah,
    Humanizer, Speaker Sim, Phaser, SmallPhaser, Script 90, Step Phaser, M StagePhsr, Inf Phaser, Ring Mod, Tremolo,
    Auto Pan, Slicer, Rotary, VK Rotary, Chorus, Flanger, StepFlanger, Hexa-Chorus, Trem Chorus, Space-D, Overdrive,
    Distortion, T-Scream, Gt Amp Sim, Compressor, Limiter, Sustainer, Gate, Delay, Mod Delay, 3Tap PanDly, 4Tap PanDly,
    MultiTapDly, Reverse Dly, TimeCtrlDly, Tape Echo, LOFI Comp, Bit Crusher, PitchShiftr, 2V PShifter, OD->Chorus,
    OD->Flanger, OD->Delay, DS->Chorus, DS->Flanger, DS->Delay, OD/DS>T.Wah, OD/DS>A.Wah, Gt->Chorus, Gt->Flanger,
    Gt->Phaser, Gt->Delay, EP->Tremolo, EP->Chorus, EP->Flanger, EP->Phaser, EP->Delay, Enhncr->Cho, Enhncr->Fl,
    Enhncr->Dly, Chorus->Dly, Flanger>Dly, Chorus->Fl, CE-1, SBF-325, SDD-320, 2Tap PanDly, Transient, Mid-Side EQ,
    M/S Comp, Fattener, M/S Delay, EP Amp Sim, DJFX Looper, BPM Looper, Saturator, W Saturator, Fuzz, JUNO Chorus,
    MM Filter, HMS Distort, Script 100, Phonograph, Exciter, JD-Multi

blocks:
  setup:
    size: 00 03
    rows:
      00 00: scene_bank_select_msb | 0-127 | default 85 | vital | identifier
      00 01: scene_bank_select_lsb | 0-127 | vital | identifier
      00 02: scene_program_number | 0-127 | vital | identifier

  system_common:
    size: 00 30
    rows:
      00 00: master_tune | 24-2024 in 4 = -100.0..+100.0 [cent] | keep      # printed without its point and its unit
      00 04: master_key_shift | two_octaves | keep
      00 05: scale_tune_switch | switch | keep
      00 06: scene_control_channel | 0-16 = 1..16, OFF | default 16 | fixed
      00 07: reserved
      00 08: remote_keyboard | switch | keep
      00 09: control_source_select | 0-1 = SYS, SCENE | keep
      00 0A: control{1..4}_source | control_source | keep | identifier
      00 0E: tempo | tempo | default 120.00 | keep
      00 12: tempo_source | source | keep
      00 13: receive_{program_change,bank_select} | switch | default ON | keep
      00 15: "{chorus,reverb,delay}_source | source | keep"
      00 18: mic_noise_suppressor_switch | switch | keep
      00 19: mic_noise_suppressor_threshold | -32-64 in 2 = -96..0 [dB] | default -48 | keep
      00 1B: mic_noise_suppressor_release | 0-127 | keep
      00 1C: mic_comp_switch | switch | keep
      00 1D: mic_comp_attack_time | comp_attack
      00 1E: mic_comp_release_time | comp_release
      00 1F: mic_comp_threshold | comp_threshold
      00 20: mic_comp_ratio | comp_ratio
      00 21: mic_comp_knee | 0-30 [dB]
      00 22: mic_comp_output_gain | comp_gain | fixed
      00 23: mic_thru_switch | switch | keep
      00 24: mic_{reverb,chorus,delay}_send_level | 0-127
      00 27: usb_audio_{input,output}_level | 0-127 | default 127 | fixed
      00 29: local_switch | switch | default ON | vital
      00 2A: aging_warm_up | 0-2 = OFF, ON, FAST | keep
      00 2B: arpeggio_set_{rhythm_tempo,rhythm_sound,type_sound} | switch | keep
      00 2E: aging_initial_temperature | 0-61 = REAL, 0..60 | default REAL | keep
      00 2F: button_color_set | 0-9 = 1..10 | keep | identifier | note The Xm does not use it.

  system_control:
    size: 00 20
    rows:
      00 00: transmit_{program_change,bank_select} | switch | default ON | keep
      00 02: keyboard_velocity | velocity | keep
      00 03: keyboard_velocity_curve | 0-2 = LIGHT, MEDIUM, HEAVY | default MEDIUM | keep
      00 04: keyboard_velocity_curve_offset | 54-73 = -10..+9 | keep
      00 05: button{1..3}_function | system_button | keep | identifier
      00 08: button{1..3}_mode | button_mode | keep
      00 0B: "{button,hold_pedal}_source | source | keep"
      00 0D: hold_pedal_function | system_button | default CC64 | keep | identifier
      00 0E: hold_pedal_polarity | polarity | keep
      00 0F: control_pedal_source | source | keep
      00 10: control_pedal_function | slider | default CC11 | keep | identifier
      00 11: slider{1..2}_source | source | keep
      00 13: slider{1..2}_function | slider | keep | identifier
      00 15: wheel{1..2}_source | source | every 02 | keep | note The Xm does not use it.
      00 16: wheel1_function | wheel | default BEND | keep | identifier | note The Xm does not use it.
      00 18: wheel2_function | slider | default CC01 | keep | identifier | note The Xm does not use it.
      00 19: part_buttons{1_5,6_10} | part_button | every 02 | keep
      00 1A: part_buttons{1_5,6_10}_with_shift | part_button | every 02 | keep
      00 1D: part_buttons11_15 | part_button | keep | note The Xm does not use it.
      00 1E: part_buttons11_15_with_shift | part_button | keep | note The Xm does not use it.
      00 1F: aftertouch_sens | 0-100 | default 50 | keep | note The Xm does not use it.

  master_eq:
    size: 00 0F
    rows:
      00 00: input_gain | eq_gain | fixed
      00 01: "{low,mid1,mid2,mid3,high}_gain | eq_gain | playable 58-70"
      00 06: low_frequency | eq_frequency | default 200
      00 07: mid{1..3}_frequency | eq_frequency | default 1000
      00 0A: high_frequency | eq_frequency | default 4000
      00 0B: mid{1..3}_q | eq_q
      00 0E: switch | switch | keep

  master_comp:
    size: 00 15
    rows:
      00 00: switch | switch | keep
      00 01: "{low,mid,high}_attack_time | comp_attack | every 06"
      00 02: "{low,mid,high}_release_time | comp_release | every 06"
      00 03: "{low,mid,high}_threshold | comp_threshold | every 06"
      00 04: "{low,mid,high}_ratio | comp_ratio | every 06"
      00 05: "{low,mid,high}_knee | 0-30 [dB] | every 06"
      00 06: "{low,mid,high}_output_gain | comp_gain | every 06 | fixed"
      00 13: low_split_frequency | split_frequency | default 200
      00 14: high_split_frequency | split_frequency | default 4000

  model_bank:                # what one of the MODEL BANK buttons offers
    size: 00 31
    rows:
      00 00: attribute | 0-3 = MODEL, CATEGORY, USER, EXZ | keep
      00 01: model{1..8} | 0-17 = OFF, NO ASSIGN, COMMON, PR-A, PR-B, PR-C, PR-D, XV-5080, JUPITER-8, JX-8P, JUNO-106,
        SH-101, VOCODER, RD-PIANO, PR-X, JD-800, VOCAL DESIGNER, JUPITER-X | keep | identifier
      00 09: category{1..8} | 0-51 | keep | identifier
      00 11: exz{1..8} | 0-65535 in 4 | keep | identifier

  button_colors:
    size: 00 2D
    rows:
      00 00: color{1..45} | 0-15 = OFF, ORANGE, YELLOW, YELLOW BLINK, WHITE, WHITE BLINK, GREEN, GREEN BLINK, BLUE,
        BLUE BLINK, RED, RED BLINK, VIOLET, VIOLET BLINK, INTENSE WHITE, INTENSE RED | keep | identifier
        | note The Xm does not use it.

  mfx:
    size: 01 10
    rows:
      00 00: type | mfx_type | resets parameter* | keep | identifier
      00 01: switch | switch | default ON | keep      # printed without labels
      00 02: "{chorus,reverb}_send_level | 0-127"
      00 04: control{1..4}_source | mfx_source | every 02 | identifier
      00 05: control{1..4}_sens | signed | every 02
      00 0C: control{1..4}_assign | 0-11 | keep | identifier
      00 10: parameter{1..32} | parameter | keep

  chorus:                    # the delay has the same table
    size: 00 54
    rows:
      00 00: switch | switch | keep
      00 01: type | 0-10 | resets parameter* | keep | identifier | note The manual names no type.
      00 02: level | 0-127 | default 100
      00 03: reverb_send_level | 0-127
      00 04: parameter{1..20} | parameter | keep

  reverb:
    size: 00 53
    rows:
      00 00: switch | switch | keep
      00 01: type | 0-8 | resets parameter* | keep | identifier | note The manual names no type.
      00 02: level | 0-127 | default 100
      00 03: parameter{1..20} | parameter | keep

  drive:
    size: 00 05
    rows:
      00 00: drive | 0-127
      00 01: "{chorus,reverb,delay}_send_level | 0-127"
      00 04: switch | switch | keep

  scene_common:
    size: 00 2E
    rows:
      00 00: name | text 16 | default INIT SCENE
      00 10: level | 0-127 | default 100 | fixed
      00 11: reserved
      00 12: tempo | tempo | default 120.00 | keep
      00 16: button{1..3}_function | scene_button | keep | identifier
      00 19: button{1..3}_mode | button_mode | keep
      00 1C: hold_pedal_function | scene_button | default CC64 | keep | identifier
      00 1D: hold_pedal_polarity | polarity | keep
      00 1E: control_pedal_function | slider | default CC11 | keep | identifier
      00 1F: slider{1..2}_function | slider | keep | identifier
      00 21: wheel1_function | wheel | default BEND | keep | identifier | note The Xm does not use it.
      00 22: wheel2_function | slider | default CC01 | keep | identifier | note The Xm does not use it.
      00 23: control{1..4}_source | control_source | keep | identifier
      00 27: voice_reserve{1..5} | 0-10 | keep
      00 2C: current_part | 0-4 = 1..5 | keep | identifier
      00 2D: part_crossfade_position | 0-127 | default 64 | vital

  scene_part:
    size: 00 50
    rows:
      00 00: switch | switch | default ON | vital
      00 01: mute_switch | 0-1 = OFF, MUTE (ON) | vital
      00 02: tone_bank_select_msb | 0-127 | default 87 | program | vital | identifier
      00 03: tone_bank_select_lsb | 0-127 | default 92 | program | vital | identifier
      00 04: tone_program_number | 0-127 | program | vital | identifier
      00 05: level | 0-127 | default 100 | keep
      00 06: pan | pan | playable 24-104
      00 07: coarse_tune | coarse | keep
      00 08: fine_tune | fine | playable 54-74
      00 09: mono_poly | 0-2 = MONO, POLY, TONE | default TONE | keep
      00 0A: legato_switch | switch_or_tone | default TONE | keep
      00 0B: bend_range | 0-25 = 0..24, TONE | default TONE | keep
      00 0C: portamento_switch | switch_or_tone | default TONE | keep
      00 0D: portamento_time | 0-128 in 2 = 0..127, TONE | default TONE | keep
      00 0F: "{cutoff,resonance,attack_time,decay_time,release_time}_offset | relative | playable 54-74"
      00 14: vibrato_{rate,depth,delay} | relative | playable 54-74
      00 17: unison_switch | switch_or_tone | default TONE | keep
      00 18: bend_mode | 0-2 = NORMAL, C+L, TONE | default TONE | keep
      00 19: follow_tone_mfx | switch | default ON | keep
      00 1A: output_assign | 0-1 = THRU, DRIVE | keep
      00 1B: "{chorus,reverb,delay}_send_level | 0-127"
      00 1E: octave_shift | octaves | keep
      00 1F: velocity_sens_offset | signed | playable 54-74
      00 20: voice_assign_mode | 0-2 = SINGLE, LIMIT, FULL | default FULL | keep
      00 21: scale_tune_type | 0-8 = CUSTOM, EQUAL, JUST-MAJ, JUST-MIN, PYTHAGORE, KIRNBERGE, MEANTONE, WERCKMEIS,
        ARABIC | default EQUAL | keep
      00 22: scale_tune_key | 0-11 = C, C#, D, D#, E, F, F#, G, G#, A, A#, B | keep
      00 23: scale_tune_for_{c,c_sharp,d,d_sharp,e,f,f_sharp,g,g_sharp,a,a_sharp,b} | relative | keep
      00 2F: receive_{program_change,bank_select,pitch_bend,poly_key_pressure,channel_pressure} | switch | default ON
        | keep
      00 34: receive_{modulation,volume,pan,expression,hold1} | switch | default ON | keep
      00 39: keyboard_velocity_mode | 0-1 = REAL, FIXED | keep
      00 3A: keyboard_fixed_velocity | 1-127 | default 100 | keep
      00 3B: velocity_curve_type | 0-4 = OFF, 1..4 | keep
      00 3C: amp_{attack_time,decay_time,sustain_level,release_time}_offset | relative | playable 54-74
      00 40: filter_{keyfollow,env_depth}_offset | relative | playable 54-74
      00 42: filter_{attack_time,decay_time,sustain_level,release_time}_offset | relative | playable 54-74
      00 46: pitch_{env_depth,attack_time,decay_time,sustain_level,release_time}_offset | relative | keep
      00 4B: "{filter,amp,pitch}_lfo_depth | relative | playable 58-70"
      00 4E: receive_channel | channel | fixed
      00 4F: panel_edit_switch | switch | default ON | keep

  scene_eq:
    size: 00 09
    rows:
      00 00: input_gain | eq_gain | fixed
      00 01: "{low,mid,high}_gain | eq_gain | playable 58-70"
      00 04: low_frequency | eq_frequency | default 200
      00 05: mid_frequency | eq_frequency | default 1000
      00 06: high_frequency | eq_frequency | default 4000
      00 07: mid_q | eq_q
      00 08: switch | switch | keep

  scene_zone:
    size: 00 1C
    rows:
      00 00: keyboard_switch | switch | vital
      00 01: keyboard_range_lower | key | default C-1 | lower_end | vital
      00 02: keyboard_range_upper | key | default G9 | vital
      00 03: keyboard_fade_width_{lower,upper} | 0-127 | keep
      00 05: velocity_range_lower | 1-127 | lower_end | vital
      00 06: velocity_range_upper | 1-127 | default 127 | vital
      00 07: velocity_fade_width_{lower,upper} | 0-127 | keep
      00 09: receive_button{1..3} | switch | default ON | keep
      00 0C: receive_{hold_pedal,control_pedal,slider1,slider2} | switch | default ON | keep
      00 10: receive_wheel{1..2} | switch | default ON | keep | note The Xm does not use it.
      00 12: transmit_mode | 0-2 = ON, OFF, MKB | keep
      00 13: master_keyboard_channel | channel | fixed
      00 14: master_keyboard_bank_select_{msb,lsb} | sent | default OFF | keep | identifier
      00 18: master_keyboard_program_change | 0-128 in 2 = OFF, 1..128 | keep | identifier
      00 1A: master_keyboard_volume | sent | default OFF | fixed

  arpeggio_common:
    size: 00 12
    rows:
      00 00: "{switch,hold_switch,keys_detect,beat_detect} | switch | keep"
      00 04: beat_detect_sens | 1-10 | default 5 | keep
      00 05: shuffle_rate | percent | default 50 | playable 50-75
      00 06: duration | 14-114 = -50..+50 | playable 44-84
      00 07: reserved
      00 08: original_{type,rhythm}_number | 0-65 in 4 | keep | identifier
        | note The manual prints a display of 0-255 for this range.
      00 10: keyboard_input_range_lower | key | default C-1 | lower_end | vital
      00 11: keyboard_input_range_upper | key | default G9 | vital

  arpeggio_part:
    size: 00 3D
    rows:
      00 00: switch | switch | keep
      00 01: reserved | 4
      00 05: duration | percent | default 80 | playable 30-100
      00 06: shuffle_rate | percent | default 50 | playable 50-75
      00 07: octave_range | octaves
      00 08: transpose | 28-100 = -36..+36 [semitone] | keep
      00 09: hold_switch | switch | keep
      00 0A: motif | 0-7 = UP, DOWN, UP&DOWN, RANDOM, NOTE ORDER, RHYTHM, PHRASE, AUTO
      00 0B: shuffle_resolution | 0-1 = 16TH, 8TH
      00 0C: grid_note | 0-5 = 4th, 8th, 8th_3, 16th, 16th_3, 32thN | default 16th | keep
      00 0D: end_of_grid | 1-63 = 2..64 | default 16 | keep
      00 0E: velocity | velocity | keep
      00 0F: grid_offset | grid_offset | keep
      00 11: grid_sync | switch | keep
      00 12: velocity_offset | -127-127 in 2 = -127..+127 | vital
      00 14: ducking_rate | 0-100 | keep
      00 15: ducking_note | 0-128 in 2 = Any, 0..127 | default Any | keep | identifier
      00 17: ducking_part | 0-5 = OFF, PART {1..4}, PART R | keep
      00 18: key_range_low | key | default C-1 | keep
      00 19: key_range_octave | 0-12 = OFF, 1..12 | keep
      00 1A: receive_switch | switch | default ON | keep
      00 1B: note_off_mode | 0-1 = NORMAL, IMMEDIATE | keep
      00 1C: pattern_change_timing | 0-3 = IMMEDIATE, BEAT, MEAS, END | keep
      00 1D: reset_octave_shift | switch | keep
      00 1E: poly_remain_notes | 0-127 = OFF, 1..127 | keep
      00 1F: step_sequencer_mode | 0-2 = OFF, ON, KEYSHIFT | keep
      00 20: initial_pattern_number | 0-65535 in 4 = 1..65536 | keep | identifier
      00 24: mode | 0-2 = I-ARP, ARP, STEP | keep
      00 25: "{key_switch_sync,step_key_shift} | switch | keep"
      00 27: i_arp_style_part | 0-4 = PART {1..4}, PART R | keep
      00 28: i_arp_style | 0-65 in 4 | keep | identifier
      00 2C: "{style,variation} | 0-255 in 2 = 1..256 | keep | identifier"
      00 30: step_switch | switch | keep
      00 31: probability_style | 0-255 in 2 | keep | identifier
      00 33: probability_amount | percent | keep
      00 34: probability_amount_direction | polarity | keep
      00 35: probability_amount_auto | switch | keep
      00 36: probability_velocity_amount | percent | keep
      00 37: reserved | 4
      00 3B: probability_grid_offset | grid_offset | keep

  user_pattern:              # 16 lines, each with 64 steps of one note or controller
    size: 10 40
    rows:
      00 00: line{1..16}_type | 0-2 = NONE, NOTE, CC | every 01 04 | keep
      00 01: line{1..16}_number | 0-127 | every 01 04 | keep | identifier
      00 02: line1_step{1..64} | step | default OFF | keep | identifier
      01 02: reserved | 2
      01 06: line2_step{1..64} | step | default OFF | keep | identifier
      02 06: reserved | 2
      02 0A: line3_step{1..64} | step | default OFF | keep | identifier
      03 0A: reserved | 2
      03 0E: line4_step{1..64} | step | default OFF | keep | identifier
      04 0E: reserved | 2
      04 12: line5_step{1..64} | step | default OFF | keep | identifier
      05 12: reserved | 2
      05 16: line6_step{1..64} | step | default OFF | keep | identifier
      06 16: reserved | 2
      06 1A: line7_step{1..64} | step | default OFF | keep | identifier
      07 1A: reserved | 2
      07 1E: line8_step{1..64} | step | default OFF | keep | identifier
      08 1E: reserved | 2
      08 22: line9_step{1..64} | step | default OFF | keep | identifier
      09 22: reserved | 2
      09 26: line10_step{1..64} | step | default OFF | keep | identifier
      0A 26: reserved | 2
      0A 2A: line11_step{1..64} | step | default OFF | keep | identifier
      0B 2A: reserved | 2
      0B 2E: line12_step{1..64} | step | default OFF | keep | identifier
      0C 2E: reserved | 2
      0C 32: line13_step{1..64} | step | default OFF | keep | identifier
      0D 32: reserved | 2
      0D 36: line14_step{1..64} | step | default OFF | keep | identifier
      0E 36: reserved | 2
      0E 3A: line15_step{1..64} | step | default OFF | keep | identifier
      0F 3A: reserved | 2
      0F 3E: line16_step{1..64} | step | default OFF | keep | identifier
      10 3E: reserved | 2

  tone_data:                 # a stored tone is 2,048 bytes in nibbles, whose meaning the manual does not give
    size: 02 00

  tone_common:
    size: 00 36
    rows:
      00 00: name | text 16 | default INIT TONE
      00 10: category | 0-50 | keep | identifier | note The manual names no category.
      00 11: reserved | 4
      00 15: level | 0-127 | default 100 | fixed
      00 16: pan | pan | playable 44-84
      00 17: priority | 0-1 = LAST, LOUDEST | keep
      00 18: coarse_tune | coarse | keep
      00 19: fine_tune | fine | keep
      00 1A: octave_shift | octaves | keep
      00 1B: stretch_tune_depth | 0-3 = OFF, 1..3 | keep
      00 1C: analog_feel | 0-127 | playable 0-30
      00 1D: mono_poly | 0-1 = MONO, POLY | default POLY | keep
      00 1E: legato_switch | switch | keep
      00 1F: legato_retrigger_interval | 0-13 = 0..12, OFF | default OFF | keep
      00 20: portamento_switch | switch | keep
      00 21: portamento_mode | 0-1 = NORMAL, LEGATO
      00 22: portamento_type | 0-1 = RATE, TIME
      00 23: portamento_start | 0-1 = PITCH, NOTE
      00 24: portamento_time | amount | default 160 | playable 0-480
      00 28: bend_range_{up,down} | 0-48 [semitone] | default 2 | keep
      00 2A: bend_mode | 0-1 = NORMAL, CATCH+LAST | keep
      00 2B: soft_level_sens | 0-100 | keep
      00 2C: reserved | 8
      00 34: portamento_curve_type | 1-3 = 0..2 | identifier | note The manual may have swapped its range and display.
      00 35: partial_lfo_phase_lock | switch

  pmt:                       # the Partial Mix Table
    size: 00 26
    rows:
      00 00: velocity_control | 0-3 = OFF, ON, RANDOM, CYCLE | default ON | keep
      00 01: level_curve | 0-1 = EXP, LINEAR | keep
      00 02: partial1_switch | switch | default ON | vital
      00 03: partial{1..4}_keyboard_range_lower | key | every 09 | default C-1 | lower_end | vital
      00 04: partial{1..4}_keyboard_range_upper | key | every 09 | default G9 | vital
      00 05: partial{1..4}_keyboard_fade_width_lower | 0-127 | every 09 | keep
      00 06: partial{1..4}_keyboard_fade_width_upper | 0-127 | every 09 | keep
      00 07: partial{1..4}_velocity_range_lower | 1-127 | every 09 | lower_end | vital
      00 08: partial{1..4}_velocity_range_upper | 1-127 | every 09 | default 127 | vital
      00 09: partial{1..4}_velocity_fade_width_lower | 0-127 | every 09 | keep
      00 0A: partial{1..4}_velocity_fade_width_upper | 0-127 | every 09 | keep
      00 0B: partial{2..4}_switch | switch | every 09 | vital

  partial_common:
    size: 01 00
    rows:
      00 00: level | 0-127 | default 127 | keep
      00 01: coarse_tune | coarse | keep
      00 02: fine_tune | fine | playable 54-74
      00 03: random_pitch_depth | 0-1200 in 4 [cent] | playable 0-10
      00 07: pan | pan | playable 24-104
      00 08: pan_keyfollow | depth | playable 98-158
      00 0A: random_pan_depth | 0-63 | playable 0-30
      00 0B: alternate_pan_depth | pan | playable 44-84
      00 0C: env_mode | 0-1 = NO-SUS, SUSTAIN | default SUSTAIN | keep
      00 0D: delay_mode | 0-3 = NORMAL, HOLD, KEYOFF-NORMAL, KEYOFF-DECAY | keep
      00 0E: delay_time_sync | switch | keep
      00 0F: delay_time_note | delay_note | keep | identifier
        | note The manual prints 1/8 second here. It is taken to stand where the other lists of note lengths have it.
      00 10: delay_time | amount | keep
      00 14: "{chorus,reverb}_send_level | 0-127"
      00 16: receive_{bender,expression,hold1} | switch | default ON | keep
      00 19: redamper_switch | switch | keep
      00 1A: output_assign | 0-1 = DRY, MFX | default MFX | keep
      00 1B: wave_group_type | 0-3 = INT, EXP, SAMP, MSAMP | vital | identifier
      00 1C: wave_group_id | 0-16383 in 4 | vital | identifier
      00 20: wave_number_{l,r} | 0-16383 in 4 | vital | identifier | note The manual does not say which waves exist.
      00 28: wave_gain | 0-5 = -18, -12, -6, 0, +6, +12 [dB] | playable 2-3
      00 29: fxm_switch | switch | keep
      00 2A: fxm_color | 1-4
      00 2B: fxm_depth | 0-16
      00 2C: pitch_keyfollow | keyfollow | default +100 | keep
      00 30: soft_eq_sens | 0-100 | keep
      00 31: tvf_filter_type | 0-6 = OFF, LPF, BPF, HPF, PKG, LPF2, LPF3 | alias filter_type | default LPF
      00 32: tvf_cutoff_frequency | amount | alias cutoff | default 1023 | playable 320-880
      00 36: tvf_cutoff_keyfollow | keyfollow | alias cutoff_keyfollow | playable 1004-1124
      00 3A: tvf_cutoff_velocity_curve | 0-7 | default 1 | identifier
      00 3B: tvf_cutoff_velocity_sens | depth | playable 118-188
      00 3D: tvf_resonance | amount | alias resonance | playable 0-800
      00 41: tvf_resonance_velocity_sens | depth | playable 108-148
      00 43: bias_level | depth | keep
      00 45: bias_position | key | default C4 | keep
      00 46: bias_direction | 0-3 = LOWER, UPPER, LOWER&UPPER, ALL | default ALL | keep
      00 47: tva_level_velocity_curve | 0-7 | default 1 | identifier
      00 48: tva_level_velocity_sens | depth | playable 128-198
      00 4A: "{pitch,tvf,tva}_env_time_keyfollow | depth | playable 108-148"
      00 50: vibrato_{pitch,cutoff,level}_sens | depth | keep
      00 56: matrix_control{1..4}_source | matrix_source | every 09 | keep | identifier
      00 57: matrix_control{1..4}_destination1 | destination | every 09 | keep | identifier
      00 58: matrix_control{1..4}_sens1 | signed | every 09 | keep
      00 59: matrix_control{1..4}_destination2 | destination | every 09 | keep | identifier
      00 5A: matrix_control{1..4}_sens2 | signed | every 09 | keep
      00 5B: matrix_control{1..4}_destination3 | destination | every 09 | keep | identifier
      00 5C: matrix_control{1..4}_sens3 | signed | every 09 | keep
      00 5D: matrix_control{1..4}_destination4 | destination | every 09 | keep | identifier
      00 5E: matrix_control{1..4}_sens4 | signed | every 09 | keep
      00 7A: damper_free_note | 0-127 = OFF, 1..127 | keep
      00 7B: stereo_width | 0-100 | default 100
      00 7C: stereo_detune | fine | playable 54-74
      00 7D: damper_free_decay_offset | depth | keep
      00 7F: wave_tempo_sync | switch | keep

  pitch_env:
    size: 00 2D
    rows:
      00 00: depth | depth | playable 122-134
      00 02: "{velocity,time1_velocity,time4_velocity}_sens | depth | playable 108-148"
      00 08: time{1..4} | amount | playable 0-480
      00 18: level{0..2} | 513-1535 in 4 = -511..+511
      00 24: level{3..4} | 513-1535 in 4 = -511..+511 | keep
      00 2C: velocity_curve | 0-7 | default 1 | identifier
    pictures:
      pitch_env: envelope level0, time1 level1, time2 level2, time3 level3, hold, time4 level4

  filter_env:
    size: 00 2C
    rows:
      00 00: depth | signed | playable 50-127
      00 01: velocity_curve | 0-7 | default 1 | identifier
      00 02: "{velocity,time1_velocity,time4_velocity}_sens | depth | playable 108-168"
      00 08: time1 | amount | alias attack | playable 0-640
      00 0C: time2 | amount | default 80
      00 10: time3 | amount | alias decay | default 80
      00 14: time4 | amount | alias release | default 80
      00 18: level0 | amount
      00 1C: level{1..2} | amount | default 1023
      00 24: level3 | amount | alias sustain | default 1023
      00 28: level4 | amount
    pictures:
      filter_env: envelope level0, time1 level1, time2 level2, time3 level3, hold, time4 level4

  amp_env:
    size: 00 20
    rows:
      00 00: time{1,4}_velocity_sens | depth | playable 108-148
      00 04: time1 | amount | alias attack | playable 0-512
      00 08: time2 | amount | default 80 | playable 80-1023
      00 0C: time3 | amount | alias decay | default 80 | playable 240-1023
      00 10: time4 | amount | alias release | default 80 | playable 0-720
      00 14: level{1..2} | amount | default 1023 | playable 640-1023
      00 1C: level3 | amount | alias sustain | default 1023 | playable 320-1023
    pictures:
      amp_env: envelope 0, time1 level1, time2 level2, time3 level3, hold, time4 0

  partial_lfo:               # the manual prints the same rows twice, without saying that they are LFO 1 and LFO 2
    size: 01 1E
    rows:
      00 00: lfo{1..2}_waveform | lfo_waveform | every 4F | default TRI
      00 01: lfo{1..2}_rate_sync | switch | every 4F
      00 02: lfo{1..2}_rate_note | rate_note | every 4F | default 1/4 | identifier
      00 03: lfo{1..2}_step_size | 0-15 = 1..16 | every 4F | default 16
      00 04: lfo{1..2}_rate | amount | every 4F | default 650
      00 08: lfo{1..2}_offset | depth | every 4F | keep
      00 0A: lfo{1..2}_rate_detune | 0-127 | every 4F
      00 0B: lfo{1..2}_delay_time | amount | every 4F | playable 0-480
      00 0F: lfo{1..2}_delay_time_keyfollow | depth | every 4F
      00 11: lfo{1..2}_fade_mode | 0-3 = ON-IN, ON-OUT, OFF-IN, OFF-OUT | every 4F
      00 12: lfo{1..2}_fade_time | amount | every 4F
      00 16: lfo{1..2}_key_trigger | switch | every 4F
      00 17: lfo{1..2}_pitch_depth | depth | every 4F | playable 120-136
      00 19: lfo{1..2}_tvf_depth | depth | every 4F | playable 83-173
      00 1B: lfo{1..2}_tva_depth | depth | every 4F | playable 83-173
      00 1D: lfo{1..2}_pan_depth | signed | every 4F | playable 34-94
      00 1E: lfo{1..2}_phase_position | 0-3 | every 4F
      00 1F: lfo1_step{1..16} | lfo_step
      00 3F: lfo1_curve{1..16} | 0-36 | identifier
      00 6E: lfo2_step{1..16} | lfo_step
      01 0E: lfo2_curve{1..16} | 0-36 | identifier

  partial_eq:                # in place of units, the manual prints EQGAIN, EQFREQ and EQQ
    size: 00 1B
    rows:
      00 00: "{low,mid,high}_gain | 784-1264 in 4 = -24.0..+24.0 [dB] | playable 964-1084"
      00 0C: low_frequency | 20-16000 in 4 [Hz] | default 200 | playable 50-500
      00 10: mid_frequency | 20-16000 in 4 [Hz] | default 1000 | playable 300-4000
      00 14: high_frequency | 20-16000 in 4 [Hz] | default 4000 | playable 2000-12000
      00 18: mid_q | 5-160 in 2 = 0.5..16.0 | playable 5-40
      00 1A: switch | switch | keep

  synth_common:
    size: 00 09
    rows:
      00 00: unison_switch | switch | keep
      00 01: unison_size | 2-8 | default 4 | keep
      00 02: unison_detune | 0-100 | default 20 | playable 0-50
      00 03: bend_range_fine_{up,down} | 0-100 | keep
      00 05: pitch_drift | 0-255 in 2 | playable 0-60
      00 07: pitch_drift_cycle_number | 0-8 = FREE, 1..8 | keep
      00 08: condition | 0-100 | playable 0-50

  synth_pmt:
    size: 00 17
    rows:
      00 00: type{1_2,3_4} | 0-4 = OFF, SYNC, RING, XMOD, XMOD2 | keep
      00 02: ring_level{1_2,3_4} | 0-127 | default 127 | keep
      00 04: ring_osc{1..4}_level | 0-127
      00 08: cross_mod_depth{1_2,3_4} | 0-10800 in 4 [cent] | playable 0-2400
      00 10: cross_mod_osc{1..4}_level | 0-127 | default 127 | keep
      00 14: partial_phase_lock | switch
      00 15: cross_mod2_depth{1_2,3_4} | 0-127

  synth_partial:
    size: 00 1E
    rows:
      00 00: osc_type | 0-4 = PCM, VA, PCM-Sync, SuperSAW, Noise | default VA | vital
      00 01: va_waveform | 0-8 = SAW, SQR, TRI, SIN, RAMP, JUNO, TRI2, TRI3, SIN2
      00 02: pcm_sync_wave_number | 0-16383 in 4 | vital | identifier
      00 06: pulse_width | 0-127 | default 64 | playable 16-112
      00 07: pwm_depth | signed
      00 08: super_saw_detune | 0-127
      00 09: click_type | 0-3 = SOFT, HARD, NATURAL, OFF
      00 0A: hpf_cutoff | amount | playable 0-320
      00 0E: filter_type | 0-1 = TVF, VCF
      00 0F: filter_slope | slope | default -24
      00 10: adsr_env_switch | switch | keep
      00 11: fat | 0-127 | default 64
      00 12: vcf_type | 0-3 = 1..4 | identifier
      00 13: osc_attenuator | 0-255 in 2 | default 255 | vital
      00 15: cutoff_keyfollow_base_point | key | default C4 | keep
      00 16: va_waveform_invert_switch | switch
      00 17: filter_env_fine_depth | signed
      00 18: "{pitch,filter,amp}_env_lfo_trigger_switch | switch | keep"
      00 1B: pitch_down_depth | 0-120 | keep
      00 1C: reserved
      00 1D: va_initial_phase | 0-72 = 0..360 by 5

  model_common:
    size: 00 17
    rows:
      00 00: name | text 16 | default INIT TONE
      00 10: category | 0-50 | keep | identifier | note The manual names no category.
      00 11: reserved | 6

  analog_synth:              # the manual does not say which of these rows each model uses
    size: 01 27
    rows:
      00 00: model | 0-4 in 2 = ?, JP8, JX8P, JUNO106, SH101 | default JP8 | program | vital | identifier
      00 02: lfo_waveform | lfo_waveform
      00 03: lfo_rate | amount | default 650
      00 07: lfo_delay_time | amount | playable 0-480
      00 0B: osc{1..2}_mod | depth | every 12 | playable 120-136
      00 0D: osc{1..2}_pitch_env_depth | depth | every 12 | playable 122-134
      00 0F: osc1_destination_select | oscillator_choice
      00 10: osc1_env_select | envelope_choice
      00 11: osc{1..2}_waveform | model_wave | every 10 | default SAW | keep | identifier
        | note A label with a letter, such as SAW-b, is one that the manual prints again.
      00 15: osc{1..2}_feet | feet | every 10 | default 8 | keep
      00 16: osc{1..2}_coarse_tune | coarse | every 10 | keep
      00 17: osc{1..2}_fine_tune | fine | every 10 | playable 54-74
      00 18: osc{1..2}_low_freq_pitch | 0-127 | every 10
      00 19: osc1_mode | 0-1 = NORMAL, LOW FREQ | vital
      00 1A: osc1_pwm_depth | signed
      00 1B: osc{1..2}_pulse_width | 0-127 | every 0F | playable 0-100
      00 1C: osc1_pulse_width_mode | 0-2 = LFO, MANUAL, ENV | default MANUAL
      00 29: osc{2..3}_mode | 0-1 = NORMAL, LO FREQ (LOW FREQ) | every 0E | vital
      00 2B: osc3_mod | depth | playable 120-136
      00 2D: osc3_pitch_env_depth | depth | playable 122-134
      00 2F: osc3_waveform | model_sub_wave | default SAW | keep | identifier
        | note A label with a letter, such as SAW-b, is one that the manual prints again.
      00 33: osc3_feet | feet | default 8 | keep
      00 34: osc3_coarse_tune | coarse | keep
      00 35: osc3_fine_tune | fine | playable 54-74
      00 36: osc3_low_freq_pitch | 0-127
      00 38: noise_type | 0-1 = WHITE, PINK
      00 39: mod_depth | 0-10800 in 4 | playable 0-2400
      00 3D: mod_mode | mod_mode | keep
      00 3E: osc1_level | 0-255 in 2 | default 255 | playable 128-255
      00 40: osc{2..3}_level | 0-255 in 2
      00 44: noise_level | 0-255 in 2 | playable 0-60
      00 46: mixer_env_depth | signed
      00 47: mixer_env_select | envelope_choice
      00 48: mixer_dynamics | 0-3
      00 49: filter_type | 0-3 | identifier
      00 4A: filter_hpf_step | 0-3
      00 4B: filter_hpf | amount | playable 0-320
      00 4F: filter_cutoff | amount | alias cutoff | default 1023 | playable 320-880
      00 53: filter_resonance | amount | alias resonance | playable 0-800
      00 57: filter_env_depth | envelope_depth | playable 824-2047
      00 5B: filter_env_select | envelope_choice
      00 5C: filter_slope | slope | default -24
      00 5D: filter_keyfollow | keyfollow | playable 1004-1124
      00 61: filter_mod | depth | playable 83-173
      00 63: amp_level | 0-127 | alias level | default 100 | fixed
      00 64: amp_mod | -100-100 in 2 = -100..+100 | keep
      00 66: amp_mod_step | 0-3
      00 67: amp_env_select | 0-3 = ENV F&A, ENV2, G-AMP, G-ENV2 | default ENV2 | keep
      00 68: env{1..2}_attack | amount | every 13 | playable 0-512
      00 6C: env{1..2}_decay | amount | every 13 | default 512 | playable 240-1023
      00 70: env{1..2}_sustain | amount | every 13 | default 1023 | playable 320-1023
      00 74: env{1..2}_release | amount | every 13 | default 80 | playable 0-720
      00 78: env{1..2}_keyfollow | depth | every 14 | playable 108-148
      00 7A: env1_keyfollow_step | 0-6
      01 0B: env2_mode | 0-2 = GATE+TRIG, GATE, LFO | keep
      01 0E: env2_keyfollow_step | 0-3
      01 0F: dynamics_{pitch,filter,amp} | 0-3 | keep
      01 12: pitch_drift | 0-255 in 2 | playable 0-60
      01 14: bender_pitch_depth_step | 0-3 = 2, 3, 4, 7 | keep
      01 15: "{bender_filter,modulation_lfo}_depth | signed | keep"
      01 17: bender_pitch_depth | 0-4800 in 4 | default 200 | keep
      01 1B: portamento_time | amount | playable 0-480
      01 1F: portamento_mode | 0-2 = OFF, ON, AUTO | keep
      01 20: key_mode | key_mode | keep
      01 21: parameter_expansion_switch | switch | keep
      01 22: condition | 0-100 | playable 0-50
      01 23: portamento_curve_type | 0-3 = ORIGINAL, LINEAR (LINER), EXP1, EXP2
      01 24: aftertouch_{lfo,cutoff,level}_sens | signed | keep
    pictures:
      env1_shape: envelope 0, env1_attack 1023, env1_decay env1_sustain, hold, env1_release 0
      env2_shape: envelope 0, env2_attack 1023, env2_decay env2_sustain, hold, env2_release 0

  jupiter_x_synth:
    size: 02 0D
    rows:
      00 00: osc{1..4}_waveform | 0-6 = SAW, SQR, TRI, SIN, JUNO, SuperSAW, NOISE | every 0F
      00 01: osc{1..4}_coarse_tune | two_octaves | every 0F | keep
      00 02: osc{1..4}_fine_tune | fine | every 0F | playable 54-74
      00 03: osc1_level | 0-255 in 2 | default 255 | playable 128-255
      00 05: osc{1..4}_pulse_width | 0-127 | every 0F | playable 0-100
      00 06: osc{1..4}_pulse_width_mode | 0-3 = MANUAL, LFO2, P-ENV, F-ENV | every 0F
      00 07: osc{1..4}_delay_time | amount | every 0F | keep
      00 0B: osc{1..4}_delay_time_sync | switch | every 0F | keep
      00 0C: osc{1..4}_delay_time_note | delay_note | every 0F | keep | identifier
      00 0D: osc{1..4}_pan | pan | every 0F | playable 24-104
      00 0E: osc{1..4}_alternate_pan_depth | pan | every 0F | playable 44-84
      00 12: osc{2..4}_level | 0-255 in 2 | every 0F
      00 3C: lfo{1..2}_waveform | 0-9 = SIN, TRI, SAW-UP, SAW-DW, SQR, RND, TRP, S&H, CHS, VSIN | every 14
      00 3D: lfo{1..2}_rate_note | rate_note | every 14 | default 1/4 | identifier
      00 3E: lfo{1..2}_rate | amount | every 14 | default 650
      00 42: lfo{1..2}_delay_time | amount | every 14 | playable 0-480
      00 46: lfo{1..2}_pitch_depth | depth | every 14 | playable 120-136
      00 48: lfo{1..2}_filter_depth | depth | every 14 | playable 83-173
      00 4A: lfo{1..2}_amp_depth | depth | every 14 | playable 83-173
      00 4C: lfo{1..2}_pitch_destination_select | 0-6 = ALL, OSC{1..4}, OSC12, OSC34 | every 14
      00 4D: lfo{1..2}_rate_sync | switch | every 14
      00 4E: lfo{1..2}_key_trigger | switch | every 14
      00 4F: lfo{1..2}_pan_depth | signed | every 14 | playable 34-94
      00 64: pitch_env{1..2}_attack | amount | every 17 | playable 0-320
      00 68: pitch_env{1..2}_decay | amount | every 17 | playable 0-480
      00 6C: pitch_env{1..2}_sustain | amount | every 17 | keep
      00 70: pitch_env{1..2}_release | amount | every 17
      00 74: pitch_env{1..2}_depth | depth | every 17 | playable 122-134
      00 76: pitch_env{1..2}_velocity_sens | depth | every 17 | playable 108-148
      00 78: pitch_env{1..2}_destination_select | oscillator_choice | every 17
      00 79: pitch_env{1..2}_keyfollow | depth | every 17 | playable 108-148
      01 12: filter_env{1..2}_attack | amount | every 18 | playable 0-640
      01 16: filter_env{1..2}_decay | amount | every 18 | default 512
      01 1A: filter_env{1..2}_sustain | amount | every 18 | default 512
      01 1E: filter_env{1..2}_release | amount | every 18 | default 80
      01 22: filter_env{1..2}_depth | envelope_depth | every 18 | playable 824-2047
      01 26: filter_env{1..2}_velocity_sens | depth | every 18 | playable 108-168
      01 28: filter_env{1..2}_keyfollow | depth | every 18 | playable 108-148
      01 42: filter_cutoff | amount | alias cutoff | default 1023 | playable 320-880
      01 46: filter_resonance | amount | alias resonance | playable 0-800
      01 4A: filter_hpf | amount | playable 0-320
      01 4E: filter_slope | slope | default -24
      01 4F: filter_type | 0-2 = R, M, S
      01 50: filter_keyfollow | 0-200 in 2 | playable 0-100
      01 52: filter_velocity_sens | depth | playable 118-188
      01 54: amp_env_attack | amount | alias attack | playable 0-512
      01 58: amp_env_decay | amount | alias decay | default 512 | playable 240-1023
      01 5C: amp_env_sustain | amount | alias sustain | default 1023 | playable 320-1023
      01 60: amp_env_release | amount | alias release | default 80 | playable 0-720
      01 64: amp_env_velocity_sens | depth | playable 128-198
      01 66: amp_env_keyfollow | depth | playable 108-148
      01 68: osc{1_2,3_4}_cross_mod_depth | 0-10800 in 4 | playable 0-2400
      01 70: osc{1_2,3_4}_mod_mode | mod_mode | keep
      01 72: "{pitch,filter}_env_link_switch | switch | keep"
      01 74: amp_level | 0-127 | alias level | default 100 | fixed
      01 75: osc{1_2,3_4}_velocity_sens | depth | playable 128-198
      01 79: portamento_mode | 0-2 = OFF, NORMAL, LEGATO | keep
      01 7A: portamento_time | amount | playable 0-480
      01 7E: portamento_curve_type | 0-1 = LIN, EXP
      01 7F: aftertouch_{lfo,cutoff,level,pitch}_sens | signed | keep
      02 03: bend_range_{up,down} | 0-24 [semitone] | default 2 | keep
      02 05: "{bender_filter,modulation_lfo}_depth | signed | keep"
      02 07: modulation_lfo_rate_sens | signed | keep
      02 08: key_mode | key_mode | keep
      02 09: pitch_drift | 0-255 in 2 | playable 0-60
      02 0B: unison_detune | 0-100 | default 20 | playable 0-50
      02 0C: condition | 0-100 | playable 0-50
    pictures:
      pitch_env1_shape: envelope 0, pitch_env1_attack 1023, pitch_env1_decay pitch_env1_sustain, hold,
        pitch_env1_release 0
      pitch_env2_shape: envelope 0, pitch_env2_attack 1023, pitch_env2_decay pitch_env2_sustain, hold,
        pitch_env2_release 0
      filter_env1_shape: envelope 0, filter_env1_attack 1023, filter_env1_decay filter_env1_sustain, hold,
        filter_env1_release 0
      filter_env2_shape: envelope 0, filter_env2_attack 1023, filter_env2_decay filter_env2_sustain, hold,
        filter_env2_release 0
      amp_env: envelope 0, amp_env_attack 1023, amp_env_decay amp_env_sustain, hold, amp_env_release 0

  piano_common:
    size: 00 10
    rows:
      00 00: name | text 16 | default INIT TONE

  sympathetic_resonance:
    size: 00 04
    rows:
      00 00: switch | switch | default ON
      00 01: reserved
      00 02: "{depth,cabinet} | 0-127 | default 64"

selectors:
  - at: setup
    numbers: scene_bank_select_msb, scene_bank_select_lsb, scene_program_number
    loads: scene
    channel: system.scene_control_channel
  - parts: 1..1
    at: scene.part1
    numbers: tone_bank_select_msb, tone_bank_select_lsb, tone_program_number
    loads: part1.zen_core, part1.analog_model, part1.rd_piano, part1.jupiter_x
    points_at: zen_core, analog_model, rd_piano, jupiter_x, user_tone
    channel: scene.part1.receive_channel
    switch: scene.part1.switch
  - parts: 2..4
    at: scene.part{n}
    numbers: tone_bank_select_msb, tone_bank_select_lsb, tone_program_number
    loads: part{n}.zen_core, part{n}.analog_model, part{n}.jupiter_x
    points_at: zen_core, analog_model, jupiter_x, user_tone
    channel: scene.part{n}.receive_channel
    switch: scene.part{n}.switch
  - parts: 5..5              # the rhythm part has no edit buffer, and takes only drum kits
    at: scene.part5
    numbers: tone_bank_select_msb, tone_bank_select_lsb, tone_program_number
    loads: ""
    points_at: preset.pr_a_drum, preset.common_drum
    channel: scene.part5.receive_channel
    switch: scene.part5.switch
  - at: user.scene.*.part1-part4
    numbers: tone_bank_select_msb, tone_bank_select_lsb, tone_program_number
    points_at: user_tone

controls:
  bank_select: Bn 00 mm Bn 20 ll | 0-16383 = 1..16384
  modulation: cc 1 | 0-127
  portamento_time: cc 5 | 0-127
  data_entry: Bn 06 mm Bn 26 ll | 0-16383 | note the value of the parameter that rpn chose
  volume: cc 7 | 0-127 | note part level
  panpot: cc 10 | pan | note part pan
  expression: cc 11 | 0-127
  hold1: cc 64 | pedal
  portamento: cc 65 | pedal
  sostenuto: cc 66 | pedal
  soft: cc 67 | 0-127
  legato_foot_switch: cc 68 | pedal
  resonance: cc 71 | relative
  release_time: cc 72 | relative
  attack_time: cc 73 | relative
  cutoff: cc 74 | relative
  decay_time: cc 75 | relative
  vibrato_rate: cc 76 | relative
  vibrato_depth: cc 77 | relative
  vibrato_delay: cc 78 | relative
  portamento_control: cc 84 | 0-127 | note the note to glide from
  reverb_send_level: cc 91 | 0-127
  chorus_send_level: cc 93 | 0-127
  rpn: Bn 65 mm Bn 64 ll | 0-16383 | note chooses a parameter for data_entry; 16383 chooses none
  pitch_bend_sensitivity: rpn 00 00 | 0-24 [semitone]
  fine_tuning: rpn 00 01 | 4096-12288 = -50.0..+50.0 x81.92 [cent]
  coarse_tuning: rpn 00 02 | coarse
  note_on: 9n kk vv | 1-127 | note the velocity
  note_off: 8n kk vv | 0-127 | note the velocity
  program_change: Cn vv | 0-127 = 1..128
  channel_pressure: Dn vv | 0-127
  pitch_bend: En ll mm | 0-16383 = -8192..+8191
  all_sounds_off: Bn 78 00
  reset_all_controllers: Bn 79 00
  all_notes_off: Bn 7B 00
  omni_off: Bn 7C 00
  omni_on: Bn 7D 00
  mono: Bn 7E 01
  poly: Bn 7F 00

simulator:
  start:                     # the manual gives no factory values; here, parts 1 to 3 have three kinds of tone
    scene.part1.zone.keyboard_switch: ON
    scene.part2.tone_bank_select_msb: 97
    scene.part2.tone_bank_select_lsb: 64
    scene.part3.tone_bank_select_msb: 97
    scene.part3.tone_bank_select_lsb: 81
    scene.part5.tone_bank_select_msb: 86
    scene.part5.tone_bank_select_lsb: 64
    scene.part2.receive_channel: 2
    scene.part3.receive_channel: 3
    scene.part4.receive_channel: 4
    scene.part5.receive_channel: 5
    user.scene.*.part1.zone.keyboard_switch: ON
    user.scene.*.part2.tone_bank_select_msb: 97
    user.scene.*.part2.tone_bank_select_lsb: 64
    user.scene.*.part3.tone_bank_select_msb: 97
    user.scene.*.part3.tone_bank_select_lsb: 81
    user.scene.*.part5.tone_bank_select_msb: 86
    user.scene.*.part5.tone_bank_select_lsb: 64
    user.scene.*.part2.receive_channel: 2
    user.scene.*.part3.receive_channel: 3
    user.scene.*.part4.receive_channel: 4
    user.scene.*.part5.receive_channel: 5

to_confirm:
  part1.zen_core.partial1.delay_time_note: 1/64, 1/8

examples:                    # the manual calls the scene a program here
  - set: scene.level 74
    message: F0 41 10 00 00 00 65 12 01 00 00 10 4A 25 F7
