# Pairs of models for which no conversion is known, and why. The first entry that fits counts.
format: 1

refusals:
  - between: sh32
    and: any
    reason: The SH-32's voice is built like no other, and nobody knows what its wave variations or its scales are on
      another model.
  - between: jp8000, jp8080
    and: any
    reason: The JP-8000's voice is built like that of no other family, and nobody knows how its cutoff, times and rates
      compare with theirs.
  - between: mt32
    and: d10, d110
    reason: The MT-32's samples are not those of the D-10 and D-110, and no reliable table relates them. `restore`
      without --convert sends a sound as it is, which is right only if no partial is PCM.
