# JD-XA digital tones for the INTEGRA-7. The format is in docs/conversion-rules.md.
# The partials have one layout on both. No pair of tones has confirmed that equal values sound alike.
format: 1
tones: 3 | called partial

when:
  sounds: partial{n}_switch=ON

blocks:
  common: common | reserved
  partial{n}: partial{n} | reserved
  modify: modify | reserved

waves:
  from: partial{n}.wave
  to: partial{n}.wave
  plain: 0 1
  counterparts:
    7 0: 7 0
    "{0..6} any": same 1

lost:
  bend_mode: The bend mode is lost.
  mfx_switch, mfx: The effect is lost, since the JD-XA's types are not known. | if mfx_switch=ON and mfx.type!=0
