# The pages of the V-Drums modules. The format is in docs/pages.md.
format: 2

phrases:
  beat: C2+F#2 F#2 D2+F#2 F#2 C2+F#2 C2 D2+F#2 C3 A2 G2 C2+C#3 _

kinds:
  kit:
    phrase: beat
    columns:                 # Space plays the note that a pad has on a new module
      pads: "{Kick, Snare, Snare rim, Tom 1, Tom 1 rim, Tom 2, Tom 2 rim, Tom 3, Tom 3 rim, Tom 4, Tom 4 rim, Hi-hat,
        Hi-hat rim, Crash 1, Crash 1 rim, Crash 2, Crash 2 rim, Ride, Ride rim, Ride bell, Aux, Aux rim, Aux 1,
        Aux 1 rim, Aux 2, Aux 2 rim, Aux 3, Aux 3 rim, Aux 4, Aux 4 rim}
        | at {kick, snare_head, snare_rim, tom1_head, tom1_rim, tom2_head, tom2_rim, tom3_head, tom3_rim, tom4_head,
        tom4_rim, hi_hat_head, hi_hat_rim, crash1_head, crash1_rim, crash2_head, crash2_rim, ride_head, ride_rim,
        ride_bell, aux_head, aux_rim, aux1_head, aux1_rim, aux2_head, aux2_rim, aux3_head, aux3_rim, aux4_head,
        aux4_rim}.
        | plays {36, 38, 40, 48, 50, 45, 47, 43, 58, 41, 39, 46, 26, 49, 55, 57, 52, 51, 59, 53, 27, 28, 27, 28, 29, 30,
        31, 32, 33, 34}"
      compressors: "{Kick, Snare, Tom 1, Tom 2, Tom 3, Tom 4, Hi-hat, Crash 1, Crash 2, Ride, Aux 1, Aux 2, Aux 3, Aux 4}
        comp | at {kick, snare, tom1, tom2, tom3, tom4, hi_hat, crash1, crash2, ride, aux1, aux2, aux3, aux4}_comp.
        | plays {36, 38, 48, 45, 43, 41, 46, 49, 57, 51, 27, 29, 31, 33}"
    pages:
      Pads:
        Pads | columns pads | down:
          Instrument: instrument | main
          Volume: volume | main
          Pan: mix.pan | main
      V-Edit:
        V-Edit | columns pads: &vedit
          Instrument: instrument
          Tuning: vedit.tuning
          Pitch: pitch, vedit.pitch
          Sweep: pitch_sweep
          Decay: decay, vedit.decay
          Muffling: vedit.muffling
          Shell depth: vedit.shell_depth
          Head: vedit.head_type
          Beater: vedit.beater_type
          Snare buzz: vedit.snare_buzz
          Strainer: vedit.strainer_adjust
          Wire type: vedit.wire_type
          Wire level: vedit.wire_level
          Overtone: vedit.overtone
          Low level: vedit.low_level
          Low decay: vedit.low_decay
          Kit resonance: vedit.kit_resonance
          Mic distance: vedit.mic_distance
          Mic size: vedit.mic_size
          Size: vedit.size
          Thickness: vedit.thickness
          Fixed: vedit.fixed
          Sizzle: vedit.sizzle_type
          Sizzle amount: vedit.sizzle_amount
          Ping color: vedit.ping_color
          Ping level: vedit.ping_level
          Low cut: vedit.low_cut
          Sample pitch: vedit.pitch
          Sample decay: vedit.decay
        Transient | columns pads: &transient
          Switch: transient_switch
          Time: transient_time
          Attack: transient_attack
          Attack type: transient_attack_type
          Release: transient_release
          Gain: transient_gain
          Sample type: user_sample_transient_type
          Enhancer: dynamic_enhancer
      Sub:
        Layering | columns pads:
          Switch: mix.sub_switch
          Type: mix.layer_type
          Fade point: mix.fade_point
          Fade end: mix.fade_end
          Volume: sub.volume
        Sub instrument | columns pads | at sub.: *vedit
        Sub transient | columns pads | at sub.: *transient
      Mix:
        Sends | columns pads | at mix.:
          MFX: mfx_send
          Which MFX: mfx_assign
          Ambience: ambience_send
          Reverb: reverb_send
          Room: room_send
          Overhead: overhead_send
          Overhead filter: overhead_send_filter
        EQ | columns pads | at mix.eq_:
          Switch: switch
          Low: low_gain
          Low at: low_frequency
          Mid: mid_gain
          Mid at: mid_frequency
          Mid Q: mid_q
          High: high_gain
          High at: high_frequency
        Playing | columns pads | at mix.:
          Softest: minimum_volume
          Loudest: maximum_volume
          Mutes group: mute_group_send
          Muted by: mute_group_receive
          Pedal bend: pedal_bend_range
          Position: position_control
          Position area: position_area
      Comp:
        Pad compressors | columns compressors:
          Switch: switch
          Type: type
          Threshold: threshold
          Ratio: ratio
          Knee: knee
          Attack: attack
          Release: release
          Gain: gain
          Dry: mfx_dry_wet
      MFX:
        MFX | at mfx.: &mfx
          Switch: switch | main
          Type: type | main
          Level: level
          Parameter: parameter*
        MFX 1 | at mfx1.: *mfx
        MFX 2 | at mfx2.: *mfx
        MFX 3 | at mfx3.: *mfx
      Room:
        Ambience | at ambience.:
          Switch: switch | main
          Type: type | main
          Size: room_size
          Shape: room_shape
          Walls: wall_type
          Mic position: mic_position
          Level: level
        Reverb | at reverb.:
          Switch: switch
          Type: type
          Pre-delay: pre_delay
          Time: time
          Density: density
          Diffusion: diffusion
          Low damping: lf_damp
          High damping: hf_damp
          Spread: spread
          Tone: tone
          Level: level
        Room | at room.:
          Switch: switch | main
          Type: type | main
          Level: level
          Distance: distance
          Time: time
          Parameter: parameter*
        Overhead | at overhead.:
          Switch: switch
          Template: /overhead_template, /overhead_type
          Microphone: mic_type
          Width: mic_width
          Output width: output_width
          Distance: distance
          Time: time
          Level: level
      Kit:
        Kit:
          Name: name
          Sub name: sub_name
          Volume: volume | main
          Pedal hi-hat: pedal_hi_hat_volume
          Open to closed: hi_hat_open_close_balance
          Cross stick: xstick_switch
          Its instrument: xstick_instrument
          Its volume: xstick_volume
          Brush: brush_switch
          Own tempo: tempo_switch
          Tempo: tempo
          Color: color
          Font: font
          Favorite: favorite
        Master compressor | at master_comp.:
          Switch: switch
          Type: type
          Split: split_frequency
          Low threshold: low_threshold
          Low ratio: low_ratio
          Low knee: low_knee
          Low attack: low_attack
          Low release: low_release
          Low gain: low_gain
          High threshold: high_threshold
          High ratio: high_ratio
          High knee: high_knee
          High attack: high_attack
          High release: high_release
          High gain: high_gain
          Balance: balance
