# Roland MC-808, after its MIDI Implementation, version 1.00. The format is in docs/map-reference.md.
format: 2
name: MC-808
like: mc909                  # all that is not said here
checked: manual only
model_id: 00 00 14
family: 14 02
revision: 00 03 00 00
power_off: MIDI cannot write the MC-808's memory. An edit lasts only if you store it with WRITE.
names: names/mc808.yaml
pages: pages/mc808.yaml

memory:
  # Stored sounds have no address. Banks A, B, ... hold 128 each, and are numbered straight through.
  user.patch.{1..1024}: none | patch | buffer part1.patch | select 81 0 | alias {A,B,C,D,E,F,G,H}{001..128}
  user.rhythm.{1..256}: none | rhythm | buffer part1.rhythm | select 82 0 | alias {A,B}{001..128}
  user.card_patch.{1..1024}: none | patch | buffer part1.patch | select 81 32 | optional
    | alias {A,B,C,D,E,F,G,H}{001..128}      # bank H is misprinted as User
  user.card_rhythm.{1..256}: none | rhythm | buffer part1.rhythm | select 82 32 | optional | alias {A,B}{001..128}
  user.sample_patch.{1..2000}: none | select 64 0
  user.card_sample_patch.{1..7000}: none | select 65 0
  preset.patch.{1..800}: absent
  preset.rhythm.{1..72}: absent

values:                      # "?" stands where the manual prints "---"
  part_output: 0-6 = DRY, MFX1, MFX2, COMP, DIR, ?, PATCH
  wave_group: 0-3 = INT, ?*2, SAMPLE
  matrix_destination: 0-30 = OFF, PCH, CUT, RES, LEV, PAN, DRY, ?, REV, {PIT,TVF,TVA,PAN}-LFO{1..2},
    LFO{1..2}-RATE, {PIT,TVF,TVA}-{ATK,DCY,REL}, TMT, FXM, SMG

blocks:
  setup:
    size: 00 10
    rows:
      00 05: d_beam_select | 0-3 = OFF, SOLO-SYN, TURNTABLE, FILTER
      00 06: arpeggio_switch | switch | keep
      00 07: arpeggio_style | number | keep | identifier
      00 08: arpeggio_grid | 0-8 = 04_, 08_, 08L, 08H, 08t, 16_, 16L, 16H, 16t
        <= 1/4, 1/8, 1/8 light, 1/8 heavy, 1/12, 1/16, 1/16 light, 1/16 heavy, 1/24
      00 09: arpeggio_motif | 0-9 = UP/L, UP/H, UP/_, dn/L, dn/H, dn/_, Ud/L, Ud/H, Ud/_, rn/L
      00 0A: arpeggio_duration | 0-9 = 30..100 by 10, 120, FUL
      00 0B: arpeggio_octave_range | octave
      00 0C: arpeggio_group | group | keep
      00 0D: chord_switch | switch | keep
      00 0E: chord_form | number | keep
      00 0F: chord_group | group | keep
      00 10: absent

  controller:
    rows:
      00 02: pad_velocity | 1-127 | default 100 | playable 64-127
      00 03: d_beam_solo_synth_bank_msb | 0-127 | default 81 | keep | identifier
      00 04: d_beam_solo_synth_bank_lsb | 0-127 | keep | identifier
      00 05: d_beam_solo_synth_pc | 0-127 | keep
      00 06: d_beam_solo_synth_note_number | key | default C4 | playable 36-84 | identifier
      00 07: d_beam_solo_synth_scale | 0-1 = FREE, CHROMATIC
      00 08: d_beam_solo_synth_range | 0-1 = 2OCTAVE, 4OCTAVE
      00 09: d_beam_solo_synth_level | 0-127 | default 100
      00 0A: reserved | 9
      00 0B: absent
      00 0C: absent
      00 0D: absent
      00 11: absent
      00 13: d_beam_tte_type | 0-1 = DOWN, UP
      00 14: d_beam_tte_control | 0-2 = BPM, PITCH, BOTH
      00 15: reserved | 6
      00 17: absent
      00 18: absent
      00 1B: d_beam_asgn_type | 0-16 = CC, BEND-UP, BEND-DW, BEND-BOTH, AFT, START-STOP, GRIS, ADLIB, ARP-OCT-UP,
        ARP-OCT-DW, ARP-OCT-BOTH, ARP-DUR, BPM-UP, BPM-DW, PCH-UP, PCH-DW, ALL-MUTE
      00 1C: d_beam_asgn_cc | 0-93 = CC{01..31}, CC{33..95}
      00 1D: d_beam_asgn_range_lower | 0-127
      00 1E: d_beam_asgn_range_upper | 0-127 | default 127
      00 1F: reserved | 4

  part_info_common:
    rows:
      00 00: voice_reserve{1..16} | 0-64 = 0..63, FULL | readonly        # marked <*>: ignored on receipt

  mfx1:
    rows:
      00 00: type | 0-47 | resets parameter* | identifier

  mfx2:
    rows:
      00 00: type | 0-47 | resets parameter* | identifier

  rhythm_common:
    rows:
      00 11: output_assign | 0-6 = DRY, MFX1, MFX2, COMP, DIR, ?, TONE | default TONE | keep

  rhythm_tone:
    rows:
      00 1B: output_assign | 0-5 = DRY, MFX1, MFX2, COMP, DIR, ? | keep

controls:
  # Controllers 15, 16, 18, 19, 25-29, 31, 34, 36, 77 and 85-88 are only in the manual's closing list of data received
  # and transmitted. It prints 80 and 81 in the same two ways as the MC-909's manual.
  patch_level: cc 36 | 0-127
  coarse_tuning: rpn 00 02 | 16-112 = -48..+48 [semitone]                # printed with Master, but of one part
  lfo1_pan_depth: absent
  coarse_tune: absent
  rhythm_coarse_tune: absent
  tone_pan: absent
  random_pan_depth: absent
  pitch_env_level3: absent
  pitch_env_time4: absent
  unison_switch: absent
  unison_fat_level: absent

to_confirm:
  part_info.mfx1.type: 23, 47
  part1.patch.matrix_control1_source: CC33, VELOCITY

examples:
  - set: part_info.reverb.type 2
    message: F0 41 10 00 00 14 12 10 00 06 00 02 68 F7
  - request: part_info
    message: F0 41 10 00 00 14 11 10 00 00 00 00 00 2F 0C 35 F7
