"""The parts of the data that a check looks at in turn, so that more years hide nothing."""

from collections.abc import Iterator

import pandas as pd

from aedesflow.core.weeks import year_and_week

# A shorter part shows one season, whose catches say little of what is usual.
_LEAST_WEEKS = 12


def stretches(rows: pd.DataFrame) -> Iterator[pd.DataFrame]:
    """All the rows, then each file and each year that spans a quarter or more."""
    yield rows
    for key in (rows["file"], rows["week_start"].dt.year):
        if key.nunique() > 1:
            yield from (part for _, part in rows.groupby(key) if is_long(part))


def is_long(rows: pd.DataFrame) -> bool:
    weeks = rows["week_start"]
    return bool(weeks.max() - weeks.min() >= pd.Timedelta(weeks=_LEAST_WEEKS - 1))


def span(rows: pd.DataFrame) -> dict[str, str]:
    """The `first` and `last` week, for a finding's sentence."""
    weeks = rows["week_start"]
    return {"first": week_label(weeks.min()), "last": week_label(weeks.max())}


def week_label(start: pd.Timestamp) -> str:
    year, week = year_and_week([start])
    return f"{year[0]}-W{week[0]:02}"
