# Roland INTEGRA-7, after a transcription of its MIDI Implementation (sigma/integral). The format is in docs/map-reference.md.
# The transcription has the address map and the exclusive messages. It has no bank table and no list of controllers,
# shortens some lists of labels, and leaves out most reserved rows of the studio set and the PCM synth tone.
# Requests to addresses that start with 0F are commands that store, initialise and load expansions. None is mapped.
format: 2
name: INTEGRA-7
checked: manual and real dumps
model_id: 00 00 64
family: 64 02
member: 00 00
ignores_reserved: yes        # the manual marks nearly all of them <*>
load_time: 250               # Integra7AuralAlchemist waits so long, having read the old tone after a selection
power_off: The INTEGRA-7's stored sounds have no address. An edit lasts only if you store its tone or studio set with
  WRITE.
write_button: WRITE
beyond_midi: the choice of expansions, and the system settings that have no address
names: names/integra7.yaml
pages: pages/integra7.yaml

memory:
  setup: 01 00 00 00 | setup
  system: 02 00 00 00 | system
  studio_set: 18 00 00 00 | studio_set
  # A part holds one of five kinds of tone, and only that one answers. "sn" is SuperNATURAL.
  part{1..16}.pcm_synth: 19 00 00 00 | pcm_synth | every 20 00 00
  part{1..16}.sn_synth: 19 01 00 00 | sn_synth | every 20 00 00 | either part{1..16}.pcm_synth
  part{1..16}.sn_acoustic: 19 02 00 00 | sn_acoustic | every 20 00 00 | either part{1..16}.pcm_synth
  part{1..16}.sn_drum: 19 03 00 00 | sn_drum | every 20 00 00 | either part{1..16}.pcm_synth
  part{1..16}.pcm_drum: 19 10 00 00 | pcm_drum | every 20 00 00 | either part{1..16}.pcm_synth
  # The user banks are those that editors for the instrument use.
  user.studio_set.{1..64}: none | studio_set | buffer studio_set | select 85 0
  user.pcm_synth.{1..256}: none | pcm_synth | buffer part1.pcm_synth | select 87 0
  user.sn_synth.{1..512}: none | sn_synth | buffer part1.sn_synth | select 95 0
  user.sn_acoustic.{1..256}: none | sn_acoustic | buffer part1.sn_acoustic | select 89 0
  user.sn_drum.{1..64}: none | sn_drum | buffer part1.sn_drum | select 88 0
  user.pcm_drum.{1..32}: none | pcm_drum | buffer part1.pcm_drum | select 86 0
  # The presets' banks are those of Roland's editor.
  preset.pcm_synth.{1..896}: none | pcm_synth | buffer part1.pcm_synth | select 87 64
  preset.sn_acoustic.{1..256}: none | sn_acoustic | buffer part1.sn_acoustic | select 89 64
  preset.sn_synth.{1..1109}: none | sn_synth | buffer part1.sn_synth | select 95 64
  preset.pcm_drum.{1..14}: none | pcm_drum | buffer part1.pcm_drum | select 86 64
  preset.sn_drum.{1..26}: none | sn_drum | buffer part1.sn_drum | select 88 64
  preset.gm_program.{1..128}: none | pcm_synth | buffer part1.pcm_synth | select 121 0
  # These sound only while their expansion is loaded.
  preset.expcm_tone.{1..512}: none | pcm_synth | buffer part1.pcm_synth | select 97 0
  preset.expcm_drum.{1..19}: none | pcm_drum | buffer part1.pcm_drum | select 96 0
  preset.exsn1_tone.{1..17}: none | sn_acoustic | buffer part1.sn_acoustic | select 89 96
  preset.exsn2_tone.{1..17}: none | sn_acoustic | buffer part1.sn_acoustic | select 89 97
  preset.exsn3_tone.{1..50}: none | sn_acoustic | buffer part1.sn_acoustic | select 89 98
  preset.exsn4_tone.{1..12}: none | sn_acoustic | buffer part1.sn_acoustic | select 89 99
  preset.exsn5_tone.{1..12}: none | sn_acoustic | buffer part1.sn_acoustic | select 89 100
  preset.exsn6_drum.{1..7}: none | sn_drum | buffer part1.sn_drum | select 88 101
  preset.srx01_tone.{1..41}: none | pcm_synth | buffer part1.pcm_synth | select 93 0
  preset.srx01_drum.{1..79}: none | pcm_drum | buffer part1.pcm_drum | select 92 0
  preset.srx02_tone.{1..50}: none | pcm_synth | buffer part1.pcm_synth | select 93 1
  preset.srx03_tone.{1..128}: none | pcm_synth | buffer part1.pcm_synth | select 93 2
  preset.srx03_drum.{1..12}: none | pcm_drum | buffer part1.pcm_drum | select 92 2
  preset.srx04_tone.{1..128}: none | pcm_synth | buffer part1.pcm_synth | select 93 3
  preset.srx05_tone.{1..312}: none | pcm_synth | buffer part1.pcm_synth | select 93 4
  preset.srx05_drum.{1..34}: none | pcm_drum | buffer part1.pcm_drum | select 92 4
  preset.srx06_tone.{1..449}: none | pcm_synth | buffer part1.pcm_synth | select 93 7
  preset.srx06_drum.{1..5}: none | pcm_drum | buffer part1.pcm_drum | select 92 7
  preset.srx07_tone.{1..475}: none | pcm_synth | buffer part1.pcm_synth | select 93 11
  preset.srx07_drum.{1..11}: none | pcm_drum | buffer part1.pcm_drum | select 92 11
  preset.srx08_tone.{1..448}: none | pcm_synth | buffer part1.pcm_synth | select 93 15
  preset.srx08_drum.{1..21}: none | pcm_drum | buffer part1.pcm_drum | select 92 15
  preset.srx09_tone.{1..414}: none | pcm_synth | buffer part1.pcm_synth | select 93 19
  preset.srx09_drum.{1..12}: none | pcm_drum | buffer part1.pcm_drum | select 92 19
  preset.srx10_tone.{1..100}: none | pcm_synth | buffer part1.pcm_synth | select 93 23
  preset.srx11_tone.{1..42}: none | pcm_synth | buffer part1.pcm_synth | select 93 24
  preset.srx12_tone.{1..50}: none | pcm_synth | buffer part1.pcm_synth | select 93 26

layouts:
  studio_set:
    common: 00 00 00 | studio_set_common
    chorus: 00 04 00 | chorus
    reverb: 00 06 00 | reverb
    surround: 00 08 00 | motional_surround
    master_eq: 00 09 00 | master_eq
    midi{1..16}: 00 10 00 | studio_set_midi | every 01 00         # one for each channel
    part{1..16}: 00 20 00 | part_with_eq | every 01 00
  part_with_eq:
    common: 00 00 | studio_set_part
    eq: 30 00 | part_eq
  pcm_synth:
    common: 00 00 00 | pcm_synth_common
    mfx: 00 02 00 | mfx
    pmt: 00 10 00 | pmt
    partial{1..4}: 00 20 00 | pcm_synth_partial | every 02 00
    common2: 00 30 00 | pcm_synth_common2
  sn_synth:
    common: 00 00 00 | sn_synth_common
    mfx: 00 02 00 | mfx
    partial{1..3}: 00 20 00 | sn_synth_partial | every 01 00
    modify: 00 50 00 | sn_synth_modify | extra       # not in the manual; Roland's editor and a real file have it
  sn_acoustic:
    common: 00 00 00 | sn_acoustic_common
    mfx: 00 02 00 | mfx
  sn_drum:
    common: 00 00 00 | sn_drum_common
    mfx: 00 02 00 | mfx
    comp_eq: 00 08 00 | comp_eq
    key{27..88}: 00 10 00 | sn_drum_note | every 01 00
  pcm_drum:
    common: 00 00 00 | pcm_drum_common
    mfx: 00 02 00 | mfx
    comp_eq: 00 08 00 | comp_eq
    key{21..108}: 00 10 00 | pcm_drum_partial | every 02 00
    common2: 02 00 00 | pcm_drum_common2

values:                      # "?" stands where the manual prints "---"
  like: junods, jdxi
  settings_source: 0-1 = SYSTEM, STUDIO SET
  wave_group: 0-3 = INT, SRX, ?*2
  drum_output: 0-6 = PART, COMP+EQ{1..6}
  eq_gain: 0-30 = -15..+15 [dB]
  eq_low_freq: 0-1 = 200, 400 [Hz]
  eq_mid_freq: 0-16 = 200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000, 6300, 8000 [Hz]
  eq_high_freq: 0-2 = 2000, 4000, 8000 [Hz]
  eq_q: 0-4 = 0.5, 1.0, 2.0, 4.0, 8.0
  # As on the XV-3080, the lists of sources are one label short, and 32 is taken to be the value without one.
  matrix_source: 0-109 = OFF, CC{01..31}, 32, CC{33..95}, BEND, AFT, CTRL{1..4}, VELOCITY, KEYFOLLOW, TEMPO,
    LFO1, LFO2, PIT-ENV, TVF-ENV, TVA-ENV
  # The last four have no label. On the XV-3080 they are the MFX controls.
  matrix_destination: 0-33 = OFF, PCH, CUT, RES, LEV, PAN, DRY, CHO, REV, {PIT,TVF,TVA,PAN}-LFO{1..2},
    LFO{1..2}-RATE, {PIT,TVF,TVA}-{ATK,DCY,REL}, PMT, FXM, ?*4

blocks:
  setup:
    size: 00 38
    rows:
      00 00: sound_mode | 1-4 = STUDIO, GM1, GM2, GS | keep
      00 01: reserved | 3
      00 04: studio_set_bank_select_msb | 0-127 | default 85 | vital | identifier     # printed as BS MSB, BS LSB and PC
      00 05: studio_set_bank_select_lsb | 0-127 | vital | identifier
      00 06: studio_set_program_number | 0-127 | vital | identifier
      00 07: reserved | 48
      00 37: reserved                            # printed with the range 0-1, and not as ignored on receipt

  system:
    size: 00 2F
    rows:
      00 00: master_tune | 24-2024 in 4 = -100.0..100.0 [cent] | keep
      00 04: master_key_shift | key_shift | keep
      00 05: master_level | 0-127 | default 127 | fixed
      00 06: scale_tune_switch | switch | keep
      00 07: reserved | 10
      00 11: studio_set_control_channel | control_channel | default 16 | fixed
      00 12: reserved | 14
      00 20: control{1..4}_source | system_source | keep | identifier | note 32 has no label in the manual.
      00 24: control_source | settings_source | keep
      00 25: clock_source | 0-1 = MIDI, USB | keep
      00 26: tempo | tempo | default 120 | vital
      00 28: tempo_assign_source | settings_source | keep
      00 29: receive_{program_change,bank_select} | switch | default ON | keep
      00 2B: center_speaker_switch | switch | keep | note for 5.1 channels
      00 2C: sub_woofer_switch | switch | keep | note for 5.1 channels
      00 2D: output_mode | 0-1 = SPEAKER, PHONES | keep | note for 2 channels
      00 2E: reserved

  studio_set_common:
    size: 00 54
    rows:
      00 00: name | text 16 | default INIT STUDIO
      00 10: reserved | 8
      00 18: voice_reserve{1..16} | 0-64 = 0..63, FULL | keep
      00 28: reserved | 17
      00 39: tone_control{1..4}_source | system_source | keep | identifier | note 32 has no label in the manual.
      00 3D: tempo | tempo | default 120 | playable 60-180 | vital
      00 3F: solo_part | 0-16 = OFF, 1..16 | keep | identifier
      00 40: "{reverb,chorus,master_eq,drum_comp_eq}_switch | switch | default ON | keep"
      00 44: drum_comp_eq_part | 0-15 = 1..16 | default 10 | keep | identifier
      00 45: drum_comp_eq{1..6}_output_assign | 0-12 = PART, A, B, C, D, 1..8 | keep | identifier
      00 4B: reserved
      00 4C: ext_part_level | 0-127 | default 100 | fixed
      00 4D: ext_part_{chorus,reverb}_send_level | 0-127 | keep
      00 4F: ext_part_mute_switch | switch | keep
      00 50: reserved | 4

  chorus:
    like: junods
    rows:
      00 00: type | 0-3 | default 1 | resets parameter* | identifier
      00 02: reserved

  reverb:
    size: 00 63
    rows:
      00 00: type | 0-6 | default 3 | resets parameter* | identifier
      00 01: level | 0-127 | default 127 | vital
      00 02: output_assign | 0-3 = A, B, C, D | keep
      00 03: parameter{1..24} | effect_parameter | keep | note The type decides its meaning and its real range.

  motional_surround:
    size: 00 10
    rows:
      00 00: switch | switch | keep
      00 01: room_type | 0-3 = ROOM1, ROOM2, HALL1, HALL2
      00 02: ambience_level | 0-127 | default 64
      00 03: room_size | 0-2 = SMALL, MEDIUM, LARGE
      00 04: ambience_{time,density,hf_damp} | 0-100 | default 50
      00 07: ext_part_{l_r,f_b} | relative | keep
      00 09: ext_part_width | 0-32 | default 16 | keep
      00 0A: ext_part_ambience_send_level | 0-127 | keep
      00 0B: ext_part_control_channel | control_channel | default OFF | fixed
      00 0C: depth | 0-100 | default 50
      00 0D: reserved | 3

  master_eq:
    size: 00 07
    rows:
      00 00: low_freq | eq_low_freq
      00 01: low_gain | eq_gain | playable 9-21
      00 02: mid_freq | eq_mid_freq | default 1000
      00 03: mid_gain | eq_gain | playable 9-21
      00 04: mid_q | eq_q
      00 05: high_freq | eq_high_freq
      00 06: high_gain | eq_gain | playable 9-21

  studio_set_midi:
    size: 00 01
    rows:
      00 00: phase_lock | switch | keep

  studio_set_part:           # the JD-Xi's as far as the mute switch, but for the key range
    size: 00 4D
    rows:
      00 00: receive_channel | channel | fixed
      00 01: receive_switch | switch | default ON | keep
      00 02: reserved | 4
      00 06: tone_bank_select_msb | 0-127 | default 95 | vital | identifier
      00 07: tone_bank_select_lsb | 0-127 | vital | identifier
      00 08: tone_program_number | 0-127 | vital | identifier
      00 09: level | 0-127 | default 100 | vital
      00 0A: pan | pan
      00 0B: coarse_tune | coarse | keep
      00 0C: fine_tune | fine | playable 54-74
      00 0D: mono_poly | 0-2 = MONO, POLY, TONE | default TONE
      00 0E: legato_switch | part_switch | default TONE
      00 0F: pitch_bend_range | 0-25 = 0..24, TONE | default TONE | keep
      00 10: portamento_switch | part_switch | default TONE
      00 11: portamento_time | 0-128 in 2 = 0..127, TONE | default TONE | playable 0-50
      00 13: "{cutoff,resonance}_offset | relative | playable 54-74"
      00 15: "{attack,decay,release}_time_offset | relative | playable 54-74"
      00 18: vibrato_{rate,depth,delay} | relative | playable 54-74
      00 1B: octave_shift | octave | playable 63-65
      00 1C: velocity_sens_offset | signed | playable 54-74
      00 1D: keyboard_range_lower | key | lower_end | keep | note at most the upper end
      00 1E: keyboard_range_upper | key | default G9 | keep | note at least the lower end
      00 1F: keyboard_fade_width_{lower,upper} | 0-127 | keep
      00 21: velocity_range_lower | 1-127 | lower_end | keep | note at most the upper end
      00 22: velocity_range_upper | 0-127 | default 127 | keep | note at least the lower end
      00 23: velocity_fade_width_{lower,upper} | 0-127 | keep
      00 25: mute_switch | 0-1 = OFF, MUTE | keep
      00 26: reserved
      00 27: "{chorus,reverb}_send_level | 0-127"
      00 29: output_assign | 0-11 = A, B, C, D, 1..8 | keep | identifier
      00 2A: reserved
      00 2B: scale_tune_type | 0-8 = CUSTOM, EQUAL, JUST-MAJ, JUST-MIN, PYTHAGORE, KIRNBERGE, MEANTONE, WERCKMEIS,
        ARABIC | default EQUAL | keep
      00 2C: scale_tune_key | note_name | keep
      00 2D: scale_tune_for_{c,c_sharp,d,d_sharp,e,f,f_sharp,g,g_sharp,a,a_sharp,b} | relative | keep
      00 39: receive_{program_change,bank_select,pitch_bend,polyphonic_key_pressure} | switch | default ON | keep
      00 3D: receive_{channel_pressure,modulation,volume,pan,expression,hold1} | switch | default ON | keep
      00 43: velocity_curve_type | 0-4 = OFF, 1..4 | keep | identifier
      00 44: surround_l_r | relative                              # printed as Motional Surround, like the next three
      00 45: reserved
      00 46: surround_f_b | relative
      00 47: reserved
      00 48: surround_width | 0-32 | default 16
      00 49: surround_ambience_send_level | 0-127
      00 4A: reserved | 3

  part_eq:
    size: 00 08
    rows:
      00 00: switch | switch | default ON | keep
      00 01: low_freq | eq_low_freq
      00 02: low_gain | eq_gain | playable 9-21
      00 03: mid_freq | eq_mid_freq | default 1000
      00 04: mid_gain | eq_gain | playable 9-21
      00 05: mid_q | eq_q
      00 06: high_freq | eq_high_freq
      00 07: high_gain | eq_gain | playable 9-21

  mfx:                       # the manual prints it for each of the five kinds of tone, each time alike
    like: junods
    rows:
      00 00: type | 0-67 | resets parameter* | keep | identifier
      00 01: reserved
      00 04: reserved

  pcm_synth_common:
    like: junods patch_common
    rows:
      00 00: name | text 12 | default INIT TONE
      00 0C: reserved
      00 27: reserved
      00 28: pmt_control_switch | switch | keep
      00 4F: reserved

  pmt:                       # the Partial Mix Table; its PMT1 - PMT4 are the four partials, and stay as aliases
    like: junods tmt
    rows:
      00 05: partial1_switch | switch | default ON | keep | alias pmt1_partial_switch
      00 06: partial{1..4}_keyboard_range_lower | key | lower_end | every 09 | keep
        | alias pmt{1..4}_keyboard_range_lower | note at most the upper end
      00 07: partial{1..4}_keyboard_range_upper | key | every 09 | default G9 | keep
        | alias pmt{1..4}_keyboard_range_upper | note at least the lower end
      00 08: partial{1..4}_keyboard_fade_width_lower | 0-127 | every 09 | keep
        | alias pmt{1..4}_keyboard_fade_width_lower
      00 09: partial{1..4}_keyboard_fade_width_upper | 0-127 | every 09 | keep
        | alias pmt{1..4}_keyboard_fade_width_upper
      00 0A: partial{1..4}_velocity_range_lower | 1-127 | lower_end | every 09 | keep
        | alias pmt{1..4}_velocity_range_lower | note at most the upper end
      00 0B: partial{1..4}_velocity_range_upper | 1-127 | every 09 | default 127 | keep
        | alias pmt{1..4}_velocity_range_upper | note at least the lower end
      00 0C: partial{1..4}_velocity_fade_width_lower | 0-127 | every 09 | keep
        | alias pmt{1..4}_velocity_fade_width_lower
      00 0D: partial{1..4}_velocity_fade_width_upper | 0-127 | every 09 | keep
        | alias pmt{1..4}_velocity_fade_width_upper
      00 0E: partial{2..4}_switch | switch | every 09 | keep | alias pmt{2..4}_partial_switch

  pcm_synth_partial:
    like: junods patch_tone
    rows:
      00 0C: output_level | 0-127 | default 127 | keep
      00 0D: reserved
      00 0E: reserved
      00 0F: chorus_send_level | 0-127
      00 10: reverb_send_level | 0-127
      00 11: reserved
      00 15: reserved
      00 27: wave_group_type | wave_group | keep

  pcm_synth_common2:
    size: 00 3C
    rows:
      00 00: reserved | 16
      00 10: category | 0-127 | keep | identifier
      00 11: tone_number | 0-255 in 2 | keep | identifier
      00 13: phrase_octave_shift | octave | keep
      00 14: reserved | 31
      00 33: tfx_switch | switch | default ON | keep
      00 34: reserved | 4
      00 38: phrase_number | 0-65535 in 4 | keep | identifier

  sn_synth_common:
    like: jdxi digital_common
    rows:
      00 20: tfx_switch | switch | default ON | keep
      00 21: reserved | 13
      00 37: phrase_number | 0-65535 in 4 | keep | identifier
      00 3B: phrase_octave_shift | octave | keep

  sn_synth_partial: {like: jdxi digital_partial}
  sn_synth_modify: {like: jdxi digital_modify}

  sn_acoustic_common:
    size: 00 46
    rows:
      00 00: name | text 12 | default INIT TONE
      00 0C: reserved | 4                        # printed as four more characters, and not as ignored on receipt
      00 10: level | 0-127 | default 100 | fixed
      00 11: mono_poly | 0-1 = MONO, POLY | default POLY
      00 12: portamento_time_offset | relative | playable 54-74
      00 13: "{cutoff,resonance}_offset | relative | playable 44-84"
      00 15: "{attack,release}_time_offset | relative | playable 44-84"
      00 17: vibrato_{rate,depth,delay} | relative | playable 44-84
      00 1A: octave_shift | octave | playable 63-65
      00 1B: category | 0-127 | keep | identifier
      00 1C: phrase_number | 0-255 in 2 | keep | identifier
      00 1E: phrase_octave_shift | octave | keep
      00 1F: tfx_switch | switch | default ON | keep
      # That another instrument resets its parameters is assumed, to be safe.
      00 20: inst_{variation,number} | 0-127 | resets modify_parameter* | keep | identifier
        | note The two together choose the instrument. The manual names none.
      00 22: modify_parameter{1..32} | 0-127 | keep | note The instrument decides its meaning and its real range.
      00 42: reserved | 4

  sn_drum_common:
    size: 00 14
    rows:
      00 00: name | text 12 | default INIT KIT
      00 0C: reserved | 4                        # printed as four more characters, and not as ignored on receipt
      00 10: level | 0-127 | default 100 | fixed
      00 11: ambience_level | 0-127 | default 64
      00 12: phrase_number | 0-127 | keep | identifier
      00 13: tfx_switch | switch | default ON | keep

  sn_drum_note:
    size: 00 13
    rows:
      00 00: inst_number | 0-512 in 4 | default 1 | keep | identifier | note The manual names no instrument.
      00 04: level | 0-127 | default 100 | vital
      00 05: pan | pan
      00 06: "{chorus,reverb}_send_level | 0-127"
      00 08: tune | 8-248 in 4 = -1200..+1200 by 10 | playable 98-158    # the step follows from the range
      00 0C: attack | 0-100 [%] | default 100 | playable 50-100
      00 0D: decay | 1-64 = -63..0 | playable 32-64
      00 0E: brilliance | 49-76 = -15..+12
      00 0F: variation | 0-7 = OFF, FLAM{1..3}, BUZZ{1..3}, ROLL | keep
      00 10: dynamic_range | 0-63
      00 11: stereo_width | 0-127 | default 127
      00 12: output_assign | drum_output | keep

  comp_eq:                   # both kinds of drum kit have it
    size: 00 54
    rows:
      00 00: comp{1..6}_switch | switch | every 0E | keep
      # The transcription prints only the ends of the next three lists. The steps between are those of the JD-Xi's
      # compressor (names/jdxi/effect1.tsv), whose lists have the same ends and the same lengths.
      00 01: comp{1..6}_attack_time | 0-31 = 0.05..0.09, 0.1..0.9, 1.0..10.0 by 1.0, 15.0..50.0 by 5.0 [msec]
        | every 0E | default 10.0 | note The steps between 0.06 and 1.0, and between 2.0 and 50.0, are the JD-Xi's.
      00 02: comp{1..6}_release_time | 0-23 = 0.05, 0.07, 0.1, 0.5, 1, 5, 10, 17, 25, 50, 75, 100..1000 by 100, 1200,
        1500, 2000 [msec] | every 0E | default 100 | note The steps between 5 and 2000 are the JD-Xi's.
      00 03: comp{1..6}_threshold | 0-127 | every 0E | default 127 | playable 64-127
      00 04: comp{1..6}_ratio | 0-19 = {1..10}:1, {2..10}0:1, inf:1 | every 0E | playable 0-9
        | note The steps between 2:1 and 100:1 are the JD-Xi's.
      00 05: comp{1..6}_output_gain | 0-24 = 0..+24 [dB] | every 0E | keep
      00 06: eq{1..6}_switch | switch | every 0E | keep
      00 07: eq{1..6}_low_freq | eq_low_freq | every 0E
      00 08: eq{1..6}_low_gain | eq_gain | every 0E | playable 9-21
      00 09: eq{1..6}_mid_freq | eq_mid_freq | every 0E | default 1000
      00 0A: eq{1..6}_mid_gain | eq_gain | every 0E | playable 9-21
      00 0B: eq{1..6}_mid_q | eq_q | every 0E
      00 0C: eq{1..6}_high_freq | eq_high_freq | every 0E
      00 0D: eq{1..6}_high_gain | eq_gain | every 0E | playable 9-21

  pcm_drum_common: {like: jdxi rhythm_common}

  pcm_drum_partial:
    like: jdxi rhythm_tone
    rows:
      00 19: chorus_send_level | 0-127
      00 1B: output_assign | drum_output | keep
      00 22: wmt{1..4}_wave_group_type | wave_group | every 1D | keep
      01 42: reserved                            # printed with the value 64, and not as ignored on receipt

  pcm_drum_common2:
    size: 00 32
    rows:
      00 00: reserved | 16
      00 10: phrase_number | 0-255 in 2 | keep | identifier
      00 12: reserved | 31
      00 31: tfx_switch | switch | default ON | keep

selectors:
  - at: setup
    numbers: studio_set_bank_select_msb, studio_set_bank_select_lsb, studio_set_program_number
    loads: studio_set
    channel: system.studio_set_control_channel
  - parts: 1..16
    at: studio_set.part{n}
    numbers: tone_bank_select_msb, tone_bank_select_lsb, tone_program_number
    loads: part{n}.pcm_synth, part{n}.sn_synth, part{n}.sn_acoustic, part{n}.sn_drum, part{n}.pcm_drum
    channel: studio_set.part{n}.receive_channel
    switch: studio_set.part{n}.receive_switch

controls:                    # the JD-Xi's address map names the same controllers, but for the send to its delay
  like: jdxi
  delay_send_level: absent
  reverb_send_level: cc 91 | 0-127
  chorus_send_level: cc 93 | 0-127
  master_volume: F0 7F 7F 04 01 00 vv F7 | 0-127
  master_fine_tuning: F0 7F 7F 04 03 ll mm F7 | 0-16383 = -100.0..+99.9 x81.92 [cent]
  master_coarse_tuning: F0 7F 7F 04 04 00 vv F7 | semitones

simulator:
  start:                     # every kind of tone is in some part
    studio_set.part2.tone_bank_select_msb: 89
    studio_set.part3.tone_bank_select_msb: 87
    studio_set.part10.tone_bank_select_msb: 88
    studio_set.part11.tone_bank_select_msb: 86
    studio_set.part2.receive_channel: 2
    studio_set.part3.receive_channel: 3
    studio_set.part4.receive_channel: 4
    studio_set.part5.receive_channel: 5
    studio_set.part6.receive_channel: 6
    studio_set.part7.receive_channel: 7
    studio_set.part8.receive_channel: 8
    studio_set.part9.receive_channel: 9
    studio_set.part10.receive_channel: 10
    studio_set.part11.receive_channel: 11
    studio_set.part12.receive_channel: 12
    studio_set.part13.receive_channel: 13
    studio_set.part14.receive_channel: 14
    studio_set.part15.receive_channel: 15
    studio_set.part16.receive_channel: 16
    user.studio_set.*.part2.receive_channel: 2
    user.studio_set.*.part3.receive_channel: 3
    user.studio_set.*.part4.receive_channel: 4
    user.studio_set.*.part5.receive_channel: 5
    user.studio_set.*.part6.receive_channel: 6
    user.studio_set.*.part7.receive_channel: 7
    user.studio_set.*.part8.receive_channel: 8
    user.studio_set.*.part9.receive_channel: 9
    user.studio_set.*.part10.receive_channel: 10
    user.studio_set.*.part11.receive_channel: 11
    user.studio_set.*.part12.receive_channel: 12
    user.studio_set.*.part13.receive_channel: 13
    user.studio_set.*.part14.receive_channel: 14
    user.studio_set.*.part15.receive_channel: 15
    user.studio_set.*.part16.receive_channel: 16

svd:
  SHPa:
    tags: MI69
    unconfirmed_tags: MI73       # the FA-06, FA-07 and FA-08
    slots: user.sn_synth
    record: 280
    blocks:
      common: 0 | 7*13 4*3 1*3 7 2 3+60 5*2 3 1*6 2 1 2 1*2 6 1*15 7*3 16 3+60 2 7*3
      mfx: 30 | 7*4 2 7*8 5*4 16*32
      partial{1..3}: 108 | every 46 | 3 6 2 6+32 7*6 3 1 7 6+32 7*14 3 7 1 5 7 1 7*4 3 7 1 5 7 1 7*8 2 16 7*3 5+48
      modify: 246 | 7*37
  RFPa:                      # as the project sigma/integral reports it, with the JUNO-DS's bits
    unconfirmed_tags: MI69
    slots: user.pcm_synth
    record: 590
    blocks:
      common: 0 | 7*13 1 7*2 1 7*2 3+60 2 7 1*7 7 1 4*2 1 7*5 4 1 6*2 7 6 7 6 7 6 7 6 7*2 6 7 6 7 6 7 6 7*2 6 7 6 7 6 7
        6 7*2 6 7 6 7 6 7 6 7 1
      mfx: 56 | 7*4 2 7*8 5*4 16*32
      pmt: 134 | 4 2 4 2*2 1 7*8 1 7*8 1 7*8 1 7*8
      partial{1..4}: 166 | every 99 | 7*3 5 7 5+48 6 7 1 2 8 7*5 4 1*5 2*17 16*3 2 1 2 5 1 6+32 5+48 7*3 5+48 7*9 3 7
        6+32 3 7*4 3 7*3 5+48 7*9 5+48 7 2 3 7*3 5+48 7*7 4 8 3 7*2 5+48 2 7 1 7*4 4 8 3 7*2 5+48 2 7 1 7*4 4 7*16
      common2: 562 | 7*17 8 3+60 1*32 7*4 16

examples:
  - set: studio_set.reverb.type 2
    message: F0 41 10 00 00 64 12 18 00 06 00 02 60 F7
