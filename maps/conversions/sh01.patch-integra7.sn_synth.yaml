# SH-01 patches as the INTEGRA-7's synth tones, from the two manuals alone. The format is in docs/conversion-rules.md.
format: 1
tones: 3 | called partial

when:
  sounds: tone{n}_switch=ON

blocks:
  common: common
  partial{n}: tone{n}

values:
  partial{n}_{switch,select}: tone{n}_{switch,select}
  ring_switch: sync_ring_select | table ring
  partial{n}.{osc_wave,filter_mode}: same

tables:
  ring: 0 0 2

lost:
  sync_ring_select: Oscillator sync is lost. | if sync_ring_select=SYNC
  tempo: The patch's tempo is lost. What is synced follows the instrument's.
  low_boost_switch: The low boost is lost.
  arpeggio_switch, arpeggio: The arpeggio is lost. | if arpeggio_switch=ON
  d_beam_*: The D Beam's assignment is lost.
  distortion: The distortion is lost. | if effects_master_switch=ON and distortion.type!=OFF
  flanger: The flanger, phaser or pitch shifter is lost. | if effects_master_switch=ON and flanger.type!=OFF
  delay, delay_tempo_sync_switch: The delay is lost. | if effects_master_switch=ON and delay.type!=OFF
  reverb: The reverb is lost. | if effects_master_switch=ON and reverb.type!=OFF
  effects_*: These only switch and select the effects. | unheard
