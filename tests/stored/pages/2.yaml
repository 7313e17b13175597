format: 2
glossary: words.tsv
shapes:
  highpass: LPF
categories:
  Growl: bass | numbers 12
diagrams:
  order:
    - order=SERIES: Insert─{reverb:12}▸
      else: |
        Insert
        {reverb:12}
kinds:
  patch:
    columns:
      lfos: LFO {1..2} | at lfo{1..2}_ | off switch=OFF | folds
    pages:
      Live:
        Filter | off filter_type=OFF:
          Curve: draw filter | shape filter_type | cutoff cutoff_frequency | resonance resonance
          Cutoff: cutoff_frequency
        LFOs | columns lfos | down:
          Rate: rate
        Effects:
          Path: draw order | order ins_rev_series | reverb rev_delay.type
  style:
    clip: length style_length | grid ../grid_type
