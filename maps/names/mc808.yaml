# The names of the MC-808's effects, waves and sounds. The format is in docs/names-files.md.
format: 1

effects:
  mfx1,mfx2: mc909/mfx.tsv | type type | parameters parameter* | zero 32768
    | unconfirmed These names and ranges are the MC-909's, which are presumed to be the same.
  reverb: mc909/reverb.tsv | type type | parameters parameter* | zero 32768
    | unconfirmed These names and ranges are the MC-909's, which are presumed to be the same.

choices:
  patch_tone.wave: wave_group_type, wave_group_id, wave_number_l | waves | unlisted
  patch_tone.wave_r: wave_group_type, wave_group_id, wave_number_r | waves | unlisted
  rhythm_tone.wmt{1..4}_wave: wmt{1..4}_wave_group_type, wmt{1..4}_wave_group_id, wmt{1..4}_wave_number_l
    | waves | unlisted
  rhythm_tone.wmt{1..4}_wave_r: wmt{1..4}_wave_group_type, wmt{1..4}_wave_group_id, wmt{1..4}_wave_number_r
    | waves | unlisted
  part_info_part.sound: patch_bank_select_msb, patch_bank_select_lsb, patch_program_number | sounds | unlisted
  controller.sound: d_beam_solo_synth_bank_msb, d_beam_solo_synth_bank_lsb, d_beam_solo_synth_pc | sounds | unlisted

lists:                       # its waves and banks are not the MC-909's
  waves:
    noun: wave
    note: The waves' names are not known.
    OFF: any any 0
  sounds:
    note: The sounds' names are not known.
