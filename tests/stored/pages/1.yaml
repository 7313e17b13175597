format: 1
phrases:
  riff: E2 _ G2+D3
kinds:
  patch:
    phrase: riff if solo_switch=POLY, bass
    columns:
      oscillators: OSC {1..2} | at osc{1..2}. | off /oscillator_switch=OSC{2,1}
    pages:
      Live:
        Filter:
          Cutoff: cutoff_frequency | main
          Shape: envelope filter_env | main
        Tuning | columns oscillators:
          Fine: fine_tune
    knobs:
      cutoff: cutoff_frequency
