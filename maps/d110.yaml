# Roland D-110, after its MIDI Implementation. The format is in docs/map-reference.md.
format: 2
name: D-110
like: d10
checked: manual only
gap: 100                     # the rests that are reported to work: 100 ms after a tone or patch, and 25 after a value
caution: absent
power_off: The edit buffers and the rhythm keys are lost at power-off.

memory:
  like: nothing
  part{1..8}.timbre: 03 00 00 | part_timbre | every 10
  rhythm_part: 03 01 00 | part_timbre
  rhythm: 03 01 10 | rhythm
  part{1..8}.tone: 04 00 00 | tone | every 01 76
  user.timbre.{A,B}{1..8}{1..8}: 05 00 00 | timbre | every 08 | program 0
  user.patch.{1..8}{1..8}: 06 00 00 | patch | every 01 00
  user.tone.i{01..64}: 08 00 00 | tone | every 02 00 | padded | shown_as 2 {0..63}
  system: 10 00 00 | system            # with the parts' timbres, this is the patch that is playing
  display: 20 00 00 | display

values:
  channel: 0-16 = 1..16, OFF
  output_assign: 0-7 = MIX, MIX2, MULTI{1..6}        # the first two are both printed as MIX
  key: 0-127 = C-1..G9

blocks:
  partial:
    rows:
      09: pitch_env_velocity_sens | amount           # as printed; the D-10's manual and real tones stop at 3
    pictures:
      pitch_env: envelope pitch_env_level0, pitch_env_time1 pitch_env_level1, pitch_env_time2 pitch_env_level2,
        pitch_env_time3 pitch_env_sustain_level, hold, pitch_env_time4 pitch_env_end_level
      tvf_env: envelope 0, tvf_env_time1 tvf_env_level1, tvf_env_time2 tvf_env_level2, tvf_env_time3 tvf_env_level3,
        tvf_env_time4 tvf_env_sustain_level, hold, tvf_env_time5 0
      tva_env: envelope 0, tva_env_time1 tva_env_level1, tva_env_time2 tva_env_level2, tva_env_time3 tva_env_level3,
        tva_env_time4 tva_env_sustain_level, hold, tva_env_time5 0

  timbre:
    rows:
      06: output_assign | output_assign | vital

  part_timbre:
    rows:
      06: output_assign | output_assign | vital
      0A: key_range_lower | key | lower_end | vital
      0B: key_range_upper | key | default G9 | vital
      0C: reserved | 4

  rhythm_key:
    rows:
      00: tone | 0-127 = i{01..64}, r{01..64} | default r01 | identifier
      03: output_assign | output_assign | vital

  patch:
    like: nothing
    size: 01 00
    rows:
      00: name | text 10
      0A: reverb_mode | reverb_mode
      0B: reverb_time | 0-7 = 1..8
      0C: reverb_level | 0-7
      0D: partial_reserve_{part1,part2,part3,part4,part5,part6,part7,part8,rhythm} | 0-32 | default 3 | fixed
        | total 32 | note the nine add up to 32 at the most
      16: midi_channel_{part1,part2,part3,part4,part5,part6,part7,part8,rhythm} | channel | fixed
      1F: part{1..8}_tone_group | tone_group | every 0C | vital | identifier       # printed as 0-4 here alone
      20: part{1..8}_tone_number | tone_number | every 0C | vital | identifier
      21: part{1..8}_key_shift | key_shift | every 0C
      22: part{1..8}_fine_tune | signed | every 0C
      23: part{1..8}_bender_range | 0-24 | every 0C | default 2
      24: part{1..8}_assign_mode | assign_mode | every 0C
      25: part{1..8}_output_assign | output_assign | every 0C | vital              # a reserved byte follows each
      27: part{1..8}_output_level | amount | every 0C | default 80 | fixed
      28: part{1..8}_panpot | pan | every 0C | default 7 | note 7 is the centre
      29: part{1..8}_key_range_lower | key | lower_end | every 0C | vital
      2A: part{1..8}_key_range_upper | key | every 0C | default G9 | vital
      7F: rhythm_output_level | amount | default 80 | fixed

  system:
    size: 21
    rows:
      0D: midi_channel_{part1,part2,part3,part4,part5,part6,part7,part8,rhythm} | channel | fixed
      16: reserved
      17: patch_name | text 10
      21: absent
      2A: absent

  pattern: absent
  rhythm_track: absent
  d5_data: absent

selectors:
  - {parts: 1..8, at: "part{n}.timbre", numbers: "tone_group, tone_number", loads: "part{n}.tone"}
  - {parts: 1..8, loads: "part{n}.timbre", points_at: timbre, channel: "system.midi_channel_part{n}"}
  - {at: "user.timbre.*", numbers: "tone_group, tone_number", points_at: tone}
  - {parts: 1..8, at: "user.patch.*", numbers: "part{n}_tone_group, part{n}_tone_number", points_at: tone}
  - {at: "rhythm.key*", numbers: tone, implied: 2, points_at: tone}

simulator:
  start:
    system.midi_channel_part1: 2
    system.midi_channel_part2: 3
    system.midi_channel_part3: 4
    system.midi_channel_part4: 5
    system.midi_channel_part5: 6
    system.midi_channel_part6: 7
    system.midi_channel_part7: 8
    system.midi_channel_part8: 9
    system.midi_channel_rhythm: 10
