"""Dates that can't be read a cell at a time: in three columns, or turned round by a spreadsheet."""

import re

import numpy as np
import pandas as pd

from aedesflow.core.names import name_key
from aedesflow.files.tables import dates, vocabulary

_PARTS = (("day", "dia", "dy", "dd"), ("month", "mes", "mo", "mm"), ("year", "ano", "anio", "yyyy"))
_EARLY_IN_MONTH = re.compile(r"([0-9]{4})-([0-9]{2})-(0[1-9]|1[0-2])( .*)?")
# So many date cells, none past the 12th, beside text dates all past the 12th, are no chance.
_TELLING = 6


def date_parts(columns: list[str]) -> list[str]:
    """The day, month and year columns of a table that has all three and no date."""
    named = {name_key(column): column for column in columns}
    found = [next((named[name] for name in names if name in named), "") for names in _PARTS]
    dated = any(vocabulary.gist(column) in vocabulary.NAMES["date"] for column in columns)
    return found if all(found) and not dated else []


def with_whole_dates(cells: pd.DataFrame) -> pd.DataFrame:
    """With a column such as `date (Dia, Mês, Ano)` in place of the day and the month."""
    if not (found := date_parts(list(cells.columns))):
        return cells
    day, month, year = (cells[column].str.removesuffix(".0") for column in found)
    if not day.str.fullmatch("[0-9]{1,2}").mean() > 0.5:
        return cells
    year = year.mask(year.str.len() == 2, year.where(year < "70").radd("20").fillna("19" + year))
    whole = {f"date ({', '.join(found)})": year + "-" + month + "-" + day}
    return cells.drop(columns=found[:2]).assign(**whole)


def turned_round(values: list[str]) -> dict[str, str]:
    """The date cells whose day and month a spreadsheet swapped, each with its right date.

    A spreadsheet set for the other order takes 05/01/2021 for 1 May and leaves 22/12/2020 as text.
    """
    day_first, month_first, either = dates.orders_shown(values)
    cells = [value for value in values if re.match("[0-9]{4}-[0-9]{2}-[0-9]{2}", value)]
    early = [match for value in cells if (match := _EARLY_IN_MONTH.fullmatch(value))]
    if either or bool(day_first) == bool(month_first) or len(early) < len(cells):
        return {}
    turned = {m[0]: f"{m[1]}-{m[3]}-{m[2]}{m[4] or ''}" for m in early if m[2] != m[3]}
    order = dates.DAY_FIRST if day_first else dates.MONTH_FIRST

    def days(texts: list[str]) -> pd.DatetimeIndex:
        return pd.DatetimeIndex(dates.parse_moments(texts, order)).dropna().floor("D").unique()

    sure, written = days(day_first + month_first).sort_values(), days(list(turned))
    if sure.empty or written.empty:
        return {}

    def distance(doubtful: pd.DatetimeIndex) -> float:
        nearest = sure[sure.get_indexer(doubtful, method="nearest")]
        return float(np.abs((doubtful - nearest).days).to_numpy().mean())

    # Over a whole year, either reading lies about as near to the other dates.
    allowance = 2 if len(written) >= _TELLING else 1
    return turned if distance(days(list(turned.values()))) < allowance * distance(written) else {}
