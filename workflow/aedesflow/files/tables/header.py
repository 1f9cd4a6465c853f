"""Telling a table from what surrounds it: titles, empty rows, totals and notes."""

import re

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Booleans

_HEAD_ROWS, _FOOT_ROWS = 200, 50
_FIGURE = re.compile(r"[+-]?[0-9][0-9.,:/ T-]*")
_NAME = re.compile(r"(?i)(?!(?:na|n/.|nan|null|none|no data|sem dados|sin datos)$)[^\W\d]")
_TOTAL = (
    r"(?i)(?:(?:grand |sub-?)?tota(?:l|ls|is|les)(?: geral| general)?|"
    r"sum|soma|suma|mean|average|m[eé]dia|promedio|合計|總計):?"
)
# A trap may be called Posto Total, so these count only in a row with gaps, or as the last row.
_TOTAL_OF = r"(?i)(?:sub-?)?total[ :(].*|.+ total"


def is_figure(text: str) -> bool:
    """A number or a date."""
    return bool(_FIGURE.fullmatch(text))


def header_position(cells: pd.DataFrame) -> int:
    """The first row that is about as full as the table, unless it is a title after all."""
    rows = [[cell for cell in row if cell] for row in cells.head(_HEAD_ROWS).to_numpy().tolist()]
    width = np.quantile([len(row) for row in rows], 0.9, method="higher")
    candidates = (
        position
        for position, row in enumerate(rows)
        if len(row) > width / 2 and not _is_remark(row)
    )
    position = next(candidates, 0)
    while position + 1 < len(rows) and _is_title(rows[position], *rows[position + 1 :]):
        position += 1
    return position


def _is_title(row: list[str], below: list[str], *body: list[str]) -> bool:
    """Whether the row below makes a better header."""
    if any(map(is_figure, below)):
        return False
    if len(below) > len(row):
        return True
    # A title as wide as the table, such as `City,Vitória,Printed,01/03/2021`.
    names = len(set(below)) == len(below) and all(_NAME.match(cell) for cell in below)
    fits = bool(body) and len(below) >= len(body[0]) and any(map(is_figure, body[0]))
    return names and fits and (len(row) > len(below) or any(map(is_figure, row)))


def _is_remark(row: list[str]) -> bool:
    """A comment, or a line such as `Station:;A801`."""
    return row[0].startswith("# ") or (row[0].endswith(":") and not row[-1].endswith(":"))


def column_names(header: list[str]) -> list[str]:
    """Unique names: an empty one is `column 3`, and a repeated one `count (2)`."""
    names: dict[str, None] = {}
    for position, cell in enumerate(header, start=1):
        name = base = " ".join(cell.split()) or f"column {position}"
        copy = 1
        while name in names:
            copy += 1
            name = f"{base} ({copy})"
        names[name] = None
    return list(names)


def not_data(body: pd.DataFrame, header: list[str], filled: Booleans) -> pd.Series:
    """Why a row is no record (`total`, `note`, `header` or `extra_cells`), by row number."""
    reasons = np.zeros(len(body), dtype=np.int8)
    names = np.array(["", "extra_cells", "total", "header", "note"])
    named = max(position for position, cell in enumerate(header) if cell) + 1
    spilled = filled[:, named:].any(axis=1)
    if spilled.mean() < 0.5:  # Else it is a column that lacks a name.
        reasons[spilled] = 1
    first, sizes = filled.argmax(axis=1), filled.sum(axis=1, dtype=np.int32)
    may_sum = sizes < np.median(sizes)
    may_sum[-1] |= body.iat[-1, first[-1]].lower().startswith("total")
    for position in np.flatnonzero(np.bincount(first)):
        cells = body.iloc[:, position]
        total = cells.str.fullmatch(_TOTAL).to_numpy(copy=True)
        total[may_sum] |= cells[may_sum].str.fullmatch(_TOTAL_OF).to_numpy()
        reasons[(first == position) & total] = 2
    titled = [position for position, cell in enumerate(header) if cell][:3]
    same = [(body.iloc[:, position] == header[position]).to_numpy() for position in titled]
    reasons[np.logical_and.reduce(same)] = 3
    for row in range(len(body))[::-1][:_FOOT_ROWS]:
        if reasons[row] in (2, 3):
            continue
        text = body.iloc[row][filled[row]].tolist()
        labelled = re.match(r"(?i)(?:fonte|source|fuente|notas?|notes?|obs)\s*:|[#*] ", text[0])
        if not (labelled or (named > 1 and len(text) == 1 and not is_figure(text[0]))):
            break
        reasons[row] = 4
    if _has_units_row(body):
        reasons[0] = 3
    found = reasons > 0
    return pd.Series(names[reasons[found]], index=body.index[found], dtype="str")


def _has_units_row(body: pd.DataFrame) -> bool:
    """A first row of nothing but dashes, or words in brackets or above numbers."""
    first, *rest = body.head(20).to_numpy().tolist()
    said = [position for position, cell in enumerate(first) if cell.strip("-")]
    return all(
        not is_figure(first[position])
        and not re.search(r"[0-9]{2}", first[position])
        and (first[position][0] in "([" or any(is_figure(row[position]) for row in rest))
        for position in said
    )
