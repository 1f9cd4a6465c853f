"""Each sheet of an xlsx, xls or ods workbook, to a grid of text."""

import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any

from aedesflow.errors import UserError
from aedesflow.files.tables import limits
from aedesflow.files.tables.delimited import padded
from aedesflow.files.tables.grid import Grid, Merged, cell_text, damaged
from aedesflow.files.unread import Unread

_GROUPED = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")
_MERGE = re.compile(rb"mergeCell ref=.([A-Z]+)([0-9]+):[A-Z]+([0-9]+)")
_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(spreadsheetml|officeDocument|drawingml)/")
_TRANSITIONAL = rb"http://schemas.openxmlformats.org/\1/2006/"

type _Sheet = tuple[Iterable[Sequence[Any]], list[Merged]]


def read_xlsx(name: str, data: bytes, wanted: str | int | None) -> list[Grid | Unread]:
    """openpyxl streams rows, so a stray cell in a far corner costs no memory."""
    import openpyxl

    def read(title: str) -> _Sheet:
        sheet = book[title]
        # Some programs state the size of a sheet wrongly.
        sheet.reset_dimensions()
        return sheet.iter_rows(values_only=True), _merged(sheet)

    try:
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(_transitional(data), read_only=True, data_only=True)
            hidden = {sheet.title: sheet.sheet_state != "visible" for sheet in book.worksheets}
            return _sheets(name, hidden, wanted, read)
    except (UserError, MemoryError):
        raise
    except Exception:
        # openpyxl has no exception of its own for a broken workbook.
        raise damaged(name) from None


def _transitional(data: bytes) -> io.BytesIO:
    """Strict Open XML differs in its namespaces, and openpyxl knows only the usual ones."""
    with zipfile.ZipFile(io.BytesIO(data)) as book:
        if not _STRICT.search(book.read("xl/workbook.xml")):
            return io.BytesIO(data)
        usual = io.BytesIO()
        with zipfile.ZipFile(usual, "w") as copy:
            for part in book.namelist():
                copy.writestr(part, _STRICT.sub(_TRANSITIONAL, book.read(part)))
    return usual


def _merged(sheet: Any) -> list[Merged]:
    from openpyxl.utils import column_index_from_string

    # A streamed sheet does not list its merged cells.
    with sheet._get_source() as source:
        return [
            (column_index_from_string(column.decode()) - 1, int(first), int(last))
            for column, first, last in _MERGE.findall(source.read())
        ]


def read_xls_or_ods(name: str, data: bytes, wanted: str | int | None) -> list[Grid | Unread]:
    from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    def read(title: str) -> _Sheet:
        sheet = book.get_sheet_by_name(title)
        limits.check_shape(name, sheet.total_height, sheet.total_width)
        ranges = sheet.merged_cell_ranges or []
        merged = [(left, top + 1, bottom + 1) for (top, left), (bottom, _) in ranges]
        return sheet.to_python(skip_empty_area=False), merged

    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        hidden = {s.name: s.visible != SheetVisibleEnum.Visible for s in book.sheets_metadata}
        return _sheets(name, hidden, wanted, read)
    except CalamineError:
        raise UserError(
            f"{name} is locked with a password, damaged, or no workbook. Save it as xlsx or CSV."
        ) from None


def _sheets(
    book: str, hidden: dict[str, bool], wanted: str | int | None, read: Callable[[str], _Sheet]
) -> list[Grid | Unread]:
    if wanted is not None and str(wanted) not in hidden:
        raise UserError(f"{book} has no sheet {wanted!r}. Set `sheet` to one of {list(hidden)}.")
    found: list[Grid | Unread] = []
    for title in hidden:
        name = book if len(hidden) == 1 else f"{book} [{title}]"
        if wanted is None or title == str(wanted):
            grid = _grid(name, *read(title))
            found.append(replace(grid, workbook=book, sheet=title, hidden=hidden[title]))
        else:
            found.append(Unread(name, "other_sheet_named"))
    return found


def _grid(name: str, values: Iterable[Sequence[Any]], merged: list[Merged]) -> Grid:
    rows, width, typed_in = {}, 0, False
    for number, row in enumerate(values, start=1):
        limits.check_shape(name, number)
        if not any(row) and 0 not in row:
            continue
        cells = [cell_text(value) for value in row]
        typed_in |= any(isinstance(value, str) and _GROUPED.fullmatch(value) for value in row)
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            rows[number] = cells
            width = max(width, len(cells))
        limits.check_shape(name, len(rows), width)
    # A sheet that holds 1.234 as text is as open to two readings as a text file.
    return Grid(name, padded(rows), "\t" if typed_in else "", merged=merged)
