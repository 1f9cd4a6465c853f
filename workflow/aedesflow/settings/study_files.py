"""A study file's YAML to plain settings."""

import datetime
import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml

from aedesflow.errors import UserError
from aedesflow.settings.study import Settings


def read_settings(name: str) -> Settings:
    try:
        check_written_keys(name)
        content = plain(yaml.safe_load(Path(name).read_bytes()))
    except OSError as error:
        raise UserError(f"{name}: {error.strerror}. Check the path.") from None
    except yaml.MarkedYAMLError as error:
        marks = (error.context_mark, error.problem_mark)
        lines = " to ".join(dict.fromkeys(f"line {mark.line + 1}" for mark in marks if mark))
        raise UserError(
            f"{name} is not valid YAML: {error.problem} ({lines}). Check the indentation, and "
            "that each bracket and quote is closed."
        ) from None
    except (yaml.YAMLError, ValueError, RecursionError) as error:
        raise UserError(f"{name} is not valid YAML: {' '.join(str(error).split())}") from None
    if not isinstance(content, dict):
        raise UserError(f"{name} holds no settings. A study file starts with `study: NAME`.")
    return content


def check_written_keys(name: str) -> None:
    """Refuse what loading would hide or not place: a repeated key, and a day that never was."""
    try:
        root = yaml.compose(Path(name).read_bytes(), yaml.SafeLoader)
    except (OSError, yaml.YAMLError):  # Told by whoever loads the file.
        return
    waiting, seen = [(root, "")], set()
    while waiting:
        node, key = waiting.pop()
        if node in seen:  # By an alias.
            continue
        seen.add(node)
        if isinstance(node, yaml.MappingNode):
            waiting += _entries(node, key, name)
        elif isinstance(node, yaml.SequenceNode):
            waiting += [(item, key) for item in node.value]
        elif node and node.tag.endswith(":timestamp"):
            try:
                yaml.safe_load(node.value)
            except ValueError as error:
                raise UserError(
                    f"{name}, line {node.start_mark.line + 1}: {key} is {node.value}, which is "
                    f"no date ({error}). Correct it: the order is year-month-day."
                ) from None


def _entries(mapping: yaml.MappingNode, above: str, name: str) -> list[tuple[yaml.Node, str]]:
    lines: dict[str, int] = {}
    entries = []
    for label, value in mapping.value:
        key, line = f"{above}.{label.value}".removeprefix("."), label.start_mark.line + 1
        if key in lines and label.value != "<<":
            where = f"line {line}" if lines[key] == line else f"lines {lines[key]} and {line}"
            raise UserError(
                f"{name}, {where}: {key} is given twice, and only the last would count. Keep "
                "one, and put under it all that the two hold."
            )
        lines[key] = line
        entries += [(label, key), (value, key)]
    return entries


def plain(value: Any) -> Any:
    """YAML's dates and numeric keys as text, so that settings are plain JSON."""
    if isinstance(value, Mapping):
        return {str(key): plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if isinstance(value, float) and not math.isfinite(value):
        return str(value)
    return value.isoformat() if isinstance(value, datetime.date) else value
