"""The workflow's own CSV files. Users' files are read by aedesflow.intake."""

from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from aedesflow.core.messages import Message, caution

MARK_COLUMN = "caution"
# Names such as "007" or "NA" must stay text.
TEXT_COLUMNS = ("site", "trap", "area", "model", "study", "file", MARK_COLUMN)
DATE_COLUMNS = ("date", "week_start")
_CHUNK_ROWS = 500_000
# A spreadsheet runs a cell that starts with one of these as a formula.
_FORMULA = r"'*[=+\-@\t\r]"


def write_table(table: pd.DataFrame, path: Path | str, marks: Sequence[Message] = ()) -> None:
    """Write UTF-8 CSV in which text stays text, with any marks in a last column."""
    table = table.copy(deep=False)
    for column in table.columns:
        if pd.api.types.is_string_dtype(table[column].dtype) or table[column].dtype == "category":
            table[column] = _shielded(table[column])
    if marks:
        table[MARK_COLUMN] = caution(marks)
    table.columns = pd.Index(_shielded(pd.Series(table.columns, dtype=object)))
    table.to_csv(path, index=False, float_format="%.10g", lineterminator="\n")


def read_table(
    path: Path | str, columns: Sequence[str] | None = None, text: Sequence[str] = ()
) -> pd.DataFrame:
    """Read what `write_table` wrote, without its marks. Only an empty cell is missing."""
    # In chunks, since the parser holds several times a file's size while it reads.
    with pd.read_csv(
        path,
        usecols=lambda name: name != MARK_COLUMN and (columns is None or name in columns),
        dtype=dict.fromkeys((*TEXT_COLUMNS, *text), "str"),
        keep_default_na=False,
        na_values=[""],
        low_memory=False,
        chunksize=_CHUNK_ROWS,
    ) as chunks:
        table = pd.concat(map(_with_dates, chunks), ignore_index=True).infer_objects()
    for column in table.columns:
        if table[column].dtype == "str":
            table[column] = _unshielded(table[column])
    table.columns = pd.Index(_unshielded(pd.Series(table.columns, dtype="str")))
    return table


def _with_dates(chunk: pd.DataFrame) -> pd.DataFrame:
    for column in chunk.columns.intersection(DATE_COLUMNS):
        chunk[column] = pd.to_datetime(chunk[column], format="ISO8601")
    return chunk


def _shielded(cells: pd.Series) -> pd.Series:
    values = pd.Series([value for value in cells.unique() if isinstance(value, str)], dtype="str")
    risky = values[values.str.match(_FORMULA)]
    if risky.empty:
        return cells
    cells = cells.astype(object)
    return cells.mask(cells.isin(risky), "'" + cells.astype("str"))


def _unshielded(cells: pd.Series) -> pd.Series:
    return cells.mask(cells.str.match("'" + _FORMULA, na=False), cells.str[1:])
