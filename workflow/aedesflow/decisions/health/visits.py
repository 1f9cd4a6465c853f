"""Traps that are inspected far less often than the others."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from aedesflow.core.messages import Message
from aedesflow.decisions.health.moves import first_places
from aedesflow.decisions.health.record import Finding, Record

RECENT_WEEKS = 12
# Three quarters of the traps are visited at least as often as the schedule asks.
_SCHEDULE_QUANTILE = 0.25
_FEW_VISITS = 0.6
_FEWEST_MISSED = 3


def often_missed(record: Record, has_ids: bool, under_way: bool) -> Iterator[Finding]:
    """Without ids, a trap that is no longer seen is not named, and one that moved is followed."""
    inspected = record.inspected[: -1 if under_way else None]
    weeks = np.flatnonzero(inspected.any(axis=1))[-RECENT_WEEKS:]
    if not len(weeks):
        return
    # A trap that moved has two columns, and one history of visits.
    by_trap = pd.DataFrame(inspected.T).groupby(list(record.panel.traps)).any()
    history = by_trap.loc[record.latest["trap"]].to_numpy()
    due = np.logical_or.accumulate(history, axis=1)[:, weeks]
    made = history[:, weeks]
    in_use = record.in_use[record.latest.index] & made.any(axis=1)
    if not has_ids:
        trap = first_places(made, record.latest)
        # A trap stands under its latest place, with the visits of all its places.
        latest = pd.Series((made * np.arange(len(weeks))).max(axis=1)).groupby(trap).idxmax()
        in_use &= np.isin(np.arange(len(trap)), latest)
        due, made = (
            pd.DataFrame(each).groupby(trap).transform("any").to_numpy() for each in (due, made)
        )
    visits, chances = made.sum(axis=1), due.sum(axis=1)
    if not in_use.any():
        return
    share = visits[in_use] / chances[in_use]
    scheduled = np.quantile(share, _SCHEDULE_QUANTILE) * chances
    named = (visits <= _FEW_VISITS * scheduled) & (scheduled - visits >= _FEWEST_MISSED)
    for row in np.flatnonzero(named & (visits > 0 if has_ids else in_use)):
        column = int(record.latest.index[row])
        values = {
            "visits": int(visits[row]),
            "weeks": int(chances[row]),
            "usual": round(float(np.median(share) * chances[row])),
            "last": f"{record.latest.at[column, 'week_start']:%Y-%m-%d}",
        }
        evidence = Message("evidence.missed" if in_use[row] else "evidence.gone", values)
        first_missed = int(weeks[(due[row] & ~made[row]).argmax()])
        # One that is gone may have been taken away on purpose, and so comes after the others.
        weight = scheduled[row] - visits[row] + RECENT_WEEKS * in_use[row]
        yield Finding(column, "missed", first_missed, evidence, weight)
