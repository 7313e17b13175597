# Roland JD-XA, after its MIDI Implementation, version 1.00. The format is in docs/map-reference.md.
format: 2
name: JD-XA
checked: manual only
model_id: 00 00 00 0F
family: 0F 03
member: 00 00
revision: 00 03 00 00
ignores_reserved: yes        # the manual marks them <*>
power_off: The JD-XA's stored programs have no address. An edit lasts only if you store the program on the panel.
beyond_midi: each program's pattern, and the favorites
names: names/jdxa.yaml

memory:
  setup: 01 00 00 00 | setup
  system: 02 00 00 00 | system
  program: 18 00 00 00 | program | includes analog_part{1..4}.tone, digital_part{1..4}.tone
  # The manual prints one table of both kinds of tone for all eight parts; each has here the kind that it is named for.
  analog_part{1..4}.tone: 19 02 00 00 | analog_tone | every 20 00 00
  digital_part{1..4}.tone: 1A 01 00 00 | digital_tone | every 20 00 00
  user.program.{A,B,C,D,E,F,G,H,I,J,K,L,M,N,O,P}{01..16}: none | program | buffer program | select 85 0
  user.usb_program.{A,B,C,D,E,F,G,H,I,J,K,L,M,N,O,P}{01..16}: none | program | buffer program | select 85 32
    | optional

layouts:
  system:
    common: 00 00 00 | system_common
    master_eq: 00 01 00 | master_eq
    mic_efx: 00 02 00 | mic_efx
    controller: 00 03 00 | system_controller
  program:
    common: 00 00 00 | program_common
    reverb: 00 02 00 | reverb
    delay: 00 03 00 | delay
    vocoder: 00 04 00 | vocoder
    tfx{1..2}: 00 05 00 | tfx | every 01 00
    analog_part{1..4}: 00 20 00 | program_part | every 01 00
    digital_part{1..4}: 00 24 00 | program_part | every 01 00
    midi_part{1..8}: 00 28 00 | program_part | every 01 00        # MIDI Control Part
    analog_eq{1..4}: 00 30 00 | part_eq | every 01 00
    digital_eq{1..4}: 00 34 00 | part_eq | every 01 00
    analog_zone{1..4}: 00 40 00 | program_zone | every 01 00
    digital_zone{1..4}: 00 44 00 | program_zone | every 01 00
    midi_zone{1..8}: 00 48 00 | program_zone | every 01 00
    controller: 00 50 00 | program_controller
    arpeggio: 00 60 00 | arpeggio
    midi_controller{1..50}: 00 71 00 | midi_controller | every 00 10
    trigger{1..16}: 00 78 00 | trigger | every 00 10
  arpeggio:
    common: 00 00 00 | arpeggio_common
    note{1..16}: 00 01 00 | arpeggio_note | every 01 00
  analog_tone:
    common: 00 00 00 | analog_common
    partial: 00 01 00 | analog_partial
    mfx: 00 02 00 | mfx
  digital_tone:              # the manual's SuperNATURAL Synth Tone
    common: 00 00 00 | digital_common
    mfx: 00 02 00 | mfx
    partial{1..3}: 00 20 00 | digital_partial | every 01 00
    modify: 00 50 00 | digital_modify

values:
  like: jdxi
  key: 0-127 = C-1..G9
  control_channel: 0-16 = 1..16, OFF
  source: 0-1 = SYSTEM, PROGRAM
  polarity: 0-1 = STANDARD, REVERSE
  part_destination: 0-1 = PART-Select, PART-On
  gain: 0-30 = -15..+15 [dB]
  low_freq: 0-17 = 16, 20, 25, 31, 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630, 800 [Hz]
  mid_freq: 0-30 = 16, 20, 25, 31, 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600,
    2000, 2500, 3150, 4000, 5000, 6300, 8000, 10000, 12500, 16000 [Hz]
  mid_q: 0-4 = 0.5, 1.0, 2.0, 4.0, 8.0
  high_freq: 0-14 = 630, 800, 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000, 6300, 8000, 10000, 12500, 16000 [Hz]
  # In these three lists and the pedals', 32 is printed as a second OFF.
  control_source: 0-97 = OFF, CC{01..31}, 32, CC{33..95}, BEND, AFT
  mfx_source: 0-101 = OFF, CC{01..31}, 32, CC{33..95}, BEND, AFT, SYS{1..4}
  wheel_assign: 0-117 = OFF, CC{01..31}, 32, CC{33..95}, CC{102..119}, BEND, BEND-DOWN, BEND-UP, AFT
  matrix_destination: 0-16 = OFF, CUTOFF, RESO, AMP-LEV, X-MOD, {PIT,PW}-OSC{1..2}, {PIT,FLT,AMP}-LFO{1..2},
    LFO{1..2}-RATE
  oscillators: 0-2 = OSC1+2, OSC1, OSC2
  pulse_width_destination: 0-3 = OSC1+2, OSC1, OSC2, OFF
  bend_mode: 0-1 = NORMAL, CATCH+LAST

blocks:
  setup:
    like: jdxi
    size: 00 0F
    rows:
      00 07: reserved | 5
      00 0C: transpose_value | 59-70 = -5..+6 | alias transpose | keep
      00 0D: octave_shift | octave | keep
      00 0E: reserved

  system_common:
    size: 00 3D
    rows:
      00 00: master_tune | 24-2024 in 4 = -100.0..100.0 [cent] | keep
      00 04: master_key_shift | key_shift | keep
      00 05: master_level | 0-127 | default 127 | fixed
      00 06: reserved | 11
      00 11: program_control_channel | 0-15 = 1..16 | default 16 | fixed
      00 12: reserved | 14
      00 20: control{1..4}_source | control_source | keep | identifier
      00 24: control_source | source | keep
      00 25: tempo_assign_source | source | keep
      00 26: receive_{program_change,bank_select} | switch | default ON | keep
      00 28: reserved | 3
      00 2B: cv_gate{1..2}_assign_source | source | every 0D | keep
      00 2C: reserved
      00 2D: cv_gate{1..2}_control_channel | control_channel | every 06 | default OFF | fixed
      00 2E: cv{1..2}_reference_note | 0-4 = C{0..4} | every 06 | keep
      00 2F: cv{1..2}_scale | signed | every 06 | keep
      00 30: cv{1..2}_fine_tune_for_0v | fine | every 06 | keep
        | note The display is printed as -63 to +63, for 101 values. The range is followed.
      00 31: reserved | 2
      00 37: reserved
      00 39: reserved | 4

  master_eq:
    size: 00 0F
    rows:
      00 00: switch | switch
      00 01: input_gain | gain | vital
      00 02: low_freq | low_freq | default 200
      00 03: low_gain | gain
      00 04: mid{1..3}_freq | mid_freq | every 03 | default 1000
      00 05: mid{1..3}_gain | gain | every 03
      00 06: mid{1..3}_q | mid_q | every 03
      00 0D: high_freq | high_freq | default 4000
      00 0E: high_gain | gain

  mic_efx:
    size: 00 0B
    rows:
      00 00: reverb_switch | switch
      00 01: reverb_type | 0-7 = ROOM1, ROOM2, STAGE1, STAGE2, HALL1, HALL2, DELAY, PAN-DLY
      00 02: reverb_{time,level} | 0-127
      00 04: ns_switch | switch
      00 05: ns_{threshold,release} | 0-127
      00 07: reserved | 4

  system_controller:
    size: 00 20
    rows:
      00 00: transmit_{program_change,bank_select} | switch | default ON | keep
      00 02: keyboard_velocity | velocity | keep
      00 03: keyboard_velocity_curve | 1-3 = LIGHT, MEDIUM, HEAVY | default MEDIUM
      00 04: keyboard_velocity_curve_offset | 54-73 = -10..+9
      00 05: aftertouch_sens | 0-100 | default 50
      00 06: hold_pedal_polarity | polarity | keep
      00 07: continuous_hold_pedal | switch | keep
      00 08: pedal{1..2}_assign | 0-124 = OFF, CC{01..31}, 32, CC{33..95}, CC{102..119}, BEND-DOWN, BEND-UP, AFT,
        START/STOP, TAP-TEMPO, PROG-DOWN, PROG-UP, FAV-DOWN, FAV-UP, PANEL-DEC, PANEL-INC | every 03 | keep | identifier
      00 09: pedal{1..2}_destination | part_destination | every 03 | keep
      00 0A: pedal{1..2}_polarity | polarity | every 03 | keep
      00 0E: wheel{1..2}_assign | wheel_assign | every 02 | keep | identifier
      00 0F: wheel{1..2}_destination | part_destination | every 02 | keep
      00 12: pedal{1..2}_assign_source | source | every 04 | keep
      00 13: wheel{1..2}_assign_source | source | every 04 | keep
      00 14: knob_mode | 0-1 = DIRECT, CATCH
      00 15: reserved
      00 18: reserved | 8

  program_common:
    size: 00 6B
    rows:
      00 00: name | text 12 | default INIT PROGRAM
      00 0C: level | 0-127 | default 100 | fixed
      00 0D: reserved | 37
      00 32: tone_control{1..4}_source | control_source | keep | identifier
      00 36: reserved | 9
      00 3F: efx_tempo_sync_switch | switch
      00 40: reserved | 18
      00 52: mic_level | 0-127 | default 100 | keep
      00 53: mic_mode | 0-3 = OFF, VOCODER, MOD, BYPASS | keep
      00 54: mic_modulation_sens | signed
      00 55: mic_modulation_destination | matrix_destination | keep
      00 56: poly_stack_switch | switch | keep
      00 57: poly_stack_part | 0-3 = 1..4 | keep | identifier
      00 58: reserved | 4
      00 5C: cv_gate{1..2}_control_channel | control_channel | every 02 | default OFF | fixed
      00 5D: reserved
      00 5F: reserved | 8
      00 67: tempo | 500-30000 in 4 = 5.00..300.00 [BPM] | default 120.00 | vital

  reverb:
    size: 00 64
    rows:
      00 00: switch | switch
      00 01: type | 0-6 | resets parameter* | keep | identifier | note 2 is Room 2. The manual names no other type.
      00 02: level | 0-127 | default 100
      00 03: reserved
      00 04: parameter{1..24} | effect_parameter | keep | note The type decides its meaning and its real range.

  delay:
    size: 00 7C
    rows:
      00 00: switch | switch
      00 01: reserved
      00 02: level | 0-127 | default 100
      00 03: reserved
      00 04: parameter{1..30} | effect_parameter | keep | note The manual gives neither its meaning nor its real range.

  vocoder:
    size: 00 2B
    rows:
      00 00: switch | switch | keep
      00 01: reserved | 3
      00 04: reverb_send_level | 0-127
      00 05: reserved | 2
      00 07: parameter{1..9} | effect_parameter | keep | note The manual gives neither its meaning nor its real range.

  tfx:
    size: 00 27
    rows:
      00 00: switch | switch | keep
      00 01: type | 0-29 | resets parameter* | keep | identifier | note The manual names no type.
      00 02: headmargin | 0-6 = -18..0 by 3 [dB] | keep
      00 03: reserved | 4
      00 07: parameter{1..8} | effect_parameter | keep | note The type decides its meaning and its real range.

  program_part:
    size: 00 4F
    rows:
      00 00: receive_channel | 0-15 = 1..16 | fixed
      00 01: reserved | 8
      00 09: level | 0-127 | default 100 | vital
      00 0A: pan | pan
      00 0B: coarse_tune | coarse | keep
      00 0C: fine_tune | fine | playable 54-74
      00 0D: reserved
      00 0E: legato_switch | part_switch | default TONE
      00 0F: pitch_bend_range | 0-25 = 0..24, TONE | default TONE
      00 10: portamento_switch | part_switch | default TONE
      00 11: portamento_time | 0-128 in 2 = 0..127, TONE | default TONE | playable 0-50
      00 13: "{cutoff,resonance}_offset | relative | playable 54-74"
      00 15: "{attack,decay,release}_time_offset | relative | playable 54-74"
      00 18: vibrato_{rate,depth,delay} | relative | playable 54-74
      00 1B: octave_shift | octave | playable 63-65
      00 1C: velocity_sens_offset | signed | playable 54-74
      00 1D: reserved | 2
      00 1F: keyboard_fade_width_{lower,upper} | 0-127 | keep
      00 21: velocity_range_lower | 1-127 | lower_end | keep | note at most the upper end
      00 22: velocity_range_upper | 0-127 | default 127 | keep | note at least the lower end
      00 23: velocity_fade_width_{lower,upper} | 0-127 | keep
      00 25: mute_switch | 0-1 = OFF, MUTE | keep
      00 26: reserved | 4
      00 2A: select | switch | keep
      00 2B: vocoder_send_switch | switch | keep
      00 2C: reserved | 3
      00 2F: reverb_send_level | 0-127
      00 30: reserved | 2
      00 32: scale_tune_type | 0-8 = CUSTOM, EQUAL, JUST-MAJ, JUST-MIN, PYTHAGORE, KIRNBERGE, MEANTONE, WERCKMEIS,
        ARABIC | default EQUAL | keep
      00 33: scale_tune_key | note_name | keep
      00 34: scale_tune_for_{c,c_sharp,d,d_sharp,e,f,f_sharp,g,g_sharp,a,a_sharp,b} | relative | keep
      00 40: reserved | 2
      00 42: receive_{pitch_bend,polyphonic_key_pressure,channel_pressure} | switch | default ON | keep
      00 45: receive_{modulation,volume,pan,expression,hold1} | switch | default ON | keep
      00 4A: reserved | 5

  part_eq:
    size: 00 08
    rows:
      00 00: switch | switch
      00 01: low_freq | low_freq | default 200
      00 02: low_gain | gain | playable 9-21
      00 03: mid_freq | mid_freq | default 1000
      00 04: mid_gain | gain | playable 9-21
      00 05: mid_q | mid_q
      00 06: high_freq | high_freq | default 4000
      00 07: high_gain | gain | playable 9-21

  program_zone:
    size: 00 21
    rows:
      00 00: keyboard_range_lower | key | lower_end | keep | note at most the upper end
      00 01: keyboard_range_upper | key | default G9 | keep | note at least the lower end
      00 02: keyboard_switch | switch | default ON | keep
      00 03: arpeggio_switch | switch | keep
      00 04: control_{bender,aftertouch,modulation,hold_pedal,pedal1,pedal2,wheel1,wheel2} | switch | default ON | keep
      00 0C: reserved | 21

  program_controller:
    size: 00 14
    rows:
      00 00: pedal{1..2}_assign | 0-116 = OFF, CC{01..31}, 32, CC{33..95}, CC{102..119}, BEND-DOWN, BEND-UP, AFT
        | every 02 | keep | identifier
      00 01: pedal{1..2}_destination | part_destination | every 02 | keep
      00 04: wheel{1..2}_assign | wheel_assign | every 02 | keep | identifier
      00 05: wheel{1..2}_destination | part_destination | every 02 | keep
      00 08: arpeggio_{switch,hold} | switch | keep
      00 0A: reserved | 10

  arpeggio_common:
    size: 00 08
    rows:
      00 00: grid | 0-8 = 04_, 08_, 08L, 08H, 08t, 16_, 16L, 16H, 16t
        <= 1/4, 1/8, 1/8 light, 1/8 heavy, 1/12, 1/16, 1/16 light, 1/16 heavy, 1/24
      00 01: duration | 0-9 = 30..100 by 10, 120, FUL
      00 02: motif | 0-11 = UP/L, UP/L&H, UP/_, DOWN/L, DOWN/L&H, DOWN/_, UP&DOWN/L, UP&DOWN/L&H, UP&DOWN/_, RANDOM/L,
        RANDOM/_, PHRASE
      00 03: octave_range | octave
      00 04: accent_rate | 0-100 | default 100
      00 05: velocity | velocity | keep
      00 06: end_step | 1-32 in 2 | alias length | default 16

  arpeggio_note:             # the manual's Program Arpeggio Pattern
    size: 00 42
    rows:
      00 00: original_note | 0-128 in 2 | default 60 | identifier
      00 02: step{1..32}_data | 0-128 in 2 | alias step{1..32}
        | identifier | note No display is printed. On the SH-32, 0 is a rest, 1-127 a velocity and 128 a tie.
    pictures:
      pattern: grid original_note, step*_data

  midi_controller:           # what a knob sends in a MIDI Control part
    size: 00 05
    rows:
      # Its printed labels do not fit its range, so these are raw numbers.
      00 00: knob_assign | 0-127 | keep | identifier
        | note The display is printed as CC01 - CC31, CC33 - CC127, which is two labels short.
      00 01: reserved | 4

  trigger:
    size: 00 10
    rows:
      00 00: assign | 0-5 = NOTE, CC, BEND-DOWN, BEND-UP, AFT, PC+BS | keep
      00 01: type | 0-1 = MOMENTARY, LATCH | keep
      00 02: reserved
      00 03: bank_select_msb | 0-128 in 2 = 0..127, OFF | default OFF | keep | identifier
      00 05: bank_select_lsb | 0-127 | keep | identifier
      00 06: program_number | 0-127 | keep | identifier
      00 07: note_number | 0-127 | default 60 | keep | identifier
      00 08: note_velocity | 1-127 | default 100 | keep
      00 09: cc_number | 0-125 = CC{01..31}, CC{33..127} | keep | identifier
      00 0A: on_value | 0-127 | default 127 | keep
      00 0B: off_value | 0-127 | keep
      00 0C: reserved | 4

  mfx:                       # printed for each kind of tone, both times alike
    size: 01 11
    rows:
      00 00: type | 0-67 | resets parameter* | keep | identifier | note The manual names no type.
      00 01: reserved | 4
      00 05: control{1..4}_source | mfx_source | every 02 | identifier
      00 06: control{1..4}_sens | signed | every 02 | playable 54-74
      00 0D: control_assign{1..4} | 0-16 = OFF, 1..16 | keep | identifier
      00 11: parameter{1..32} | effect_parameter | keep | note The type decides its meaning and its real range.

  digital_common:
    like: jdxi
    rows:
      00 18: bend_mode | bend_mode | keep
      00 20: mfx_switch | switch | keep
      00 21: reserved | 13

  digital_partial: {like: jdxi}
  digital_modify: {like: jdxi}

  # Six rows of the analog tone are printed with a range and no name, and are not marked as ignored.
  analog_common:
    size: 00 4E
    rows:
      00 00: name | text 12 | default INIT TONE
      00 0C: reserved | 2
      00 0E: mfx_switch | switch | keep
      00 0F: portamento_switch | switch
      00 10: portamento_time | 0-127 | default 20 | playable 0-50
      00 11: unnamed1 | 0-1 | keep | note The manual gives it no name.
      00 12: reserved
      00 13: unison_switch | switch
      00 14: unnamed2 | 0-2 | keep | note The manual gives it no name.
      00 15: legato_switch | switch
      00 16: unnamed3 | 0-1 | keep | note The manual gives it no name.
      00 17: octave_shift | octave | playable 63-65
      00 18: pitch_bend_range_{up,down} | 0-24 | default 2 | playable 1-12
      00 1A: bend_mode | bend_mode | keep
      00 1B: reserved | 15
      # The printed labels do not fit the range, so the values from 32 up are raw numbers.
      00 2A: matrix_control{1..4}_source | 0-100 = OFF, CC{01..31}, 32..100 | every 09 | keep | identifier
        | note The list goes on CC33 - CC95, BEND, AFT, SYS1 - SYS4, VELOCITY, KEYFOLLOW, TEMPO, three labels too many.
      00 2B: matrix_control{1..4}_destination1 | matrix_destination | every 09 | keep
      00 2C: matrix_control{1..4}_sens1 | signed | every 09 | playable 54-74
      00 2D: matrix_control{1..4}_destination2 | matrix_destination | every 09 | keep
      00 2E: matrix_control{1..4}_sens2 | signed | every 09 | playable 54-74
      00 2F: matrix_control{1..4}_destination3 | matrix_destination | every 09 | keep
      00 30: matrix_control{1..4}_sens3 | signed | every 09 | playable 54-74
      00 31: matrix_control{1..4}_destination4 | matrix_destination | every 09 | keep
      00 32: matrix_control{1..4}_sens4 | signed | every 09 | playable 54-74

  analog_partial:
    size: 00 65
    rows:
      00 00: lfo{1..2}_shape | lfo_shape | every 0C
      00 01: lfo{1..2}_rate | 0-127 | every 0C | default 64
      00 02: lfo{1..2}_fade_time | 0-127 | every 0C
      00 03: lfo{1..2}_tempo_sync_switch | switch | every 0C
      00 04: lfo{1..2}_tempo_sync_note | sync_note | every 0C | default 1/4 | identifier
      00 05: lfo{1..2}_pitch_destination | oscillators | every 0C
      00 06: lfo{1..2}_pitch_depth | signed | every 0C | playable 58-70
      00 07: lfo{1..2}_filter_depth | signed | every 0C | playable 34-94
      00 08: lfo{1..2}_amp_depth | signed | every 0C | playable 34-94
      00 09: lfo{1..2}_pulse_width_destination | pulse_width_destination | every 0C
      00 0A: lfo{1..2}_unnamed | 0-31 | every 0C | keep | note The manual gives it no name.
      00 0B: lfo{1..2}_key_trigger | switch | every 0C
      00 18: mod_lfo_shape | lfo_shape
      00 19: mod_lfo_rate | 0-127 | default 64
      00 1A: mod_lfo_fade_time | 0-127
      00 1B: mod_lfo_tempo_sync_switch | switch
      00 1C: mod_lfo_tempo_sync_note | sync_note | default 1/4 | identifier
      00 1D: mod_lfo_pitch_destination | oscillators
      00 1E: mod_lfo_{pitch,filter,amp}_depth | signed | playable 44-84
      00 21: mod_lfo_pulse_width_destination | pulse_width_destination
      00 22: reserved
      00 23: mod_lfo_key_trigger | switch
      00 24: lfo_select | 0-1 = LFO1, LFO2 | keep
      00 25: osc_{sync,ring}_switch | switch
      00 27: osc_cross_modulation_depth | 0-127 | playable 0-40
      00 28: osc_modulation_source | 0-1 = OSC2, AUX
      00 29: osc_phase_sync | switch
      00 2A: osc{1..2}_waveform | 0-4 = SAW, SQR, PW-SQR, TRI, SIN | every 0C | alias osc{1..2}_wave
      00 2B: osc{1..2}_pitch_range | 0-4 [oct] | every 0C | keep
      00 2C: osc{1..2}_pitch_coarse | coarse | every 0C | keep
      00 2D: osc{1..2}_pitch_fine | fine | every 0C | playable 54-74
      00 2E: osc{1..2}_pulse_width | 0-127 | every 0C
      00 2F: osc{1..2}_pulse_width_mod_depth | 0-127 | every 0C
      00 30: reserved
      00 31: osc{1..2}_level | 0-127 | every 0C | default 100 | vital
      00 32: osc{1..2}_pitch_env_velocity_sens | signed | every 0C
      00 33: osc{1..2}_pitch_env_attack_time | 0-127 | every 0C | playable 0-40
      00 34: osc{1..2}_pitch_env_decay_time | 0-127 | every 0C | playable 0-60       # printed without Time
      00 35: osc{1..2}_pitch_env_depth | signed | every 0C | playable 58-70
      00 3C: reserved
      00 42: osc_pitch_env_select | oscillators | keep
      00 43: aux_level | 0-127 | playable 0-40
      00 44: aux_source | 0-3 = WHITE, PINK, DIGITAL, MIC | playable 0-1
      00 45: reserved
      00 46: filter_type | 0-5 = BYPASS, LPF1, LPF2, LPF3, HPF, BPF | default LPF1
      00 47: filter_cutoff | 0-127 | alias cutoff | default 127 | playable 40-110
      00 48: filter_cutoff_fine | fine
      00 49: filter_cutoff_keyfollow | keyfollow | alias cutoff_keyfollow | playable 60-74
      00 4A: filter_cutoff_keyfollow_fine | fine
      00 4B: filter_resonance | 0-127 | alias resonance | playable 0-100
      00 4C: filter_env_velocity_sens | signed | playable 54-100
      00 4D: filter_env_attack_time | 0-127 | playable 0-80
      00 4E: filter_env_decay_time | 0-127 | default 64
      00 4F: filter_env_sustain_level | 0-127 | default 64
      00 50: filter_env_release_time | 0-127 | default 20
      00 51: filter_env_depth | signed | playable 50-127
      00 52: filter_hpf_cutoff | 0-127 | playable 0-40
      00 53: filter_unnamed | 14-114 | default 64 | keep | note The manual gives it no name.
      00 54: filter_drive | 0-127 | playable 0-64
      00 55: amp_level | 0-127 | alias level | default 100 | fixed
      00 56: amp_level_keyfollow | keyfollow | keep
      00 57: amp_level_velocity_sens | signed | playable 64-110
      00 58: amp_env_attack_time | 0-127 | alias attack | playable 0-64
      00 59: amp_env_decay_time | 0-127 | alias decay | default 64 | playable 30-127
      00 5A: amp_env_sustain_level | 0-127 | alias sustain | default 127 | playable 40-127
      00 5B: amp_env_release_time | 0-127 | alias release | default 20 | playable 0-90
      00 5C: reserved | 9
    pictures:
      filter_env: envelope 0, filter_env_attack_time 127, filter_env_decay_time filter_env_sustain_level, hold,
        filter_env_release_time 0
      amp_env: envelope 0, amp_env_attack_time 127, amp_env_decay_time amp_env_sustain_level, hold,
        amp_env_release_time 0

selectors:                   # a program holds its eight tones, and no row chooses one
  - at: setup
    numbers: program_bank_select_msb, program_bank_select_lsb, program_number
    loads: program, analog_part1.tone, analog_part2.tone, analog_part3.tone, analog_part4.tone,
      digital_part1.tone, digital_part2.tone, digital_part3.tone, digital_part4.tone
    channel: system.program_control_channel
  - {parts: 1..4, loads: "analog_part{n}.tone", channel: "program.analog_part{n}.receive_channel"}
  - {parts: 5, loads: digital_part1.tone, channel: program.digital_part1.receive_channel}
  - {parts: 6, loads: digital_part2.tone, channel: program.digital_part2.receive_channel}
  - {parts: 7, loads: digital_part3.tone, channel: program.digital_part3.receive_channel}
  - {parts: 8, loads: digital_part4.tone, channel: program.digital_part4.receive_channel}

controls:                    # its NRPNs are listed only in the Parameter Guide
  bank_select: Bn 00 mm Bn 20 ll | 0-16383 = 1..16384
  modulation: cc 1 | 0-127
  portamento_time: cc 5 | 0-127
  data_entry: Bn 06 mm Bn 26 ll | 0-16383 | note the value of the parameter that rpn or nrpn chose
  volume: cc 7 | 0-127 | note part level
  panpot: cc 10 | pan | note part pan
  expression: cc 11 | 0-127
  hold1: cc 64 | pedal
  portamento: cc 65 | pedal
  resonance: cc 71 | relative
  release_time: cc 72 | relative
  attack_time: cc 73 | relative
  cutoff: cc 74 | relative
  decay_time: cc 75 | relative
  vibrato_rate: cc 76 | relative | note digital parts only
  vibrato_depth: cc 77 | relative | note digital parts only
  vibrato_delay: cc 78 | relative | note digital parts only
  reverb_send_level: cc 91 | 0-127
  nrpn: Bn 63 mm Bn 62 ll | 0-16383 | note chooses a parameter for data_entry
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
  mono: Bn 7E 01 | note digital parts only
  poly: Bn 7F 00 | note digital parts only
  start: FA | note needs Sync Mode SLAVE or REMOTE
  continue: FB | note the same as start
  stop: FC | note needs Sync Mode SLAVE or REMOTE
  master_volume: F0 7F 7F 04 01 00 vv F7 | 0-127
  master_fine_tuning: F0 7F 7F 04 03 ll mm F7 | 0-16383 = -100.0..+99.9 x81.92 [cent]
  master_coarse_tuning: F0 7F 7F 04 04 00 vv F7 | 40-88 = -24..+24 [semitone]

simulator:
  start:
    program.analog_part2.receive_channel: 2
    program.analog_part3.receive_channel: 3
    program.analog_part4.receive_channel: 4
    program.digital_part1.receive_channel: 5
    program.digital_part2.receive_channel: 6
    program.digital_part3.receive_channel: 7
    program.digital_part4.receive_channel: 8

to_confirm:
  program.midi_controller1.knob_assign: 40

examples:
  - misprint: it sets Reverb Type at 00 00, where the table has Reverb Switch; the type is at 00 01
    message: F0 41 10 00 00 00 0F 12 18 00 02 00 02 64 F7
