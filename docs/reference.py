"""Write the tables of docs/map-reference.md, and docs/map.schema.json, from the one table of a map's keys.

`make reference` runs this. A test fails if what is committed is out of date.
"""

import json
import re
from pathlib import Path

from roland_cli.registry.mapfile import keys
from roland_cli.registry.mapfile.key_types import LineOptions

DOCS = Path(__file__).parent
TABLE = re.compile(r"(?s)<!-- (\w+) -->\n.*?<!-- end -->")
SCALAR = {"type": ["string", "number", "boolean", "null"]}  # roland reads each as text, but an editor's YAML may not


def table(section):
    """Return the keys of a section as Markdown."""
    if issubclass(section, LineOptions):
        rows = ["| Option | Takes | Meaning |", "|---|---|---|"]
        rows += [f"| `{name}` | {key.type.words} | {key.meaning} |" for name, key in section.keys.items()]
    else:
        rows = ["| Key | Takes | Meaning | Default |", "|---|---|---|---|"]
        for name, key in section.keys.items():
            default = "required" if key.required else key.default and f"`{key.default}`"
            meaning = key.meaning.replace("|", r"\|")
            rows.append(f"| `{name}` | {key.type.words} | {meaning} | {default} |")
    return "\n".join(rows)


def page():
    """Return the reference page with each of its tables made anew."""
    text = (DOCS / "map-reference.md").read_text(encoding="utf-8")
    return TABLE.sub(lambda found: f"<!-- {found[1]} -->\n{table(getattr(keys, found[1]))}\n<!-- end -->", text)


def _mapping(**schema):
    """Wherever there are keys, `like` may borrow them, and `absent` may take them all away."""
    schema["properties"] = {"like": SCALAR} | schema.get("properties", {})
    return {"anyOf": [{"type": "object", **schema}, {"const": "absent"}]}


def _keys_of(section):
    properties = {}
    for name, key in section.keys.items():
        description = re.sub(r"\[(.*?)\]\(.*?\)", r"\1", key.meaning)
        properties[name] = {"description": description} | _schema_of(key.type)
    return {"properties": properties, "additionalProperties": False}


def _schema_of(key_type):
    shape = key_type.shape
    if "section" in shape:
        return _mapping(**_keys_of(shape["section"]))
    if "each" in shape:
        return _mapping(additionalProperties=_schema_of(shape["each"]))
    if "entries" in shape:
        return {"anyOf": [{"type": "array", "items": _mapping(**_keys_of(shape["entries"]))}, {"const": "absent"}]}
    if "lines" in shape:
        return _mapping(additionalProperties=SCALAR)
    if "choices" in shape:
        return {"enum": [*shape["choices"], "absent"]}
    return SCALAR | {limit: shape[limit] for limit in ("minimum", "maximum") if limit in shape}


def schema():
    """Return the JSON Schema of a map, as text."""
    head = {"$schema": "http://json-schema.org/draft-07/schema#", "title": "A map for roland-cli", "type": "object"}
    return json.dumps(head | _keys_of(keys.MapKeys) | {"required": ["format", "name"]}, indent=1) + "\n"


if __name__ == "__main__":
    (DOCS / "map-reference.md").write_text(page(), encoding="utf-8")
    (DOCS / "map.schema.json").write_text(schema(), encoding="utf-8")
