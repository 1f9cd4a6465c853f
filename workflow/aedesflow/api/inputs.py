"""What several calls take: inspections, weather and the city's limits."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from aedesflow.api.calls import Call, Input, Inputs, files
from aedesflow.core.weeks import week_start
from aedesflow.errors import UserError
from aedesflow.files.tables.table import Table
from aedesflow.intake.traps.trap_weeks import USUAL_DAYS
from aedesflow.intake.weather.daily import read_weather
from aedesflow.settings.study import Study
from aedesflow.sites.ready_made import check_counts, written_names

_READ_IT = "aedesflow.read_traps reads an export as it comes."


def checked_inspections(call: Call, inspections: Input) -> pd.DataFrame:
    """Intake's table, which a caller may have edited or made. Intake repairs; this only refuses."""
    table = call.table(inspections, "inspections")
    if lacking := [name for name in ("trap", "date", "count") if name not in table.columns]:
        raise UserError(
            f"{table.name} has no column {lacking[0]!r}. {table.describe_columns()} {_READ_IT}"
        )
    for name in {"site", "area", "latitude", "longitude", "days"} - set(table.columns):
        table.cells[name] = ""
    rows = pd.DataFrame({name: written_names(table, name) for name in ("trap", "site", "area")})
    table.reject(rows["trap"] == "", "trap", "is empty", "Fill it in.")
    rows = rows.mask(rows == "").assign(date=table.dates("date"))
    table.reject_dates(rows["date"].isna(), "date")
    repeated = rows.duplicated(["trap", "date"])
    table.reject(repeated, "trap", "has a second row for that date", f"Keep one. {_READ_IT}")
    counts = table.numbers("count", whole=True)
    check_counts(table, "count", counts)
    rows = rows.assign(
        week_start=week_start(rows["date"]),
        count=counts.astype(np.int64),
        latitude=degrees_in(table, "latitude"),
        longitude=degrees_in(table, "longitude"),
        days=_within(table, "days", 0.01, 366).fillna(USUAL_DAYS),
    )
    return rows.reset_index(drop=True)


def degrees_in(table: Table, column: str) -> pd.Series:
    most = {"latitude": 90, "longitude": 180}[column]
    return _within(table, column, -most, most)


def _within(table: Table, column: str, least: float, most: float) -> pd.Series:
    values = table.numbers(column, small=True)
    wrong = ~(values.between(least, most) | table.missing(column))
    table.reject(wrong, column, f"is not from {least} to {most}", f"Correct it. {_READ_IT}")
    return values


def daily_weather(call: Call, weather: Inputs) -> pd.DataFrame:
    """`weather` is a station's files or table, or all that a study file has under `weather`."""
    settings = (
        dict(weather) if isinstance(weather, Mapping) and "files" in weather else {"files": weather}
    )
    study = call.study(weather=settings | {"files": call.entries(settings["files"], "weather")})
    return read_weather(files(study, "weather", "files"), study.reader("intake", "weather"))


def city_limits(study: Study) -> dict[str, Any] | None:
    polygons = files(study, "areas", "polygons")
    return {"polygons": polygons, "id": study.get("areas", "id")} if polygons else None
