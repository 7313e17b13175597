# Roland TD-27, after the facts in Jon Skeet's V-Drum Explorer. The format is in docs/map-reference.md.
# A default is the commonest value in a real memory, or else a neutral one.
format: 2
name: TD-27
checked: another editor and real dumps (a whole module, of firmware 1)
model_id: 00 00 00 63
family: 63 03
revision: 00 00 00 00        # as in the real memory that it was checked against
gap: 40                      # the rest that V-Drum Explorer leaves
names: names/td27.yaml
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
    tom{1..3}_{head,rim}: 00 23 00 | pad | every 01 00
    hi_hat_{head,rim}: 00 29 00 | pad | every 01 00
    crash{1..2}_{head,rim}: 00 2B 00 | pad | every 01 00
    ride_{head,rim,bell}: 00 2F 00 | pad | every 01 00
    aux{1..3}_{head,rim}: 00 32 00 | pad | every 01 00
    kick_comp: 01 40 00 | comp
    snare_comp: 01 41 00 | comp
    tom{1..3}_comp: 01 42 00 | comp | every 01 00
    hi_hat_comp: 01 45 00 | comp
    crash{1..2}_comp: 01 46 00 | comp | every 01 00
    ride_comp: 01 48 00 | comp
    aux{1..3}_comp: 01 49 00 | comp | every 01 00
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
    tom{1..3}: 00 03 00 | pad_trigger | every 01 00
    hi_hat: 00 06 00 | pad_trigger
    crash{1..2}: 00 07 00 | pad_trigger | every 01 00
    ride: 00 09 00 | pad_trigger
    aux{1..3}: 00 0A 00 | pad_trigger | every 01 00
    kick_digital: 00 0D 00 | digital_trigger
    snare_digital: 00 0E 00 | digital_trigger
    tom{1..3}_digital: 00 0F 00 | digital_trigger | every 01 00
    hi_hat_digital: 00 12 00 | digital_trigger
    crash{1..2}_digital: 00 13 00 | digital_trigger | every 01 00
    ride_digital: 00 15 00 | digital_trigger
    aux{1..3}_digital: 00 16 00 | digital_trigger | every 01 00

values:
  master_assign: 0-1 = Phones only, Phones + Master
  direct_assign: 0-6 = OFF, Direct 1, Direct 2, Direct 1+2, Master Direct L, Master Direct R, Master Direct L+R
  switch: 0-1 = OFF, ON
  master_gain: -12-12 in 2 = -12..+12 [dB]
  level: -601-60 in 4 = -INF, -60.0..+6.0 [dB]
  note: 0-128 in 4 = 0..127, OFF
  gate_time: 1-80 = 0.1..8.0
  channel: 0-16 = 1..16, Global
  ratio: 0-7 = 1:1, 2:1, 3:1, 4:1, 8:1, 16:1, 32:1, 100:1
  knee: 0-3 = Hard, Soft 1, Soft 2, Soft 3
  attack: 0-100 = 0.1, 1..100 [ms]
  release: 0-99 = 10..1000 by 10 [ms]
  low_frequency: 0-17 = 20, 25, 31.5, 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000 [Hz]
  q: 0-4 = 0.5, 1.0, 2.0, 4.0, 8.0
  frequency: 0-29 = 20, 25, 31.5, 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600,
    2000, 2500, 3150, 4000, 5000, 6300, 8000, 10000, 12500, 16000 [Hz]
  high_frequency: 0-12 = 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000, 6300, 8000, 10000, 12500, 16000 [Hz]
  pad_gain: -15-15 in 2 = -15..+15 [dB]
  mic_gain: -400-150 in 4 = -40.0..+15.0 [dB]

blocks:
  current:
    size: 00 01
    rows:
      00 00: kit | 0-99 = 1..100 | identifier

  output:
    size: 00 3A
    rows:
      00 00: kick_master_assign | master_assign | default Phones + Master
      00 01: snare_master_assign | master_assign | default Phones + Master
      00 02: tom{1..3}_master_assign | master_assign | default Phones + Master
      00 05: hi_hat_master_assign | master_assign | default Phones + Master
      00 06: crash{1..2}_master_assign | master_assign | default Phones + Master
      00 08: ride_master_assign | master_assign | default Phones + Master
      00 09: aux{1..3}_master_assign | master_assign | default Phones + Master
      00 0C: kick_direct_assign | direct_assign | default Direct 1+2
      00 0D: snare_direct_assign | direct_assign | default Direct 1+2
      00 0E: tom{1..3}_direct_assign | direct_assign | default Direct 1+2
      00 11: hi_hat_direct_assign | direct_assign | default Direct 1+2
      00 12: crash{1..2}_direct_assign | direct_assign | default Direct 1+2
      00 14: ride_direct_assign | direct_assign | default Direct 1+2
      00 15: aux{1..3}_direct_assign | direct_assign | default Direct 1+2
      00 18: mfx{1..3}_master_assign | master_assign | default Phones + Master
      00 1B: song_master_assign | master_assign | default Phones + Master
      00 1C: click_master_assign | master_assign | default Phones + Master
      00 1D: mix_in_master_assign | master_assign | default Phones + Master
      00 1E: usb_in_main_master_assign | master_assign | default Phones + Master
      00 1F: usb_in_sub_master_assign | master_assign | default Phones + Master
      00 20: mfx{1..3}_direct_assign | direct_assign
      00 23: song_direct_assign | direct_assign
      00 24: click_direct_assign | direct_assign
      00 25: mix_in_direct_assign | direct_assign
      00 26: usb_in_main_direct_assign | direct_assign
      00 27: usb_in_sub_direct_assign | direct_assign
      00 28: master_output_mode | 0-1 = Master, Direct
      00 29: pad_eq_comp_to_direct | switch | default ON
      00 2A: pad_comp_to_phones | switch | default ON
      00 2B: direct_output_gain | master_gain
      00 2D: low_cut_frequency | 0-10 = 20, 25, 31.5, 40, 50, 63, 80, 100, 125, 160, 200 [Hz]
      00 2E: master_output_low_cut | switch
      00 2F: phones_output_low_cut | switch
      00 30: direct_output_low_cut | switch
      00 31: overhead_master_assign | master_assign | default Phones + Master
      00 32: room_master_assign | master_assign | default Phones + Master
      00 33: overhead_direct_assign | direct_assign
      00 34: room_direct_assign | direct_assign
      00 36: master_output_gain | master_gain
      00 38: phones_output_gain | master_gain

  control:
    size: 00 01
    rows:
      00 00: trigger_bank | 0-7 = 1..8 | identifier

  click:
    size: 00 07
    rows:
      00 00: sound | 0-14 = Metronome, Click, Voice, Beep 1, Beep 2, Tek click, Sticks, Claves, Wood block, Cowbell,
        Agogo, Triangle, Tambourine, Maracas, Cabasa
      00 01: pan | -30-30 in 2 = L30..R30
      00 03: level | level | default 0.0

  setup_common:
    size: 00 05
    rows:
      00 00: mix_in_gain | 0-2 = 0, +6, +12 [dB]
      00 01: usb_input_gain | -36-12 in 2 = -36..+12 [dB] | default -18
      00 03: usb_output_gain | -24-24 in 2 = -24..+24 [dB]

  trigger_common:
    size: 00 46, 00 3E
    since: 00 00 00 02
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
      00 31: analog_xstick_threshold | 0-127 | default 100
      00 32: kick_xtalk_cancel | 0-80 | default 35
      00 33: snare_xtalk_cancel | 0-80 | default 35
      00 34: tom{1..3}_xtalk_cancel | 0-80 | default 35
      00 37: hi_hat_xtalk_cancel | 0-80 | default 35
      00 38: crash{1..2}_xtalk_cancel | 0-80 | default 35
      00 3A: ride_xtalk_cancel | 0-80 | default 35
      00 3B: aux{1..3}_xtalk_cancel | 0-80 | default 35
      00 3E: hi_hat_vh14d_offset | -100-100 in 4 = -100..+100
      00 42: hi_hat_vh14d_foot_splash_sensitivity | -10-10 in 2 = -10..+10
      00 44: hi_hat_vh14d_noise_cancel | 0-2 = 1..3
      00 45: hi_hat_vh14d_pressure_sensitivity | 0-4 = 1..5

  pad_trigger:
    size: 00 0C
    rows:
      00 00: type | 0-54 = KDA22, KD200, KD140, KD120, KD85, KD10, KD9, KD8, KD7, KT10, KT9, PDA120, PDA100, PDA140F,
        PD128, PD125X, PD125, PD108, PD105X, PD105, PD85, PDX100, PDX12, PDX8, PDX6, PD8, VH13, VH12, VH11, VH10,
        CY16RT, CY15R, CY14CT, CY14C, CY13R, CY12C, CY12R/C, CY8, CY5, BT1, BT1 SENS, PAD1, PAD2, PAD3, RT30K, RT30HR,
        RT30H SN, RT30H TM, RT10K, RT10S, RT10T, KD222, KD180L, CY14RT, CY12CT | default PDX100
      00 01: sensitivity | 0-62 = 1.0..32.0 by 0.5 | default 5.0
      00 02: rim_gain | 0-32 = 0.0..3.2 | default 0.8
      00 03: threshold | 0-31 | default 2
      00 04: curve | 0-7 = Linear, Exp1, Exp2, Log1, Log2, Spline, Loud1, Loud2
      00 05: noise_cancel | 0-5 = OFF, 1..5
      00 06: head_rim_adjust | 0-80
      00 07: scan_time | 0-40 = 0.0..4.0 [ms] | default 2.0
      00 08: mask_time | 0-64 [ms] | default 10
      00 09: retrigger_cancel | 0-15 = 1..16
      00 0A: position_head | switch | default ON
      00 0B: position_rim | switch

  digital_trigger:
    size: 00 1C
    rows:
      00 01: sensitivity | 0-62 = 1.0..32.0 by 0.5
      00 02: rim_gain | 0-32 = 0.0..3.2
      00 03: threshold | 0-31
      00 04: curve | 0-7 = Linear, Exp 1, Exp 2, Log 1, Log 2, Spline, Loud 1, Loud 2
      00 05: noise_cancel | 0-5 = OFF, 1..5
      00 06: head_rim_adjust | 0-80
      00 07: scan_time | 0-40 = 0.0..4.0 [ms]
      00 08: mask_time | 0-64 [ms]
      00 09: retrigger_cancel | 0-15 = 1..16
      00 0A: position_head | switch
      00 0B: position_rim | switch
      00 0C: advanced1 | -127-127 in 2 = -127..+127
      00 0E: advanced2 | -127-127 in 2 = -127..+127
      00 10: advanced3 | -127-127 in 2 = -127..+127
      00 12: advanced4 | -127-127 in 2 = -127..+127
      00 14: advanced5 | -127-127 in 2 = -127..+127
      00 16: advanced6 | -127-127 in 2 = -127..+127
      00 18: advanced7 | -127-127 in 2 = -127..+127
      00 1A: advanced8 | -127-127 in 2 = -127..+127

  set_list:
    size: 00 58
    rows:
      00 00: name | text 12 in 2
      00 18: step{1..32} | -1-99 in 2 = End, 1..100 | identifier

  kit_common:
    size: 00 34
    rows:
      00 00: name | text 12
      00 0C: sub_name | text 16 | default ""
      00 1C: volume | level | default 0.0 | fixed
      00 20: pedal_hi_hat_volume | level | default 0.0 | keep
      00 24: xstick_switch | switch | keep
      00 25: xstick_instrument | 0-15 = Hard Wood X, Maple X, Beech X, Steel X, Walnut X, Tight Buzz X,
        Cross Stick {1..10} | default Steel X | keep | identifier
      00 26: xstick_volume | level | default 0.0 | keep
      00 2A: brush_switch | switch | keep
      00 2B: color | 0-9 = 1..10 | keep | identifier
      00 2C: overhead_template | 0-13 = Clear, Warm, Dry, Mild, Bright, Other {1..9} | keep | identifier
      00 2D: tempo_switch | switch | keep
      00 2E: tempo | 20-260 in 4 | default 120 | keep
      00 32: hi_hat_open_close_balance | -5-5 in 2 = -5..+5 | keep

  midi:
    size: 01 24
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
      00 2C: hi_hat_open_bow_note | note | default 46 | fixed
      00 30: hi_hat_open_edge_note | note | default 26 | fixed
      00 34: hi_hat_close_bow_note | note | default 42 | fixed
      00 38: hi_hat_close_edge_note | note | default 22 | fixed
      00 3C: hi_hat_pedal_note | note | default 44 | fixed
      00 40: crash1_bow_note | note | default 49 | fixed
      00 44: crash1_edge_note | note | default 55 | fixed
      00 48: crash2_bow_note | note | default 57 | fixed
      00 4C: crash2_edge_note | note | default 52 | fixed
      00 50: ride_bow_note | note | default 51 | fixed
      00 54: ride_edge_note | note | default 59 | fixed
      00 58: ride_bell_note | note | default 53 | fixed
      00 5C: aux1_head_note | note | default 27 | fixed
      00 60: aux1_rim_note | note | default 28 | fixed
      00 64: aux2_head_note | note | default 29 | fixed
      00 68: aux2_rim_note | note | default 30 | fixed
      00 6C: aux3_head_note | note | default 31 | fixed
      00 70: aux3_rim_note | note | default 32 | fixed
      00 74: kick_gate_time | gate_time | fixed
      00 75: snare_{head,rim}_gate_time | gate_time | fixed
      00 77: tom{1..3}_{head,rim}_gate_time | gate_time | fixed
      00 7D: hi_hat_{head,rim}_gate_time | gate_time | fixed
      00 7F: crash{1..2}_{head,rim}_gate_time | gate_time | fixed
      01 03: ride_{head,rim,bell}_gate_time | gate_time | fixed
      01 06: aux{1..3}_{head,rim}_gate_time | gate_time | fixed
      01 0C: kick_channel | channel | default Global | fixed
      01 0D: snare_{head,rim}_channel | channel | default Global | fixed
      01 0F: tom{1..3}_{head,rim}_channel | channel | default Global | fixed
      01 15: hi_hat_{head,rim}_channel | channel | default Global | fixed
      01 17: crash{1..2}_{head,rim}_channel | channel | default Global | fixed
      01 1B: ride_{head,rim,bell}_channel | channel | default Global | fixed
      01 1E: aux{1..3}_{head,rim}_channel | channel | default Global | fixed

  master_comp:
    size: 00 17, 00 16
    since: 00 00 00 02
    rows:
      00 00: switch | switch | keep
      00 01: type_number | 0-7 | keep | identifier | note `type` has its name, which depends on the firmware.
      00 02: split_frequency | 0-1600 in 4 = Single, 10..16000 by 10 [Hz] | keep
      00 06: low_gain | -120-48 in 2 = -60.0..+24.0 by 0.5 [dB] | keep | note from -24.0 before version 2
      00 08: high_gain | -120-48 in 2 = -60.0..+24.0 by 0.5 [dB] | keep | note from -24.0 before version 2
      00 0A: low_threshold | -60-0 in 2 [dB] | keep | note from -48 before version 2
      00 0C: high_threshold | -60-0 in 2 [dB] | keep | note from -48 before version 2
      00 0E: low_ratio | ratio | keep
      00 0F: high_ratio | ratio | keep
      00 10: low_knee | knee | keep
      00 11: high_knee | knee | keep
      00 12: low_attack | attack | default 10 | keep
      00 13: high_attack | attack | default 10 | keep
      00 14: low_release | release | default 100 | keep
      00 15: high_release | release | default 100 | keep
      00 16: balance | 1-100 | default 100 | keep

  master_eq:
    size: 00 13
    rows:
      00 00: switch | switch
      00 01: low_type | 0-1 = Shelving, Peak
      00 02: low_frequency | low_frequency
      00 03: low_q | q
      00 04: low_gain | master_gain
      00 06: mid1_frequency | frequency | default 250
      00 07: mid1_q | q | default 1.0
      00 08: mid1_gain | master_gain
      00 0A: mid2_frequency | frequency | default 5000
      00 0B: mid2_q | q | default 1.0
      00 0C: mid2_gain | master_gain
      00 0E: high_type | 0-1 = Shelving, Peak
      00 0F: high_frequency | high_frequency | default 10000
      00 10: high_q | q
      00 11: high_gain | master_gain

  mfx:
    size: 01 06
    rows:
      00 00: type | 0-29 = Delay, Tape echo, Reverse delay, 3Tap pan delay, Overdrive -> Delay, Distortion -> Delay,
        Chorus, Space-D, Overdrive -> Chorus, Distortion -> Chorus, Phaser A, Phaser B, Step Phaser, Flanger, Reverb,
        Long reverb, Super filter, Filter + drive, Auto wah, Overdrive / Distortion -> Twah, LoFi compress, Distortion,
        Overdrive, Saturator, T-scream, Bit crusher, Isolator, Ring modulator, Pitch shifter, Auto pan
        | resets parameter*
      00 01: switch | switch
      00 02: level | level | default 0.0
      00 06: parameter{1..32} | -32768-32767 in 4

  mix:
    size: 00 2A
    rows:
      00 00: pan | -30-30 in 2 = L30..R30
      00 02: minimum_volume | 0-15 | keep
      00 03: maximum_volume | -5-0 in 2 | keep
      00 05: mute_group_send | 0-8 = OFF, 1..8 | keep | identifier
      00 06: mute_group_receive | 0-8 = OFF, 1..8 | keep | identifier
      00 07: sub_switch | switch | keep
      00 08: layer_type | 0-4 = Mix, Fade1, Fade2, Fade3, Switch
      00 09: fade_point | 1-159 in 4 | default 50
      00 0D: eq_switch | switch
      00 0E: eq_low_frequency | low_frequency | default 100
      00 0F: eq_low_gain | pad_gain
      00 11: eq_mid_frequency | frequency | default 500
      00 12: eq_mid_q | q | default 1.0
      00 13: eq_mid_gain | pad_gain
      00 15: eq_high_frequency | high_frequency | default 4000
      00 16: eq_high_gain | pad_gain
      00 18: mfx_send | level
      00 1C: mfx_assign | 1-3 = MFX1, MFX2, MFX3
      00 1D: pedal_bend_range | -24-24 in 2 = -24..+24
      00 1F: position_control | switch | default ON
      00 20: position_area | 0-10 = Inside-5, Inside-4, Inside-3, Inside-2, Inside-1, Default, Outside+{1..5}
        | default Default
      00 21: room_send | level | default -9.0
      00 25: overhead_send | level | default -6.0
      00 29: overhead_send_filter | 0-4 = Bypass, Filter {1..4} | default Filter 4

  layer:
    size: 00 1B, 00 19
    since: 00 00 00 02
    rows:
      00 00: instrument_number | 0-728 in 4 | keep | identifier
      00 04: volume | level | default 0.0 | vital
      00 08: instrument_bank | 0-1 = Preset, User sample | fixed
      00 09: transient_switch | switch
      00 0A: transient_time | 1-10 | default 5
      00 0B: transient_attack | -100-100 in 2 = -100..+100
      00 0D: transient_release | -100-100 in 2 = -100..+100
      00 0F: transient_gain | -120-60 in 2 = -12.0..+6.0 [dB]
      00 11: dynamic_enhancer | 0-2 = OFF, Normal, Wide
      00 12: decay | 1-100 | default 100
      00 13: pitch | -4800-4800 in 4 = -4800..+4800
      00 17: pitch_sweep | -100-100 in 2 = -100..+100
      00 19: user_sample_transient_type | 0-3 = Type {1..4}
      00 1A: transient_attack_type | 0-2 = Normal, Wide 1, Wide 2

  vedit:
    size: 00 21
    rows:
      00 01: parameter{1..16} | -128-127 in 2

  comp:
    size: 00 0B
    rows:
      00 00: mfx_dry_wet | 0-1 = MultiFx only, Dry + MultiFx | default Dry + MultiFx
      00 01: switch | switch
      00 02: type | 0-10 = Kick 1, Kick 2, Snare 1, Snare 2, Tom 1, Tom 2, Cymbal 1, Cymbal 2, Soft comp, Hard comp,
        Limiter
      00 03: gain | -48-48 in 2 = -24.0..+24.0 by 0.5 [dB]
      00 05: threshold | -48-0 in 2 [dB]
      00 07: ratio | ratio | default 4:1
      00 08: knee | knee
      00 09: attack | attack | default 10
      00 0A: release | release | default 110

  room:
    size: 00 56
    rows:
      00 00: switch | switch
      00 01: type | 0-1 = Room, Reverb | resets parameter*
      00 02: level | level | default 0.0
      00 06: parameter{1..20} | -32768-32767 in 4

  overhead:
    size: 00 53
    rows:
      00 00: switch | switch | default ON
      00 01: mic_type | 0-9 = Type {1..10}
      00 02: mic_width | 0-4 | default 1
      00 03: level | -601-120 in 4 = -INF, -60.0..+12.0 [dB] | default 0.0
      00 07: pre_comp_switch | switch | default ON
      00 08: pre_comp_gain | -48-48 in 2 = -24.0..+24.0 by 0.5 [dB]
      00 0A: pre_comp_threshold | -60-0 in 2 [dB] | default -21
      00 0C: pre_comp_ratio | ratio | default 100:1
      00 0D: pre_comp_knee | knee
      00 0E: pre_comp_attack | attack
      00 0F: pre_comp_release | release | default 110
      00 10: post_comp_switch | switch | default ON
      00 11: post_comp_gain | -48-48 in 2 = -24.0..+24.0 by 0.5 [dB] | default +2.0
      00 13: post_comp_threshold | -60-0 in 2 [dB]
      00 15: post_comp_ratio | ratio
      00 16: post_comp_knee | knee
      00 17: post_comp_attack | attack | default 50
      00 18: post_comp_release | release | default 110
      00 19: output_width | 0-6 = Default, Wide +{1..6} | default Wide +2
      00 1A: eq_low_frequency | frequency | default 100
      00 1B: eq_mid_frequency | frequency | default 2500
      00 1C: eq_high_frequency | frequency | default 4000
      00 1D: eq_mid_q | q | default 4.0
      00 1E: eq_low_gain | mic_gain
      00 22: eq_mid_gain | mic_gain | default -6.0
      00 26: eq_high_gain | mic_gain
      00 2A: filter{1..4}_type | 0-5 = Through, Lo cut, Hi cut, Lo shelv, Hi shelv, Peaking | default Lo cut
      00 2E: filter{1..4}_frequency | 0-29 in 4 = 20, 25, 31.5, 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500,
        630, 800, 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000, 6300, 8000, 10000, 12500, 16000 [Hz] | default 500
      00 3E: filter{1..4}_gain | mic_gain
      00 4E: filter{1..4}_q | q
      00 52: distance | 0-6 | default 3

selectors:                   # no row holds the module's channel
  - {at: current, numbers: kit, points_at: kit, in_place: yes, channel: 10}
  - {parts: 1..32, at: "user.set_list.*", numbers: "step{n}", points_at: kit}
  - {at: setup.control, numbers: trigger_bank, points_at: trigger}

simulator:
  start:                     # a plain kit that sounds; the other slots are like the first
    user.kit.1.kick.instrument_number: 5
    user.kit.1.snare_head.instrument_number: 106
    user.kit.1.snare_rim.instrument_number: 107
    user.kit.1.tom1_head.instrument_number: 210
    user.kit.1.tom1_rim.instrument_number: 211
    user.kit.1.tom2_head.instrument_number: 222
    user.kit.1.tom2_rim.instrument_number: 223
    user.kit.1.tom3_head.instrument_number: 216
    user.kit.1.tom3_rim.instrument_number: 217
    user.kit.1.hi_hat_head.instrument_number: 319
    user.kit.1.hi_hat_rim.instrument_number: 320
    user.kit.1.crash1_head.instrument_number: 369
    user.kit.1.crash1_rim.instrument_number: 370
    user.kit.1.crash2_head.instrument_number: 371
    user.kit.1.crash2_rim.instrument_number: 372
    user.kit.1.ride_head.instrument_number: 346
    user.kit.1.ride_rim.instrument_number: 347
    user.kit.1.ride_bell.instrument_number: 348
    user.kit.1.aux1_head.instrument_number: 405
    user.kit.1.aux1_rim.instrument_number: 406
    user.kit.1.aux2_head.instrument_number: 395
    user.kit.1.aux2_rim.instrument_number: 396
    user.kit.1.aux3_head.instrument_number: 236
    user.kit.1.aux3_rim.instrument_number: 237
    user.kit.1.kick,ride_head,ride_rim,ride_bell.vedit.parameter1: 42
    user.kit.1.snare_head,snare_rim.vedit.parameter1: 9
    user.kit.1.tom1_head,tom1_rim.vedit.parameter1: 16
    user.kit.1.tom2_head,tom2_rim,aux1_head,aux1_rim.vedit.parameter1: 22
    user.kit.1.tom3_head,tom3_rim,hi_hat_head,hi_hat_rim,crash1_head,crash1_rim.vedit.parameter1: 26
    user.kit.1.crash2_head,crash2_rim.vedit.parameter1: 34
    user.kit.1.aux2_head,aux2_rim.vedit.parameter1: 38
    user.kit.1.aux3_head,aux3_rim.vedit.parameter1: 30
    user.kit.1.kick,snare_head,snare_rim,tom1_head,tom1_rim,tom2_head.vedit.parameter2: 1
    user.kit.1.tom2_rim,tom3_head,tom3_rim,aux3_head,aux3_rim.vedit.parameter2: 1
    user.kit.1.ride_head,ride_rim,ride_bell.vedit.parameter6: 2
    user.kit.1.kick,snare_head,snare_rim,ride_head,ride_rim,ride_bell.vedit.parameter7: 5
    user.kit.1.kick.vedit.parameter8: 2
    user.kit.1.mfx*.parameter2,parameter5: 150
    user.kit.1.mfx*.parameter3,parameter6: 12
    user.kit.1.mfx*.parameter10: 74
    user.kit.1.mfx*.parameter11: 17
    user.kit.1.mfx*.parameter12,parameter13: 15
    user.kit.1.mfx*.parameter15: 127
    user.kit.1.room.parameter2: 4
