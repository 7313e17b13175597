# The names of the MC-909's effects, waves and sounds. The format is in docs/names-files.md.
format: 1

effects:
  mfx1,mfx2: mc909/mfx.tsv | type type | parameters parameter* | zero 32768
    | unconfirmed These names and ranges come from one editor, and no dump has confirmed them.
  reverb: mc909/reverb.tsv | type type | parameters parameter* | zero 32768
    | unconfirmed These names and ranges come from one editor, and no dump has confirmed them.

choices:
  patch_tone.wave: wave_group_type, wave_group_id, wave_number_l | waves
  patch_tone.wave_r: wave_group_type, wave_group_id, wave_number_r | waves
  rhythm_tone.wmt{1..4}_wave: wmt{1..4}_wave_group_type, wmt{1..4}_wave_group_id, wmt{1..4}_wave_number_l | waves
  rhythm_tone.wmt{1..4}_wave_r: wmt{1..4}_wave_group_type, wmt{1..4}_wave_group_id, wmt{1..4}_wave_number_r | waves
  part_info_part.sound: patch_bank_select_msb, patch_bank_select_lsb, patch_program_number | sounds
  controller.sound: d_beam1_solo_synth_bank_msb, d_beam1_solo_synth_bank_lsb, d_beam1_solo_synth_pc | sounds

lists:
  waves:
    noun: wave
    note: The group ID of an SRX board is unconfirmed.
    OFF: any any 0
    mc909/waves.tsv: 0 1 number | place INT {number}
    boards/srx_waves.tsv: 2 board number | place SRX-{board} {number} | board
  sounds:
    mc909/sounds.tsv: msb lsb program-1

presets: sounds
