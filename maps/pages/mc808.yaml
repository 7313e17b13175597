# The MC-808's pages. Its patch and rhythm set are those of the JV and XV family. The format is in docs/pages.md.
format: 2
include: jv_xv.yaml

diagrams:
  chain:
    - |
      Parts ┬ Compressor ───────────────────▸ {after_comp:6}
            ├ MFX 1 {mfx1:24}▸ {after_mfx1:6}
            ├ MFX 2 {mfx2:24}▸ DRY
            └ Reverb {reverb:23}▸ DRY

kinds:
  patch:
    # A knob changes the tones that are chosen on the panel. Its message does not say which, so they are read again.
    knobs: &knobs
      resonance: "*.tvf_resonance"
      release_time: "*.tva_env_time4"
      attack_time: "*.tva_env_time1"
      cutoff: "*.tvf_cutoff_frequency"
      decay_time: "*.tva_env_time3"
      general_purpose5: "*.lfo1_tva_depth"
      general_purpose6: "*.tvf_env_depth"
      general_purpose7: "*.tvf_env_time1"
      general_purpose8: "*.tvf_env_time3"
      lfo1_wave_form: "*.lfo1_waveform_morphing"
      lfo1_rate: "*.lfo1_rate"
      lfo1_pitch_depth: "*.lfo1_pitch_depth"
      lfo1_tvf_depth: "*.lfo1_tvf_depth"
      pitch_env_depth: "*.pitch_env_depth"
      pitch_env_time1: "*.pitch_env_time1"
      pitch_env_time3: "*.pitch_env_time3"
      tvf_env_level3: "*.tvf_env_level3"
      tvf_env_time4: "*.tvf_env_time4"
      tva_env_level3: "*.tva_env_level3"
      filter_type: "*.tvf_filter_type"
      patch_level: level
      fine_tune: fine_tune

  rhythm:
    phrase: pads
    knobs: *knobs

  part_info:
    columns:
      parts: Part {1..16} | at part{1..16}. | off receive_switch=OFF
    pages:
      Parts:
        Mixer | columns parts | down:
          Sound: sound | main
          Level: level | main
          Pan: pan | main
          Output: output_select | main
          Reverb: reverb_send_level | main
          Dry: dry_send_level
          Receive: receive_switch
          Coarse: coarse_tune
          Fine: fine_tune
          Sync: auto_sync_switch
          Voices: /voice_reserve{1..16}
      MFX 1:
        MFX 1 | at mfx1.: &mfx
          Type: type | main
          Output: output_assign
          Reverb send: reverb_send_level
          Parameter: parameter*
      MFX 2:
        MFX 2 | at mfx2.: *mfx
      Reverb:
        Reverb | at reverb.:
          Type: type | main
          Parameter: parameter*
        Routing:
          Signal: draw chain | mfx1 mfx1.type | mfx2 mfx2.type | reverb reverb.type | after_mfx1 mfx1.output_assign
            | after_comp comp_eq.output_assign
      Compressor:
        Compressor | at comp_eq.:
          Threshold: threshold
          Ratio: ratio
          Attack: attack_time
          Release: release_time
          Gain: output_gain
        Equalizer | at comp_eq.:
          Low freq.: low_freq
          Low gain: low_gain
          High freq.: high_freq
          High gain: high_gain
          Level: level
          Output: output_assign
          Reverb send: reverb_send_level
        External input | at external_input.:
          Left: level_l
          Right: level_r
          Output: output_select
          Reverb send: reverb_send_level

  system:
    columns:
      bands: "{Low,Mid,High} | at mastering.{low,mid,high}_band_"
      parts: Part {1..16} | at part{1..16}.
    pages:
      Common:
        Master:
          Tune: master_tune | main
          Key shift: master_key_shift | main
          Level: master_level | main
          Scale tune: scale_tune_switch
          Patch remain: patch_remain
        MIDI:
          Receive program: receive_program_change | main
          Receive bank: receive_bank_select | main
          Send program: controller.transmit_program_change | main
          Send bank: controller.transmit_bank_select | main
      Mastering:
        Mastering | at mastering.:
          Switch: switch | main
          Low split: split_freq_low
          High split: split_freq_high
        Bands | columns bands:
          Threshold: threshold
          Ratio: ratio
          Attack: attack_time
          Release: release_time
          Level: level
      Controllers:
        D Beam solo synth | at controller.d_beam_solo_synth_:
          Bank MSB: bank_msb
          Bank LSB: bank_lsb
          Program: pc
          Note: note_number
          Scale: scale
          Range: range
          Level: level
        D Beam assignable | at controller.d_beam_asgn_:
          Type: type
          Controller: cc
          From: range_lower
          To: range_upper
        Turntable | at controller.:
          Type: tte_type
          Range: tte_range
          D Beam type: d_beam_tte_type
          D Beam control: d_beam_tte_control
        Pads:
          Velocity: controller.pad_velocity
      Scale:
        Scale tune | columns parts | at scale_tune_for_ | down:
          C: c
          C#: c_sharp
          D: d
          D#: d_sharp
          E: e
          F: f
          F#: f_sharp
          G: g
          G#: g_sharp
          A: a
          A#: a_sharp
          B: b
