"""Users' tables of values by area and time: a column per area, or a row per area and time."""

from collections.abc import Callable, Sequence

import pandas as pd

from aedesflow.core.messages import note
from aedesflow.core.names import name_key, some
from aedesflow.errors import UserError
from aedesflow.files.tables.table import Table
from aedesflow.results import MARK_COLUMN

_NAMES = {
    "date": ("date", "data", "fecha", "week_start", "day", "dia"),
    "week": ("week", "semana", "se", "epiweek", "semana epidemiologica"),
    "year": ("year", "ano"),
    "area": ("area", "neighbourhood", "neighborhood", "bairro", "barrio"),
    "traps": ("traps", "armadilhas"),
}
_NO_AREAS = ("total", "mean", "media", "temperature", "temperatura", "temp", "rain", "chuva")


def find_columns(
    table: Table, given: dict[str, str], values: Sequence[str], key: str
) -> dict[str, str]:
    """Each role's column: as `given` under the config `key`, or by a usual name."""
    found = {role: table.find(*names) for role, names in (_NAMES | {"value": values}).items()}
    found |= {
        role: table.require(name, key=f"{key}.columns.{role}") for role, name in given.items()
    }
    if "area" in found and found["area"] and not found["value"]:
        table.require(*values, key=f"{key}.columns.value")
    if given.keys() & {"value", "traps"} and not found["area"]:
        table.require("area", key=f"{key}.columns.area")
    return {role: column for role, column in found.items() if column}


def stack(
    table: Table,
    columns: dict[str, str],
    times: pd.Series,
    read: Callable[[str], pd.Series],
    ignore: Sequence[str] = (),
) -> pd.DataFrame:
    """`time, name, value` for each cell that has a value, indexed by the file's row."""
    ignored = {name_key(name) for name in ignore}
    if "area" in columns:
        names = table.text(columns["area"])
        table.reject(names == "", columns["area"], "names no area", "Fill it in.")
        rows = pd.DataFrame({"time": times, "name": names, "value": read(columns["value"])})
        rows = rows[~names.map(name_key).isin(ignored)]
    else:
        clock = {MARK_COLUMN, *(columns.get(role) for role in ("date", "week", "year"))}
        areas = [
            name for name in table.columns if name not in clock and name_key(name) not in ignored
        ]
        if others := [name for name in areas if _is_no_area(table, name)]:
            note(f"{table.name}: not taken for areas: {some(map(repr, others))}.")
        areas = [name for name in areas if name not in others]
        parts = [pd.DataFrame({"time": times, "name": name, "value": read(name)}) for name in areas]
        rows = pd.concat(parts or [pd.DataFrame(columns=["time", "name", "value"])])
    rows = rows.dropna(subset="value")
    if rows.empty:
        raise UserError(f"{table.name} has no values for any area. {table.describe_columns()}")
    repeated = rows[
        rows.assign(name=rows["name"].map(name_key)).duplicated(["time", "name"]).values
    ]
    if len(repeated):
        raise UserError(
            f"{table.name}, row {repeated.index[0]}: a second value for "
            f"{repeated['name'].iloc[0]!r} at {repeated['time'].iloc[0]:%Y-%m-%d}. "
            "Keep one value per area and time."
        )
    return rows


def _is_no_area(table: Table, column: str) -> bool:
    """A total or weather beside the areas, or a column of remarks."""
    return name_key(column) in _NO_AREAS or bool(table.numbers(column, small=True).isna().all())


def amounts(table: Table, column: str, *, whole: bool = False, fix: str = "") -> pd.Series:
    """Numbers that can't be negative; NaN only where the cell is empty or says so."""
    values = table.numbers(column, whole=whole)
    bad = ~(values >= 0) & ~table.missing(column)
    table.reject(
        bad, column, "is not a number of 0 or more", f"Correct it, or empty the cell.{fix}"
    )
    return values
