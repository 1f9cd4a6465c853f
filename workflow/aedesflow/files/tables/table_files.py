"""The one reader for every table that users give: from a file to the tables in it."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from aedesflow.core.messages import Message, note
from aedesflow.core.names import name_key
from aedesflow.errors import UserError
from aedesflow.files.folders import reason_to_pass
from aedesflow.files.sources import Source, passed_over
from aedesflow.files.tables import limits
from aedesflow.files.tables.date_repairs import date_parts, with_whole_dates
from aedesflow.files.tables.formats import read_grids
from aedesflow.files.tables.grid import Grid, trimmed
from aedesflow.files.tables.header import column_names, header_position, is_figure, not_data
from aedesflow.files.tables.stacked_header import whole_header
from aedesflow.files.tables.table import Table
from aedesflow.files.tables.weather_services import without_service_header
from aedesflow.files.unread import Skip, Unread, say_unread

type Kind = Callable[[Table], Hashable]
# The kind of a sheet that is of use only beside others. The caller gets it, and decides.
COMPANION = "companion"


def read_table(source: Source | Path | str) -> Table:
    """The one table in a file; of a workbook, its largest sheet or the one that `sheet` names."""
    tables = list(read_tables(source))
    table = tables[0]
    if len(tables) > 1:
        raise UserError(
            f"{table.name} and {tables[1].name} are both tables, and one is wanted. "
            "Unpack the archive, or name a sheet as in {path: FILE, sheet: NAME}."
        )
    return checked(table)


def checked(table: Table) -> Table:
    """Report the rows that were skipped, for a reader that keeps no list of problems."""
    for row, reason in table.skipped.items():
        if reason == "extra_cells":
            raise UserError(
                f"{table.name}, row {row} has more cells than the header. "
                "Put quotation marks around any cell that holds the separator."
            )
    if len(table.skipped):
        rows = ", ".join(map(str, table.skipped.index[:10]))
        note(f"{table.name}: left out totals, notes or repeated headers (row {rows}).")
    if table.encoding_is_assumed and not all(
        table.text(column).str.isascii().all() for column in table.columns
    ):
        note(Message("warning.encoding_assumed", {"file": table.name}))
    return table


def _layout(table: Table) -> Hashable:
    return frozenset(name_key(column) for column in table.columns if not is_figure(column))


def read_sources(
    sources: Sequence[Source], kind: Kind = _layout, skip: Skip = say_unread
) -> Iterator[Table]:
    """The tables of several files. `skip` hears of all that is passed over."""
    # A shell's `*` names documents and results along with the data.
    reasons = [reason_to_pass(Path(source["path"])) for source in sources]
    failures = []
    for source, reason in zip(sources, reasons, strict=True):
        if reason and reason != "closed" and not all(reasons):
            skip(Unread(source["path"], reason))
            continue
        if not source.get("in_subfolder"):
            yield from read_tables(source, kind, skip)
            continue
        # A subfolder may hold anything, so a file there does not stop the others.
        try:
            tables = list(read_tables(source, kind, skip))
        except UserError as error:
            failures.append(error)
            skip(Unread(source["path"], "unreadable", str(error)))
        else:
            yield from (replace(table, in_subfolder=True) for table in tables)
    if failures and len(failures) == len(sources):
        raise failures[0]


def read_tables(
    source: Source | Path | str, kind: Kind = _layout, skip: Skip = say_unread
) -> Iterator[Table]:
    """Each table of an archive, and each visible sheet that is of its workbook's main `kind`.

    A sheet whose kind is None is of no use to the caller, however large.
    """
    path, options = (
        (source["path"], source["options"]) if isinstance(source, Mapping) else (source, {})
    )
    for unread in passed_over(source) if isinstance(source, Mapping) else []:
        skip(unread)
    found = False
    with limits.within_memory(str(path)):
        parts = read_grids(Path(path), options)
        for workbook, grids in groupby(_grids_only(parts, skip), lambda grid: grid.workbook):
            tables = _filled(grids, options, skip)
            chosen = _sheets(list(tables), kind, skip) if workbook else (t for t, _ in tables)
            for table in chosen:
                found = True
                yield table
    if not found:
        raise UserError(
            f"{path} is empty, or holds no CSV, TSV, xlsx, Parquet or JSON records. "
            "Export it again, or take it out of the study."
        )


def _grids_only(parts: Iterable[Grid | Unread], skip: Skip) -> Iterator[Grid]:
    for part in parts:
        if isinstance(part, Unread):
            skip(part)
        else:
            yield part


def _filled(
    grids: Iterable[Grid], options: Mapping[str, Any], skip: Skip
) -> Iterator[tuple[Table, bool]]:
    """Each table, and whether it is hidden."""
    for grid in grids:
        if (table := _table(grid, options)) is None:
            skip(Unread(grid.name, "empty"))
        else:
            yield table, grid.hidden


def _sheets(sheets: list[tuple[Table, bool]], kind: Kind, skip: Skip) -> Iterator[Table]:
    if not sheets:
        return
    main, _ = max(
        sheets,
        key=lambda sheet: (
            not sheet[1],
            kind(sheet[0]) not in (None, COMPANION),
            sheet[0].cells.size,
        ),
    )
    for table, hidden in sheets:
        shared = set(map(name_key, table.columns)) & set(map(name_key, main.columns))
        of_no_use = kind(table) in (None, COMPANION) and len(shared) <= len(main.columns) / 2
        wanted = kind(table) in {kind(main), COMPANION} - {None}
        if table is main or (wanted and not hidden):
            yield table
        elif of_no_use or len(table.columns) < 2:
            skip(Unread(table.name, "other_table"))
        else:
            skip(Unread(table.name, "hidden_sheet" if hidden else "other_sheet"))


def _table(grid: Grid, options: Mapping[str, Any]) -> Table | None:
    cells = grid.cells
    for column in cells.columns:
        cells[column] = trimmed(cells[column])
    filled = (cells != "").to_numpy(dtype=bool)
    if not filled.any():
        return None
    rows, columns = filled.any(axis=1), filled.any(axis=0)
    if not (rows.all() and columns.all()):
        cells, filled = cells.loc[rows, columns], filled[rows][:, columns]
    if (inside := without_service_header(cells)) is not cells:
        cells, filled = inside, (inside != "").to_numpy(dtype=bool)
    header, top = whole_header(cells, header_position(cells))
    body, filled = cells.iloc[top + 1 :], filled[top + 1 :]
    skipped = not_data(body, header, filled) if len(body) else pd.Series(dtype="str")
    body = body.set_axis(column_names(header), axis=1)
    names = dict(zip(cells.columns, body.columns, strict=True))
    merged: dict[str, list[tuple[int, int]]] = {}
    for position, first, last in grid.merged:
        if position in names and last > first:
            merged.setdefault(names[position], []).append((first, last))
    if len(skipped):
        kept = ~body.index.isin(skipped.index)
        body, filled = body[kept], filled[kept]
    body = body.loc[:, filled.any(axis=0) | np.array([bool(cell) for cell in header])]
    table = Table(grid.name, body, skipped, grid.separator, dict(options), merged, grid.encoding)
    table.file, table.sheet = grid.workbook or grid.name, grid.sheet
    table.fill_merged(date_parts(table.columns))
    table.cells = with_whole_dates(table.cells)
    return table
