# The pages of a GS module. The format is in docs/pages.md.
format: 2

kinds:
  part:
    phrase: drums if rhythm!=OFF, general
    pages:
      Sound:
        Tone:
          Sound: tone.sound | main
          Rhythm: rhythm | main
          Level: level | main
          Pan: pan | main
          Reverb: reverb_send | main
          Chorus: chorus_send | main
          Key shift: key_shift | main
          Fine: fine_tune
        Offsets | at modify.:
          Cutoff: cutoff
          Resonance: resonance
          Attack: attack
          Decay: decay
          Release: release
          Vibrato rate: vibrato_rate
          Vibrato depth: vibrato_depth
          Vibrato delay: vibrato_delay
        Playing:
          Channel: receive.channel | main
          Mono or poly: mono_poly
          Assign: assign_mode
          Lowest key: key_range_low
          Highest key: key_range_high
          Velocity depth: velocity_depth
          Velocity offset: velocity_offset
          CC 1: cc1_number
          CC 2: cc2_number
