"""Epidemiological weeks: Sunday to Saturday, week 1 being the first with four days in the year."""

from typing import Any

import numpy as np

from aedesflow.core.arrays import Dates, Floats, Integers

DAY = np.timedelta64(1, "D")
WEEK = np.timedelta64(7, "D")


def as_days(dates: Any) -> Dates:
    return np.asarray(dates, dtype="datetime64[D]")


def week_start(dates: Any) -> Dates:
    """The Sunday on or before each date."""
    days = as_days(dates)
    # Day 0 of the count, 1 January 1970, was a Thursday.
    return as_days(days - (days.astype(np.int64) + 4) % 7 * DAY)


def start_of_week(year: Any, week: Any) -> Dates:
    """The Sunday that starts an epidemiological week. 4 January is always in week 1."""
    new_year = as_days((np.asarray(year, dtype=np.int64) - 1970).astype("datetime64[Y]"))
    return as_days(week_start(new_year + 3 * DAY) + (np.asarray(week, dtype=np.int64) - 1) * WEEK)


def start_of_iso_week(year: Any, week: Any) -> Dates:
    """The Sunday before an ISO week's Monday: that epidemiological week has six of its days."""
    new_year = as_days((np.asarray(year, dtype=np.int64) - 1970).astype("datetime64[Y]"))
    return as_days(week_start(new_year + 2 * DAY) + (np.asarray(week, dtype=np.int64) - 1) * WEEK)


def year_and_week(dates: Any) -> tuple[Integers, Integers]:
    """The epidemiological year and week of each date."""
    wednesday = week_start(dates) + 3 * DAY
    year = wednesday.astype("datetime64[Y]")
    return year.astype(np.int64) + 1970, (wednesday - as_days(year)) // WEEK + 1


def fraction_of_year(week_starts: Any) -> Floats:
    """τ: the day of the year of each week's middle day, over the days in that year."""
    middle = as_days(week_starts) + 3 * DAY
    year = middle.astype("datetime64[Y]")
    length = as_days(year + np.timedelta64(1, "Y")) - as_days(year)
    return np.asarray((middle - as_days(year) + DAY) / length)
