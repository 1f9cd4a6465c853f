"""A study's finished results, as far as they are the job's inputs. A stale file is never read."""

import json
from pathlib import Path
from typing import Any

import pandas as pd

from aedesflow.results import read_table
from aedesflow.settings.study import BRANCHES, Settings, Study

type Row = dict[str, Any]

# That of the papers, and of a study which names none.
USUAL_SPECIES = "Aedes aegypti"


class Contents:
    """Wraps what `report_inputs.contents` gives. Files are named from results/<study>/."""

    def __init__(self, planned: Settings) -> None:
        self.study = Study(planned["study"], planned["settings"])
        self.models: list[str] = planned["models"]
        self.intake_folders: list[str] = planned["intake_folders"]
        # For a section of the page, the intake folder of the traps that it rests on.
        self.section_folders: dict[str, str] = planned["section_folders"]
        self.weather_facts: dict[str, str] = planned["weather_facts"]
        self.exhibits: list[Row] = planned["exhibits"]
        self.withheld: list[str] = planned["withheld"]
        self.has_replication: bool = planned.get("has_replication", False)
        self.lacks: list[Row] = planned["left_out"]
        self.sources: list[Row] = planned["sources"]
        self.shows_traps: bool = self.study.get("report", "trap_locations")
        self.min_traps: int = self.study.get("decisions", "min_traps")
        self._files = set(planned["files"])

    @property
    def names_sites(self) -> bool:
        return self.shows_traps or not self.study.has_small_squares

    @property
    def species(self) -> str:
        """That of each branch's traps, once."""
        return ", ".join(dict.fromkeys(map(self.species_of, self._branches_with_traps())))

    def species_of(self, branch: str) -> str:
        return str(self.study.traps(branch).get("species", USUAL_SPECIES))

    def _branches_with_traps(self) -> list[str]:
        return [branch for branch in BRANCHES if self.study.traps(branch)] or list(BRANCHES)

    def caught(self, section: str, kind: str) -> str:
        """`females` for `adults`, where the exports behind a section show that they are."""
        folder = self.section_folders.get(section)
        facts = self.json(f"{folder}/traps.json") or {}
        return "females" if kind == "adults" and facts.get("only_females") else kind

    def has_few_traps(self, place: Row) -> bool:
        """Where traps are a weekly mean, a missed visit does not count against the place."""
        return place["traps"] is not None and round(place["traps"]) < self.min_traps

    def has(self, name: str) -> bool:
        return self.study.path(name) in self._files

    def path(self, name: str) -> Path:
        if not self.has(name):
            raise KeyError(f"{name} is not among the report's inputs")
        return Path(self.study.path(name))

    def table(self, name: str) -> pd.DataFrame:
        """Empty, with no columns, if the study has no such file."""
        return read_table(self.path(name)) if self.has(name) else pd.DataFrame()

    def rows(self, name: str) -> list[Row]:
        return records(self.table(name))

    def json(self, name: str) -> Any:
        return json.loads(self.path(name).read_text(encoding="utf-8")) if self.has(name) else None


def records(table: pd.DataFrame) -> list[Row]:
    """Rows of plain values, with None for whatever is missing."""
    rows: list[Row] = table.astype(object).where(table.notna(), None).to_dict("records")
    return rows
