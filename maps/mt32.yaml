# Roland MT-32, after its MIDI Implementation, version 1.01. The format is in docs/map-reference.md.
# What the D-110 calls a tone is a timbre here, and what it calls a timbre is a patch.
format: 2
name: MT-32
like: d110
checked: manual only
names: names/mt32.yaml
device_ids: 00-1F
gap: 75                      # its buffer is reported to overflow easily
value_gap: 75
power_off: Do not count on anything in the MT-32 to outlast power-off.
write_button: absent

memory:
  like: nothing
  part{1..8}.patch: 03 00 00 | part_patch | every 10
  rhythm: 03 01 10 | rhythm
  part{1..8}.timbre: 04 00 00 | timbre | every 01 76
  user.patch.{1..128}: 05 00 00 | patch | every 08 | program 0
  # Roland's own General MIDI bank for the MT-32 also writes a D-110's patches, which an MT-32 ignores.
  ignored.{1..64}: 06 00 00 | ignored | every 01 00 | ignored
  user.timbre.{1..64}: 08 00 00 | timbre | every 02 00 | padded | shown_as 2 {0..63}    # all misprinted as 08 00 00
  system: 10 00 00 | system
  display: 20 00 00 | display
  reset: 7F 00 00 | reset | changes *
  channel{1..16}.patch: 00 00 00 | part_patch | by_channel
  channel{1..16}.rhythm: 01 00 00 | rhythm | by_channel
  channel{1..16}.timbre: 02 00 00 | timbre | by_channel

layouts:
  like: nothing
  timbre:
    common: 00 | tone_common
    partial{1..4}: 0E | partial | every 3A
  rhythm:
    key{24..87}: 00 | rhythm_key | every 04

values:
  timbre_group: 0-3 = A, B, MEMORY, RHYTHM

blocks:
  ignored: {size: 01 00}

  # The envelopes' times and levels are printed from 1, and the TVF's keyfollow to 16 with labels that do not count
  # out. These are the D-110's ranges.
  partial:
    rows:
      04: wg_waveform | 0-1 = SQU, SAW >> 2 SQU/2, 3 SAW/2 | note Roland's own bank also holds the D-110's 2 and 3.

  timbre: absent
  part_timbre: absent

  patch:
    like: d10 timbre
    rows:
      00: timbre_group | timbre_group | vital | identifier
      01: timbre_number | tone_number | vital | identifier

  part_patch:
    like: d10 part_timbre
    rows:
      00: timbre_group | timbre_group | vital | identifier
      01: timbre_number | tone_number | vital | identifier
      09: panpot | 0-14 | default 7 | note 0 is right, 7 the centre, and 14 left

  rhythm_key:
    rows:
      00: timbre | 0-94 = M{1..64}, R{1..30}, OFF >> 103 OFF/103, 127 OFF/127 | default R1 | identifier
        | note Roland's own bank switches keys off with 103 and 127, which a unit may limit to OFF.
      02: panpot | 0-14 | default 7 | note 0 is right, 7 the centre, and 14 left
      03: reverb_switch | switch

  system:
    size: 17
    rows:
      00: master_tune | 0-127 | default 64 | keep | note 432.1 to 457.6 Hz
      01: reverb_mode | 0-3 = ROOM, HALL, PLATE, TAP DELAY
      03: reverb_level | 0-7 = 1..8
      16: master_volume | amount | default 100 | fixed
      17: absent

  display:
    size: 14
    rows:
      00: text | text 20 | command | note shown on the display

  reset:                     # a write to any address from 7F 00 00 on does it
    size: 01 00 00
    rows:
      00: all | 0-1 | command | note any value resets every timbre, patch and setting

summary:
  like: nothing
  patch: timbre_group, timbre_number

selectors:
  - {parts: 1..8, at: "part{n}.patch", numbers: "timbre_group, timbre_number", loads: "part{n}.timbre"}
  - {parts: 1..8, loads: "part{n}.patch", points_at: patch, channel: "system.midi_channel_part{n}"}
  - {at: "user.patch.*", numbers: "timbre_group, timbre_number", points_at: timbre}
  - {at: "rhythm.key*", numbers: timbre, implied: 2, points_at: timbre}
