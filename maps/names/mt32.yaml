# The names of the MT-32's preset timbres, from its MIDI Implementation. The format is in docs/names-files.md.
format: 1

choices:
  patch,part_patch.sound: timbre_group, timbre_number | timbres | unlisted

lists:
  timbres:
    noun: timbre
    mt32/timbres.tsv: group number-1
    Memory {1..64}: 2 {0..63}
    Rhythm {1..30}: 3 {0..29}
