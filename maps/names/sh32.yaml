# The names of the SH-32's effects, waves and sounds. The format is in docs/names-files.md.
format: 1

choices:
  system_common,performance_part.sound: patch_bank_select_msb, patch_bank_select_lsb, patch_program_number | sounds
  # The waves' variations have no known names, so they keep the numbers of their rows.
  oscillator.wave: wave_group, saw_wave_number, square_wave_number, pulse_wave_number, triangle_wave_number,
    spectrum_wave_number, noise_wave_number | waves | unlisted
  rhythm_tone.wave: wave_number

lists:
  sounds:
    sh32/sounds.tsv: msb lsb program-1
  waves:
    noun: wave
    SAW {0..11}: 0 {0..11} any any any any any
    SQR {0..9}: 1 any {0..9} any any any any
    PLS {0..8}: 2 any any {0..8} any any any
    PWM: 3 any any any any any any
    TRI {0..4}: 4 any any any {0..4} any any
    SPECT {0..19}: 5 any any any any {0..19} any
    NOISE {0..9}: 6 any any any any any {0..9}

presets: sounds
