# Roland TD-17, after the facts in Jon Skeet's V-Drum Explorer. The format is in docs/map-reference.md.
# A default is the commonest value in a real memory, or else a neutral one.
format: 2
name: TD-17
checked: another editor and real dumps (a whole module, of firmware 2)
model_id: 00 00 00 4B
family: 4B 03
revision: 00 00 00 02
gap: 40                      # the rest that V-Drum Explorer leaves
names: names/td17.yaml
pages: pages/vdrums.yaml
beyond_midi: user samples and recorded songs

memory:
  user.kit.{1..100}: 03 00 00 00 | kit | every 02 00 00 | shown_as {0..99}
  current: 00 00 00 00 | current
  setup: 01 00 00 00 | setup
  trigger: 02 00 00 00 | trigger

layouts:
  kit:
    common: 00 00 00 | kit_common
    midi: 00 01 00 | midi
    ambience: 00 03 00 | ambience
    reverb: 00 04 00 | reverb
    master_comp: 00 05 00 | master_comp
    mfx: 00 10 00 | mfx
    kick: 00 20 00 | pad
    snare_{head,rim}: 00 21 00 | pad | every 01 00
    tom{1..3}_{head,rim}: 00 23 00 | pad | every 01 00
    hi_hat_{head,rim}: 00 29 00 | pad | every 01 00
    crash{1..2}_{head,rim}: 00 2B 00 | pad | every 01 00
    ride_{head,rim,bell}: 00 2F 00 | pad | every 01 00
    aux_{head,rim}: 00 32 00 | pad | every 01 00
  pad:
    common: 20 00 | layer
    mix: 00 00 | mix
    vedit: 60 00 | vedit | follows instrument_number, instrument_bank
    sub: 40 00 | sub
  sub:                       # the second instrument of a pad
    common: 00 00 | layer
    vedit: 40 00 | vedit | follows instrument_number, instrument_bank
  setup:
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
    aux: 00 0A 00 | pad_trigger

values:
  level: -601-60 in 4 = -INF, -60.0..+6.0 [dB]
  switch: 0-1 = OFF, ON
  note: 0-128 in 4 = 0..127, OFF
  ratio: 0-7 = 1:1, 2:1, 3:1, 4:1, 8:1, 16:1, 32:1, 100:1
  knee: 0-3 = Hard, Soft 1, Soft 2, Soft 3
  attack: 0-100 = 0.1, 1..100 [ms]
  release: 0-99 = 10..1000 by 10 [ms]
  low_frequency: 0-17 = 20, 25, 31.5, 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000 [Hz]
  pad_gain: -15-15 in 2 = -15..+15 [dB]
  frequency: 0-29 = 20, 25, 31.5, 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600,
    2000, 2500, 3150, 4000, 5000, 6300, 8000, 10000, 12500, 16000 [Hz]
  q: 0-4 = 0.5, 1.0, 2.0, 4.0, 8.0
  high_frequency: 0-12 = 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000, 6300, 8000, 10000, 12500, 16000 [Hz]

blocks:
  current:
    size: 00 01
    rows:
      00 00: kit | 0-99 = 1..100 | identifier

  click:
    size: 00 07
    rows:
      00 00: sound | 0-14 = Metronome, Click, Voice, Beep 1, Beep 2, Tek click, Sticks, Claves, Wood block, Cowbell,
        Agogo, Triangle, Tambourine, Maracas, Cabasa
      00 01: pan | -30-30 in 2 = L30..R30
      00 03: level | level | default 0.0

  setup_common:
    size: 00 04
    rows:
      00 00: usb_input_gain | -36-12 in 2 = -36..+12 [dB] | default -18
      00 02: usb_output_gain | -24-24 in 2 = -24..+24 [dB]

  trigger_common:
    size: 00 2D
    rows:
      00 20: pedal_hi_hat_sensitivity | -10-10 in 2 = -10..+10
      00 22: xstick_adjustment | 0-127 | default 90
      00 23: kick_xtalk_cancel | 0-80 | default 30
      00 24: snare_xtalk_cancel | 0-80 | default 30
      00 25: tom{1..3}_xtalk_cancel | 0-80 | default 30
      00 28: hi_hat_xtalk_cancel | 0-80 | default 30
      00 29: crash{1..2}_xtalk_cancel | 0-80 | default 30
      00 2B: ride_xtalk_cancel | 0-80 | default 30
      00 2C: aux_xtalk_cancel | 0-80 | default 30

  pad_trigger:
    size: 00 0A
    rows:
      00 00: type | 0-46 = KDA22, KD180L, KD140, KD120, KD85, KD10, KD9, KD8, KD7, KT10, KT9, PDA120L, PDA100L, PD128,
        PD125X, PD125, PD108, PD105X, PD105, PD85, PDX100, PDX12, PDX8, PDX6, PD8, VH11, VH10, CY16RT, CY15R, CY14CT,
        CY14C, CY13R, CY12C, CY12R/C, CY8, CY5, BT1, BT1 SENS, RT30K, RT30HR, RT30H SN, RT30H TM, RT10K, RT10S, RT10T,
        CY14RT, CY12CT | default PDX8 | note Revision 0 of the firmware numbers these differently.
      00 01: sensitivity | 0-31 = 1..32 | default 7
      00 02: rim_gain | 0-32 = 0.0..3.2 | default 1.0
      00 03: threshold | 0-31 | default 2
      00 04: curve | 0-7 = Linear, Exponential 1, Exponential 2, Log 1, Log 2, Spline, Loud 1, Loud 2
      00 05: noise_cancel | 0-5 = OFF, 1..5
      00 06: head_rim_adjust | 0-80
      00 07: scan_time | 0-40 = 0.0..4.0 [ms] | default 2.0
      00 08: mask_time | 0-64 [ms] | default 10
      00 09: retrigger_cancel | 0-15 = 1..16

  kit_common:
    size: 00 2B
    rows:
      00 00: name | text 12
      00 0C: sub_name | text 16 | default ""
      00 1C: volume | level | default 0.0 | fixed
      00 20: pedal_hi_hat_volume | level | default 0.0 | keep
      00 24: xstick_volume | level | default 0.0 | keep
      00 28: xstick_switch | switch | keep
      00 29: hi_hat_open_close_balance | -5-5 in 2 = -5..+5 | keep

  midi:
    size: 00 60
    rows:
      00 00: kick_note | note | default 36 | fixed
      00 04: snare_head_note | note | default 38 | fixed
      00 08: snare_rim_note | note | default 40 | fixed
      00 0C: snare_xstick_note | note | default 37 | fixed
      00 10: tom1_head_note | note | default 48 | fixed
      00 14: tom1_rim_note | note | default 50 | fixed
      00 18: tom2_head_note | note | default 45 | fixed
      00 1C: tom2_rim_note | note | default 47 | fixed
      00 20: tom3_head_note | note | default 43 | fixed
      00 24: tom3_rim_note | note | default 58 | fixed
      00 28: hi_hat_open_bow_note | note | default 46 | fixed
      00 2C: hi_hat_open_edge_note | note | default 26 | fixed
      00 30: hi_hat_close_bow_note | note | default 42 | fixed
      00 34: hi_hat_close_edge_note | note | default 22 | fixed
      00 38: hi_hat_pedal_note | note | default 44 | fixed
      00 3C: crash1_bow_note | note | default 49 | fixed
      00 40: crash1_edge_note | note | default 55 | fixed
      00 44: crash2_bow_note | note | default 57 | fixed
      00 48: crash2_edge_note | note | default 52 | fixed
      00 4C: ride_bow_note | note | default 51 | fixed
      00 50: ride_edge_note | note | default 59 | fixed
      00 54: ride_bell_note | note | default 53 | fixed
      00 58: aux_head_note | note | default 27 | fixed
      00 5C: aux_rim_note | note | default 28 | fixed

  ambience:
    size: 00 0A
    rows:
      00 00: switch | switch | default ON
      00 01: type | 0-24 = Beach, Living room, Bathroom, Studio, Garage, Locker room, Theater, Cave, Gymnasium,
        Dome stadium, Booth A, Booth B, Studio A, Studio B, Basement, Jazz club, Rock club, Ballroom, Gate,
        Concert hall, Sports arena, Expo hall, Bottle, City, Spiral | default Concert hall
      00 02: room_size | 0-4 = Tiny, Small, Medium, Large, Huge | default Large
      00 03: room_shape | 0-100 | default 100
      00 04: wall_type | 0-5 = Curtain, Cloth, Wood, Plaster, Concrete, Glass | default Wood
      00 05: mic_position | 0-8 = Next door, Low floor, Low, Mid low, Mid, Mid high, High, Ceiling A, Ceiling B
        | default Ceiling A
      00 06: level | level | default -6.0

  reverb:
    size: 00 0E
    since: 00 00 00 02
    rows:
      00 00: switch | switch
      00 01: type | 0-4 = Room 1, Room 2, Hall 1, Hall 2, Plate | default Hall 1
      00 02: pre_delay | 0-100 [ms] | default 26
      00 03: time | 1-100 = 0.1..10.0 [s] | default 2.6
      00 04: density | 0-127 | default 127
      00 05: diffusion | 0-127 | default 127
      00 06: lf_damp | 0-100 | default 50
      00 07: hf_damp | 0-100 | default 50
      00 08: spread | 0-127 | default 127
      00 09: tone | 0-127 | default 64
      00 0A: level | level | default 0.0

  master_comp:
    size: 00 17
    since: 00 00 00 02
    rows:
      00 00: switch | switch | keep
      00 01: type | 0-7 = Single soft compressor, Single hard compressor, Single limiter, Single parallel,
        2 band soft compressor, 2 band hard compressor, 2 band limiter, 2 band parallel | keep
      00 02: split_frequency | 0-1600 in 4 = Single, 10..16000 by 10 [Hz] | keep
      00 06: low_gain | -120-48 in 2 = -60.0..+24.0 by 0.5 [dB] | keep
      00 08: high_gain | -120-48 in 2 = -60.0..+24.0 by 0.5 [dB] | keep
      00 0A: low_threshold | -60-0 in 2 [dB] | keep
      00 0C: high_threshold | -60-0 in 2 [dB] | keep
      00 0E: low_ratio | ratio | keep
      00 0F: high_ratio | ratio | keep
      00 10: low_knee | knee | keep
      00 11: high_knee | knee | keep
      00 12: low_attack | attack | default 10 | keep
      00 13: high_attack | attack | default 10 | keep
      00 14: low_release | release | default 100 | keep
      00 15: high_release | release | default 100 | keep
      00 16: balance | 1-100 | default 100 | keep

  mfx:
    size: 01 06
    rows:
      00 00: type | 0-40 = Delay, Tape echo, Reverse delay, 3Tap pan delay, Overdrive -> Delay, Distortion -> Delay,
        Chorus, Space-D, Overdrive -> Chorus, Distortion -> Chorus, Phaser A, Phaser B, Step Phaser, Flanger, Reverb,
        Long reverb, Super filter, Filter + drive, Auto wah, Overdrive / Distortion -> Twah, LoFi compress, Distortion,
        Overdrive, Saturator, T-scream, Bit crusher, Isolator, Ring modulator, Pitch shifter, Auto pan, Equalizer,
        Spectrum, Low Boost, Enhancer, Humanizer, Slicer, Step flanger, Hexa-chorus, 4Tap pan delay,
        Enhancer -> flanger, Speaker sim | resets parameter*
      00 01: switch | switch
      00 02: level | level | default 0.0
      00 06: parameter{1..32} | -32768-32767 in 4

  mix:
    size: 00 1C, 00 18
    since: 00 00 00 02
    rows:
      00 00: pan | -30-30 in 2 = L30..R30
      00 02: sub_switch | switch | keep
      00 03: layer_type | 0-3 = Mix, Fade1, Fade2, Switch
      00 04: fade_point | 1-127 | default 50
      00 05: eq_switch | switch
      00 06: eq_low_frequency | low_frequency | default 100
      00 07: eq_low_gain | pad_gain
      00 09: eq_mid_frequency | frequency | default 500
      00 0A: eq_mid_q | q | default 1.0
      00 0B: eq_mid_gain | pad_gain
      00 0D: eq_high_frequency | high_frequency | default 4000
      00 0E: eq_high_gain | pad_gain
      00 10: ambience_send | level | default 0.0
      00 14: mfx_send | level
      00 18: reverb_send | level

  layer:
    size: 00 09
    rows:
      00 00: instrument_number | 0-310 in 4 | keep | identifier
      00 04: volume | level | default 0.0 | vital
      00 08: instrument_bank | 0-1 = Preset, User sample | fixed

  vedit:
    size: 00 41
    rows:
      00 01: parameter{1..16} | -32768-32767 in 4

selectors:                   # no row holds the module's channel
  - {at: current, numbers: kit, points_at: kit, in_place: yes, channel: 10}

simulator:
  start:                     # a plain kit that sounds; the other slots are like the first
    user.kit.1.kick.instrument_number: 17
    user.kit.1.snare_head.instrument_number: 42
    user.kit.1.snare_rim.instrument_number: 43
    user.kit.1.tom1_head.instrument_number: 100
    user.kit.1.tom1_rim.instrument_number: 101
    user.kit.1.tom2_head.instrument_number: 102
    user.kit.1.tom2_rim.instrument_number: 103
    user.kit.1.tom3_head.instrument_number: 104
    user.kit.1.tom3_rim.instrument_number: 105
    user.kit.1.hi_hat_head.instrument_number: 142
    user.kit.1.hi_hat_rim.instrument_number: 143
    user.kit.1.crash1_head.instrument_number: 177
    user.kit.1.crash1_rim.instrument_number: 178
    user.kit.1.crash2_head.instrument_number: 209
    user.kit.1.crash2_rim.instrument_number: 210
    user.kit.1.ride_head.instrument_number: 166
    user.kit.1.ride_rim.instrument_number: 167
    user.kit.1.ride_bell.instrument_number: 168
    user.kit.1.aux_head.instrument_number: 175
    user.kit.1.aux_rim.instrument_number: 176
    user.kit.1.hi_hat_head,hi_hat_rim.vedit.parameter1: 28
    user.kit.1.crash1_head,crash1_rim.vedit.parameter1: 34
    user.kit.1.crash2_head,crash2_rim.vedit.parameter1: 32
    user.kit.1.ride_head,ride_rim,ride_bell.vedit.parameter1: 40
    user.kit.1.aux_head,aux_rim.vedit.parameter1: 30
    user.kit.1.tom1_head,tom1_rim,tom2_head,tom2_rim,tom3_head,tom3_rim.vedit.parameter3: 1
    user.kit.1.mfx.parameter2,parameter5: 150
    user.kit.1.mfx.parameter3,parameter6: 12
    user.kit.1.mfx.parameter10: 74
    user.kit.1.mfx.parameter11: 17
    user.kit.1.mfx.parameter12,parameter13: 15
    user.kit.1.mfx.parameter15: 127
