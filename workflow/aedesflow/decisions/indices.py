"""The indices that trigger action, week by week, for the city and each area."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from scipy import sparse

from aedesflow.core.arrays import Floats, Integers
from aedesflow.core.weeks import WEEK, as_days, year_and_week
from aedesflow.decisions.intervals import rate_interval, share_interval
from aedesflow.numerics.division import ratio

CLASSES = ("satisfactory", "moderate", "alert", "critical")
SPANS = (1, 4)
# For each kind of trap, the index that is the catch per trap inspected.
PER_TRAP = {"adults": "imfa", "eggs": "idv"}
# The share of the usual inspections under which the last week is passed over.
_BARELY_BEGUN = 0.1
# The catch over seven days of exposure, which stands beside each catch per trap inspected.
RATE_COLUMNS = ("per_trap_week", "per_trap_week_lower", "per_trap_week_upper")


class _Index(NamedTuple):
    top: str
    bottom: str
    is_share: bool = False


_CATCH_PER_TRAP = _Index("count", "traps")
_INDICES = {
    "adults": {
        "imfa": _CATCH_PER_TRAP,
        "positivity": _Index("positive", "traps", is_share=True),
    },
    "eggs": {
        "ipo": _Index("positive", "traps", is_share=True),
        "ido": _Index("count", "positive"),
        "idv": _CATCH_PER_TRAP,
    },
}


def from_trap_weeks(replicates: pd.DataFrame) -> pd.DataFrame:
    """The rows that `weekly_indices` takes, from a row per trap and week."""
    return replicates[["area", "week_start", "count", "provisional"]].assign(
        unit=replicates["trap"],
        traps=1,
        positive=replicates["count"] > 0,
        exposure=replicates["days"] / 7,
    )


def from_site_weeks(table: pd.DataFrame) -> pd.DataFrame:
    """The same from site-weeks, whose traps are taken to have stood for a week."""
    return table[["week_start", "traps", "positive", "count"]].assign(
        unit=table["site"], area=None, exposure=table["traps"], provisional=False
    )


def weekly_indices(
    rows: pd.DataFrame, kind: str, cuts: Sequence[float], only: str | None = None
) -> pd.DataFrame:
    """A row for each place, week, index (or `only` one) and span that has an inspection.

    A `unit` (a trap, or a site) is taken as independent of the others, but not of its own past.
    """
    starts = as_days(rows["week_start"])
    week = (starts - starts.min()) // WEEK
    week_starts = starts.min() + np.arange(week.max() + 1) * WEEK
    area, areas = pd.factorize(rows["area"], sort=True)
    # Place 0 is the city. A trap that changes area is a unit in each.
    places = len(areas) + 1
    unit, units = pd.factorize(pd.factorize(rows["unit"])[0] * places + area + 1)
    members = _membership(units % places, places)
    provisional = np.bincount(week, rows["provisional"].to_numpy(float)) > 0
    year, number = year_and_week(week_starts)

    def pooled(column: str, span: int) -> Any:
        values = rows[column].to_numpy(float)
        some = values > 0
        shape = (len(week_starts), len(units))
        cells = sparse.csr_array((values[some], (week[some], unit[some])), shape)
        return sparse.csr_array(np.tri(shape[0]) - np.tri(shape[0], k=-span)) @ cells

    # Site-weeks don't say which of a site's traps came back.
    units_are_traps = rows["traps"].max() == 1
    tables = []
    for span in SPANS:
        visits = pooled("traps", span)
        inspections, traps = ((cells @ members).toarray() for cells in (visits, visits.sign()))
        for name, index in _INDICES[kind].items():
            if only not in (None, name) or rows[index.top].isna().any():
                continue
            top, bottom = pooled(index.top, span), pooled(index.bottom, span)
            value, lower, upper = _estimate(top, bottom, members, index.is_share)
            place, when = np.nonzero(np.isfinite(value).T)
            columns = {
                "area": pd.Categorical.from_codes(place - 1, pd.Index(areas, dtype="str")),
                "week_start": week_starts[when],
                "year": year[when],
                "week": number[when],
                "index": name,
                "span": span,
                "inspections": inspections[when, place].astype(int),
                "value": value[when, place].round(6),
                "lower": lower[when, place].round(6),
                "upper": upper[when, place].round(6),
                "class": imfa_class(value[when, place], cuts) if name == "imfa" else None,
                "provisional": provisional[when],
                "traps": traps[when, place].astype(int) if units_are_traps else np.nan,
            }
            if index == _CATCH_PER_TRAP:
                rates = _estimate(top, pooled("exposure", span), members, is_share=False)
                for column, rate in zip(RATE_COLUMNS, rates, strict=True):
                    columns[column] = rate[when, place].round(6)
            else:
                columns |= dict.fromkeys(RATE_COLUMNS, np.nan)
            tables.append(pd.DataFrame(columns))
    return pd.concat(tables, ignore_index=True)


def imfa_class(imfa: Floats, cuts: Sequence[float]) -> Floats:
    return np.asarray(np.array(CLASSES)[class_number(imfa, cuts)])


def class_number(imfa: Floats, cuts: Sequence[float]) -> Integers:
    """Satisfactory, 0, is below the first cut; moderate and alert include their upper ends."""
    # Rounding error must not push an index that is on a cut across it.
    imfa = np.round(imfa, 9)
    return np.asarray((imfa >= cuts[0]).astype(int) + (imfa > cuts[1]) + (imfa > cuts[2]))


def this_week(indices: pd.DataFrame) -> pd.DataFrame:
    """The latest week's rows, and those of the week with its number in earlier years."""
    latest = _latest_week(indices)
    years = indices["year"].to_numpy()
    # Week 53 stands beside week 52 of the years that have none.
    new_year = (years + 1 - 1970).astype("datetime64[Y]")
    last_of_year = year_and_week(as_days(new_year) + np.timedelta64(3, "D") - WEEK)[1]
    rows = indices[indices["week"] == np.minimum(latest["week"], last_of_year)]
    rows = rows.assign(years_ago=latest["year"] - rows["year"])
    return rows.sort_values(["area", "index", "span", "years_ago"], na_position="first")


def _latest_week(indices: pd.DataFrame) -> pd.Series:
    """The city's row. A week that has barely begun does not speak for the city."""
    city = indices[indices["area"].isna() & (indices["span"] == 1) & (indices["inspections"] > 0)]
    weeks = city.drop_duplicates("week_start").sort_values("week_start")
    usual = weeks["inspections"].iloc[-5:-1].median()
    return weeks.iloc[-2 if weeks["inspections"].iloc[-1] < _BARELY_BEGUN * usual else -1]


def _membership(place: Floats, places: int) -> Any:
    """(units, places): every unit is in the city, and in its area if it has one."""
    placed = np.flatnonzero(place)
    units = np.concatenate([np.arange(len(place)), placed])
    columns = np.concatenate([np.zeros(len(place), dtype=int), place[placed]])
    return sparse.csr_array((np.ones(len(units)), (units, columns)), (len(place), places))


def _estimate(top: Any, bottom: Any, members: Any, is_share: bool) -> tuple[Floats, Floats, Floats]:
    """Ratio and interval as (weeks, places), from the sums of each week and unit."""

    def total(cells: Any) -> Floats:
        return np.asarray((cells @ members).toarray())

    tops, bottoms, units = total(top), total(bottom), total(bottom.sign())
    value = ratio(tops, bottoms)
    squares = total(top * top) - 2 * value * total(top * bottom) + value**2 * total(bottom * bottom)
    if_independent = tops * (1 - value) if is_share else tops
    inflation = ratio(squares * ratio(units, units - 1, 0), if_independent, 1)
    # A few traps say little of their own clumping, so an area's is at least the city's.
    inflation = np.maximum(np.maximum(inflation, inflation[:, :1]), 1)
    return value, *(share_interval if is_share else rate_interval)(tops, bottoms, inflation)
