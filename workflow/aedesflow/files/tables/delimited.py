"""Text with any usual separator, to a grid of cells."""

import csv
import io
import re
from collections import Counter
from itertools import islice, zip_longest
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.csv

from aedesflow.errors import UserError
from aedesflow.files.tables import limits

_SEPARATORS = ",;\t|"
_SAMPLE_BYTES, _SAMPLE_ROWS = 120_000, 300


def read_delimited(name: str, data: bytes) -> tuple[pd.DataFrame, str]:
    """Every row of UTF-8 text, numbered from 1 as a spreadsheet would, and the separator."""
    limits.check_shape(name, max(data.count(end) if end in data else 0 for end in b"\n\r"))
    if b"\r\r\n" in data[:_SAMPLE_BYTES]:
        data = data.replace(b"\r\r\n", b"\n")
    sample = data[:_SAMPLE_BYTES].decode(errors="ignore")
    separator = max(_SEPARATORS, key=lambda candidate: _clean_cells(sample, candidate))
    if separator != "," and re.search(r",\r?$", sample, re.MULTILINE):
        # What a spreadsheet leaves after opening a semicolon file as comma-separated.
        data = re.sub(rb"(?<!,),++(?=\r|\n|\Z)", b"", data)
    if f'{separator} "' in sample:
        data = re.sub(rb"(?<=[%b]) +(?=\")" % separator.encode(), b"", data)
    widths = Counter(len(row) for row in _rows(sample, separator) if row)
    width = max(widths, key=lambda size: size * widths[size], default=1)
    if width > limits.COLUMNS:
        _check_width(name, data, separator)
    return _parse(name, data, separator, width), separator


def _rows(sample: str, separator: str) -> list[list[str]]:
    reader = csv.reader(io.StringIO(sample, newline=""), delimiter=separator, skipinitialspace=True)
    return list(islice(reader, _SAMPLE_ROWS))


def _clean_cells(sample: str, separator: str) -> int:
    """A wrong separator, such as the decimal comma, leaves the right one inside its cells."""
    rows = [row for row in _rows(sample, separator) if len(row) > 1]
    return sum(not re.search(r"[;\t|]", cell) for row in rows for cell in row)


def _parse(name: str, data: bytes, separator: str, width: int) -> pd.DataFrame:
    uneven: dict[int, str] = {}

    def set_aside(row: Any) -> str:
        uneven[row.number] = row.text
        return "skip"

    has_quotes = b'"' in data
    columns = [str(position) for position in range(width)]
    try:
        parsed = pyarrow.csv.read_csv(
            pa.BufferReader(data),
            # Only a single thread knows the number of a row.
            pyarrow.csv.ReadOptions(
                column_names=columns, use_threads=False, block_size=limits.LINE_BYTES
            ),
            pyarrow.csv.ParseOptions(
                delimiter=separator,
                newlines_in_values=has_quotes,
                ignore_empty_lines=False,
                invalid_row_handler=set_aside,
            ),
            pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(columns, pa.large_string())),
        )
        others = [next(csv.reader([text], delimiter=separator)) for text in uneven.values()]
    except (pa.ArrowInvalid, csv.Error):
        _check_width(name, data, separator)
        raise _open_quote(name, "") from None
    rows = parsed.num_rows + len(uneven)
    limits.check_shape(name, rows, max([width, *map(len, others)]))
    grid: pd.DataFrame = parsed.to_pandas().set_axis(range(width), axis=1)
    grid.index = pd.Index(np.delete(np.arange(1, rows + 1), [row - 1 for row in uneven]))
    if uneven:
        rest = padded(dict(zip(uneven, others, strict=True)))
        grid = pd.concat([grid, rest]).sort_index().fillna("")
    if has_quotes:
        _check_quotes(name, grid, separator, width)
    return grid


def _check_width(name: str, data: bytes, separator: str) -> None:
    longest = max(data.splitlines(), key=len)
    limits.check_shape(name, 1, longest.count(separator.encode()) + 1)
    if len(longest) > limits.LINE_BYTES:
        raise UserError(
            f"{name} has a line past the limit of {limits.LINE_BYTES / 1e6:g} MB. "
            "Check that each record is on a line of its own."
        )


def padded(rows: dict[int, list[str]]) -> pd.DataFrame:
    """Numbered rows of any lengths, filled out with empty cells. An empty column is left out."""
    columns = enumerate(zip_longest(*rows.values(), fillvalue=""))
    filled = {position: pd.array(cells, dtype="str") for position, cells in columns if any(cells)}
    return pd.DataFrame(filled, index=list(rows))


def _check_quotes(name: str, grid: pd.DataFrame, separator: str, width: int) -> None:
    """A quote that is never closed would swallow the rows after it without a word."""
    for column in grid:
        broken = grid[column][grid[column].str.contains("\n", regex=False)]
        for row, text in broken.items():
            if any(line.count(separator) >= max(width - 1, 1) for line in text.split("\n")[1:]):
                raise _open_quote(name, f", row {row}")


def _open_quote(name: str, where: str) -> UserError:
    return UserError(f'{name}{where}: a quotation mark (") is never closed. Close or remove it.')
