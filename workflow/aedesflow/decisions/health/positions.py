"""Traps that have moved, or that stand outside the area which the export gives them."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
from scipy.spatial import KDTree

from aedesflow.core.geometry import WGS84, metric_crs
from aedesflow.core.messages import Message
from aedesflow.decisions.health.record import Finding, Record
from aedesflow.decisions.health.visits import RECENT_WEEKS
from aedesflow.decisions.places import as_points
from aedesflow.sites.areas import Areas

# Beyond rounded coordinates, and the far side of a boundary street.
_OUTSIDE_METRES = 200
# Without outlines: this far from its area's other traps, and so many times their usual gap.
_STRAY_METRES, _STRAY_GAPS, _FEWEST_FELLOWS = 1_000, 5, 4


def moved(record: Record) -> Iterator[Finding]:
    """The panel starts a new column for a trap that moves far, so a move back is not named."""
    panel, inspected = record.panel, record.inspected
    names, place = np.array(panel.traps), panel.x + 1j * panel.y
    first = inspected.argmax(axis=0)
    for column in np.flatnonzero(record.in_use & (first >= panel.shape[0] - RECENT_WEEKS)):
        own = np.flatnonzero(names == names[column])
        _, earlier = inspected[: first[column], own].nonzero()
        if len(earlier) and np.isfinite(metres := abs(place[column] - place[own[earlier[-1]]])):
            evidence = Message("evidence.moved", {"metres": _rounded(metres)})
            yield Finding(int(column), "moved", int(first[column]), evidence, metres)


def outside(record: Record, areas: Areas) -> Iterator[Finding]:
    """`latest` has the `area` that a trap counts in, and the export's own as `written_area`."""
    traps = record.traps_in_use.dropna(subset=["longitude", "latitude"])
    if traps.empty:
        return
    found = _far_from_fellows(record, traps) if areas.shapes is None else _beyond(traps, areas)
    for column, code, area, metres in found:
        evidence = Message(f"evidence.{code}", {"area": area, "metres": _rounded(metres)})
        yield Finding(
            column, "outside", int(record.inspected[:, column].argmax()), evidence, metres
        )


def _beyond(traps: pd.DataFrame, areas: Areas) -> Iterator[tuple[int, str, str, float]]:
    assert areas.shapes is not None
    traps = traps.assign(named=areas.match(traps["written_area"]))
    traps = traps[
        traps["area"].isna() | (traps["named"].notna() & (traps["named"] != traps["area"]))
    ]
    if traps.empty:
        return
    crs = metric_crs(traps["longitude"], traps["latitude"])
    outlines = areas.shapes.set_index("area").geometry.set_crs(WGS84).to_crs(crs)
    for column, point in as_points(traps).to_crs(crs).geometry.items():
        named = traps.at[column, "named"]
        if pd.isna(traps.at[column, "area"]):
            gaps = outlines.distance(point)
            yield column, "in_no_area", str(gaps.idxmin()), float(gaps.min())
        elif (metres := outlines[named].distance(point)) > _OUTSIDE_METRES:
            yield column, "outside", str(named), metres


def _far_from_fellows(record: Record, traps: pd.DataFrame) -> Iterator[tuple[int, str, str, float]]:
    points = np.column_stack([record.panel.x, record.panel.y])
    traps = traps[np.isfinite(points[traps.index]).all(axis=1)]
    for area, fellows in traps.groupby("area"):
        if len(fellows) <= _FEWEST_FELLOWS:
            continue
        gaps = KDTree(points[fellows.index]).query(points[fellows.index], k=2)[0][:, 1]
        for row in np.flatnonzero(gaps > max(_STRAY_METRES, _STRAY_GAPS * np.median(gaps))):
            yield int(fellows.index[row]), "stray", str(area), gaps[row]


def _rounded(metres: float) -> int:
    """Too rough to give a home's position away."""
    return max(100, int(float(f"{round(metres, -2):.2g}")))
