# The names of the Aerophone Brisa's effects, waves and sounds. The format is in docs/names-files.md.
format: 1

effects:                     # the types have no parameters of their own
  tone_common: brisa/tone_effect.tsv | type effect_type
  setup: brisa/setup_effect.tsv | type effect_type

choices:
  setup.sound: tone_bs_msb, tone_bs_lsb, tone_pc | sounds
  favorite.sound: tone_bank_select_msb, tone_bank_select_lsb, tone_program_change | sounds

lists:
  sounds:
    brisa/sounds.tsv: msb lsb program-1

presets: sounds
