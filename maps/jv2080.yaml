# Roland JV-2080: how it differs from its sibling, after Patch Base. The format is in docs/map-reference.md.
format: 2
name: JV-2080
like: jv1080
checked: a sibling's manual, and other editors

blocks:                      # the first size is its own; the others open its siblings' files
  system_common: {size: "00 62, 00 60, 00 52, 00 28"}
  patch_common: {size: "00 4A, 00 49, 00 48"}
  performance_common:
    size: 00 44, 00 42, 00 40
    rows:
      00 42: efx{2..3}_source | 0-15 = PERFORM, 1..9, 11..16 | identifier | note The values are presumed from efx_source.
  performance_part:
    size: 00 1A, 00 19, 00 13
    rows:
      00 19: output_select | 0-2 = A, B, C | keep
