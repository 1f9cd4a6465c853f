"""Headers of several rows, such as a species over Males and Females, or a year over its weeks."""

import re
from collections import Counter

import pandas as pd

from aedesflow.core.names import words
from aedesflow.files.tables import vocabulary
from aedesflow.files.tables.dates import split_week
from aedesflow.files.tables.header import is_figure

_MOST_ROWS, _BODY_ROWS = 3, 20
_NUMBER = re.compile(r"(?:R|US)?[^\w]*[0-9][0-9.,:/ -]*[%°€]?")
_YEAR = re.compile(r"(?:19|20)[0-9]{2}")
# These mean the same under any heading, such as Coordinates or Identification.
_PLAIN = {
    name
    for role in (
        "trap",
        "site",
        "area",
        "latitude",
        "longitude",
        "date",
        "set_date",
        "week",
        "year",
    )
    for name in vocabulary.NAMES[role]
}


def whole_header(cells: pd.DataFrame, top: int) -> tuple[list[str], int]:
    """Each column's name, and the position of the last row of the header that has row `top`."""
    header, *below = cells.iloc[top : top + _BODY_ROWS].to_numpy().tolist()
    for above in cells.iloc[max(top - _MOST_ROWS + 1, 0) : top].to_numpy().tolist()[::-1]:
        headings = _needed_headings(above, header, below)
        if not any(headings):
            break
        header = _joined(headings, header)
    while len(below) > 1 and _divides(header, below[0], below[1:]):
        row = below.pop(0)
        header, top = _joined(_headings(header, row), row), top + 1
    return header, top


def _headings(upper: list[str], lower: list[str]) -> list[str]:
    """A merged heading is written once, and reaches over the filled cells to its right."""
    headings: list[str] = []
    for position, cell in enumerate(upper):
        reaches = position and lower[position] and lower[position - 1]
        headings.append(cell or (headings[-1] if reaches else ""))
    return headings


def _is_week_of(heading: str, cell: str) -> bool:
    year, week = split_week(cell)
    return bool(_YEAR.fullmatch(heading)) and not year and 0 < week <= 53


def _needed_headings(above: list[str], header: list[str], body: list[list[str]]) -> list[str]:
    """What the header lacks of the row above it; nothing if that row is a title."""
    headings = _headings(above, header)
    pairs = list(zip(headings, header, strict=True))
    if any(_is_week_of(*pair) for pair in pairs):
        return [
            heading if not cell or _is_week_of(heading, cell) else "" for heading, cell in pairs
        ]
    spans = len(set(filter(None, headings))) < sum(map(bool, headings))
    labels = [cell for cell in above if cell]
    if not spans or len(labels) < 2 or any(is_figure(cell) or cell[-1] == ":" for cell in labels):
        return []
    for position, (heading, cell) in enumerate(pairs):
        if heading and not cell and any(record[position] for record in body):
            return headings
    species = {label for label in labels if vocabulary.MOSQUITOES.intersection(words(label))}
    return [
        heading if header.count(cell) > 1 or (heading in species and len(species) > 1) else ""
        for heading, cell in pairs
    ]


def _divides(header: list[str], row: list[str], body: list[list[str]]) -> bool:
    """Whether the row splits a heading into columns of numbers, and is no record."""
    pairs = list(zip(_headings(header, row), row, strict=True))
    figures = [
        cell for heading, cell in pairs if is_figure(cell) and not _is_week_of(heading, cell)
    ]
    # Years may divide a heading, in a row that names no trap or area.
    if figures and (row[0] or not all(map(_YEAR.fullmatch, figures))):
        return False
    parts = Counter(
        heading
        for position, (heading, cell) in enumerate(pairs)
        if heading
        and cell.strip("-")
        and any(_NUMBER.fullmatch(record[position]) for record in body)
    )
    return max(parts.values(), default=0) > 1


def _joined(headings: list[str], lower: list[str]) -> list[str]:
    def name(heading: str, cell: str) -> str:
        if heading in ("", cell) or (vocabulary.gist(cell) in _PLAIN and lower.count(cell) == 1):
            return cell
        # A unit stays last: `Temperature (°C)` over `Max` is `Temperature Max (°C)`.
        title, bracket, unit = heading.partition("(")
        return " ".join(f"{title} {cell} {bracket}{unit}".split()) if cell else heading

    return list(map(name, headings, lower))
