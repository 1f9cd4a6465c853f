"""When each row's trap was set and collected."""

from dataclasses import replace

import numpy as np
import pandas as pd

from aedesflow.errors import UserError
from aedesflow.files.tables import dates
from aedesflow.files.tables.table import Table
from aedesflow.intake.traps.columns import PER_WEEK, Reading

DATE_ORDER_KEY = "traps.date_order"


def date_order(table: Table, reading: Reading) -> str | None:
    """The order that the export's own dates show, or an AmbiguousDatesError."""
    if order := table.options.get("date_order"):
        return str(order)
    columns = [
        reading.roles[role] for role in ("date", "week", "set_date") if role in reading.roles
    ]
    cells = (cell for column in columns for cell in table.text(column).unique())
    values = [part for cell in cells for part in dates.split_interval(cell)]
    if reading.layout == PER_WEEK:
        columns, values = reading.counts, values + reading.counts
    return table.date_order(columns[0], values, DATE_ORDER_KEY)


def collected(table: Table, reading: Reading, order: str) -> tuple[pd.Series, pd.Series, bool]:
    """Dates, their cells, and whether they are only weeks. Either may head the other's column."""
    roles, shifts = reading.roles, reading.year_shifts
    column = roles.get("date") or roles["week"]
    written = table.text(column)
    days = _days(table, column, _bounds(written)[1], order)
    if days.count() > len(days) / 2:
        return days, written, False
    years, numbers = table.years_and_weeks(column, roles.get("year"))
    if shifts is not None:
        years = years + shifts.reindex(written.index, fill_value=0).to_numpy()
    starts = dates.week_starts(years, numbers, iso=reading.iso_weeks).astype("datetime64[s]")
    weeks = pd.Series(starts, index=written.index)
    if days.count() > weeks.count() or (days.count() == weeks.count() and "date" in roles):
        return days, written, False
    if "year" in roles:
        written = table.text(roles["year"]) + " " + written
    elif not weeks.count() and table.numbers(column, small=True).between(1, 53).any():
        raise UserError(
            f"{table.name}: the weeks in {column!r} have no year. "
            "Set traps.columns.year, or write them as 11/2026."
        )
    return weeks, written, True


def set_on(table: Table, roles: dict[str, str], order: str) -> pd.Series | None:
    """From a column of its own, or else from the start of the date's interval."""
    if column := roles.get("set_date"):
        starts, ends = _bounds(table.text(column))
        return _days(table, column, starts.mask(starts == "", ends), order)
    if (column := roles.get("date") or roles.get("week")) is None:
        return None
    starts = _bounds(table.text(column))[0]
    return _days(table, column, starts, order) if (starts != "").any() else None


def _bounds(cells: pd.Series) -> tuple[pd.Series, pd.Series]:
    codes, distinct = pd.factorize(cells)
    parts = np.array([dates.split_interval(cell) for cell in distinct], dtype=object).reshape(-1, 2)
    if parts[:, 1].tolist() == distinct.tolist() and not parts[:, 0].any():
        return pd.Series("", index=cells.index, dtype="str"), cells
    starts, ends = (pd.array(part, dtype="str").take(codes) for part in parts.T)
    return pd.Series(starts, index=cells.index), pd.Series(ends, index=cells.index)


def _days(table: Table, column: str, cells: pd.Series, order: str) -> pd.Series:
    return replace(table, cells=cells.to_frame(column)).dates(column, order)
