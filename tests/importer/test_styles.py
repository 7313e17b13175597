"""Manuals whose tables have a column each for the name, the range and the display."""

import pytest

from tests.importer.made_up import content, imported, pdf

MARKDOWN = r"""# ZZ-9 notes

```
F0 7E dev 06 02 41 7B 03 00 00 00 00 00 00 F7
```

| Byte(s) | Description |
|---------|-------------|
| `7B 03` | Family code |

The ZZ-9 (ModelID = 00H 7BH) has these areas.

| Start Address | Description |
|---------------|-------------|
| `10 00 00 00` | Temporary Drum Kit |

# Drum Kit Parameters

## 1. DK Common

Offset: **00 00 00** | Total size: `00 00 00 0E`

### General

| Offset | Bits | Parameter | Range | Display |
|--------|------|-----------|-------|---------|
| `00 00` | `0000 aaaa` | Tempo (byte 1 of 2) # | 20 -- 250 | 20 -- 250 |
| `00 01` | `0000 bbbb` | Tempo (byte 2 of 2) # | | |
| `00 02` | `0aaa aaaa` | (reserve) \<\*> | — | — |
| ... | ... | ... | ... | ... |
| `00 04` | `0aaa aaaa` | (reserve) \<\*> | — | — |
| `00 05` # | `0000 aaaa` `0000 bbbb` | Rate | 0 - 128 | 0 - 127, SYNC |
| `00 07` | `0000 000a` | Source 1 | 0 - 1 | BEND, AFT |
| `00 08` | `0000 000a` | Source 2 | 0 - 1 | (same as Source 1) |

### Effect

| Offset | Parameter | Range | Display |
|--------|-----------|-------|---------|
| `00 0A` # | Depth | 12768 - 52768 | -20000 - +20000 |

## DK Note (offsets `00 10 00` through `00 16 00`)

Total size per note: `00 00 00 04`. Key #36 comes first, and each is offset by
`00 02 00` from the last, up to Key #39.

| Offset | Bits | Parameter | Range | Display |
|--------|------|-----------|-------|---------|
| `00 00` # | `0000 aaaa` x4 | Wave | 0 - 512 | OFF, 1 - 512 |
"""

IN_HEX = """\
ZZ-9 (Model ID = 00H 7BH)
* Data of addresses marked by # is sent as two bytes: its most significant bit, and then the other seven.
| Start       |                                                                              |
| Address     | Description                                                                  |
|=============|==============================================================================|
| 01 00 00 00 | Patch Temporary Area                                                     4-1 |
| 02 00 00 00 | User Patch (U:11 - U:14)                                                 4-2 |
4-1. Patch                                                                 size = 07h (7 byte)
| Offset      |                             |                      |                         |
| Address     | Parameter Name              | Sys.Ex.Value         | Meaning of Value        |
|=============|=============================|======================|=========================|
| 00 00 00 00 | Patch Name 1                | 20h - 7Dh            | ASCII Code              |
| 00 00 00 01 | Patch Name 2                | 20h - 7Dh            | ASCII Code              |
| 00 00 00 02 | ----                        | ----                 | ----                    |
| 00 00 00 03 | Voices                      | 00h - 02h            | 8-2, 5-5, 2-8 (*)       |
| 00 00 00 04 | Detune                      | 00h - 64h            | -50 - +50 [cent]        |
|#00 00 00 05 | Depth                       | 00h - FEh            | -127 - +127             |
4-2. User Patch Area
| Offset      |                                                                              |
| Address     | Description                                                                  |
| 00 00 00 00 | User Patch 1 (11)                                                        4-1 |
| 00 00 02 00 | User Patch 2 (12)                                                        4-1 |
|      :      |      :                                                                    :  |
| 00 00 06 00 | User Patch 4 (14)                                                        4-1 |
"""


def test_markdown(tmp_path):
    result = imported(tmp_path, MARKDOWN)
    assert result.problems == []
    assert content(result)[1:] == [
        "name: ZZ-9",
        "checked: not checked",
        "model_id: 00 7B",
        "family: 7B 03",
        "memory:",
        "  drum: 10 00 00 00 | drum_kit",
        "layouts:",
        "  drum_kit:",
        "    common: 00 00 00 | dk_common",
        "    key{36..39}: 00 10 00 | dk_note | every 02 00",
        "blocks:",
        "  dk_common:",
        "    size: 00 0E",
        "    rows:",
        "      00 00: tempo | 20-250 in 2",
        "      00 02: reserved | 3",
        "      00 05: rate | 0-128 in 2 = 0..127, SYNC",
        "      00 07: source{1..2} | 0-1 = BEND, AFT",
        "      00 0A: depth | 12768-52768 in 4 = -20000..+20000",
        "  dk_note:",
        "    size: 00 04",
        "    rows:",
        "      00 00: wave | 0-512 in 4 = OFF, 1..512",
    ]


def test_repeats_that_do_not_count_out_are_reported(tmp_path):
    result = imported(tmp_path, MARKDOWN.replace("Key #39", "Key #41"))
    assert "dk_note" not in result.text
    assert any("repeats do not agree" in problem.message for problem in result.problems)


def test_ranges_in_hex_and_a_size_in_the_title(tmp_path):
    lines = content(imported(tmp_path, IN_HEX))
    assert lines[lines.index("memory:") :] == [
        "memory:",
        "  patch: 01 00 00 00 | patch",
        "  user.patch.{1..4}: 02 00 00 00 | patch | every 02 00",
        "blocks:",
        "  patch:",
        "    size: 00 07",
        "    rows:",
        "      00 00: name | text 2",
        "      00 02: reserved",
        "      00 03: voices | 0-2 = 8-2, 5-5, 2-8",
        "      00 04: detune | 0-100 = -50..+50 [cent]",
        "      00 05: depth | 0-254 in 2x7 = -127..+127",
    ]


def test_a_wide_table_in_a_pdf_is_not_two_columns(tmp_path):
    pytest.importorskip("pypdfium2")
    lines = IN_HEX.split("\n")
    pages = [lines[:7], lines[7:17], lines[17:]]
    data = pdf([[(160, 800 - 6 * index, line) for index, line in enumerate(page)] for page in pages])
    assert content(imported(tmp_path, data)) == content(imported(tmp_path, IN_HEX))
