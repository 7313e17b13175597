# The names of the RD-300NX's effects, waves and sounds. The format is in docs/names-files.md.
format: 1

effects:
  mfx: rd300nx/mfx.tsv | type type | parameters parameter* | zero 32768
  chorus: rd300nx/chorus.tsv | type type | parameters parameter* | zero 32768
  reverb: rd300nx/reverb.tsv | type type | parameters parameter* | zero 32768

choices:
  tone.sound: bank_select_msb, bank_select_lsb, program_change | sounds
  external_layer.sound: bank_select_msb, bank_select_lsb, program_change | elsewhere | unlisted
  piano.tone_number: tone_number | piano_models
  piano.model: tone_number | piano_models | unlisted
  # Memory has four banks of ten favourites, and the panel uses the first six of each.
  favorite_live_set.{A,B,C,D}{1..6}: category{,1,2,3}{1..6}, number{,1,2,3}{1..6} | live_sets
  favorite_live_set.{A,B,C,D}{1..6}.sound: category{,1,2,3}{1..6}, number{,1,2,3}{1..6} | live_sets | unlisted
  favorite_live_set.{A,B,C,D}{1..6}.category: category{,1,2,3}{1..6}
  favorite_live_set.{A,B,C,D}{1..6}.number: number{,1,2,3}{1..6}

gathered:
  live_set.{upper1,upper2,lower}: internal_layer{1..3}, tone{1..3}, piano{1..3}
  # In every real Live Set that we have with a split, the lower layer ends one key below both upper ones.
  live_set.split_point: internal_layer3.keyboard_range_upper | with internal_layer{1,2}.keyboard_range_lower +1

lists:
  piano_models:              # no real Live Set has one of the other six numbers
    noun: piano model
    ConcertGrand: 0
    Honky-tonk1: 1
    Concert Mono: 2
  sounds:
    rd300nx/sounds.tsv: msb lsb program-1
  elsewhere:
    note: The sound is on another instrument, so it has no name here.
  live_sets:
    noun: Live Set
    One Touch Piano {1..10}: 0 {0..9}
    One Touch E.Piano {1..15}: 1 {0..14}
    Preset {1..300}: 2 {0..299}
    User {1..60}: 3 {0..59}

presets: sounds
