"""Each sheet of an xlsx, xls or ods workbook, to a grid of text."""

import io
import re
import warnings
from collections.abc import Iterable, Sequence
from typing import Any

from aedesflow.errors import UserError
from aedesflow.files.tables import limits
from aedesflow.files.tables.delimited import padded
from aedesflow.files.tables.grid import Grid, Merged, cell_text, damaged

_GROUPED = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")
_MERGE = re.compile(rb"mergeCell ref=.([A-Z]+)([0-9]+):[A-Z]+([0-9]+)")


def read_xlsx(name: str, data: bytes, wanted: str | int | None) -> list[Grid]:
    """openpyxl streams rows, so a stray cell in a far corner costs no memory."""
    import openpyxl

    grids = []
    try:
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            titles = [sheet.title for sheet in book.worksheets]
            for title, label in _labels(name, titles, wanted).items():
                sheet = book[title]
                # Some programs state the size of a sheet wrongly.
                sheet.reset_dimensions()
                grids.append(_grid(name, label, sheet.iter_rows(values_only=True), _merged(sheet)))
    except UserError:
        raise
    except Exception:
        # openpyxl has no exception of its own for a broken workbook.
        raise damaged(name) from None
    return grids


def _merged(sheet: Any) -> list[Merged]:
    from openpyxl.utils import column_index_from_string

    # A streamed sheet does not list its merged cells.
    with sheet._get_source() as source:
        return [
            (column_index_from_string(column.decode()) - 1, int(first), int(last))
            for column, first, last in _MERGE.findall(source.read())
        ]


def read_xls_or_ods(name: str, data: bytes, wanted: str | int | None) -> list[Grid]:
    from python_calamine import CalamineError, CalamineWorkbook

    grids = []
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for title, label in _labels(name, book.sheet_names, wanted).items():
            sheet = book.get_sheet_by_name(title)
            limits.check_shape(label, sheet.total_height, sheet.total_width)
            ranges = sheet.merged_cell_ranges or []
            merged = [(left, top + 1, bottom + 1) for (top, left), (bottom, _) in ranges]
            grids.append(_grid(name, label, sheet.to_python(skip_empty_area=False), merged))
    except CalamineError:
        raise UserError(
            f"{name} is locked with a password, damaged, or no workbook. Save it as xlsx or CSV."
        ) from None
    return grids


def _labels(name: str, titles: list[str], wanted: str | int | None) -> dict[str, str]:
    """The sheets to read, and what messages call each."""
    chosen = [title for title in titles if wanted is None or title == str(wanted)]
    if not chosen:
        raise UserError(f"{name} has no sheet {wanted!r}. Set `sheet` to one of {titles}.")
    return {title: name if len(titles) == 1 else f"{name} [{title}]" for title in chosen}


def _grid(book: str, name: str, values: Iterable[Sequence[Any]], merged: list[Merged]) -> Grid:
    rows, width, typed_in = {}, 0, False
    for number, row in enumerate(values, start=1):
        cells = [cell_text(value) for value in row]
        typed_in |= any(isinstance(value, str) and _GROUPED.fullmatch(value) for value in row)
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            rows[number] = cells
            width = max(width, len(cells))
        limits.check_shape(name, number)
        limits.check_shape(name, len(rows), width)
    # A sheet that holds 1.234 as text is as open to two readings as a text file.
    return Grid(name, padded(rows), "\t" if typed_in else "", book, merged)
