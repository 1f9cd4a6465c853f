"""One study's settings, with the defaults filled in."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

type Settings = dict[str, Any]


@dataclass(frozen=True)
class Study:
    name: str
    settings: Settings

    def get(self, *keys: str) -> Any:
        """The setting at a path of keys, or None."""
        value: Any = self.settings
        for key in keys:
            value = value.get(key) if isinstance(value, dict) else None
        return value

    def path(self, relative: str) -> str:
        return f"results/{self.name}/{relative}"

    def intake_folder(self, branch: str, kind: str) -> str | None:
        """Where a branch's `traps` or `weather` are read into: its own, the study's, or nowhere."""
        own = self.get(branch, kind)
        if not (own or self.get(kind) or {}).get("files"):
            return None
        return f"intake/{branch}" if own else "intake"

    def intake_file(self, branch: str, kind: str, name: str) -> str:
        return self.path(f"{self.intake_folder(branch, kind)}/{name}")

    def reader(self, folder: str, kind: str) -> Settings:
        """The `traps` or `weather` settings that fill an intake folder."""
        settings: Settings = self.get(*folder.split("/")[1:], kind)
        return settings

    def entries(self, key: str) -> Iterator[Settings]:
        """Every mapping below the top level that has the key, such as each file with a `url`."""
        return (entry for entry in _mappings(list(self.settings.values())) if key in entry)

    @cached_property
    def simulated(self) -> bool:
        return bool(self.get("simulated")) or any(self.entries("simulated"))


def _mappings(value: Any) -> Iterator[Settings]:
    if isinstance(value, dict):
        yield value
        value = list(value.values())
    if isinstance(value, list):
        for item in value:
            yield from _mappings(item)
