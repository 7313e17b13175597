format: 1
instruments:
  attic: {device: sh32, device_id: 18}
