"""Without ids a trap is known by its place, so one that moves seems to vanish as another comes."""

import numpy as np
import pandas as pd
from scipy.spatial import KDTree

from aedesflow.core.arrays import Booleans, Integers
from aedesflow.core.geometry import metric_crs, to_metres

_MOST_METRES = 1_000
# Longer overdue than this, a trap is taken to be withdrawn.
MOST_WEEKS_OVERDUE = 2
_NEAREST_TRIED = 10


def usual_pace(inspected: Booleans) -> int:
    """The weeks from one visit to the next. `inspected` is (places, weeks of fieldwork)."""
    place, week = inspected.nonzero()
    gaps = np.diff(week)[np.diff(place) == 0]
    return int(np.median(gaps)) if len(gaps) else 1


def first_places(inspected: Booleans, positions: pd.DataFrame) -> Integers:
    """For each place, the one where its trap seems to have begun, which as a rule is itself.

    A new place takes over from the nearest trap that was due, and that has no result for as long
    as the new place has. `positions` has each place's `longitude` and `latitude`.
    """
    origin, weeks = np.arange(len(inspected)), inspected.shape[1]
    longitude, latitude = positions[["longitude", "latitude"]].to_numpy(float).T
    if np.isnan(longitude).all():
        return origin
    points = np.column_stack(to_metres(longitude, latitude, metric_crs(longitude, latitude)))
    located = np.isfinite(points).all(axis=1) & inspected.any(axis=1)
    first, last = inspected.argmax(axis=1), weeks - 1 - inspected[:, ::-1].argmax(axis=1)
    # Under a trap's first place: its visits at any place, and the week and place of the latest.
    visits, seen, at = inspected.copy(), np.full(len(origin), -np.inf), origin.copy()
    pace = usual_pace(inspected)
    for week in range(weeks):
        new = np.flatnonzero(located & (first == week))
        overdue = week - seen - pace
        due = np.flatnonzero(~visits[:, week] & (overdue >= 0) & (overdue <= MOST_WEEKS_OVERDUE))
        if len(new) and len(due):
            metres, nearest = KDTree(points[at[due]]).query(points[new], _NEAREST_TRIED)
            near = np.argwhere(metres <= _MOST_METRES)
            for row, rank in near[metres[tuple(near.T)].argsort(kind="stable")]:
                place, trap = new[row], due[nearest[row, rank]]
                if origin[place] == place and not visits[trap, week : last[place] + 1].any():
                    origin[place] = trap
                    visits[trap] |= inspected[place]
        here = np.flatnonzero(located & inspected[:, week])
        seen[origin[here]], at[origin[here]] = week, here
    return origin
