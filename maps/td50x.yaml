# Roland TD-50X, after the facts in Jon Skeet's V-Drum Explorer. The format is in docs/map-reference.md.
# A default is the commonest value in a real memory, or else a neutral one.
format: 2
name: TD-50X
checked: another editor and real dumps (a whole module)
model_id: 00 00 00 00 07
family: 07 04
gap: 40                      # the rest that V-Drum Explorer leaves
names: names/td50x.yaml
pages: pages/vdrums.yaml
beyond_midi: user samples and recorded songs

memory:
  user.kit.{1..100}: 04 00 00 00 | kit | every 02 00 00 | shown_as {0..99}
  user.set_list.{1..32}: 03 00 00 00 | set_list | every 10 00
  user.trigger.{1..8}: 02 00 00 00 | trigger | every 01 00 00 | shown_as {0..7}
  current: 00 00 00 00 | current
  setup: 01 00 00 00 | setup

layouts:
  kit:
    common: 00 00 00 | kit_common
    midi: 00 01 00 | midi
    master_comp: 00 03 00 | master_comp
    master_eq: 00 04 00 | master_eq
    mfx{1..3}: 00 10 00 | mfx | every 02 00
    kick: 00 20 00 | pad
    snare_{head,rim}: 00 21 00 | pad | every 01 00
    tom{1..4}_{head,rim}: 00 23 00 | pad | every 01 00
    hi_hat_{head,rim}: 00 2B 00 | pad | every 01 00
    crash{1..2}_{head,rim}: 00 2D 00 | pad | every 01 00
    ride_{head,rim,bell}: 00 31 00 | pad | every 01 00
    aux{1..4}_{head,rim}: 00 34 00 | pad | every 01 00
    kick_comp: 01 40 00 | comp
    snare_comp: 01 41 00 | comp
    tom{1..4}_comp: 01 42 00 | comp | every 01 00
    hi_hat_comp: 01 46 00 | comp
    crash{1..2}_comp: 01 47 00 | comp | every 01 00
    ride_comp: 01 49 00 | comp
    aux{1..4}_comp: 01 4A 00 | comp | every 01 00
    room: 01 60 00 | room
    overhead: 01 70 00 | overhead
  pad:
    common: 20 00 | layer
    mix: 00 00 | mix
    vedit: 60 00 | vedit | follows instrument_number, instrument_bank
    sub: 40 00 | sub
  sub:                       # the second instrument of a pad
    common: 00 00 | layer
    vedit: 40 00 | vedit | follows instrument_number, instrument_bank
  setup:
    output: 00 00 00 | output
    control: 00 01 00 | control
    click: 00 02 00 | click
    common: 00 03 00 | setup_common
  trigger:
    common: 00 00 00 | trigger_common
    kick: 00 01 00 | pad_trigger
    snare: 00 02 00 | pad_trigger
    tom{1..4}: 00 03 00 | pad_trigger | every 01 00
    hi_hat: 00 07 00 | pad_trigger
    crash{1..2}: 00 08 00 | pad_trigger | every 01 00
    ride: 00 0A 00 | pad_trigger
    aux{1..4}: 00 0B 00 | pad_trigger | every 01 00
    kick_digital: 00 0F 00 | digital_trigger
    snare_digital: 00 10 00 | digital_trigger
    tom{1..4}_digital: 00 11 00 | digital_trigger | every 01 00
    hi_hat_digital: 00 15 00 | digital_trigger
    crash{1..2}_digital: 00 16 00 | digital_trigger | every 01 00
    ride_digital: 00 18 00 | digital_trigger
    aux{1..4}_digital: 00 19 00 | digital_trigger | every 01 00

values:
  like: td27
  wide_direct_assign: 0-15 = OFF, Direct 1, Direct 2, Direct 1+2, Direct 3, Direct 4, Direct 3+4, Direct 5, Direct 6,
    Direct 5+6, Direct 7, Direct 8, Direct 7+8, Master Direct L, Master Direct R, Master Direct L+R

blocks:
  current:
    like: td27

  output:
    size: 00 39
    rows:
      00 00: kick_master_assign | master_assign | default Phones + Master
      00 01: snare_master_assign | master_assign | default Phones + Master
      00 02: tom{1..4}_master_assign | master_assign | default Phones + Master
      00 06: hi_hat_master_assign | master_assign | default Phones + Master
      00 07: crash{1..2}_master_assign | master_assign | default Phones + Master
      00 09: ride_master_assign | master_assign | default Phones + Master
      00 0A: aux{1..4}_master_assign | master_assign | default Phones + Master
      00 0E: kick_direct_assign | wide_direct_assign | default Direct 5+6
      00 0F: snare_direct_assign | wide_direct_assign | default Direct 5+6
      00 10: tom{1..4}_direct_assign | wide_direct_assign | default Direct 5+6
      00 14: hi_hat_direct_assign | wide_direct_assign | default Direct 5+6
      00 15: crash{1..2}_direct_assign | wide_direct_assign | default Direct 5+6
      00 17: ride_direct_assign | wide_direct_assign | default Direct 5+6
      00 18: aux{1..4}_direct_assign | wide_direct_assign | default Direct 5+6
      00 1C: mfx{1..3}_master_assign | master_assign | default Phones + Master
      00 1F: song_master_assign | master_assign | default Phones + Master
      00 20: click_master_assign | master_assign | default Phones + Master
      00 21: mix_in_master_assign | master_assign | default Phones + Master
      00 22: usb_in_main_master_assign | master_assign | default Phones + Master
      00 23: usb_in_sub_master_assign | master_assign | default Phones + Master
      00 24: mfx{1..3}_direct_assign | direct_assign
      00 27: song_direct_assign | direct_assign
      00 28: click_direct_assign | direct_assign
      00 29: mix_in_direct_assign | direct_assign
      00 2A: usb_in_main_direct_assign | direct_assign
      00 2B: usb_in_sub_direct_assign | direct_assign
      00 2C: master_output_mode | 0-1 = Master, Direct
      00 2D: pad_eq_comp_to_direct | switch | default ON
      00 2E: pad_comp_to_phones | switch | default ON
      00 2F: fader_to_direct | switch | default ON
      00 30: direct_output_attenuation | 0-2 = -12, -6, 0 [dB]
      00 31: low_cut_frequency | 0-10 = 20, 25, 31.5, 40, 50, 63, 80, 100, 125, 160, 200 [Hz]
      00 32: master_output_low_cut | switch
      00 33: phones_output_low_cut | switch
      00 34: direct_output_low_cut | switch
      00 35: overhead_master_assign | master_assign | default Phones + Master
      00 36: room_master_assign | master_assign | default Phones + Master
      00 37: overhead_direct_assign | wide_direct_assign
      00 38: room_direct_assign | wide_direct_assign

  control:
    like: td27

  click:
    like: td27
    rows:
      00 00: sound | 0-14 = Metronome, Click, Voice, Beep 1, Beep 2, Tek click, Sticks, Claves, Wood block, Cowbell,
        Agogo, Triangle, Tambourine, Maracas, Cabasa | default Voice

  setup_common:
    size: 00 07
    rows:
      00 00: mix_in_gain | 0-2 = 0, +6, +12 [dB] | default +6
      00 01: usb_input_main_volume_select | 0-2 = OFF, Song, Click
      00 02: usb_input_sub_volume_select | 0-2 = OFF, Song, Click
      00 03: usb_input_gain | -36-12 in 2 = -36..+12 [dB] | default -18
      00 05: usb_output_gain | -24-24 in 2 = -24..+24 [dB]

  trigger_common:
    size: 00 49
    rows:
      00 00: name | text 16 in 2
      00 20: hi_hat_vh12_offset | -100-100 in 4 = -100..+100
      00 24: hi_hat_vh13_offset | -100-100 in 4 = -100..+100
      00 28: hi_hat_vh12_foot_splash_sensitivity | -10-10 in 2 = -10..+10
      00 2A: hi_hat_vh13_foot_splash_sensitivity | -10-10 in 2 = -10..+10
      00 2C: hi_hat_fd_foot_splash_sensitivity | -10-10 in 2 = -10..+10
      00 2E: hi_hat_vh12_noise_cancel | 0-2 = 1..3
      00 2F: hi_hat_vh13_noise_cancel | 0-2 = 1..3
      00 30: hi_hat_cc_max | 0-1 = 90, 127
      00 31: analog_xstick_threshold | 0-127 | default 120
      00 32: kick_xtalk_cancel | 0-80 | default 35
      00 33: snare_xtalk_cancel | 0-80 | default 35
      00 34: tom{1..4}_xtalk_cancel | 0-80 | default 35
      00 38: hi_hat_xtalk_cancel | 0-80 | default 35
      00 39: crash{1..2}_xtalk_cancel | 0-80 | default 35
      00 3B: ride_xtalk_cancel | 0-80 | default 35
      00 3C: aux{1..4}_xtalk_cancel | 0-80 | default 35
      00 40: hi_hat_vh14d_offset | -100-100 in 4 = -100..+100
      00 44: hi_hat_vh14d_foot_splash_sensitivity | -10-10 in 2 = -10..+10
      00 46: hi_hat_vh14d_noise_cancel | 0-2 = 1..3
      00 47: hi_hat_vh14d_pressure_sensitivity | 0-4 = 1..5 | default 3
      00 48: global_sensitivity | 0-2 = Low, Normal, High | default Normal

  pad_trigger:
    like: td27
    rows:
      00 00: type | 0-67 = KDA22, KD140, KD120, KD85, KD9, KD8, KD7, KT10, PD128, PD125X, PD125, PD108, PD105X, PD105,
        PD85, PDX100, PDX8, PDX6, PD8, VH13, VH12, VH11, CY15R, CY14C, CY13R, CY12C, CY12R/C, CY8, CY5, BT1, BT1 SENS,
        PAD1, PAD2, PAD3, RT30K, RT30HR, RT30H SN, RT30H TM, RT10K, RT10S, RT10T, KD222, KD200, KD180, KD10, KT9,
        PDA120, PDA100, PDA140F, PDX12, VH10, CY16RT, CY14CT, KD220, PDA120L, PDA100L, KD180L, KDQ8, PDQ8S, PDQ8, CYQ12,
        CY14RT, CY12CT, PD12X, PD10X, KD22, KD18, KD12 | default CY14C
      00 01: sensitivity | 0-62 = 1.0..32.0 by 0.5 | default 6.5
      00 02: rim_gain | 0-32 = 0.0..3.2 | default 1.0

  digital_trigger:
    like: td27

  set_list:
    like: td27

  kit_common:
    size: 00 36
    rows:
      00 00: name | text 12
      00 0C: sub_name | text 16 | default ""
      00 1C: volume | level | default 0.0 | fixed
      00 20: pedal_hi_hat_volume | level | default 0.0 | keep
      00 24: xstick_switch | switch | keep
      00 25: xstick_instrument | 0-127 | keep | identifier
      00 26: xstick_volume | level | default 0.0 | keep
      00 2A: brush_switch | switch | keep
      00 2B: color | 0-9 = 1..10 | keep | identifier
      00 2C: favorite | switch | keep
      00 2D: overhead_template | 0-15 | default 2 | keep | identifier
      00 2E: tempo_switch | switch | keep
      00 2F: font | 0-5 | keep | identifier
      00 30: tempo | 20-260 in 4 | default 120 | keep
      00 34: hi_hat_open_close_balance | -5-5 in 2 = -5..+5 | keep

  midi:
    size: 01 3C
    rows:
      00 00: kick_note | note | default 36 | fixed
      00 04: snare_head_note | note | default 38 | fixed
      00 08: snare_rim_note | note | default 40 | fixed
      00 0C: snare_brush_note | note | default 23 | fixed
      00 10: snare_xstick_note | note | default 37 | fixed
      00 14: tom1_head_note | note | default 48 | fixed
      00 18: tom1_rim_note | note | default 50 | fixed
      00 1C: tom2_head_note | note | default 45 | fixed
      00 20: tom2_rim_note | note | default 47 | fixed
      00 24: tom3_head_note | note | default 43 | fixed
      00 28: tom3_rim_note | note | default 58 | fixed
      00 2C: tom4_head_note | note | default 41 | fixed
      00 30: tom4_rim_note | note | default 39 | fixed
      00 34: hi_hat_open_bow_note | note | default 46 | fixed
      00 38: hi_hat_open_edge_note | note | default 26 | fixed
      00 3C: hi_hat_close_bow_note | note | default 42 | fixed
      00 40: hi_hat_close_edge_note | note | default 22 | fixed
      00 44: hi_hat_pedal_note | note | default 44 | fixed
      00 48: crash1_bow_note | note | default 49 | fixed
      00 4C: crash1_edge_note | note | default 55 | fixed
      00 50: crash2_bow_note | note | default 57 | fixed
      00 54: crash2_edge_note | note | default 52 | fixed
      00 58: ride_bow_note | note | default 51 | fixed
      00 5C: ride_edge_note | note | default 59 | fixed
      00 60: ride_bell_note | note | default 53 | fixed
      00 64: aux1_head_note | note | default 27 | fixed
      00 68: aux1_rim_note | note | default 28 | fixed
      00 6C: aux2_head_note | note | default 29 | fixed
      00 70: aux2_rim_note | note | default 30 | fixed
      00 74: aux3_head_note | note | default 31 | fixed
      00 78: aux3_rim_note | note | default 32 | fixed
      00 7C: aux4_head_note | note | default 33 | fixed
      01 00: aux4_rim_note | note | default 34 | fixed
      01 04: kick_gate_time | gate_time | fixed
      01 05: snare_{head,rim}_gate_time | gate_time | fixed
      01 07: tom{1..4}_{head,rim}_gate_time | gate_time | fixed
      01 0F: hi_hat_{head,rim}_gate_time | gate_time | fixed
      01 11: crash{1..2}_{head,rim}_gate_time | gate_time | fixed
      01 15: ride_{head,rim,bell}_gate_time | gate_time | fixed
      01 18: aux{1..4}_{head,rim}_gate_time | gate_time | fixed
      01 20: kick_channel | channel | default Global | fixed
      01 21: snare_{head,rim}_channel | channel | default Global | fixed
      01 23: tom{1..4}_{head,rim}_channel | channel | default Global | fixed
      01 2B: hi_hat_{head,rim}_channel | channel | default Global | fixed
      01 2D: crash{1..2}_{head,rim}_channel | channel | default Global | fixed
      01 31: ride_{head,rim,bell}_channel | channel | default Global | fixed
      01 34: aux{1..4}_{head,rim}_channel | channel | default Global | fixed

  master_comp:
    size: 00 17
    rows:
      00 00: switch | switch | keep
      00 01: type | 0-7 = Single soft compressor, Single hard compressor, Single limiter, Single parallel,
        2 band soft compressor, 2 band hard compressor, 2 band limiter, 2 band parallel | keep
      00 02: split_frequency | 0-1600 in 4 = Single, 10..16000 by 10 [Hz] | keep
      00 06: low_gain | -48-48 in 2 = -24.0..+24.0 by 0.5 [dB] | default +2.0 | keep
      00 08: high_gain | -48-48 in 2 = -24.0..+24.0 by 0.5 [dB] | default +2.0 | keep
      00 0A: low_threshold | -48-0 in 2 [dB] | default -12 | keep
      00 0C: high_threshold | -48-0 in 2 [dB] | default -12 | keep
      00 0E: low_ratio | ratio | default 3:1 | keep
      00 0F: high_ratio | ratio | default 3:1 | keep
      00 10: low_knee | knee | default Soft 2 | keep
      00 11: high_knee | knee | default Soft 2 | keep
      00 12: low_attack | attack | default 10 | keep
      00 13: high_attack | attack | default 10 | keep
      00 14: low_release | release | default 50 | keep
      00 15: high_release | release | default 50 | keep
      00 16: balance | 1-100 | default 100 | keep

  master_eq:
    size: 00 2A
    rows:
      00 00: switch | switch
      00 01: mid_input_gain | master_gain
      00 03: low_type | 0-1 = Shelving, Peak
      00 04: low_frequency | low_frequency | default 50
      00 05: low_q | q
      00 06: low_gain | master_gain
      00 08: mid1_frequency | frequency | default 200
      00 09: mid1_q | q | default 1.0
      00 0A: mid1_gain | master_gain
      00 0C: mid2_frequency | frequency | default 4000
      00 0D: mid2_q | q | default 1.0
      00 0E: mid2_gain | master_gain
      00 10: high_type | 0-1 = Shelving, Peak
      00 11: high_frequency | high_frequency | default 5000
      00 12: high_q | q
      00 13: high_gain | master_gain
      00 15: mid_side_switch | switch
      00 16: side_input_gain | master_gain
      00 18: side_low_type | 0-1 = Shelving, Peak
      00 19: side_low_frequency | low_frequency
      00 1A: side_low_q | q
      00 1B: side_low_gain | master_gain
      00 1D: side_mid1_frequency | frequency | default 250
      00 1E: side_mid1_q | q | default 1.0
      00 1F: side_mid1_gain | master_gain
      00 21: side_mid2_frequency | frequency | default 5000
      00 22: side_mid2_q | q | default 1.0
      00 23: side_mid2_gain | master_gain
      00 25: side_high_type | 0-1 = Shelving, Peak
      00 26: side_high_frequency | high_frequency | default 8000
      00 27: side_high_q | q
      00 28: side_high_gain | master_gain

  mfx:
    like: td27
    rows:
      00 00: type | 0-37 = Delay, Tape echo, Reverse delay, 3Tap pan delay, Overdrive -> Delay, Distortion -> Delay,
        Chorus, Space-D, Overdrive -> Chorus, Distortion -> Chorus, Phaser A, Phaser B, Step Phaser, Flanger, Reverb,
        Long reverb, Super filter, Filter + drive, Auto wah, Overdrive / Distortion -> Twah, LoFi compress, Distortion,
        Overdrive, Saturator, T-scream, Bit crusher, Isolator, Ring modulator, Pitch shifter, Auto pan,
        Time control delay, Pan delay, SDD-320, SBF-325, Speaker sim, Guitar amp sim, Low boost, Enhancer
        | resets parameter*

  mix:
    like: td27
    size: 00 2E
    rows:
      00 0E: eq_low_frequency | low_frequency | default 200
      00 11: eq_mid_frequency | frequency | default 4000
      00 15: eq_high_frequency | high_frequency | default 5000
      00 18: mfx_send | level | default -6.0
      00 21: room_send | level | default -3.0
      00 29: overhead_send_filter | 0-4 = Bypass, Filter {1..4} | default Filter 2
      00 2A: fade_end | 1-159 in 4 | default 127

  layer:
    like: td27
    size: 00 1B
    since: absent
    rows:
      00 00: instrument_number | 0-961 in 4 | keep | identifier

  vedit:
    like: td27

  comp:
    like: td27
    rows:
      00 02: type | 0-10 = Kick 1, Kick 2, Snare 1, Snare 2, Tom 1, Tom 2, Cymbal 1, Cymbal 2, Soft comp, Hard comp,
        Limiter | default Cymbal 1
      00 07: ratio | ratio | default 2:1
      00 09: attack | attack | default 17
      00 0A: release | release | default 730

  room:
    size: 00 56
    rows:
      00 00: switch | switch | default ON
      00 01: type | 0-5 = Room, Reverb, TD-50 Room, Warm Hall, SRV-2000, SRV-2000 NLR | resets parameter*
      00 02: level | level | default -12.0
      00 06: parameter{1..20} | -32768-32767 in 4

  overhead:
    size: 00 72
    rows:
      00 00: switch | switch | default ON
      00 01: mic_type | 0-13 = Type {1..14} | default Type 6
      00 02: mic_width | 0-2
      00 03: level | -601-120 in 4 = -INF, -60.0..+12.0 [dB] | default 0.0
      00 07: pre_comp_switch | switch | default ON
      00 08: pre_comp_gain | -48-48 in 2 = -24.0..+24.0 by 0.5 [dB] | default +3.0
      00 0A: pre_comp_threshold | -60-0 in 2 [dB] | default -30
      00 0C: pre_comp_ratio | ratio | default 8:1
      00 0D: pre_comp_knee | knee
      00 0E: pre_comp_attack | attack
      00 0F: pre_comp_release | release | default 100
      00 10: post_comp_switch | switch | default ON
      00 11: post_comp_gain | -48-48 in 2 = -24.0..+24.0 by 0.5 [dB] | default +6.0
      00 13: post_comp_threshold | -60-0 in 2 [dB] | default -33
      00 15: post_comp_ratio | ratio | default 4:1
      00 16: post_comp_knee | knee | default Soft 3
      00 17: post_comp_attack | attack | default 10
      00 18: post_comp_release | release | default 100
      00 19: output_width | 0-6 = Default, Wide +{1..6} | default Wide +3
      00 1A: eq_mode | 0-1 = Stereo, Mid/Side | default Mid/Side
      00 1B: eq_low_frequency | frequency | default 80
      00 1C: eq_mid_frequency | frequency | default 250
      00 1D: eq_high_frequency | frequency | default 8000
      00 1E: eq_mid_q | q | default 1.0
      00 1F: eq_low_gain | mic_gain | default -6.0
      00 23: eq_mid_gain | mic_gain | default -6.0
      00 27: eq_high_gain | mic_gain
      00 2B: eq_side_low_frequency | frequency | default 80
      00 2C: eq_side_mid_frequency | frequency | default 4000
      00 2D: eq_side_high_frequency | frequency | default 16000
      00 2E: eq_side_mid_q | q | default 1.0
      00 2F: eq_side_low_gain | mic_gain | default -6.0
      00 33: eq_side_mid_gain | mic_gain | default -3.0
      00 37: eq_side_high_gain | mic_gain
      00 3B: filter_a{1..4}_type | 0-3 = Through, Hi cut, Lo cut, Peaking | default Lo cut
      00 3F: filter_a{1..4}_frequency | frequency
      00 43: filter_a{1..4}_gain | mic_gain
      00 53: filter_a{1..4}_q | q
      00 57: filter_b{1..4}_type | 0-4 = Through, Hi pass, Lo pass, Hi spatial frequency, Lo spatial frequency
        | default Lo spatial frequency
      00 5B: filter_b{1..4}_frequency | frequency | default 4000
      00 5F: filter_b{1..4}_gain | mic_gain
      00 6F: distance | 0-6 | default 2
      00 70: time | -64-0 in 2 | default -55

selectors:                   # no row holds the module's channel
  - {at: current, numbers: kit, points_at: kit, in_place: yes, channel: 10}
  - {parts: 1..32, at: "user.set_list.*", numbers: "step{n}", points_at: kit}
  - {at: setup.control, numbers: trigger_bank, points_at: trigger}

simulator:
  start:                     # a plain kit that sounds; the other slots are like the first
    user.kit.1.kick.instrument_number: 1
    user.kit.1.snare_head.instrument_number: 136
    user.kit.1.snare_rim.instrument_number: 137
    user.kit.1.tom1_head.instrument_number: 302
    user.kit.1.tom1_rim.instrument_number: 303
    user.kit.1.tom2_head.instrument_number: 304
    user.kit.1.tom2_rim.instrument_number: 305
    user.kit.1.tom3_head.instrument_number: 306
    user.kit.1.tom3_rim.instrument_number: 307
    user.kit.1.tom4_head.instrument_number: 308
    user.kit.1.tom4_rim.instrument_number: 309
    user.kit.1.hi_hat_head.instrument_number: 434
    user.kit.1.hi_hat_rim.instrument_number: 435
    user.kit.1.crash1_head.instrument_number: 511
    user.kit.1.crash1_rim.instrument_number: 512
    user.kit.1.crash2_head.instrument_number: 513
    user.kit.1.crash2_rim.instrument_number: 514
    user.kit.1.ride_head.instrument_number: 475
    user.kit.1.ride_rim.instrument_number: 476
    user.kit.1.ride_bell.instrument_number: 477
    user.kit.1.aux1_head.instrument_number: 555
    user.kit.1.aux1_rim.instrument_number: 556
    user.kit.1.aux2_head.instrument_number: 543
    user.kit.1.aux2_rim.instrument_number: 544
    user.kit.1.aux3_head.instrument_number: 565
    user.kit.1.aux3_rim.instrument_number: 566
    user.kit.1.aux4_head.instrument_number: 152
    user.kit.1.aux4_rim.instrument_number: 153
    user.kit.1.tom1_head,tom1_rim.vedit.parameter1: 12
    user.kit.1.tom2_head,tom2_rim.vedit.parameter1: 14
    user.kit.1.tom3_head,tom3_rim.vedit.parameter1: 22
    user.kit.1.tom4_head,tom4_rim,hi_hat_head,hi_hat_rim.vedit.parameter1: 26
    user.kit.1.crash1_head,crash1_rim.vedit.parameter1: 30
    user.kit.1.crash2_head,crash2_rim,aux3_head,aux3_rim.vedit.parameter1: 34
    user.kit.1.ride_head,ride_rim,ride_bell,aux2_head,aux2_rim.vedit.parameter1: 38
    user.kit.1.aux1_head,aux1_rim.vedit.parameter1: 18
    user.kit.1.tom1_head,tom1_rim,tom2_head,tom2_rim,tom3_head,tom3_rim.vedit.parameter2: 1
    user.kit.1.tom4_head,tom4_rim.vedit.parameter2: 1
    user.kit.1.snare_head,snare_rim,aux4_head,aux4_rim.vedit.parameter3: 1
    user.kit.1.kick.vedit.parameter4: 26
    user.kit.1.snare_head,snare_rim.vedit.parameter4: 11
    user.kit.1.aux4_head,aux4_rim.vedit.parameter4: 6
    user.kit.1.kick,snare_head,snare_rim,aux4_head,aux4_rim.vedit.parameter5: 1
    user.kit.1.tom1_head,tom1_rim,tom2_head,tom2_rim,tom3_head,tom3_rim.vedit.parameter6: 5
    user.kit.1.tom4_head,tom4_rim.vedit.parameter6: 5
    user.kit.1.ride_head,ride_rim,ride_bell.vedit.parameter6: 2
    user.kit.1.snare_head,snare_rim,aux4_head,aux4_rim.vedit.parameter7: 6
    user.kit.1.ride_head,ride_rim,ride_bell.vedit.parameter7: 5
    user.kit.1.kick,snare_head,snare_rim,aux4_head,aux4_rim.vedit.parameter8: 5
    user.kit.1.ride_head,ride_rim,ride_bell.vedit.parameter8: 1
    user.kit.1.mfx*.parameter2,parameter5: 150
    user.kit.1.mfx*.parameter3,parameter6: 12
    user.kit.1.mfx*.parameter10: 74
    user.kit.1.mfx*.parameter11: 17
    user.kit.1.mfx*.parameter12,parameter13: 15
    user.kit.1.mfx*.parameter15: 127
    user.kit.1.room.parameter2: 4
