"""One study's settings, with the defaults filled in."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from aedesflow.errors import UserError

type Settings = dict[str, Any]
# Under each key that names files, such as `traps.files`, its entries with any credit and licence.
type Credits = dict[str, list[Settings]]

# A square of the mean site area in Mores 2020.
DEFAULT_GRID_METRES = 540
BRANCHES = ("occupancy", "capacity", "ovitraps")
WAYS_IN = ("files", "site_weeks", "rdata")
SITE_COLUMNS = ("site", "area", "trap")
# A smaller site is hardly more than the home of its trap.
SMALLEST_PUBLIC_HECTARES = 1.0
# The small words of place names, which take no capital.
_LINKS = ("da", "das", "de", "del", "do", "dos", "e", "la", "of", "y")


@dataclass(frozen=True)
class Study:
    name: str
    settings: Settings
    credits: Credits = field(default_factory=dict)

    def get(self, *keys: str) -> Any:
        """The setting at a path of keys, or None."""
        value: Any = self.settings
        for key in keys:
            value = value.get(key) if isinstance(value, dict) else None
        return value

    @property
    def title(self) -> str:
        """What the pages are headed with: `sao-jose-do-norte` gives Sao Jose do Norte."""
        first, *rest = self.name.replace("_", " ").replace("-", " ").split()
        words = [_capital(first), *(word if word in _LINKS else _capital(word) for word in rest)]
        return str(self.get("report", "title") or " ".join(words))

    def path(self, relative: str) -> str:
        return f"results/{self.name}/{relative}"

    def intake_folder(self, branch: str, kind: str) -> str | None:
        """Where a branch's `traps` or `weather` are read into: its own, the study's, or nowhere."""
        own = self.get(branch, kind)
        if not (own or self.get(kind) or {}).get("files"):
            return None
        return f"intake/{branch}" if own else "intake"

    def intake_file(self, branch: str, kind: str, name: str) -> str:
        folder = self.intake_folder(branch, kind)
        if folder is None:
            raise UserError(f"The study {self.name} has no {kind} for {branch}. Set {kind}.files.")
        return self.path(f"{folder}/{name}")

    def reader(self, folder: str, kind: str) -> Settings:
        """The `traps` or `weather` settings that fill an intake folder."""
        settings: Settings = self.get(*folder.split("/")[1:], kind)
        # Files given to the ovitrap branch alone hold eggs, whatever their column is called.
        is_ovitraps = (folder, kind) == ("intake/ovitraps", "traps")
        return {"kind": "eggs", **settings} if is_ovitraps else settings

    def traps(self, branch: str) -> Settings:
        """The branch's own `traps`, else the study's."""
        return self.get(branch, "traps") or self.get("traps") or {}

    def areas(self, branch: str) -> Settings:
        """The branch's own `areas`, even if empty, else the study's."""
        own = self.get(branch, "areas")
        return (self.get("areas") if own is None else own) or {}

    def intake_folders(self, kind: str) -> list[str]:
        """All the folders that the study's `traps` or `weather` are read into."""
        found = (self.intake_folder(branch, kind) for branch in BRANCHES)
        return list(dict.fromkeys(folder for folder in found if folder))

    @property
    def way_in(self) -> str | None:
        """Which of WAYS_IN the occupancy branch starts from, if any."""
        return next((key for key in WAYS_IN if self.traps("occupancy").get(key)), None)

    @property
    def starts_from_site_weeks(self) -> bool:
        return self.way_in not in (None, "files")

    @property
    def sites(self) -> Settings:
        """`sites`, with a `column` given by the export's own name put in intake's words."""
        settings: Settings = dict(self.get("sites"))
        mapped = self.traps("occupancy").get("columns", {})
        if settings.get("column") not in (None, *SITE_COLUMNS):
            same = (name for name in SITE_COLUMNS if mapped.get(name) == settings["column"])
            settings["column"] = next(same, settings["column"])
        return settings

    @property
    def has_small_squares(self) -> bool:
        """A square's name is its coordinates, so that of a small one is as private as a trap's."""
        side = self.get("sites", "grid_metres")
        return bool(side) and side**2 < 1e4 * SMALLEST_PUBLIC_HECTARES

    @property
    def models(self) -> list[str]:
        return list(self.get("occupancy", "models"))

    @property
    def deciding_model(self) -> str | None:
        """The model that advice rests on."""
        return (self.get("decisions", "model") or self.models[-1]) if self.models else None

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


def _capital(word: str) -> str:
    return word[0].upper() + word[1:]
