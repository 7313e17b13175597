# What the JUPITER-80's parts and layers can play, from its MIDI Implementation. The format is in docs/names-files.md.
format: 1

choices:
  live_set_part.sound: bank_select_msb, bank_select_lsb, program_number | live_sets
  solo_part.sound: bank_select_msb, bank_select_lsb, program_number | acoustic_tones
  percussion_part.sound: bank_select_msb, bank_select_lsb, program_number | percussion_tones
  layer_common.sound: tone_bank_select_msb, tone_bank_select_lsb, tone_program_number | acoustic_tones

lists:
  live_sets:
    Live Set {1..2560}: 84 {0..19} {0..127}
  acoustic_tones:            # printed for the Solo and Percussion parts, without number 28
    jupiter80/acoustic_tones.tsv: msb lsb program-1
  percussion_tones:
    jupiter80/acoustic_tones.tsv: msb lsb program-1
    Drum/SFX {1..16}: 86 64 {0..15}
    Manual Perc {1..8}: 86 65 {0..7}
