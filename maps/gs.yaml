# GS, as the Sound Canvas and many others take it, after the tables in the Fantom-S's MIDI Implementation.
# The defaults are those of a real Boss DS-330. The format is in docs/map-reference.md.
format: 2
name: GS module
aliases: Sound Canvas, SC-55, SC-88, DS-330
checked: manual, real dumps (a Boss DS-330) and TiMidity++
model_id: 42
address_bytes: 3
device_ids: 00-1F            # the DS-330's dumps have 00
standard: yes
single_values: yes
request_gap: 20
names: names/gs.yaml
pages: pages/gs.yaml

memory:                      # part 10 comes first in the addresses
  part{1..9}: 40 11 00 | part | every 01 00
  part10: 40 10 00 | part
  part{11..16}: 40 1A 00 | part | every 01 00
  system: 40 00 00 | system
  reverb: 40 01 30 | reverb
  chorus: 40 01 38 | chorus
  voice_reserve: 40 01 10 | voice_reserve | optional
  controllers.part{1..9}: 40 21 00 | controllers | every 01 00
  controllers.part10: 40 20 00 | controllers
  controllers.part{11..16}: 40 2A 00 | controllers | every 01 00
  drums{1..2}: 41 00 00 | drums | every 10 00 | optional
  display: 40 01 00 | display | optional               # these two are not in the manual, but in the real dump
  version: 40 30 00 | version | optional
  reset: 40 00 7F | reset | changes *

layouts:
  part:
    tone: 00 | tone
    receive: 02 | receive
    common: 13 | part_common
    receive_bank: 23 | receive_bank | optional         # the real dump lacks it
    modify: 30 | modify
    scale: 40 | scale
  controllers:
    modulation: 00 | control
    bend: 10 | bend_control
    channel_pressure: 20 | control
    poly_pressure: 30 | control
    cc{1..2}: 40 | control | every 10
  drums:                     # a DS-330's dump has only the title
    common: 00 00 | drums_common
    note: 01 00 | key_note | optional
    level: 02 00 | key_level | optional
    assign_group: 03 00 | key_group | optional
    pan: 04 00 | key_pan | optional
    reverb_send: 05 00 | key_send | optional
    chorus_send: 06 00 | key_send | optional
    receive_note_off: 07 00 | key_switch | optional
    receive_note_on: 08 00 | key_switch | optional

values:
  switch: 0-1 = OFF, ON
  offset: 0-127 = -64..+63
  semitones: 40-88 = -24..+24 [semitones]
  pan: 0-127 = RANDOM, L63..63R

blocks:
  system:
    size: 07
    rows:
      00: master_tune | 24-2024 in 4 = -100.0..+100.0 [cent] | keep
      04: master_volume | 0-127 | default 127 | fixed
      05: master_key_shift | semitones | keep
      06: master_pan | 1-127 = L63..63R

  reset:
    size: 01
    rows:
      00: mode | 0-127 = GS-RESET, ?*65, 42H, ?*60, GS-EXIT | command | note 42H is what a DS-330's dump has here.

  display:
    size: 10
    rows:
      00: title | text 16

  version:
    size: 20
    rows:
      00: text | text 32 | readonly

  voice_reserve:
    size: 10
    written_whole: yes
    rows:                    # a DS-330 starts with 2 voices and then 6, so their order is not known for sure
      00: voices{1..16} | 0-24

  reverb:
    size: 07
    rows:
      00: macro | 0-7 = Room 1, Room 2, Room 3, Hall 1, Hall 2, Plate, Delay, Panning Delay <= 0..7 | alias type
        | default Hall 2 | resets character, pre_lpf, level, time, delay_feedback
      01: character | 0-7 | default 4 | identifier
      02: pre_lpf | 0-7
      03: level | 0-127 | default 64
      04: time | 0-127 | default 64
      05: delay_feedback | 0-127
      06: send_to_chorus | 0-127

  chorus:
    size: 08
    rows:
      00: macro | 0-7 = Chorus {1..4}, Feedback Chorus, Flanger, Short Delay, Short Delay FB <= 0..7 | alias type
        | default Chorus 3 | resets pre_lpf, level, feedback, delay, rate, depth, send_to_reverb
      01: pre_lpf | 0-7
      02: level | 0-127 | default 64
      03: feedback | 0-127 | default 8
      04: delay | 0-127 | default 80
      05: rate | 0-127 | default 3
      06: depth | 0-127 | default 19
      07: send_to_reverb | 0-127

  tone:
    size: 02
    written_whole: yes
    rows:
      00: bank | 0-127 | vital | identifier
      01: program | 0-127 = 1..128 | vital | identifier

  receive:
    size: 11
    rows:
      00: channel | 0-16 = 1..16, OFF | fixed
      01: pitch_bend | switch | default ON | keep
      02: channel_pressure | switch | default ON | keep
      03: program_change | switch | default ON | keep
      04: control_change | switch | default ON | keep
      05: poly_pressure | switch | default ON | keep
      06: notes | switch | default ON | keep
      07: rpn | switch | default ON | keep
      08: nrpn | switch | default ON | keep
      09: modulation | switch | default ON | keep
      0A: volume | switch | default ON | keep
      0B: pan | switch | default ON | keep
      0C: expression | switch | default ON | keep
      0D: hold | switch | default ON | keep
      0E: portamento | switch | default ON | keep
      0F: sostenuto | switch | default ON | keep
      10: soft | switch | default ON | keep

  receive_bank:
    size: 02
    rows:
      00: msb | switch | default ON | keep
      01: lsb | switch | keep

  part_common:
    size: 10
    rows:
      00: mono_poly | 0-1 = MONO, POLY | default POLY | keep
      01: assign_mode | 0-2 = SINGLE, LIMITED-MULTI, FULL-MULTI | default LIMITED-MULTI | keep
      02: rhythm | 0-2 = OFF, MAP1, MAP2 | keep
      03: key_shift | semitones | keep
      04: fine_tune | 8-248 in 2 = -12.0..+12.0 [Hz]
      06: level | 0-127 | default 100 | vital
      07: velocity_depth | offset | vital
      08: velocity_offset | offset | vital
      09: pan | pan | default 0
      0A: key_range_low | 0-127 = C-1..G9 | vital | lower_end
      0B: key_range_high | 0-127 = C-1..G9 | default G9 | vital
      0C: cc1_number | 0-95 | default 16 | keep | identifier
      0D: cc2_number | 0-95 | default 17 | keep | identifier
      0E: chorus_send | 0-127
      0F: reverb_send | 0-127 | default 40

  modify:
    size: 08
    rows:
      00: vibrato_rate | offset
      01: vibrato_depth | offset
      02: cutoff | offset
      03: resonance | offset
      04: attack | offset
      05: decay | offset
      06: release | offset
      07: vibrato_delay | offset

  scale:
    size: 0C
    written_whole: yes
    rows:
      00: "{c,c_sharp,d,d_sharp,e,f,f_sharp,g,g_sharp,a,a_sharp,b} | 0-127 = -64..+63 [cent] | keep"

  control:
    size: 0B
    rows:
      00: pitch | semitones
      01: cutoff | offset | note -9600 to +9600 cents
      02: amplitude | offset | note -100 to +100 %
      03: lfo{1..2}_rate | offset | every 04 | note -10 to +10 Hz
      04: lfo{1..2}_pitch_depth | 0-127 | every 04 | note 0 to 600 cents
      05: lfo{1..2}_filter_depth | 0-127 | every 04 | note 0 to 2400 cents
      06: lfo{1..2}_amplitude_depth | 0-127 | every 04 | note 0 to 100 %

  bend_control:
    size: 0B
    rows:
      00: pitch | 64-88 = 0..24 [semitones] | default 2
      01: cutoff | offset | note -9600 to +9600 cents
      02: amplitude | offset | note -100 to +100 %
      03: lfo{1..2}_rate | offset | every 04 | note -10 to +10 Hz
      04: lfo{1..2}_pitch_depth | 0-127 | every 04 | note 0 to 600 cents
      05: lfo{1..2}_filter_depth | 0-127 | every 04 | note 0 to 2400 cents
      06: lfo{1..2}_amplitude_depth | 0-127 | every 04 | note 0 to 100 %

  drums_common:
    size: 0C
    rows:
      00: title | text 12

  key_note:
    size: 01 00
    rows:
      00: key{0..127} | 0-127 | default 60

  key_level:
    size: 01 00
    rows:
      00: key{0..127} | 0-127 | default 127

  key_group:
    size: 01 00
    rows:
      00: key{0..127} | 0-127 = NONE, 1..127 | identifier

  key_pan:
    size: 01 00
    rows:
      00: key{0..127} | pan | default 0

  key_send:
    size: 01 00
    rows:
      00: key{0..127} | 0-127

  key_switch:
    size: 01 00
    rows:
      00: key{0..127} | switch | default ON

summary:
  part: tone.program, level, pan

selectors:
  - {parts: 1..16, loads: "part{n}", channel: "part{n}.receive.channel", switch: "part{n}.receive.notes"}

controls:
  modulation: cc 1 | 0-127
  volume: cc 7 | 0-127
  panpot: cc 10 | 0-127 = L64..63R
  expression: cc 11 | 0-127
  hold1: cc 64 | 0-127 = OFF, ?*126, ON
  reverb_send: cc 91 | 0-127
  chorus_send: cc 93 | 0-127
  all_sounds_off: Bn 78 00
  reset_all_controllers: Bn 79 00
  all_notes_off: Bn 7B 00
  pitch_bend: En ll mm | 0-16383 = -8192..+8191

simulator:
  start:
    part2.receive.channel: 2
    part3.receive.channel: 3
    part4.receive.channel: 4
    part5.receive.channel: 5
    part6.receive.channel: 6
    part7.receive.channel: 7
    part8.receive.channel: 8
    part9.receive.channel: 9
    part10.receive.channel: 10
    part11.receive.channel: 11
    part12.receive.channel: 12
    part13.receive.channel: 13
    part14.receive.channel: 14
    part15.receive.channel: 15
    part16.receive.channel: 16
    part10.rhythm: MAP1
    part10.assign_mode: SINGLE
    controllers.*.modulation.lfo1_pitch_depth: 10
