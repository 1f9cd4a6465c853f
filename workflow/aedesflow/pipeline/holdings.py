"""What a study has to work with. A rule's `needs` and `when` name the properties here.

One that is named in `needs` has a line under `need` in core/languages/*/left_out.yaml.
"""

import json
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from aedesflow.compare import variants
from aedesflow.settings.declaration import PUBLISHED
from aedesflow.settings.holds import Facts, declared_facts
from aedesflow.settings.study import BRANCHES, Study

# For each kind of trap, the branches whose inspections may give its indices, best first.
_INDEX_BRANCHES = {
    "adults": ("occupancy", "capacity", "ovitraps"),
    "eggs": ("ovitraps", "occupancy", "capacity"),
}


def written_facts(study: Study, folder: str, kind: str) -> Facts:
    """What intake found in the `traps` or `weather` that it read into a folder."""
    facts: Facts = json.loads(Path(study.path(f"{folder}/{kind}.json")).read_bytes())
    return facts


@dataclass(frozen=True)
class Holdings:
    study: Study
    # The facts of an intake folder's `traps` or `weather`.
    read: Callable[[str, str], Facts]

    def facts(self, branch: str, kind: str = "traps") -> Facts:
        folder = self.study.intake_folder(branch, kind)
        return self.read(folder, kind) if folder else {}

    def index_branch(self, kind: str) -> str | None:
        """The branch whose traps give the indices of `adults` or `eggs`, if any does."""
        if kind == "adults" and self.study.starts_from_site_weeks:
            return "occupancy"
        branches = _INDEX_BRANCHES[kind]
        return next((name for name in branches if self.facts(name).get("kind") == kind), None)

    def _outlines(self, branch: str) -> bool:
        return bool(self.study.areas(branch).get("polygons"))

    def _areas(self, branch: str | None) -> bool:
        if branch is None:
            return False
        return self._outlines(branch) or any(map(self.facts(branch).get, ("has_area", "has_site")))

    @property
    def known_from_one_export(self) -> bool:
        """Whether all that the study has is known without reading a second branch's traps."""
        readers = [self.study.reader(name, "traps") for name in self.study.intake_folders("traps")]
        return len(readers) <= 1 or all(declared_facts(each, "traps") for each in readers)

    # Occupancy

    @property
    def site_weeks(self) -> bool:
        ways = ("has_site", "has_coordinates", "has_area", "has_trap_ids")
        return self.study.starts_from_site_weeks or any(map(self.facts("occupancy").get, ways))

    @property
    def coordinates(self) -> bool:
        return bool(self.facts("occupancy").get("has_coordinates"))

    @property
    def site_shapes(self) -> bool:
        """Whether occupancy/sites.geojson will have features."""
        sites = self.study.sites
        if "polygons" in sites or "column" in sites:
            return "polygons" in sites
        on_grid = "grid_metres" in sites or not self.facts("occupancy").get("has_site")
        return on_grid and self.coordinates

    @property
    def site_map(self) -> bool:
        return self.coordinates or self.site_shapes

    @property
    def area_outlines(self) -> bool:
        return self._outlines("occupancy")

    @property
    def models(self) -> bool:
        return bool(self.study.models)

    @property
    def model_i(self) -> bool:
        return "I" in self.study.models

    @property
    def published_model(self) -> bool:
        return any(model in PUBLISHED for model in self.study.models)

    # Lana 2018

    @property
    def _weekly(self) -> bool:
        return bool(self.study.get("capacity", "weekly"))

    @property
    def capacity_traps(self) -> bool:
        return not self._weekly

    @property
    def adults_and_temperature(self) -> bool:
        if not self.study.intake_folder("capacity", "weather"):
            return False
        return self._weekly or self.facts("capacity").get("kind") == "adults"

    @property
    def capacity_areas(self) -> bool:
        return self._weekly or self._areas("capacity")

    @property
    def capacity_outlines(self) -> bool:
        return self._outlines("capacity")

    @property
    def area_sizes(self) -> bool:
        given = self.study.get("capacity", "descriptors", "columns", "km2")
        return self.capacity_outlines or bool(given)

    @property
    def trap_numbers(self) -> bool:
        tables = ("weekly", "descriptors")
        given = (self.study.get("capacity", table, "columns", "traps") for table in tables)
        return not self._weekly or any(given)

    @property
    def descriptors(self) -> bool:
        return bool(self.study.get("capacity", "descriptors"))

    # Lana 2011

    @property
    def ovitraps(self) -> bool:
        return self.facts("ovitraps").get("kind") == "eggs"

    @property
    def ovitrap_temperature(self) -> bool:
        return self.study.intake_folder("ovitraps", "weather") is not None

    @property
    def rain(self) -> bool:
        return bool(self.facts("ovitraps", "weather").get("has_rain"))

    @property
    def tracts(self) -> bool:
        return self._areas("ovitraps")

    @property
    def tract_outlines(self) -> bool:
        return self._outlines("ovitraps")

    @property
    def ovitrap_coordinates(self) -> bool:
        return bool(self.facts("ovitraps").get("has_coordinates"))

    # Control

    @property
    def treatments(self) -> bool:
        return bool(self.study.get("treatments"))

    # Decisions

    @property
    def adult_indices(self) -> bool:
        return self.index_branch("adults") is not None

    @property
    def egg_indices(self) -> bool:
        return self.index_branch("eggs") is not None

    @property
    def inspections(self) -> bool:
        return not self.study.starts_from_site_weeks

    @property
    def adult_areas(self) -> bool:
        return self._areas(self.index_branch("adults"))

    @property
    def egg_areas(self) -> bool:
        return self._areas(self.index_branch("eggs"))

    @property
    def followed_branches(self) -> dict[str, str]:
        """For each kind of trap, its branch, if one trap can be followed from week to week."""
        branches = {kind: self.index_branch(kind) for kind in _INDEX_BRANCHES}
        return {
            kind: branch
            for kind, branch in branches.items()
            if branch and any(map(self.facts(branch).get, ("has_trap_ids", "has_coordinates")))
        }

    @property
    def followed_traps(self) -> bool:
        return bool(self.followed_branches)

    # Bulletin

    @property
    def bulletin_branch(self) -> str | None:
        """The first branch with an export of traps."""
        return next((name for name in BRANCHES if self.study.intake_folder(name, "traps")), None)

    @property
    def trap_exports(self) -> bool:
        return self.bulletin_branch is not None

    # Comparison

    @property
    def candidates(self) -> bool:
        return bool(variants.candidates(self.study))

    @property
    def forecasts(self) -> bool:
        return bool(self.study.get("compare", "forecasts"))

    @property
    def sbc(self) -> bool:
        return bool(self.study.get("compare", "sbc", "include"))

    @property
    def grids(self) -> bool:
        return bool(variants.grids(self.study))

    @property
    def models_for_any_grid(self) -> bool:
        return all(variants.suits_any_grid(self.study, model) for model in self.study.models)

    @property
    def refits(self) -> bool:
        return len(variants.refits(self.study, self.coordinates)) > len(self.study.models)
