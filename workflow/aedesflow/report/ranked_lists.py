"""Areas, sites and traps in order of the catch to expect: on the page, and as files to save."""

import base64
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import shapely

from aedesflow.core.messages import SIMULATED
from aedesflow.report.contents import Contents, Row, records
from aedesflow.report.shapes import area_extents, area_outlines, site_shapes
from aedesflow.results import write_table

MOST_ROWS = 300
_MOST_SAVED_ROWS = 4000
# About a hectare, the least that the page shows of any place.
_CELL_DEGREES = 0.001
_STREET_MAP = "https://www.openstreetmap.org/?mlat={:.4f}&mlon={:.4f}&zoom=16"


def ranked_lists(contents: Contents) -> dict[str, Row]:
    if not contents.has("decisions/outlook.json"):
        return {}
    sites, _ = site_shapes(contents)
    middles = {
        "site": _middles({} if sites.empty else dict(sites.set_index("site").geometry)),
        "area": _middles(area_extents(contents, sites, area_outlines(contents))),
    }
    lists = {level: _list(contents, level, middles) for level in ("area", "site", "trap")}
    return {level: found for level, found in lists.items() if found}


def _list(contents: Contents, level: str, middles: dict[str, pd.DataFrame]) -> Row | None:
    folder = "decisions/private" if level == "trap" and contents.shows_traps else "decisions"
    table = contents.table(f"{folder}/ranked_{level}s.csv")
    if table.empty or (level == "site" and not contents.names_sites):
        return None
    if not contents.names_sites:
        table = table.drop(columns="site", errors="ignore")
    names = ("trap", "site", "area")
    saved = _with_directions(table.head(_MOST_SAVED_ROWS), middles)
    return {
        "names": [name for name in names if name in table and table[name].notna().any()],
        "rows": records(table.head(MOST_ROWS)),
        "total": len(table),
        "saved": len(saved),
        "has_directions": "map" in saved,
        "download": _as_download(saved, contents.study.simulated),
    }


def _middles(shapes: dict[str, Any]) -> pd.DataFrame:
    """Moved to the middle of a grid's cell, since a site may have been drawn around a trap."""
    exact = shapely.get_coordinates(
        shapely.point_on_surface(np.array(list(shapes.values()), object))
    )
    rough = (np.floor(exact[:, ::-1] / _CELL_DEGREES) + 0.5) * _CELL_DEGREES
    return pd.DataFrame(rough.round(4), list(shapes), ["near_latitude", "near_longitude"])


def _with_directions(table: pd.DataFrame, middles: dict[str, pd.DataFrame]) -> pd.DataFrame:
    """With the middle of each row's site or, failing that, of its area."""
    found = [
        middles[level].reindex(table[level]).set_axis(table.index).dropna().assign(middle_of=level)
        for level in ("site", "area")
        if level in table
    ]
    near = pd.concat(found).groupby(level=0).first()
    if near.empty:
        return table
    links = map(_STREET_MAP.format, near["near_latitude"], near["near_longitude"])
    return table.join(near.assign(map=list(links)))


def _as_download(table: pd.DataFrame, simulated: bool) -> str:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "table.csv"
        write_table(table, path, [SIMULATED] if simulated else [])
        # The byte order mark makes Excel read accents rightly.
        packed = base64.b64encode("\ufeff".encode() + path.read_bytes())
    return f"data:text/csv;base64,{packed.decode()}"
