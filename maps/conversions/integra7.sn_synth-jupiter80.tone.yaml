# INTEGRA-7 synth tones for the JUPITER-80. The format is in docs/conversion-rules.md.
# The partials have one layout on both. No pair of tones has confirmed that equal values sound alike.
format: 1
tones: 3 | called partial

when:
  sounds: partial{n}_switch=ON

blocks:
  common: common | reserved
  partial{n}: partial{n} | reserved

values:
  mono_poly: mono_switch

waves:
  from: partial{n}.wave
  to: partial{n}.wave
  plain: 0 1
  counterparts:
    7 0: 7 0
    any integra7: same jupiter80 | table supernatural_waves.tsv
    "{0..6} any": same 1

lost:
  tfx_switch, mfx: The effect is lost. | if tfx_switch=ON and mfx.type!=0
  phrase_number, phrase_octave_shift: The phrase that previews the tone is lost. | unheard
  modify:
    - The envelopes no longer loop. | if modify.envelope_loop_mode!=OFF
    - Times no longer follow how quickly you play. | if modify.{attack,release,portamento}_time_interval_sens>0
    - The portamento no longer goes in semitones. | if modify.chromatic_portamento=ON
