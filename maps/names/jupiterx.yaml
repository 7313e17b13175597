# What the JUPITER-X's parts can play, and short words for its tones. The format is in docs/names-files.md.
format: 1

choices:
  scene_part.sound: tone_bank_select_msb, tone_bank_select_lsb, tone_program_number | sounds

gathered:
  # In a ZEN-Core tone, each of these words sets all four partials.
  zen_core.cutoff: partial1.tvf_cutoff_frequency | with partial{2..4}.tvf_cutoff_frequency +0
  zen_core.resonance: partial1.tvf_resonance | with partial{2..4}.tvf_resonance +0
  zen_core.attack: partial1.amp_env.time1 | with partial{2..4}.amp_env.time1 +0
  zen_core.decay: partial1.amp_env.time3 | with partial{2..4}.amp_env.time3 +0
  zen_core.sustain: partial1.amp_env.level3 | with partial{2..4}.amp_env.level3 +0
  zen_core.release: partial1.amp_env.time4 | with partial{2..4}.amp_env.time4 +0
  # A model's name and its values are in two blocks. These words reach into the second, and no other row follows.
  analog_model.{cutoff,resonance,level}: synth.{cutoff,resonance,level} | with
  jupiter_x.{cutoff,resonance,level}: synth.{cutoff,resonance,level} | with
  jupiter_x.{attack,decay,sustain,release}: synth.{attack,decay,sustain,release} | with

lists:
  sounds:                    # the manual has the banks, but not the tones' names
    User Tone {1..512}: 71 {3..6} {0..127}
    PR-A {1..128}: 87 92 {0..127}
    PR-A {129..239}: 87 93 {0..110}
    PR-B {1..384}: 87 {64..66} {0..127}
    PR-B {385..459}: 87 67 {0..74}
    PR-C {1..128}: 87 68 {0..127}
    PR-D {1..1024}: 87 {69..76} {0..127}
    PR-D {1025..1109}: 87 77 {0..84}
    PR-X {1..35}: 71 67 {0..34}
    XV-5080 {1..896}: 87 {78..84} {0..127}
    COMMON {1..768}: 87 {85..90} {0..127}
    COMMON {769..837}: 87 91 {0..68}
    JUPITER-8 {1..116}: 97 64 {0..115}
    JUNO-106 {1..122}: 97 66 {0..121}
    JX-8P {1..117}: 97 68 {0..116}
    SH-101 {1..102}: 97 70 {0..101}
    JUPITER-X {1..128}: 97 81 {0..127}
    JUPITER-X {129..158}: 97 82 {0..29}
    RD-PIANO {1..5}: 71 69 {0..4}
    VOCODER {1..2}: 71 70 {0..1}
    PR-A DRUM {1..17}: 86 64 {0..16}
    CMN DRUM {1..74}: 86 65 {0..73}
