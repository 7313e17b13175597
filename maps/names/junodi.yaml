# Names for the JUNO-Di. Its presets are not known. The format is in docs/names-files.md.
format: 1

effects:
  mfx: junods/mfx.tsv | type type | parameters parameter* | zero 32768
    | unconfirmed These names and ranges are derived from the RD-300NX's.
  chorus: junods/chorus.tsv | type type | parameters parameter* | zero 32768
    | unconfirmed These names and ranges are derived from the RD-300NX's.
  reverb: junods/reverb.tsv | type type | parameters parameter* | zero 32768
    | unconfirmed These names and ranges are derived from the RD-300NX's.

choices:
  patch_tone.wave: wave_number_l | waves
  patch_tone.wave_r: wave_number_r | waves

lists:
  waves:
    noun: wave
    note: Only the first 850 waves' names are known.
    junods/waves_junodi.tsv: number | place INT {number}
