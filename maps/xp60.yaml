# Roland XP-60: how it differs from its sibling, after Patch Base. The format is in docs/map-reference.md.
format: 2
name: XP-60
like: xp50
checked: a sibling's manual, and other editors
one_at_a_time: yes           # it drops a request that overlaps a reply (XP60Studio)

blocks:
  system_common: {size: "00 60, 00 52, 00 28"}
