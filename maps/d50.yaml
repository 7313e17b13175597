# Roland D-50 and D-550, after the D-50's MIDI Implementation, version 2.00, which prints its offsets in decimal.
# The format is in docs/map-reference.md.
format: 2
name: D-50
aliases: d550
checked: manual and real dumps
model_id: 14
address_bytes: 3
device_ids: 00-0F            # the basic channel, less 1
packets: banks
gap: 25                      # the manual asks for more than 20
one_at_a_time: yes
load_time: 100               # 35 is reported to be too short
power_off: The edit buffer is lost at power-off unless you store it with WRITE.
write_button: WRITE

memory:
  patch: 00 00 00 | patch
  user.patch.{1..8}{1..8}: 02 00 00 | patch | every 03 40 | panel bank | buffer patch | program 0
  user.reverb.{17..32}: 03 60 00 | reverb | every 02 78 | panel bank

panel_modes:
  bank:
    dump: hold DATA TRANSFER and press B.Dump, then press ENTER
    load: turn memory protect off, hold DATA TRANSFER and press B.Load, then press ENTER
    leave: wait for it to finish, and see that it is back in play mode

layouts:
  patch:
    common: 03 00 | patch_common
    upper: 00 00 | tone
    lower: 01 40 | tone
  tone:
    common: 01 00 | tone_common
    partial{1..2}: 00 00 | partial | every 40

values:
  amount: 0-100
  signed: 0-100 = -50..+50
  range7: 0-14 = -7..+7
  twelve: 0-24 = -12..+12
  pedal: 0-127 = OFF, ?*126, ON <= 0..127
  tones: 0-2 = U, L, UL
  lfo_select: 0-5 = +1, -1, +2, -2, +3, -3
  end_level: 0-1 = 0, 100
  bias_point: 0-127 = <{A,A#,B}1, <{C,C#,D,D#,E,F,F#,G,G#,A,A#,B}2, <{C,C#,D,D#,E,F,F#,G,G#,A,A#,B}3,
    <{C,C#,D,D#,E,F,F#,G,G#,A,A#,B}4, <{C,C#,D,D#,E,F,F#,G,G#,A,A#,B}5, <{C,C#,D,D#,E,F,F#,G,G#,A,A#,B}6, <C7,
    >{A,A#,B}1, >{C,C#,D,D#,E,F,F#,G,G#,A,A#,B}2, >{C,C#,D,D#,E,F,F#,G,G#,A,A#,B}3,
    >{C,C#,D,D#,E,F,F#,G,G#,A,A#,B}4, >{C,C#,D,D#,E,F,F#,G,G#,A,A#,B}5, >{C,C#,D,D#,E,F,F#,G,G#,A,A#,B}6, >C7

blocks:
  patch_common:
    size: 40
    rows:
      00: name | text 18 = space, A..Z, a..z, 1..9, 0, -
      12: key_mode | 0-8 = WHOLE, DUAL, SPLIT, SEPARATE, WHOLE-S, DUAL-S, SPLIT-US, SPLIT-LS, SEPARATE-S | vital
      13: split_point | 0-60 = C2..C7 | default C4 | vital
      14: portamento_mode | tones
      15: hold_mode | tones | default UL
      16: "{upper,lower}_key_shift | 0-48 = -24..+24"
      18: "{upper,lower}_fine_tune | signed"
      1A: bender_range | 0-12 | default 2
      1B: aftertouch_bend_range | twelve
      1C: portamento_time | amount
      1D: output_mode | 0-3 = 1..4 | vital | identifier
      1E: reverb_type | 0-31 = 1..32 | identifier | uses user.reverb | playable 0-15 | note 17 to 32 belong to the bank
      1F: reverb_balance | amount
      20: total_volume | amount | default 80 | fixed
      21: tone_balance | amount | default 50 | vital
      22: chase_mode | 0-2 = UL, ULL, ULU
      23: chase_level | amount
      24: chase_time | amount
      25: midi_transmit_channel | 0-16 = BASIC, 1..16 | fixed
      26: midi_separate_receive_channel | 0-16 = OFF, 1..16 | fixed
      27: midi_transmit_program_change | 0-100 = OFF, 1..100 | fixed | identifier
      28: reserved | 24                  # here and below, real banks do not always have 0 in reserved bytes

  tone_common:
    size: 40
    rows:
      00: name | text 10 = space, A..Z, a..z, 1..9, 0, -
      0A: structure | 0-6 = 1..7 | identifier
      0B: pitch_env_velocity_range | 0-2
      0C: pitch_env_time_keyfollow | 0-4
      0D: pitch_env_time{1..4} | 0-50
      11: pitch_env_level{0..2} | signed
      14: pitch_env_{sustain,end}_level | signed
      16: pitch_mod_{lfo_depth,lever,aftertouch} | amount
      19: lfo{1..3}_waveform | 0-3 = TRI, SAW, SQU, RND | every 04
      1A: lfo{1..3}_rate | amount | every 04 | default 70
      1B: lfo{1..3}_delay_time | amount | every 04
      1C: lfo1_sync | 0-2 = OFF, ON, KEY
      20: lfo{2..3}_sync | 0-1 = OFF, ON | every 04
      25: low_eq_frequency | 0-15 = 63, 75, 88, 105, 125, 150, 175, 210, 250, 300, 350, 420, 500, 600, 700, 840 [Hz]
      26: low_eq_gain | twelve
      # misprinted as a second Low EQ Frequency
      27: high_eq_frequency | 0-21 = 250, 300, 350, 420, 500, 600, 700, 840, 1000, 1200, 1400, 1700, 2000, 2400, 2800,
        3400, 4000, 4800, 5700, 6700, 8000, 9500 [Hz]
      28: high_eq_q | 0-8 = 0.3, 0.5, 0.7, 1.0, 1.4, 2.0, 3.0, 4.2, 6.0      # the last is unclear in the scan
      29: high_eq_gain | twelve
      2A: chorus_type | 0-7 = 1..8 | identifier
      2B: chorus_{rate,depth,balance} | amount
      2E: partial_mute | bits 1, 2 | vital | note the partials that sound
      2F: partial_balance | amount | default 50 | vital
      30: reserved | 16
    pictures:
      pitch_env: envelope pitch_env_level0, pitch_env_time1 pitch_env_level1, pitch_env_time2 pitch_env_level2,
        pitch_env_time3 pitch_env_sustain_level, hold, pitch_env_time4 pitch_env_end_level

  partial:
    size: 40
    rows:
      00: wg_pitch_coarse | 0-72 = C1..C7 | default C4
      01: wg_pitch_fine | signed
      02: wg_pitch_keyfollow | 0-16 = -1, -1/2, -1/4, 0, 1/8, 1/4, 3/8, 1/2, 5/8, 3/4, 7/8, 1, 5/4, 3/2, 2, s1, s2
        | default 1 | keep
      03: wg_mod_lfo_mode | 0-3 = OFF, (+), (-), A&L
      04: wg_mod_pitch_env_mode | 0-2 = OFF, (+), (-)
      05: wg_mod_bend_mode | 0-2 = OFF, KEYFOLLOW, NORMAL | default NORMAL
      06: wg_waveform | 0-1 = SQUARE, SAWTOOTH
      07: wg_pcm_wave_number | 0-99 = 1..100 | identifier
      08: wg_pulse_width | amount
      09: wg_pw_velocity_range | range7
      0A: wg_pw_lfo_select | lfo_select | identifier
      0B: wg_pw_lfo_depth | amount
      0C: wg_pw_aftertouch_range | range7
      0D: tvf_cutoff_frequency | amount | alias cutoff | default 100 | playable 30-100
      0E: tvf_resonance | 0-30 | alias resonance
      0F: tvf_keyfollow | 0-14 = -1, -1/2, -1/4, 0, 1/8, 1/4, 3/8, 1/2, 5/8, 3/4, 7/8, 1, 5/4, 3/2, 2
      10: tvf_bias_point | bias_point
      11: tvf_bias_level | range7
      12: tvf_env_{depth,velocity_range} | amount
      14: tvf_env_{depth,time}_keyfollow | 0-4
      16: tvf_env_time{1..5} | amount
      1B: tvf_env_level{1..3} | amount | default 100
      1E: tvf_env_sustain_level | amount | default 100
      1F: tvf_env_end_level | end_level
      20: tvf_mod_lfo_select | lfo_select | identifier
      21: tvf_mod_lfo_depth | amount
      22: tvf_mod_aftertouch_range | range7
      23: tva_level | amount | default 100 | vital
      24: tva_velocity_range | signed | vital
      25: tva_bias_point | bias_point
      26: tva_bias_level | 0-12 = -12..0 | vital
      27: tva_env_time{1..5} | amount | playable 0-70
      2C: tva_env_level{1..3} | amount | default 100 | playable 50-100
      2F: tva_env_sustain_level | amount | default 100
      30: tva_env_end_level | end_level | keep
      31: tva_env_{velocity_follow,time_keyfollow} | 0-4
      33: tva_mod_lfo_select | lfo_select | identifier
      34: tva_mod_lfo_depth | amount
      35: tva_mod_aftertouch_range | range7
      36: reserved | 10
    pictures:
      tvf_env: envelope 0, tvf_env_time1 tvf_env_level1, tvf_env_time2 tvf_env_level2, tvf_env_time3 tvf_env_level3,
        tvf_env_time4 tvf_env_sustain_level, hold, tvf_env_time5 tvf_env_end_level
      tva_env: envelope 0, tva_env_time1 tva_env_level1, tva_env_time2 tva_env_level2, tva_env_time3 tva_env_level3,
        tva_env_time4 tva_env_sustain_level, hold, tva_env_time5 tva_env_end_level

  reverb:                    # 188 values in nibbles, which the manual does not explain
    size: 02 78

selectors:
  - {loads: patch, channel: device_id}

controls:
  modulation: cc 1 | 0-127
  portamento_time: cc 5 | 0-127
  volume: cc 7 | 0-127
  hold1: cc 64 | pedal
  portamento: cc 65 | pedal
  pitch_bend_sensitivity: rpn 00 00 | 0-12
  pitch_bend: En ll mm | 0-16383 = -8192..+8191
  channel_pressure: Dn vv | 0-127
  local: cc 122 | pedal
  all_notes_off: Bn 7B 00
