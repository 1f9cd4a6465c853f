"""Coordinates as written, and in degrees of WGS84."""

import re
from functools import cache
from typing import Any

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Floats
from aedesflow.errors import UserError
from aedesflow.files.tables import numerals
from aedesflow.files.tables.table import Table
from aedesflow.intake.traps.columns import Reading
from aedesflow.intake.traps.ledger import Ledger

_EARTH_RADIUS_KM = 6371.0
_PART = r"([0-9]+(?:[.,][0-9]+)?)"
_SEXAGESIMAL = re.compile(
    rf"(-?){_PART}\s*[°º]?\s*(?:{_PART}\s*['’′]\s*)?(?:{_PART}\s*(?:\"|''|”|″)\s*)?([NSEWLO]?)"
)


def read_place(table: Table, reading: Reading, crs: Any, ledger: Ledger) -> dict[str, Any]:
    """`y` and `x` in the file's own system, their cells, and whether those were `untidy`."""
    nowhere = {"y": np.nan, "x": np.nan, "written_y": "", "written_x": "", "untidy": False}
    if "latitude" not in reading.roles:
        return nowhere
    columns = reading.roles["latitude"], reading.roles["longitude"]
    y, x = (_numbers(table, column, _is_projected(crs)) for column in columns)
    regrouped = crs is None and _has_thousands_marks(table, columns, (y, x))
    if regrouped:
        y, x = _with_decimal_marks(y, x)
        middle = {"latitude": round(y.median()), "longitude": round(x.median())}
        ledger.find("thousands_marks", file=table.name, columns=", ".join(columns), **middle)
    if crs is None and ((y.abs() > 180) & (x.abs() > 180)).sum() > y.count() / 2:
        if reading.given.get("latitude"):
            raise UserError(
                f"{table.name}: {columns[0]} and {columns[1]} are not degrees. Set traps.crs to "
                "their coordinate system, such as EPSG:31982."
            )
        ledger.find("no_crs", file=table.name, columns=", ".join(columns))
        del reading.roles["latitude"], reading.roles["longitude"]
        return nowhere
    if _is_projected(crs) and _look_like_degrees(table, columns):
        raise UserError(
            f"{table.name}: {columns[0]} and {columns[1]} look like degrees, but crs is {crs}. "
            "Remove traps.crs, or give this file its own: {path: FILE, crs: EPSG:4326}."
        )
    written = [table.text(column) for column in columns]
    commas = [cells.str.contains(",", regex=False) for cells in written]
    points = [cells.str.contains(".", regex=False) for cells in written]
    untidy = commas if sum(map(np.sum, commas)) < sum(map(np.sum, points)) else points
    return {
        "y": y,
        "x": x,
        "written_y": written[0],
        "written_x": written[1],
        "untidy": (untidy[0] | untidy[1] | regrouped) & (not _is_projected(crs)),
    }


def _mostly_large(numbers: pd.Series) -> bool:
    sizes = numbers.abs()
    return bool(sizes.max() > 180 and sizes.median() > 180)


def _has_thousands_marks(
    table: Table, columns: tuple[str, str], numbers: tuple[pd.Series, pd.Series]
) -> bool:
    """Whether a spreadsheet took 50.871234 for millions. Metres east have one mark, or none."""
    large = [c for c, n in zip(columns, numbers, strict=True) if _mostly_large(n)]
    marks = (table.text(c)[~table.missing(c)].str.count("[.,]").median() for c in large)
    in_degrees = all(re.search("(?i)lat|lon|lng", column) for column in columns)
    return bool(large) and in_degrees and all(count >= 2 for count in marks)


def _with_decimal_marks(y: pd.Series, x: pd.Series) -> tuple[pd.Series, pd.Series]:
    """With the fewest decimals, alike for both, that put the traps where people live."""
    usual = [float(n.abs().quantile(0.75, interpolation="lower")) for n in (y, x)]
    # Beside a sound column nothing shows the decimals, and six are the commonest.
    decimals = 5 if min(usual) > 180 else 6
    while any(
        size > max(180, most * 10**decimals) for size, most in zip(usual, (60, 180), strict=True)
    ):
        decimals += 1

    def degrees(numbers: pd.Series, size: float) -> pd.Series:
        like = size / 10**decimals if size > 180 else size
        large = numbers[numbers.abs() > 180]
        # Each on its own, since a number that ended in 0 is shorter.
        powers = np.round(np.log10(large.abs() / like))
        return numbers.mask(numbers.abs() > 180, (large / 10**powers).round(8))

    return degrees(y, usual[0]), degrees(x, usual[1])


def _look_like_degrees(table: Table, columns: tuple[str, str]) -> bool:
    y, x = (table.numbers(column, small=True).abs() for column in columns)
    return bool(
        (y.between(1e-9, 180) & (x <= 180)).sum() > (table.text(columns[0]) != "").sum() / 2
    )


def _numbers(table: Table, column: str, projected: bool) -> pd.Series:
    codes, distinct = pd.factorize(table.text(column))
    values = numerals.tidy(pd.Series(distinct, dtype="str").str.strip(",; "))
    mark = None
    if projected:
        # No trap lies within a kilometre of the origin, so 167.460 is in thousands.
        doubtful = numerals.has_two_readings(values)
        values, mark = values.mask(doubtful, values.str.replace("[.,]", "", regex=True)), "."
    numbers = numerals.parse_numbers(values, mark)
    for position in np.flatnonzero(np.isnan(numbers)):
        numbers[position] = _unusual(distinct[position])
    return pd.Series(numbers[codes], index=table.cells.index)


def _unusual(text: str) -> float:
    """Degrees, minutes and seconds; or digits with stray marks, whose scale is mended later."""
    if match := _SEXAGESIMAL.fullmatch(text.upper()):
        parts = [float((part or "0").replace(",", ".")) for part in match.group(2, 3, 4)]
        sign = -1 if match[1] or match[5] in ("S", "W", "O") else 1
        return sign * (parts[0] + parts[1] / 60 + parts[2] / 3600)
    if re.fullmatch(r"-?[0-9][0-9.,]{3,20}", text):
        return float(re.sub(r"[.,]", "", text))
    return np.nan


@cache
def _transformer(crs: str) -> Any:
    import pyproj

    try:
        return pyproj.Transformer.from_crs(
            f"EPSG:{crs}" if crs.isdigit() else crs, "EPSG:4326", always_xy=True
        )
    except pyproj.exceptions.ProjError:
        raise UserError(
            f"traps.crs: {crs!r} is not a known coordinate system. Write it as EPSG:31982."
        ) from None


def _is_projected(crs: Any) -> bool:
    return crs is not None and bool(_transformer(str(crs)).source_crs.is_projected)


def to_degrees(y: Floats, x: Floats, crs: str | None) -> tuple[Floats, Floats]:
    """Latitude and longitude; NaN off the globe, and at 0, 0, which stands for no place."""
    unset = (y == 0) & (x == 0)
    if crs is not None:
        x, y = (np.round(values, 7) for values in _transformer(crs).transform(x, y))
    real = (np.abs(y) <= 90) & (np.abs(x) <= 180) & ~unset
    return np.where(real, y, np.nan), np.where(real, x, np.nan)


def kilometres(latitude: Any, longitude: Any, to_latitude: Any, to_longitude: Any) -> Floats:
    """The great-circle distance."""
    north, east = np.radians(to_latitude - latitude), np.radians(to_longitude - longitude)
    scale = np.cos(np.radians(latitude)) * np.cos(np.radians(to_latitude))
    chord = np.sqrt(np.sin(north / 2) ** 2 + scale * np.sin(east / 2) ** 2)
    return np.asarray(2 * _EARTH_RADIUS_KM * np.arcsin(np.minimum(chord, 1)))
