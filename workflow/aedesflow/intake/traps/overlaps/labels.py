"""What a table's name says of it."""

import re

_SHEET = re.compile(r"(.*\.\w+) \[([^\[\]]+)\]")
_SUFFIXES = re.compile(r"(?:\.[A-Za-z]{2,7}){1,2}$")
OLDER = re.compile(r"old(er)?|backup|draft|rascunho|borrador|antigu?[ao]|anterior")
VERSION = re.compile(
    rf"{OLDER.pattern}|new(er)?|final|original|copy|copia|nov[ao]|nuev[ao]|viej[ao]|velh[ao]|"
    r"a[ct]*ual\w*|updated?|latest|first|second|fix\w*|corre[cg]\w*|corrig\w*|rev|revis\w*|"
    r"retific\w*|v[0-9]*|vers\w*|export\w*"
)


def workbook_of(name: str) -> str | None:
    """For one of a workbook's several sheets, the workbook."""
    sheet = _SHEET.fullmatch(name)
    return sheet[1] if sheet else None


def labels(name: str) -> list[str]:
    """From the inside out: `2023/a.xlsx [Centro]` gives Centro, a, 2023."""
    sheet = _SHEET.fullmatch(name)
    path, titles = (sheet[1], [sheet[2]]) if sheet else (name, [])
    return titles + [_SUFFIXES.sub("", part) for part in reversed(path.split("/"))]
