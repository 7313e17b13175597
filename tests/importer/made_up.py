"""A small manual for an instrument that does not exist, and the means to import variations of it."""

from pathlib import Path

from roland_cli.importer import Imported, import_manual
from roland_cli.registry.device import Device
from roland_cli.registry.loader import parse_map
from roland_cli.registry.tree import Param

MANUAL = """\
F0H  7EH, dev, 06H, 02H, 41H, 7BH, 03H,  F7H
     01H, 00H, 00H, 02H, 00H, 00H
dev  Device ID (dev: 00H - 1FH, 7FH)
Data is divided into packets of 128 bytes or less.

1. ZZ-9 (Model ID = 00H 7BH)
+--------------------------------------------------------------+
| Start       |                                                |
|     Address | Description                                    |
|-------------+------------------------------------------------|
| 00 00 00 00 | System                                         |
| 10 00 00 00 | Temporary Patch                                |
| 20 00 00 00 | User Patch (001)                               |
| 20 01 00 00 | User Patch (002)                               |
|      :      |                                                |
| 20 07 00 00 | User Patch (008)                               |
| 30 00 00 00 | Preset Patch (001)                             |
+--------------------------------------------------------------+

* Patch
+--------------------------------------------------------------+
| Offset      |                                                |
|     Address | Description                                    |
|-------------+------------------------------------------------|
|    00 00 00 | Patch Common                                   |
|    00 10 00 | Patch Tone (Tone 1)                            |
|    00 12 00 | Patch Tone (Tone 2)                            |
+--------------------------------------------------------------+

* System
+--------------------------------------------------------------+
| Offset      |                                                |
|     Address | Description                                    |
|-------------+------------------------------------------------|
|#      00 00 | 0000 aaaa |                                    |
|             | 0000 bbbb |                                    |
|             | 0000 cccc | System Tempo          (200 - 2500) |
|             |           |                 20.0 - 250.0 [BPM] |
|       00 03 | 0000 000a | Clock <*>                  (0 - 1) |
|             |           |                          INT, MIDI |
|-------------+------------------------------------------------|
| 00 00 00 04 | Total Size                                     |
+--------------------------------------------------------------+

* Patch Common
+--------------------------------------------------------------+
| Offset      |                                                |
|     Address | Description                                    |
|-------------+------------------------------------------------|
|       00 00 | 0aaa aaaa | Patch Name 1            (32 - 127) |
|       00 01 | 0aaa aaaa | Patch Name 2            (32 - 127) |
|         :   |           |                                    |
|       00 07 | 0aaa aaaa | Patch Name 8            (32 - 127) |
|       00 08 | 0aaa aaaa | Patch Level (CC# 7)      (0 - 127) |
|       00 09 | 0000 00aa | Filter Type                (0 - 3) |
|             |           |                          OFF, LPF, |
|             |           |                           BPF, HPF |
|       00 0A | 0aaa aaaa | (reserved)                         |
|-------------+------------------------------------------------|
| 00 00 00 0B | Total Size                                     |
+--------------------------------------------------------------+

* Patch Tone
+--------------------------------------------------------------+
| Offset      |                                                |
|     Address | Description                                    |
|-------------+------------------------------------------------|
|       00 00 | 0aaa aaaa | Tone Pan        0 - 127 (L64 - 63R)|
|       00 01 | 0000 00aa | Wave            0 - 2        *1    |
|       00 02 | 0aaa aaaa | Step 1 Depth             (1 - 127) |
|             |           |                          -63 - +63 |
|       00 03 | 0aaa aaaa | Step 1 Time              (0 - 127) |
|         :   |           |                                    |
|       00 08 | 0aaa aaaa | Step 4 Depth             (1 - 127) |
|             |           |                          -63 - +63 |
|       00 09 | 0aaa aaaa | Step 4 Time              (0 - 127) |
|-------------+------------------------------------------------|
| 00 00 00 0A | Total Size                                     |
+--------------------------------------------------------------+
*1 SAW,SQR,
   TRI
"""


def changed(old: str, new: str) -> str:
    assert old in MANUAL
    return MANUAL.replace(old, new)


def line_of(words: str, text: str = MANUAL) -> int:
    return text[: text.index(words)].count("\n") + 1


def imported(folder: Path, content: str | bytes) -> Imported:
    path = folder / "manual.txt"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return import_manual(path, "zz9")


def device(result: Imported) -> Device:
    return parse_map(result.text, Path("zz9.yaml"))


def param(result: Imported, path: str) -> Param:
    [node] = device(result).resolve(path)
    assert isinstance(node, Param)
    return node


def content(result: Imported) -> list[str]:
    """The map's lines without comments, which hold line numbers."""
    lines = (line.partition("# ")[0].rstrip() for line in result.text.split("\n"))
    return [line for line in lines if line]


def pdf(pages: list[list[tuple[float, float, str]]], *, in_form: bool = False) -> bytes:
    """A PDF whose pages show each text at its x and y, in 5-point Courier. Each page may draw them through a form."""
    kids = " ".join(f"{4 + 3 * index} 0 R" for index in range(len(pages)))
    objects = [
        "<< /Type /Catalog /Pages 2 0 R >>",
        f"<< /Type /Pages /Kids [{kids}] /Count {len(pages)} >>",
        "<< /Type /Font /Subtype /Type1 /BaseFont /Courier >>",
    ]
    for texts in pages:
        stream = "\n".join(f"BT /F 5 Tf {x} {y} Td <{text.encode().hex()}> Tj ET" for x, y, text in texts)
        box, font, shown = "[0 0 595 842]", "/Font << /F 3 0 R >>", "/X Do" if in_form else stream
        resources = f"/MediaBox {box} /Resources << {font} /XObject << /X {len(objects) + 3} 0 R >> >>"
        form = f"/Subtype /Form /BBox {box} /Resources << {font} >>"
        objects.append(f"<< /Type /Page /Parent 2 0 R {resources} /Contents {len(objects) + 2} 0 R >>")
        objects.append(f"<< /Length {len(shown)} >>\nstream\n{shown}\nendstream")
        objects.append(f"<< {form} /Length {len(stream)} >>\nstream\n{stream}\nendstream")
    body, table = "%PDF-1.4\n", f"xref\n0 {len(objects) + 1}\n0000000000 65535 f \n"
    for number, text in enumerate(objects, 1):
        table += f"{len(body):010} 00000 n \n"
        body += f"{number} 0 obj\n{text}\nendobj\n"
    return f"{body}{table}trailer\n<< /Size {len(objects) + 1} /Root 1 0 R >>\nstartxref\n{len(body)}\n%%EOF\n".encode()
