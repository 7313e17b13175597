# Roland XV-88: how it differs from its sibling, after CEditor. The format is in docs/map-reference.md.
format: 2
name: XV-88
like: xv3080
checked: a sibling's manual, and other editors
member: 00 00                # as the XV-3080
revision: 01 01 00 00        # also printed as zeros

layouts:
  system:
    keyboard: 00 40 00 | system_keyboard
  performance:
    keyboard: 00 40 00 | performance_keyboard
    zone{1..16}: 00 50 00 | performance_zone | every 01 00

blocks:                      # their rows are not known
  system_keyboard: {size: 00 29}
  performance_keyboard: {size: 00 0E}
  performance_zone: {size: 00 0E}
