"""Writes the key tables of config.md from the schema: python docs/write_config.py"""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from aedesflow.settings.loading import schema

PAGE = Path(__file__).with_name("config.md")
MARK = "<!-- The rest is written by docs/write_config.py. -->\n"
# Described once, above the mark or in methods/occupancy.md.
_SHARED = {*schema("file")["properties"], *schema("table")["properties"]}
_DISTRIBUTIONS = {"beta", "normal", "von_mises", "uniform", "half_normal"}


def page() -> str:
    lines = [PAGE.read_text(encoding="utf-8").partition(MARK)[0] + MARK]
    seen: dict[str, str] = {}
    keys = schema()["properties"]
    sections = {key: node for key, node in keys.items() if "properties" in node}
    groups = {"Top level": {key: keys[key] for key in keys if key not in sections}}
    for title, nodes in (groups | {f"`{k}`": {k: n} for k, n in sections.items()}).items():
        lines += [f"## {title}", "", "| key | default | meaning |", "|---|---|---|"]
        lines += [row for key, node in nodes.items() for row in _rows(key, node, seen)] + [""]
    return "\n".join(lines)


def _rows(key: str, node: dict[str, Any], seen: dict[str, str]) -> Iterator[str]:
    children = _children(node)
    first = seen.setdefault(json.dumps(children, sort_keys=True), key) if children else key
    meaning = " ".join(node.get("description", "").split())
    if "enum" in node:
        meaning += f" One of {', '.join(f'`{value}`' for value in node['enum'])}."
    if first != key:
        meaning += f" Its keys are those of `{first}`."
    default = node.get("default", {})
    shown = "" if default == {} else f"`{json.dumps(default, ensure_ascii=False)}`".replace('"', "")
    if meaning or shown:
        yield f"| `{key}` | {shown} | {meaning.strip().replace('|', r'\|')} |"
    if first == key:
        for name, child in children.items():
            yield from _rows(f"{key}.{name}", child, seen)


def _children(node: dict[str, Any]) -> dict[str, Any]:
    children = dict(node.get("properties", {}))
    if isinstance(node.get("items"), dict):
        children |= node["items"].get("properties", {})
    other = node.get("additionalProperties")
    if isinstance(other, dict) and "properties" in other:
        children["NAME"] = other
    hidden = _SHARED if "url" in children else _DISTRIBUTIONS
    return {name: child for name, child in children.items() if name not in hidden}


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
