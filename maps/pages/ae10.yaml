# The pages of the AE-10. The format is in docs/pages.md.
format: 2

kinds:
  studio_set:
    phrase: wind
    columns:
      parts: Part {1..4} | at part{1..4}. | off switch=OFF
      controls: "{Breath,Bite,Up,Down,Left,Right} {1..2} | at {breath,bite,up,down,left,right}{1..2}_"
    pages:
      Parts:
        Parts | columns parts:
          Switch: switch
          Instrument: instrument | main
          Level: level | main
          Pan: pan | main
          Octave: octave_shift
          Coarse: coarse_tune
          Fine: fine_tune
          Lowest key: key_range_lower
          Highest key: key_range_upper
          Bender: receive_bender
          Bend range: pitch_bend_range
          Portamento: portamento_switch
          Its time: portamento_time
          Channel: receive_channel
      Sound:
        Offsets | columns parts:
          Cutoff: cutoff_offset
          Resonance: resonance_offset
          Attack: attack_time_offset
          Decay: decay_time_offset
          Release: release_time_offset
          Vibrato rate: vibrato_rate
          Vibrato depth: vibrato_depth
          Vibrato delay: vibrato_delay
        Output | columns parts:
          Goes to: output_assign
          Which MFX: output_mfx_select
          Dry: dry_send
          Chorus: chorus_send
          Reverb: reverb_send
      MFX:
        MFX 1 | at mfx1.: &mfx
          Type: type | main
          Dry: dry_send
          Chorus: chorus_send
          Reverb: reverb_send
          Parameter: parameter*
        MFX 2 | at mfx2.: *mfx
      Room:
        Chorus | at chorus.: &send
          Type: type | main
          Level: level
          Goes to: output_select
          Parameter: parameter*
        Reverb | at reverb.: *send
      Playing:
        Studio set:
          Name: name
          Level: level | main
          Transpose: transpose
          Octave: octave_shift
          Octave keys: octave_key_mode
          Hold: hold_switch
          Vibrato up: vibrato_upper_max
          Vibrato down: vibrato_lower_max
          Softest: velocity_min
          Loudest: velocity_max
          Tone control 1: tone_control1_source
          Tone control 2: tone_control2_source
        Controllers | columns controls | down:
          Assign: assign
          Lowest: min
          Highest: max
          Toggle: toggle
