"""Each area's daily mean temperature from satellite images, as in Lana 2018.

Daytime surface temperatures are interpolated to days, and turned into mean air temperature by a
straight line fitted where the station stands.
"""

import numpy as np
import pandas as pd

from aedesflow.capacity.adults.area_table import find_columns, stack
from aedesflow.capacity.labels import CITY
from aedesflow.core.messages import Message, note, warn
from aedesflow.core.names import some, suggestion
from aedesflow.errors import UserError
from aedesflow.files.sources import Source
from aedesflow.files.tables.table_files import read_table
from aedesflow.intake.weather.daily import gap_lengths
from aedesflow.intake.weather.station import celsius
from aedesflow.settings.study import Settings
from aedesflow.sites.areas import Areas

_KEY = "capacity.satellite"
_VALUES = ("value", "temperature", "maximum", "tmax", "lst", "temperatura")
# Roofs and bare ground get far hotter than the air.
_HOTTEST_SURFACE = 70
_MIN_SHARED_DAYS = 60


def read_satellite(source: Source, settings: Settings, areas: Areas) -> pd.DataFrame:
    """Daily surface temperature, days × areas; NaN outside the images and in long gaps."""
    table = read_table(source)
    columns = find_columns(table, settings["columns"], _VALUES, _KEY)
    date = columns.get("date") or table.require("date", key=f"{_KEY}.columns.date")
    days = table.dates(date, key=f"{_KEY}.file.date_order")
    table.reject_dates(days.isna(), date)
    rows = stack(table, columns, days, lambda column: celsius(table, column, _HOTTEST_SURFACE))
    rows = rows.reset_index(drop=True)
    rows["area"] = areas.match(rows["name"])
    if (strangers := rows.loc[rows["area"].isna(), "name"].unique()).size:
        problem = f"{table.name}: no area is called {some(map(repr, strangers))}"
        if rows["area"].isna().all():
            raise UserError(f"{problem}. Name its columns or rows as the study's areas.")
        note(f"{problem}; left out.")
    images = rows.pivot_table("value", "time", "area").asfreq("D")
    short = images.apply(gap_lengths) <= settings["max_gap_days"]
    return images.interpolate(limit_area="inside").where(short)


def area_temperatures(
    surface: pd.DataFrame, weather: pd.DataFrame, settings: Settings, areas: Areas
) -> pd.DataFrame:
    """`area, date, temperature, surface` on the weather's days. The city is the areas' mean."""
    station = weather.set_index("date")
    surface = surface.reindex(station.index)
    at_station = surface.mean(axis=1)
    if "station_area" in settings:
        name = settings["station_area"]
        area = areas.match(pd.Series([name])).iloc[0]
        if area not in surface.columns:
            raise UserError(
                f"{_KEY}.station_area: the satellite table has no {name!r}. "
                + suggestion(name, surface.columns)
            )
        at_station = surface[area]
    slope, intercept = _calibrate(at_station, station["temperature"].mask(station["filled"]))
    air = intercept + slope * surface
    if unseen := int(air.isna().to_numpy().sum()):
        note(
            f"{unseen:,} of {air.size:,} area-days lie outside the satellite images or in gaps of "
            f"over {settings['max_gap_days']} days, and take the station's temperature."
        )
    air = air.mask(air.isna(), station["temperature"], axis=0)
    air.insert(0, CITY, air.mean(axis=1))
    surface.insert(0, CITY, surface.mean(axis=1))
    both = pd.DataFrame({"temperature": air.unstack(), "surface": surface.unstack()})
    return both.round(3).rename_axis(["area", "date"]).reset_index()


def _calibrate(surface: pd.Series, air: pd.Series) -> tuple[float, float]:
    both = surface.notna() & air.notna()
    if both.sum() < _MIN_SHARED_DAYS or surface[both].nunique() < 2 or air[both].nunique() < 2:
        raise UserError(
            f"{_KEY}.file and the weather station share {both.sum()} days, and relating them takes "
            f"{_MIN_SHARED_DAYS} with varying temperatures. Give both for the traps' years."
        )
    slope, intercept = np.polyfit(surface[both], air[both], 1)
    correlation = surface.corr(air)
    line = Message(
        "phrase.satellite_line",
        {"intercept": intercept, "slope": slope, "r_squared": correlation**2},
    )
    if correlation < 0.3:
        warn(Message("warning.poor_images", {"line": line}))
    else:
        note(line)
    return float(slope), float(intercept)
