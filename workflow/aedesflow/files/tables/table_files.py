"""The one reader for every table that users give: from a file to the tables in it."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from aedesflow.core.messages import Message, note, warn
from aedesflow.core.names import name_key
from aedesflow.errors import UserError
from aedesflow.files.sources import Source
from aedesflow.files.tables.date_repairs import date_parts, with_whole_dates
from aedesflow.files.tables.formats import is_document, read_grids
from aedesflow.files.tables.grid import Grid, trimmed
from aedesflow.files.tables.header import column_names, header_position, is_figure, not_data
from aedesflow.files.tables.stacked_header import whole_header
from aedesflow.files.tables.table import Table
from aedesflow.files.tables.weather_services import without_service_header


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
    return table


def _layout(table: Table) -> Hashable:
    return frozenset(name_key(column) for column in table.columns if not is_figure(column))


def read_sources(
    sources: Sequence[Source], kind: Callable[[Table], Hashable] = _layout
) -> Iterator[Table]:
    """The tables of several files, without the documents that a folder may hold beside them."""
    data = [source for source in sources if not is_document(source["path"])] or sources
    for source in sources:
        if source in data:
            yield from read_tables(source, kind)
        else:
            note(f"{source['path']} was taken for a document, and not read.")


def read_tables(
    source: Source | Path | str, kind: Callable[[Table], Hashable] = _layout
) -> Iterator[Table]:
    """Each table of an archive, and each sheet of a workbook that is of its largest's `kind`.

    A sheet whose kind is None is of no use to the caller, however large.
    """
    path, options = (
        (source["path"], source["options"]) if isinstance(source, Mapping) else (source, {})
    )
    sheets: dict[str, list[Table]] = {}
    found = False
    for grid in read_grids(Path(path), options):
        if (table := _table(grid, options)) is None:
            continue
        found = True
        if grid.workbook:
            sheets.setdefault(grid.workbook, []).append(table)
        else:
            yield table
    for tables in sheets.values():
        largest = max(tables, key=lambda table: (kind(table) is not None, table.cells.size))
        for table in tables:
            if table is largest or kind(table) == kind(largest) is not None:
                yield table
            else:
                shared = set(map(name_key, table.columns)) & set(map(name_key, largest.columns))
                say = warn if len(shared) > len(largest.columns) / 2 else note
                say(Message("warning.sheet_not_read", {"sheet": table.name}))
    if not found:
        raise UserError(f"{path} is empty. Export it again, or take it out of the study.")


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
    table.fill_merged(date_parts(table.columns))
    table.cells = with_whole_dates(table.cells)
    return table
