# Roland TD-07, after the facts in Jon Skeet's V-Drum Explorer. The format is in docs/map-reference.md.
# A default is the commonest value in a real memory, or else a neutral one.
format: 2
name: TD-07
checked: another editor and real dumps (a whole module)
model_id: 00 00 00 75
family: 75 03
gap: 40                      # the rest that V-Drum Explorer leaves
names: names/td07.yaml
pages: pages/vdrums.yaml
beyond_midi: settings that have no address, such as the MIDI channel

memory:
  user.kit.{1..50}: 03 00 00 00 | kit | every 02 00 00 | shown_as {0..49}
  current: 00 00 00 00 | current
  setup: 01 00 00 00 | setup
  trigger: 02 00 00 00 | trigger

layouts:
  kit:
    common: 00 00 00 | kit_common
    midi: 00 01 00 | midi
    mfx: 00 10 00 | mfx
    kick: 00 20 00 | pad
    snare_{head,rim}: 00 21 00 | pad | every 01 00
    tom{1..3}_head: 00 23 00 | pad | every 01 00
    hi_hat_{head,rim}: 00 26 00 | pad | every 01 00
    crash{1..2}_{head,rim}: 00 28 00 | pad | every 01 00
    ride_{head,rim,bell}: 00 2C 00 | pad | every 01 00
    room: 01 10 00 | room
    overhead: 01 20 00 | overhead
  pad:
    common: 20 00 | layer
    mix: 00 00 | mix
    vedit: 40 00 | vedit | follows instrument_number
  setup:
    click: 00 00 00 | click
    common: 00 01 00 | setup_common
  trigger:
    common: 00 00 00 | trigger_common
    kick: 00 01 00 | pad_trigger
    snare: 00 02 00 | pad_trigger
    tom{1..3}: 00 03 00 | pad_trigger | every 01 00
    hi_hat: 00 06 00 | pad_trigger
    crash{1..2}: 00 07 00 | pad_trigger | every 01 00
    ride: 00 09 00 | pad_trigger

values:
  like: td17

blocks:
  current:
    size: 00 01
    rows:
      00 00: kit | 0-49 = 1..50 | identifier

  click:
    like: td17

  setup_common:
    like: td17

  trigger_common:
    size: 00 0D
    rows:
      00 00: hi_hat_foot_splash_sensitivity | -10-10 in 2 = -10..+10
      00 02: xstick_sensitivity | 0-10 = OFF, 1..10
      00 03: expansion_cr2_usage | 0-1 = Additional pad, Ride bell (CY-13R)
      00 04: kick_xtalk_cancel | 0-80 | default 30
      00 05: snare_xtalk_cancel | 0-80 | default 30
      00 06: tom{1..3}_xtalk_cancel | 0-80 | default 30
      00 09: hi_hat_xtalk_cancel | 0-80 | default 30
      00 0A: crash{1..2}_xtalk_cancel | 0-80 | default 30
      00 0C: ride_xtalk_cancel | 0-80 | default 30

  pad_trigger:
    like: td17
    rows:
      00 00: type | 0-44 = KDA22, KD200, KD140, KD120, KD85, KD10, KD9, KD8, KD7, KT10, KT9, PDA120L, PDA100L, PD128,
        PD125X, PD125, PD108, PD105X, PD105, PD85, PDX100, PDX12, PDX8, PDX6, PD8, VH11, VH10, CY16RT, CY15R, CY14CT,
        CY14C, CY13R, CY12C, CY12R/C, CY8, CY5, BT1, BT1 SENS, RT30K, RT30HR, RT30H SN, RT30H TM, RT10K, RT10S, RT10T
        | default PDX6
      00 05: absent

  kit_common:
    size: 00 1B
    rows:
      00 00: name | text 12
      00 0C: volume | level | default 0.0 | fixed
      00 10: pedal_hi_hat_volume | level | default 0.0 | keep
      00 14: xstick_volume | level | default 0.0 | keep
      00 18: overhead_type | 0-11 = Standard 1, Standard 2, Wide, Clear, Warm, Dry, Mild, Bright, Other {1..4} | keep
      00 19: hi_hat_open_close_balance | -5-5 in 2 = -5..+5 | keep

  midi:
    size: 00 4C
    rows:
      00 00: kick_note | note | default 36 | fixed
      00 04: snare_head_note | note | default 38 | fixed
      00 08: snare_rim_note | note | default 40 | fixed
      00 0C: snare_xstick_note | note | default 37 | fixed
      00 10: tom1_note | note | default 48 | fixed
      00 14: tom2_note | note | default 45 | fixed
      00 18: tom3_note | note | default 43 | fixed
      00 1C: hi_hat_open_bow_note | note | default 46 | fixed
      00 20: hi_hat_open_edge_note | note | default 26 | fixed
      00 24: hi_hat_close_bow_note | note | default 42 | fixed
      00 28: hi_hat_close_edge_note | note | default 22 | fixed
      00 2C: hi_hat_pedal_note | note | default 44 | fixed
      00 30: crash1_bow_note | note | default 49 | fixed
      00 34: crash1_edge_note | note | default 55 | fixed
      00 38: crash2_bow_note | note | default 57 | fixed
      00 3C: crash2_edge_note | note | default 52 | fixed
      00 40: ride_bow_note | note | default 51 | fixed
      00 44: ride_edge_note | note | default 59 | fixed
      00 48: ride_bell_note | note | default 53 | fixed

  mfx:
    like: td17
    rows:
      00 00: type | 0-29 = Delay, Tape echo, Reverse delay, 3Tap pan delay, Overdrive -> Delay, Distortion -> Delay,
        Chorus, Space-D, Overdrive -> Chorus, Distortion -> Chorus, Phaser A, Phaser B, Step Phaser, Flanger, Reverb,
        Long reverb, Super filter, Filter + drive, Auto wah, Overdrive / Distortion -> Twah, LoFi compress, Distortion,
        Overdrive, Saturator, T-scream, Bit crusher, Isolator, Ring modulator, Pitch shifter, Auto pan
        | resets parameter*

  mix:
    size: 00 19
    rows:
      00 00: pan | -30-30 in 2 = L30..R30
      00 02: mfx_send | level
      00 06: room_send | level | default 0.0
      00 0A: overhead_send | level | default -16.0
      00 0E: eq_switch | switch
      00 0F: eq_low_frequency | low_frequency | default 100
      00 10: eq_low_gain | pad_gain
      00 12: eq_mid_frequency | frequency | default 500
      00 13: eq_mid_q | q | default 1.0
      00 14: eq_mid_gain | pad_gain
      00 16: eq_high_frequency | high_frequency | default 4000
      00 17: eq_high_gain | pad_gain

  layer:
    size: 00 10
    rows:
      00 00: instrument_number | 0-143 in 4 | keep | identifier
      00 04: volume | level | default 0.0 | vital
      00 08: transient_switch | switch
      00 09: transient_time | 1-10 | default 5
      00 0A: transient_attack | -100-100 in 2 = -100..+100
      00 0C: transient_release | -100-100 in 2 = -100..+100
      00 0E: transient_gain | -120-60 in 2 = -12.0..+6.0 [dB]

  vedit:
    size: 00 21
    rows:
      00 01: parameter{1..16} | -128-127 in 2

  room:
    size: 00 11
    rows:
      00 00: switch | switch
      00 01: level | level | default 0.0
      00 05: type | 0-19 in 4 = Studio 1-1, Studio 1-2, Studio 1-3, Studio 1-4, Studio 2-1, Studio 2-2, Studio 2-3,
        Studio 2-4, Club {1..4}, Stage {1..4}, Hall {1..4}
      00 09: distance | 0-6 in 4
      00 0D: time | -64-0 in 4

  overhead:
    size: 00 07
    rows:
      00 00: switch | switch | default ON
      00 01: mic_type | 0-9 = Type {1..10} | default Type 7
      00 02: mic_width | 0-4 = 1..5
      00 03: level | -601-120 in 4 = -INF, -60.0..+12.0 [dB] | default 0.0

selectors:                   # no row holds the module's channel
  - {at: current, numbers: kit, points_at: kit, in_place: yes, channel: 10}

simulator:
  start:                     # a plain kit that sounds; the other slots are like the first
    user.kit.1.kick.instrument_number: 9
    user.kit.1.snare_head.instrument_number: 28
    user.kit.1.snare_rim.instrument_number: 29
    user.kit.1.tom1_head.instrument_number: 49
    user.kit.1.tom2_head.instrument_number: 50
    user.kit.1.tom3_head.instrument_number: 51
    user.kit.1.hi_hat_head.instrument_number: 71
    user.kit.1.hi_hat_rim.instrument_number: 72
    user.kit.1.crash1_head,crash2_head.instrument_number: 94
    user.kit.1.crash1_rim,crash2_rim.instrument_number: 95
    user.kit.1.ride_head.instrument_number: 82
    user.kit.1.ride_rim.instrument_number: 83
    user.kit.1.ride_bell.instrument_number: 84
    user.kit.1.hi_hat_head,hi_hat_rim.vedit.parameter1: 26
    user.kit.1.crash1_head,crash1_rim,crash2_head,crash2_rim.vedit.parameter1: 34
    user.kit.1.ride_head,ride_rim,ride_bell.vedit.parameter1: 38
    user.kit.1.kick,snare_head,snare_rim,tom1_head,tom2_head,tom3_head.vedit.parameter3: 1
    user.kit.1.mfx.parameter2,parameter5: 150
    user.kit.1.mfx.parameter3,parameter6: 12
    user.kit.1.mfx.parameter10: 74
    user.kit.1.mfx.parameter11: 17
    user.kit.1.mfx.parameter12,parameter13: 15
    user.kit.1.mfx.parameter15: 127
