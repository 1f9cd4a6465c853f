"""What a file of any format is first turned into."""

import datetime
import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from aedesflow.errors import UserError

# Cells merged down a column: its position, and the numbers of the first and last rows.
Merged = tuple[int, int, int]


@dataclass
class Grid:
    """Cells as text, indexed by row number, with the header not yet found."""

    name: str
    cells: pd.DataFrame
    # Empty for formats that store numbers as numbers.
    separator: str = ""
    # For a sheet: the name of its workbook, and its own title.
    workbook: str | None = None
    sheet: str | None = None
    hidden: bool = False
    merged: list[Merged] = field(default_factory=list)
    # What the text was read as; None for a workbook or Parquet.
    encoding: str | None = None


def damaged(name: str) -> UserError:
    return UserError(f"{name} is damaged or cut short. Export or download it again.")


def cell_text(value: Any) -> str:
    if value is None or isinstance(value, dict | list):
        return ""
    if isinstance(value, float):
        return "" if math.isnan(value) else repr(value).removesuffix(".0")
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ", "seconds").removesuffix(" 00:00:00")
    return str(value).encode(errors="replace").decode().replace("\x00", "")


def _is_bare(cells: pd.Series) -> bool:
    """True if no cell has a space, a quotation mark, or anything that is not plain ASCII."""
    for chunk in pa.table({"cells": cells.astype("str")})["cells"].chunks:
        text = np.frombuffer(chunk.buffers()[2] or b"", dtype=np.int8)
        # As a signed byte, what is not ASCII is below 0.
        if text.min(initial=127) <= ord('"'):
            return False
    return True


def trimmed(cells: pd.Series) -> pd.Series:
    """With plain spaces, and accents stored one way, so that text which looks equal is equal."""
    # Most columns hold only digits, letters and marks, which their bytes show at once.
    if _is_bare(cells):
        return cells
    codes, distinct = pd.factorize(cells)
    plain = distinct
    if not plain.str.isascii().all():
        plain = plain.str.normalize("NFC").str.replace("[\u00a0\u202f]", " ", regex=True)
        plain = plain.str.replace("[\u200b\ufeff]", "", regex=True)
    if plain[codes[:2000]].str.startswith('="').any():  # How exports shield zeros from Excel.
        plain = plain.str.replace(r'^="(.*)"$', r"\1", regex=True)
    plain = plain.str.strip()
    if plain.equals(distinct):
        return cells
    return pd.Series(plain.array.take(codes), index=cells.index)
