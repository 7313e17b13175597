# The names of the JD-Xi's effects, waves and sounds. The format is in docs/names-files.md.
format: 1

effects:
  effect1: jdxi/effect1.tsv | type type | parameters parameter* | zero 32768
  effect2: jdxi/effect2.tsv | type type | parameters parameter* | zero 32768
  delay: jdxi/delay.tsv | parameters parameter* | zero 32768
  reverb: jdxi/reverb.tsv | parameters parameter* | zero 32768

choices:
  digital_partial.wave: osc_wave, wave_number | synth_waves
  rhythm_tone.wmt{1..4}_wave: wmt{1..4}_wave_group_type, wmt{1..4}_wave_group_id, wmt{1..4}_wave_number_l | drum_waves
  rhythm_tone.wmt{1..4}_wave_r: wmt{1..4}_wave_group_type, wmt{1..4}_wave_group_id, wmt{1..4}_wave_number_r | drum_waves
  setup.sound: program_bank_select_msb, program_bank_select_lsb, program_number | programs
  program_part.sound: tone_bank_select_msb, tone_bank_select_lsb, tone_program_number | sounds

lists:
  synth_waves:
    noun: wave
    "{SAW,SQR,PW-SQR,TRI,SINE,NOISE,SUPER-SAW}": "{0..6} any"
    jdxi/waves_synth.tsv: 7 number | place PCM {number}
  drum_waves:
    noun: wave
    OFF: any any 0
    jdxi/waves_drum.tsv: 0 1 number | place INT {number}
  sounds:
    jdxi/sounds.tsv: msb lsb program-1
  programs:
    jdxi/programs.tsv: msb lsb program-1

presets: programs, sounds
