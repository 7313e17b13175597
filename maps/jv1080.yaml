# Roland JV-1080, after the MIDI Implementation of its sibling the JV-1010, version 1.00. The format is in docs/map-reference.md.
# Rows that mc808.yaml also has bear its names: Filter Envelope is tvf_env, and Level Envelope is tva_env.
format: 2
name: JV-1080
aliases: jv1010
checked: manual and real dumps
names: names/jv1080.yaml
pages: pages/jv_xv.yaml
model_id: 6A
strict_sizes: yes
member: 05 00                # no family: only the JV-1010 is known to have an Identity Reply (6A 00)
packet: 129                  # printed as 128, but real dumps carry a tone's 129 bytes in one message
power_off: An edit buffer is lost at power-off unless you write it to user memory.

memory:
  system: 00 00 00 00 | system
  performance: 01 00 00 00 | performance
  part{1..9}.patch: 02 00 00 00 | patch | every 01 00 00
  part10.rhythm: 02 09 00 00 | rhythm
  part{11..16}.patch: 02 0A 00 00 | patch | every 01 00 00
  patch: 03 00 00 00 | patch
  # Performances and rhythm sets share the patches' bank numbers, and only the channel tells them apart.
  # So "select" is given for patches alone, and a bare number means a patch.
  user.performance.{1..32}: 10 00 00 00 | performance | every 01 00 00 | listed_as 80 0 | shown_as {0..31}
  user.rhythm.{1..2}: 10 40 00 00 | rhythm | every 01 00 00 | listed_as 80 0 | shown_as 0 1 {0..1}
  user.patch.{1..128}: 11 00 00 00 | patch | every 01 00 00 | select 80 0 | shown_as 0 1 {0..127}
  # A data card's sounds, as files have them. The patches' address is from a converter's source, and no real card dump
  # was seen. The other two stand as far above the user's as the patches do.
  card.performance.{1..32}: 20 00 00 00 | performance | every 01 00 00 | only_in_files
  card.rhythm.{1..2}: 20 40 00 00 | rhythm | every 01 00 00 | only_in_files
  card.patch.{1..128}: 21 00 00 00 | patch | every 01 00 00 | only_in_files
  # D is the GM bank; E is the JV-1010's.
  preset.patch.{A,B,C,D,E}{1..128}: none | patch | buffer patch | select 81 0 | shown_as 0 {3..7} {0..127}
  # The group ID is that of whichever board is fitted.
  preset.expansion_patch.A{1..255}: none | patch | buffer patch | select 84 0 | shown_as 2 ? {0..254}
  preset.expansion_patch.B{1..255}: none | patch | buffer patch | select 84 2 | shown_as 2 ? {0..254}

layouts:
  system:
    common: 00 00 | system_common
    part{1..16}: 10 00 | scale_tune | every 01 00
    patch_mode: 20 00 | scale_tune
  performance:
    common: 00 00 | performance_common
    part{1..16}: 10 00 | performance_part | every 01 00
  patch:
    common: 00 00 | patch_common
    tone{1..4}: 10 00 | patch_tone | every 02 00
  rhythm:
    common: 00 00 | rhythm_common
    key{35..98}: 23 00 | rhythm_tone | every 01 00

values:
  switch: 0-1 = OFF, ON
  signed: 0-126 = -63..+63
  relative: 0-127 = -64..+63
  doubled: 0-127 = -128..+126 by 2
  pedal: 0-127 = OFF, ?*126, ON <= 0..127
  pan: 0-127 = L64..63R
  alternate_pan: 1-127 = L63..63R
  key: 0-127 = C-1..G9
  channel: 0-15 = 1..16
  coarse: 0-96 = -48..+48
  fine: 0-100 = -50..+50
  octave: 0-6 = -3..+3
  tempo: 20-250 in 2 [BPM]
  patch_group: 0-2 = USER&PRESET, PCM, EXP
  patch_number: 0-255 in 2 = 1..256
  pedal_source: 0-4 = OFF, HOLD-1, SOSTENUTO, SOFT, HOLD-2
  # These two lists skip CC06 and CC32 - CC63. They count out if the raw number is the controller's.
  controller: 1-97 = CC{01..05}, ?, CC{07..31}, ?*32, CC{64..95}, PITCH BEND, AFTERTOUCH
  pedal_assign: 1-104 = CC{01..05}, ?, CC{07..31}, ?*32, CC{64..95}, PITCH BEND, AFTERTOUCH, PROG-UP, PROG-DOWN,
    START/STOP, PUNCH-IN/OUT, TAP-TEMPO, OCTAVE-UP, OCTAVE-DOWN
  output_mode: 0-3 = OFF, INT, MIDI, INT&MIDI
  polarity: 0-1 = STANDARD, REVERSE
  keyboard_velocity: 0-127 = REAL, 1..127
  # The table prints 1 - 40, and the supplement names them. A hyphen stands for its arrow, which a shell would take.
  efx_type: 0-39 = STEREO-EQ (1), OVERDRIVE (2), DISTORTION (3), PHASER (4), SPECTRUM (5), ENHANCER (6),
    AUTO-WAH (7), ROTARY (8), COMPRESSOR (9), LIMITER (10), HEXA-CHORUS (11), TREMOLO-CHORUS (12), SPACE-D (13),
    STEREO-CHORUS (14), STEREO-FLANGER (15), STEP-FLANGER (16), STEREO-DELAY (17), MODULATION-DELAY (18),
    TRIPLE-TAP-DELAY (19), QUADRUPLE-TAP-DELAY (20), TIME-CONTROL-DELAY (21), 2VOICE-PITCH-SHIFTER (22),
    FBK-PITCH-SHIFTER (23), REVERB (24), GATE-REVERB (25), OVERDRIVE-CHORUS (26), OVERDRIVE-FLANGER (27),
    OVERDRIVE-DELAY (28), DISTORTION-CHORUS (29), DISTORTION-FLANGER (30), DISTORTION-DELAY (31),
    ENHANCER-CHORUS (32), ENHANCER-FLANGER (33), ENHANCER-DELAY (34), CHORUS-DELAY (35), FLANGER-DELAY (36),
    CHORUS-FLANGER (37), CHORUS/DELAY (38), FLANGER/DELAY (39), CHORUS/FLANGER (40)
  efx_output: 0-2 = MIX, DIRECT-1, DIRECT-2
  efx_control_source: 0-10 = OFF, SYS-CTRL{1..2}, MODULATION, BREATH, FOOT, VOLUME, PAN, EXPRESSION, PITCH BEND,
    AFTERTOUCH
  control_source: 0-15 = OFF, SYS-CTRL{1..2}, MODULATION, BREATH, FOOT, VOLUME, PAN, EXPRESSION, PITCH BEND,
    AFTERTOUCH, LFO1, LFO2, VELOCITY, KEYFOLLOW, PLAYMATE
  # PAN-LFO1 and PAN-LFO2 are printed as pL1 and pL2, which only their case tells from PL1 and PL2, the pitch LFOs.
  destination: 0-18 = OFF, PCH, CUT, RES, LEV, PAN, MIX, CHO, REV, {P,F,A}L{1..2}, PAN-LFO{1..2}, L1R, L2R
  hold_peak: 0-2 = OFF, HOLD, PEAK
  chorus_output: 0-2 = MIX, REV, MIX+REV
  reverb_type: 0-7 = ROOM1, ROOM2, STAGE1, STAGE2, HALL1, HALL2, DELAY, PAN-DLY
  hf_damp: 0-17 = 200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000, 6300, 8000,
    BYPASS [Hz]
  category: 0-127 = NO ASSIGN, AC.PIANO, EL.PIANO, KEYBOARDS, BELL, MALLET, ORGAN, ACCORDION, HARMONICA, AC.GUITAR,
    EL.GUITAR, DIST.GUITAR, BASS, SYNTH BASS, STRINGS, ORCHESTRA, HIT&STAB, WIND, FLUTE, AC.BRASS, SYNTH BRASS, SAX,
    HARD LEAD, SOFT LEAD, TECHNO SYNTH, PULSATING, SYNTH FX, OTHER SYNTH, BRIGHT PAD, SOFT PAD, VOX, PLUCKED, ETHNIC,
    FRETTED, PERCUSSION, SOUND FX, BEAT&GROOVE, DRUMS, COMBINATION, 39..127
  wave_group: 0-2 = INT, PCM, EXP
  wave: 0-254 in 2 = 1..255
  wave_gain: 0-3 = -6..+12 by 6 [dB]
  pan_control: 0-2 = OFF, CONTINUOUS, KEY-ON
  random_pitch: 0-30 = 0..9, 10..90 by 10, 100..1200 by 100
  keyfollow: 0-15 = -100, -70, -50, -30, -10, 0, +10, +20, +30, +40, +50, +70, +100, +120, +150, +200
  amount: 0-14 = -100, -70, -50..+50 by 10, +70, +100
  velocity_sens: 0-125 = -100..+150 by 2          # the step is not printed; it follows from the range
  pitch_depth: 0-24 = -12..+12
  curve: 0-6 = 1..7
  filter_type: 0-4 = OFF, LPF, BPF, HPF, PKG
  tone_output: 0-3 = MIX, EFX, DIRECT-1, DIRECT-2

# Three blocks have a second size that is inferred, not printed or measured. Each ends where the rows for the
# XP keyboards begin, and is the JV-1080's size in Patch Base's editor. The first is the JV-1010's.
# The manual marks the rows that only the JV-1010's siblings have, but not the values that the JV-1010 added.
blocks:
  system_common:
    size: 00 66, 00 28       # the second is inferred
    rows:
      00 00: sound_mode | 0-2 = PERFORMANCE, PATCH, GM | default PATCH | keep | note In GM mode, SysEx is ignored.
      00 01: performance_number | 0-127 = USER:{01..32}, CARD:{01..32}, PR-A:{01..32}, PR-B:{01..32} | keep
      00 02: patch_group_type | patch_group | keep
      00 03: patch_group_id | 0-127 | default 1 | keep | identifier
        | note In USER&PRESET, 1 is USER, 2 CARD and 3-7 PR-A to PR-E.
      00 04: patch_number | patch_number | keep | identifier
      00 06: master_tune | 0-126 = 427.4..452.6 by 0.2 [Hz] | default 440.0 | keep
      00 07: scale_tune_switch | switch | keep
      00 08: "{efx,chorus,reverb}_switch | switch | default ON"
      00 0B: patch_remain | switch
      00 0C: clock_source | 0-1 = INT, MIDI | keep
      00 0D: "{tap,hold,peak}_control_source | pedal_source"
      00 10: volume_control_source | 0-1 = VOLUME, VOLUME&EXPRESSION | default VOLUME&EXPRESSION | vital
      00 11: aftertouch_source | 0-2 = CHANNEL, POLY, CH&POLY
      00 12: control_source1 | controller | default AFTERTOUCH | keep
      00 13: control_source2 | controller | default CC11 | keep
      00 14: receive_{program_change,bank_select,control_change,modulation,volume,hold1,pitch_bend,aftertouch}
        | switch | default ON | keep
      00 1C: control_channel | 0-16 = 1..16, OFF | alias performance_control_channel | default 16 | fixed
      00 1D: patch_receive_channel | channel | fixed
      00 1E: rhythm_edit_source | 0-1 = PANEL, PANEL&MIDI
      # PHRASE came with the JV-1010.
      00 1F: preview_sound_mode | 0-2 = SINGLE, CHORD, PHRASE
      00 20: preview_note_set{1..4} | key | every 02 | default C4
      00 21: preview_velocity_set{1..4} | 0-127 = OFF, 1..127 | every 02 | default 100
      # From here on, all but tempo serve a keyboard or its arpeggiator.
      00 28: transmit_{program_change,bank_select} | switch | default ON | keep
      00 2A: patch_transmit_channel | 0-17 = 1..16, RX-CH, OFF | default RX-CH | fixed
      00 2B: transpose_switch | switch | keep
      00 2C: transpose_value | 0-11 = -5..+6 | keep
      00 2D: octave_shift | octave | keep
      00 2E: keyboard_velocity | keyboard_velocity
      00 2F: keyboard_sens | 0-2 = LIGHT, MEDIUM, HEAVY | default MEDIUM
      00 30: aftertouch_sens | 0-100 | default 100
      00 31: pedal{1..2}_assign | pedal_assign | every 03 | keep
      00 32: pedal{1..2}_output_mode | output_mode | every 03
      00 33: pedal{1..2}_polarity | polarity | every 03 | keep
      00 37: c{1..2}_assign | controller | every 02 | keep
      00 38: c{1..2}_output_mode | output_mode | every 02
      00 3B: hold_pedal_output_mode | output_mode
      00 3C: hold_pedal_polarity | polarity | keep
      00 3D: bank_select_group{1..7}_switch | switch | every 03 | vital
      00 3E: bank_select_group{1..7}_msb | 0-127 | every 03 | vital | identifier
      00 3F: bank_select_group{1..7}_lsb | 0-127 | every 03 | vital | identifier
      00 52: pedal{3..4}_assign | pedal_assign | every 03 | keep
      00 53: pedal{3..4}_output_mode | output_mode | every 03
      00 54: pedal{3..4}_polarity | polarity | every 03 | keep
      00 58: arpeggio_style | 0-42 = 1..43 | identifier
      00 59: arpeggio_motif | 0-37 = 1..38
      00 5A: arpeggio_beat_pattern | 0-114 = 1..115
      00 5B: arpeggio_accent_rate | 0-100
      00 5C: arpeggio_shuffle_rate | 50-90
      00 5D: arpeggio_keyboard_velocity | keyboard_velocity
      00 5E: arpeggio_octave_range | octave
      00 5F: arpeggio_part_number | 0-15 = PART{1..16}
      00 60: tempo | tempo | default 120 | vital
      00 62: c{3..4}_assign | controller | every 02 | keep
      00 63: c{3..4}_output_mode | output_mode | every 02

  scale_tune:
    size: 00 0C
    rows:
      00 00: scale_tune_for_{c,c_sharp,d,d_sharp,e,f,f_sharp,g,g_sharp,a,a_sharp,b} | relative
        | alias {c,c_sharp,d,d_sharp,e,f,f_sharp,g,g_sharp,a,a_sharp,b} | playable 54-74

  performance_common:
    size: 00 42, 00 40       # the second is inferred
    rows:
      00 00: name | text 12 | default INIT PERFORM
      00 0C: efx_source | 0-15 = PERFORM, 1..9, 11..16 | identifier
      00 0D: efx_type | efx_type | resets efx_parameter* | keep
      00 0E: efx_parameter{1..12} | 0-127 | keep | note The type decides its meaning and its real range.
      00 1A: efx_output_assign | efx_output | keep
      00 1B: efx_mix_out_send_level | 0-127 | default 127 | keep
      00 1C: efx_{chorus,reverb}_send_level | 0-127
      00 1E: efx_control_source{1..2} | efx_control_source | every 02
      00 1F: efx_control_depth{1..2} | signed | every 02
      00 22: chorus_{level,rate,depth,pre_delay,feedback} | 0-127
      00 27: chorus_output | chorus_output
      00 28: reverb_type | reverb_type
      00 29: reverb_{level,time} | 0-127
      00 2B: reverb_hf_damp | hf_damp | default BYPASS
      00 2C: delay_feedback | 0-127 | playable 0-80
      00 2D: tempo | tempo | default 120 | vital
      00 2F: keyboard_range_switch | switch | keep
      00 30: voice_reserve{1..16} | 0-64 | keep
      00 40: keyboard_mode | 0-1 = LAYER, SINGLE | keep
      00 41: clock_source | 0-1 = PERFORMANCE, SYSTEM | keep

  performance_part:
    size: 00 19, 00 13       # the second is inferred
    rows:
      00 00: receive_switch | switch | default ON | keep
      00 01: receive_channel | channel | alias midi_channel | fixed
      00 02: patch_group_type | patch_group | keep
      00 03: patch_group_id | 0-127 | default 1 | keep | identifier
        | note In USER&PRESET, 1 is USER, 2 CARD and 3-7 PR-A to PR-E.
      00 04: patch_number | patch_number | keep | identifier
      00 06: level | 0-127 | default 100 | vital
      00 07: pan | pan
      00 08: coarse_tune | coarse | keep
      00 09: fine_tune | fine | playable 40-60
      00 0A: output_assign | 0-4 = MIX, EFX, DIRECT-1, DIRECT-2, PATCH | default PATCH | keep
      00 0B: mix_efx_send_level | 0-127 | default 127 | keep
      00 0C: "{chorus,reverb}_send_level | 0-127"
      00 0E: receive_{program_change,volume,hold1}_switch | switch | alias receive_{program_change,volume,hold1}
        | default ON | keep
      00 11: keyboard_range_lower | key | lower_end | keep | note at most the upper end
      00 12: keyboard_range_upper | key | default G9 | keep | note at least the lower end
      00 13: octave_shift | octave | keep
      00 14: "{local,transmit}_switch | switch | default ON | keep"
      00 16: transmit_bank_select_group | 0-7 = PATCH, GROUP{1..7} | vital
      00 17: transmit_volume | 0-128 in 2 = 0..127, OFF | default OFF | keep

  patch_common:
    # 72 bytes in real JV-1080 dumps. The XP-60 adds clock_source (XP60Studio), and the JV-1010 category too.
    size: 00 48, 00 49, 00 4A
    rows:
      00 00: name | text 12 | default INIT PATCH
      00 0C: efx_type | efx_type | resets efx_parameter* | keep
      00 0D: efx_parameter{1..12} | 0-127 | keep | note The type decides its meaning and its real range.
      00 19: efx_output_assign | efx_output | keep
      00 1A: efx_mix_out_send_level | 0-127 | default 127 | keep
      00 1B: efx_{chorus,reverb}_send_level | 0-127
      00 1D: efx_control_source{1..2} | efx_control_source | every 02       # the second is printed without its list
      00 1E: efx_control_depth{1..2} | signed | every 02
      00 21: chorus_{level,rate,depth,pre_delay,feedback} | 0-127
      00 26: chorus_output | chorus_output
      00 27: reverb_type | reverb_type
      00 28: reverb_{level,time} | 0-127
      00 2A: reverb_hf_damp | hf_damp | default BYPASS
      00 2B: delay_feedback | 0-127 | playable 0-80
      00 2C: tempo | tempo | default 120 | vital
      00 2E: level | 0-127 | default 100 | fixed
      00 2F: pan | pan | playable 44-84
      00 30: analog_feel | 0-127 | playable 0-40
      00 31: pitch_bend_range_up | 0-12 | alias bend_range_up | default 2 | playable 1-12
      00 32: pitch_bend_range_down | 0-48 = 0..-48 | alias bend_range_down | default -2 | playable 1-12
      00 33: key_assign_mode | 0-1 = POLY, SOLO
      00 34: solo_legato | switch | alias legato_switch
      00 35: portamento_switch | switch
      00 36: portamento_mode | 0-1 = NORMAL, LEGATO
      00 37: portamento_type | 0-1 = RATE, TIME
      00 38: portamento_start | 0-1 = PITCH, NOTE
      00 39: portamento_time | 0-127 | default 20 | playable 0-50
      00 3A: control_source2 | control_source | default SYS-CTRL1
      00 3B: control_source3 | control_source | default SYS-CTRL2
      00 3C: efx_control_hold_peak | hold_peak
      00 3D: control{1..3}_hold_peak | hold_peak
      00 40: velocity_range_switch | switch | keep
      00 41: octave_shift | octave | playable 2-4
      00 42: stretch_tune_depth | 0-3 = OFF, 1..3
      00 43: priority | 0-1 = LAST, LOUDEST | alias voice_priority
      00 44: structure_type{1_2,3_4} | 0-9 = 1..10 | every 02 | keep | identifier
      00 45: booster{1_2,3_4} | 0-3 = 0..+18 by 6 [dB] | every 02
      00 48: clock_source | 0-1 = PATCH, SYSTEM | keep | note Not on the JV-1080.
      00 49: category | category | keep | note Not on the JV-1080. The manual names 39 of the 128 values.

  patch_tone:
    size: 01 01
    rows:
      00 00: switch | switch | default ON | keep
      00 01: wave_group_type | wave_group | keep
      00 02: wave_group_id | 0-127 | default 1 | keep | identifier | note In INT, 1 is INT-A and 2 is INT-B.
      00 03: wave_number | wave | playable 0-192 | identifier | note INT-A has 255 waves, and INT-B 193.
      00 05: wave_gain | wave_gain | playable 1-2
      00 06: wave_fxm_switch | switch | alias fxm_switch
      00 07: wave_fxm_color | 0-3 = 1..4 | alias fxm_color
      00 08: wave_fxm_depth | 0-15 = 1..16 | alias fxm_depth | playable 0-6
      00 09: delay_mode | 0-7 = NORMAL, HOLD, PLAYMATE, CLOCK-SYNC, TAP-SYNC, KEY-OFF-N, KEY-OFF-D, TEMPO-SYNC | keep
      00 0A: delay_time | 0-127 | keep
      00 0B: velocity_cross_fade | 0-127 | keep
      00 0C: velocity_range_lower | 1-127 | lower_end | keep | note at most the upper end
      00 0D: velocity_range_upper | 1-127 | default 127 | keep | note at least the lower end
      00 0E: keyboard_range_lower | key | lower_end | keep | note at most the upper end
      00 0F: keyboard_range_upper | key | default G9 | keep | note at least the lower end
      00 10: redamper_control_switch | switch | alias redamper_switch | keep
      00 11: "{volume,hold1,pitch_bend}_control_switch | switch | default ON | keep"
      00 14: pan_control_switch | pan_control | default CONTINUOUS | keep
      00 15: controller{1..3}_destination{1..4} | destination | every 02 | keep
      00 16: controller{1..3}_depth{1..4} | signed | every 02 | playable 53-73
      00 2D: lfo{1..2}_wave_form | 0-7 = TRI, SIN, SAW, SQR, TRP, S&H, RND, CHS | every 08 | alias lfo{1..2}_waveform
      00 2E: lfo{1..2}_key_trigger | switch | every 08 | alias lfo{1..2}_key_sync
      00 2F: lfo{1..2}_rate | 0-127 | every 08 | default 64
      00 30: lfo{1..2}_offset | 0-4 = -100..+100 by 50 | every 08 | keep
      00 31: lfo{1..2}_delay_time | 0-127 | every 08
      00 32: lfo{1..2}_fade_mode | 0-3 = KEY-ON-IN, KEY-ON-OUT, KEY-OFF-IN, KEY-OFF-OUT | every 08
      00 33: lfo{1..2}_fade_time | 0-127 | every 08
      00 34: lfo{1..2}_external_sync | 0-2 = OFF, CLOCK, TAP | every 08 | keep
      00 3D: coarse_tune | coarse | keep
      00 3E: fine_tune | fine | playable 40-60
      00 3F: random_pitch_depth | random_pitch | playable 0-10
      00 40: wave_pitch_keyfollow | keyfollow | alias pitch_keyfollow | default +100 | keep
      00 41: pitch_env_depth | pitch_depth | playable 10-14
      00 42: pitch_env_velocity_sens | velocity_sens
      00 43: pitch_env_time{1,4}_velocity_sens | amount
      00 45: pitch_env_time_keyfollow | amount
      00 46: pitch_env_time{1..4} | 0-127 | playable 0-40
      00 4A: pitch_env_level{1..2} | signed
      00 4C: pitch_env_level{3..4} | signed | keep              # a held note stays in tune
      00 4E: lfo{1..2}_pitch_depth | signed | playable 57-69
      00 50: tvf_filter_type | filter_type | alias filter_type | default LPF
      00 51: tvf_cutoff_frequency | 0-127 | alias cutoff | default 127 | playable 40-110
      00 52: tvf_cutoff_keyfollow | keyfollow | playable 4-12
      00 53: tvf_resonance | 0-127 | alias resonance | playable 0-100
      00 54: tvf_resonance_velocity_sens | velocity_sens | playable 35-65
      00 55: tvf_env_depth | signed | playable 50-126
      00 56: tvf_env_velocity_curve | curve
      00 57: tvf_env_velocity_sens | velocity_sens
      00 58: tvf_env_time{1,4}_velocity_sens | amount
      00 5A: tvf_env_time_keyfollow | amount
      00 5B: tvf_env_time1 | 0-127 | playable 0-80
      00 5C: tvf_env_time{2..4} | 0-127 | default 20
      00 5F: tvf_env_level{1..3} | 0-127 | default 127
      00 62: tvf_env_level4 | 0-127
      00 63: lfo{1..2}_tvf_depth | signed | playable 33-93
      00 65: level | 0-127 | default 127 | vital
      00 66: bias_direction | 0-3 = LOWER, UPPER, LOWER&UPPER, ALL | keep
      00 67: bias_position | key | default C4 | keep
      00 68: bias_level | amount | keep
      00 69: tva_level_velocity_curve | curve
      00 6A: tva_level_velocity_sens | velocity_sens | default +50 | playable 50-100
      00 6B: tva_env_time{1,4}_velocity_sens | amount | playable 4-10
      00 6D: tva_env_time_keyfollow | amount
      00 6E: tva_env_time1 | 0-127 | alias attack | playable 0-64
      00 6F: tva_env_time2 | 0-127 | default 20 | playable 10-127
      00 70: tva_env_time3 | 0-127 | alias decay | default 20 | playable 30-127
      00 71: tva_env_time4 | 0-127 | alias release | default 20 | playable 0-90
      00 72: tva_env_level{1..2} | 0-127 | default 127 | playable 90-127
      00 74: tva_env_level3 | 0-127 | alias sustain | default 127 | playable 40-127
      00 75: lfo{1..2}_tva_depth | signed | playable 33-93
      00 77: pan | pan | playable 24-104
      00 78: pan_keyfollow | amount
      00 79: random_pan_depth | 0-63
      00 7A: alternate_pan_depth | alternate_pan
      00 7B: lfo{1..2}_pan_depth | 0-126 = L63..63R
      00 7D: output_assign | tone_output | keep
      00 7E: mix_efx_send_level | 0-127 | default 127 | keep
      00 7F: "{chorus,reverb}_send_level | 0-127"
    pictures: &envelopes
      pitch_env: envelope 0, pitch_env_time1 pitch_env_level1, pitch_env_time2 pitch_env_level2,
        pitch_env_time3 pitch_env_level3, hold, pitch_env_time4 pitch_env_level4
      tvf_env: envelope 0, tvf_env_time1 tvf_env_level1, tvf_env_time2 tvf_env_level2,
        tvf_env_time3 tvf_env_level3, hold, tvf_env_time4 tvf_env_level4
      tva_env: envelope 0, tva_env_time1 tva_env_level1, tva_env_time2 tva_env_level2,
        tva_env_time3 tva_env_level3, hold, tva_env_time4 0

  rhythm_common:
    size: 00 0C
    rows:
      00 00: name | text 12 | default INIT RHYTHM

  rhythm_tone:               # the manual's Rhythm Note
    size: 00 3A
    rows:
      00 00: switch | switch | default ON | keep
      00 01: wave_group_type | wave_group | keep
      00 02: wave_group_id | 0-127 | default 1 | keep | identifier | note In INT, 1 is INT-A and 2 is INT-B.
      00 03: wave_number | wave | keep | identifier | note INT-A has 255 waves, and INT-B 193.
      00 05: wave_gain | wave_gain | playable 1-2
      00 06: pitch_bend_range | 0-12 | alias bend_range | default 2 | playable 1-12
      00 07: mute_group | 0-31 = OFF, 1..31 | keep | identifier
      00 08: env_mode | 0-1 = NO-SUS, SUSTAIN | keep
      00 09: volume_control_switch | switch | default ON | keep
      00 0A: hold1_control_switch | switch | keep
      00 0B: pan_control_switch | pan_control | default CONTINUOUS | keep
      00 0C: coarse_tune | key | default C4 | playable 48-72
      00 0D: fine_tune | fine
      00 0E: random_pitch_depth | random_pitch | playable 0-15
      00 0F: pitch_env_depth | pitch_depth
      00 10: pitch_env_velocity_sens | velocity_sens
      00 11: pitch_env_time_velocity_sens | amount
      00 12: pitch_env_time{1..4} | 0-127
      00 16: pitch_env_level{1..4} | signed
      00 1A: tvf_filter_type | filter_type | alias filter_type
      00 1B: tvf_cutoff_frequency | 0-127 | alias cutoff | default 127 | playable 40-110
      00 1C: tvf_resonance | 0-127 | alias resonance | playable 0-100
      00 1D: tvf_resonance_velocity_sens | velocity_sens | playable 35-65
      00 1E: tvf_env_depth | signed | playable 50-126
      00 1F: tvf_env_velocity_sens | velocity_sens
      00 20: tvf_env_time_velocity_sens | amount
      00 21: tvf_env_time1 | 0-127 | playable 0-20
      00 22: tvf_env_time{2..4} | 0-127 | default 20
      00 25: tvf_env_level{1..3} | 0-127 | default 127
      00 28: tvf_env_level4 | 0-127
      00 29: level | 0-127 | default 127 | vital
      00 2A: tva_level_velocity_sens | velocity_sens | default +50 | playable 50-100
      00 2B: tva_env_time_velocity_sens | amount | playable 4-10
      00 2C: tva_env_time1 | 0-127 | alias attack | playable 0-10
      00 2D: tva_env_time2 | 0-127 | default 20 | playable 10-127
      00 2E: tva_env_time3 | 0-127 | alias decay | default 64 | playable 30-127
      00 2F: tva_env_time4 | 0-127 | alias release | default 20 | playable 10-90
      00 30: tva_env_level{1..2} | 0-127 | default 127 | playable 90-127
      00 32: tva_env_level3 | 0-127 | alias sustain | default 127
      00 33: pan | pan
      00 34: random_pan_depth | 0-63
      00 35: alternate_pan_depth | alternate_pan
      00 36: output_assign | tone_output | keep
      00 37: mix_efx_send_level | 0-127 | default 127 | keep
      00 38: "{chorus,reverb}_send_level | 0-127"
    pictures: *envelopes

# No selectors: System and the parts name a patch by group type, group ID and number, not by bank and program.

# The GS messages for scale tuning are left out, since system.part1 - part16 hold the scale tunes.
controls:
  bank_select: Bn 00 mm Bn 20 ll | 0-16383 = 1..16384
  modulation: cc 1 | 0-127
  breath_type: cc 2 | 0-127
  foot_type: cc 4 | 0-127
  portamento_time: cc 5 | 0-127
  data_entry: Bn 06 mm Bn 26 ll | 0-16383 | note the value of the parameter that rpn chose
  volume: cc 7 | 0-127
  balance: cc 8 | 0-127
  panpot: cc 10 | pan
  expression: cc 11 | 0-127
  hold1: cc 64 | pedal
  portamento: cc 65 | pedal
  sostenuto: cc 66 | pedal
  soft: cc 67 | pedal
  hold2: cc 69 | 0-127 | note received, but it holds no notes
  resonance: cc 71 | doubled
  release_time: cc 72 | doubled | note times 2 to 4 of the filter and level envelopes
  attack_time: cc 73 | doubled | note time 1 of the filter and level envelopes
  cutoff: cc 74 | relative
  general_purpose5: cc 80 | doubled | note level of tone 1
  general_purpose6: cc 81 | doubled | note level of tone 2
  general_purpose7: cc 82 | doubled | note level of tone 3
  general_purpose8: cc 83 | doubled | note level of tone 4
  portamento_control: cc 84 | 0-127 | note the note to glide from
  reverb_send_level: cc 91 | 0-127
  chorus_send_level: cc 93 | 0-127
  rpn: Bn 65 mm Bn 64 ll | 0-16383 | note chooses a parameter for data_entry; 16383 chooses none
  pitch_bend_sensitivity: rpn 00 00 | 0-12 [semitone]
  fine_tuning: rpn 00 01 | 4096-12288 = -50.0..+50.0 x81.92 [cent]
  coarse_tuning: rpn 00 02 | 16-112 = -48..+48 [semitone] | note only in Performance mode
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
  master_volume: F0 7F 7F 04 01 00 vv F7 | 0-127
  gm_system_on: F0 7E 7F 09 01 F7 | note In GM mode the unit ignores requests and writes, until gm_system_off.
  gm_system_off: F0 7E 7F 09 02 F7 | note returns to Performance mode

selectors:
  - at: system
    numbers: patch_group_type, patch_group_id, patch_number
    loads: patch
    channel: system.patch_receive_channel
    when: system.sound_mode=PATCH
  - at: system
    numbers: performance_number
    loads: performance
    channel: system.control_channel
    when: system.sound_mode=PERFORMANCE
  - parts: 1..9
    at: performance.part{n}
    numbers: patch_group_type, patch_group_id, patch_number
    loads: part{n}.patch
    channel: performance.part{n}.receive_channel
    switch: performance.part{n}.receive_switch
    when: system.sound_mode=PERFORMANCE
  - parts: 10..10
    at: performance.part10
    numbers: patch_group_type, patch_group_id, patch_number
    loads: part10.rhythm
    channel: performance.part10.receive_channel
    switch: performance.part10.receive_switch
    when: system.sound_mode=PERFORMANCE
  - parts: 11..16
    at: performance.part{n}
    numbers: patch_group_type, patch_group_id, patch_number
    loads: part{n}.patch
    channel: performance.part{n}.receive_channel
    switch: performance.part{n}.receive_switch
    when: system.sound_mode=PERFORMANCE
  - at: user.performance.*.part1-9,part11-16
    numbers: patch_group_type, patch_group_id, patch_number
    points_at: patch
  - at: user.performance.*.part10
    numbers: patch_group_type, patch_group_id, patch_number
    points_at: rhythm

simulator:
  start:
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

examples:
  - set: performance.reverb_type DELAY
    message: F0 41 10 6A 12 01 00 00 28 06 51 F7
  - request: user.performance.3.part3
    message: F0 41 10 6A 11 10 02 12 00 00 00 00 19 43 F7
  - request: performance
    message: F0 41 10 6A 11 01 00 00 00 00 00 1F 19 47 F7
  - request: performance part16.patch
    message: F0 41 10 6A 11 01 00 00 00 01 0F 17 01 57 F7
