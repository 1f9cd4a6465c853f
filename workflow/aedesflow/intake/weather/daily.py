"""Daily weather with no gaps: `date, temperature, rain, filled, rain_filled`."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from aedesflow.core.messages import Message, note, warn
from aedesflow.errors import UserError
from aedesflow.files.sources import Source
from aedesflow.intake.weather.station import read_station
from aedesflow.settings.study import Settings

# No place on Earth averages this over a month, but a cool one does in Fahrenheit.
_HOTTEST_MONTH = 43
# One other year gives a single day's weather, so its neighbours are averaged in.
_WINDOW_DAYS = 7


def read_weather(sources: Sequence[Source], settings: Settings) -> pd.DataFrame:
    """The station's days from its first temperature to its last, within any configured limits."""
    files = sources[0]["path"] + (f" and {len(sources) - 1} more" if len(sources) > 1 else "")
    station = read_station(sources, settings)
    wanted = station.index >= _limit(settings, "first_day", "1700-01-01")
    wanted &= station.index <= _limit(settings, "last_day", "2200-01-01")
    known = station.loc[wanted, "temperature"].dropna()
    if len(known) < 7:
        raise UserError(
            f"{files}: under a week of temperatures. Check weather.columns.temperature, "
            "weather.first_day and weather.last_day."
        )
    if (warmest := known.rolling(min(30, len(known))).mean().max()) > _HOTTEST_MONTH:
        raise UserError(f"{files}: a month's mean of {warmest:.0f} can't be °C. Convert it to °C.")
    days = pd.date_range(known.index[0], known.index[-1], name="date")
    note(f"{files}: temperatures run from {days[0]:%Y-%m-%d} to {days[-1]:%Y-%m-%d}.")
    measured = station.reindex(days)
    weather = pd.DataFrame(
        {
            "temperature": _fill_temperature(station["temperature"], days, settings, files),
            "rain": _fill_rain(station["rain"], days, settings),
            "filled": measured["temperature"].isna(),
        }
    )
    weather["rain_filled"] = measured["rain"].isna() & weather["rain"].notna()
    return weather.reset_index()


def weather_facts(weather: pd.DataFrame) -> dict[str, Any]:
    return {
        "has_rain": bool(weather["rain"].notna().all()),
        "first_day": f"{weather['date'].iloc[0]:%Y-%m-%d}",
        "last_day": f"{weather['date'].iloc[-1]:%Y-%m-%d}",
        "filled_days": int(weather["filled"].sum()),
    }


def gap_lengths(values: pd.Series) -> pd.Series:
    """For each day, the length of the run of missing days that it is in; 0 if it has a value."""
    missing = values.isna()
    return missing.groupby((~missing).cumsum()).transform("sum").where(missing, 0)


def _limit(settings: Settings, key: str, default: str) -> pd.Timestamp:
    try:
        return pd.Timestamp(settings.get(key, default))
    except ValueError:
        raise UserError(f"weather.{key}: there is no such day as {settings[key]}.") from None


def _fill_temperature(
    station: pd.Series, days: pd.DatetimeIndex, settings: Settings, files: str
) -> pd.Series:
    values = station.reindex(days)
    gaps = gap_lengths(values)
    long = gaps > settings["max_gap_days"]
    if long.any() and settings["long_gaps"] == "stop":
        raise UserError(
            f"{files}: no temperature for {_describe(gaps[long])}. Add those days, set "
            "weather.long_gaps to other-years to use each day's mean in other years, or leave "
            "them out with weather.first_day or weather.last_day."
        )
    filled = values.interpolate().mask(long, _usual(station, days))
    if filled.isna().any():
        raise UserError(
            f"{files}: no temperature for {_describe(gaps[filled.isna()])}, and no other year has "
            "those days. Add another year to weather.files, and check for a mistyped date."
        )
    if (short := (gaps > 0) & ~long).any():
        note(f"Temperature is interpolated on {short.sum():,} days, in short gaps.")
    if long.any():
        counts = {"filled": long.sum(), "days": len(days), "gap": _describe(gaps[long])}
        warn(Message("warning.temperature_filled", counts))
    return filled


def _fill_rain(station: pd.Series, days: pd.DatetimeIndex, settings: Settings) -> pd.Series:
    """Rain is optional, so a gap that can't be filled costs the rain and not the run."""
    values = station.reindex(days)
    gaps = gap_lengths(values)
    if values.isna().all() or not gaps.any():
        return values
    if values.isna().mean() > 0.5:
        # Totals by week would each pass for one day's rain.
        warn(Message("warning.rain_mostly_missing"))
        return values * np.nan
    long, usual = gaps > settings["max_gap_days"], _usual(station, days)
    if (long & (usual.isna() | (settings["long_gaps"] == "stop"))).any():
        warn(Message("warning.rain_gap", {"gap": _describe(gaps[long])}))
        return values * np.nan
    note(f"Rain is the mean for the time of year on {(gaps > 0).sum():,} days with no record.")
    return values.fillna(usual).fillna(values.mean())


def _usual(station: pd.Series, days: pd.DatetimeIndex) -> pd.Series:
    """The mean of the week around each day of the year, over all the years on record."""
    calendar = station.groupby(station.index.day_of_year).agg(["sum", "count"])
    calendar = calendar.reindex(range(1, 367), fill_value=0)
    near = pd.concat([calendar] * 3).rolling(_WINDOW_DAYS, center=True).sum().iloc[366:732]
    means = near["sum"] / near["count"].where(near["count"] > 0)
    return pd.Series(means.loc[days.day_of_year].to_numpy(), index=days)


def _describe(gaps: pd.Series) -> Message:
    return Message("phrase.gap", {"days": gaps.max(), "start": f"{gaps.idxmax():%Y-%m-%d}"})
