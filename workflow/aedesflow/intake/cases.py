"""Dengue cases by week, from InfoDengue's export or any table of dates and cases."""

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd

from aedesflow.core.messages import note
from aedesflow.core.weeks import week_start
from aedesflow.errors import UserError
from aedesflow.files.sources import Source
from aedesflow.files.tables.table import Table
from aedesflow.files.tables.table_files import checked, read_sources

_DATES = ("date", "data_iniSE", "week_start", "data", "fecha", "dia", "day")
_WEEKS = ("SE", "week", "semana", "semana epidemiologica", "epiweek")
_YEARS = ("year", "ano")
_CASES = ("cases", "casos", "dengue", "casos notificados", "notificados", "casos confirmados")
# InfoDengue's own estimate of the week's cases once all are notified.
_ESTIMATE = "casos_est"
# Cases are notified late, so a file's last weeks are short of their final count.
_INCOMPLETE_WEEKS = 4


def read_cases(sources: Sequence[Source], columns: Mapping[str, str]) -> pd.DataFrame:
    """`week_start, cases, estimate, incomplete`. Of two files, the one that ends later wins."""
    tables = [_by_date(checked(table), columns) for table in read_sources(sources)]
    if not (tables := [table for table in tables if len(table)]):
        raise UserError(f"{sources[0]['path']} has no row with cases. Check cases.files.")
    days = pd.concat(sorted(tables, key=lambda table: table.index.max()))
    days = days[~days.index.duplicated(keep="last")]
    weeks = days.groupby(pd.DatetimeIndex(week_start(days.index))).sum(min_count=1)
    recent = weeks.index > weeks.index.max() - pd.Timedelta(weeks=_INCOMPLETE_WEEKS)
    weeks["estimate"] = weeks["estimate"].where(weeks["estimate"].round() > weeks["cases"])
    weeks["incomplete"] = recent | weeks["estimate"].notna()
    return weeks.astype({"cases": int}).rename_axis("week_start").reset_index()


def _by_date(table: Table, columns: Mapping[str, str]) -> pd.DataFrame:
    names = [columns["cases"]] if "cases" in columns else _CASES
    column = table.require(*names, key="cases.columns.cases")
    if (blank := table.missing(column)).any():
        note(f"{table.name}: left out {blank.sum():,} rows with no {column}.")
        table.cells = table.cells[~blank]
    cases = table.numbers(column, whole=True)
    counts = cases.between(0, 1e9) & (cases % 1 == 0)
    table.reject(~counts, column, "is not a number of cases", "Write a whole number, or nothing.")
    dates, dated_by = _dates(table, columns)
    estimated = table.find(_ESTIMATE)
    if estimated:
        fix = "Export one municipality and one disease from InfoDengue."
        table.reject(dates.duplicated(), dated_by, "is there twice", fix)
    elif repeated := int(dates.duplicated().sum()):
        note(f"{table.name}: {repeated:,} rows repeat a date, and their cases were added up.")
    if dates.nunique() > 2 and (dates.dt.is_month_start.all() or dates.dt.is_month_end.all()):
        raise UserError(f"{table.name} has a row a month. Give the cases by week or by day.")
    estimate = table.numbers(estimated, small=True) if estimated else np.nan
    return pd.DataFrame({"cases": cases, "estimate": estimate}).groupby(dates).sum(min_count=1)


def _dates(table: Table, columns: Mapping[str, str]) -> tuple[pd.Series, str]:
    """From a column of dates, or else of epidemiological weeks; and that column's name."""
    names = [columns["date"]] if "date" in columns else [*_DATES, *_WEEKS]
    column = table.require(*names, key="cases.columns.date")
    dates = table.weeks(column, table.find(*_YEARS))
    if 2 * dates.notna().sum() <= len(dates):
        dates = table.dates(column, key="date_order, beside the file's path under cases.files,")
    fix = "Write a day as 2026-03-15, or a week as 202611."
    table.reject_dates(dates.isna(), column, "is no date or week", fix, table.find(*_YEARS))
    late = dates > pd.Timestamp.now() + pd.Timedelta(weeks=1)
    table.reject(late, column, "is in the future", "Correct it, or empty the row's cases.")
    return dates, column
