# The names of the XV-3080's effects, waves and sounds. The format is in docs/names-files.md.
format: 1

effects:
  mfx: xv3080/mfx.tsv | type type | parameters parameter* | zero 32768
  chorus: xv3080/chorus.tsv | type type | parameters parameter* | zero 32768
  reverb: xv3080/reverb.tsv | type type | parameters parameter* | zero 32768

choices:
  patch_tone.wave: wave_group_type, wave_group_id, wave_number_l | waves
  patch_tone.wave_r: wave_group_type, wave_group_id, wave_number_r | waves
  rhythm_tone.wmt{1..4}_wave: wmt{1..4}_wave_group_type, wmt{1..4}_wave_group_id, wmt{1..4}_wave_number_l | waves
  rhythm_tone.wmt{1..4}_wave_r: wmt{1..4}_wave_group_type, wmt{1..4}_wave_group_id, wmt{1..4}_wave_number_r | waves
  system_common,performance_part.sound: patch_bank_select_msb, patch_bank_select_lsb, patch_program_number | sounds
  system_common.performance_sound: performance_bank_select_msb, performance_bank_select_lsb, performance_program_number
    | performances

lists:
  waves:
    noun: wave
    note: The group ID of an SRX board is unconfirmed.
    OFF: any any 0
    xv3080/waves.tsv: 0 1 number | place INT {number}
    boards/srjv80_waves.tsv: 1 board number | place SR-JV80-{board} {number} | board
    boards/srx_waves.tsv: 2 board number | place SRX-{board} {number} | board
  sounds:
    xv3080/sounds.tsv: msb lsb program-1
    xv3080/srjv80_patches.tsv: 89 lsb program-1 | board
  performances:
    xv3080/performances.tsv: msb lsb program-1

presets: sounds, performances
