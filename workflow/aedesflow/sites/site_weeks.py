"""Site-weeks as week-major arrays: what every occupancy calculation starts from."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Self

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Dates, Floats, Integers
from aedesflow.core.weeks import WEEK, as_days, fraction_of_year
from aedesflow.results import read_table


@dataclass(frozen=True)
class SiteWeeks:
    """Arrays are (weeks, sites). Where `traps` is 0 the site-week is missing, not absent."""

    sites: tuple[str, ...]
    week_start: Dates
    tau: Floats
    traps: Integers
    positive: Integers
    count: Integers | None = None

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.tau), len(self.sites)

    @classmethod
    def read(cls, path: Path | str) -> Self:
        """Read `occupancy/site_weeks.csv`."""
        return cls.from_table(read_table(path))

    @classmethod
    def from_table(cls, table: pd.DataFrame) -> Self:
        """Sites keep their order of first appearance; weeks run unbroken from first to last."""
        site, sites = pd.factorize(table["site"].astype("str"))
        starts = as_days(table["week_start"])
        week = (starts - starts.min()) // WEEK
        week_start = starts.min() + np.arange(week.max() + 1) * WEEK
        tau = fraction_of_year(week_start)
        if "tau" in table:
            tau[week] = table["tau"]

        def spread(column: str) -> Integers:
            cells = np.zeros((len(tau), len(sites)), dtype=np.int32)
            cells[week, site] = table[column]
            return cells

        counted = "count" in table and table["count"].notna().all()
        count = spread("count") if counted else None
        return cls(tuple(sites), week_start, tau, spread("traps"), spread("positive"), count)

    def to_table(self) -> pd.DataFrame:
        """A row for each site-week with an inspection, site by site."""
        site, week = np.nonzero(self.traps.T)
        return pd.DataFrame(
            {
                "site": np.array(self.sites, dtype=object)[site],
                "week": week + 1,
                "week_start": self.week_start[week],
                "tau": self.tau[week],
                "traps": self.traps[week, site],
                "positive": self.positive[week, site],
                "count": np.nan if self.count is None else self.count[week, site],
            }
        )

    def with_weeks(self, weeks: int) -> Self:
        """The first `weeks` weeks; past the last, weeks with no inspection."""

        def resized(cells: Integers) -> Integers:
            return np.pad(cells[:weeks], ((0, max(weeks - len(cells), 0)), (0, 0)))

        week_start = self.week_start[0] + np.arange(weeks) * WEEK
        return replace(
            self,
            week_start=week_start,
            tau=np.concatenate([self.tau[:weeks], fraction_of_year(week_start[len(self.tau) :])]),
            traps=resized(self.traps),
            positive=resized(self.positive),
            count=None if self.count is None else resized(self.count),
        )
