format: 1
device: mt32
device_id: "10H"
other_messages:
  - "F0 41 10 16 12 7F 01 F7"
system:
  master_volume: 80
last_messages:
  - "F0 41 10 16 12 20 00 00 48 69 2F F7"
