# Roland XP-50: how it differs from its sibling, after Patch Base. The format is in docs/map-reference.md.
format: 2
name: XP-50
like: jv1080
checked: a sibling's manual, and other editors
beyond_midi: songs

memory:
  preset.patch.{A,B,C,D}{1..128}: none | patch | buffer patch | select 81 0 | shown_as 0 {3..6} {0..127}

blocks:                      # the first size is its own; the others open its siblings' files
  system_common: {size: "00 52, 00 28"}
  patch_common: {size: "00 49, 00 48"}

svd:
  PATa:
    version: 0
    tags: XP50
    slots: user.patch
    record: 395
    blocks:
      common: 0 | 7*12 6 7*12 2 7*3 4 7 4 7*6 2 3 7*2 5 7 8 7*3 4 6 1*6 7 4*2 2*4 1 3 2 1 4 2 4 2 1
      tone{1..4}: 47 | every 87 | 1 2 7 8 2 1 2 4 3 7*6 1*4 2 5 7 5 7 5 7 5 7 5 7 5 7 5 7 5 7 5 7 5 7 5 7 5 7 3 1 7 3 7
        2 7 2 3 1 7 3 7 2 7 2 7*2 5 4 5 7 4*3 7*10 3 7 4 7*3 3 7 4*3 7*11 2 7 4 3 7 4*3 7*10 4 6 7*3 2 7*3
