# The names of the JV-1080's effects, waves and sounds. The format is in docs/names-files.md.
format: 1

effects:
  patch_common,performance_common.efx: jv1080/efx.tsv | type efx_type | parameters efx_parameter*

choices:
  patch_tone,rhythm_tone.wave: wave_group_type, wave_group_id, wave_number | waves
  system_common.sound: patch_group_type, patch_group_id, patch_number | patches
  performance_part.sound: patch_group_type, patch_group_id, patch_number | patches | except part10 rhythm_sets

lists:
  waves:
    noun: wave
    jv1080/waves_int_a.tsv: 0 1 number-1 | place INT-A {number}
    jv1080/waves_int_b.tsv: 0 2 number-1 | place INT-B {number}
    F.Horns (INT-A {199..201}): 0 1 {198..200} | former
    DC L: 0 2 192 | former
    boards/srjv80_waves.tsv: 2 board number-1 | place SR-JV80-{board} {number} | board
  patches:                   # group IDs 3 to 6 are the banks PR-A to PR-D
    jv1080/patches.tsv: 0 lsb+3 program-1
    boards/srjv80_patches.tsv: 2 board number-1 | place SR-JV80-{board} {number} | board
  rhythm_sets:
    jv1080/rhythm_sets.tsv: 0 lsb+3 program-1
  by_program_change:
    jv1080/patches.tsv: msb lsb program-1

presets: by_program_change
