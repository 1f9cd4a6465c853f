"""The catches, with what is needed to tell which of them a treatment reached."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
import pandas as pd

from aedesflow.catch.model.surroundings import grid_metres
from aedesflow.catch.panel import Panel
from aedesflow.core.arrays import Dates, Integers
from aedesflow.core.weeks import WEEK, as_days
from aedesflow.sites.site_weeks import SiteWeeks

_DISTRICT_IN_GRID_SIDES = 4


@dataclass(frozen=True)
class Traps:
    """`places` has each of the panel's columns' `trap`, `area`, `latitude` and `longitude`.

    `day` is (weeks, columns): the day of the inspection, or the week's first if there was none.
    """

    panel: Panel
    places: pd.DataFrame
    day: Dates

    @classmethod
    def from_inspections(cls, rows: pd.DataFrame) -> Self:
        """From a row per trap and week, with its `date` and `area`."""
        panel = Panel.from_inspections(rows)
        column = panel.column_of(rows)
        places = rows.reindex(columns=["area", "latitude", "longitude"]).groupby(column).first()
        places = places.reindex(range(panel.shape[1])).assign(trap=panel.traps)
        day = _week_starts(panel)
        week = (as_days(rows["week_start"]) - panel.week_start[0]) // WEEK
        day[week, column] = as_days(rows["date"])
        return cls(panel, places, day)

    @classmethod
    def from_site_weeks(cls, data: SiteWeeks) -> Self:
        """A site's name stands for both a trap and an area."""
        panel = Panel.from_site_weeks(data)
        places = pd.DataFrame({"trap": data.sites, "area": data.sites})
        return cls(panel, places.assign(latitude=np.nan, longitude=np.nan), _week_starts(panel))

    @cached_property
    def district(self) -> Integers:
        """Columns whose catches may move together: those of an area, or else of a square."""
        side = _DISTRICT_IN_GRID_SIDES * grid_metres(self.panel)
        area = pd.factorize(self.places["area"])[0]
        square = pd.factorize(self.panel.x // side + 1j * (self.panel.y // side))[0]
        alone = np.arange(len(area))
        code = np.select([area >= 0, square >= 0], [3 * area, 3 * square + 1], 3 * alone + 2)
        return np.asarray(pd.factorize(code)[0])

    def first_week_after(self, day: np.datetime64, columns: Integers) -> Integers:
        """For each column, the week of its first inspection after the day, or else the next."""
        week = int((day - self.panel.week_start[0]) // WEEK)
        if not 0 <= week < len(self.day):
            return np.full(len(columns), week + 1)
        return np.asarray(week + (self.day[week, columns] <= day))


def _week_starts(panel: Panel) -> Dates:
    return np.repeat(as_days(panel.week_start)[:, None], panel.shape[1], axis=1)
