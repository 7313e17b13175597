# The Aerophone Brisa's pages. The format is in docs/pages.md.
format: 2
glossary: glossary.tsv

shapes:
  straight: 1 Linear
  late1: 2 Exp L
  late2: 3 Exp M1
  late3: 4 Exp M2
  late4: 5 Exp H
  early1: 6 Log L
  early2: 7 Log M1
  early3: 8 Log M2
  early4: 9 Log H
  s_curve: 10 S-Shape
  reverse_s: 11 Reverse S
  jump: 12 Step

diagrams:
  effects:
    - |
      Tone ─ {effect:20}┬───────────────┬▸ Out
                                 ├─ Chorus {chorus:6}┤
                                 ├─ Delay {delay:7}┤
                                 └─ Reverb {reverb:6}┘

kinds:
  tone:
    phrase: wind
    hold: breath_type 100      # a wind instrument's tone is silent without breath
    columns:
      breath: Breath {1..8} | at breath_assign.%{1..8} | off function=Off | folds
      s1: S1 {1..2} | at s1_assign.%{1..2} | off function=Off | folds
      s2: S2 {1..2} | at s2_assign.%{1..2} | off function=Off | folds
      thumb: Thumb {1..2} | at thumb_assign.%{1..2} | off function=Off | folds
      roll: Roll {1..4} | at motion_roll_assign.%{1..4} | off function=Off | folds
      tilt: Tilt {1..4} | at motion_tilt_assign.%{1..4} | off function=Off | folds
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
        Routing | at part.:
          Signal: draw effects | effect /effect_type | chorus chorus_send_level | delay delay_send_level
            | reverb reverb_send_level
      Breath:
        Breath | columns breath: &assignment
          Function: function
          Response: draw response | shape curve | from input_min | to input_max | low output_min | high output_max
          Input from: input_min
          Input to: input_max
          Output from: output_min
          Output to: output_max
          Mode: mode
          Curve: curve
      Buttons:
        Button S1 | columns s1: *assignment
        Button S2 | columns s2: *assignment
      Thumb:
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

  system:
    columns:
      breath: Breath {1..8} | at breath_assign.%{1..8} | off function=Off | folds
      s1: S1 {1..2} | at s1_assign.%{1..2} | off function=Off | folds
      s2: S2 {1..2} | at s2_assign.%{1..2} | off function=Off | folds
      thumb: Thumb {1..2} | at thumb_assign.%{1..2} | off function=Off | folds
      roll: Roll {1..4} | at motion_roll_assign.%{1..4} | off function=Off | folds
      tilt: Tilt {1..4} | at motion_tilt_assign.%{1..4} | off function=Off | folds
      breath_out: Breath out {1..8} | at breath_midi_out.%{1..8} | off function=Off | folds
      s1_out: S1 out {1..2} | at s1_midi_out.%{1..2} | off function=Off | folds
      s2_out: S2 out {1..2} | at s2_midi_out.%{1..2} | off function=Off | folds
      thumb_out: Thumb out {1..2} | at thumb_midi_out.%{1..2} | off function=Off | folds
      roll_out: Roll out {1..4} | at motion_roll_midi_out.%{1..4} | off function=Off | folds
      tilt_out: Tilt out {1..4} | at motion_tilt_midi_out.%{1..4} | off function=Off | folds
      motions: "{Roll,Tilt} | at motion_{roll,tilt}_"
    pages:
      Playing:
        Pitch:
          Master tune: master_tune | main
          Transpose: transpose | main
          Transpose by: transpose_source
          Bend range: bend_range
        Keys:
          Fingering: fingering_mode | main
          Key delay: key_delay | main
          Hold: hold_mode
          Octave keys: octave_mode | main
        Breath | at breath_:
          Offset: offset | main
          Curve: curve | main
        Harmonics | at harmonics_:
          Center: center
          Delay: delay
          Polarity: polarity
        Motion | columns motions:
          Mode: mode | main
          Center: center
          Vibrato: vib_sense
      Setup:
        Output:
          Speaker: speaker_out | main
          Speaker level: speaker_volume | main
          Phones: phones_mono_stereo
          Phones level: phones_volume | main
        Display:
          Contrast: display_contrast
          Display off: auto_display_off
          Power off: auto_power_off
          Menu: menu_startup_mode
          Confirm edits: edit_confirm
          Favorite key: favorite_shortcut
        Assignments come from | at %_assign_source:
          Breath: breath
          S1: s1
          S2: s2
          Thumb: thumb
          Roll: motion_roll
          Tilt: motion_tilt
        MIDI | at midi_tx_:
          Channel: channel | main
          Velocity: velocity
      Breath:
        Breath | columns breath: *assignment
        To MIDI | columns breath_out: *assignment
      S1:
        Button S1 | columns s1: *assignment
        To MIDI | columns s1_out: *assignment
      S2:
        Button S2 | columns s2: *assignment
        To MIDI | columns s2_out: *assignment
      Thumb:
        Thumb | columns thumb: *assignment
        To MIDI | columns thumb_out: *assignment
      Roll:
        Roll | columns roll: *assignment
        To MIDI | columns roll_out: *assignment
      Tilt:
        Tilt | columns tilt: *assignment
        To MIDI | columns tilt_out: *assignment

  favorite_bank:
    columns:
      favorites: Favorite {1..5} | at favorite{1..5}. | off switch=Off
    pages:
      Favorites:
        Favorites | columns favorites | down:
          Sound: sound | main
          Switch: switch | main
