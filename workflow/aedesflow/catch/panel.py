"""Counts and exposures as (weeks, traps): what the catch model starts from."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Dates, Floats, Integers
from aedesflow.core.geometry import metric_crs, to_metres
from aedesflow.core.weeks import WEEK, as_days
from aedesflow.sites.site_weeks import SiteWeeks

# Beyond a phone's error, and one step of coordinates rounded to three decimals.
_MOVED_METRES = 160


@dataclass(frozen=True)
class Panel:
    """A column is one trap at one place, so the name of a trap that moved is in `traps` again.

    `exposure` is in weeks, and 0 where there was no inspection. `x` and `y` are in metres, and NaN
    where unknown. `weather` has a row a day, with `date` and `temperature`.
    """

    traps: tuple[str, ...]
    week_start: Dates
    count: Floats
    exposure: Floats
    x: Floats
    y: Floats
    weather: pd.DataFrame | None = None

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.week_start), len(self.traps)

    @classmethod
    def from_inspections(cls, rows: pd.DataFrame, weather: pd.DataFrame | None = None) -> Self:
        """From a row per trap and week. Columns come in order of first inspection, then of name."""
        starts = as_days(rows["week_start"])
        week = (starts - starts.min()) // WEEK
        trap, names = pd.factorize(rows["trap"].astype("str"), sort=True)
        order = np.lexsort((trap, week))
        week, trap = week[order], trap[order]
        place = _places(rows, order, week, trap)
        first, column = np.unique(_first_row_there(trap, place), return_inverse=True)
        weeks = week[-1] + 1

        def spread(name: str) -> Floats:
            values = rows[name].to_numpy(float)[order]
            cells = np.bincount(week * len(first) + column, values, weeks * len(first))
            return cells.reshape(weeks, len(first))

        return cls(
            tuple(names[trap[first]]),
            starts.min() + np.arange(weeks) * WEEK,
            spread("count"),
            spread("days") / 7,
            place[first].real,
            place[first].imag,
            weather,
        )

    @classmethod
    def from_site_weeks(cls, data: SiteWeeks, weather: pd.DataFrame | None = None) -> Self:
        """A site is a column, and its traps its exposure. With no counts, positive traps count."""
        count = data.positive if data.count is None else data.count
        nowhere = np.full(len(data.sites), np.nan)
        return cls(
            data.sites, data.week_start, 1.0 * count, 1.0 * data.traps, nowhere, nowhere, weather
        )

    def column_of(self, rows: pd.DataFrame) -> Integers:
        """The column that holds each row, by its trap and week; -1 if none does."""
        name, names = pd.factorize(np.array(self.traps, dtype=object))
        # The extra row and column answer for weeks and names that the panel lacks.
        holder = np.full((len(self.week_start) + 1, len(names) + 1), -1, dtype=np.int32)
        for week, exposure in enumerate(self.exposure):
            inspected = np.flatnonzero(exposure)
            holder[week, name[inspected]] = inspected
        weeks = (as_days(rows["week_start"]) - self.week_start[0]) // WEEK
        code, asked = pd.factorize(rows["trap"].astype("str"))
        trap = pd.Index(names).get_indexer(asked)[code]
        return np.asarray(holder[np.clip(weeks, -1, len(self.week_start)), trap], dtype=np.int64)

    def first_weeks(self, weeks: int) -> Self:
        """What was known after so many weeks. Every column stays."""
        week_start, weather = self.week_start[:weeks], self.weather
        if weather is not None:
            weather = weather[as_days(weather["date"]) < week_start[-1] + WEEK]
        return replace(
            self,
            week_start=week_start,
            count=self.count[:weeks],
            exposure=self.exposure[:weeks],
            weather=weather,
        )


def _places(rows: pd.DataFrame, order: Integers, week: Integers, trap: Integers) -> Floats:
    """x + iy for the rows in `order`. A row with no position has its trap's last."""
    place = np.full(len(rows), complex(np.nan, np.nan))
    if "latitude" not in rows:
        return place
    degrees = rows[["longitude", "latitude"]].astype(float).iloc[order].groupby(trap).ffill()
    longitude, latitude = degrees.to_numpy().T
    known = np.isfinite(longitude + latitude)
    if known.any():
        # The first week sets the projection, so that later rows move nothing.
        early = known & (week == week[known][0])
        crs = metric_crs(longitude[early], latitude[early])
        code, distinct = pd.factorize(longitude[known] + 1j * latitude[known])
        x, y = to_metres(distinct.real, distinct.imag, crs)
        usable = np.isfinite(x + y)
        place[known] = (np.where(usable, x, np.nan) + 1j * np.where(usable, y, np.nan))[code]
    return place


def _first_row_there(trap: Integers, place: Floats) -> Integers:
    """For rows in order of time, the first row of the same trap at about the same place."""
    first = np.empty(len(trap), dtype=np.int64)
    left = np.arange(len(trap))
    while len(left):
        earliest = np.full(trap.max() + 1, len(trap))
        np.minimum.at(earliest, trap[left], left)
        anchor = earliest[trap[left]]
        here, there = place[left], place[anchor]
        near = (np.abs(here - there) <= _MOVED_METRES) | (np.isnan(here) & np.isnan(there))
        first[left[near]] = anchor[near]
        left = left[~near]
    return first
