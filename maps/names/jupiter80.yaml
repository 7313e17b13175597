# What the JUPITER-80's parts and layers can play, and its waves. The format is in docs/names-files.md.
format: 1

choices:
  live_set_part.sound: bank_select_msb, bank_select_lsb, program_number | live_sets
  solo_part.sound: bank_select_msb, bank_select_lsb, program_number | acoustic_tones
  percussion_part.sound: bank_select_msb, bank_select_lsb, program_number | percussion_tones
  layer_common.sound: tone_bank_select_msb, tone_bank_select_lsb, tone_program_number | acoustic_tones
  tone_partial.wave: osc_wave, wave_number | waves | unlisted

lists:
  waves:                     # spelt as on the INTEGRA-7
    noun: wave
    note: The numbers are those in the instrument's files. That its SysEx has the same is presumed.
    "{SAW,SQR,PW-SQR,TRI,SINE,NOISE,SUPER-SAW}": "{0..6} any"
    jupiter80/waves.tsv: 7 number | place PCM {number}
  live_sets:
    Live Set {1..2560}: 84 {0..19} {0..127}
  acoustic_tones:            # printed for the Solo and Percussion parts, without number 28
    jupiter80/acoustic_tones.tsv: msb lsb program-1
  percussion_tones:
    jupiter80/acoustic_tones.tsv: msb lsb program-1
    Drum/SFX {1..16}: 86 64 {0..15}
    Manual Perc {1..8}: 86 65 {0..7}
