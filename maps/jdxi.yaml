# Roland JD-Xi, after its MIDI Implementation, version 1.00. The format is in docs/map-reference.md.
# The source is a partial transcription, with the address map and the bank table. It has no Identity Reply, range of
# device IDs, list of controllers, tone banks or worked examples.
format: 2
name: JD-Xi
checked: manual and real dumps           # one digital synth tone: its 284 bytes fit, and its 190 values are in range
names: names/jdxi.yaml
model_id: 00 00 00 0E
strict_sizes: yes
family: 0E 03                # from a real unit's Identity Reply
member: 00 00
revision: 00 03 00 00
ignores_reserved: yes        # the manual marks them <*>
power_off: The JD-Xi's stored programs have no address. An edit lasts only if you store the program with WRITE.
write_button: WRITE
beyond_midi: each program's pattern, and the favorites

memory:
  setup: 01 00 00 00 | setup
  system: 02 00 00 00 | system
  program: 18 00 00 00 | program | includes part{1..3}.tone, part4.rhythm
  # Parts are numbered in address order. The manual prints one table of all three kinds of tone for all four parts;
  # each part has here only the kind that it is named for.
  part{1..2}.tone: 19 01 00 00 | digital_tone | every 20 00 00       # Digital Synth 1 and 2
  part3.tone: 19 42 00 00 | analog_tone                              # Analog Synth
  part4.rhythm: 19 70 00 00 | rhythm                                 # Drums
  user.program.{E,F,G,H}{01..64}: none | program | buffer program | select 85 0
  preset.program.{A,B,C,D}{01..64}: none | program | buffer program | select 85 64
  # Each extra bank has an LSB to itself. The manual does not say whether they can be written.
  preset.extra_program.S{01..64}: none | program | buffer program | select 85 96
  preset.extra_program.T{01..64}: none | program | buffer program | select 85 97
  preset.extra_program.U{01..64}: none | program | buffer program | select 85 98
  preset.extra_program.V{01..64}: none | program | buffer program | select 85 99
  preset.extra_program.W{01..64}: none | program | buffer program | select 85 100
  preset.extra_program.X{01..64}: none | program | buffer program | select 85 101
  preset.extra_program.Y{01..64}: none | program | buffer program | select 85 102
  preset.extra_program.Z{01..64}: none | program | buffer program | select 85 103
  # The tones' banks are those of the Parameter Guide.
  preset.digital_tone.{1..256}: none | digital_tone | buffer part1.tone | select 95 64
  preset.analog_tone.{1..64}: none | analog_tone | buffer part3.tone | select 94 64
  preset.rhythm.{1..33}: none | rhythm | buffer part4.rhythm | select 86 64

layouts:
  system:
    common: 00 00 00 | system_common
    controller: 00 03 00 | system_controller
  program:
    common: 00 00 00 | program_common
    vocal_effect: 00 01 00 | vocal_effect
    effect1: 00 02 00 | effect1
    effect2: 00 04 00 | effect2
    delay: 00 06 00 | delay
    reverb: 00 08 00 | reverb
    part{1..4}: 00 20 00 | program_part | every 01 00
    zone{1..4}: 00 30 00 | program_zone | every 01 00
    controller: 00 40 00 | program_controller
  digital_tone:              # the manual's SuperNATURAL Synth Tone
    common: 00 00 00 | digital_common
    partial{1..3}: 00 20 00 | digital_partial | every 01 00
    modify: 00 50 00 | digital_modify
  rhythm:                    # the manual's Drum Kit
    common: 00 00 00 | rhythm_common
    key{36..72}: 00 2E 00 | rhythm_tone | every 02 00

values:                      # "?" stands where the manual prints "---"
  switch: 0-1 = OFF, ON
  part_switch: 0-2 = OFF, ON, TONE
  signed: 1-127 = -63..+63
  relative: 0-127 = -64..+63
  pedal: 0-127 = OFF, ?*126, ON <= 0..127
  pan: 0-127 = L64..63R
  key_shift: 40-88 = -24..+24
  coarse: 16-112 = -48..+48
  fine: 14-114 = -50..+50
  octave: 61-67 = -3..+3
  number: 0-127 = 1..128
  velocity: 0-127 = REAL, 1..127
  note_name: 0-11 = C, C#, D, D#, E, F, F#, G, G#, A, A#, B
  output: 0-4 = EFX1, EFX2, DLY, REV, DIR
  effect_parameter: 12768-52768 in 4 = -20000..+20000
  keyfollow: 54-74 = -100..+100 by 10             # the step is not printed; it follows from the range
  curve: 0-7 = FIXED, 1..7
  lfo_shape: 0-5 = TRI, SIN, SAW, SQR, S&H, RND
  sync_note: 0-19 = 16, 12, 8, 4, 2, 1, 3/4, 2/3, 1/2, 3/8, 1/3, 1/4, 3/16, 1/6, 1/8, 3/32, 1/12, 1/16, 1/24, 1/32
  wave: 0-16384 in 4 = OFF, 1..16384
  wave_gain: 0-3 = -6..+12 by 6 [dB]

blocks:
  setup:
    size: 00 3B
    rows:
      00 00: reserved | 4
      00 04: program_bank_select_msb | 0-127 | default 85 | vital | identifier        # printed as Program BS MSB, BS LSB and PC
      00 05: program_bank_select_lsb | 0-127 | vital | identifier
      00 06: program_number | 0-127 | vital | identifier
      00 07: reserved | 52

  system_common:
    size: 00 2B
    rows:
      00 00: master_tune | 24-2024 in 4 = -100.0..100.0 [cent] | keep
      00 04: master_key_shift | key_shift | keep
      00 05: master_level | 0-127 | default 127 | fixed
      00 06: reserved | 11
      00 11: program_control_channel | 0-16 = 1..16, OFF | default 16 | fixed
      00 12: reserved | 23
      00 29: receive_program_change | switch | default ON | keep
      00 2A: receive_bank_select | switch | default ON | keep

  system_controller:
    size: 00 11
    rows:
      00 00: transmit_program_change | switch | default ON | keep
      00 01: transmit_bank_select | switch | default ON | keep
      00 02: keyboard_velocity | velocity | keep
      00 03: keyboard_velocity_curve | 1-3 = LIGHT, MEDIUM, HEAVY | default MEDIUM
      00 04: keyboard_velocity_curve_offset | 54-73 = -10..+9
      00 05: reserved | 12

  program_common:
    size: 00 1F, 00 24       # the manual has 31 bytes; real units send 36 (JDXI-Editor)
    rows:
      00 00: name | text 12 | default INIT PROGRAM
      00 0C: reserved | 4
      00 10: level | 0-127 | default 127 | fixed
      00 11: tempo | 500-30000 in 4 = 5.00..300.00 [BPM] | default 120.00 | playable 6000-18000 | vital
      00 15: reserved
      00 16: vocal_effect_type | 0-2 = OFF, VOCODER, AUTO-PITCH | keep     # printed as Vocal Effect, like the block
      00 17: reserved | 5
      00 1C: vocal_effect_number | 0-20 = 1..21 | keep | identifier
      00 1D: vocal_effect_part | 0-1 = 1..2 | keep
      00 1E: auto_note_switch | switch | keep

  vocal_effect:
    size: 00 18
    rows:
      00 00: level | 0-127 | default 127 | vital
      00 01: pan | pan | playable 44-84
      00 02: delay_send_level | 0-127
      00 03: reverb_send_level | 0-127
      00 04: output_assign | output | keep
      00 05: auto_pitch_switch | switch | keep
      00 06: auto_pitch_type | 0-3 = SOFT, HARD, ELECTRIC1, ELECTRIC2
      00 07: auto_pitch_scale | 0-1 = CHROMATIC, Maj(Min)
      00 08: auto_pitch_key | 0-23 = C, Db, D, Eb, E, F, F#, G, Ab, A, Bb, B,
        Cm, C#m, Dm, D#m, Em, Fm, F#m, Gm, G#m, Am, Bbm, Bm
      00 09: auto_pitch_note | note_name
      00 0A: auto_pitch_gender | 0-20 = -10..+10
      00 0B: auto_pitch_octave | 0-2 = -1..+1
      00 0C: auto_pitch_balance | 0-100 | default 100 | note 0 is all dry (D100:0W) and 100 all wet (D0:100W).
      00 0D: vocoder_switch | switch | keep
      00 0E: vocoder_envelope | 0-2 = SHARP, SOFT, LONG
      # The transcription gives this row no name, so this one is a guess.
      00 0F: vocoder_level | 0-127 | default 127 | keep
        | note The manual gives this row no name. This one is a guess from its place and range.
      00 10: vocoder_mic_sens | 0-127 | default 64 | keep
      00 11: vocoder_synth_level | 0-127 | default 100
      00 12: vocoder_mic_mix_level | 0-127
      00 13: vocoder_mic_hpf | 0-13 = BYPASS, 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000, 6300, 8000, 10000,
        12500, 16000 [Hz]
      00 14: reserved | 4

  effect1:
    size: 01 11
    rows:
      00 00: type | 0-4 | resets parameter* | identifier | note The manual names no type.
      00 01: level | 0-127 | default 127 | vital
      00 02: delay_send_level | 0-127
      00 03: reverb_send_level | 0-127
      00 04: output_assign | 0-1 = DIR, EFX2 | vital
      00 05: reserved | 12
      00 11: parameter{1..32} | effect_parameter | keep | note The type decides its meaning and its real range.

  effect2:
    size: 01 11
    rows:
      00 00: type | 0-8 = 0, ?*4, 5..8 | resets parameter* | identifier
        | note The manual names no type, and leaves out 1-4.
      00 01: level | 0-127 | default 127 | vital
      00 02: delay_send_level | 0-127
      00 03: reverb_send_level | 0-127
      00 04: reserved | 13
      00 11: parameter{1..32} | effect_parameter | keep | note The type decides its meaning and its real range.

  delay:
    size: 00 64
    rows:
      00 00: reserved
      00 01: level | 0-127 | vital
      00 02: reserved
      00 03: reverb_send_level | 0-127
      00 04: parameter{1..24} | effect_parameter | keep | note The manual gives neither its meaning nor its real range.

  reverb:
    size: 00 63
    rows:
      00 00: reserved
      00 01: level | 0-127 | vital
      00 02: reserved
      00 03: parameter{1..24} | effect_parameter | keep | note The manual gives neither its meaning nor its real range.

  program_part:
    size: 00 4C
    rows:
      00 00: receive_channel | 0-15 = 1..16 | fixed
      00 01: switch | switch | default ON | keep
      00 02: reserved | 4                        # each is printed with the value 1, and not as ignored on receipt
      00 06: tone_bank_select_msb | 0-127 | vital | identifier
      00 07: tone_bank_select_lsb | 0-127 | vital | identifier
      00 08: tone_program_number | 0-127 | vital | identifier
      00 09: level | 0-127 | default 100 | vital
      00 0A: pan | pan
      00 0B: coarse_tune | coarse | keep
      00 0C: fine_tune | fine | playable 54-74
      00 0D: mono_poly | 0-2 = MONO, POLY, TONE | default TONE
      00 0E: legato_switch | part_switch | default TONE
      00 0F: pitch_bend_range | 0-25 = 0..24, TONE | default TONE
      00 10: portamento_switch | part_switch | default TONE
      00 11: portamento_time | 0-128 in 2 = 0..127, TONE | default TONE | playable 0-50
      00 13: "{cutoff,resonance}_offset | relative | playable 54-74"
      00 15: "{attack,decay,release}_time_offset | relative | playable 54-74"
      00 18: vibrato_{rate,depth,delay} | relative | playable 54-74
      00 1B: octave_shift | octave | playable 63-65
      00 1C: velocity_sens_offset | signed | playable 54-74
      00 1D: reserved | 4
      00 21: velocity_range_lower | 1-127 | lower_end | keep | note at most the upper end
      00 22: velocity_range_upper | 0-127 | default 127 | keep | note at least the lower end
      00 23: velocity_fade_width_{lower,upper} | 0-127 | keep
      00 25: mute_switch | 0-1 = OFF, MUTE | keep
      00 26: reserved | 5
      00 2B: delay_send_level | 0-127
      00 2C: reverb_send_level | 0-127
      00 2D: output_assign | output | keep
      00 2E: reserved
      00 2F: scale_tune_type | 0-8 = CUSTOM, EQUAL, JUST-MAJ, JUST-MIN, PYTHAGORE, KIRNBERGE, MEANTONE, WERCKMEIS,
        ARABIC | default EQUAL | keep
      00 30: scale_tune_key | note_name | keep
      00 31: scale_tune_for_{c,c_sharp,d,d_sharp,e,f,f_sharp,g,g_sharp,a,a_sharp,b} | relative | keep
      00 3D: receive_{program_change,bank_select,pitch_bend} | switch | default ON | keep
      00 40: receive_polyphonic_key_pressure | switch | default ON | keep
      00 41: receive_channel_pressure | switch | default ON | keep | fixed
      00 42: receive_{modulation,volume,pan,expression,hold1} | switch | default ON | keep
      00 47: reserved | 5

  program_zone:
    size: 00 23
    rows:
      00 00: reserved | 3
      00 03: arpeggio_switch | switch | keep
      00 04: reserved | 21
      00 19: octave_shift | octave | playable 63-65
      00 1A: reserved | 9

  program_controller:
    size: 00 0C
    rows:
      00 00: reserved
      00 01: arpeggio_grid | 0-8 = 04_, 08_, 08L, 08H, 08t, 16_, 16L, 16H, 16t
        <= 1/4, 1/8, 1/8 light, 1/8 heavy, 1/12, 1/16, 1/16 light, 1/16 heavy, 1/24 | default 16_
      00 02: arpeggio_duration | 0-9 = 30..100 by 10, 120, FUL | default 80
      00 03: arpeggio_switch | switch | keep
      00 04: reserved
      00 05: arpeggio_style | number | keep | identifier
      00 06: arpeggio_motif | 0-11 = UP/L, UP/H, UP/_, dn/L, dn/H, dn/_, Ud/L, Ud/H, Ud/_, rn/L, rn/_, PHRASE
      00 07: arpeggio_octave_range | octave
      00 08: reserved
      00 09: arpeggio_accent_rate | 0-100 | default 100
      00 0A: arpeggio_velocity | velocity | keep
      00 0B: reserved

  digital_common:
    size: 00 40
    rows:
      00 00: name | text 12 | default INIT TONE
      00 0C: level | 0-127 | default 100 | fixed
      00 0D: reserved | 5
      00 12: portamento_switch | switch
      00 13: portamento_time | 0-127 | default 20 | playable 0-50
      00 14: mono_switch | switch
      00 15: octave_shift | octave | playable 63-65
      00 16: pitch_bend_range_{up,down} | 0-24 | default 2 | playable 1-12
      00 18: reserved
      00 19: partial1_switch | switch | default ON | keep
      00 1A: partial1_select | switch | default ON | keep
      00 1B: partial{2..3}_switch | switch | every 02 | keep
      00 1C: partial{2..3}_select | switch | every 02 | keep
      00 1F: ring_switch | 0-2 = OFF, ?, ON
      00 20: reserved | 14
      00 2E: unison_switch | switch
      00 2F: reserved | 2
      00 31: portamento_mode | 0-1 = NORMAL, LEGATO
      00 32: legato_switch | switch
      00 33: reserved
      00 34: analog_feel | 0-127 | playable 0-40
      00 35: wave_shape | 0-127
      00 36: category | 0-127 | keep
      00 37: reserved | 5
      00 3C: unison_size | 0-3 = 2..8 by 2
      00 3D: reserved | 3

  digital_partial:
    size: 00 3D
    rows:
      00 00: osc_wave | 0-7 = SAW, SQR, PW-SQR, TRI, SINE, NOISE, SUPER-SAW, PCM | alias wave
      00 01: osc_wave_variation | 0-2 = A, B, C
      00 02: reserved
      00 03: osc_pitch | key_shift | alias coarse_tune | keep
      00 04: osc_detune | fine | alias fine_tune | playable 54-74
      00 05: osc_pulse_width_mod_depth | 0-127 | alias pwm_depth
      00 06: osc_pulse_width | 0-127 | alias pulse_width
      00 07: osc_pitch_env_attack_time | 0-127 | alias pitch_env_attack_time | playable 0-40
      00 08: osc_pitch_env_decay_time | 0-127 | alias pitch_env_decay_time | playable 0-60     # printed without Time
      00 09: osc_pitch_env_depth | signed | alias pitch_env_depth | playable 58-70
      00 0A: filter_mode | 0-7 = BYPASS, LPF, HPF, BPF, PKG, LPF2, LPF3, LPF4 | alias filter_type | default LPF
      00 0B: filter_slope | 0-1 = -12, -24 [dB] | alias slope | default -24
      00 0C: filter_cutoff | 0-127 | alias cutoff | default 127 | playable 40-110
      00 0D: filter_cutoff_keyfollow | keyfollow | alias cutoff_keyfollow | playable 60-74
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
      00 2A: osc_pulse_width_shift | 0-127 | default 127
      00 2B: reserved
      00 2C: modulation_lfo_{pitch,filter,amp,pan}_depth | signed | playable 44-84
      00 30: "{cutoff,level}_aftertouch_sens | signed | playable 54-84"
      00 32: reserved | 2
      00 34: wave_gain | wave_gain | playable 1-2
      00 35: wave_number | wave | default 1 | keep | identifier               # the manual does not say which waves exist
      00 39: hpf_cutoff | 0-127 | playable 0-40
      00 3A: super_saw_detune | 0-127
      00 3B: modulation_lfo_rate_control | signed
      00 3C: amp_level_keyfollow | keyfollow | keep
    pictures: &envelopes
      pitch_env: envelope 0, osc_pitch_env_attack_time 127, osc_pitch_env_decay_time 0, hold
      filter_env: envelope 0, filter_env_attack_time 127, filter_env_decay_time filter_env_sustain_level, hold,
        filter_env_release_time 0
      amp_env: envelope 0, amp_env_attack_time 127, amp_env_decay_time amp_env_sustain_level, hold,
        amp_env_release_time 0

  digital_modify:
    size: 00 25
    rows:
      00 00: reserved
      00 01: "{attack,release,portamento}_time_interval_sens | 0-127"
      00 04: envelope_loop_mode | 0-2 = OFF, FREE-RUN, TEMPO-SYNC | keep
      00 05: envelope_loop_sync_note | sync_note | default 1/4 | identifier
      00 06: chromatic_portamento | switch
      00 07: reserved | 30

  analog_tone:
    size: 00 40
    rows:
      00 00: name | text 12 | default INIT TONE
      00 0C: reserved
      00 0D: lfo_shape | lfo_shape
      00 0E: lfo_rate | 0-127 | default 64
      00 0F: lfo_fade_time | 0-127
      00 10: lfo_tempo_sync_switch | switch
      00 11: lfo_tempo_sync_note | sync_note | default 1/4 | identifier
      00 12: lfo_pitch_depth | signed | playable 58-70
      00 13: lfo_{filter,amp}_depth | signed | playable 34-94
      00 15: lfo_key_trigger | switch
      00 16: osc_waveform | 0-2 = SAW, TRI, PW-SQR | alias wave
      00 17: osc_pitch_coarse | key_shift | alias coarse_tune | keep
      00 18: osc_pitch_fine | fine | alias fine_tune | keep
      00 19: osc_pulse_width | 0-127 | alias pulse_width
      00 1A: osc_pulse_width_mod_depth | 0-127 | alias pwm_depth
      00 1B: osc_pitch_env_velocity_sens | signed | alias pitch_env_velocity_sens
      00 1C: osc_pitch_env_attack_time | 0-127 | alias pitch_env_attack_time | playable 0-40
      00 1D: osc_pitch_env_decay_time | 0-127 | alias pitch_env_decay_time | playable 0-60     # printed without Time
      00 1E: osc_pitch_env_depth | signed | alias pitch_env_depth | playable 58-70
      00 1F: sub_oscillator_type | 0-2 = OFF, OCT-1, OCT-2 | alias sub_oscillator
      00 20: filter_switch | 0-1 = BYPASS, LPF | alias filter_type | default LPF
      00 21: filter_cutoff | 0-127 | alias cutoff | default 127 | playable 40-110
      00 22: filter_cutoff_keyfollow | keyfollow | alias cutoff_keyfollow | playable 60-74
      00 23: filter_resonance | 0-127 | alias resonance | playable 0-100
      00 24: filter_env_velocity_sens | signed | playable 54-100
      00 25: filter_env_attack_time | 0-127 | playable 0-80
      00 26: filter_env_decay_time | 0-127 | default 64
      00 27: filter_env_sustain_level | 0-127 | default 64
      00 28: filter_env_release_time | 0-127 | default 20
      00 29: filter_env_depth | signed | playable 50-127
      00 2A: amp_level | 0-127 | alias level | default 100 | keep
      00 2B: amp_level_keyfollow | keyfollow | keep
      00 2C: amp_level_velocity_sens | signed | playable 64-110
      00 2D: amp_env_attack_time | 0-127 | alias attack | playable 0-64
      00 2E: amp_env_decay_time | 0-127 | alias decay | default 64 | playable 30-127
      00 2F: amp_env_sustain_level | 0-127 | alias sustain | default 127 | playable 40-127
      00 30: amp_env_release_time | 0-127 | alias release | default 20 | playable 0-90
      00 31: portamento_switch | switch
      00 32: portamento_time | 0-127 | default 20 | playable 0-50
      00 33: legato_switch | switch
      00 34: octave_shift | octave | playable 63-65
      00 35: pitch_bend_range_{up,down} | 0-24 | default 2 | playable 1-12
      00 37: reserved
      00 38: lfo_{pitch,filter,amp,rate}_modulation_control | signed | playable 44-84
      00 3C: reserved | 4
    pictures: *envelopes

  rhythm_common:
    size: 00 12
    rows:
      00 00: name | text 12 | default INIT KIT
      00 0C: level | 0-127 | default 100 | fixed
      00 0D: reserved | 5

  rhythm_tone:               # the manual's Drum Kit Partial
    size: 01 43
    rows:
      00 00: name | text 12 | default INIT PARTIAL
      00 0C: assign_type | 0-1 = MULTI, SINGLE
      00 0D: mute_group | 0-31 = OFF, 1..31 | keep | identifier
      00 0E: level | 0-127 | default 127 | vital
      00 0F: coarse_tune | 0-127 = C-1..G9 | default C4 | playable 48-72
      00 10: fine_tune | fine
      00 11: random_pitch_depth | 0-30 = 0..9, 10..90 by 10, 100..1200 by 100 | playable 0-15
      00 12: pan | pan
      00 13: random_pan_depth | 0-63
      00 14: alternate_pan_depth | 1-127 = L63..63R
      00 15: env_mode | 0-1 = NO-SUS, SUSTAIN | keep
      00 16: output_level | 0-127 | default 127 | keep
      00 17: reserved | 2
      00 19: chorus_send_level | 0-127 | note A program has no chorus block, so this may be the send to the delay.
      00 1A: reverb_send_level | 0-127
      00 1B: output_assign | output | keep
      00 1C: pitch_bend_range | 0-48 | default 2 | playable 1-12
      00 1D: receive_expression | switch | default ON | keep
      00 1E: receive_hold1 | switch | keep
      00 1F: reserved
      00 20: wmt_velocity_control | 0-2 = OFF, ON, RANDOM | default ON | keep
      00 21: wmt1_wave_switch | switch | default ON | keep
      00 22: wmt{1..4}_wave_group_type | 0-0 | every 1D | keep | identifier | note The manual allows only 0.
      00 23: wmt{1..4}_wave_group_id | wave | every 1D | default 1 | keep | identifier
      00 27: wmt{1..4}_wave_number_l | wave | every 1D | alias wmt{1..4}_wave_number | default 1 | keep
        | identifier | note also the mono wave
      00 2B: wmt{1..4}_wave_number_r | wave | every 1D | keep | identifier
      00 2F: wmt{1..4}_wave_gain | wave_gain | every 1D | playable 1-2
      00 30: wmt{1..4}_wave_fxm_switch | switch | every 1D
      00 31: wmt{1..4}_wave_fxm_color | 0-3 = 1..4 | every 1D
      00 32: wmt{1..4}_wave_fxm_depth | 0-16 | every 1D
      00 33: wmt{1..4}_wave_tempo_sync | switch | every 1D | keep
      00 34: wmt{1..4}_wave_coarse_tune | coarse | every 1D | playable 52-76
      00 35: wmt{1..4}_wave_fine_tune | fine | every 1D
      00 36: wmt{1..4}_wave_pan | pan | every 1D
      00 37: wmt{1..4}_wave_random_pan_switch | switch | every 1D | default ON
      00 38: wmt{1..4}_wave_alternate_pan_switch | 0-2 = OFF, ON, REVERSE | every 1D | default ON
      00 39: wmt{1..4}_wave_level | 0-127 | every 1D | default 127 | keep
      00 3A: wmt{1..4}_velocity_range_lower | 1-127 | lower_end | every 1D | keep | note at most the upper end
      00 3B: wmt{1..4}_velocity_range_upper | 1-127 | every 1D | default 127 | keep | note at least the lower end
      00 3C: wmt{1..4}_velocity_fade_width_lower | 0-127 | every 1D | keep
      00 3D: wmt{1..4}_velocity_fade_width_upper | 0-127 | every 1D | keep
      00 3E: wmt{2..4}_wave_switch | switch | every 1D | keep
      01 15: pitch_env_depth | 52-76 = -12..+12
      01 16: pitch_env_velocity_sens | signed
      01 17: pitch_env_time{1,4}_velocity_sens | signed
      01 19: pitch_env_time{1..4} | 0-127
      01 1D: pitch_env_level{0..4} | signed
      01 22: tvf_filter_type | 0-6 = OFF, LPF, BPF, HPF, PKG, LPF2, LPF3 | alias filter_type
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
      01 41: one_shot_mode | switch | keep
      01 42: relative_level | relative | keep
    pictures:
      pitch_env: envelope pitch_env_level0, pitch_env_time1 pitch_env_level1, pitch_env_time2 pitch_env_level2,
        pitch_env_time3 pitch_env_level3, hold, pitch_env_time4 pitch_env_level4
      tvf_env: envelope tvf_env_level0, tvf_env_time1 tvf_env_level1, tvf_env_time2 tvf_env_level2,
        tvf_env_time3 tvf_env_level3, hold, tvf_env_time4 tvf_env_level4
      tva_env: envelope 0, tva_env_time1 tva_env_level1, tva_env_time2 tva_env_level2,
        tva_env_time3 tva_env_level3, hold, tva_env_time4 0

selectors:
  - at: setup
    numbers: program_bank_select_msb, program_bank_select_lsb, program_number
    loads: program
    channel: system.program_control_channel
  - parts: 1..3
    at: program.part{n}
    numbers: tone_bank_select_msb, tone_bank_select_lsb, tone_program_number
    loads: part{n}.tone
    channel: program.part{n}.receive_channel
    switch: program.part{n}.switch
  - parts: 4..4
    at: program.part4
    numbers: tone_bank_select_msb, tone_bank_select_lsb, tone_program_number
    loads: part4.rhythm
    channel: program.part4.receive_channel
    switch: program.part4.switch

controls:
  bank_select: Bn 00 mm Bn 20 ll | 0-16383 = 1..16384
  key_pressure: An kk vv | 0-127
  # The address map names these beside the parameters that they change. The values are assumed to be the usual ones.
  portamento_time: cc 5 | 0-127
  volume: cc 7 | 0-127 | note part level
  panpot: cc 10 | pan | note part pan
  portamento: cc 65 | pedal
  legato_foot_switch: cc 68 | pedal
  resonance: cc 71 | relative | note the part's offset
  release_time: cc 72 | relative | note the part's offset
  attack_time: cc 73 | relative | note the part's offset
  cutoff: cc 74 | relative | note the part's offset
  decay_time: cc 75 | relative | note the part's offset
  vibrato_rate: cc 76 | relative
  vibrato_depth: cc 77 | relative
  vibrato_delay: cc 78 | relative
  reverb_send_level: cc 91 | 0-127
  delay_send_level: cc 94 | 0-127
  pitch_bend_sensitivity: rpn 00 00 | 0-24 [semitone]
  fine_tuning: rpn 00 01 | 4096-12288 = -50.0..+50.0 x81.92 [cent]
  coarse_tuning: rpn 00 02 | 16-112 = -48..+48 [semitone]
  program_change: Cn vv | number
  mono: Bn 7E 01
  poly: Bn 7F 00
  # A part has a receive switch for each of these. The messages are the MIDI standard's.
  modulation: cc 1 | 0-127
  expression: cc 11 | 0-127
  hold1: cc 64 | pedal
  channel_pressure: Dn vv | 0-127
  pitch_bend: En ll mm | 0-16383 = -8192..+8191
  # Not in the source, and assumed from the MIDI standard.
  all_sounds_off: Bn 78 00
  reset_all_controllers: Bn 79 00
  all_notes_off: Bn 7B 00

simulator:
  start:
    program.part2.receive_channel: 2
    program.part3.receive_channel: 3
    program.part4.receive_channel: 10
    user.program.*.part2.receive_channel: 2
    user.program.*.part3.receive_channel: 3
    user.program.*.part4.receive_channel: 10
    preset.*.*.part2.receive_channel: 2
    preset.*.*.part3.receive_channel: 3
    preset.*.*.part4.receive_channel: 10

to_confirm:
  program.vocal_effect.vocoder_level: 77
