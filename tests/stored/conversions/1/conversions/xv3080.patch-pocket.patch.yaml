format: 1
tones: 1
when:
  sounds: tmt.tone{n}_switch=ON
blocks:
  common: common
values:
  cutoff: tone1.tvf_cutoff_frequency
  level: same | percent 79
lost:
  "*": Only the first tone's filter is kept. | if any sounds
