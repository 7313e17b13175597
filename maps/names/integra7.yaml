# The names of the INTEGRA-7's effects, waves and sounds, as Roland's editor has them. The format is in docs/names-files.md.
format: 1

effects:
  mfx: integra7/mfx.tsv | type type | parameters parameter* | zero 32768
  chorus: integra7/chorus.tsv | type type | parameters parameter* | zero 32768
  reverb: integra7/reverb.tsv | type type | parameters parameter* | zero 32768

choices:
  pcm_synth_partial.wave: wave_group_type, wave_group_id, wave_number_l | pcm_waves
  pcm_synth_partial.wave_r: wave_group_type, wave_group_id, wave_number_r | pcm_waves
  pcm_drum_partial.wmt{1..4}_wave: wmt{1..4}_wave_group_type, wmt{1..4}_wave_group_id, wmt{1..4}_wave_number_l
    | pcm_waves
  pcm_drum_partial.wmt{1..4}_wave_r: wmt{1..4}_wave_group_type, wmt{1..4}_wave_group_id, wmt{1..4}_wave_number_r
    | pcm_waves
  sn_synth_partial.wave: osc_wave, wave_number | synth_waves
  studio_set_part.sound: tone_bank_select_msb, tone_bank_select_lsb, tone_program_number | sounds

lists:
  pcm_waves:
    noun: wave
    note: An expansion's waves are taken to be numbered as on its SRX board.
    OFF: any any 0
    integra7/waves_pcm.tsv: 0 1 number | place INT {number}
    boards/srx_waves.tsv: 1 board number | place SRX-{board} {number} | board
  synth_waves:
    noun: wave
    "{SAW,SQR,PW-SQR,TRI,SINE,NOISE,SUPER-SAW}": "{0..6} any"
    integra7/waves_sn.tsv: 7 number | place PCM {number}
  sounds:
    integra7/sounds.tsv: msb lsb program-1
    integra7/expansion_sounds.tsv: msb lsb program-1 | board

presets: sounds
