# What every map starts from. The format is in docs/pages.md.
format: 2

phrases:                     # each word lasts a beat; _ holds the notes before it, and . is a rest
  general: C4 E4 G4 C3+G3+E4+C5 _ _
  bass: C2 C2 C3 C2 Eb2 G2 _
  lead: C4 D4 Eb4 G4 Bb4 C5 _ _
  pad: C3+G3+E4+B4 _ _ _ _ _ _ _
  piano: C3 G3 E4 G4 F3+A3+E4+C5 _ _
  wind: G4 A4 C5 _ E5 D5 _ _
  held: C3+E3+G3 _ _ _ _ _ _ _          # for an arpeggiator
  drums: C2+F#2 F#2 D2+F#2 F#2 C2+F#2 C2 D2+F#2 A#2
  pads: C4 D4 E4 F4 G4 A4 B4 C5         # for a rhythm set that lies on the pads

shapes:                      # the display values that each shape of a sketch stands for
  flat: OFF
  lowpass: LPF, LPF2, LPF3
  highpass: HPF
  bandpass: BPF
  peak: PKG
  sine: SIN, XSIN, VSIN
  triangle: TRI
  saw_up: SAW, SAW-UP
  saw_down: SAW-DW
  square: SQR
  trapezoid: TRP
  steps: S&H, STRS, STEP
  random: RND, CHS
  rise: BEND-UP
  fall: BEND-DW

# Model-labelled. The numbers are those of the JV-1010's manual, and the words tell the category of a sound without one.
categories:
  Piano: piano, pno, grand, pf | numbers 1
  E. piano: ep, rhodes, wurly, tine | numbers 2
  Keys: clav, clavi, harpsi, harpsichord, key, keys, accordion, celesta | numbers 3, 7
  Bell: bell, bells, chime, chimes, vibe, vibes, marimba, mallet, glock, xylo, kalimba | numbers 4, 5
  Organ: organ, org | numbers 6
  Guitar: guitar, gtr, gt, strat, nylon | numbers 9, 10, 11
  Bass: bass, bs, fretless | numbers 12, 13
  Strings: strings, string, str, strs, violin, viola, cello, contrabass, pizz, orch, orchestra, erhu | numbers 14, 15
  Hit: hit, stab | numbers 16
  Wind: flute, piccolo, oboe, bassoon, clarinet, sax, recorder, whistle, ocarina, shakuhachi, harmonica, bagpipes
    | numbers 8, 17, 18, 21
  Brass: brass, brs, trumpet, tpt, trombone, horn, horns, tuba, cornet, flugelhorn | numbers 19, 20
  Lead: lead, ld, solo | numbers 22, 23
  Synth: synth, syn, poly, seq, arp | numbers 24, 25, 27
  Pad: pad, pd, sweep | numbers 28, 29
  Voice: vox, voice, voices, choir | numbers 30
  Plucked: pluck, harp, sitar, koto, banjo | numbers 31, 32, 33
  Drums: kit, drum, drums, perc, beat | numbers 34, 36, 37
  Effects: fx, sfx, noise | numbers 26, 35

kinds:
  rhythm: {phrase: drums}
  drum_kit: {phrase: drums}
  style: &pattern
    phrase: held
    clip: &clip length style_length, end_step | grid grid, ../grid_type, ../arpeggio_grid, ../arp_ptn_grid
      | tempo ../tempo
    pages:
      Pattern:
        Pattern:
          Length: style_length, end_step
          Switch: ../arpeggiator_switch, ../arpeggio_switch
          Tempo: ../tempo
          Grid: grid, ../grid_type, ../arpeggio_grid, ../arp_ptn_grid
          Motif: motif, ../motif, ../arpeggio_motif
          Duration: duration, ../duration, ../arpeggio_duration, ../arp_ptn_duration
          Octaves: octave_range, ../arpeggio_octave_range
  arpeggio: *pattern
  rhythm_pattern: {clip: *clip}
  chord: {phrase: lead}
