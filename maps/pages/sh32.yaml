# The SH-32's pages, in the order of its panel. The format is in docs/pages.md.
format: 2
glossary: glossary.tsv
sounding: part1.patch if system.sound_mode=PERFORM

diagrams:
  oscillators:
    - sounding=OSC1: OSC 1─Filter─Amp▸
      sounding=OSC2: OSC 2─Filter─Amp▸
      mode=RING: |
        OSC 1──┐
        OSC 2─Ring─Filter─Amp▸
      mode=SYNC: |
        OSC 1──┐
        OSC 2─Sync─Filter─Amp▸
      else: |
        OSC 1─┬─Filter─Amp▸
        OSC 2─┘
  effects:
    - routing=SERIES: |
        Amp─Insert─┬────────┬▸
                   └─Reverb─┘
      else: |
        Amp─┬─Insert─┬▸
            └─Reverb─┘

kinds:
  patch:
    phrase: held if arpeggiator_switch=ON, bass if solo_switch=SOLO, pad if amp_env_attack_time>40, general
    columns:
      oscillators: OSC {1..2} | at osc{1..2}. | off /oscillator_switch=OSC{2,1}
      lfos: LFO {1..2} | at lfo{1..2}_ | off switch=OFF
    pages:
      Oscillators:
        Oscillators | columns oscillators:
          Wave: wave | main
          Octave: octave_shift | main
          Coarse: coarse_tune | main
          Fine: fine_tune | main
          PWM depth: pwm_depth
          Pitch env: pitch_env_depth
          Sub: sub_oscillator | main
        Mix:
          Path: draw oscillators | sounding oscillator_switch | mode oscillator_1x2_mode
          Sounding: oscillator_switch
          Balance: oscillator_balance
          Ring/sync: oscillator_1x2_mode
        Pitch envelope:
          Shape: envelope pitch_env
          Attack: pitch_env_attack_time
          Decay: pitch_env_decay_time
      Filter:
        Filter:
          Curve: draw filter | shape filter_type | cutoff cutoff_frequency | resonance resonance | slope slope
          Type: filter_type | main
          Slope: slope
          Cutoff: cutoff_frequency | main
          Resonance: resonance | main
          Key follow: cutoff_keyfollow
          Velocity: cutoff_velocity_sens
          Env depth: filter_env_depth | main
        Filter envelope | at filter_env_:
          Shape: envelope /filter_env | main
          Attack: attack_time
          Decay: decay_time
          Sustain: sustain_level
          Release: release_time
          Vel. attack: attack_time_velocity_sens
      Amp:
        Amp:
          Level: level | main
          Pan: pan | main
          Velocity: amp_level_velocity_sens
        Amp envelope | at amp_env_:
          Shape: envelope /amp_env | main
          Attack: attack_time
          Decay: decay_time
          Sustain: sustain_level
          Release: release_time
          Vel. attack: attack_time_velocity_sens
          Key follow: time_keyfollow
      LFOs:
        LFOs | columns lfos:
          Shape: draw lfo | shape wave_form | rate rate
          Switch: switch
          Wave: wave_form | main
          Rate: rate | main
          Tempo sync: bpm_sync
          Beats: sync_beat_cycle
          Fade in: fade_time
          Key sync: key_sync
        LFO depths | columns lfos:
          OSC 1: oscillator1_depth
          OSC 2: oscillator2_depth
          Filter: filter_depth
          Amp: amp_depth
          Pan: pan_depth
      Effects: &effects
        Insert effect | at ins_fx. | off /ins_fx_switch=OFF:
          Switch: /ins_fx_switch | main
          Type: type | main
          Intensity: intensity
          Color: color
          Rate: rate
          Level: level
        Reverb and delay | at rev_delay. | off /rev_delay_switch=OFF:
          Switch: /rev_delay_switch | main
          Type: type | main
          Send: /rev_delay_send_level
          Level: e_level
          Time: time
          Feedback: fbk
          Shift/depth: l_r_shift_mod_depth
          Damp/rate: hf_damp_mod_rate
        Routing:
          Path: draw effects | routing ins_rev_series
          Order: ins_rev_series
      Playing:
        Keys:
          Solo/poly: solo_switch
          Unison: unison_switch
          Legato: legato_switch
          Analog feel: analog_feel
          Bend range: midi_pitch_bend_range
        Portamento | at portamento_:
          Switch: switch
          Type: type
          Time: time
        Wheel and aftertouch:
          Wheel vibrato: cc1_lfo1_pitch_mod_sens
          Wheel wah: cc1_lfo1_filter_cutoff_mod_sens
          Wheel tremolo: cc1_lfo1_amp_level_mod_sens
          Wheel cutoff: cc1_filter_cutoff_sens
          Touch level: aft_amp_level_sens
          Touch cutoff: aft_filter_cutoff_sens
        Arpeggiator:
          Switch: arpeggiator_switch
          Style: arpeggio_style
          Tempo: tempo
          Grid: grid_type
          Motif: motif
          Duration: duration
          Octaves: arpeggio_octave_range
        Chord:
          Switch: chord_switch
          Form: chord_form
    knobs:
      portamento_time: portamento_time
      volume: level
      balance: oscillator_balance
      panpot: pan
      portamento: portamento_switch
      legato_foot_switch: legato_switch
      sound_variation: unison_switch
      resonance: resonance
      release_time: amp_env_release_time
      attack_time: amp_env_attack_time
      cutoff: cutoff_frequency
      decay_time: amp_env_decay_time
      vibrato_rate: osc2.fine_tune
      vibrato_depth: osc1.fine_tune
      vibrato_delay: osc1.pwm_depth
      general_purpose5: lfo1_amp_depth
      general_purpose6: filter_env_depth
      general_purpose7: filter_env_attack_time
      general_purpose8: filter_env_decay_time
      reverb_send_level: rev_delay_send_level
      chorus_send_level: ins_fx.intensity
      celeste: rev_delay.e_level

  rhythm:
    columns:
      keys: Key {21..108} | at key{21..108}. | plays {21..108} | off wave_number=OFF
    pages:
      Waves:
        Wave and pitch | columns keys:
          Wave: wave_number | main
          Coarse: coarse_tune | main
          Fine: fine_tune
          Bend range: pitch_bend_range
          Env attack: pitch_env_attack_time
          Env decay: pitch_env_decay_time
          Env depth: pitch_env_depth
          Assign: assign_type
          Mute group: mute_group
      Filter:
        Filter | columns keys:
          Curve: draw filter | shape filter_type | cutoff filter_cutoff_frequency | resonance filter_resonance
          Type: filter_type | main Filter
          Cutoff: filter_cutoff_frequency | main
          Resonance: filter_resonance
          Velocity: filter_cutoff_velocity_sens
          Env depth: filter_env_depth
        Filter envelope | columns keys:
          Shape: envelope filter_env
          Attack: filter_env_attack_time
          Decay: filter_env_decay_time
          Sustain: filter_env_sustain_level
          Release: filter_env_release_time
          Vel. attack: filter_env_attack_time_velocity_sens
      Amp:
        Amp | columns keys:
          Level: level | main
          Pan: pan | main
          Velocity: amp_level_velocity_sens
          Insert: ins_fx_switch
          Reverb: rev_delay_switch
          Reverb send: rev_delay_send_level
        Amp envelope | columns keys:
          Shape: envelope amp_env | main Amp env
          Attack: amp_env_attack_time
          Decay: amp_env_decay_time
          Sustain: amp_env_sustain_level
          Release: amp_env_release_time
          Vel. attack: amp_env_attack_time_velocity_sens
      Effects: *effects
      Playing:
        Rhythm set:
          Level: level | main
          Tempo: tempo | main
          Play style: arpeggio_switch
          Style: style | main
          Grid: grid_type

  performance:
    columns:
      parts: Part {1..4} | at part{1..4}. | off receive_switch=OFF
    pages:
      Parts:
        Parts | columns parts:
          Sound: sound | main
          Receive: receive_switch
          Channel: receive_channel | main
          Mute: mute_switch
          Level: level | main
          Pan: pan | main
          Coarse: coarse_tune | main
          Fine: fine_tune
          Insert: ins_fx_switch
          Reverb: rev_delay_switch
          Reverb send: rev_delay_send_level
          Stack: layer_switch
          Stack channel: layer_channel
          Oscillators: /osc_reserve_part{1..4}
      Effects:
        Effects:
          Insert: ins_fx_switch | main
          Insert from part: ins_fx_parameter_source_part
          Reverb: rev_delay_switch | main
          Reverb from part: rev_delay_parameter_source_part
          Routing: ins_rev_series
        Output:
          Level: level | main
      Playing:
        Arpeggiator:
          Switch: arpeggiator_switch | main
          Tempo: tempo | main
          Part: arpeggio_part
          Arpeggio: arpeggio_part_switch
          Style: arpeggio_style | main
          Rhythm: rhythm_part_switch
          Rhythm style: rhythm_style
          Grid: grid_type
          Motif: motif
          Duration: duration
          Octaves: arpeggio_octave_range
        Chord:
          Switch: chord_switch
          Part: chord_part
          Form: chord_form_select
