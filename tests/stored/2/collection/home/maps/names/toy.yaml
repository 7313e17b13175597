format: 1
effects:
  fx: toy_effects.tsv | type type | parameters parameter*
choices:
  common.wave: wave_number | waves
lists:
  waves:
    noun: wave
    toy_waves.tsv: number-1
