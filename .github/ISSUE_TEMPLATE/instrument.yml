name: Report on an instrument
description: Tell us how roland did on your instrument, whether or not it worked.
body:
  - type: input
    id: equipment
    attributes:
      label: Instrument and MIDI interface
      placeholder: SH-32, on a UM-ONE
    validations:
      required: true
  - type: textarea
    id: report
    attributes:
      label: The doctor's report
      description: >-
        Run `roland doctor -o report.txt`, and paste that file here. It holds no user name and no stored sound.
        `roland doctor DEVICE --thorough -o report.txt` tells us more.
      render: text
    validations:
      required: true
  - type: textarea
    id: problem
    attributes:
      label: If a command went wrong
      description: >-
        Tell us what you typed, what you expected and what happened. If you can, run it again with `--record log.txt`,
        and attach that file. It holds the sounds that the command read or wrote. Say so if we may keep it as a test.
