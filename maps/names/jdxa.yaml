# The JD-XA's waves, of which only the plain ones are known. The format is in docs/names-files.md.
format: 1

choices:
  digital_partial.wave: osc_wave, wave_number | waves | unlisted

lists:
  waves:
    noun: wave
    note: The PCM waves' names are not known.
    "{SAW,SQR,PW-SQR,TRI,SINE,NOISE,SUPER-SAW}": "{0..6} any"
