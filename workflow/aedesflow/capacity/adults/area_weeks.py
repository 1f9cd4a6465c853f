"""The weekly index (IMFA: adults per trap inspected) of each area and of the whole city."""

import numpy as np
import pandas as pd

from aedesflow.capacity.adults.area_table import amounts, find_columns, stack
from aedesflow.capacity.labels import CITY
from aedesflow.core.messages import Message, warn
from aedesflow.core.weeks import WEEK, week_start
from aedesflow.errors import UserError
from aedesflow.files.sources import Source
from aedesflow.files.tables.table import Table
from aedesflow.files.tables.table_files import read_table
from aedesflow.intake.traps.trap_weeks import USUAL_DAYS, trap_weeks
from aedesflow.settings.study import Settings

COLUMNS = ["area", "week_start", "traps", "count", "index"]
# K is off by the share by which the mean exposure is off a week.
_UNWARNED_BIAS = 0.1
_KEY = "capacity.weekly"
_VALUES = {
    "index": ("value", "index", "imfa", "indice"),
    "counts": ("value", "count", "counts", "females", "femeas", "total"),
}


def from_inspections(inspections: pd.DataFrame) -> pd.DataFrame:
    """The city's rows first. Inspections with no `area` count for the city alone."""
    visits = trap_weeks(inspections)
    if abs((days := visits["days"].mean()) / USUAL_DAYS - 1) > _UNWARNED_BIAS:
        warn(Message("warning.not_weekly", {"days": days}))
    return _pooled(visits.assign(traps=1, index=visits["count"]))


def read_weekly(source: Source, settings: Settings) -> pd.DataFrame:
    """A ready table as `week_start, name, value, traps`, the last NaN where it isn't given."""
    table = read_table(source)
    columns = find_columns(table, settings["columns"], _VALUES[settings["values"]], _KEY)
    whole, fix = settings["values"] == "counts", f" If it is no area, list it in {_KEY}.ignore."
    rows = stack(
        table,
        columns,
        _weeks(table, columns, settings),
        lambda column: amounts(table, column, whole=whole, fix=fix),
        settings["ignore"],
    ).rename(columns={"time": "week_start"})
    rows["traps"] = np.nan
    if "traps" in columns and "area" in columns:
        traps = amounts(table, columns["traps"], whole=True).loc[rows.index]
        unexplained = ~(traps > 0) & ((rows["value"] > 0) | traps.isna())
        table.reject(unexplained, columns["traps"], "gives no traps for a value", "Fill it in.")
        # A week with no trap inspected is missing, though tables often write 0.
        rows = rows.assign(traps=traps)[traps > 0]
    first, last = _limit(settings, "first_week", "1700"), _limit(settings, "last_week", "2200")
    rows = rows[rows["week_start"].between(first, last)]
    if rows.empty:
        raise UserError(f"{table.name} has no week from {_KEY}.first_week to {_KEY}.last_week.")
    return rows.reset_index(drop=True)


def from_weekly(rows: pd.DataFrame, values: str, traps: pd.Series) -> pd.DataFrame:
    """`rows` of `read_weekly` with their `area`. `traps`, by area, fills in for a table with none.

    Where traps stay unknown, each of the table's series counts as one trap.
    """
    members = rows.groupby("area")["name"].transform("nunique")
    known = rows["traps"].fillna(rows["area"].map(traps).astype(float) / members)
    placed = rows["area"].notna()
    if known[placed].gt(0).all():
        rows, known = rows[known > 0], known[known > 0]
    else:
        if known.notna().any():
            lacking = rows.loc[placed & ~known.gt(0), "area"].iloc[0]
            warn(Message("warning.trap_numbers_unused", {"area": lacking}))
        known = known * np.nan
    if values == "counts":
        rows = rows.assign(count=rows["value"], index=rows["value"] / known.fillna(1))
    else:
        rows = rows.assign(count=rows["value"] * known, index=rows["value"])
    return _pooled(rows.assign(traps=known))


def _pooled(rows: pd.DataFrame) -> pd.DataFrame:
    if (rows["area"] == CITY).any():
        raise UserError(f"An area is called {CITY}, which stands for the whole city. Rename it.")
    weight = rows["traps"].fillna(1)
    rows = rows[COLUMNS].assign(weight=weight, index=rows["index"] * weight)
    parts = [rows.assign(area=CITY), rows]
    weeks = pd.concat([part.groupby(["area", "week_start"]).sum(min_count=1) for part in parts])
    return weeks.assign(index=weeks["index"] / weeks["weight"]).reset_index()[COLUMNS]


def _limit(settings: Settings, key: str, default: str) -> np.datetime64:
    try:
        return np.datetime64(week_start([settings.get(key, default)])[0])
    except ValueError:
        raise UserError(f"{_KEY}.{key}: there is no such day as {settings[key]}.") from None


def _weeks(table: Table, columns: dict[str, str], settings: Settings) -> pd.Series:
    index, given = table.cells.index, settings["columns"]
    if "date" in columns and ("date" in given or "week" not in given):
        days = table.dates(columns["date"], key=f"{_KEY}.file.date_order")
        table.reject_dates(days.isna(), columns["date"])
        return pd.Series(week_start(days), index=index)
    if "week" in columns:
        weeks = table.weeks(columns["week"], columns.get("year"))
        if weeks.notna().any() or "first_week" not in settings:
            fix = f"Write it as 11/2026; if weeks are numbered on from 1, set {_KEY}.first_week."
            cause = "is no week of a year"
            table.reject_dates(weeks.isna(), columns["week"], cause, fix, columns.get("year"))
            return weeks
        number = table.numbers(columns["week"], whole=True)
        bad = ~number.between(1, 10_000) | (number % 1 != 0)
        table.reject(bad, columns["week"], "is no week's number", "Number the weeks from 1.")
        steps = number.to_numpy(dtype=int) - 1
    elif "first_week" not in settings or "area" in columns:
        raise UserError(
            f"{table.name} has no dates. {table.describe_columns()} Set {_KEY}.columns.date or "
            f".week, or {_KEY}.first_week if each row is the next week."
        )
    elif len(skips := np.flatnonzero(np.diff(index) > 1)):
        raise UserError(
            f"{table.name}, row {index[skips[0]] + 1} has no values, and with no dates it may or "
            "may not be a week. Delete it, or write NA in its cells."
        )
    else:
        steps = np.arange(len(index))
    return pd.Series(_limit(settings, "first_week", "") + steps * WEEK, index=index)
