"""Columns that go to private files only: inspectors, routes, and those named in `traps.carry`."""

from collections.abc import Mapping
from pathlib import Path

import pandas as pd

from aedesflow.errors import UserError
from aedesflow.files.tables.table import Table
from aedesflow.files.tables.vocabulary import PRIVATE_NAMES, gist
from aedesflow.results import DATE_COLUMNS, MARK_COLUMN, read_table
from aedesflow.settings.study import Settings


def private_columns(table: Table, settings: Settings) -> dict[str, str]:
    """The table's columns to carry, by the name that each has in the private files."""
    found = {}
    by_gist = {gist(column): column for column in reversed(table.columns)}
    for role, name in _named(settings, table).items():
        if name == "":
            found[role] = next(filter(None, map(by_gist.get, PRIVATE_NAMES[role])), None)
        elif name:
            found[role] = table.find(name)
    for name in settings.get("carry", []):
        found[_heading(name)] = table.find(name) or found.get(name)
    return {heading: column for heading, column in found.items() if column}


def private_cells(table: Table, settings: Settings) -> pd.DataFrame:
    """By row, and missing where a cell is empty."""
    columns = private_columns(table, settings)
    table.fill_merged(columns.values())
    cells = {name: table.text(c).mask(table.missing(c)) for name, c in columns.items()}
    return pd.DataFrame(cells, index=table.cells.index)


def require_named(tables: list[Table], settings: Settings) -> None:
    """An older export may lack a column, but a name that no export has is a mistake."""
    wanted = [("traps.carry", name) for name in settings.get("carry", [])]
    for table in tables:
        named = _named(settings, table).items()
        wanted += [(f"traps.columns.{role}", name) for role, name in named if name]
    for key, name in dict.fromkeys(wanted):
        if tables and not any(table.find(name) for table in tables):
            raise UserError(
                f"{key}: no export has a column {name!r}. In {tables[-1].name}: "
                f"{tables[-1].describe_columns()} Correct the name, or remove it."
            )


def carry(
    visits: pd.DataFrame, cells: Mapping[int, pd.DataFrame]
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Each trap's latest values, and each week's inspector and route, from visits in order."""
    filled = {file: own for file, own in cells.items() if len(own.columns)}
    if not filled:
        return pd.DataFrame(columns=["trap"]), pd.DataFrame(columns=["trap", "week_start"])
    values = pd.concat(filled).reindex(pd.MultiIndex.from_frame(visits[["file", "row"]]))
    values = pd.concat([visits[["trap", "week_start"]], values.set_axis(visits.index)], axis=1)
    roles = [role for role in PRIVATE_NAMES if role in values]
    rounds = values[["trap", "week_start", *roles]].dropna(subset=roles, how="all")
    return (
        values.drop(columns="week_start").groupby("trap").last().reset_index(),
        rounds.drop_duplicates(["trap", "week_start"], keep="last"),
    )


def read_carried(path: Path | str) -> pd.DataFrame:
    """carried.csv or rounds.csv, in which a house's number or a route's stays text."""
    headings = pd.read_csv(path, nrows=0).columns
    return read_table(path, text=[name for name in headings if name not in DATE_COLUMNS])


def _named(settings: Settings, table: Table) -> dict[str, str | None]:
    """For each private role: its column as given, None if unwanted, or "" to recognise it."""
    given = {**settings.get("columns", {}), **table.options.get("columns", {})}
    return {role: given.get(role, "") for role in PRIVATE_NAMES}


def _heading(name: str) -> str:
    return f"{name} (export)" if name in ("trap", MARK_COLUMN, *DATE_COLUMNS) else name
