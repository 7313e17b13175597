# Roland JP-8080, after its MIDI Implementation, version 1.00. The format is in docs/map-reference.md.
# The manual cuts long lists short with "...". Values that it does not name are shown as their raw numbers.
format: 2
name: JP-8080
checked: manual and real dumps
model_id: 00 06
family: 06 01
member: 00 01
revision: 00 02 00 00
power_off: An edit buffer is lost at power-off unless you store it with WRITE.
write_button: WRITE

memory:
  system: 00 00 00 00 | system
  motion_setup: 00 00 20 00 | motion_setup
  tx_rx: 00 00 30 00 | tx_rx
  performance: 01 00 00 00 | performance
  user.patch.{A,B}{1..8}{1..8}: 02 00 00 00 | patch | every 02 00 | select 80 0 | shown_as 1 {0..127} 0
  user.performance.{1..8}{1..8}: 03 00 00 00 | performance | every 01 00 00 | select 80 0 | shown_as 1 {0..63} 0
  user.motion.{A,B}{1..2}: 09 00 00 00 | motion | every 40 00 00 | panel motions
  preset.performance1.{1..8}{1..8}: none | performance | buffer performance | select 81 0 | shown_as 2 {0..63} 0
  preset.performance2.{1..8}{1..8}: none | performance | buffer performance | select 81 1 | shown_as 2 {0..63} 1
  preset.performance3.{1..8}{1..8}: none | performance | buffer performance | select 81 2 | shown_as 2 {0..63} 2

panel_modes:
  motions:                   # a request needs a size, and the manual prints none
    dump: start a bulk dump that includes the motions

layouts:
  performance:
    common: 00 00 | performance_common
    voice_modulator: 08 00 | voice_modulator
    "{upper,lower}_part": 10 00 | part | every 01 00
    "{upper,lower}": 40 00 | patch | every 02 00

values:
  switch: 0-1 = OFF, ON
  pedal: 0-127 = OFF, ?*126, ON <= 0..127
  signed: 0-127 = -64..+63
  offset: 0-254 in 2x7 = -127..+127
  channel: 0-16 = 1..16, OFF
  group: 0-63 = 1..64
  metronome: 0-8 = BEEP4, BEEP3, BEEP2, BEEP1, OFF, CLICK{1..4}
  controller: 0-96 = OFF, CC{01..31}, AFTER, CC{33..95}, SYSEX
  # The three names between the ends are the panel's, and not in the MIDI Implementation.
  delay_type: 0-4 = PANNING L->R, PANNING R->L, PANNING SHORT, MONO SHORT, MONO LONG
  delay_sync: 0-10 = OFF, 1/16, 1/8T, 3..9, 1/2
  lfo_sync: 0-22 = OFF, 1/16, 1/8T, 3..21, 8 MEAS

blocks:
  system:
    size: 19
    sibling_sizes: 17        # here and below, the JP-8000's
    rows:
      00: performance_bank | 1-3 = USER, PRESET, CARD | vital | identifier
      01: performance_number | 0-63 = {1..8}{1..8} | vital | identifier
      02: performance_control_channel | channel | default 16 | fixed
      03: power_up_mode | 0-1 = PERFORM U-11, LAST-SET
      04: midi_sync | 0-2 = OFF, MIDI IN, REMOTE KBD IN
      05: local_switch | switch | default ON | vital
      06: tx_rx_edit_mode | 0-1 = MODE1, MODE2
      07: tx_rx_edit_switch | switch
      08: tx_rx_program_change_switch | 0-2 = OFF, PC, BANK SEL + PC | default BANK SEL + PC | vital
      09: reserved                       # this and those below are the JP-8000's alone, and not named
      0A: master_tune | 0-100 = -50..+50 [cent] | keep | note 427.5 to 452.9 Hz
      0B: pattern_trigger_quantize | 0-2 = OFF, BEAT, MEASURE
      0C: motion_restart | switch
      0D: motion_set | 0-1 = SET A, SET B
      0E: gate_time_ratio | 0-5 = REAL, STACCATO, 33%, 50%, 66%, 100%
      0F: input_quantize | 0-6 = OFF, 1/16T, 1/16, 1/8T, 1/8, 1/4T, 1/4
      10: "{pattern,motion}_metronome | metronome | default OFF"
      12: reserved | 5
      17: performance_group | group | vital | identifier
      18: remote_keyboard_channel | 0-16 = 1..16, ALL | fixed

  motion_setup:
    size: 04
    rows:
      00: loop_length_{a,b}{1..2} | 0-8 = PLAY ONCE, 1..8 [measures]

  tx_rx:
    size: 2A
    rows:
      00: lfo1_{rate,fade} | controller
      02: "{lfo2_rate,cross_modulation_depth,oscillator_balance,osc_lfo1_depth,pitch_lfo2_depth} | controller"
      07: pitch_env_{depth,attack_time,decay_time} | controller
      0A: osc1_control{1..2} | controller
      0C: osc2_{range,fine,control1,control2} | controller
      10: "{cutoff_frequency,resonance,cutoff_key_follow} | controller"
      13: filter_lfo{1..2}_depth | controller
      15: filter_env_{depth,attack_time,decay_time,sustain_level,release_time} | controller
      1A: amp_{level,lfo1_depth,lfo2_depth} | controller
      1D: amp_env_{attack_time,decay_time,sustain_level,release_time} | controller
      21: tone_{bass,treble} | controller
      23: multi_fx_level | controller
      24: delay_{time,feedback,level} | controller
      27: portamento_time | controller
      28: morph_control_{up,down} | 0-95 = OFF, CC{01..31}, AFTER, CC{33..95}

  performance_common:
    size: 25
    sibling_sizes: 24
    rows:
      00: name | text 16 = ?*32, space..}
      10: key_mode | 0-2 = SINGLE, DUAL, SPLIT | vital
      11: split_point | 0-127 = C-1..G9 | default C4 | vital
      12: panel_select | 0-2 = UPPER, LOWER, UPPER&LOWER | keep
      13: part_detune | 0-100 = -50..+50
      14: output_assign | 0-1 = MIX OUT, PARALLEL OUT | vital
      15: arpeggio_destination | 0-2 = LOWER&UPPER, LOWER, UPPER
      16: voice_assign | 0-6 = 8-2, 7-3, 5-5, 3-7, 2-8, 6-4, 4-6 | keep
      17: arpeggio_switch | switch | keep
      18: arpeggio_mode | 0-4 = UP, DOWN, UP&DOWN, RANDOM, RPS
      19: arpeggio_beat_pattern | 0-89 = 1/4, 1/6, 2..88, RANDOM | identifier
      1A: arpeggio_octave_range | 0-3 = 1..4
      1B: arpeggio_hold | switch | keep
      1C: reserved
      1D: individual_trigger_switch | switch | vital
      1E: individual_trigger_destination | 0-2 = FILTER ENV, AMP ENV, FILTER&AMP
      1F: individual_trigger_source_channel | 0-15 = 1..16 | fixed
      20: individual_trigger_source_note | 0-128 in 2x7 = C-1..G9, ALL | identifier
      22: tempo | 20-250 in 2x7 [BPM] | default 120 | vital
      24: input_jack | 0-1 = REAR, FRONT | keep

  voice_modulator:
    size: 29
    rows:
      00: switch | switch | vital
      01: panel_mode | switch | keep
      02: algorithm | 0-4 = SOLID, SMOOTH, 2..3, FILTER BANK NARROW | identifier
      03: delay_type | delay_type
      04: ensemble_type | 0-14 = ENSEMBLE MILD, 1..13, FREEZE PHASE 2 | identifier
      05: external_to_{inst,vocal}_send_switch | switch
      07: vocal_morph_control_switch | switch
      08: vocal_morph_threshold | 0-127
      09: vocal_morph_sensitivity | signed
      0A: control{1..2}_assign | 0-26 = ENSEMBLE LEVEL, 1..25, CHARACTER 12 | identifier
      0C: character{1..12} | 0-127
      18: "{vocal_mix,release,resonance} | 0-127"
      1B: pan | 0-127 = L64..R63
      1C: level | 0-127 | default 100 | vital
      1D: noise_{cutoff,level} | 0-127
      1F: gate_threshold | 0-127
      20: robot_{pitch,control,level} | 0-127
      23: ensemble_level | 0-127
      24: delay_{time,feedback,level} | 0-127
      27: ensemble_sync | lfo_sync | identifier
      28: delay_sync | delay_sync | identifier

  part:
    size: 08
    sibling_sizes: 07
    rows:
      00: patch_bank | 0-3 = IN PERFORMANCE, USER, PRESET, CARD | vital | identifier
      01: patch_number | 0-127 = {A,B}{1..8}{1..8} | vital | identifier
      02: midi_channel | channel | fixed
      03: transpose | 0-48 = -24..+24
      04: delay_sync | delay_sync | identifier
      05: lfo_sync | lfo_sync | identifier
      06: chorus_sync | 0-23 = OFF, 1/16, 1/8T, 3..21, 8 MEAS, LFO1 | identifier
      07: patch_group | group | vital | identifier

  patch:
    size: 01 78
    sibling_sizes: 01 6F, 01 70
    packet: 242              # the unit sends a patch as 242 bytes and then 6, and editors expect that
    rows:
      00 00: name | text 16 = ?*32, space..}
      00 10: lfo1_waveform | 0-3 = TRI, SAW, SQR, S/H
      00 11: lfo1_{rate,fade} | 0-127
      00 13: lfo2_rate | 0-127 | default 90
      00 14: lfo2_depth_select | 0-2 = PITCH, FILTER, AMPLIFIER
      00 15: ring_modulator_switch | switch
      00 16: cross_modulation_depth | 0-127
      00 17: oscillator_balance | signed | note OSC1 below 0, and OSC2 above
      00 18: lfo1_env_destination | 0-2 = OSC1+2, OSC2, X-MOD DEPTH
      00 19: "{osc_lfo1,pitch_lfo2,pitch_env}_depth | signed"
      00 1C: pitch_env_{attack,decay}_time | 0-127
      # NOISE and FEEDBACK OSC are the panel's names, and not in the MIDI Implementation.
      00 1E: osc1_waveform | 0-6 = SUPER SAW, TWM, NOISE, FEEDBACK OSC, PULSE, SAW, TRI
      00 1F: osc1_control{1..2} | 0-127
      00 21: osc2_waveform | 0-3 = PULSE, TRI, SAW, NOISE
      00 22: osc2_sync_switch | switch
      00 23: osc2_range | 0-50 = -WIDE, -24..+24, +WIDE | default 0
      00 24: osc2_fine | 0-100 = -50..+50 [cent]
      00 25: osc2_control{1..2} | 0-127
      00 27: filter_type | 0-2 = HPF, BPF, LPF | default LPF
      00 28: cutoff_slope | 0-1 = -12, -24 [dB/oct]
      00 29: cutoff_frequency | 0-127 | alias cutoff | default 127 | playable 30-127
      00 2A: resonance | 0-127
      00 2B: cutoff_key_follow | signed
      00 2C: filter_{lfo1,lfo2,env}_depth | signed
      00 2F: filter_env_{attack_time,decay_time,sustain_level,release_time} | 0-127
      00 33: amp_level | 0-127 | default 100 | fixed
      00 34: amp_lfo1_depth | signed | note the pan's depth or position while pan_switch is not OFF
      00 35: amp_lfo2_depth | signed
      00 36: amp_env_{attack,decay}_time | 0-127 | playable 0-90
      00 38: amp_env_sustain_level | 0-127 | default 127 | playable 40-127
      00 39: amp_env_release_time | 0-127 | playable 0-90
      00 3A: pan_switch | 0-2 = OFF, AUTO PAN, MANUAL PAN
      00 3B: tone_{bass,treble} | signed
      00 3D: multi_fx_type | 0-12 = SUPER CHORUS SLW, 1..11, DISTORTION | identifier
      00 3E: multi_fx_level | 0-127
      00 3F: delay_type | delay_type
      00 40: delay_{time,feedback,level} | 0-127
      00 43: bend_range_{up,down} | 0-24 | default 2
      00 45: portamento_switch | switch
      00 46: portamento_time | 0-127
      00 47: "{mono,legato}_switch | switch"
      00 49: oscillator_shift | 0-4 = -2..+2
      00 4A: control_lfo1_{rate,fade} | offset
      00 4E: control_{lfo2_rate,cross_modulation_depth,oscillator_balance} | offset
      00 54: control_pitch_lfo{1..2}_depth | offset
      00 58: control_pitch_env_{depth,attack_time,decay_time} | offset
      00 5E: control_osc1_control{1..2} | offset
      00 62: control_osc2_range | 77-177 in 2x7 = -50..+50
      00 64: control_osc2_fine | 27-227 in 2x7 = -100..+100
      00 66: control_osc2_control{1..2} | offset
      00 6A: control_{cutoff_frequency,resonance,cutoff_key_follow} | offset
      00 70: control_filter_lfo{1..2}_depth | offset
      00 74: control_filter_env_{depth,attack_time,decay_time,sustain_level,release_time} | offset
      00 7E: control_amp_level | offset | vital
      01 00: control_amp_lfo{1..2}_depth | offset
      01 04: control_amp_env_{attack_time,decay_time,sustain_level,release_time} | offset
      01 0C: control_tone_{bass,treble} | offset
      01 10: control_multi_fx_level | offset
      01 12: control_delay_{time,feedback,level} | offset
      01 18: morph_bend_assign | switch
      01 19: control_portamento_time | offset
      01 1B: velocity_switch | switch
      01 1C: velocity_lfo1_{rate,fade} | offset
      01 20: velocity_{lfo2_rate,cross_modulation_depth,oscillator_balance} | offset
      01 26: velocity_pitch_lfo{1..2}_depth | offset
      01 2A: velocity_pitch_env_{depth,attack_time,decay_time} | offset
      01 30: velocity_osc1_control{1..2} | offset
      01 34: velocity_osc2_range | 77-177 in 2x7 = -50..+50
      01 36: velocity_osc2_fine | 27-227 in 2x7 = -100..+100
      01 38: velocity_osc2_control{1..2} | offset
      01 3C: velocity_{cutoff_frequency,resonance,cutoff_key_follow} | offset
      01 42: velocity_filter_lfo{1..2}_depth | offset
      01 46: velocity_filter_env_{depth,attack_time,decay_time,sustain_level,release_time} | offset
      01 50: velocity_amp_level | offset | vital
      01 52: velocity_amp_lfo{1..2}_depth | offset
      01 56: velocity_amp_env_{attack_time,decay_time,sustain_level,release_time} | offset
      01 5E: velocity_tone_{bass,treble} | offset
      01 62: velocity_multi_fx_level | offset
      01 64: velocity_delay_{time,feedback,level} | offset
      01 6A: velocity_portamento_time | offset
      01 6C: "{bender,velocity_assign,control_assign}_active | switch | readonly"
      01 6F: envelope_type_in_solo | 0-1 = STANDARD, ANALOG
      01 70: reserved
      01 71: osc2_external_input_switch | switch | vital
      01 72: voice_modulator_send_switch | switch | vital
      01 73: unison_switch | switch
      01 74: unison_detune | 0-50 [cent]
      01 75: gain | 0-2 = 0..+12 by 6 [dB] | vital
      01 76: external_trigger_switch | switch | vital
      01 77: external_trigger_destination | 0-2 = FILTER, AMP, FILTER&AMP
    pictures:
      filter_env: envelope 0, filter_env_attack_time 127, filter_env_decay_time filter_env_sustain_level, hold,
        filter_env_release_time 0
      amp_env: envelope 0, amp_env_attack_time 127, amp_env_decay_time amp_env_sustain_level, hold,
        amp_env_release_time 0

  motion:                    # the manual gives no layout; the packets are those of a real dump
    size: 07 to 04 00 00
    packet: 231

selectors:
  - at: system
    numbers: performance_bank, performance_number, performance_group
    loads: performance
    channel: system.performance_control_channel
  - parts: 1
    at: performance.upper_part
    numbers: patch_bank, patch_number, patch_group
    loads: performance.upper
    channel: performance.upper_part.midi_channel
  - parts: 2
    at: performance.lower_part
    numbers: patch_bank, patch_number, patch_group
    loads: performance.lower
    channel: performance.lower_part.midi_channel

controls:
  modulation: cc 1 | 0-127
  breath: cc 2 | 0-127
  portamento_time: cc 5 | 0-127
  volume: cc 7 | 0-127
  panpot: cc 10 | 0-127 = L64..R63
  expression: cc 11 | 0-127
  hold1: cc 64 | pedal
  portamento: cc 65 | pedal
  portamento_control: cc 84 | 0-127 = C-1..G9
  pitch_bend_sensitivity: rpn 00 00 | 0-24
  coarse_tuning: rpn 00 02 | 40-88 = -24..+24
  pitch_bend: En ll mm | 0-16383 = -8192..+8191
  channel_pressure: Dn vv | 0-127
  all_sound_off: Bn 78 00
  reset_all_controllers: Bn 79 00
  all_notes_off: Bn 7B 00

simulator:
  start:
    performance.lower_part.midi_channel: 2
    user.performance.*.lower_part.midi_channel: 2

# The finished messages of the second and third examples are misprinted: they keep the JP-8000's sizes. These are the
# messages that their own arithmetic gives.
to_confirm:
  performance.upper.multi_fx_type: raw:5

examples:
  - set: performance.upper_part.transpose +5
    message: F0 41 10 00 06 12 01 00 10 03 1D 4F F7
  - request: user.performance.13.lower
    message: F0 41 10 00 06 11 03 02 42 00 00 00 01 78 40 F7
  - request: performance
    message: F0 41 10 00 06 11 01 00 00 00 00 00 43 78 44 F7
