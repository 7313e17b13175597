# What every map starts from. The format is in docs/pages.md.
format: 1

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

kinds:
  rhythm: {phrase: drums}
  drum_kit: {phrase: drums}
  style: {phrase: held}
  arpeggio: {phrase: held}
  chord: {phrase: lead}
