# Roland XV-2020: how it differs from its sibling, after CEditor and rxved. The format is in docs/map-reference.md.
format: 2
name: XV-2020
like: xv5050
checked: a sibling's manual, and other editors
member: 00 03
one_at_a_time: yes           # an owner reports incomplete replies to several requests in a row

memory:
  preset.patch.{A,B,C,D}{1..128}: none | patch | buffer patch | select 87 64
  preset.rhythm.C{1..2}: absent          # its banks are not known, and the XV-3080's manual prints only A and B
  preset.rhythm.D{1..2}: absent
  preset.rhythm.E{1..2}: absent
  preset.rhythm.F{1..2}: absent

layouts:
  system: {eq: absent}
  performance:
    mfx{2..3}: absent        # Patch Base reports that it sends them all the same, with a whole performance

blocks:
  system_eq: absent
  performance_common: {like: xv3080}
  performance_part:
    rows:
      00 20: output_mfx_select | 0-2 = MFX{1..3} | readonly | note The XV-2020 has one MFX.
