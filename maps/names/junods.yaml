# The names of the JUNO-DS's effects, waves and sounds. The format is in docs/names-files.md.
format: 1

effects:
  mfx: junods/mfx.tsv | type type | parameters parameter* | zero 32768
    | unconfirmed These names and ranges are derived from the RD-300NX's.
  chorus: junods/chorus.tsv | type type | parameters parameter* | zero 32768
    | unconfirmed These names and ranges are derived from the RD-300NX's.
  reverb: junods/reverb.tsv | type type | parameters parameter* | zero 32768
    | unconfirmed These names and ranges are derived from the RD-300NX's.

choices:
  patch_tone.wave: wave_group_type, wave_group_id, wave_number_l | waves
  patch_tone.wave_r: wave_group_type, wave_group_id, wave_number_r | waves
  rhythm_tone.wmt{1..4}_wave: wmt{1..4}_wave_number_l
  rhythm_tone.wmt{1..4}_wave_r: wmt{1..4}_wave_number_r
  performance_part.sound: patch_bank_select_msb, patch_bank_select_lsb, patch_program_number | sounds
  setup.sound: kbd_patch_bank_select_msb, kbd_patch_bank_select_lsb, kbd_patch_program_number | sounds
  setup.rhythm_sound: rhy_patch_bank_select_msb, rhy_patch_bank_select_lsb, rhy_patch_program_number | sounds
  rhythm_group.sound: recommended_rhythm_bank_select_msb, recommended_rhythm_bank_select_lsb,
    recommended_rhythm_program_number | sounds
  vocal_effect.sound: recommended_patch_bank_select_msb, recommended_patch_bank_select_lsb,
    recommended_patch_program_number | sounds

lists:
  waves:
    noun: wave
    note: Only 861 names of INT-A are known, and none of INT-B. Most are presumed to be as on the JUNO-Di.
    OFF: any any 0
    junods/waves_int_a.tsv: 0 1 number | place INT-A {number}
  sounds:
    junods/sounds.tsv: msb lsb program-1

presets: sounds
