# XV patches for the MC-909, from the two manuals alone. The format is in docs/conversion-rules.md.
format: 1
tones: 4

when:
  sounds: tmt.tone{n}_switch=ON
  synced: tone{n}.delay_time>127 or tone{n}.lfo{1..2}_rate>127
  through_mfx: output_assign=MFX or output_assign=TONE and tone{n}.output_assign=MFX
  direct: tone{n}.output_assign!=MFX and tone{n}.output_assign!=A

blocks:
  common: common
  tmt: tmt
  tone{n}: tone{n}

values:
  matrix_control{1..4}_destination{1..4}: same | table destination
    | changed A controller no longer moves the chorus or the effect.
  tone{n}.lfo{1..2}_waveform_morphing: tone{n}.lfo{1..2}_wave_form

tables:
  destination: 0..6 0 8..29 0*4

waves:
  from: tone{n}.wave
  to: tone{n}.wave
  right: wave_r
  plain: 0 1 23
  counterparts:
    any any 0: 0 1 0
    0 1 any: 0 1 namesake | doubt which has its name but may be another recording
    2 board number: 2 board number | board SRX-
    # An SR-JV80 board's waves are on an SRX board. The name of a menu of samples does not tell which menu it is.
    1 {2,7,13,16} any: 2 6 namesake | not menu | board SRX- | doubt which has its name but may be another recording
    1 {3,4,8,9,10} any: 2 7 namesake | not menu | board SRX- | doubt which has its name but may be another recording
    1 {11,12,15,19} any: 2 8 namesake | not menu | board SRX- | doubt which has its name but may be another recording
    1 {5,14,17,18} any: 2 9 namesake | not menu | board SRX- | doubt which has its name but may be another recording

lost:
  one_shot_mode: One-shot mode is lost.
  clock_source, tempo: The patch's tempo is lost. What is synced follows the instrument's.
    | if tempo!=120 or any synced
  mfx: The effect is lost. The pattern has the effects here. | if mfx.type!=0 and any through_mfx
  chorus, tone*.chorus_send_level_*: The chorus is lost. | if chorus.type!=0 and chorus.level>0
  reverb: The reverb's settings are lost. The pattern has the reverb here. | if reverb.type!=0 and reverb.level>0
  output_assign, tone*.output_assign: The sound goes to the part's output, and not to a direct one.
    | if output_assign!=TONE and output_assign!=MFX and output_assign!=A or output_assign=TONE and any direct
