# JV and XP patches for the XV-5050 and XV-2020, which take SRX boards only. The format is in docs/conversion-rules.md.
format: 1
like: jv1080.patch-xv3080.patch.yaml

waves:
  from: tone{n}.wave
  to: tone{n}.wave
  plain: 0 1 535
  counterparts:
    0 group jv: 0 1 xv | table jv_waves.tsv
    # An SR-JV80 board's waves are on an SRX board. The name of a menu of samples does not tell which menu it is.
    2 {2,7,13,16} any: 2 6 namesake | not menu | board SRX- | doubt which has its name but may be another recording
    2 {3,4,8,9,10} any: 2 7 namesake | not menu | board SRX- | doubt which has its name but may be another recording
    2 {11,12,15,19} any: 2 8 namesake | not menu | board SRX- | doubt which has its name but may be another recording
    2 {5,14,17,18} any: 2 9 namesake | not menu | board SRX- | doubt which has its name but may be another recording
