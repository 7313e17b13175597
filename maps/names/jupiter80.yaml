# The names of the JUPITER-80's acoustic tones, from its MIDI Implementation. The format is in docs/names-files.md.
format: 1

choices:
  registration_part.sound: bank_select_msb, bank_select_lsb, program_number | sounds
  layer_common.sound: tone_bank_select_msb, tone_bank_select_lsb, tone_program_number | acoustic_tones

lists:
  acoustic_tones:            # printed for the Solo and Percussion parts, without number 28
    jupiter80/acoustic_tones.tsv: msb lsb program-1
  sounds:
    note: Acoustic tones are for Solo and Percussion, and the drums for Percussion alone.
    jupiter80/acoustic_tones.tsv: msb lsb program-1
    Drum/SFX {1..16}: 86 64 {0..15}
    Manual Perc {1..8}: 86 65 {0..7}
