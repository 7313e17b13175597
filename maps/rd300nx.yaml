# Roland RD-300NX, after its MIDI Implementation, version 1.00. The format is in docs/map-reference.md.
format: 2
name: RD-300NX
checked: manual and real dumps
names: names/rd300nx.yaml
pages: pages/rd300nx.yaml
model_id: 00 00 51           # also misprinted as 00 00 2B and 00 00 50
strict_sizes: yes
family: 51 02
revision: 00 01 00 00
power_off: The Live Set is lost at power-off unless you store it with Live Set Write.
write_button: LIVE SET WRITE

memory:
  system: 00 00 00 00 | system
  live_set: 10 00 00 00 | live_set
  # Stored Live Sets have no address, and the manual gives no bank numbers. They come from a backup file.
  user.live_set.{1..60}: none | live_set | buffer live_set
  user.one_touch_piano.{1..10}: none | live_set | buffer live_set
  user.one_touch_e_piano.{1..15}: none | live_set | buffer live_set

layouts:
  system:
    common: 00 00 00 | system_common
    compressor: 00 02 00 | compressor
    favorite_live_set: 00 03 00 | favorite_live_set
    v_link: 00 04 00 | v_link          # as printed, this lies inside the block above, on favorites 31 to 33
    switch_assign: 00 05 00 | switch_assign
  live_set:
    common: 00 00 00 | live_set_common
    song_rhythm: 00 02 00 | song_rhythm
    chorus: 00 04 00 | chorus
    reverb: 00 06 00 | reverb
    mfx: 00 10 00 | mfx
    internal_layer{1..3}: 00 30 00 | internal_layer | every 01 00
    external_layer{1..3}: 00 40 00 | external_layer | every 01 00
    tone{1..3}: 01 00 00 | tone | every 01 00
    piano{1..3}: 02 00 00 | piano | every 20 00

values:                      # each "?" in a list of labels is printed as ----
  switch: 0-1 = OFF, ON
  signed: 1-127 = -63..+63
  relative: 0-127 = -64..+63
  pedal: 0-127 = OFF, ?*126, ON <= 0..127
  pan: 0-127 = L64..63R
  channel: 0-15 = 1..16
  key: 0-87 = A0..C8
  coarse: 16-112 = -48..+48
  fine: 14-114 = -50..+50
  polarity: 0-1 = STANDARD, REVERSE
  assign_mode: 0-1 = LIVESET, SYSTEM
  midi_port: 0-4 = ALL, MIDI, ?*2, USB
  player_port: 0-5 = ALL, INT, MIDI, ?*2, USB
  effect_parameter: 12768-52768 in 4 = -20000..+20000
  threshold: 0-36 = -36..0 [dB]
  ratio: 0-13 = 1:1.0, 1:1.1, 1:1.2, 1:1.4, 1:1.6, 1:1.8, 1:2.0, 1:2.5, 1:3.2, 1:4.0, 1:5.6, 1:8.0, 1:16, 1:INF
  band_level: 0-24 [dB]
  destination_pitch: 40-88 = -24..+24 [semitone]
  destination_cutoff: 0-127 = -9600..+9450 by 150 [cent]

blocks:
  system_common:
    size: 00 13
    rows:
      00 00: master_tune | 24-2024 in 4 = -100.0..100.0 [cent]
      00 04: master_volume | 0-127 | default 127 | fixed
      00 05: live_set_ctrl_ch | 0-16 = 1..16, OFF | alias live_set_control_channel | default 16
      00 06: damper_polarity | polarity
      00 07: fc{1..2}_polarity | polarity
      00 0A: pedal_mode | assign_mode
      00 0B: s1_s2_mode | assign_mode
      00 0C: fc{1..2}_assign | 0-146 in 2 = OFF, CC{00..99}, CC{100..127}, BEND-UP, BEND-DOWN, AFTERTOUCH, OCT-UP,
        OCT-DOWN, START/STOP, TAP-TEMPO, RHY PLY/STP, SONG PLY/STP, SONG RESET, MFX SW, ?, MFX CONTROL, ?,
        ROTARY SPEED, SOUND FOCUS VALUE, LIVESET-UP, LIVESET-DOWN
      00 10: s{1..2}_assign | 0-20 = OFF, COUPLE+1OCT, COUPLE-1OCT, COUPLE+2OCT, COUPLE-2OCT, COUPLE+5TH,
        COUPLE-4TH, OCT-UP, OCT-DOWN, START/STOP, TAP-TEMPO, SONG PLY/STP, SONG RESET, SONG BWD, SONG FWD,
        MFX SW (MFX1 SW), ?, ROTARY SPEED, LIVESET-UP, LIVESET-DOWN, PANEL LOCK     # only S1 is printed with MFX1
      00 12: tone_remain | switch

  compressor:
    size: 00 13
    rows:
      00 00: switch | switch
      00 01: "{low,mid,high}_band_attack_time | 0-100 | every 05"
      00 02: "{low,mid,high}_band_release_time | 0-100 | every 05"
      00 03: "{low,mid,high}_band_threshold | threshold | every 05"
      00 04: "{low,mid,high}_band_ratio | ratio | every 05"
      00 05: "{low,mid,high}_band_level | band_level | every 05"
      00 10: split_freq_l | 0-13 = 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630, 800 [Hz]
        | default 250
      00 11: split_freq_h | 0-13 = 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000, 6300,
        8000 [Hz] | default 2500
      00 12: depth | 0-127 = Original, 1..127

  favorite_live_set:
    size: 01 16
    overlapped: yes
    rows:
      00 00: one_touch_piano_current_number | 0-127 | identifier
      00 03: one_touch_e_piano_current_number | 0-127 | identifier
      # Printed as favorites 1 - 24, but the size and the last address make 36.
      00 06: category{1..36} | 0-3 = One Touch Piano, One Touch E.Piano, Preset, User | every 04
        | note Favorites 31 to 33 share their addresses with system.v_link.
      00 07: number{1..36} | 0-299 in 3 | every 04
        | identifier | note Favorites 31 to 33 share their addresses with system.v_link.

  v_link:
    size: 00 07
    rows:
      00 00: mode | 0-1 = BANK/PC, NOTE                  # printed as BANK/PC.NOTE
      00 01: lowest_no | 0-127
      00 02: tx_channel | channel | fixed                        # no display is printed; the external layer's is used
      00 03: out_port | midi_port
      00 04: key_range_lower | key | lower_end                       # no display is printed; the layers' is used
      00 05: key_range_upper | key
      00 06: local_control | switch | default ON

  switch_assign:
    size: 00 16
    rows:
      00 00: one_touch_piano_variation_number | 0-31 | identifier
      00 03: one_touch_e_piano_variation_number | 0-31 | identifier
      00 06: live_set_switch{1..6}_preset_variation_number | 0-63 | alias preset_variation{1..6} | identifier
      00 10: live_set_switch{1..6}_user_variation_number | 0-63 | alias user_variation{1..6} | identifier

  live_set_common:
    size: 00 4F
    rows:
      00 00: name | text 16 | default Init Live Set
      00 10: voice_reserve{1..16} | 0-64 = 0..63, FULL | keep
      00 20: tempo | 10-500 in 3 [BPM] | default 120 | playable 60-180 | vital
      00 23: fc{1..2}_assign | 0-144 in 2 = OFF, CC{00..99}, CC{100..127}, BEND-UP, BEND-DOWN, AFTERTOUCH, OCT-UP,
        OCT-DOWN, START/STOP, TAP-TEMPO, RHY PLY/STP, SONG PLY/STP, SONG RESET, MFX SW, ?, MFX CONTROL, ?,
        ROTARY SPEED, SOUND FOCUS VALUE | keep
      00 27: sound_focus_switch | switch
      # Only the first 7 of its 32 values have a printed label.
      00 28: sound_focus_assign | 0-31 = OFF, PIANO, EP1, EP2, EP3, TONE1, TONE2, 7..31 | keep
        | identifier | note The manual gives 7 labels for 32 values.
      00 29: sound_focus_value | 0-127 | default 64
      00 2A: s{1..2}_assign | 0-17 = OFF, COUPLE+1OCT, COUPLE-1OCT, COUPLE+2OCT, COUPLE-2OCT, COUPLE+5TH,
        COUPLE-4TH, OCT-UP, OCT-DOWN, START/STOP, TAP-TEMPO, SONG PLY/STP, SONG RESET, SONG BWD, SONG FWD,
        MFX SW, ?, ROTARY SPEED | keep
      00 2C: s{1..2}_state | switch | keep
      00 3E: key_touch_velocity | 0-127 = REAL, 1..127 | keep
      00 3F: key_touch | 1-5 = SUPER LIGHT, LIGHT, MEDIUM, HEAVY, SUPER HEAVY | default MEDIUM | keep
      00 40: key_touch_curve_offset | 54-73 = -10..+9 | keep
      00 41: key_touch_velo_delay_sens | signed | keep
      00 42: key_touch_velo_key_follow | signed | keep
      00 43: key_off_position | 0-1 = STANDARD, DEEP | keep
      00 44: slider_select | 0-1 = LAYER LEVEL, CONTROL | keep
      # The second and third sliders' display is printed as 0 - 134; the first's labels are used.
      00 45: slider_assign_{upper1,upper2,lower} | 0-133 in 2 = OFF, CC{00..99}, CC{100..127}, BEND-UP, BEND-DOWN,
        AFTERTOUCH, MFX CONTROL, 133 | keep | identifier | note The manual gives 133 labels for 134 values.
      00 4D: split_switch_{internal,external} | switch | keep

  song_rhythm:
    size: 00 0B
    rows:
      00 00: song_or_rhythm_switch | 0-1 = SONG, RHYTHM | alias switch | keep
      00 01: audio_volume | 0-127 | default 64 | keep
      00 02: song_volume | 0-127 | default 127 | keep
      00 03: song_media | 0-1 = Internal, USB | keep
      00 04: song_out_port | player_port | keep
      00 05: rhythm_set_for_rhythm_pattern | 0-13 | alias rhythm_set | keep
      00 06: rhythm_volume | 0-127 | default 100 | keep
      00 07: rhythm_pattern | 0-200 in 2 | keep
      00 09: rhythm_midi_out_channel | 0-16 = OFF, 1..16 | default 10 | keep | fixed
      00 0A: rhythm_out_port | player_port | keep

  # What an effect's parameters mean for each type is in names/rd300nx.yaml.
  chorus:
    size: 00 54
    rows:
      00 00: type | 0-3 = OFF, CHORUS, DELAY, GM2 CHORUS | resets parameter* | keep
      00 01: level | 0-127 | default 40 | vital
      00 02: reserved
      00 03: output_select | 0-2 = MAIN, REV, MAIN+REV
      00 04: parameter{1..20} | effect_parameter | keep

  reverb:
    size: 00 53
    rows:
      00 00: type | 0-6 = OFF, REVERB, SRV ROOM, SRV HALL, SRV PLATE, GM2 REVERB, CATHEDRAL | default SRV HALL
        | resets parameter* | keep
      00 01: level | 0-127 | default 40 | vital
      00 03: parameter{1..20} | effect_parameter | keep

  mfx:
    size: 01 11
    rows:
      00 00: switch | switch                             # no display is printed
      00 03: type | 0-255 in 2 | resets parameter* | keep | identifier | note The manual does not name the types.
      00 11: parameter{1..32} | effect_parameter | keep

  internal_layer:
    size: 00 1F
    rows:
      00 00: volume | 0-127 | alias level | default 100 | keep
      00 01: pan | pan | playable 44-84
      00 02: chorus_amount | 0-127 | default 100
      00 03: reverb_amount | 0-127 | default 100
      00 04: keyboard_range_lower | key | lower_end | keep
      00 05: keyboard_range_upper | key | default C8 | keep
      00 06: velo_range_lower | 1-127 | lower_end | alias velocity_range_lower | keep
      00 07: velo_range_upper | 1-127 | alias velocity_range_upper | default 127 | keep
      00 08: velocity_sensitivity | signed | playable 54-96
      00 09: velocity_max | 1-127 | default 127 | keep
      00 0A: transpose | coarse | alias keyboard_transpose | keep
      00 0B: switch | switch | keep
      00 0C: "{damper,fc1,fc2}_pedal_switch | switch | default ON | keep"
      00 0F: modulation_switch | switch | default ON | keep
      00 10: bender_switch | switch | default ON | keep
      00 11: control_slider_switch_{upper1,upper2,lower} | switch | default ON | keep
      00 15: s{1..2}_switch | switch | default ON | keep
      # These are receive switches. The manual leaves out the word, and so has Bender and Modulation Switch twice.
      00 17: receive_{bank_select,program_change,bender,modulation,volume,pan,hold1,expression}_switch | switch
        | default ON | keep

  external_layer:            # it plays other equipment, so every row is kept
    size: 00 42
    rows:
      00 00: keyboard_range_lower | key | lower_end | keep
      00 01: keyboard_range_upper | key | default C8 | keep
      00 02: velocity_range_lower | 1-127 | lower_end | keep
      00 03: velocity_range_upper | 1-127 | default 127 | keep
      00 04: velocity_sensitivity | signed | default +32 | keep
      00 05: velocity_max | 1-127 | default 127 | keep
      00 06: keyboard_transpose | coarse | alias transpose | keep
      00 07: switch | switch | keep
      00 08: "{damper,fc1,fc2}_pedal_switch | switch | default ON | keep"
      00 0B: modulation_switch | switch | default ON | keep
      00 0C: bender_switch | switch | default ON | keep
      00 0E: control_slider_switch_{upper1,upper2,lower} | switch | default ON | keep
      00 12: transmit_port | midi_port | keep
      00 13: channel | channel | keep | fixed
      00 14: bank_select_{msb,lsb}_switch | switch | every 02 | keep
      00 15: bank_select_{msb,lsb} | 0-127 | every 02 | keep | identifier
      00 18: program_change_switch | switch | keep
      00 19: program_change | 0-127 | keep | identifier
      00 1A: level_switch | switch | keep
      00 1B: level | 0-127 | default 127 | keep
      00 1C: pan_switch | switch | keep
      00 1D: pan | 0-127 = L64..R63 | keep
      00 1E: coarse_tune_switch | switch | keep
      00 1F: coarse_tune | coarse | keep
      00 20: fine_tune_switch | switch | keep
      00 21: fine_tune | fine | keep
      00 22: mono_poly_switch | switch | keep
      00 23: mono_poly | 0-1 = MONO, POLY | default POLY | keep
      00 24: portamento_switch | switch | keep
      00 25: portamento_switch_value | switch | keep
      00 26: portamento_time_switch | switch | keep
      00 27: portamento_time | 0-127 | default 20 | keep
      00 28: "{cutoff,resonance,attack_time,decay_time,release_time}_switch | switch | every 02 | keep"
      00 29: "{cutoff,resonance,attack_time,decay_time,release_time} | relative | every 02 | keep"
      00 32: pitch_bend_range_switch | switch | keep
      00 33: pitch_bend_range | 0-48 | default 2 | keep
      00 34: modulation_depth_switch | switch | keep
      00 35: modulation_depth | 0-127 | keep | note The manual shows these 128 values as 0 - 100 cents.
      00 36: chorus_level_switch | switch | keep
      00 37: chorus_level | 0-127 | keep
      00 38: reverb_level_switch | switch | keep
      00 39: reverb_level | 0-127 | default 40 | keep
      00 3A: control_change{1..2}_switch | switch | every 03 | alias cc{1..2}_switch | keep
      00 3B: control_change{1..2}_number | 0-127 | every 03 | alias cc{1..2}_number | keep | identifier
      00 3C: control_change{1..2}_value | 0-127 | every 03 | alias cc{1..2}_value | keep
      00 40: s{1..2}_switch | switch | default ON | keep

  tone:
    size: 00 0F
    rows:
      00 00: bank_select_msb | 0-127 | default 87 | keep | identifier | program
      00 01: bank_select_lsb | 0-127 | keep | identifier | program
      00 02: program_change | 0-127 | keep | identifier | program
      00 03: coarse_tune | coarse | keep
      00 04: fine_tune | fine | playable 54-74
      00 05: mono_poly | 0-2 = MONO, POLY, MONO/LEGATO | default POLY | keep
      00 06: pitch_bend_range | 0-24 | default 2 | keep
      00 07: portamento_sw | switch | alias portamento_switch
      00 08: portamento_time | 0-127 in 2 | default 20 | playable 0-50
      # These five are printed as -63 - +63, one short of their 128 values. 64 is the centre.
      00 0A: cutoff | relative | playable 40-100
      00 0B: resonance | relative | playable 40-100
      00 0C: attack_time | relative | playable 40-84
      00 0D: decay_time | relative | playable 44-100
      00 0E: release_time | relative | playable 44-90

  piano:
    size: 04 0B              # 523 bytes, which travel in three packets
    rows:
      00 00: tone_number | 0-8 | keep | identifier | program
      00 01: stereo_width | 0-63 | default 63
      00 02: nuance | 0-2 = TYPE1, TYPE2, TYPE3
      00 03: duplex_scale | 0-127 | default 16
      00 04: hammer_noise | 62-66 = -2..2
      00 05: damper_noise | 0-127 | default 29
      00 06: string_resonance | 0-127 | default 64
      00 07: key_off_resonance | 0-127 | default 64
      00 08: sound_lift | 0-127
      00 09: tone_character | 59-69 = -5..5
      00 0A: stretch_tune_type | 0-2 = OFF, PRST, USER | default PRST | keep
      00 0B: micro_tune{1..128} | 12-1012 in 4 = -50.0..+50.0 | alias microtune{1..128} | keep

# The .RDS file that the piano saves to a USB stick. Its layout was worked out by davidlang42/roland-rds.
# The bits are those of each named row in turn; -N skips N bits, and N+K adds K to the stored number.
backup:
  name: RDS
  size: 183762               # bytes in the file; the last two are the big-endian sum of the others
  record: 2160               # bytes in a slot, which sum to 0
  slots: user.live_set, user.one_touch_piano, user.one_touch_e_piano
  blocks:
    common: 0 | 7*16 7*16 9 8 8 1 5 7 5 5 1 1 -68 7 3 5+54 7 7 1 1 8*3 -8 1 1
    song_rhythm: 56 | 1 7 7 1 3 4 7 8 5 3          # roland-rds has Song Out Port before Song Media
    chorus: 62 | 4 7 -2 2 16*20
    reverb: 104 | 4 7 -2 16*20
    mfx: 146 | 1 -8 8 -76 16*32
    internal_layer{1..3}: 830 | every 14 | 7*11 1*9 -1 1*10
    external_layer{1..3}: 886 | every 30 | 7*7 1*6 -1 1*3 -1 3 4 1 7 1 7 1 7 1 7 1 7 1 7 1 7 1 2 1 1 1 7
      1 7 1 7 1 7 1 7 1 7 1 6 1 7 1 7 1 7 1 7 7 1 7 7 1 1
    tone{1..3}: 1006 | every 12 | 7*5 2 5 1 8 7*5
    piano{1..3}: 1054 | every 264 | 7 6 2 7 3+60 7*4 4+56 2 16*128
  favorites:                 # four banks of ten, of which the panel uses the first six
    banks: user.one_touch_piano, user.one_touch_e_piano, none, user.live_set     # the third is the presets
    bits: 2 12
    path: system.favorite_live_set
    entries:
      A{1..6}: 183642 | -42
      B{1..6}: 183642 | -182
      C{1..6}: 183642 | -322
      D{1..6}: 183642 | -462

controls:
  bank_select: Bn 00 mm Bn 20 ll | 0-16383 = 1..16384
  modulation: cc 1 | 0-127
  portamento_time: cc 5 | 0-127
  data_entry: Bn 06 mm Bn 26 ll | 0-16383 | note the value of the parameter that rpn chose
  volume: cc 7 | 0-127
  panpot: cc 10 | pan
  expression: cc 11 | 0-127
  general_purpose1: cc 16 | 0-127
  hold1: cc 64 | 0-127 = 0 (OFF), 1..126, 127 (ON)
  portamento: cc 65 | pedal
  sostenuto: cc 66 | pedal
  soft: cc 67 | 0-127 = 0 (OFF), 1..126, 127 (ON)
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
  pitch_bend_sensitivity: rpn 00 00 | 0-24 [semitone]
  fine_tuning: rpn 00 01 | 4096-12288 = -50.0..+50.0 x81.92 [cent]
  coarse_tuning: rpn 00 02 | 16-112 = -48..+48 [semitone]
  modulation_depth_range: rpn 00 05 | 0-768 = 0..600 x1.28 [cent]
  rpn: Bn 65 mm Bn 64 ll | 0-16383 | note chooses a parameter for data_entry; 16383 chooses none
  note_on: 9n kk vv | 1-127 | note the velocity
  note_off: 8n kk vv | 0-127 | note the velocity
  program_change: Cn vv | 0-127 = 1..128
  pitch_bend: En ll mm | 0-16383 = -8192..+8191
  all_sounds_off: Bn 78 00
  reset_all_controllers: Bn 79 00
  all_notes_off: Bn 7B 00
  omni_off: Bn 7C 00
  omni_on: Bn 7D 00
  mono: Bn 7E 01
  poly: Bn 7F 00

  # Marked as recognized in the implementation chart, and not described
  breath_type: cc 2 | 0-127
  foot_type: cc 4 | 0-127
  balance: cc 8 | 0-127
  general_purpose2: cc 17 | 0-127
  general_purpose3: cc 18 | 0-127
  general_purpose4: cc 19 | 0-127
  hold2: cc 69 | pedal
  sound_variation: cc 70 | 0-127
  general_purpose5: cc 80 | 0-127
  general_purpose6: cc 81 | 0-127
  general_purpose7: cc 82 | 0-127
  general_purpose8: cc 83 | 0-127
  tremolo: cc 92 | 0-127
  celeste: cc 94 | 0-127
  phaser: cc 95 | 0-127
  key_pressure: An kk vv | 0-127
  channel_pressure: Dn vv | 0-127

  # Universal System Exclusive
  gm1_system_on: F0 7E 7F 09 01 F7 | note ignored while Rx GM/GM2 System On is OFF
  gm2_system_on: F0 7E 7F 09 03 F7 | note ignored while Rx GM/GM2 System On is OFF
  gm_system_off: F0 7E 7F 09 02 F7 | note ignored while Rx GS Reset is OFF
  master_volume: F0 7F 7F 04 01 00 vv F7 | 0-127
  master_fine_tuning: F0 7F 7F 04 03 ll mm F7 | 0-16383 = -100.0..+99.9 x81.92 [cent]
  master_coarse_tuning: F0 7F 7F 04 04 00 vv F7 | 40-88 = -24..+24 [semitone]
  reverb_type: F0 7F 7F 04 05 01 01 01 01 01 00 vv F7
    | 0-8 = Small Room, Medium Room, Large Room, Medium Hall, Large Hall, ?*3, Plate
  reverb_time: F0 7F 7F 04 05 01 01 01 01 01 01 vv F7 | 0-127
  chorus_type: F0 7F 7F 04 05 01 01 01 01 02 00 vv F7 | 0-5 = Chorus{1..4}, FB Chorus, Flanger
  chorus_mod_rate: F0 7F 7F 04 05 01 01 01 01 02 01 vv F7 | 0-127
  chorus_mod_depth: F0 7F 7F 04 05 01 01 01 01 02 02 vv F7 | 0-127
  chorus_feedback: F0 7F 7F 04 05 01 01 01 01 02 03 vv F7 | 0-127
  chorus_send_to_reverb: F0 7F 7F 04 05 01 01 01 01 02 04 vv F7 | 0-127
  pressure_pitch: F0 7F 7F 09 01 0n 00 vv F7 | destination_pitch
  pressure_filter_cutoff: F0 7F 7F 09 01 0n 01 vv F7 | destination_cutoff
  pressure_amplitude: F0 7F 7F 09 01 0n 02 vv F7 | 0-127 | note 127 is 200%
  pressure_lfo_pitch_depth: F0 7F 7F 09 01 0n 03 vv F7 | 0-127 | note 127 is 600 cents
  pressure_lfo_filter_depth: F0 7F 7F 09 01 0n 04 vv F7 | 0-127 | note 127 is 2400 cents
  pressure_lfo_amplitude_depth: F0 7F 7F 09 01 0n 05 vv F7 | 0-127 | note 127 is 100%
  controller_pitch: F0 7F 7F 09 03 0n cc 00 vv F7 | destination_pitch | controllers 1-31, 64-95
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
    live_set.internal_layer1.switch: ON
    live_set.external_layer2.channel: 2
    live_set.external_layer3.channel: 3

to_confirm:
  live_set.mfx.type: 1, 35
  live_set.sound_focus_assign: raw:7

examples:
  - set: live_set.chorus.type DELAY
    message: F0 41 10 00 00 51 12 10 00 04 00 02 6A F7
  - request: live_set        # the final message; the size 00 07 03 0B and command 12 in its working are misprints
    message: F0 41 10 00 00 51 11 10 00 00 00 00 02 44 0B 1F F7
