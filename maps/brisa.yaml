# Roland Aerophone Brisa, after its MIDI Implementation. The format is in docs/map-reference.md.
# "brisa-viewer" marks what the author of tinyalg/brisa-viewer found on a real unit.
format: 2
name: Aerophone Brisa
aliases: ae-brisa
checked: manual only
names: names/brisa.yaml
pages: pages/brisa.yaml
model_id: 01 06 08           # the prose has 00 00 00 65, left over from another instrument
strict_sizes: yes
family: 08 06
member: 01 00
revision: 01 01 00 01        # also printed as 00 01 00 00
identity_device_id: 7F
request_gap: 50              # brisa-viewer
power_off: The temporary tone and favorites are lost at power-off unless you save them to user memory.

memory:
  system: 00 00 00 00 | system
  setup: 00 10 00 00 | setup
  tone: 01 00 00 00 | tone
  favorite: 02 04 00 00 | favorite_bank
  preset.tone.{1..512}: 40 00 00 00 | tone | every 01 00 00 | optional | select 85 64     # brisa-viewer: 100 are filled
  user.tone.{1..48}: 50 00 00 00 | tone | every 01 00 00 | select 85 0       # the last is at 50 2F, printed as 50 7F
  user.favorite.{1..12}: 60 00 00 00 | favorite_bank | every 01 00 00

layouts:
  system:
    common: 00 00 00 | system_common
    s{1..2}_assign: 00 02 00 | assign2 | every 01 00
    thumb_assign: 00 04 00 | assign2
    breath_assign: 00 15 00 | assign8
    motion_roll_assign: 00 17 00 | assign4               # brisa-viewer: the manual has Roll and Tilt swapped
    motion_tilt_assign: 00 18 00 | assign4
    s{1..2}_midi_out: 00 19 00 | assign2_midi | every 01 00
    thumb_midi_out: 00 1B 00 | assign2_midi
    breath_midi_out: 00 2C 00 | assign8_midi
    motion_tilt_midi_out: 00 2E 00 | assign4_midi        # as printed; these two may be swapped as well
    motion_roll_midi_out: 00 2F 00 | assign4_midi
  tone:
    common: 00 00 00 | tone_common
    s{1..2}_assign: 00 01 00 | assign2 | every 01 00
    thumb_assign: 00 03 00 | assign2
    breath_assign: 00 04 00 | assign8
    motion_roll_assign: 00 08 00 | assign4               # brisa-viewer: the manual has Roll and Tilt swapped
    motion_tilt_assign: 00 09 00 | assign4
    part: 00 30 00 | tone_part
  favorite_bank:
    favorite{1..5}: 00 00 00 | favorite | every 04

values:
  switch: 0-1 = Off, On
  relative: 0-127 = -64..63
  pedal: 0-127 = OFF, ?*126, ON <= 0..127
  pan: 0-127 = L64..63R
  transpose: 59-70 = G(-5), G#(-4), A(-3), Bb(-2), B(-1), C(0), C#(+1), D(+2), Eb(+3), E(+4), F(+5), F#(+6)
  source: 0-2 = OFF, System, Tone
  mode: 0-1 = Latch, Momentary
  curve: 0-11 = 1 Linear (Linear), 2 Exp L (Exp L), 3 Exp M1 (Exp M1), 4 Exp M2 (Exp M2), 5 Exp H (Exp H),
    6 Log L (Log L), 7 Log M1 (Log M1), 8 Log M2 (Log M2), 9 Log H (Log H), 10 S-Shape (S-Shape),
    11 Reverse S (Reverse S), 12 Step (Step) <= 1..12
  function: 0-114 = Off, CC 01, Breath, Breath Sub, Articulation, Portamento Time, CC 06, Volume, CC 08, CC 09, Pan,
    Expression, CC {12..31}, CC {33..70}, Resonance, Release, Attack, Cutoff, Decay, Vibrato Rate, Vibrato Depth,
    Vibrato Delay, CC {79..95}, Bend Down, Bend Up, After Touch, Oct -1, Oct +1, Tone Down, Tone Up, Favorite Down,
    Favorite Up, Favorite Bank Down, Favorite Bank Up, IFX Sw, Oct Down, Oct Up, Transpose Down, Transpose Up,
    Harmony/Drone Sw, Hold Mode Sw, Harmony Scale, Harmony Key <= ?, CC {01..31}, CC {33..95}, ?*20
  midi_function: 0-98 = Off, CC {01..31}, CC {33..95}, Bend Down, Bend Up, After Touch, Start(FA)/Stop(FC)

blocks:
  setup:
    size: 00 0C, 00 05       # brisa-viewer: 12 bytes; the manual has the first 5
    rows:
      00 00: tone_bs_msb | 0-127 | alias tone_bank_select_msb | default 85
      00 01: tone_bs_lsb | 0-127 | alias tone_bank_select_lsb
      00 02: tone_pc | 0-127 | alias tone_program_number
      00 03: favorite_bank_number | 0-4 | vital | identifier
        | note As printed. There are 12 banks of 5, so it may be swapped with the next.
      00 04: favorite_number | 0-11 | identifier
        | note As printed. There are 12 banks of 5, so it may be swapped with the previous.
      00 06: effect_type | 0-18 | identifier | note Not in the manual; reported by tinyalg/brisa-viewer.
      00 07: effect_level | 0-127 | note Not in the manual; reported by tinyalg/brisa-viewer.
      00 08: version | text 4 | readonly | default 1.00 | note Not in the manual; reported by tinyalg/brisa-viewer.

  system_common:
    size: 00 67
    rows:
      00 00: display_contrast | 1-5 | default 3
      00 01: auto_display_off | 0-6 = Always On, 3sec, 10sec, 30sec, 1min, 2min, 3min
      00 02: auto_power_off | 0-2 = Always On, 5min, 20min
      00 03: menu_startup_mode | 0-1 = Easy Menu, Pro Menu
      00 04: edit_confirm | switch
      00 05: favorite_shortcut | switch
      00 06: phones_mono_stereo | 0-1 = Stereo, Mono
      00 07: speaker_out | 0-2 = Off, On, Auto Mute | default Auto Mute
      00 08: phones_volume | 0-20 | default 10 | vital
      00 09: speaker_volume | 0-20 | default 10 | vital
      00 0A: master_tune | 24-2024 in 4 = -1000..1000 | note No unit is printed; other Rolands count tenths of a cent.
      00 0E: transpose_source | 0-1 = System, Tone
      00 0F: transpose | transpose | default C
      00 10: fingering_mode | 0-4 = Brisa, Flute, Trumpet, Left, Right
      00 11: key_delay | 0-10
      00 12: hold_mode | switch
      00 14: octave_mode | 0-1 = Oct-A, Oct-B
      00 15: bend_range | 0-25 = Follow Tone, 0..24 | default Follow Tone
      00 30: "{s1,s2,thumb,breath}_assign_source | source | default Tone"
      00 35: motion_{roll,tilt}_assign_source | source | default Tone
      00 38: motion_{roll,tilt}_mode | 0-1 = Normal, Vibrato
      00 3A: motion_{roll,tilt}_center | 38-218 in 2 = -90..90
      00 3E: motion_{roll,tilt}_vib_sense | 0-9 | default 5
      00 40: breath_offset | 0-49 = 1..50
      00 41: breath_curve | 1-10 | default 5
      00 46: harmonics_center | 0-10 = Lower 5, Lower 4, Lower 3, Lower 2, Lower 1, Mid, Upper {1..5} | default Mid
      00 48: harmonics_delay | 0-20
      00 4A: harmonics_polarity | 0-1 = Natural, Reverse
      00 65: midi_tx_channel | 0-15 = 1..16 | fixed
      00 66: midi_tx_velocity | 0-127 = Tongued, Fixed {1..127}

  # An assign block is 2, 4 or 8 assignments of 7 bytes, which the manual does not number.
  # A tone's are kept, since a random one can silence the breath sensor or change the tone.
  assign2:
    size: 00 0E
    rows:
      00 00: function{1..2} | function | every 07 | keep
      00 01: input_min{1..2} | 0-127 | every 07 | keep
      00 02: input_max{1..2} | 0-127 | every 07 | default 127 | keep
      00 03: output_min{1..2} | 0-127 | every 07 | keep
      00 04: output_max{1..2} | 0-127 | every 07 | default 127 | keep
      00 05: mode{1..2} | mode | every 07 | default Momentary | keep
      00 06: curve{1..2} | curve | every 07 | keep

  assign4:
    size: 00 1C
    rows:
      00 00: function{1..4} | function | every 07 | keep
      00 01: input_min{1..4} | 0-127 | every 07 | keep
      00 02: input_max{1..4} | 0-127 | every 07 | default 127 | keep
      00 03: output_min{1..4} | 0-127 | every 07 | keep
      00 04: output_max{1..4} | 0-127 | every 07 | default 127 | keep
      00 05: mode{1..4} | mode | every 07 | default Momentary | keep
      00 06: curve{1..4} | curve | every 07 | keep

  assign8:
    size: 00 38
    rows:
      00 00: function{1..8} | function | every 07 | keep
      00 01: input_min{1..8} | 0-127 | every 07 | keep
      00 02: input_max{1..8} | 0-127 | every 07 | default 127 | keep
      00 03: output_min{1..8} | 0-127 | every 07 | keep
      00 04: output_max{1..8} | 0-127 | every 07 | default 127 | keep
      00 05: mode{1..8} | mode | every 07 | default Momentary | keep
      00 06: curve{1..8} | curve | every 07 | keep

  assign2_midi:
    size: 00 0E
    rows:
      00 00: function{1..2} | midi_function | every 07
      00 01: input_min{1..2} | 0-127 | every 07
      00 02: input_max{1..2} | 0-127 | every 07 | default 127
      00 03: output_min{1..2} | 0-127 | every 07
      00 04: output_max{1..2} | 0-127 | every 07 | default 127
      00 05: mode{1..2} | mode | every 07 | default Momentary
      00 06: curve{1..2} | curve | every 07

  assign4_midi:
    size: 00 1C
    rows:
      00 00: function{1..4} | midi_function | every 07
      00 01: input_min{1..4} | 0-127 | every 07
      00 02: input_max{1..4} | 0-127 | every 07 | default 127
      00 03: output_min{1..4} | 0-127 | every 07
      00 04: output_max{1..4} | 0-127 | every 07 | default 127
      00 05: mode{1..4} | mode | every 07 | default Momentary
      00 06: curve{1..4} | curve | every 07

  assign8_midi:
    size: 00 38
    rows:
      00 00: function{1..8} | midi_function | every 07
      00 01: input_min{1..8} | 0-127 | every 07
      00 02: input_max{1..8} | 0-127 | every 07 | default 127
      00 03: output_min{1..8} | 0-127 | every 07
      00 04: output_max{1..8} | 0-127 | every 07 | default 127
      00 05: mode{1..8} | mode | every 07 | default Momentary
      00 06: curve{1..8} | curve | every 07

  favorite:
    size: 00 04
    rows:
      00 00: switch | switch
      00 01: tone_bank_select_msb | 0-127 | default 85 | vital | identifier
      00 02: tone_bank_select_lsb | 0-127 | vital | identifier
      00 03: tone_program_change | 0-127 = 1..128 | alias tone_program_number
        | vital | identifier | note Counts from 1, where setup.tone_pc counts from 0.

  tone_common:
    size: 00 1D
    rows:
      00 00: name | text 16 | default Init Tone
      00 12: harmony_drone | 0-1 = Harmony, Drone | keep
      00 14: level | 0-127 | default 100 | fixed
      00 15: effect_type | 0-17 = Off, 1..17 | identifier
      00 16: effect_level | 0-127 | default 64
      00 17: transpose | transpose | default C | keep
      00 18: octave_shift | 61-67 = -3..3 | playable 63-65
      00 1C: intelligent_harmony | 0-14 = Off, Oct below, 7th below, 6th below, 5th below, 4th below, 3rd below,
        2nd below, 2nd above, 3rd above, 10..14 | keep
        | note The manual's list stops after 10 of 15 labels. The rest probably run from 4th above to Oct above.

  tone_part:
    size: 00 29
    rows:
      00 05: level | 0-127 | default 100 | vital
      # No display is printed for these three. They have the controllers', and Roland's usual one for fine tune.
      00 07: pan | pan | playable 44-84
      00 08: coarse_tune | 16-112 = -48..+48 | keep
      00 09: fine_tune | 14-114 = -50..+50 | playable 54-74
      00 0C: portamento_switch | 0-2 = OFF, ON, TONE | default TONE
      00 0D: portamento_time | 0-128 in 2 | playable 0-50 | note No display is printed; 128 probably means TONE.
      00 10: cutoff_offset | relative | alias cutoff | playable 40-100
      00 11: resonance_offset | relative | alias resonance | playable 40-100
      00 12: attack_time_offset | relative | alias attack_time | playable 40-84
      00 13: decay_time_offset | relative | alias decay_time | playable 44-100
      00 14: release_time_offset | relative | alias release_time | playable 44-90
      00 15: vibrato_rate | relative | playable 44-84
      00 16: vibrato_depth | relative | playable 54-80
      00 17: vibrato_delay | relative
      00 22: chorus_send_level | 0-127
      00 23: reverb_send_level | 0-127 | default 40
      00 28: delay_send_level | 0-127

summary:
  favorite_bank: favorite1.tone_program_change, favorite2.tone_program_change, favorite3.tone_program_change,
    favorite4.tone_program_change, favorite5.tone_program_change

selectors:
  - at: setup
    numbers: tone_bs_msb, tone_bs_lsb, tone_pc
    loads: tone
    channel: 1
  - at: favorite.favorite*
    numbers: tone_bank_select_msb, tone_bank_select_lsb, tone_program_change
  - at: user.favorite.*.favorite*
    numbers: tone_bank_select_msb, tone_bank_select_lsb, tone_program_change

controls:                    # received on channel 1 only
  bank_select: Bn 00 mm Bn 20 ll | 0-16383 = 1..16384
  modulation: cc 1 | 0-127
  breath_type: cc 2 | 0-127
  portamento_time: cc 5 | 0-127
  data_entry: Bn 06 mm Bn 26 ll | 0-16383 | note the value of the parameter that rpn chose
  volume: cc 7 | 0-127
  panpot: cc 10 | pan
  expression: cc 11 | 0-127
  hold1: cc 64 | pedal
  portamento: cc 65 | pedal
  sostenuto: cc 66 | pedal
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
  delay_send_level: cc 94 | 0-127
  pitch_bend_sensitivity: rpn 00 00 | 0-24 [semitone]
  # The RPN table has lost this row but kept its footnote, and Part Fine Tune names it. The range is Roland's usual.
  fine_tuning: rpn 00 01 | 4096-12288 = -50.0..+50.0 x81.92 [cent]
  coarse_tuning: rpn 00 02 | 16-112 = -48..+48 [semitone]
  rpn: Bn 65 mm Bn 64 ll | 0-16383 | note chooses a parameter for data_entry; 16383 chooses none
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
  general_purpose: Bn cc vv | 0-127 | note for controllers 1-31 and 33-95

simulator:
  empty: preset.tone.101-512

to_confirm:
  tone.intelligent_harmony: 10, 14
  tone.part.pan: L20
  tone.part.coarse_tune: +12
  system.motion_roll_midi_out.function1: CC 20
  system.motion_tilt_midi_out.function1: CC 21

examples:
  - misprint: it writes 74 to Tone Volume at 00 18, where the table has Octave Shift; Tone Level is at 00 14
    message: F0 41 10 01 06 08 12 01 00 00 18 4A 1D F7
