# The Aerophone Brisa's pages. The format is in docs/pages.md.
format: 1

kinds:
  tone:
    phrase: wind
    hold: breath_type 100      # a wind instrument's tone is silent without breath
    columns:
      breath: Breath {1..8} | at breath_assign.%{1..8} | off function=Off
      s1: S1 {1..2} | at s1_assign.%{1..2} | off function=Off
      s2: S2 {1..2} | at s2_assign.%{1..2} | off function=Off
      thumb: Thumb {1..2} | at thumb_assign.%{1..2} | off function=Off
      roll: Roll {1..4} | at motion_roll_assign.%{1..4} | off function=Off
      tilt: Tilt {1..4} | at motion_tilt_assign.%{1..4} | off function=Off
    pages:
      Sound:
        Pitch:
          Transpose: transpose | main
          Octave: octave_shift | main
          Coarse: part.coarse_tune
          Fine: part.fine_tune
          Portamento: part.portamento_switch | main
          Glide time: part.portamento_time
        Filter | at part.:
          Cutoff: cutoff_offset | main
          Resonance: resonance_offset | main
        Amp:
          Level: level | main
          Part level: part.level
          Pan: part.pan | main
          Attack: part.attack_time_offset | main
          Decay: part.decay_time_offset | main
          Release: part.release_time_offset | main
        Vibrato | at part.vibrato_:
          Rate: rate | main
          Depth: depth | main
          Delay: delay
      Effects:
        Effect:
          Type: effect_type | main
          Level: effect_level | main
        Sends | at part.:
          Chorus: chorus_send_level | main
          Reverb: reverb_send_level | main
          Delay: delay_send_level | main
        Harmony:
          Mode: harmony_drone
          Interval: intelligent_harmony | main
        Tone:
          Name: name
      Breath:
        Breath | columns breath: &assignment
          Function: function
          Input from: input_min
          Input to: input_max
          Output from: output_min
          Output to: output_max
          Mode: mode
          Curve: curve
      Buttons:
        Button S1 | columns s1: *assignment
        Button S2 | columns s2: *assignment
        Thumb | columns thumb: *assignment
      Motion:
        Roll | columns roll: *assignment
        Tilt | columns tilt: *assignment
    knobs:
      portamento_time: part.portamento_time
      volume: part.level
      panpot: part.pan
      portamento: part.portamento_switch
      resonance: part.resonance_offset
      release_time: part.release_time_offset
      attack_time: part.attack_time_offset
      cutoff: part.cutoff_offset
      decay_time: part.decay_time_offset
      vibrato_rate: part.vibrato_rate
      vibrato_depth: part.vibrato_depth
      vibrato_delay: part.vibrato_delay
      reverb_send_level: part.reverb_send_level
      chorus_send_level: part.chorus_send_level
      delay_send_level: part.delay_send_level
