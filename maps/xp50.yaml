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
