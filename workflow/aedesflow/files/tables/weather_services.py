"""The plain table inside a file from Open-Meteo or NASA POWER."""

import re
from itertools import pairwise
from typing import Any

import numpy as np
import pandas as pd

_TITLE_ROWS, _HEAD_ROWS = 12, 200
_UNIT_LINE = r"(\w+) .*\((.+)\)"
# NASA POWER's usual units, which need no mention in a column's name.
_PLAIN_UNITS = ("C", "mm", "mm/hour")


def without_service_header(cells: pd.DataFrame) -> pd.DataFrame:
    """Any other table comes back as it is."""
    top = cells.head(_TITLE_ROWS).to_numpy().ravel()
    if any(cell.lower().startswith(("utc_offset_seconds", "temperature_2m")) for cell in top):
        return _open_meteo(cells)
    ends = np.flatnonzero(cells.iloc[:_HEAD_ROWS, 0] == "-END HEADER-")
    return _nasa_power(cells, ends[0] + 1) if len(ends) and ends[0] + 1 < len(cells) else cells


def service_records(content: Any) -> Any:
    """Either service's JSON as a list of records. Any other JSON comes back as it is."""
    match content:
        case {"utc_offset_seconds": offset} if content.keys() & {"daily", "hourly"}:
            blocks = [
                pd.DataFrame(content[step]).rename(columns=_with_units(content, step))
                for step in ("daily", "hourly")
                if step in content
            ]
            table = pd.concat(blocks)
            return table.assign(time=_local(table["time"].astype("str"), offset)).to_dict("records")
        case {"properties": {"parameter": values}, "parameters": about}:
            table = pd.DataFrame(values).rename_axis("date").reset_index()
            units = {name: each["units"] for name, each in about.items()}
            if hourly := (table["date"].str.len() == len("2026031513")).all():
                table = table.assign(hour=table["date"].str[8:], date=table["date"].str[:8])
            return table.rename(columns=_with_odd_units(units, bool(hourly))).to_dict("records")
    return content


def _with_units(content: dict[str, Any], step: str) -> dict[str, str]:
    units = content.get(f"{step}_units", {})
    return {name: f"{name} ({unit})" for name, unit in units.items() if name != "time"}


def _open_meteo(cells: pd.DataFrame) -> pd.DataFrame:
    """Below the place come blocks of hours and of days, each with its header. All are joined."""
    lower = cells.apply(lambda column: column.str.lower())
    tops = np.flatnonzero((lower == "time").any(axis=1)).tolist()
    blocks = [
        cells.iloc[top + 1 : end]
        .set_axis(cells.iloc[top].mask(lower.iloc[top] == "time", "time"), axis=1)
        .drop(columns="", errors="ignore")
        for top, end in pairwise([*tops, len(cells)])
        # A block of one row is the weather at the moment of the download.
        if end - top > 2
    ]
    if not blocks or tops == [0] or any(block.columns.has_duplicates for block in blocks):
        return cells
    table = pd.concat(blocks).fillna("")
    above = lower.iloc[: tops[0]].to_numpy()
    offsets = above[1:][above[:-1] == "utc_offset_seconds"]
    table["time"] = _local(table["time"], offsets[0] if len(offsets) else 0)
    header = pd.DataFrame([table.columns], index=[table.index[0] - 1], columns=table.columns)
    return pd.concat([header, table]).astype("str").set_axis(range(table.shape[1]), axis=1)


def _local(times: pd.Series, offset_seconds: str | int) -> pd.Series:
    """Unix times as the local clock reads, which is how the service writes its other times."""
    if not times.str.fullmatch("[0-9]{9,10}").all():
        return times
    return pd.to_datetime(times.astype(int) + int(offset_seconds), unit="s").astype("str")


def _nasa_power(cells: pd.DataFrame, top: int) -> pd.DataFrame:
    """The lines above the table give each column's unit."""
    lines = (" ".join(row) for row in cells.iloc[:top].to_numpy().tolist())
    units = {found[1]: found[2] for line in lines if (found := re.match(_UNIT_LINE, line))}
    table = cells.iloc[top:].copy()
    header = table.iloc[0].tolist()
    names = _with_odd_units(units, hourly="HR" in header)
    table.iloc[0] = [names.get(name, name) for name in header]
    return table.loc[:, (table != "").any()]


def _with_odd_units(units: dict[str, str], hourly: bool) -> dict[str, str]:
    """Names for the temperatures and rain whose values need converting."""
    plain = _PLAIN_UNITS if hourly else (*_PLAIN_UNITS, "mm/day")
    return {
        name: f"{name} ({unit})"
        for name, unit in units.items()
        if name.startswith(("T2M", "PRECTOT")) and unit not in plain
    }
