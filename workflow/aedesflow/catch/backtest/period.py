"""The weeks that are tested, and those from which they are forecast."""

import numpy as np

from aedesflow.catch.panel import Panel
from aedesflow.core.messages import note
from aedesflow.core.weeks import WEEK, week_start

HORIZONS = 4
_MOST_WEEKS = 52
# With inspections, before the first forecast.
_FEWEST_KNOWN = 4


def tested_weeks(panel: Panel, backtest_from: str | None) -> dict[int, list[int]]:
    """For each origin (a number of weeks known), the horizons that reach a week to be scored."""
    weeks = len(panel.week_start)
    worked = np.flatnonzero(panel.exposure.any(axis=1))
    if len(worked) <= _FEWEST_KNOWN:
        note(f"The backtest is empty: it needs over {_FEWEST_KNOWN} weeks with inspections.")
        return {}
    first = weeks - min(weeks // 3, _MOST_WEEKS)
    if backtest_from:
        first = int((week_start(backtest_from) - panel.week_start[0]) // WEEK)
    earliest = int(worked[_FEWEST_KNOWN - 1]) + 1
    if first > worked[-1]:
        note(
            f"The backtest is empty: the last inspections are in the week of "
            f"{panel.week_start[worked[-1]]}. Set catch.backtest_from to an earlier date."
        )
    elif backtest_from and first < earliest:
        note(
            f"The backtest starts on {panel.week_start[earliest]}, later than catch.backtest_from: "
            f"a forecast needs {_FEWEST_KNOWN} weeks with inspections before it."
        )
    tested = set(worked[worked >= first].tolist())
    reached = {
        origin: [ahead for ahead in range(1, HORIZONS + 1) if origin - 1 + ahead in tested]
        for origin in range(earliest, weeks)
    }
    return {origin: horizons for origin, horizons in reached.items() if horizons}
