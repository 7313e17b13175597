# A map of format 1 marks no roles, so each of its rows gets the options whose patterns fit its name.
# "common." before a name means only in an item's common block. A map of format 2 marks its rows itself.
fixed: "*channel*, common.level, common.volume, common.master_level, common.master_volume"
vital: "level, tempo, *volume*, *bank*, *program*, *keyboard_range*, *velo_range*, *velocity_range*, *receive_*,
  *transmit_*, *mute*, *reserve*, *output_assign*"
identifier: "*number*, *_id, *type*, *bank*, *program*, *group*, *select*, *source*, *destination*, *assign*, *style*,
  *_data, *note"
program: "*patch_number*, *patch_group*, *patch_change*, *program_number*, *program_group*, *program_change*,
  *performance_number*, *performance_group*, *performance_change*, *bank_select*"
