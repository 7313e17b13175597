# The JUPITER-X's kinds of tone. A scene has the pages that are made from its blocks.
# The format is in docs/pages.md.
format: 2
glossary: glossary.tsv

kinds:
  zen_core:
    phrase: lead if mono_poly=MONO, general
    columns:
      partials: Partial {1..4} | at partial{1..4}. | off /pmt.partial{1..4}_switch=OFF
      lfos: Partial {1..4} | at partial{1..4}_lfo. | off /pmt.partial{1..4}_switch=OFF
      ranges: Partial {1..4} | at pmt.partial{1..4}_ | off /pmt.partial{1..4}_switch=OFF
      pairs: Partials {1+2,3+4} | at structure.%{1_2,3_4}
      mfx: Control {1..4} | at mfx.control{1..4}_
    pages:
      Wave:
        Oscillators | columns partials:
          Switch: /pmt.partial{1..4}_switch
          Type: synth.osc_type | main Oscillator
          VA wave: synth.va_waveform | main
          Invert: synth.va_waveform_invert_switch
          Pulse width: synth.pulse_width
          PWM depth: synth.pwm_depth
          Saw detune: synth.super_saw_detune
          Fat: synth.fat
          Click: synth.click_type
          Phase: synth.va_initial_phase
          Attenuator: synth.osc_attenuator
      PCM:
        Waves | columns partials:
          Group: wave_group_type
          Group ID: wave_group_id
          Wave: wave_number_l
          Right wave: wave_number_r
          Sync wave: synth.pcm_sync_wave_number
          Gain: wave_gain
          FXM: fxm_switch
          FXM color: fxm_color
          FXM depth: fxm_depth
          Tempo sync: wave_tempo_sync
      Structure:
        Structure | columns pairs:
          Type: type
          Ring level: ring_level
          XMOD depth: cross_mod_depth
          XMOD2 depth: cross_mod2_depth
        Levels | columns partials:
          Ring: /structure.ring_osc{1..4}_level
          XMOD: /structure.cross_mod_osc{1..4}_level
      Pitch:
        Pitch | columns partials:
          Coarse: coarse_tune | main
          Fine: fine_tune | main
          Random: random_pitch_depth
          Key follow: pitch_keyfollow
        Pitch env | columns partials | at pitch_env.:
          Depth: depth
          Shape: envelope pitch_env
          Level 0: level0
          Time 1: time1
          Level 1: level1
          Time 2: time2
          Level 2: level2
          Time 3: time3
          Level 3: level3
          Time 4: time4
          Level 4: level4
      Filter:
        Filter | columns partials:
          Curve: draw filter | shape tvf_filter_type | cutoff tvf_cutoff_frequency | resonance tvf_resonance
          Circuit: synth.filter_type
          TVF type: tvf_filter_type | main Filter
          VCF type: synth.vcf_type
          Slope: synth.filter_slope
          Cutoff: tvf_cutoff_frequency | main
          Resonance: tvf_resonance | main
          HPF cutoff: synth.hpf_cutoff
          Key follow: tvf_cutoff_keyfollow
          Follow from: synth.cutoff_keyfollow_base_point
      Sweep:
        Filter env | columns partials | at filter_env.:
          Depth: depth | main Env depth
          Fine depth: /partial{1..4}.synth.filter_env_fine_depth
          Shape: envelope filter_env | main Filter env
          Level 0: level0
          Time 1: time1
          Level 1: level1
          Time 2: time2
          Level 2: level2
          Time 3: time3
          Level 3: level3
          Time 4: time4
          Level 4: level4
      Amp:
        Amp | columns partials:
          Level: level | main
          Pan: pan | main
          Pan follow: pan_keyfollow
          Random pan: random_pan_depth
          Alternate pan: alternate_pan_depth
          Env mode: env_mode
        Amp env | columns partials | at amp_env.:
          Shape: envelope amp_env | main Amp env
          Time 1: time1
          Level 1: level1
          Time 2: time2
          Level 2: level2
          Time 3: time3
          Level 3: level3
          Time 4: time4
      LFO1:
        LFO 1 | columns lfos | at lfo1_:
          Shape: draw lfo | shape waveform | rate rate
          Wave: waveform
          Rate: rate
          Sync: rate_sync
          Rate as note: rate_note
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
          Phase: phase_position
      LFO2:
        LFO 2 | columns lfos | at lfo2_:
          Shape: draw lfo | shape waveform | rate rate
          Wave: waveform
          Rate: rate
          Sync: rate_sync
          Rate as note: rate_note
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
          Phase: phase_position
      Steps:
        LFO 1 steps | columns lfos | at lfo1_:
          Length: step_size
          Step: step[0-9]*
          Curve: curve*
        LFO 2 steps | columns lfos | at lfo2_:
          Length: step_size
          Step: step[0-9]*
          Curve: curve*
      Touch:
        Velocity | columns partials:
          Amp: tva_level_velocity_sens
          Amp curve: tva_level_velocity_curve
          Cutoff: tvf_cutoff_velocity_sens
          Cutoff curve: tvf_cutoff_velocity_curve
          Resonance: tvf_resonance_velocity_sens
          Filter env: filter_env.velocity_sens
          Its curve: filter_env.velocity_curve
          Pitch env: pitch_env.velocity_sens
          Pitch curve: pitch_env.velocity_curve
        Envelope times | columns partials:
          Pitch T1 vel.: pitch_env.time1_velocity_sens
          Pitch T4 vel.: pitch_env.time4_velocity_sens
          Pitch by key: pitch_env_time_keyfollow
          Filter T1 vel.: filter_env.time1_velocity_sens
          Filter T4 vel.: filter_env.time4_velocity_sens
          Filter by key: tvf_env_time_keyfollow
          Amp T1 vel.: amp_env.time1_velocity_sens
          Amp T4 vel.: amp_env.time4_velocity_sens
          Amp by key: tva_env_time_keyfollow
      EQ:
        EQ | columns partials | at eq.:
          Switch: switch
          Low gain: low_gain
          Low freq: low_frequency
          Mid gain: mid_gain
          Mid freq: mid_frequency
          Mid Q: mid_q
          High gain: high_gain
          High freq: high_frequency
        Sends | columns partials:
          Output: output_assign
          Chorus: chorus_send_level
          Reverb: reverb_send_level
      Effects:
        MFX | at mfx.:
          Type: type | main
          Switch: switch
          Chorus: chorus_send_level
          Reverb: reverb_send_level
        MFX controls | columns mfx:
          Source: source
          Target: assign
          Depth: sens
      MFX:
        MFX values | at mfx.:
          Parameter: parameter*
      Range:
        Keys | columns ranges:
          Range: draw keyboard | low keyboard_range_lower | high keyboard_range_upper
        Key range | columns ranges:
          Lowest key: keyboard_range_lower
          Highest key: keyboard_range_upper
          Fade below: keyboard_fade_width_lower
          Fade above: keyboard_fade_width_upper
        Velocity range | columns ranges:
          Softest: velocity_range_lower
          Hardest: velocity_range_upper
          Fade below: velocity_fade_width_lower
          Fade above: velocity_fade_width_upper
      Tone:
        Tone:
          Name: name
          Category: category
          Level: level | main
          Pan: pan
          Analog feel: analog_feel
          Pitch drift: synth.pitch_drift
          Condition: synth.condition
        Tuning:
          Octave: octave_shift
          Coarse: coarse_tune
          Fine: fine_tune
          Stretch: stretch_tune_depth
          Bend up: bend_range_up
          Bend down: bend_range_down
          Bend mode: bend_mode
        Keys:
          Mono/poly: mono_poly | main
          Legato: legato_switch
          Retrigger: legato_retrigger_interval
          Priority: priority
          Unison: synth.unison_switch
          Voices: synth.unison_size
          Detune: synth.unison_detune
        Portamento | at portamento_:
          Switch: switch
          Mode: mode
          Type: type
          Start: start
          Time: time
          Curve: curve_type
      Matrix:
        Route 1 | columns partials | at matrix_control1_:
          Source: source
          Target 1: destination1
          Depth 1: sens1
          Target 2: destination2
          Depth 2: sens2
          Target 3: destination3
          Depth 3: sens3
          Target 4: destination4
          Depth 4: sens4
        Route 2 | columns partials | at matrix_control2_:
          Source: source
          Target 1: destination1
          Depth 1: sens1
          Target 2: destination2
          Depth 2: sens2
          Target 3: destination3
          Depth 3: sens3
          Target 4: destination4
          Depth 4: sens4
        Route 3 | columns partials | at matrix_control3_:
          Source: source
          Target 1: destination1
          Depth 1: sens1
          Target 2: destination2
          Depth 2: sens2
          Target 3: destination3
          Depth 3: sens3
          Target 4: destination4
          Depth 4: sens4
        Route 4 | columns partials | at matrix_control4_:
          Source: source
          Target 1: destination1
          Depth 1: sens1
          Target 2: destination2
          Depth 2: sens2
          Target 3: destination3
          Depth 3: sens3
          Target 4: destination4
          Depth 4: sens4

  analog_model:
    phrase: lead if synth.key_mode=SOLO, general
    columns:
      oscillators: OSC {1..3} | at synth.osc{1..3}_
      envelopes: ENV {1..2} | at synth.env{1..2}_
      mfx: Control {1..4} | at mfx.control{1..4}_
    pages:
      Oscillators:
        Oscillators | columns oscillators:
          Wave: waveform | main
          Feet: feet | main
          Coarse: coarse_tune
          Fine: fine_tune
          Level: level | main
          Pulse width: pulse_width
          Width mode: pulse_width_mode
          PWM depth: pwm_depth
          LFO depth: mod
          Env depth: pitch_env_depth
          Env: env_select
          Destination: destination_select
          Mode: mode
          Low pitch: low_freq_pitch
        Mixer | at synth.:
          Noise: noise_level
          Noise type: noise_type
          Mod mode: mod_mode
          Mod depth: mod_depth
          Env depth: mixer_env_depth
          Env: mixer_env_select
          Dynamics: mixer_dynamics
      Filter:
        Filter | at synth.filter_:
          Cutoff: cutoff | main
          Resonance: resonance | main
          Type: type
          Slope: slope
          Env depth: env_depth | main
          Env: env_select
          LFO depth: mod
          Key follow: keyfollow
          HPF: hpf
          HPF step: hpf_step
        Amp | at synth.amp_:
          Level: level | main
          Env: env_select
          LFO depth: mod
          LFO step: mod_step
        LFO | at synth.lfo_:
          Shape: draw lfo | shape waveform | rate rate
          Wave: waveform
          Rate: rate
          Delay: delay_time
      Envelopes:
        Envelopes | columns envelopes:
          Shape: envelope shape | main Envelope
          Attack: attack
          Decay: decay
          Sustain: sustain
          Release: release
          Key follow: keyfollow
          Follow step: keyfollow_step
          Mode: mode
      Effects:
        MFX | at mfx.:
          Type: type | main
          Switch: switch
          Chorus: chorus_send_level
          Reverb: reverb_send_level
        MFX controls | columns mfx:
          Source: source
          Target: assign
          Depth: sens
      MFX:
        MFX values | at mfx.:
          Parameter: parameter*
      Tone:
        Tone:
          Name: name
          Model: synth.model | main
          Category: category
          Key mode: synth.key_mode | main
          Pitch drift: synth.pitch_drift
          Condition: synth.condition
          Expansion: synth.parameter_expansion_switch
        Portamento | at synth.portamento_:
          Mode: mode
          Time: time
          Curve: curve_type
        Bender | at synth.:
          Pitch: bender_pitch_depth
          Pitch step: bender_pitch_depth_step
          Filter: bender_filter_depth
          LFO: modulation_lfo_depth
        Aftertouch | at synth.aftertouch_:
          LFO: lfo_sens
          Cutoff: cutoff_sens
          Level: level_sens
        Dynamics | at synth.dynamics_:
          Pitch: pitch
          Filter: filter
          Amp: amp

  jupiter_x:
    phrase: lead if synth.key_mode=SOLO, general
    columns:
      oscillators: OSC {1..4} | at synth.osc{1..4}_
      pairs: OSC {1+2,3+4} | at synth.osc{1_2,3_4}_
      pitch: Pitch env {1..2} | at synth.pitch_env{1..2}_
      sweeps: Filter env {1..2} | at synth.filter_env{1..2}_
      lfos: LFO {1..2} | at synth.lfo{1..2}_
      mfx: Control {1..4} | at mfx.control{1..4}_
    pages:
      Oscillators:
        Oscillators | columns oscillators:
          Wave: waveform | main
          Coarse: coarse_tune | main
          Fine: fine_tune
          Level: level | main
          Pulse width: pulse_width
          Width mode: pulse_width_mode
          Pan: pan
          Alternate pan: alternate_pan_depth
          Delay: delay_time
          Delay sync: delay_time_sync
          Delay as note: delay_time_note
        Pairs | columns pairs:
          Mod mode: mod_mode
          XMOD depth: cross_mod_depth
          Velocity: velocity_sens
      Pitch:
        Pitch envelopes | columns pitch:
          Depth: depth
          Shape: envelope shape
          Attack: attack
          Decay: decay
          Sustain: sustain
          Release: release
          Velocity: velocity_sens
          Key follow: keyfollow
          Destination: destination_select
        Both | at synth.:
          Link: pitch_env_link_switch
      Filter:
        Filter | at synth.filter_:
          Cutoff: cutoff | main
          Resonance: resonance | main
          Type: type
          Slope: slope
          HPF: hpf
          Key follow: keyfollow
          Velocity: velocity_sens
          Env link: env_link_switch
        Filter envelopes | columns sweeps:
          Depth: depth | main Env depth
          Shape: envelope shape | main Filter env
          Attack: attack
          Decay: decay
          Sustain: sustain
          Release: release
          Velocity: velocity_sens
          Key follow: keyfollow
      Amp:
        Amp | at synth.amp_env_:
          Level: /synth.amp_level | main
          Shape: envelope /synth.amp_env | main Amp env
          Attack: attack
          Decay: decay
          Sustain: sustain
          Release: release
          Velocity: velocity_sens
          Key follow: keyfollow
      LFO:
        LFOs | columns lfos:
          Shape: draw lfo | shape waveform | rate rate
          Wave: waveform
          Rate: rate
          Sync: rate_sync
          Rate as note: rate_note
          Delay: delay_time
          Pitch depth: pitch_depth
          Pitch of: pitch_destination_select
          Filter depth: filter_depth
          Amp depth: amp_depth
          Pan depth: pan_depth
          Key trigger: key_trigger
      Effects:
        MFX | at mfx.:
          Type: type | main
          Switch: switch
          Chorus: chorus_send_level
          Reverb: reverb_send_level
        MFX controls | columns mfx:
          Source: source
          Target: assign
          Depth: sens
      MFX:
        MFX values | at mfx.:
          Parameter: parameter*
      Tone:
        Tone:
          Name: name
          Category: category
          Key mode: synth.key_mode | main
          Detune: synth.unison_detune
          Pitch drift: synth.pitch_drift
          Condition: synth.condition
        Portamento | at synth.portamento_:
          Mode: mode
          Time: time
          Curve: curve_type
        Bender | at synth.:
          Bend up: bend_range_up
          Bend down: bend_range_down
          Filter: bender_filter_depth
          LFO depth: modulation_lfo_depth
          LFO rate: modulation_lfo_rate_sens
        Aftertouch | at synth.aftertouch_:
          LFO: lfo_sens
          Cutoff: cutoff_sens
          Level: level_sens
          Pitch: pitch_sens
