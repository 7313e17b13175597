# Roland XP-30: how it differs from its sibling, after Patch Base. The format is in docs/map-reference.md.
format: 2
name: XP-30
like: jv1080
checked: a sibling's manual, and other editors

blocks:                      # the first size is its own; the others open its siblings' files
  system_common: {size: "00 66, 00 62, 00 60, 00 52, 00 28"}
  patch_common: {size: "00 4A, 00 49, 00 48"}
