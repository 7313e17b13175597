# The RD-300NX's pages. The format is in docs/pages.md.
format: 2
glossary: glossary.tsv

diagrams:
  effects:
    - |
      Layers ┬ MFX {mfx:30}┬▸ Out
    - output=MAIN: |2
               ├ Chorus {chorus:21}──────┤
               └──────── Reverb {reverb:19}┘
      output=REV: |2
               ├ Chorus {chorus:9}┐                 │
               └─────────────────┴ Reverb {reverb:9}┘
      else: |2
               ├ Chorus {chorus:9}┬─────────────────┤
               └─────────────────┴ Reverb {reverb:9}┘

kinds:
  live_set:
    phrase: piano
    columns:
      layers: "{Upper 1,Upper 2,Lower} | at internal_layer{1..3}. | off /internal_layer{1..3}.switch=OFF"
      tones: "{Upper 1,Upper 2,Lower} | at tone{1..3}. | off /internal_layer{1..3}.switch=OFF"
      pianos: "{Upper 1,Upper 2,Lower} | at piano{1..3}. | off /internal_layer{1..3}.switch=OFF"
      external: "{Ext. upper 1,Ext. upper 2,Ext. lower} | at external_layer{1..3}. | off switch=OFF"
    pages:
      Layers:
        Keys | columns layers:
          Range: draw keyboard | low keyboard_range_lower | high keyboard_range_upper | split /split_switch_internal
        Layers | columns layers:
          Sound: /tone{1..3}.sound | main
          Switch: switch
          Volume: volume | main
          Pan: pan | main
          Transpose: transpose | main
          Lowest key: keyboard_range_lower | main
          Highest key: keyboard_range_upper | main
          Chorus send: chorus_amount | main
          Reverb send: reverb_amount | main
        Keyboard:
          Split: split_switch_internal
      Set:
        Live Set:
          Name: name
          Tempo: tempo
        Sound focus | at sound_focus_:
          Switch: switch
          Assign: assign
          Value: value
        Touch | columns layers:
          Softest: velo_range_lower
          Hardest: velo_range_upper
          Velocity: velocity_sensitivity
          Velocity max: velocity_max
        Routing:
          Signal: draw effects | mfx mfx.type | chorus chorus.type | reverb reverb.type | output chorus.output_select
      Tones:
        Pitch | columns tones:
          Coarse: coarse_tune
          Fine: fine_tune
          Bend range: pitch_bend_range
          Mono/poly: mono_poly
          Portamento: portamento_sw
          Glide time: portamento_time
        Filter and amp | columns tones:
          Cutoff: cutoff | main
          Resonance: resonance | main
          Attack: attack_time | main
          Decay: decay_time
          Release: release_time | main
      Piano:
        Piano | columns pianos:
          Model: tone_number
          Character: tone_character
          Nuance: nuance
          Stereo width: stereo_width
          Sound lift: sound_lift
          Duplex scale: duplex_scale
          Hammer noise: hammer_noise
          Damper noise: damper_noise
          String reso.: string_resonance
          Key-off reso.: key_off_resonance
          Stretch tune: stretch_tune_type
        Key touch:
          Touch: key_touch
          Offset: key_touch_curve_offset
          Velocity: key_touch_velocity
        Key response:
          Velocity delay: key_touch_velo_delay_sens
          Key follow: key_touch_velo_key_follow
          Key-off point: key_off_position
      MFX:
        MFX | at mfx. | off switch=OFF:
          Switch: switch | main
          Type: type | main
          Parameter: parameter*
      Reverb:
        Chorus | at chorus.:
          Type: type | main
          Level: level | main
          Output: output_select
          Parameter: parameter*
        Reverb | at reverb.:
          Type: type | main
          Level: level | main
          Parameter: parameter*
      Controls:
        Pedals and buttons:
          FC1: fc1_assign
          FC2: fc2_assign
          S1: s1_assign
          S2: s2_assign
          S1 state: s1_state
          S2 state: s2_state
        Sliders:
          Mode: slider_select
          Upper 1: slider_assign_upper1
          Upper 2: slider_assign_upper2
          Lower: slider_assign_lower
        Each layer follows | columns layers: &follows
          Damper: damper_pedal_switch
          FC1: fc1_pedal_switch
          FC2: fc2_pedal_switch
          Modulation: modulation_switch
          Bender: bender_switch
          Slider upper 1: control_slider_switch_upper1
          Slider upper 2: control_slider_switch_upper2
          Slider lower: control_slider_switch_lower
          S1: s1_switch
          S2: s2_switch
      MIDI:
        Each layer receives | columns layers:
          Bank select: receive_bank_select_switch
          Program: receive_program_change_switch
          Bender: receive_bender_switch
          Modulation: receive_modulation_switch
          Volume: receive_volume_switch
          Pan: receive_pan_switch
          Hold: receive_hold1_switch
          Expression: receive_expression_switch
        Voice reserve:
          Part: voice_reserve*
      External:
        Keys | columns external:
          Range: draw keyboard | low keyboard_range_lower | high keyboard_range_upper | split /split_switch_external
        External layers | columns external:
          Switch: switch
          Port: transmit_port
          Channel: channel
          Transpose: keyboard_transpose
          Lowest key: keyboard_range_lower
          Highest key: keyboard_range_upper
        External keyboard:
          Split: split_switch_external
      Follow:
        Touch | columns external:
          Softest: velocity_range_lower
          Hardest: velocity_range_upper
          Velocity: velocity_sensitivity
          Velocity max: velocity_max
        They follow | columns external: *follows
      Send:
        Values to send | columns external:
          Bank MSB: bank_select_msb
          Bank LSB: bank_select_lsb
          Program: program_change
          Level: level
          Pan: pan
          Coarse: coarse_tune
          Fine: fine_tune
          Mono/poly: mono_poly
          Portamento: portamento_switch_value
          Glide time: portamento_time
          Cutoff: cutoff
          Resonance: resonance
          Attack: attack_time
          Decay: decay_time
          Release: release_time
          Bend range: pitch_bend_range
          Modulation: modulation_depth
          Chorus: chorus_level
          Reverb: reverb_level
          CC 1 number: control_change1_number
          CC 1 value: control_change1_value
          CC 2 number: control_change2_number
          CC 2 value: control_change2_value
        Send them | columns external:
          Bank MSB: bank_select_msb_switch
          Bank LSB: bank_select_lsb_switch
          Program: program_change_switch
          Level: level_switch
          Pan: pan_switch
          Coarse: coarse_tune_switch
          Fine: fine_tune_switch
          Mono/poly: mono_poly_switch
          Portamento: portamento_switch
          Glide time: portamento_time_switch
          Cutoff: cutoff_switch
          Resonance: resonance_switch
          Attack: attack_time_switch
          Decay: decay_time_switch
          Release: release_time_switch
          Bend range: pitch_bend_range_switch
          Modulation: modulation_depth_switch
          Chorus: chorus_level_switch
          Reverb: reverb_level_switch
          CC 1: control_change1_switch
          CC 2: control_change2_switch
      Song:
        Song | at song_rhythm.:
          Song/rhythm: song_or_rhythm_switch
          Audio volume: audio_volume
          Song volume: song_volume
          Media: song_media
          Port: song_out_port
        Rhythm | at song_rhythm.rhythm_:
          Pattern: pattern
          Set: set_for_rhythm_pattern
          Volume: volume
          Channel: midi_out_channel
          Port: out_port
      Tuning:
        Micro tuning | columns pianos:
          Key: micro_tune*

  system:
    columns:
      bands: "{Low,Mid,High} | at compressor.{low,mid,high}_band_"
      first_banks: Bank {A,B} | at favorite_live_set.{A,B}%
      last_banks: Bank {C,D} | at favorite_live_set.{C,D}%
      switches: "{Preset,User} | at switch_assign.live_set_switch%_{preset,user}_variation_number"
    pages:
      Common:
        Master:
          Tune: master_tune | main
          Volume: master_volume | main
          Live Set channel: live_set_ctrl_ch | main
          Tone remain: tone_remain | main
        Pedals:
          Follow: pedal_mode | main
          FC1: fc1_assign | main
          FC2: fc2_assign | main
          Damper polarity: damper_polarity
          FC1 polarity: fc1_polarity
          FC2 polarity: fc2_polarity
        Buttons:
          Follow: s1_s2_mode | main
          S1: s1_assign | main
          S2: s2_assign | main
        V-LINK | at v_link.:
          Mode: mode
          Lowest no.: lowest_no
          Channel: tx_channel
          Port: out_port
          Lowest key: key_range_lower
          Highest key: key_range_upper
          Local: local_control
      Compressor:
        Compressor | at compressor.:
          Switch: switch | main
          Depth: depth | main
          Low split: split_freq_l
          High split: split_freq_h
        Bands | columns bands:
          Threshold: threshold
          Ratio: ratio
          Attack: attack_time
          Release: release_time
          Level: level
      Favorites:
        Favorites | columns first_banks: &buttons
          Button 1: 1
          Button 2: 2
          Button 3: 3
          Button 4: 4
          Button 5: 5
          Button 6: 6
        Favorites | columns last_banks: *buttons
      Variations:
        Variations | columns switches: *buttons
        One touch:
          Piano: favorite_live_set.one_touch_piano_current_number
          E. piano: favorite_live_set.one_touch_e_piano_current_number
          Piano variation: switch_assign.one_touch_piano_variation_number
          E. piano variation: switch_assign.one_touch_e_piano_variation_number
