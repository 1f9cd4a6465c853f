"""The study's weeks in three runs: to fit, to choose a model on, and to score that choice on."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from aedesflow.core.weeks import WEEK, week_start
from aedesflow.errors import UserError
from aedesflow.settings.study import Settings
from aedesflow.sites.site_weeks import SiteWeeks

_YEAR = 52
_FEWEST_FITTED = 2


class Period(NamedTuple):
    """Models are fitted to the weeks before `start`, and forecast those from it to before `end`."""

    start: int
    end: int


def periods(data: SiteWeeks, settings: Settings) -> dict[str, Period]:
    """`validation` and `test`. By default each is a year, or a quarter of a shorter study."""
    weeks = len(data.tau)
    length = min(_YEAR, max(weeks // 4, 1))

    def first_week(key: str, default: int) -> int:
        if not settings.get(key):
            return default
        return int((week_start(settings[key]) - data.week_start[0]) // WEEK)

    test = first_week("test_from", weeks - length)
    validation = first_week("validation_from", test - length)
    runs = {"fitting": (0, validation), "validation": (validation, test), "test": (test, weeks)}
    for name, (start, end) in runs.items():
        inspected = data.traps[max(start, 0) : max(end, 0)].any(axis=1).sum()
        if inspected < (_FEWEST_FITTED if name == "fitting" else 1):
            first, last = data.week_start[[0, -1]]
            dates = data.week_start[0] + np.array([validation, test]) * WEEK
            raise UserError(
                f"Too few weeks with inspections are left for {name}: the study runs from {first} "
                f"to {last}, validation starts on {dates[0]} and the test on {dates[1]}. Move "
                "compare.validation_from and compare.test_from, or set compare.forecasts to false."
            )
    return {"validation": Period(validation, test), "test": Period(test, weeks)}


def first_weeks(data: SiteWeeks, weeks: int) -> pd.DataFrame:
    """A table that reads back with every site and week, even those not yet inspected."""
    early = data.with_weeks(weeks)
    kept = early.traps > 0
    kept[0], kept[-1, 0] = True, True
    # `to_table` lists the cells that have traps, so it is shown the cells to keep.
    table = SiteWeeks(
        early.sites, early.week_start, early.tau, 1 * kept, early.positive, early.count
    ).to_table()
    return table.assign(traps=early.traps.T[kept.T])
