# Roland SH-32, after its MIDI Implementation, version 1.00. The format is in docs/map-reference.md.
format: 2
name: SH-32
checked: manual only
names: names/sh32.yaml
pages: pages/sh32.yaml
model_id: 00 4A
strict_sizes: yes
family: 4A 01
device_ids: 00-1F            # as printed for identity and for what it sends; 10-1F for the RQ1 and DT1 it receives
power_off: An edit buffer is lost at power-off unless you store it with WRITE.

memory:
  system: 00 00 00 00 | system_common
  performance: 10 00 00 00 | performance
  part{1..4}.patch: 11 00 00 00 | patch | every 20 00 00
  part4.rhythm: 11 70 00 00 | rhythm | either part4.patch
  patch: 14 00 00 00 | patch
  rhythm: 14 10 00 00 | rhythm | either patch
  performance_arpeggio: 15 00 00 00 | style
  performance_rhythm_style: 16 00 00 00 | style
  arpeggio: 17 00 00 00 | style                   # holds the rhythm style while a rhythm set is loaded
  performance_chord: 18 00 00 00 | chord
  chord: 19 00 00 00 | chord
  # The manual gives bank numbers but no program numbers. Each bank's first slot is taken to be program 1.
  user.performance.{1..8}{1..8}: 20 00 00 00 | performance | every 01 00 00 | select 85 0
  user.patch.{A,B}{1..8}{1..8}: 30 00 00 00 | patch | every 01 00 00 | select 87 0
  user.rhythm.{1..2}: 40 00 00 00 | rhythm | every 10 00 00 | select 86 0     # the second is misprinted as r1U
  user.arpeggio.{1..8}{1..8}: 50 00 00 00 | style | every 01 00 00 | shown_as {0..63}
  user.rhythm_style.{1..8}{1..8}: 50 40 00 00 | style | every 01 00 00 | shown_as {64..127}
  user.chord.{1..8}{1..8}: 60 00 00 00 | chord | every 02 00 | shown_as {0..63}
  preset.patch.{C,D}{1..8}{1..8}: none | patch | buffer patch | select 87 64
  preset.rhythm.{3..4}: none | rhythm | buffer rhythm | select 86 64

layouts:
  performance:
    common: 00 00 00 | performance_common
    part{1..4}: 00 20 00 | performance_part | every 01 00
  patch:
    common: 00 00 00 | patch_common
    ins_fx: 00 02 00 | ins_fx
    rev_delay: 00 04 00 | rev_delay
    osc{1..2}: 00 10 00 | oscillator | every 02 00
  rhythm:
    common: 00 00 00 | rhythm_common
    ins_fx: 00 02 00 | ins_fx
    rev_delay: 00 04 00 | rev_delay
    key{21..108}: 00 10 00 | rhythm_tone | every 02 00
  style:
    common: 00 00 00 | style_common
    note{1..16}: 00 10 00 | style_note | every 01 00

values:
  switch: 0-1 = OFF, ON
  signed: 1-127 = -63..+63
  relative: 0-127 = -64..+63
  pedal: 0-127 = OFF, ?*126, ON <= 0..127
  pan: 0-127 = L64..63R
  channel: 0-15 = 1..16
  part: 0-3 = 1..4
  tempo: 200-2500 in 3 = 20.0..250.0 [BPM]
  coarse: 40-88 = -24..+24
  fine: 14-114 = -50..+50
  series: 0-1 = SERIES, PARALLEL
  filter_type: 0-4 = OFF, LPF, BPF, HPF, PKG
  arpeggio_style: 0-63 = {1..8}{1..8}.a
  rhythm_style: 64-127 = {1..8}{1..8}.r
  chord_form: 0-63 = {1..8}{1..8}.c
  grid_type: 0-8 = 04_, 08_, 08L, 08H, 08t, 16_, 16L, 16H, 16t
    <= 1/4, 1/8, 1/8 light, 1/8 heavy, 1/12, 1/16, 1/16 light, 1/16 heavy, 1/24
  motif: 0-9 = UP.L, UP.H, UP._, dn.L, dn.H, dn._, Ud.L, Ud.H, Ud._, rn.L
  duration: 0-11 = 30..100 by 10, 120, FUL, Ft1, Ft2 [%]
  octave_range: 61-67 = -3..+3
  lfo_wave: 0-6 = TRI, SIN, SAW-UP, SQR, TRP, S&H, RND
  lfo_beat: 0-6 = 8, 4, 2, 1, 1/2, 1/3, 1/4
  effect_amount: 32768-32895 in 4 = 0..127

blocks:
  system_common:
    size: 00 12
    rows:
      00 00: sound_mode | 0-1 = PERFORM, PATCH | default PATCH
      00 01: master_tune | 24-2024 in 4 = -100.0..100.0 [cent] | note 0.0 is 440.0 Hz
      00 05: master_key_shift | coarse
      00 06: reserved
      00 07: performance_control_channel | 0-16 = 1..16, OFF | default 16 | fixed
      00 08: performance_bank_select_msb | 0-127 | default 85 | vital | identifier
      00 09: performance_bank_select_lsb | 0-127 | vital | identifier
      00 0A: performance_program_number | 0-127 | vital | identifier
      00 0B: patch_receive_channel | channel | fixed
      00 0C: patch_bank_select_msb | 0-127 | default 87 | vital | identifier
      00 0D: patch_bank_select_lsb | 0-127 | vital | identifier
      00 0E: patch_program_number | 0-127 | vital | identifier
      00 0F: clock | 0-1 = Internal, MIDI
      00 10: foot_switch | 0-10 = P.UP (PROG), c.UP (CHORD), a.UP (ARP_STYLE), r.UP (RHY_STYLE), tAP,
        in.F (INS-FX), rE.d (REV), crd (CHORD-SW), Arp (ARP-SW), Por (PORTA-SW), SoL (SOLO-SW)
      00 11: reserved

  performance_common:
    size: 00 1A
    rows:
      00 00: level | 0-127 | default 127 | fixed
      00 01: osc_reserve_part{1..4} | 0-32 | vital
      00 05: tempo | tempo | default 120.0 | vital
      00 08: ins_fx_switch | switch
      00 09: rev_delay_switch | switch
      00 0A: ins_fx_parameter_source_part | part | identifier
      00 0B: rev_delay_parameter_source_part | part | identifier
      00 0C: ins_rev_series | series
      00 0D: arpeggiator_switch | switch | keep
      00 0E: arpeggio_part | part
      00 0F: arpeggio_part_switch | switch
      00 10: arpeggio_style | arpeggio_style | keep
      00 11: rhythm_part_switch | switch
      00 12: rhythm_style | rhythm_style | keep
      00 13: grid_type | grid_type
      00 14: motif | motif
      00 15: duration | duration
      00 16: arpeggio_octave_range | octave_range
      00 17: chord_switch | switch | keep
      00 18: chord_part | part
      00 19: chord_form_select | chord_form | keep      # printed as 11.r - 88.r

  performance_part:
    size: 00 0F
    rows:
      00 00: receive_channel | channel | fixed
      00 01: receive_switch | switch | default ON | vital
      00 02: layer_channel | channel | fixed | note part stack
      00 03: layer_switch | switch | keep | note part stack
      00 04: patch_bank_select_msb | 0-127 | default 87 | vital | identifier
      00 05: patch_bank_select_lsb | 0-127 | vital | identifier
      00 06: patch_program_number | 0-127 | vital | identifier
      00 07: level | 0-127 | default 100 | vital
      00 08: pan | pan
      00 09: coarse_tune | 16-112 = -48..+48 | playable 52-76
      00 0A: fine_tune | fine | playable 54-74
      00 0B: mute_switch | 0-1 = OFF, MUTE | vital
      00 0C: ins_fx_switch | switch
      00 0D: rev_delay_switch | switch
      00 0E: rev_delay_send_level | 0-127

  patch_common:
    size: 00 4F
    rows:
      00 00: level | 0-127 | default 100 | fixed
      00 01: pan | pan | playable 44-84
      00 02: analog_feel | 0-127 | playable 0-40
      00 03: solo_switch | 0-1 = SOLO, POLY | default POLY
      00 04: unison_switch | switch
      00 05: legato_switch | 0-2 = OFF, ON, RETRIGGER (trG)      # printed as RETRIGER
      00 06: portamento_switch | 0-2 = OFF, LEGATO ONLY, FULLTIME
      00 07: portamento_type | 0-1 = RATE, TIME
      00 08: portamento_time | 0-127 | playable 0-50
      00 09: tempo | tempo | default 120.0 | vital
      00 0C: ins_fx_switch | switch
      00 0D: rev_delay_switch | switch
      00 0E: rev_delay_send_level | 0-127
      00 0F: ins_rev_series | series
      00 10: oscillator_balance | signed | alias balance
      00 11: oscillator_switch | 0-2 = OSC1, OSC2, DUAL | default DUAL
      00 12: oscillator_1x2_mode | 0-2 = NORMAL, RING, SYNC
      00 13: midi_pitch_bend_range | 0-24 | default 2
      00 14: cc1_lfo1_pitch_mod_sens | signed
      00 15: cc1_lfo1_filter_cutoff_mod_sens | signed
      00 16: cc1_lfo1_amp_level_mod_sens | signed
      00 17: cc1_filter_cutoff_sens | signed                     # printed as Cutcoff
      00 18: aft_amp_level_sens | signed
      00 19: aft_filter_cutoff_sens | signed
      00 1A: arpeggiator_switch | switch | keep
      00 1B: arpeggio_style | arpeggio_style | keep
      00 1C: grid_type | grid_type
      00 1D: motif | motif
      00 1E: duration | duration
      00 1F: arpeggio_octave_range | octave_range
      00 20: chord_switch | switch | keep
      00 21: chord_form | chord_form | keep
      00 22: pitch_env_attack_time | 0-127 | playable 0-40
      00 23: pitch_env_decay_time | 0-127 | playable 0-60
      00 24: filter_type | filter_type | default LPF
      00 25: slope | 0-1 = -12, -24 [dB]
      00 26: cutoff_frequency | 0-127 | alias cutoff | default 100 | playable 40-110
      00 27: cutoff_keyfollow | 44-84 = -200..+200 by 10 | playable 60-74
      00 28: cutoff_velocity_sens | signed | playable 54-100
      00 29: resonance | 0-127 | playable 0-100
      00 2A: filter_env_depth | signed | playable 50-127
      00 2B: filter_env_attack_time_velocity_sens | signed
      00 2C: filter_env_attack_time | 0-127 | playable 0-80
      00 2D: filter_env_decay_time | 0-127 | default 64
      00 2E: filter_env_sustain_level | 0-127 | default 64
      00 2F: filter_env_release_time | 0-127 | default 20
      00 30: amp_level_velocity_sens | signed | playable 64-110
      00 31: amp_env_attack_time_velocity_sens | signed
      00 32: amp_env_time_keyfollow | 54-74 = -100..+100 by 10
      00 33: amp_env_attack_time | 0-127 | playable 0-64
      00 34: amp_env_decay_time | 0-127 | default 64 | playable 30-127
      00 35: amp_env_sustain_level | 0-127 | default 127 | playable 40-127
      00 36: amp_env_release_time | 0-127 | default 20 | playable 0-90
      00 37: lfo{1..2}_switch | switch | every 0C
      00 38: lfo{1..2}_wave_form | lfo_wave | every 0C | alias lfo{1..2}_waveform
      00 39: lfo{1..2}_rate | 0-127 | every 0C | default 64
      00 3A: lfo{1..2}_bpm_sync | switch | every 0C
      00 3B: lfo{1..2}_sync_beat_cycle | lfo_beat | every 0C
      00 3C: lfo{1..2}_fade_time | 0-127 | every 0C
      00 3D: lfo{1..2}_key_sync | switch | every 0C
      00 3E: lfo{1..2}_oscillator1_depth | signed | every 0C | playable 58-70
      00 3F: lfo{1..2}_oscillator2_depth | signed | every 0C | playable 58-70
      00 40: lfo{1..2}_filter_depth | signed | every 0C
      00 41: lfo{1..2}_amp_depth | signed | every 0C | playable 34-94
      00 42: lfo{1..2}_pan_depth | signed | every 0C
    pictures:
      pitch_env: envelope 0, pitch_env_attack_time 127, pitch_env_decay_time 0, hold
      filter_env: envelope 0, filter_env_attack_time 127, filter_env_decay_time filter_env_sustain_level, hold,
        filter_env_release_time 0
      amp_env: envelope 0, amp_env_attack_time 127, amp_env_decay_time amp_env_sustain_level, hold,
        amp_env_release_time 0

  ins_fx:
    size: 00 12
    rows:
      00 00: type | 0-34 = EQ, FLt, iSo, od, dt1, dt2, CMP, LMt, PHr, rot, Hch, tch, SPd, FLG, SFL, SF.S, rnG,
        LoF, Lon, SLi, SL.S, trM, tr.S, APn, AP.S, PS, FPS, dLy, dL.S, LdL, Ld.S, rdL, rEv, Grv, 34
        <= equalizer, filter, isolator, overdrive, distortion 1, distortion 2, compressor, limiter, phaser, rotary,
        hexa chorus, tremolo chorus, space d, flanger, step flanger, ?, ring modulator, lofi, ?, slicer, ?, tremolo, ?,
        auto pan, ?, pitch shifter, feedback pitch shifter, delay, ?, long delay, ?, ?, reverb, gated reverb, ?
        | resets intensity, color, rate, level
        | identifier | note The manual gives 34 labels for 35 values. Labels after the missing one would be off by one.
      00 01: reserved
      00 02: intensity | effect_amount | default 64
      00 06: color | effect_amount | default 64
      00 0A: rate | effect_amount | default 64
      00 0E: level | effect_amount | default 127 | vital

  rev_delay:
    size: 00 16
    rows:
      00 00: type | 0-9 = r.ro, r.SG, r.HA, dLy, dL.S, LdL, Ld.S, PdL, MdL, Cho
        <= room, stage, hall, delay, ?, long delay, ?, panning delay, modulation delay, chorus
        | resets e_level, time, fbk, l_r_shift_mod_depth, hf_damp_mod_rate
      00 01: reserved
      00 02: e_level | effect_amount | alias level | default 64
      00 06: time | 32768-33768 in 4 = 0..1000 | default 300
      00 0A: fbk | 32768-32866 in 4 = 0..98 | alias feedback | playable 32768-32838
      00 0E: l_r_shift_mod_depth | effect_amount
      00 12: hf_damp_mod_rate | 32768-32893 in 4 = 0..125        # printed as HF DUMP

  oscillator:
    size: 00 0D
    rows:
      00 00: octave_shift | 63-65 = -1..+1
      00 01: coarse_tune | coarse | keep
      00 02: fine_tune | fine | playable 54-74
      00 03: pitch_env_depth | signed | playable 58-70
      00 04: wave_group | 0-6 = SAW, SQN (SQR), PLS, PWM, TRI, SPECT, NOISE
      00 05: saw_wave_number | 0-11 | identifier
      00 06: square_wave_number | 0-9 | identifier
      00 07: pulse_wave_number | 0-8 | identifier                             # printed as Pluse
      00 08: triangle_wave_number | 0-4 | identifier
      00 09: spectrum_wave_number | 0-19 | identifier
      00 0A: noise_wave_number | 0-9 | identifier
      00 0B: pwm_depth | 0-127
      00 0C: sub_oscillator | 0-2 = OFF, OCT, SUBSONIC

  rhythm_common:
    size: 00 0A
    rows:
      00 00: level | 0-127 | default 100 | fixed
      00 01: tempo | tempo | default 120.0 | vital
      00 04: ins_fx_switch | switch
      00 05: rev_delay_switch | switch
      00 06: ins_rev_series | series
      00 07: arpeggio_switch | switch | keep
      00 08: style | rhythm_style | alias rhythm_style | keep    # no display is printed; the performance's is used
      00 09: grid_type | grid_type

  rhythm_tone:
    size: 00 1E
    rows:
      00 00: assign_type | 0-1 = MULTI, SINGLE
      00 01: mute_group | 0-31 = OFF, 1..31 | vital | identifier
      00 02: level | 0-127 | default 100 | vital
      00 03: coarse_tune | coarse
      00 04: fine_tune | fine
      00 05: pan | pan
      00 06: pitch_bend_range | 0-24
      00 07: ins_fx_switch | switch
      00 08: rev_delay_switch | switch
      00 09: rev_delay_send_level | 0-127
      00 0A: wave_number | 0-63 = OFF, 1..63 | default 1 | playable 1-63 | identifier
      00 0B: pitch_env_attack_time | 0-127
      00 0C: pitch_env_decay_time | 0-127
      00 0D: pitch_env_depth | signed
      00 0E: filter_type | filter_type
      00 0F: filter_cutoff_frequency | 0-127 | alias cutoff | default 127 | playable 40-110
      00 10: filter_cutoff_velocity_sens | signed | playable 54-100
      00 11: filter_resonance | 0-127 | alias resonance | playable 0-100
      00 12: filter_env_depth | signed | playable 50-127
      00 13: filter_env_attack_time_velocity_sens | signed
      00 14: filter_env_attack_time | 0-127 | playable 0-20
      00 15: filter_env_decay_time | 0-127
      00 16: filter_env_sustain_level | 0-127
      00 17: filter_env_release_time | 0-127
      00 18: amp_level_velocity_sens | signed | playable 64-110
      00 19: amp_env_attack_time_velocity_sens | signed
      00 1A: amp_env_attack_time | 0-127 | playable 0-10
      00 1B: amp_env_decay_time | 0-127 | default 64 | playable 30-127
      00 1C: amp_env_sustain_level | 0-127 | default 127
      00 1D: amp_env_release_time | 0-127 | default 20 | playable 10-90
    pictures:
      filter_env: envelope 0, filter_env_attack_time 127, filter_env_decay_time filter_env_sustain_level, hold,
        filter_env_release_time 0
      amp_env: envelope 0, amp_env_attack_time 127, amp_env_decay_time amp_env_sustain_level, hold,
        amp_env_release_time 0

  style_common:
    size: 00 02
    rows:
      00 00: style_length | 1-32 in 2 | alias length | default 16 | identifier

  style_note:
    size: 00 42
    rows:
      00 00: original_note | 0-128 in 2 <= C-1..G9, OFF | default 60 | identifier
      00 02: grid{1..32}_data | 0-128 in 2 = REST, 1..127, TIE | alias grid{1..32} | identifier     # Grid 4 is printed as Step4
        # A number is a note-on with that velocity.
    pictures:
      pattern: grid original_note, grid*_data

  chord:
    size: 01 00
    rows:
      00 00: note{0..127} | switch | note 60 is C4
    pictures:
      chord: notes note*

summary:
  patch: osc1.wave_group, osc2.wave_group, filter_type, cutoff_frequency, resonance
  performance: tempo, arpeggiator_switch, arpeggio_style
  rhythm: tempo, style
  style: style_length, note1.original_note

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
  - parts: 1..3
    at: performance.part{n}
    numbers: patch_bank_select_msb, patch_bank_select_lsb, patch_program_number
    loads: part{n}.patch
    channel: performance.part{n}.receive_channel
    switch: performance.part{n}.receive_switch
    when: system.sound_mode=PERFORM
  - parts: 4..4
    at: performance.part4
    numbers: patch_bank_select_msb, patch_bank_select_lsb, patch_program_number
    loads: part4.patch, part4.rhythm
    channel: performance.part4.receive_channel
    switch: performance.part4.receive_switch
    when: system.sound_mode=PERFORM
  - at: user.performance.*.part*
    numbers: patch_bank_select_msb, patch_bank_select_lsb, patch_program_number
    points_at: patch, rhythm
  - {at: "user.patch,performance.*", numbers: arpeggio_style, points_at: user.arpeggio}
  - {at: user.patch.*, numbers: chord_form, points_at: user.chord}
  - {at: user.performance.*, numbers: chord_form_select, points_at: user.chord}
  - {at: user.performance.*, numbers: rhythm_style, points_at: user.rhythm_style}
  - {at: user.rhythm.*, numbers: style, points_at: user.rhythm_style}
  # Assumed, to be safe: choosing a style or a chord form loads it over its edit buffer.
  - {at: patch, numbers: arpeggio_style, loads: arpeggio, accessory: yes}
  - {at: patch, numbers: chord_form, loads: chord, accessory: yes}
  - {at: rhythm, numbers: style, loads: arpeggio, accessory: yes}
  - {at: performance, numbers: arpeggio_style, loads: performance_arpeggio, accessory: yes}
  - {at: performance, numbers: rhythm_style, loads: performance_rhythm_style, accessory: yes}
  - {at: performance, numbers: chord_form_select, loads: performance_chord, accessory: yes}

controls:
  bank_select: Bn 00 mm Bn 20 ll | 0-16383 = 1..16384
  modulation: cc 1 | 0-127
  portamento_time: cc 5 | 0-127
  data_entry: Bn 06 mm Bn 26 ll | 0-16383 | note the value of the parameter that rpn chose
  volume: cc 7 | 0-127
  balance: cc 8 | 0-127 | note oscillator balance               # also misprinted as 0AH
  panpot: cc 10 | pan
  expression: cc 11 | 0-127
  hold1: cc 64 | pedal
  portamento: cc 65 | pedal
  sostenuto: cc 66 | pedal
  legato_foot_switch: cc 68 | pedal
  sound_variation: cc 70 | 0-127 | note unison switch           # misprinted as 45H
  resonance: cc 71 | 0-127
  release_time: cc 72 | 0-127
  attack_time: cc 73 | 0-127
  cutoff: cc 74 | 0-127
  decay_time: cc 75 | 0-127
  vibrato_rate: cc 76 | relative | note OSC2 fine tune; the ends are -50 and +50 cents
  vibrato_depth: cc 77 | relative | note OSC1 fine tune; the ends are -50 and +50 cents
  vibrato_delay: cc 78 | 0-127 | note OSC1 PWM depth
  general_purpose5: cc 80 | relative | note LFO1 amp depth
  general_purpose6: cc 81 | relative | note filter envelope depth
  general_purpose7: cc 82 | 0-127 | note filter attack time
  general_purpose8: cc 83 | 0-127 | note filter decay time
  portamento_control: cc 84 | 0-127 | note the note to glide from
  reverb_send_level: cc 91 | 0-127
  chorus_send_level: cc 93 | 0-127 | note INS-FX intensity
  celeste: cc 94 | 0-127 | note REV/DELAY effect level
  phaser: cc 95 | 0-127 | note bias of the filter envelope depth
  pitch_bend_sensitivity: rpn 00 00 | 0-24 [semitone]
  fine_tuning: rpn 00 01 | 4096-12288 = -50.0..+50.0 x81.92 [cent]
  coarse_tuning: rpn 00 02 | 16-112 = -48..+48 [semitone]
  rpn: Bn 65 mm Bn 64 ll | 0-16383 | note chooses a parameter for data_entry; 16383 chooses none
  note_on: 9n kk vv | 1-127 | note the velocity
  note_off: 8n kk vv | 0-127 | note the velocity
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
  general_purpose: Bn cc vv | 0-127 | note for controllers 15-31 and 33-94, which only the implementation chart lists

simulator:
  pairs: both                # Example 3 asks for a part's patch and its rhythm set at once
  start:
    performance.part2.receive_channel: 2
    performance.part3.receive_channel: 3
    performance.part4.receive_channel: 4
    user.performance.*.part2.receive_channel: 2
    user.performance.*.part3.receive_channel: 3
    user.performance.*.part4.receive_channel: 4

to_confirm:
  patch.ins_fx.type: rot, rdL, raw:34

examples:
  - set: patch.filter_type BPF
    message: F0 41 10 00 4A 12 14 00 00 24 02 46 F7
  - request: user.patch.A21                                      # the manual calls this address A11
    message: F0 41 10 00 4A 11 30 08 00 00 00 00 12 0D 29 F7
  - request: performance part4.rhythm
    message: F0 41 10 00 4A 11 10 00 00 00 01 71 3E 1E 22 F7
