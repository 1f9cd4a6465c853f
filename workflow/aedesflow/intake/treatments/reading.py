"""From users' lists of treatments to one table."""

import re
from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd

from aedesflow.core.messages import Message, note, warn
from aedesflow.core.names import name_key
from aedesflow.errors import UserError
from aedesflow.files.sources import Source
from aedesflow.files.tables.table import Table
from aedesflow.files.tables.table_files import checked, read_sources
from aedesflow.intake.treatments.headings import find_columns

COLUMNS = [
    *("file", "row", "action", "start", "end"),
    *("area", "trap", "latitude", "longitude", "radius_metres"),
]
# The action of rows from a file that has no column for it.
UNNAMED = "treatment"
_RADIUS_METRES = (1, 50_000)
_OTHER_UNITS = r"(?i)(?<![a-z])(km|kil[oóô]met\w+|quil[oô]met\w+|ft|feet|mi|miles?|yd|yards?)\b"


def read_treatments(sources: Sequence[Source], columns: Mapping[str, str]) -> pd.DataFrame:
    """A row for each treatment, with COLUMNS. For one of a single day, `end` is `start`."""
    parts = [_of_table(checked(table), columns) for table in read_sources(sources)]
    treatments = pd.concat(parts, ignore_index=True)
    keys = treatments["action"].map(name_key)
    treatments["action"] = treatments["action"].groupby(keys).transform("first")
    return treatments[COLUMNS]


def _of_table(table: Table, given: Mapping[str, str]) -> pd.DataFrame:
    found = find_columns(table, given)
    table.fill_merged(found.values())
    rows = pd.DataFrame({"file": table.name, "row": table.cells.index}, index=table.cells.index)
    for role in ("action", "area", "trap"):
        column = found.get(role)
        names = table.text(column).mask(table.missing(column)) if column else None
        rows[role] = pd.Series(names, index=rows.index, dtype="str")
    if "action" in found:
        fix = "Say what was done, as in fogging."
        table.reject(rows["action"].isna(), found["action"], "names no action", fix)
    else:
        rows["action"] = UNNAMED
        if unused := [column for column in table.columns if column not in found.values()]:
            warn(Message("control.pooled", {"file": table.name, "columns": unused}))
        else:
            note(Message("control.one_kind", {"file": table.name}))
    rows["start"], rows["end"] = _period(table, found)
    rows = rows.assign(**_circle(table, found))
    _check_places(table, found, rows)
    return rows


def _period(table: Table, found: Mapping[str, str]) -> tuple[pd.Series, pd.Series]:
    order = "the file's date_order"
    if "date" in found:
        start = table.dates(found["date"], key=order)
        table.reject_dates(start.isna(), found["date"])
    else:
        # The week's own catch may be what led to the treatment, so it counts as before it.
        start = table.weeks(found["week"], found.get("year")) + pd.Timedelta(days=6)
        cause, fix = "is no week of a year", "Write it as 11/2026."
        table.reject_dates(start.isna(), found["week"], cause, fix, found.get("year"))
    if (column := found.get("end_date")) is None:
        return start, start
    end = table.dates(column, key=order)
    table.reject_dates(end.isna() & ~table.missing(column), column)
    table.reject(end < start, column, "is before the start", "Correct one of the two dates.")
    return start, end.fillna(start)


def _circle(table: Table, found: Mapping[str, str]) -> dict[str, pd.Series | float]:
    circle: dict[str, pd.Series | float] = dict.fromkeys(COLUMNS[-3:], np.nan)
    if (column := found.get("radius_metres")) is None:
        return circle
    if re.search(_OTHER_UNITS, column):
        raise UserError(f"{table.name}: {column!r} is not in metres. Give the radius in metres.")
    table.cells[column] = table.text(column).str.replace(r"(?<=[0-9])\s*m$", "", regex=True)
    circle["radius_metres"] = radius = table.numbers(column, whole=True)
    bad = ~radius.between(*_RADIUS_METRES) & ~table.missing(column)
    table.reject(bad, column, "is not a radius in metres", "Write it as 150, or leave it empty.")
    for role, most in (("latitude", 90), ("longitude", 180)):
        if column := found.get(role):
            circle[role] = degrees = table.numbers(column, small=True)
            bad = ~(degrees.abs() <= most) & ~table.missing(column) & radius.notna()
            table.reject(bad, column, "is not in degrees", "Write it as -30.0346.")
    return circle


def _check_places(table: Table, found: Mapping[str, str], rows: pd.DataFrame) -> None:
    is_circle = rows[COLUMNS[-3:]].notna().all(axis=1)
    nowhere = ~is_circle & rows["area"].isna() & rows["trap"].isna()
    if nowhere.any():
        raise UserError(
            f"{table.name}, row {nowhere.idxmax()} does not say where the treatment was. Give its "
            "area, or its trap, or all of latitude, longitude and radius_metres."
        )
    whole = ~is_circle & rows["trap"].isna()
    partly = [found[role] for role in COLUMNS[-3:] if role in found]
    unused = [row for column in partly for row in rows.index[whole & ~table.missing(column)]]
    if unused:
        note(
            f"{table.name}: {len(set(unused)):,} of its rows, from row {min(unused)}, lack a point "
            "or its radius, so the whole of their area counts as treated."
        )
