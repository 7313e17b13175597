# Roland XP-80, which is an XP-60 with more keys. The format is in docs/map-reference.md.
format: 2
name: XP-80
like: xp60
checked: a sibling's manual, and other editors

svd:
  PATa:
    tags: ""
    unconfirmed_tags: XP80
