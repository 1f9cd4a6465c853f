"""Which traps each treatment reached, and in which weeks."""

from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from scipy.spatial import KDTree

from aedesflow.control.traps import Traps
from aedesflow.core.arrays import Booleans, Integers
from aedesflow.core.names import key_among, place_keys
from aedesflow.core.weeks import WEEK, as_days
from aedesflow.intake.traps.coordinates import kilometres

# The weeks after a treatment that the main estimate covers.
FIRST_WEEKS = 3
# For so many weeks after a treatment ends, a trap's catch teaches the model nothing.
HIDDEN_WEEKS = 4
# A trap was in use if it was inspected within so many weeks of the treatment.
_IN_USE_WEEKS = 4
USED = "used"


class Reach(NamedTuple):
    """`status` has, for each treatment, USED or the reason why it is not.

    `pairs` has a row for each `treatment` and `column` that it reached, with the `action` and the
    first weeks after its `start` and its `end`. Weeks are the panel's, and may lie outside it.
    """

    status: pd.Series
    pairs: pd.DataFrame


def find_reach(treatments: pd.DataFrame, traps: Traps) -> Reach:
    finder, panel = _Finder(traps), traps.panel
    repeated = treatments.drop(columns=["file", "row"]).duplicated().to_numpy()
    status, parts = [], [np.empty((0, 4), dtype=np.int64)]
    days = as_days(treatments[["start", "end"]])
    for number, row in enumerate(treatments.itertuples()):
        columns, reason = finder.columns(row)
        week, last = (days[number] - panel.week_start[0]) // WEEK
        near = slice(max(week - _IN_USE_WEEKS, 0), max(last + _IN_USE_WEEKS + 1, 0))
        columns = columns[panel.exposure[near, columns].any(axis=0)]
        start, end = (traps.first_week_after(day, columns) for day in days[number])
        if repeated[number]:
            status.append("listed_twice")
            continue
        if week < 0 or week >= panel.shape[0]:
            status.append("before_the_data" if week < 0 else "after_the_data")
        else:
            status.append(USED if len(columns) else reason)
        # One just outside the data still hides the first catches, or bears on the forecast.
        parts.append(np.column_stack([np.full(len(columns), number), columns, start, end]))
    pairs = pd.DataFrame(np.concatenate(parts), columns=["treatment", "column", "start", "end"])
    pairs["action"] = treatments["action"].to_numpy()[pairs["treatment"]]
    return Reach(pd.Series(status, index=treatments.index, dtype="str"), pairs)


def weeks_covered(pairs: pd.DataFrame, shape: tuple[int, int], weeks_after: int) -> Booleans:
    """As (weeks, columns): from each start, until so many weeks after its end."""
    steps = np.zeros((shape[0] + 1, shape[1]), dtype=np.int32)
    for week, step in ((pairs["start"], 1), (pairs["end"] + weeks_after, -1)):
        np.add.at(steps, (week.clip(0, shape[0]), pairs["column"]), step)
    return np.asarray(steps.cumsum(axis=0)[:-1] > 0)


def first_treatments(pairs: pd.DataFrame, hidden: Booleans) -> pd.DataFrame:
    """The pairs that begin a course: the trap's catch was not hidden in the week before.

    A repeat is often set off by a hidden catch, and nothing can say what to expect after that.
    Actions that begin together at a trap can't be told apart, and become one: `a + b`.
    """
    pairs = pairs[pairs["start"].between(1, len(hidden) - 1)]
    pairs = pairs[~hidden[pairs["start"] - 1, pairs["column"]]]
    keys = ["column", "start"]
    kinds = pairs.drop_duplicates([*keys, "action"]).sort_values("action")
    joint = kinds[kinds.duplicated(keys, keep=False)].groupby(keys)["action"].agg(" + ".join)
    first = pairs.drop_duplicates(keys).set_index(keys)
    first.loc[joint.index, "action"] = joint
    return first.reset_index()


def neighbours(first: pd.DataFrame, traps: Traps, metres: float) -> pd.DataFrame:
    """Columns near those that began a course, with the `metres` to the nearest in that week."""
    points = np.column_stack([traps.panel.x, traps.panel.y])
    located = np.flatnonzero(np.isfinite(points[:, 0]))
    parts = [first.iloc[:0].assign(metres=0.0)]
    for _, began in first[first["column"].isin(located)].groupby("start"):
        tree = KDTree(points[began["column"]])
        gap, nearest = tree.query(points[located], distance_upper_bound=metres)
        near = np.isfinite(gap)
        parts.append(began.iloc[nearest[near]].assign(column=located[near], metres=gap[near]))
    return pd.concat(parts, ignore_index=True)


class _Names:
    def __init__(self, names: pd.Series) -> None:
        self._as_written: dict[str, Integers] = names.groupby(names).indices

    @cached_property
    def _by_key(self) -> dict[str, Integers]:
        return {key: self._as_written[name] for name, key in place_keys(self._as_written).items()}

    def columns(self, name: str) -> Integers | None:
        if name in self._as_written:
            return self._as_written[name]
        return self._by_key.get(key_among(name, self._by_key))


class _Finder:
    def __init__(self, traps: Traps) -> None:
        self._degrees = traps.places[["latitude", "longitude"]].to_numpy(float)
        self._names = {kind: _Names(traps.places[kind]) for kind in ("trap", "area")}

    def columns(self, row: Any) -> tuple[Integers, str]:
        """Those that a treatment reached at any time, and the reason to give if none was in use."""
        if np.isfinite(row.latitude + row.longitude + row.radius_metres):
            reason = "no_trap" if np.isfinite(self._degrees).any() else "no_coordinates"
            return self._within(row.radius_metres, row.latitude, row.longitude), reason
        kind = "area" if pd.isna(row.trap) else "trap"
        columns = self._names[kind].columns(getattr(row, kind))
        if columns is None:
            return np.empty(0, dtype=np.int64), "unknown_area" if kind == "area" else "unknown_trap"
        if kind == "trap" and np.isfinite(row.radius_metres):
            round_it = self._within(row.radius_metres, *self._degrees[columns[-1]])
            columns = np.union1d(columns, round_it)
        return columns, "no_trap"

    def _within(self, metres: float, latitude: float, longitude: float) -> Integers:
        return np.flatnonzero(1000 * kilometres(latitude, longitude, *self._degrees.T) <= metres)
