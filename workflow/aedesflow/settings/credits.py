"""Who made each of a study's files, and under what licence.

They are kept apart from the settings that rules see, so that editing one reruns no fit.
"""

from typing import Any

from aedesflow.settings.study import Credits, Settings

CREDIT_KEYS = ("credit", "licence")


def take_credits(settings: Settings, node: Settings, above: str = "") -> Credits:
    """Moves them out of `settings`, whose schema is `node`."""
    found: Credits = {}
    for key, child in node.get("properties", {}).items():
        value = settings.get(key)
        if value and "credit" in child.get("items", child).get("properties", {}):
            listed = value if isinstance(value, list) else [value]
            entries = [{"path": each} if isinstance(each, str) else each for each in listed]
            found[above + key] = entries
            bare = [_bare(entry) for entry in entries]
            settings[key] = bare if isinstance(value, list) else bare[0]
        elif isinstance(value, dict):
            found |= take_credits(value, child, f"{above}{key}.")
    return found


def _bare(entry: Settings) -> Any:
    """A path that became a mapping only to take a credit is the same setting as before."""
    rest = {key: value for key, value in entry.items() if key not in CREDIT_KEYS}
    return rest["path"] if list(rest) == ["path"] else rest
