"""A table that a user gave, as `table_files` reads it: its columns, and what their text means.

    table = read_table(source)                        # a Source from `resolve`, or a path
    day = table.require("date", "data", key="weather.columns.date")
    rain = table.find("rain", "chuva")                # the file's own spelling, or None
    days, amounts = table.dates(day), table.numbers(rain)
    table.reject_dates(days.isna(), day)

Every series is indexed by the file's own row numbers. A source's options `sheet`, `encoding`,
`decimal` and `date_order` (see schema/table.yaml) settle what the file itself can't.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from aedesflow.core.arrays import Booleans, Integers
from aedesflow.core.messages import Message, warn
from aedesflow.core.names import name_key
from aedesflow.errors import UserError
from aedesflow.files.tables import dates, numerals
from aedesflow.files.tables.date_repairs import turned_round
from aedesflow.files.tables.header import is_figure

_MISSING = (
    *("", "-", "--", "—", "–", ".", "..", "...", "?", "na", "n/a", "n.a.", "#n/a", "#n/d", "nan"),
    *("null", "none", "nd", "n/d", "s/d", "s/i", "no data", "sem dados", "sin datos", "missing"),
)
_SAMPLE = 2000


def _is_missing(cells: pa.ChunkedArray) -> Booleans:
    return np.asarray(pc.is_in(pc.ascii_lower(cells), pa.array(_MISSING, cells.type)))


class AmbiguousDatesError(UserError):
    """Day and month can't be told apart."""


@dataclass
class Table:
    name: str
    # Trimmed text, "" where empty, under the file's own column names.
    cells: pd.DataFrame
    # Rows below the header that are no records: `total`, `note`, `header` or `extra_cells`.
    skipped: pd.Series
    separator: str = ""
    options: dict[str, Any] = field(default_factory=dict)
    # For each column, the first and last rows of its merged cells.
    merged: dict[str, list[tuple[int, int]]] = field(default_factory=dict)
    # What the text was read as; None for a workbook or Parquet.
    encoding: str | None = None
    # The path of its file, through any archives, as in `a.zip/event.txt`; and its sheet's title.
    file: str = ""
    sheet: str | None = None
    in_subfolder: bool = False

    @property
    def encoding_is_assumed(self) -> bool:
        """Any bytes pass for Windows-1252 or Latin-1, so only the user can tell if they are."""
        return self.encoding in ("cp1252", "iso8859-1") and "encoding" not in self.options

    @property
    def columns(self) -> list[str]:
        return list(self.cells.columns)

    def find(self, *names: str) -> str | None:
        """The column with the first of these names, in any case, spacing or accents."""
        for name in names:
            if name in self.cells.columns:
                return name
            for column, key in self._keys.items():
                if key == name_key(name):
                    return column
        return None

    def require(self, *names: str, key: str) -> str:
        """As `find`, or an error that names the config `key` to set."""
        column = self.find(*names)
        if column is None:
            raise UserError(
                f"{self.name} has no column {names[0]!r}. {self.describe_columns()} "
                f"Set {key} to the right one."
            )
        return column

    def describe_columns(self) -> str:
        # With no header the first row is a record, which may be private and must not be logged.
        if any(map(is_figure, self.columns)):
            return "Its first row holds numbers or dates: check that it has a row of column names."
        names = ", ".join(name[:60] for name in self.columns[:60])
        if self.encoding_is_assumed and not names.isascii():
            return f"Its columns are {names}. If they look garbled, set the file's `encoding`."
        return f"Its columns are {names}."

    def fill_merged(self, columns: Iterable[str]) -> None:
        """Give a merged cell's text to each of its rows: right for a label, not for an amount."""
        for column in self.merged.keys() & set(columns):
            cells = self.cells[column].to_numpy(dtype=object, copy=True)
            for first, last in self.merged[column]:
                if first in self.cells.index:
                    rows = self.cells.index.slice_indexer(first, last)
                    cells[rows] = cells[rows.start]
            self.cells[column] = pd.array(cells, dtype="str")

    def text(self, column: str) -> pd.Series:
        return self.cells[column]

    def missing(self, column: str) -> pd.Series:
        """Where a cell is empty or says so, as `NA`, `null` and `-` do."""
        cells = self.cells[column]
        # Asked many times of each column. Readers edit cells, so the answer is kept with its cells.
        stored = pa.table({"cells": cells.array})
        known = self._missing.get(column)
        if known is None or not known[0].equals(stored):
            known = self._missing[column] = stored, _is_missing(stored["cells"])
        return pd.Series(known[1], index=cells.index, name=column)

    def numbers(self, column: str, *, whole: bool = False, small: bool = False) -> pd.Series:
        """Floats, NaN where there is no number.

        `1.234` is read as the column, or else the table, writes its other numbers. Where neither
        shows, `whole` (counts) takes it for thousands; `small` (degrees) never does.
        """
        codes, distinct = pd.factorize(self.cells[column])
        values = numerals.tidy(pd.Series(distinct, dtype="str"))
        mark = None if small else self._decimal_mark(column, values, whole)
        return pd.Series(numerals.parse_numbers(values, mark)[codes], index=self.cells.index)

    def dates(self, column: str, order: str | None = None, key: str = "date_order") -> pd.Series:
        """Days, NaT where there is no date. `order` is day-first or month-first, from `key`."""
        return self.timestamps(column, order, key).dt.floor("D")

    def timestamps(
        self, column: str, order: str | None = None, key: str = "date_order"
    ) -> pd.Series:
        """As `dates`, with the time of day where cells have one. Time zones are ignored."""
        codes, distinct = pd.factorize(self.cells[column])
        values = distinct.tolist()
        order = self.options.get("date_order") or order or self.date_order(column, values, key)
        if turned := turned_round(values):
            wrong, right = next(iter(turned.items()))
            example = {"file": self.name, "column": column, "wrong": wrong, "right": right}
            warn(Message("warning.dates_turned", example))
        values = [turned.get(value, value) for value in values]
        moments = dates.parse_moments(values, order or dates.DAY_FIRST)
        return pd.Series(moments[codes], index=self.cells.index)

    def weeks(self, column: str, year: str | None = None) -> pd.Series:
        """The Sunday of each epidemiological week: `11/2026`, `202611`, or 11 beside a year."""
        starts = dates.week_starts(*self.years_and_weeks(column, year)).astype("datetime64[s]")
        return pd.Series(starts, index=self.cells.index)

    def years_and_weeks(self, column: str, year: str | None) -> tuple[Integers, Integers]:
        """As they are written; 0 where one is missing."""
        codes, distinct = pd.factorize(self.cells[column])
        parts = np.array([dates.split_week(value) for value in distinct]).reshape(-1, 2)
        years, weeks = (part.take(codes) for part in parts.T)
        if year is not None:
            beside = self.numbers(year, whole=True)
            beside = beside.where(beside.between(0, 9999) & (beside % 1 == 0), 0)
            years = np.where(years > 0, years, beside)
        return years.astype(np.int64, copy=False), weeks.astype(np.int64, copy=False)

    def reject(self, bad: pd.Series, column: str, cause: str, fix: str) -> None:
        """Raise an error about the first row that is `bad`, if there is one."""
        rows = bad.index[bad.to_numpy(dtype=bool)]
        if len(rows):
            more = f" (and {len(rows) - 1:,} more rows)" if len(rows) > 1 else ""
            value = str(self.cells.at[rows[0], column])[:40]
            raise UserError(f"{self.name}, row {rows[0]}: {column} {value!r} {cause}{more}. {fix}")

    def reject_dates(
        self,
        bad: pd.Series,
        column: str,
        cause: str = "is not a date",
        fix: str = "Write it as 2026-03-15.",
        year: str | None = None,
    ) -> None:
        """As `reject`, for dates or weeks. The form is not blamed for 31 February or week 54."""
        for row in bad.index[bad.to_numpy(dtype=bool)][:1]:
            cell = str(self.cells.at[row, column])
            beside = f"{self.cells.at[row, year]} {cell}" if year else ""
            if (
                why := dates.why_no_day(cell)
                or dates.why_no_week(cell)
                or dates.why_no_week(beside)
            ):
                cause, fix = f"{cause}: {why}", dates.fix_for(why, "the file's date_order")
        self.reject(bad, column, cause, fix)

    def date_order(self, column: str, values: list[str], key: str) -> str | None:
        """The order that the values show; None if it makes no difference to them."""
        day_first, month_first, either = dates.orders_shown(values)
        # A stray date in the other order is a slip of its own, and comes out as NaT.
        if len(day_first) > 10 * len(month_first):
            return dates.DAY_FIRST
        if len(month_first) > 10 * len(day_first):
            return dates.MONTH_FIRST
        if not (either or day_first):
            return None
        cause = (
            f"has both {day_first[0]} and {month_first[0]}"
            if day_first
            else f"has dates such as {either[0]}"
        )
        raise AmbiguousDatesError(
            f"{self.name}: the column {column!r} {cause}, so day and month can't be told apart. "
            f"Set {key} to day-first or month-first."
        )

    @cached_property
    def _missing(self) -> dict[str, tuple[Any, Booleans]]:
        return {}

    @cached_property
    def _keys(self) -> dict[str, str]:
        return {column: name_key(column) for column in self.columns}

    def _decimal_mark(self, column: str, values: pd.Series, whole: bool) -> str:
        doubtful = values[numerals.has_two_readings(values)]
        if self.options.get("decimal") or doubtful.empty:
            return str(self.options.get("decimal", "."))
        used = "," if "," in doubtful.iloc[0] else "."
        if used == "." and not self.separator:
            return "."
        if mark := numerals.decimal_mark(values.head(_SAMPLE)):
            return mark
        if self.cells[column].str.contains("[$€]").any():  # Money has no thousandths.
            return numerals.OTHER_MARK[used]
        if whole and not values.str.endswith(f"{used}000").all():
            # In a file with commas between cells, 1.125 is a fraction even among counts.
            return "." if self.separator == "," else numerals.OTHER_MARK[used]
        if mark := numerals.decimal_mark(self.cells.head(_SAMPLE).to_numpy().ravel()):
            return mark
        # Thousands are grouped in all of a column or in none of it.
        if values.str.fullmatch(r"-?[0-9]{4,}").any():
            return used
        if whole or (used == ",") == (self.separator == ";") or doubtful.str.startswith("-").all():
            return used
        raise UserError(
            f"{self.name}: in the column {column!r}, {doubtful.iloc[0]} may be a fraction or "
            f'thousands. Name the decimal mark in the config, as in {{path: FILE, decimal: ","}}.'
        )
