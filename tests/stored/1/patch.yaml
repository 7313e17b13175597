format: 1
device: sh32
device_id: "10H"
system:
  sound_mode: "PATCH"
  master_tune: 0.0
  master_key_shift: 0
  "@00 06": "00"
  performance_control_channel: 16
  performance_bank_select_msb: 85
  performance_bank_select_lsb: 0
  performance_program_number: 0
  patch_receive_channel: 1
  patch_bank_select_msb: 87
  patch_bank_select_lsb: 0
  patch_program_number: 0
  clock: "Internal"
  foot_switch: "P.UP"
  "@00 11": "00"
patch.osc1:
  octave_shift: 0
  coarse_tune: 0
  fine_tune: 0
  pitch_env_depth: 0
  wave_group: "SAW"
  saw_wave_number: 0
  square_wave_number: 0
  pulse_wave_number: 0
  triangle_wave_number: 0
  spectrum_wave_number: 0
  noise_wave_number: 0
  pwm_depth: 0
  sub_oscillator: "OFF"
