"""What a table's name says of it."""

import re

_SHEET = re.compile(r"(.*\.\w+) \[([^\[\]]+)\]")
_SUFFIXES = re.compile(r"(?:\.[A-Za-z]{2,7}){1,2}$")


def workbook_of(name: str) -> str | None:
    """For one of a workbook's several sheets, the workbook."""
    sheet = _SHEET.fullmatch(name)
    return sheet[1] if sheet else None


def labels(name: str) -> list[str]:
    """From the inside out: `2023/a.xlsx [Centro]` gives Centro, a, 2023."""
    sheet = _SHEET.fullmatch(name)
    path, titles = (sheet[1], [sheet[2]]) if sheet else (name, [])
    return titles + [_SUFFIXES.sub("", part) for part in reversed(path.split("/"))]
