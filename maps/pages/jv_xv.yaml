# The patch of the JV and XV family, which the Fantom, JUNO-DS and MC grooveboxes share. A map has only some of
# these rows, and its pages leave out the others. The format is in docs/pages.md.
format: 2
glossary: glossary.tsv
sounding: part1.patch if system.sound_mode=PERFORM, part1.patch if system.sound_mode=PERFORMANCE,
  part1.patch if setup.sound_mode=PERFORM

diagrams:
  structure:
    - type=1: |
        Wave─Filter─Amp┐
        Wave─Filter─Amp┴▸
      type=2: |
        Wave─Amp┐
        Wave────┴Filter─Filter─Amp▸
      type=3: |
        Wave─Amp┐
        Wave────┴Filter─Boost─Filter─Amp▸
      type=4: |
        Wave─Amp┐
        Wave────┴Boost─Filter─Filter─Amp▸
      type=5: |
        Wave─Amp─┐
        Wave────Ring─Filter─Filter─Amp▸
      type=6: |
        Wave─Amp─┐
        Wave─┬──Ring┬Filter─Filter─Amp▸
             └──────┘
      type=7: |
        Wave─Filter─Amp─┐
        Wave───────────Ring─Filter─Amp▸
      type=8: |
        Wave─Filter─Amp─┐
        Wave─┬─────────Ring┬Filter─Amp▸
             └─────────────┘
      type=9: |
        Wave─Filter─Amp─┐
        Wave─Filter────Ring─Amp▸
      type=10: |
        Wave─Filter─Amp─┐
        Wave─Filter─┬──Ring┬Amp▸
                    └──────┘
  effects:
    - |
      Tones ┬ {effect:40}┬▸ Out
    - output=REV: |2
              ├ Chorus {chorus:9}┐                       │
              └─────────────────┴ Reverb {reverb:15}┘
      output=MIX+REV: &both |2
              ├ Chorus {chorus:9}┬───────────────────────┤
              └─────────────────┴ Reverb {reverb:15}┘
      output=MAIN+REV: *both
      else: |2
              ├ Chorus {chorus:33}┤
              └ Reverb {reverb:33}┘

kinds:
  patch:
    category: category
    # Categories by number, as the JV-1010's manual lists them: most maps of the family have no labels for them.
    phrase: piano if category=raw:1, piano if category=raw:2, bass if category=raw:12, bass if category=raw:13,
      pad if category=raw:14, pad if category=raw:28, pad if category=raw:29, pad if category=raw:30,
      wind if category=raw:17, wind if category=raw:18, wind if category=raw:21, lead if category=raw:22,
      lead if category=raw:23, lead if mono_poly=MONO, lead if key_assign_mode=SOLO, general
    columns:
      tones: Tone {1..4} | at tone{1..4}. | off /tmt.tone{1..4}_switch=OFF, switch=OFF
      pairs: Tones {1+2,3+4} | at %{1_2,3_4}
      matrix: Route {1..4} | at matrix_control{1..4}_
      efx: Control {1..2} | at efx_control_%{1..2}
      mfx: Control {1..4} | at mfx.control{1..4}_
    pages:
      Wave:
        Waves | columns tones:
          Wave: wave, wave_number, wave_number_l | main
          Right wave: wave_r, wave_number_r
          Switch: /tmt.tone{1..4}_switch, switch
          Group: wave_group_type
          Group ID: wave_group_id
          Gain: wave_gain
          FXM: wave_fxm_switch
          FXM color: wave_fxm_color
          FXM depth: wave_fxm_depth
          Tempo sync: wave_tempo_sync
        Structure | columns pairs:
          Signal: draw structure | type /tmt.structure_type{1_2,3_4}, structure_type
          Type: /tmt.structure_type{1_2,3_4}, structure_type
          Booster: /tmt.booster{1_2,3_4}, booster
      Pitch:
        Pitch | columns tones: &pitch
          Coarse: coarse_tune | main
          Fine: fine_tune | main
          Random: random_pitch_depth
          Key follow: wave_pitch_keyfollow
          Env depth: pitch_env_depth
          Shape: envelope pitch_env
          Level 0: pitch_env_level0
          Time 1: pitch_env_time1
          Level 1: pitch_env_level1
          Time 2: pitch_env_time2
          Level 2: pitch_env_level2
          Time 3: pitch_env_time3
          Level 3: pitch_env_level3
          Time 4: pitch_env_time4
          Level 4: pitch_env_level4
      Filter:
        Filter | columns tones: &filter
          Curve: draw filter | shape tvf_filter_type | cutoff tvf_cutoff_frequency | resonance tvf_resonance
          Type: tvf_filter_type | main Filter
          Cutoff: tvf_cutoff_frequency | main
          Resonance: tvf_resonance | main
          Key follow: tvf_cutoff_keyfollow
        By touch | columns tones: &filter_velocity
          Cutoff: tvf_cutoff_velocity_sens
          Cutoff curve: tvf_cutoff_velocity_curve
          Resonance: tvf_resonance_velocity_sens
      Sweep:
        Filter env | columns tones: &sweep
          Depth: tvf_env_depth | main Env depth
          Shape: envelope tvf_env | main Filter env
          Level 0: tvf_env_level0
          Time 1: tvf_env_time1
          Level 1: tvf_env_level1
          Time 2: tvf_env_time2
          Level 2: tvf_env_level2
          Time 3: tvf_env_time3
          Level 3: tvf_env_level3
          Time 4: tvf_env_time4
          Level 4: tvf_env_level4
      Amp:
        Amp | columns tones: &amp
          Level: level | main
          Pan: pan | main
          Pan follow: pan_keyfollow
          Random pan: random_pan_depth
          Alternate pan: alternate_pan_depth
          Delay mode: delay_mode
          Delay time: delay_time
          Env mode: env_mode
          Shape: envelope tva_env | main Amp env
          Time 1: tva_env_time1
          Level 1: tva_env_level1
          Time 2: tva_env_time2
          Level 2: tva_env_level2
          Time 3: tva_env_time3
          Level 3: tva_env_level3
          Time 4: tva_env_time4
      LFO1:
        LFO 1 | columns tones | at lfo1_: &lfo
          Shape: draw lfo | shape wave_form, waveform, waveform_morphing | rate rate
          Wave: wave_form, waveform, waveform_morphing
          Rate: rate
          Pitch depth: pitch_depth
          Filter depth: tvf_depth
          Amp depth: tva_depth
          Pan depth: pan_depth
          Detune: rate_detune
          Offset: offset
          Delay: delay_time
          Delay follow: delay_time_keyfollow
          Fade mode: fade_mode
          Fade time: fade_time
          Key trigger: key_trigger
          Sync: external_sync
      LFO2:
        LFO 2 | columns tones | at lfo2_: *lfo
      Steps:
        Step LFO | columns tones:
          Type: lfo_step_type
          Step: lfo_step[0-9]*
      Touch:
        Velocity | columns tones: &velocity
          Amp: tva_level_velocity_sens
          Amp curve: tva_level_velocity_curve
          Filter env: tvf_env_velocity_sens
          Env curve: tvf_env_velocity_curve, tvf_env_velocity_curve_type
          Pitch env: pitch_env_velocity_sens
        Envelope times | columns tones: &times
          Pitch T1 vel.: pitch_env_time1_velocity_sens
          Pitch T4 vel.: pitch_env_time4_velocity_sens
          Pitch by key: pitch_env_time_keyfollow
          Filter T1 vel.: tvf_env_time1_velocity_sens
          Filter T4 vel.: tvf_env_time4_velocity_sens
          Filter by key: tvf_env_time_keyfollow
          Amp T1 vel.: tva_env_time1_velocity_sens
          Amp T4 vel.: tva_env_time4_velocity_sens
          Amp by key: tva_env_time_keyfollow
      Effects: &effects
        EFX | at efx_:
          Type: type | main
          Parameter: parameter*
        MFX | at mfx.:
          Type: type | main
          Parameter: parameter*
        Chorus | at chorus.:
          Type: type | main
          Level: level, /chorus_level | main
          Rate: /chorus_rate
          Depth: /chorus_depth
          Pre-delay: /chorus_pre_delay
          Feedback: /chorus_feedback
          Parameter: parameter*
          Goes to: output_select, /chorus_output
          Output: output_assign
        Reverb | at reverb.:
          Type: type, /reverb_type | main
          Level: level, /reverb_level | main
          Time: /reverb_time
          HF damp: /reverb_hf_damp
          Feedback: /delay_feedback
          Parameter: parameter*
          Output: output_assign
      Routing:
        Routing: &routing
          Signal: draw effects | effect efx_type, mfx.type | chorus chorus.type, chorus_level
            | reverb reverb.type, reverb_type | output chorus.output_select, chorus_output
        Sends | columns tones: &sends
          Output: output_assign
          Level: dry_send_level, mix_efx_send_level
          Chorus: chorus_send_level, chorus_send_level_mfx
          Reverb: reverb_send_level, reverb_send_level_mfx
          Chorus, no MFX: chorus_send_level_non_mfx
          Reverb, no MFX: reverb_send_level_non_mfx
        EFX output | at efx_:
          Output: output_assign
          Level: mix_out_send_level
          Chorus: chorus_send_level
          Reverb: reverb_send_level
          Hold/peak: control_hold_peak
        EFX controls | columns efx:
          Source: source
          Depth: depth
        MFX output | at mfx.: &mfx_output
          Output: output_assign
          Level: dry_send_level
          Chorus: chorus_send_level
          Reverb: reverb_send_level
        MFX controls | columns mfx:
          Source: source
          Target: /mfx.control_assign{1..4}
          Depth: sens
      Range:
        Keys | columns tones:
          Range: draw keyboard | low /tmt.tone{1..4}_keyboard_range_lower, keyboard_range_lower
            | high /tmt.tone{1..4}_keyboard_range_upper, keyboard_range_upper
        Key range | columns tones:
          Lowest key: /tmt.tone{1..4}_keyboard_range_lower, keyboard_range_lower
          Highest key: /tmt.tone{1..4}_keyboard_range_upper, keyboard_range_upper
          Fade below: /tmt.tone{1..4}_keyboard_fade_width_lower
          Fade above: /tmt.tone{1..4}_keyboard_fade_width_upper
          Bias: bias_level
          Bias point: bias_position
          Bias side: bias_direction
      Layers:
        Velocity range | columns tones:
          Softest: /tmt.tone{1..4}_velocity_range_lower, velocity_range_lower
          Hardest: /tmt.tone{1..4}_velocity_range_upper, velocity_range_upper
          Cross fade: velocity_cross_fade
          Fade below: /tmt.tone{1..4}_velocity_fade_width_lower
          Fade above: /tmt.tone{1..4}_velocity_fade_width_upper
        Switching:
          By velocity: tmt.velocity_control, velocity_range_switch
          By controller: tmt_control_switch
        All tones:
          Cutoff: cutoff_offset
          Resonance: resonance_offset
          Attack: attack_time_offset
          Release: release_time_offset
          Velocity: velocity_sens_offset
      Patch:
        Patch:
          Name: name
          Category: category
          Level: level | main
          Pan: pan
          Output: output_assign
          Tempo: tempo
          Clock: clock_source
          Tone type: tone_type
        Tuning:
          Octave: octave_shift
          Coarse: coarse_tune
          Fine: fine_tune
          Stretch: stretch_tune_depth
          Analog feel: analog_feel
          Bend up: pitch_bend_range_up
          Bend down: pitch_bend_range_down
        Keys:
          Mono/poly: mono_poly, key_assign_mode | main
          Legato: legato_switch, solo_legato
          Retrigger: legato_retrigger
          Priority: priority
          One shot: one_shot_mode
          Unison: unison_switch
          Fatness: unison_fat_level
          Modulation: part_modulation_switch
        Portamento | at portamento_:
          Switch: switch
          Mode: mode
          Type: type
          Start: start
          Time: time
      Matrix:
        Matrix | columns matrix:
          Source: source
          Target 1: destination1
          Depth 1: sens1
          Target 2: destination2
          Depth 2: sens2
          Target 3: destination3
          Depth 3: sens3
          Target 4: destination4
          Depth 4: sens4
        Sources:
          Controller 2: control_source2
          Controller 3: control_source3
          Hold/peak 1: control1_hold_peak
          Hold/peak 2: control2_hold_peak
          Hold/peak 3: control3_hold_peak
      Receive:
        Each tone receives | columns tones:
          Bender: receive_bender, pitch_bend_control_switch
          Volume: volume_control_switch
          Expression: receive_expression
          Hold: receive_hold1, hold1_control_switch
          Pan: receive_pan_mode, pan_control_switch
          Redamper: redamper_switch, redamper_control_switch
        Controller 1 | columns tones | at controller1_: &controller
          Target 1: destination1
          Depth 1: depth1
          Target 2: destination2
          Depth 2: depth2
          Target 3: destination3
          Depth 3: depth3
          Target 4: destination4
          Depth 4: depth4
        Controller 2 | columns tones | at controller2_: *controller
        Controller 3 | columns tones | at controller3_: *controller
        Control 1 reaches | columns tones | at control1_: &reaches
          Target: switch*
        Control 2 reaches | columns tones | at control2_: *reaches
        Control 3 reaches | columns tones | at control3_: *reaches
        Control 4 reaches | columns tones | at control4_: *reaches

  rhythm:
    columns:
      tones: Key {0..127} | at key{0..127}. | plays {0..127}
    pages:
      Wave:
        Keys | columns tones:
          Wave: wave, wave_number, wmt1_wave, wmt1_wave_number_l | main
          Name: name | main
          Switch: switch, wmt1_wave_switch
          Group: wave_group_type, wmt1_wave_group_type
          Group ID: wave_group_id, wmt1_wave_group_id
          Gain: wave_gain
        Playing | columns tones:
          Assign: assign_type
          Mute group: mute_group
          Bend range: pitch_bend_range
          By velocity: wmt_velocity_control
          Expression: receive_expression
          Volume: volume_control_switch
          Hold: receive_hold1, hold1_control_switch
          Pan mode: receive_pan_mode, pan_control_switch
      Pitch:
        Pitch | columns tones: *pitch
      Filter:
        Filter | columns tones: *filter
        By touch | columns tones: *filter_velocity
      Sweep:
        Filter env | columns tones: *sweep
      Amp:
        Amp | columns tones: *amp
      Touch:
        Velocity | columns tones: *velocity
        Envelope times | columns tones: *times
      Stack:
        Wave 2 | columns tones | at wmt2_ | off wave_switch=OFF: &wave
          Wave: wave, wave_number_l
          Switch: wave_switch
          Group: wave_group_type
          Group ID: wave_group_id
        Wave 3 | columns tones | at wmt3_ | off wave_switch=OFF: *wave
        Wave 4 | columns tones | at wmt4_ | off wave_switch=OFF: *wave
      Mix:
        Wave 1 | columns tones | at wmt1_ | off wave_switch=OFF: &mix
          Level: wave_level
          Right wave: wave_r, wave_number_r
          Gain: wave_gain
          Coarse: wave_coarse_tune
          Fine: wave_fine_tune
          Pan: wave_pan
          Random pan: wave_random_pan_switch
          Alternate pan: wave_alternate_pan_switch
          FXM: wave_fxm_switch
          FXM color: wave_fxm_color
          FXM depth: wave_fxm_depth
          Tempo sync: wave_tempo_sync
          Softest: velocity_range_lower
          Hardest: velocity_range_upper
          Fade below: velocity_fade_width_lower
          Fade above: velocity_fade_width_upper
        Wave 2 | columns tones | at wmt2_ | off wave_switch=OFF: *mix
        Wave 3 | columns tones | at wmt3_ | off wave_switch=OFF: *mix
        Wave 4 | columns tones | at wmt4_ | off wave_switch=OFF: *mix
      Effects: *effects
      Routing:
        Routing: *routing
        Sends | columns tones: *sends
        MFX output | at mfx.: *mfx_output
      Set:
        Rhythm set:
          Name: name
          Level: level | main
          Output: output_assign
