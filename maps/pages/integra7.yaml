# The INTEGRA-7's drum kits are heard with a drum phrase. The format is in docs/pages.md.
format: 1

kinds:
  sn_drum: {phrase: drums}
  pcm_drum: {phrase: drums}
