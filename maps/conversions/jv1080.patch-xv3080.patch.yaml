# JV and XP patches for the XV family. The format is in docs/conversion-rules.md.
# The rules are those that the project sigma/integral fitted on 3,617 pairs of patches, most of them Roland's own.
# The one real pair that we hold comes out value for value.
format: 1
tones: 4

when:
  sounds: tone{n}.switch=ON
  through_efx: tone{n}.output_assign=EFX
  synced_delay: tone{n}.delay_mode=CLOCK-SYNC or tone{n}.delay_mode=TAP-SYNC
  no_delay: tone{n}.delay_mode=PLAYMATE or tone{n}.delay_mode=TEMPO-SYNC

blocks:
  common: common
  tone{n}: tone{n}

values:
  category: same
  octave_shift: same | add 61
  mono_poly: key_assign_mode | table swapped
  pitch_bend_range_{up,down}: same
  tmt.{structure_type,booster}{1_2,3_4}: "{structure_type,booster}{1_2,3_4}"
  tmt.tone{n}_{switch,keyboard_range_lower,keyboard_range_upper}: tone{n}.{switch,keyboard_range_lower,keyboard_range_upper}
  tmt.tone{n}_velocity_range_{lower,upper}: tone{n}.velocity_range_{lower,upper} | if velocity_range_switch=ON
  tmt.tone{n}_velocity_fade_width_{lower,upper}: tone{n}.velocity_cross_fade | if velocity_range_switch=ON

  mfx.type: efx_type | add 1
  mfx.parameter{1..12}: efx_parameter{1..12} | add 32768
  mfx.{dry,chorus,reverb}_send_level: efx_{mix_out,chorus,reverb}_send_level
  mfx.control{1..2}_source: efx_control_source{1..2} | table controller
  mfx.control{1..2}_sens: efx_control_depth{1..2} | add 1
  chorus.type, reverb.type: is 1
  chorus.{level,output_select}: chorus_{level,output}
  chorus.parameter{1..4}: chorus_{rate,depth,pre_delay,feedback} | add 32768
  chorus.parameter6: is 7
  chorus.parameter7: is 90
  reverb.level: reverb_level
  reverb.parameter{1..4}: reverb_{type,time,hf_damp}, delay_feedback | add 32768

  tone{n}.coarse_tune: same | add 16
  tone{n}.fine_tune: same | add 14
  tone{n}.pitch_env_depth: same | add 52
  tone{n}.{wave_fxm_depth,tvf_env_depth,tvf_env_velocity_curve,tva_level_velocity_curve}: same | add 1
  tone{n}.pitch_env_level{1..4}, tone{n}.lfo{1..2}_{pitch,tvf,tva,pan}_depth: same | add 1
  tone{n}.{pitch_env,tvf_resonance,tvf_env,tva_level}_velocity_sens: same | table velocity
  tone{n}.{pitch,tvf,tva}_env_time{1,4}_velocity_sens: same | table time_velocity
  tone{n}.{pitch,tvf,tva}_env_time_keyfollow, tone{n}.{bias_level,pan_keyfollow}: same | table keyfollow100
  tone{n}.{wave_pitch,tvf_cutoff}_keyfollow: same | table keyfollow200
  tone{n}.tvf_filter_type: same
  tone{n}.tvf_cutoff_velocity_curve: is FIXED
  tone{n}.receive_{hold1,bender}: tone{n}.{hold1,pitch_bend}_control_switch
  tone{n}.receive_pan_mode: tone{n}.pan_control_switch | table pan_mode
  tone{n}.lfo{1..2}_wave_form: same | table lfo_wave
  tone{n}.lfo1_rate:
    - same | table note | if tone{n}.lfo1_external_sync!=OFF
    - same
  tone{n}.lfo2_rate:
    - same | table note | if tone{n}.lfo2_external_sync!=OFF
    - same
  tone{n}.delay_mode: same | table delay_mode
  tone{n}.delay_time:
    - same | table note | if synced_delay
    - same | if not no_delay
  tone{n}.output_assign: same | table output
  tone{n}.dry_send_level: tone{n}.mix_efx_send_level
  tone{n}.{chorus,reverb}_send_level_mfx:
    - tone{n}.{chorus,reverb}_send_level | if through_efx
    - is 127
  tone{n}.{chorus,reverb}_send_level_non_mfx:
    - tone{n}.{chorus,reverb}_send_level | if not through_efx
    - is 127

limits:
  mfx: effect
  chorus: chorus
  reverb: reverb

tables:
  swapped: 1 0
  velocity: 32 33 34*2 35 36*2 37 38*2 39 40*2 41*2 42 43*2 44 45*2 46 47*2 48*2 49 50*2 51 52*2 53 54*2 55 56*2 57*2 58
    59*2 60 61*2 62 63*2 64*3 65*2 66 67*2 68 69*2 70 71*2 72*2 73 74*2 75 76*2 77 78*2 79 80*2 81*2 82 83*2 84 85*2 86
    87*2 88*2 89 90*2 91 92*2 93 94*2 95 96*2 97*2 98 99 100 101*2 102..106 108..111 113 115 116 118 120 122 124 127
  time_velocity: 1 20 33 39 46 52 58 64 70 76 82 89 95 108 127
  keyfollow100: 54 57 59..69 71 74
  keyfollow200: 54 57 59 61 63..69 71 74 76 79 84
  lfo_wave: 1 0 2 4 8 9 5 10
  delay_mode: 0 1 0*3 2 3 0
  pan_mode: 0 0 1
  output: 1 0 1 1
  controller: 0 99 100 1 2 4 7 10 11 96 97 105 106 102 103 0
  # A synced length that no pair had gets the note of its nearest neighbour.
  note: 128*3 129 130*2 131*2 132 133*2 134*5 135*2 136*4 137*7 138*6 139*9 140*7 141*8 142*8 143*12 144*3 145*9 146*11
    147*4 148*9 149*13

matrix:
  controllers: is SYS1, control_source{2..3}       # the first is the modulation lever, as in Roland's presets
  table: controller
  destinations: tone{n}.controller{1..3}_destination{1..4}
  depths: tone{n}.controller{1..3}_depth{1..4}
  into:
    sources: matrix_control{1..4}_source
    destinations: matrix_control{1..4}_destination{1..4}
    depths: matrix_control{1..4}_sens{1..4}
    switches: tone{n}.control{1..4}_switch{1..4}

waves:
  from: tone{n}.wave
  to: tone{n}.wave
  plain: 0 1 535
  counterparts:
    0 group jv: 0 1 xv | table jv_waves.tsv
    2 board number: 1 board number+1 | board SR-JV80-

lost:
  velocity_range_switch: Where it is off, the ranges are opened. | unheard
  efx_control_hold_peak, control{1..3}_hold_peak: Controllers no longer hold their last or their highest value.
  efx_control_source{1..2}: The effect's controllers move nothing, until you choose their Control Assign.
    | if efx_control_source1!=OFF and efx_control_depth1!=0 and any through_efx
      or efx_control_source2!=OFF and efx_control_depth2!=0 and any through_efx
  efx_output_assign: The effect goes to the main output, and not to a direct one.
  control_source{2..3}: PLAYMATE is no longer a controller. | if control_source{2..3}=PLAYMATE
  tone{n}.volume_control_switch: Volume messages are no longer ignored.
  tone{n}.pan_control_switch: Pan messages are no longer ignored. | if tone{n}.pan_control_switch=OFF
  tone{n}.output_assign: The sound goes to the main output, and not to a direct one.
    | if tone{n}.output_assign!=MIX and not through_efx
  tone{n}.delay_mode:
    - The delay no longer follows your playing (PLAYMATE), and is switched off. | if tone{n}.delay_mode=PLAYMATE
    - The wave no longer follows the tempo (TEMPO-SYNC). | if tone{n}.delay_mode=TEMPO-SYNC
  tone{n}.lfo{1..2}_external_sync: What followed a tapped tempo now follows the clock.
    | if tone{n}.lfo{1..2}_external_sync=TAP or tone{n}.delay_mode=TAP-SYNC
