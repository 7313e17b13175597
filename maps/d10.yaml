# Roland D-10, D-20 and D-5, after the D-10's MIDI Implementation. The format is in docs/map-reference.md.
format: 2
name: D-10
aliases: d20, d5
checked: manual and real dumps
model_id: 16
address_bytes: 3
packets: banks
gap: 70                      # Roland's factory file starts a full packet, of 85 ms, about every 150 ms
value_gap: 25
one_at_a_time: yes
power_off: An edit buffer is lost at power-off unless you store it with WRITE.
write_button: WRITE
caution: A D-20 with a ROM below 1.03 can crash, until its battery is taken out, if it gets a dump outside its
  one-way bulk receive mode. Put such a unit in that mode first, and write to it only with --send-only.

# Left out: the store commands at 40 00 00, and the buffers that a part's channel reaches as a device ID.
memory:
  part{1..8}.timbre: 03 00 00 | part_timbre | every 10 | optional     # this and the next in Multi mode only
  rhythm_part: 03 01 00 | part_timbre | optional
  rhythm: 03 01 10 | rhythm
  patch: 03 04 00 | patch | optional                                  # in Performance mode only
  part{1..8}.tone: 04 00 00 | tone | every 01 76
  user.timbre.{A,B}{1..8}{1..8}: 05 00 00 | timbre | every 08 | program 0
  user.patch.{A,B}{1..8}{1..8}: 07 00 00 | patch | every 26 | program 0
  user.tone.i{01..64}: 08 00 00 | tone | every 02 00 | padded | shown_as 2 {0..63}
  user.rhythm: 09 00 00 | rhythm
  user.pattern.{1..32}: 0A 00 00 | pattern | every 04 4C | optional
  user.rhythm_track: 0C 00 00 | rhythm_track | optional
  user.d5_data: 0D 00 00 | d5_data | optional                         # in the D-5's factory file, and not in the manual
  system: 10 00 00 | system
  display: 20 00 00 | display

layouts:
  tone:
    common: 00 | tone_common
    partial{1..4}: 0E | partial | every 3A
  rhythm:
    key{24..108}: 00 | rhythm_key | every 04

values:
  switch: 0-1 = OFF, ON
  pedal: 0-127 = OFF, ?*126, ON <= 0..127
  amount: 0-100
  signed: 0-100 = -50..+50
  range7: 0-14 = -7..+7
  pan: 0-14
  tone_group: 0-3 = a, b, i, r
  tone_number: 0-63 = 1..64
  key_shift: 0-48 = -24..+24
  assign_mode: 0-3 = POLY{1..4}
  reverb_mode: 0-8 = ROOM1, ROOM2, HALL1, HALL2, PLATE, TAP DELAY{1..3}, OFF
  bias_point: 0-127 = <{A,A#,B}1, <{C,C#,D,D#,E,F,F#,G,G#,A,A#,B}2, <{C,C#,D,D#,E,F,F#,G,G#,A,A#,B}3,
    <{C,C#,D,D#,E,F,F#,G,G#,A,A#,B}4, <{C,C#,D,D#,E,F,F#,G,G#,A,A#,B}5, <{C,C#,D,D#,E,F,F#,G,G#,A,A#,B}6, <C7,
    >{A,A#,B}1, >{C,C#,D,D#,E,F,F#,G,G#,A,A#,B}2, >{C,C#,D,D#,E,F,F#,G,G#,A,A#,B}3,
    >{C,C#,D,D#,E,F,F#,G,G#,A,A#,B}4, >{C,C#,D,D#,E,F,F#,G,G#,A,A#,B}5, >{C,C#,D,D#,E,F,F#,G,G#,A,A#,B}6, >C7

blocks:
  tone_common:
    size: 0E
    rows:
      00: name | text 10
      0A: structure{12,34} | 0-12 = 1..13 | identifier
      0C: partial_mute | bits 1, 2, 3, 4 | default 1 | vital | note the partials that sound
      0D: env_mode | 0-1 = NORMAL, NO SUSTAIN

  partial:
    size: 3A
    rows:
      00: wg_pitch_coarse | 0-96 = C1..C9 | default C4
      01: wg_pitch_fine | signed
      02: wg_pitch_keyfollow | 0-16 = -1, -1/2, -1/4, 0, 1/8, 1/4, 3/8, 1/2, 5/8, 3/4, 7/8, 1, 5/4, 3/2, 2, s1, s2
        | default 1 | keep
      03: wg_pitch_bender_switch | switch | default ON
      04: wg_waveform | 0-3 = SQU/1, SAW/1, SQU/2, SAW/2 | note the synthesizer's wave, and the PCM bank
      05: wg_pcm_wave_number | 0-127 = 1..128 | identifier
      06: wg_pulse_width | amount
      07: wg_pw_velocity_sens | range7
      08: pitch_env_depth | 0-10
      09: pitch_env_velocity_sens | 0-3
      0A: pitch_env_time_keyfollow | 0-4
      0B: pitch_env_time{1..4} | amount
      0F: pitch_env_level{0..2} | signed
      12: pitch_env_sustain_level | signed | note unused on the D-5, D-10 and D-20
      13: pitch_env_end_level | signed
      14: pitch_lfo_{rate,depth,mod_sens} | amount
      17: tvf_cutoff_frequency | amount | alias cutoff | default 100 | playable 30-100
      18: tvf_resonance | 0-30 | alias resonance
      19: tvf_keyfollow | 0-14 = -1, -1/2, -1/4, 0, 1/8, 1/4, 3/8, 1/2, 5/8, 3/4, 7/8, 1, 5/4, 3/2, 2
      1A: tvf_bias_point | bias_point
      1B: tvf_bias_level | range7
      1C: tvf_env_{depth,velocity_sens} | amount
      1E: tvf_env_{depth,time}_keyfollow | 0-4
      20: tvf_env_time{1..3} | amount
      23: tvf_env_time4 | amount | note unused on the D-5, D-10 and D-20
      24: tvf_env_time5 | amount
      25: tvf_env_level{1..2} | amount | default 100
      27: tvf_env_level3 | amount | default 100 | note unused on the D-5, D-10 and D-20
      28: tvf_env_sustain_level | amount | default 100
      29: tva_level | amount | default 100 | vital
      2A: tva_velocity_sens | signed | vital
      2B: tva_bias_point{1..2} | bias_point | every 02
      2C: tva_bias_level{1..2} | 0-12 = -12..0 | every 02 | vital
      2F: tva_env_time_{keyfollow,velocity_follow} | 0-4
      31: tva_env_time{1..3} | amount | playable 0-70
      34: tva_env_time4 | amount | playable 0-70 | note unused on the D-5, D-10 and D-20
      35: tva_env_time5 | amount | playable 0-70
      36: tva_env_level{1..2} | amount | default 100 | playable 50-100
      38: tva_env_level3 | amount | default 100 | playable 50-100 | note unused on the D-5, D-10 and D-20
      39: tva_env_sustain_level | amount | default 100
    pictures:
      pitch_env: envelope pitch_env_level0, pitch_env_time1 pitch_env_level1, pitch_env_time2 pitch_env_level2,
        pitch_env_time3 0, hold, pitch_env_time4 pitch_env_end_level
      tvf_env: envelope 0, tvf_env_time1 tvf_env_level1, tvf_env_time2 tvf_env_level2,
        tvf_env_time3 tvf_env_sustain_level, hold, tvf_env_time5 0
      tva_env: envelope 0, tva_env_time1 tva_env_level1, tva_env_time2 tva_env_level2,
        tva_env_time3 tva_env_sustain_level, hold, tva_env_time5 0

  timbre:
    size: 08
    rows:
      00: tone_group | tone_group | vital | identifier
      01: tone_number | tone_number | vital | identifier
      02: key_shift | key_shift
      03: fine_tune | signed
      04: bender_range | 0-24 | default 2
      05: assign_mode | assign_mode
      06: reverb_switch | switch
      07: reserved

  part_timbre:
    size: 10
    rows:
      00: tone_group | tone_group | vital | identifier
      01: tone_number | tone_number | vital | identifier
      02: key_shift | key_shift
      03: fine_tune | signed
      04: bender_range | 0-24 | default 2
      05: assign_mode | assign_mode
      06: reverb_switch | switch
      07: reserved
      08: output_level | amount | default 80 | fixed
      09: panpot | pan | default 7 | note 7 is the centre
      0A: reserved | 6

  rhythm_key:
    size: 04
    rows:
      00: tone | 0-127 = i{01..64}, r{01..63}, OFF | default r01 | identifier
      01: output_level | amount | default 80 | vital
      02: panpot | pan | default 7 | note 7 is the centre
      03: reverb_switch | switch

  patch:
    size: 26
    rows:
      00: key_mode | 0-2 = WHOLE, DUAL, SPLIT | vital
      01: split_point | 0-61 = C2..C#7 | default C4 | vital
      02: "{lower,upper}_tone_group | tone_group | every 02 | vital | identifier"
      03: "{lower,upper}_tone_number | tone_number | every 02 | vital | identifier"
      06: "{lower,upper}_key_shift | key_shift"
      08: "{lower,upper}_fine_tune | signed"
      0A: "{lower,upper}_bender_range | 0-24 | default 2"
      0C: "{lower,upper}_assign_mode | assign_mode"
      0E: "{lower,upper}_reverb_switch | switch"
      10: reverb_mode | reverb_mode
      11: reverb_time | 0-7 = 1..8
      12: reverb_level | 0-7
      13: balance | amount | default 50 | vital
      14: level | amount | default 80 | fixed
      15: name | text 16
      25: reserved

  system:
    size: 32
    written_whole: yes       # the nine partial reserves count only if they come together
    rows:
      00: master_tune | 0-127 | default 64 | keep
      01: reverb_mode | reverb_mode
      02: reverb_time | 0-7 = 1..8
      03: reverb_level | 0-7
      04: partial_reserve_{part1,part2,part3,part4,part5,part6,part7,part8,rhythm} | 0-32 | default 3 | fixed
        | total 32 | note the nine add up to 32 at the most
      0D: reserved | 20
      21: output_level_{part1,part2,part3,part4,part5,part6,part7,part8,rhythm} | amount | default 80 | fixed
      2A: panpot_part{1..8} | pan | default 7 | note 7 is the centre

  pattern:
    size: 04 4C
  rhythm_track:
    size: 03 76
  d5_data:
    size: 06 00

  display:
    size: 20
    rows:
      00: text | text 32 | command | note shown on the display

summary:
  timbre: tone_group, tone_number

# No row tells a channel, so part N is taken to listen on channel N, and Performance mode on channel 1.
selectors:
  - {loads: patch, channel: 1}
  - {parts: 1..8, at: "part{n}.timbre", numbers: "tone_group, tone_number", loads: "part{n}.tone"}
  - {parts: 1..8, loads: "part{n}.timbre", points_at: timbre, channel: "{n}"}
  # That a patch's tones lie in the buffers of parts 1 and 2 is assumed, so that those are saved before it changes.
  - {at: patch, numbers: "upper_tone_group, upper_tone_number", loads: part1.tone}
  - {at: patch, numbers: "lower_tone_group, lower_tone_number", loads: part2.tone}
  - {at: "user.timbre.*", numbers: "tone_group, tone_number", points_at: tone}
  - {at: "user.patch.*", numbers: "upper_tone_group, upper_tone_number", points_at: tone}
  - {at: "user.patch.*", numbers: "lower_tone_group, lower_tone_number", points_at: tone}
  - {at: "rhythm.key*", numbers: tone, implied: 2, points_at: tone}
  - {at: "user.rhythm.key*", numbers: tone, implied: 2, points_at: tone}

controls:
  modulation: cc 1 | 0-127
  volume: cc 7 | 0-127
  panpot: cc 10 | 0-127
  expression: cc 11 | 0-127
  hold1: cc 64 | pedal
  pitch_bend: En ll mm | 0-16383 = -8192..+8191
  reset_all_controllers: Bn 79 00
  all_notes_off: Bn 7B 00
