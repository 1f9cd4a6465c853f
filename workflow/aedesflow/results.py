"""The workflow's own CSV files. Users' files are read by aedesflow.intake."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import BinaryIO

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from aedesflow.core.messages import Message, caution

MARK_COLUMN = "caution"
# Names such as "007" or "NA" must stay text.
TEXT_COLUMNS = ("site", "trap", "area", "model", "study", "file", MARK_COLUMN)
DATE_COLUMNS = ("date", "week_start")
_CHUNK_ROWS = 500_000
# Dates repeat, so each is converted once. Not so names: as a category, "007" would become 7.
_DATES_ONCE = dict.fromkeys(DATE_COLUMNS, "category")
# A spreadsheet runs a cell that starts with one of these as a formula.
_FORMULA = re.compile(r"'*[=+\-@\t\r]")
_NEEDS_QUOTES = re.compile(r'[,"\n\r]')


def write_table(table: pd.DataFrame, path: Path | str, marks: Sequence[Message] = ()) -> None:
    """Write UTF-8 CSV in which text stays text, with any marks in a last column."""
    with Path(path).open("wb") as file:
        write_table_to(file, table, marks)


def write_table_to(file: BinaryIO, table: pd.DataFrame, marks: Sequence[Message] = ()) -> None:
    if marks:
        table = table.assign(**{MARK_COLUMN: caution(marks)})
    file.write((",".join(map(_quoted, table.columns)) + "\n").encode())
    for start in range(0, 0 if table.empty else len(table), _CHUNK_ROWS):
        chunk = table.iloc[start : start + _CHUNK_ROWS]
        _write_rows(file, [_as_text(cells) for _, cells in chunk.items()])


def read_table(
    path: Path | str, columns: Sequence[str] | None = None, text: Sequence[str] = ()
) -> pd.DataFrame:
    """Read what `write_table` wrote, without its marks. Only an empty cell is missing."""
    # In chunks, since the parser holds several times a file's size while it reads.
    with pd.read_csv(
        path,
        usecols=lambda name: name != MARK_COLUMN and (columns is None or name in columns),
        dtype=dict.fromkeys((*TEXT_COLUMNS, *text), "str") | _DATES_ONCE,
        keep_default_na=False,
        na_values=[""],
        low_memory=False,
        chunksize=_CHUNK_ROWS,
    ) as chunks:
        table = pd.concat(map(_spelt_out, chunks), ignore_index=True).infer_objects()
    table.columns = pd.Index(_unshielded(pd.Series(table.columns, dtype="str")))
    return table


def _spelt_out(chunk: pd.DataFrame) -> pd.DataFrame:
    for column, cells in chunk.items():
        if column in DATE_COLUMNS:
            days = pd.to_datetime(cells.cat.categories.astype("str"), format="ISO8601")
            chunk[column] = days.array.take(cells.cat.codes.to_numpy(), allow_fill=True)
        elif cells.dtype == "str":
            chunk[column] = _unshielded(cells)
    return chunk


def _as_text(cells: pd.Series) -> pa.Array:
    """Each cell as CSV. Most values repeat, so each is spelt out once."""
    if cells.dtype == object:  # Where 1, 1.0 and True would count as one value.
        codes, values = np.where(cells.isna(), -1, np.arange(len(cells))), cells.array
    else:
        codes, values = cells.array.factorize()
    if cells.dtype.kind == "f":
        texts = [f"{value:.10g}" for value in (np.asarray(values, dtype=float) + 0.0).tolist()]
    elif cells.dtype.kind in "Mm":
        texts = pd.Series(values).astype("str").tolist()
    elif cells.dtype.kind in "iub":
        texts = list(map(str, values.tolist()))
    else:
        texts = list(map(_quoted, values.tolist()))
    return pa.array([*texts, ""], pa.large_string()).take(np.where(codes < 0, len(texts), codes))


def _quoted(value: object) -> str:
    text = f"'{value}" if isinstance(value, str) and _FORMULA.match(value) else str(value)
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text


def _write_rows(file: BinaryIO, columns: list[pa.Array]) -> None:
    comma, newline, nothing = pa.array([",", "\n", ""], pa.large_string())
    rows = pc.binary_join_element_wise(*columns, comma)
    # A reader would skip an empty line.
    rows = pc.if_else(pc.equal(rows, nothing), '""', rows) if len(columns) == 1 else rows
    whole = pc.binary_join(pa.LargeListArray.from_arrays([0, len(rows)], rows), newline)
    file.write(whole[0].as_buffer())
    file.write(b"\n")


def _unshielded(cells: pd.Series) -> pd.Series:
    if not cells.str.startswith("'").any():
        return cells
    return cells.mask(cells.str.match("'" + _FORMULA.pattern, na=False), cells.str[1:])
