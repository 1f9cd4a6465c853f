"""Areas: the neighbourhoods or tracts by which capacity is fitted and results are reported."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import geopandas as gpd
import pandas as pd

from aedesflow.core.geometry import km2
from aedesflow.core.names import key_among, suggestion
from aedesflow.errors import UserError
from aedesflow.files.polygons import read_polygons
from aedesflow.files.sources import Source
from aedesflow.sites.places import by_name, by_polygon, match_names, spellings
from aedesflow.sites.problems import list_unplaced


@dataclass(frozen=True)
class Areas:
    """`area` has the inspections' index, and is missing where an inspection has no area."""

    area: pd.Series
    # `area, km2, geometry` in WGS84, areas with no trap included; None without polygons.
    shapes: gpd.GeoDataFrame | None
    problems: pd.DataFrame
    known: Mapping[str, str]

    def match(self, names: pd.Series) -> pd.Series:
        """The area of each name in another table, however spelt: after merging, or missing."""
        return match_names(names, self.known)


def assign_areas(
    inspections: pd.DataFrame, settings: Mapping[str, Any] | None, sources: Sequence[Source] = ()
) -> Areas:
    """Place inspections by the polygons, else by the export's `area`, else by its `site`.

    `settings` is the config's `areas`, and `sources` its resolved `polygons`. With none of the
    three, every area is missing and there is no problem to list.
    """
    settings = settings or {}
    written = inspections["area" if inspections["area"].notna().any() else "site"]
    polygons = read_polygons(sources, settings.get("id"), "areas") if sources else None
    if polygons is not None:
        place, reasons = by_polygon(inspections, polygons, written)
        known = spellings(polygons["name"])
    else:
        place, reasons = by_name(written)
        known = spellings(written)
        reasons = reasons if known else reasons.iloc[:0]
    known = _merged(known, settings.get("merge", {}))
    shapes = None
    if polygons is not None:
        shapes = polygons[["geometry"]].assign(area=match_names(polygons["name"], known))
        shapes = shapes.dissolve("area").reset_index()
        shapes.insert(1, "km2", km2(shapes))
    problems = list_unplaced(inspections, reasons, "area")
    return Areas(match_names(place, known).rename("area"), shapes, problems, known)


def _merged(known: dict[str, str], groups: Mapping[str, Sequence[str | int]]) -> dict[str, str]:
    group_of: dict[str, str] = {}
    for group, members in groups.items():
        for member in map(str, members):
            if key_among(member, known) not in known:
                offer = suggestion(member, known.values()) if known else "The study has no areas."
                raise UserError(f"areas.merge.{group}: no area is called {member!r}. {offer}")
            if group_of.setdefault(key_among(member, known), group) != group:
                raise UserError(f"areas.merge: {member!r} is in two groups. Keep it in one.")
    for group in groups:
        if key_among(group, known) in known and group_of.get(key_among(group, known)) != group:
            raise UserError(
                f"areas.merge: {group!r} is another area's name. List it in the group, or rename "
                "the group."
            )
    return known | {key_among(group, known): group for group in groups} | group_of
