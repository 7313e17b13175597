format: 2
device: jv1080
device_id: "10H"
patch:
  name: "Named"
  efx_type: "PHASER"
  efx.phaser.manual: 500
  efx.phaser.rate: 0.15
patch.tone1:
  wave: "Kalimba"
