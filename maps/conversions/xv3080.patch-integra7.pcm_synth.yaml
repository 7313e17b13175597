# XV patches as the INTEGRA-7's PCM synth tones. The format is in docs/conversion-rules.md.
# The rules are those that the project sigma/integral reports from 26 pairs, read from a real unit. No pair has checked
# the effects' parameters.
format: 1
like: xv3080.patch-junods.patch.yaml       # for its synonyms
tones: 4 | called partial

when:
  sounds: tmt.tone{n}_switch=ON
  synced: tone{n}.delay_time>127 or tone{n}.lfo{1..2}_rate>127
  through_mfx: output_assign=MFX or output_assign=TONE and tone{n}.output_assign=MFX
  other_output: output_assign!=TONE and output_assign!=MFX and output_assign!=A
    or output_assign=TONE and tone{n}.output_assign!=MFX and tone{n}.output_assign!=A

blocks:
  common: common
  mfx: mfx
  pmt: tmt
  partial{n}: tone{n}

values:
  level: same | percent 85                 # as in Roland's own conversions
  pmt_control_switch: tmt_control_switch
  matrix_control{1..4}_destination{1..4}: same | table destination
    | changed A controller no longer moves the effect.
  common2.tfx_switch: is ON                # or the effect is bypassed
  mfx.{chorus,reverb}_send_level: same | if any through_mfx
  mfx.control_assign{1..4}: is OFF
  pmt.velocity_control: same
  pmt.partial{n}_switch: tmt.tone{n}_switch
  pmt.partial{n}_{keyboard,velocity}_{range,fade_width}_{lower,upper}:
    tmt.tone{n}_{keyboard,velocity}_{range,fade_width}_{lower,upper}
  partial{n}.output_level: tone{n}.dry_send_level
  partial{n}.{chorus,reverb}_send_level:
    - tone{n}.{chorus,reverb}_send_level_mfx | if through_mfx
    - tone{n}.{chorus,reverb}_send_level_non_mfx
  partial{n}.lfo{1..2}_waveform: same

tables:
  destination: 0..29 0*4

waves:
  from: tone{n}.wave
  to: partial{n}.wave
  right: wave_r
  plain: 0 1 535
  counterparts:
    any any 0: 0 1 0
    0 any number: 0 1 number
    2 board number: 1 board number | board SRX-
    # An SR-JV80 board's waves are on an SRX board. The name of a menu of samples does not tell which menu it is.
    1 {2,7,13,16} any: 1 6 namesake | not menu | board SRX- | doubt which has its name but may be another recording
    1 {3,4,8,9,10} any: 1 7 namesake | not menu | board SRX- | doubt which has its name but may be another recording
    1 {11,12,15,19} any: 1 8 namesake | not menu | board SRX- | doubt which has its name but may be another recording
    1 {5,14,17,18} any: 1 9 namesake | not menu | board SRX- | doubt which has its name but may be another recording

effects:
  mfx:
    called: effect
    if: any through_mfx      # every partial goes through it here, so one that no tone used must not be heard
    unsynced_note: 1/4
    types:
      THROUGH: THRU
      STEREO-EQ: EQUALIZER
      OVERDRIVE: OVERDRIVE | sets amp_sw=ON
      DISTORTION: DISTORTION | sets amp_sw=ON
      PHASER: PHASER 1 | drops manual, pan | says The phaser is of another design.
      SPECTRUM: SPECTRUM | drops pan
      ROTARY: ROTARY 1
      COMPRESSOR: COMPRESSOR | drops sustain, pan | says The compressor is of another design.
      LIMITER: LIMITER | drops pan
      STEREO CHORUS: CHORUS
      STEREO FLANGER: FLANGER
      STEP FLANGER: STEP FLANGER | sets filter_type=OFF
      STEREO DELAY: DELAY
      TRIPLE TAP DELAY: 3TAP PAN DELAY
      QUADRUPLE TAP DELAY: 4TAP PAN DELAY
      TIME CONTROL DELAY: TIME CTRL DELAY | drops pan
      2VOICE PITCH SHIFTER: 2VOICE PITCH SHIFTER | drops mode, a_b_bal
      FBK PITCH SHIFTER: PITCH SHIFTER | drops mode, pan
      REVERB: none
      GATED REVERB: none
      OVERDRIVE->CHORUS: OD->CHORUS
      OVERDRIVE->FLANGER: OD->FLANGER
      OVERDRIVE->DELAY: OD->DELAY
      DISTORTION->CHORUS: DS->CHORUS
      DISTORTION->FLANGER: DS->FLANGER
      DISTORTION->DELAY: DS->DELAY
      CHORUS/DELAY: CHORUS->DELAY | says The effect's two halves now follow one another, and are not side by side.
      FLANGER/DELAY: FLANGER->DELAY | says The effect's two halves now follow one another, and are not side by side.
      CHORUS/FLANGER: CHORUS->FLANGER | says The effect's two halves now follow one another, and are not side by side.
      STEREO PHASER: PHASER 1 | drops type, step_switch, step_rate
      KEYSYNC FLANGER: none
      FORMANT FILTER: HUMANIZER
      RING MODULATOR: RING MODULATOR | drops modulator, monitor
      REVERSE DELAY: REVERSE DELAY | drops delay_1, delay_2, delay_3, delay_4, feedback_1, feedback_4, hf_damp_1,
        hf_damp_4, dly_pan_1, dly_pan_2, dly_pan_3, dly_level_1, dly_level_2, dly_level_3
        | says The reverse delay's taps are arranged differently.
      SHUFFLE DELAY: none
      3D DELAY: none
      3VOICE PITCH SHIFTER: none
      LOFI COMPRESS: LOFI COMPRESS | drops post_filter_1, pan
      LOFI NOISE: none
      OVERDRIVE 2: OVERDRIVE
      DISTORTION 2: DISTORTION
      STEREO COMPRESSOR: COMPRESSOR | drops sustain | says The compressor is of another design.
      STEREO LIMITER: LIMITER
      GATE: GATE | drops key, monitor
      SLICER: SLICER | drops reset_trigger, reset_monitor
      ISOLATOR: none
      3D CHORUS: none
      3D FLANGER: none

lost:
  category: The category is lost, since the two lists differ.
  tone_type: A MULTI-PARTIAL patch becomes one of four tones.
  one_shot_mode: One-shot mode is lost.
  clock_source, tempo: The patch's tempo is lost. What is synced follows the instrument's.
    | if tempo!=120 or any synced
  chorus: The chorus's settings are lost. The studio set has the chorus here. | if chorus.type!=0 and chorus.level>0
  reverb: The reverb's settings are lost. The studio set has the reverb here. | if reverb.type!=0 and reverb.level>0
  mfx.dry_send_level: The effect's output level is lost. | if mfx.dry_send_level<127 and any through_mfx
  mfx.output_assign: The effects go to the main output.
  mfx.control_assign{1..4}: The effect's controllers move nothing, until you choose their Control Assign.
  tone{n}.receive_pan_mode: Pan messages now move a note that is already sounding.
  output_assign, tone{n}.output_assign:
    - The sound goes through the effect, which it bypassed. | if not through_mfx and mfx.type!=0 and any through_mfx
    - The sound goes to the main output, and not to a direct one. | if other_output
