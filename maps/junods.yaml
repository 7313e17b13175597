# Roland JUNO-DS61 and DS88, after their MIDI Implementation, version 1.01. The format is in docs/map-reference.md.
# What the manual calls a drum or a drum kit is `rhythm` here, as on the other instruments.
format: 2
name: JUNO-DS
aliases: juno-ds61, juno-ds88
# In KnobKraft Orm's capture of 128 initial patches, all 1,152 blocks have these addresses and sizes, and values in range.
checked: manual and real dumps
model_id: 00 00 3A
strict_sizes: yes
family: 3A 02
member: 02 00                # also printed as 00 00
revision: 00 03 00 00
device_ids: 10-1F            # only 10H is printed; this is the range of its siblings
ignores_reserved: yes        # the manual marks them <*>
power_off: An edit buffer is lost at power-off unless you store it from the panel.
beyond_midi: samples, the notes of patterns, and the favorites
names: names/junods.yaml
pages: pages/jv_xv.yaml

memory:
  setup: 01 00 00 00 | setup
  system: 02 00 00 00 | system
  performance: 10 00 00 00 | performance          # or a pattern, which has the same layout
  part{1..16}.patch: 11 00 00 00 | patch | every 20 00 00
  part{1..16}.rhythm: 11 10 00 00 | rhythm | every 20 00 00 | either part{1..16}.patch
  rhythm_pattern: 1E 00 00 00 | arpeggio
  arpeggio: 1E 11 00 00 | arpeggio
  rhythm_group: 1E 13 00 00 | rhythm_group
  vocal_effect: 1E 15 00 00 | vocal_effect
  patch: 1F 00 00 00 | patch                      # Patch Mode Part 1
  rhythm: 1F 10 00 00 | rhythm | either patch
  patch_part2.patch: 1F 20 00 00 | patch          # Patch Mode Part 2
  patch_part2.rhythm: 1F 30 00 00 | rhythm | either patch_part2.patch
  user.performance.{1..128}: 20 00 00 00 | performance | every 01 00 00 | select 85 0
  user.pattern.{1..128}: 21 00 00 00 | performance | every 01 00 00 | select 85 1
  user.patch.{1..256}: 30 00 00 00 | patch | every 01 00 00 | select 87 0         # 0501 - 0756 in the bank table
  user.rhythm.{1..8}: 40 00 00 00 | rhythm | every 10 00 00 | select 86 0         # R501 - R508
  user.vocal_effect.{1..20}: 60 00 00 00 | vocal_effect | every 01 00
  preset.performance.{1..64}: none | performance | buffer performance | select 85 64
  preset.pattern.{1..32}: none | performance | buffer performance | select 85 65
  preset.patch.{1..1088}: none | patch | buffer patch | select 87 64
  preset.rhythm.{1..21}: none | rhythm | buffer rhythm | select 86 64
  preset.ds_patch.{1..184}: none | patch | buffer patch | select 87 73
  preset.ds_rhythm.{1..9}: none | rhythm | buffer rhythm | select 86 65
  # By program number: the manual does not list the banks and programs of its 256 GM patches and 9 GM kits.
  preset.gm_program.{1..128}: none | patch | buffer patch | select 121 0
  # Expansions, which must be installed
  preset.exp01_patch.{1..361}: none | patch | buffer patch | select 93 15
  preset.exp01_rhythm.{1..16}: none | rhythm | buffer rhythm | select 92 15
  preset.exp02_patch.{1..406}: none | patch | buffer patch | select 93 11
  preset.exp03_patch.{1..407}: none | patch | buffer patch | select 93 19
  preset.exp03_rhythm.{1..10}: none | rhythm | buffer rhythm | select 92 19
  preset.exp04_patch.{1..50}: none | patch | buffer patch | select 93 1
  preset.exp05_patch.{1..50}: none | patch | buffer patch | select 93 26
  preset.exp06_patch.{1..128}: none | patch | buffer patch | select 93 2
  preset.exp06_rhythm.{1..12}: none | rhythm | buffer rhythm | select 92 2
  preset.exp07_patch.{1..100}: none | patch | buffer patch | select 93 23
  preset.exp08_patch.{1..128}: none | patch | buffer patch | select 93 3
  preset.exp09_patch.{1..42}: none | patch | buffer patch | select 93 24
  preset.exp10_patch.{1..449}: none | patch | buffer patch | select 93 7
  preset.exp10_rhythm.{1..5}: none | rhythm | buffer rhythm | select 92 7

layouts:
  system:
    common: 00 00 00 | system_common
    controller: 00 40 00 | system_controller
  performance:
    common: 00 00 00 | performance_common
    mfx1: 00 02 00 | mfx
    mfx{2..3}: 00 08 00 | mfx | every 02 00
    chorus: 00 04 00 | chorus
    reverb: 00 06 00 | reverb
    midi{1..16}: 00 10 00 | performance_midi | every 01 00        # by channel
    part{1..16}: 00 20 00 | performance_part | every 01 00
    zone{1..16}: 00 50 00 | performance_zone | every 01 00        # by channel
    controller: 00 60 00 | performance_controller
  patch: {like: xv3080}
  rhythm: {like: xv3080}
  arpeggio:
    common: 00 00 00 | arpeggio_common
    note{1..16}: 00 10 00 | arpeggio_note | every 01 00

values:                      # "?" stands where the manual prints "---"
  like: xv3080
  semitones: 40-88 = -24..+24 [semitone]
  number: 0-127 = 1..128
  velocity: 0-127 = REAL, 1..127
  polarity: 0-1 = STANDARD, REVERSE
  effect_source: 0-16 = PERFORM, 1..16
  effect_output: 0-3 = A, ?*3                     # no range is printed; it follows from the labels
  sound_output: 0-13 = MFX, A, ?*3, 1, 2, ?*6, TONE
  tone_output: 0-12 = MFX, A, ?*3, 1, 2, ?*6
  destination_cutoff: 0-127 = -9600..+9450 by 150 [cent]
  # The lists of sources are one label short. 32 is taken to be where they skip a controller: the knobs' list has a
  # second OFF there, and it fits the real patches.
  mfx_source: 0-101 = OFF, CC{01..31}, 32, CC{33..95}, BEND, AFT, SYS{1..4}

blocks:                      # every reserved or readonly row is marked <*>: ignored on receipt
  setup:
    size: 00 34
    rows:
      00 00: sound_mode | 0-4 = PATCH, PERFORM, GM1, GM2, GS | keep
      00 01: performance_bank_select_msb | 0-127 | default 85 | vital | identifier
      00 02: performance_bank_select_lsb | 0-127 | vital | identifier
      00 03: performance_program_number | 0-127 | vital | identifier
      00 04: kbd_patch_bank_select_msb | 0-127 | alias patch_bank_select_msb | default 87 | vital | identifier
      00 05: kbd_patch_bank_select_lsb | 0-127 | alias patch_bank_select_lsb | vital | identifier
      00 06: kbd_patch_program_number | 0-127 | alias patch_program_number | vital | identifier
      00 07: rhy_patch_bank_select_msb | 0-127 | default 86 | vital | identifier
      00 08: rhy_patch_bank_select_lsb | 0-127 | vital | identifier
      00 09: rhy_patch_program_number | 0-127 | vital | identifier
      00 0A: mfx{1..3}_switch | 0-1 = BYPASS (OFF), ON | default ON
      00 0D: chorus_switch | switch | default ON
      00 0E: reverb_switch | switch | default ON
      00 0F: reserved | 3
      00 12: transpose_value | 59-70 = -5..+6 | alias transpose | keep
      00 13: octave_shift | octave | keep
      00 14: reserved
      00 15: knob_select | 0-2 | keep | identifier
      00 16: reserved
      00 17: arp_ptn_grid | 0-8 = 04_, 08_, 08L, 08H, 08t, 16_, 16L, 16H, 16t
        <= 1/4, 1/8, 1/8 light, 1/8 heavy, 1/12, 1/16, 1/16 light, 1/16 heavy, 1/24 | alias arpeggio_grid
      00 18: arp_ptn_duration | 0-9 = 30..100 by 10, 120, FUL | alias arpeggio_duration
      00 19: arpeggio_switch | switch | keep
      00 1A: reserved
      00 1B: arpeggio_style | number | keep | identifier
      00 1C: arpeggio_motif | 0-11 = UP/L, UP/H, UP/_, dn/L, dn/H, dn/_, Ud/L, Ud/H, Ud/_, rn/L, rn/_, PHRASE
      00 1D: arpeggio_octave_range | octave
      00 1E: arpeggio_hold | switch | keep
      00 1F: arpeggio_accent_rate | 0-100 | default 100
      00 20: arpeggio_velocity | velocity | keep
      00 21: rhythm_pattern_switch | switch | keep
      00 22: reserved
      00 23: rhythm_pattern_style | 0-255 in 2 = 1..256 | keep | identifier
      00 25: reserved
      00 26: rhythm_pattern_group_number | 0-29 = 1..30 | keep | identifier
      00 27: rhythm_pattern_accent_rate | 0-100 | default 100
      00 28: rhythm_pattern_velocity | 1-127 | default 100 | playable 64-127
      00 29: reserved | 10
      00 33: arpeggio_step | 0-32 = AUTO, 1..32 | keep

  system_common:
    size: 00 1E
    rows:
      00 00: master_tune | 24-2024 in 4 = -100.0..100.0 [cent] | keep
      00 04: master_key_shift | semitones | keep
      00 05: master_level | 0-127 | default 127 | fixed
      00 06: scale_tune_switch | switch | keep
      00 07: patch_remain | switch
      00 08: mix_parallel | 0-1 = ?, PARALLEL | default PARALLEL | readonly       # no range is printed
      00 09: performance_control_channel | control_channel | default 16 | fixed
      00 0A: kbd_patch_rx_tx_channel | channel | alias patch_receive_channel | fixed
      00 0B: reserved
      00 0C: patch_scale_tune_for_{c,c_sharp,d,d_sharp,e,f,f_sharp,g,g_sharp,a,a_sharp,b} | relative | playable 54-74
      00 18: control{1..4}_source | system_source | keep | identifier | note 32 has no label in the manual.
      00 1C: receive_program_change | switch | default ON | keep
      00 1D: receive_bank_select | switch | default ON | keep

  system_controller:
    size: 00 4E
    rows:
      00 00: transmit_program_change | switch | default ON | keep
      00 01: transmit_bank_select | switch | default ON | keep
      00 02: keyboard_velocity | velocity | keep
      00 03: keyboard_velocity_curve | 1-3 = LIGHT, MEDIUM, HEAVY | default MEDIUM
      00 04: reserved
      00 05: hold_pedal_polarity | polarity | keep
      00 06: continuous_hold_pedal | switch | keep
      00 07: control_pedal_assign | 0-24 = MODULATION, PORTA-TIME, VOLUME, PAN, EXPRESSION, HOLD, PORTAMENTO,
        SOSTENUTO, RESONANCE, RELEASE-TIME, ATTACK-TIME, CUTOFF, DECAY-TIME, VIB-RATE, VIB-DEPTH, VIB-DELAY,
        CHO-SEND-LEVEL, REV-SEND-LEVEL, AFTERTOUCH, START/STOP, TAP-TEMPO, PROG-UP, PROG-DOWN, FAV-UP, FAV-DOWN
        | default EXPRESSION
      00 08: control_pedal_polarity | polarity | keep
      00 09: reserved | 7
      00 10: knob{1..4}_assign | 0-104 = OFF, CC{01..31}, 32, CC{33..95}, BEND, AFT, EQ-LOW-{FREQ,GAIN},
        EQ-MID-{FREQ,GAIN,Q}, EQ-HIGH-{FREQ,GAIN} | identifier | note 32 is printed as a second OFF.
      00 14: reserved | 58

  performance_common:
    size: 00 38
    rows:
      00 00: name | text 12 | default INIT PERFORM
      00 0C: solo_part_select | 0-16 = OFF, 1..16 | keep | identifier
      00 0D: mfx1_control_channel | control_channel | default OFF | fixed
      00 0E: reserved | 2
      00 10: voice_reserve{1..16} | 0-64 = 0..63, FULL | keep
      00 20: reserved | 16
      00 30: mfx{1..3}_source | effect_source | keep | identifier
      00 33: chorus_source | effect_source | keep | identifier
      00 34: reverb_source | effect_source | keep | identifier
      00 35: mfx{2..3}_control_channel | control_channel | default OFF | fixed
      00 37: mfx_structure | 0-15 = 1..16

  # The manual prints these three tables for a performance, a patch and a drum kit, each time alike.
  mfx:
    like: xv3080
    rows:
      00 00: type | 0-80 | resets parameter* | identifier | note The manual names no type.
      00 02: chorus_send_level | 0-127
      00 03: reverb_send_level | 0-127
      00 04: output_assign | effect_output | readonly
      00 05: control{1..4}_source | mfx_source | every 02 | identifier | note 32 has no label in the manual.
      00 06: control{1..4}_sens | signed | every 02 | playable 54-74

  chorus:
    like: xv3080
    size: 00 54
    rows:
      00 00: type | 0-3 | default 1 | resets parameter* | identifier | note 2 is DELAY. The manual names no other type.
      00 02: output_assign | effect_output | readonly
      00 04: parameter{1..20} | effect_parameter | keep | note The type decides its meaning and its real range.

  reverb:
    like: xv3080
    rows:
      00 00: type | 0-5 | default 3 | resets parameter* | identifier | note The manual names no type.
      00 02: output_assign | effect_output | readonly

  performance_midi:
    like: xv3080
    rows:
      00 00: receive_{program_change,bank_select,bender} | switch | default ON | keep
      00 03: receive_polyphonic_key_pressure | switch | default ON | keep
      00 0A: phase_lock | switch | keep

  performance_part:
    like: xv3080
    size: 00 31
    rows:
      00 02: reserved | 2
      00 0D: pitch_bend_range | 0-25 = 0..24, PATCH | default PATCH | keep
      00 11: cutoff_offset | relative | playable 54-74
      00 12: resonance_offset | relative | playable 54-74
      00 13: attack_time_offset | relative | playable 54-74
      00 14: release_time_offset | relative | playable 54-74
      00 17: reserved | 4
      00 18: absent
      00 19: absent
      00 1D: chorus_send_level | 0-127
      00 1E: reverb_send_level | 0-127
      00 1F: output_assign | 0-13 = MFX, A, ?*3, 1, 2, ?*6, PATCH | default PATCH | keep | identifier
      00 20: output_mfx_select | 0-2 = MFX{1..3} | keep
      00 21: decay_time_offset | relative | playable 54-74
      00 22: vibrato_{rate,depth,delay} | relative | playable 54-74
      00 25: scale_tune_for_{c,c_sharp,d,d_sharp,e,f,f_sharp,g,g_sharp,a,a_sharp,b} | relative
        | alias {c,c_sharp,d,d_sharp,e,f,f_sharp,g,g_sharp,a,a_sharp,b} | keep

  performance_zone:
    size: 00 1B
    rows:
      00 00: octave_shift | octave | playable 63-65
      00 01: switch | switch | keep
      00 02: reserved | 10
      00 0C: keyboard_range_lower | key | lower_end | keep | note at most the upper end
      00 0D: keyboard_range_upper | key | default G9 | keep | note at least the lower end
      00 0E: reserved | 13

  performance_controller:
    size: 00 5A
    rows:
      00 00: reserved | 24
      00 18: arpeggio_zone_number | 0-15 = ZONE{1..16} | keep
      00 19: reserved | 59
      00 54: recommended_tempo | 20-250 in 2 | alias tempo | default 120 | playable 60-180
      00 56: reserved | 4

  arpeggio_common:
    size: 00 12
    rows:
      00 00: end_step | 1-32 in 2 | alias length | default 16
      00 02: name | text 16

  arpeggio_note:
    size: 00 42
    rows:
      00 00: original_note | 0-128 in 2 <= C-1..G9, OFF | default 60 | identifier
      00 02: step{1..32}_data | 0-128 in 2 | alias step{1..32}
        | identifier | note No display is printed. On the SH-32, 0 is a rest, 1-127 a velocity and 128 a tie.
    pictures:
      pattern: grid original_note, step*_data

  rhythm_group:
    size: 00 73
    rows:                    # the bytes between the pads' rows are reserved too
      00 00: name | text 16
      00 10: recommended_rhythm_bank_select_msb | 0-127 | default 86 | vital | identifier
      00 11: recommended_rhythm_bank_select_lsb | 0-127 | vital | identifier
      00 12: recommended_rhythm_program_number | 0-127 | vital | identifier
      00 13: reserved | 2
      00 15: pad{1..8}_velocity | 1-127 | every 06 | default 100 | playable 64-127
      00 17: pad{1..8}_rhythm_pattern_number | 0-255 in 2 | every 06
        | identifier | note No display is printed. It counts from 0, where setup.rhythm_pattern_style counts from 1.
      00 43: reserved | 48

  vocal_effect:
    size: 00 23
    rows:
      00 00: name | text 12
      00 0C: type | 0-1 = Vocoder, Auto-Pitch
      00 0D: reserved
      00 0E: recommended_patch_bank_select_msb | 0-127 | default 87 | vital | identifier
      00 0F: recommended_patch_bank_select_lsb | 0-127 | vital | identifier
      00 10: recommended_patch_program_number | 0-127 | vital | identifier
      00 11: level | 0-127 | default 100 | fixed
      00 12: pan | pan | playable 44-84
      00 13: reserved | 3
      00 16: auto_pitch_type | 0-4 = SOFT, HARD, ELECTRIC1, ELECTRIC2, ROBOT
      00 17: auto_pitch_scale | 0-1 = CHROMATIC, Maj(Min)
      00 18: auto_pitch_key | 0-23 = C, Db, D, Eb, E, F, F#, G, Ab, A, Bb, B, Cm, C#m, Dm, D#m, Em, Fm, F#m, Gm, G#m,
        Am, Bbm, Bm | keep
      00 19: auto_pitch_note | 0-11 = C, C#, D, D#, E, F, F#, G, G#, A, A#, B | keep
      00 1A: auto_pitch_gender | 0-20 = -10..+10
      00 1B: auto_pitch_octave | 0-2 = -1..+1
      00 1C: auto_pitch_balance | 0-100 | default 100 | note 0 is D100:0W, all dry; 100 is D0:100W, all effect.
      00 1D: vocoder_envelope | 0-2 = SHARP, SOFT, LONG
      00 1E: vocoder_mic_sens | 0-127 | default 100 | keep
      00 1F: vocoder_synth_level | 0-127 | default 100 | keep
      00 20: vocoder_mic_mix_level | 0-127
      00 21: vocoder_mic_hpf | 0-13 = BYPASS, 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000, 6300, 8000, 10000,
        12500, 16000 [Hz]
      00 22: part_level | 0-127 | default 100 | keep

  patch_common:
    like: xv3080
    size: 00 50
    rows:
      00 0C: category | 0-127 | keep
      00 0D: reserved
      00 0E: level | 0-127 | default 127 | fixed
      00 1E: reserved | 4
      00 1F: absent
      00 21: absent
      00 27: output_assign | sound_output | default TONE | keep | identifier
      00 2B: matrix_control{1..4}_source | matrix_source | every 09 | identifier | note 32 has no label in the manual.
      00 4F: part_modulation_switch | switch | keep

  tmt:                       # the Tone Mix Table; its TMT1 - TMT4 are the four tones, and stay as aliases
    like: xv3080
    rows:
      00 04: velocity_control | 0-3 = OFF, ON, RANDOM, CYCLE | default ON | keep

  patch_tone:
    like: xv3080
    size: 01 1A
    rows:
      00 09: delay_mode | 0-3 = NORMAL, HOLD, KEY-OFF-NORMAL, KEY-OFF-DECAY | keep
      00 0F: chorus_send_level_non_mfx | 0-127 | default 127
      00 10: reverb_send_level_non_mfx | 0-127 | default 127
      00 27: wave_group_type | 0-3 = INT, EXP, SAMP, MSAM | keep          # the manual does not say which waves exist
      00 56: tvf_env_time{2..4} | 0-127 | default 10
      00 60: bias_direction | 0-3 = LOWER, UPPER, LOWER&UPPER, ALL | default ALL | keep
      00 67: tva_env_time2 | 0-127 | default 10 | playable 10-127
      00 68: tva_env_time3 | 0-127 | alias decay | default 10 | playable 30-127
      00 69: tva_env_time4 | 0-127 | alias release | default 10 | playable 0-90
      00 6D: lfo{1..2}_waveform | 0-12 = SIN, TRI, SAW-UP, SAW-DW, SQR, RND, BEND-UP, BEND-DW, TRP, S&H, CHS, VSIN,
        STEP | every 0E | alias lfo{1..2}_wave_form | default TRI
      00 6E: lfo{1..2}_rate | 0-149 in 2 | every 0E | default 92
        | note 128-149 are note lengths, which the manual does not list.
      00 74: lfo{1..2}_fade_mode | 0-3 = ON-IN, ON-OUT, OFF-IN, OFF-OUT | every 0E
      01 09: lfo_step_type | 0-1 | identifier | note No display is printed.
      01 0A: lfo_step{1..16} | 28-100 = -36..+36

  rhythm_common:
    size: 00 12
    rows:
      00 00: name | text 12 | default INIT RHYTHM
      00 0C: level | 0-127 | default 100 | fixed
      00 0D: reserved | 4
      00 11: output_assign | sound_output | default TONE | keep | identifier

  rhythm_tone:
    like: xv3080
    size: 01 43
    rows:
      00 20: wmt_velocity_control | 0-2 = OFF, ON, RANDOM | default ON | keep
      00 22: reserved | 5                         # where a patch's tone has its wave group
      00 23: absent
      00 3F: reserved | 5
      00 5C: reserved | 5
      00 79: reserved | 5
      01 41: one_shot_mode | switch | keep
      01 42: relative_level | relative | keep

selectors:
  - at: setup
    numbers: kbd_patch_bank_select_msb, kbd_patch_bank_select_lsb, kbd_patch_program_number
    loads: patch, rhythm
    channel: system.kbd_patch_rx_tx_channel
    when: setup.sound_mode=PATCH
  - at: setup
    numbers: performance_bank_select_msb, performance_bank_select_lsb, performance_program_number
    loads: performance
    channel: system.performance_control_channel
    when: setup.sound_mode=PERFORM
  - parts: 1..16
    at: performance.part{n}
    numbers: patch_bank_select_msb, patch_bank_select_lsb, patch_program_number
    loads: part{n}.patch, part{n}.rhythm
    channel: performance.part{n}.receive_channel
    switch: performance.part{n}.receive_switch
    when: setup.sound_mode=PERFORM
  - at: setup                # assumed: the manual does not say that Rhy Patch is part 2, and gives it no channel
    numbers: rhy_patch_bank_select_msb, rhy_patch_bank_select_lsb, rhy_patch_program_number
    loads: patch_part2.patch, patch_part2.rhythm
  - at: user.performance,pattern.*.part*
    numbers: patch_bank_select_msb, patch_bank_select_lsb, patch_program_number
  - at: rhythm_group
    numbers: recommended_rhythm_bank_select_msb, recommended_rhythm_bank_select_lsb, recommended_rhythm_program_number
  - at: vocal_effect
    numbers: recommended_patch_bank_select_msb, recommended_patch_bank_select_lsb, recommended_patch_program_number
  - at: user.vocal_effect.*
    numbers: recommended_patch_bank_select_msb, recommended_patch_bank_select_lsb, recommended_patch_program_number
  # Assumed, to be safe: choosing a style or a chord form loads it over its edit buffer.
  - {at: setup, numbers: arpeggio_style, loads: arpeggio, accessory: yes}
  - {at: setup, numbers: rhythm_pattern_style, loads: rhythm_pattern, accessory: yes}
  - {at: setup, numbers: rhythm_pattern_group_number, loads: rhythm_group, accessory: yes}

librarian:                   # from one real file of 128 patches
  name: JXL
  header: JUXLibrarianFile0001
  count_at: 36               # the byte at which the number of patches stands
  first_at: 160
  slots: user.patch
  groups: common, mfx, chorus, reverb, tmt, tone{1..4}

controls:
  bank_select: Bn 00 mm Bn 20 ll | 0-16383 = 1..16384
  modulation: cc 1 | 0-127
  breath_type: cc 2 | 0-127
  foot_type: cc 4 | 0-127
  portamento_time: cc 5 | 0-127
  data_entry: Bn 06 mm Bn 26 ll | 0-16383 | note the value of the parameter that rpn chose
  volume: cc 7 | 0-127
  panpot: cc 10 | pan
  expression: cc 11 | 0-127
  hold1: cc 64 | 0-127 = 0 (OFF), 1..126, 127 (ON) | note continuous for a tone whose redamper_switch is ON
  portamento: cc 65 | pedal
  sostenuto: cc 66 | pedal
  soft: cc 67 | pedal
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
  # Its top is printed as 00 06H and as 600 cents. It is taken to be 06 00H, which is 600 cents in General MIDI 2.
  modulation_depth_range: rpn 00 05 | 0-768 = 0..600 x1.28 [cent] | note not received in Patch mode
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

  # Universal System Exclusive
  gm1_system_on: F0 7E 7F 09 01 F7 | note enters Performance mode
  gm2_system_on: F0 7E 7F 09 03 F7 | note enters Performance mode
  gm_system_off: F0 7E 7F 09 02 F7 | note enters Performance mode
  start: FA
  continue: FB
  stop: FC
  master_volume: F0 7F 7F 04 01 00 vv F7 | 0-127
  master_fine_tuning: F0 7F 7F 04 03 ll mm F7 | 0-16383 = -100.0..+99.9 x81.92 [cent]
  master_coarse_tuning: F0 7F 7F 04 04 00 vv F7 | semitones
  # The reverb and chorus messages are not received in Patch mode.
  reverb_type: F0 7F 7F 04 05 01 01 01 01 01 00 vv F7
    | 0-8 = Small Room, Medium Room, Large Room, Medium Hall, Large Hall, ?*3, Plate
  reverb_time: F0 7F 7F 04 05 01 01 01 01 01 01 vv F7 | 0-127
  chorus_type: F0 7F 7F 04 05 01 01 01 01 02 00 vv F7 | 0-5 = Chorus{1..4}, FB Chorus, Flanger
  chorus_mod_rate: F0 7F 7F 04 05 01 01 01 01 02 01 vv F7 | 0-127
  chorus_mod_depth: F0 7F 7F 04 05 01 01 01 01 02 02 vv F7 | 0-127
  chorus_feedback: F0 7F 7F 04 05 01 01 01 01 02 03 vv F7 | 0-127
  chorus_send_to_reverb: F0 7F 7F 04 05 01 01 01 01 02 04 vv F7 | 0-127
  pressure_pitch: F0 7F 7F 09 01 0n 00 vv F7 | semitones
  pressure_filter_cutoff: F0 7F 7F 09 01 0n 01 vv F7 | destination_cutoff
  pressure_amplitude: F0 7F 7F 09 01 0n 02 vv F7 | 0-127 | note 127 is 200%
  pressure_lfo_pitch_depth: F0 7F 7F 09 01 0n 03 vv F7 | 0-127 | note 127 is 600 cents
  pressure_lfo_filter_depth: F0 7F 7F 09 01 0n 04 vv F7 | 0-127 | note 127 is 2400 cents
  pressure_lfo_amplitude_depth: F0 7F 7F 09 01 0n 05 vv F7 | 0-127 | note 127 is 100%
  controller_pitch: F0 7F 7F 09 03 0n cc 00 vv F7 | semitones | controllers 1-31, 64-95
    | note for controllers 1-31 and 64-95
  controller_filter_cutoff: F0 7F 7F 09 03 0n cc 01 vv F7 | destination_cutoff | controllers 1-31, 64-95
  controller_amplitude: F0 7F 7F 09 03 0n cc 02 vv F7 | 0-127 | controllers 1-31, 64-95 | note 127 is 200%
  controller_lfo_pitch_depth: F0 7F 7F 09 03 0n cc 03 vv F7 | 0-127 | controllers 1-31, 64-95 | note 127 is 600 cents
  controller_lfo_filter_depth: F0 7F 7F 09 03 0n cc 04 vv F7 | 0-127 | controllers 1-31, 64-95 | note 127 is 2400 cents
  controller_lfo_amplitude_depth: F0 7F 7F 09 03 0n cc 05 vv F7 | 0-127 | controllers 1-31, 64-95 | note 127 is 100%
  scale_tuning: F0 7E 7F 08 08 ff gg hh vv vv vv vv vv vv vv vv vv vv vv vv F7 | 0-127 = -64..+63 [cent]
    | note twelve values, from C to B
  key_level: F0 7F 7F 0A 01 0n kk 07 vv F7 | 0-127 | note drums only; 127 is 200%
  key_pan: F0 7F 7F 0A 01 0n kk 0A vv F7 | pan | note drums only
  key_reverb_send: F0 7F 7F 0A 01 0n kk 5B vv F7 | 0-127 | note drums only
  key_chorus_send: F0 7F 7F 0A 01 0n kk 5D vv F7 | 0-127 | note drums only

simulator:
  start:
    performance.zone1.switch: ON
    performance.part10.patch_bank_select_msb: 86  # a drum kit
    user.performance,pattern.*.zone1.switch: ON
    user.performance,pattern.*.part10.patch_bank_select_msb: 86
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
    user.performance,pattern.*.part2.receive_channel: 2
    user.performance,pattern.*.part3.receive_channel: 3
    user.performance,pattern.*.part4.receive_channel: 4
    user.performance,pattern.*.part5.receive_channel: 5
    user.performance,pattern.*.part6.receive_channel: 6
    user.performance,pattern.*.part7.receive_channel: 7
    user.performance,pattern.*.part8.receive_channel: 8
    user.performance,pattern.*.part9.receive_channel: 9
    user.performance,pattern.*.part10.receive_channel: 10
    user.performance,pattern.*.part11.receive_channel: 11
    user.performance,pattern.*.part12.receive_channel: 12
    user.performance,pattern.*.part13.receive_channel: 13
    user.performance,pattern.*.part14.receive_channel: 14
    user.performance,pattern.*.part15.receive_channel: 15
    user.performance,pattern.*.part16.receive_channel: 16

to_confirm:
  patch.mfx.type: 35, 78

examples:                    # its other example is a GS message, and the manual has no table of GS addresses
  - set: performance.chorus.type 2
    message: F0 41 10 00 00 3A 12 10 00 04 00 02 6A F7
