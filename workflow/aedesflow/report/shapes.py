"""The outlines that the page may show."""

from typing import Any

import pandas as pd
import shapely

from aedesflow.core.geometry import read_shapes
from aedesflow.core.names import name_key
from aedesflow.report.contents import Contents
from aedesflow.settings.study import SMALLEST_PUBLIC_HECTARES


def site_shapes(contents: Contents) -> tuple[Any, int]:
    """The sites too large to point to a home, and how many others there are."""
    shapes = read_shapes(contents.path("occupancy/sites.geojson"))
    if shapes.empty or contents.shows_traps:
        return shapes, 0
    public = (shapes["hectares"] >= SMALLEST_PUBLIC_HECTARES) & contents.names_sites
    return shapes[public], int((~public).sum())


def site_areas(contents: Contents) -> dict[str, str]:
    """Of every site that has an area, in use or not."""
    return dict((contents.json("decisions/outlook.json") or {}).get("site_areas", {}))


def area_outlines(contents: Contents) -> dict[str, Any]:
    """Under the names that the lists use, which are those after `areas.merge`."""
    if not contents.has("occupancy/area_outlines.geojson"):
        return {}
    shapes = read_shapes(contents.path("occupancy/area_outlines.geojson"))
    if shapes.empty:
        return {}
    groups = contents.study.areas("occupancy").get("merge", {}).items()
    group_of = {name_key(str(member)): group for group, members in groups for member in members}
    return _united(shapes, shapes["area"].map(lambda name: group_of.get(name_key(name), name)))


def area_extents(contents: Contents, sites: Any, outlines: dict[str, Any]) -> dict[str, Any]:
    """Each area's outline or, where it has none, that of its sites."""
    if sites.empty:
        return outlines
    areas = sites["site"].map(site_areas(contents))
    return _united(sites, areas.mask(areas.isin(outlines))) | outlines


def _united(shapes: Any, names: pd.Series) -> dict[str, Any]:
    return {
        str(name): shapely.union_all(shapely.make_valid(own.to_numpy()))
        for name, own in shapes.geometry.groupby(names)
    }
