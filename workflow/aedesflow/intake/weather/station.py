"""Station files, hourly or daily, to one value a day. Gaps are left for daily.py to fill."""

import re
from collections.abc import Sequence

import pandas as pd

from aedesflow.core.messages import Message, note, warn
from aedesflow.core.names import name_key
from aedesflow.errors import UserError
from aedesflow.files.sources import Source
from aedesflow.files.tables.table import Table
from aedesflow.files.tables.table_files import checked, read_sources
from aedesflow.intake.weather.daily_curve import curve_means, longest_gap
from aedesflow.settings.study import Settings

# Patterns for the keys of column names, best first. INMET has renamed its columns over the years.
_NAMES = {
    "date": ("date|data|fecha", "data(medicao|yyyymmdd|hora)|datetime|timestamp", "day|dia|time"),
    "hour": ("(hora|hour|hr|time)(utc|medicao)?",),
    "temperature": (
        "temperaturadoarbulboseco.*|tempinsc|temperaturamedia.*|tempcompmedia",
        "(mean|average|avg|air)?temp(erature|eratura)?(mean|avg|media|med)?(deg)?c?",
        "t(mean|avg|med|emp)[cf]?|celsius|t2m|temperature2m(mean)?|temperaturapromedio",
        "tempbulboseco",
    ),
    "minimum": (
        "temperaturaminima.*|t(emp|emperature)?min(imum)?c?|min(imum)?temp(erature)?c?|t2mmin",
        "temperature2mmin",
    ),
    "maximum": (
        "temperaturamaxima.*|t(emp|emperature)?max(imum)?c?|max(imum)?temp(erature)?c?|t2mmax",
        "temperature2mmax",
    ),
    "rain": (
        # Open-Meteo's rain leaves out showers, which its precipitation holds.
        "precipitacaototal.*|precipitation(sum)?",
        "(rain(fall)?|chuva|lluvia|prcp|precip(ita[a-z]+)?)(mm|in|inches)?",
        "prectot(corr)?(sum)?|rainsum",
    ),
}
_NO_READING = (-9999, -999.9, -999, -99.9, -99, 999.9, 9999, 9999.9)
_TRACE = ("t", "tr", "trace")
_COLDEST, _HOTTEST, _WETTEST = -60, 57, 2000
# A day with fewer of its usual readings is missing: lost nights would make it too warm.
_ENOUGH_READINGS = 0.75
_BRASILIA = -3
# INMET's conventional stations are read at these hours UTC, and their files may not say so.
_INMET_HOURS = {0, 12, 18}
# Three even readings, or more, give a fair plain mean.
_LONGEST_FAIR_GAP = 8
_FAHRENHEIT = re.compile(r"(?i)fahrenheit|(?:[°º(\[_ ]|deg)F[)\]]?$")
_INCHES = re.compile(r"(?i)inch|pulgadas|polegadas|[(\[_ ]in\.?(/\w+)?[)\]]?$")


def read_station(sources: Sequence[Source], settings: Settings) -> pd.DataFrame:
    """`temperature` and `rain`, indexed by day; NaN, or no row, where the station has none."""
    readings: dict[str, list[pd.DataFrame]] = {"temperature": [], "rain": []}
    for table in map(checked, read_sources(sources)):
        if len(table.cells) > 1 and not any(
            re.match("[0-9]", cell) for cell in table.cells.iloc[0]
        ):
            note(
                f"{table.name}: row {table.cells.index[0]} has no figures, and is taken for units."
            )
            table.cells = table.cells[1:]
        _date_from_day_of_year(table)
        columns = _find_columns(table, settings["columns"])
        table.fill_merged([columns["date"]])
        moments, offset = _moments(table, columns, settings.get("utc_offset"))
        values = {"temperature": _temperature(table, columns), "rain": _rain(table, columns)}
        for name, value in values.items():
            rows = pd.DataFrame({"moment": moments, "value": value, "file": table.name}).dropna()
            days = rows["moment"].dt.floor("D")
            usual = rows.groupby(days)["moment"].nunique().quantile(0.75, interpolation="higher")
            if usual > 1:
                rows["moment"] += pd.Timedelta(hours=offset)
            if name == "rain" and usual > 1 and columns["rain"].endswith("/day)"):
                note(f"{table.name}: {columns['rain']} is a daily rate, so its hours are averaged.")
                rows["value"] /= usual
            uneven = name == "temperature" and usual > 1 and _misses_hours(rows, table.name)
            rows = rows.assign(usual=usual, uneven=uneven)
            readings[name].append(rows.rename_axis("row").reset_index())
    daily = {
        name: _daily(pd.concat(parts, ignore_index=True), name) for name, parts in readings.items()
    }
    return pd.DataFrame(daily).sort_index()


def celsius(table: Table, column: str, hottest: float = _HOTTEST) -> pd.Series:
    """A column of temperatures, NaN where there is no reading; an error if it can't be °C."""
    values = _measured(table, column)
    if _FAHRENHEIT.search(column):
        note(f"{table.name}: {column} was converted from °F to °C.")
        values = (values - 32) / 1.8
    table.reject(
        (values < _COLDEST) | (values > hottest),
        column,
        "can't be a temperature in °C",
        "If it is Fahrenheit, end the column's name with (°F), and rain's with (in) if in inches. "
        "Convert kelvin or tenths of a degree to °C, and empty any faulty reading.",
    )
    return values


def _bare(column: str) -> str:
    """Without the unit in brackets."""
    return re.sub(r"\s*[(\[].*[)\]]$", "", column)


def _misses_hours(rows: pd.DataFrame, file: str) -> bool:
    gap = longest_gap(rows["moment"])
    if gap > _LONGEST_FAIR_GAP:
        warn(Message("warning.hours_missed", {"file": file, "hours": gap}))
    return gap > _LONGEST_FAIR_GAP


def _date_from_day_of_year(table: Table) -> None:
    year, day = table.find("year", "ano"), table.find("doy", "day of year", "dia do ano")
    if not (year and day) or any(re.match("(?i)dat[ae]|fecha", name) for name in table.columns):
        return
    text = table.text(year).str.removesuffix(".0") + table.text(day).str.removesuffix(".0").radd(
        "-"
    )
    days = pd.to_datetime(text, format="%Y-%j", errors="coerce")
    wrong = days.dt.year != table.numbers(year, whole=True)
    table.reject(wrong, day, "is no day of its year", "Correct it or the year.")
    table.cells = table.cells.assign(date=days.dt.strftime("%Y-%m-%d"))


def _find_columns(table: Table, given: dict[str, str]) -> dict[str, str]:
    with_unit = {_bare(column): column for column in table.columns}
    columns = {
        role: table.require(name, with_unit.get(name, name), key=f"weather.columns.{role}")
        for role, name in given.items()
    }
    for role, patterns in _NAMES.items():
        matches = (
            column
            for pattern in patterns
            for column in table.columns
            if column not in columns.values()
            and any(re.fullmatch(pattern, name_key(name)) for name in (column, _bare(column)))
        )
        if role not in columns and (column := next(matches, None)):
            columns[role] = column
    if {"minimum", "maximum"} <= given.keys() and "temperature" not in given:
        columns.pop("temperature", None)
    for role in ("date", "temperature"):
        if role not in columns and (role == "date" or not {"minimum", "maximum"} <= columns.keys()):
            table.require(role, key=f"weather.columns.{role}")
    return columns


def _moments(
    table: Table, columns: dict[str, str], offset: float | None
) -> tuple[pd.Series, float]:
    moments = table.timestamps(columns["date"], key="date_order in weather.files")
    table.reject_dates(moments.isna(), columns["date"])
    if "hour" not in columns:
        return moments, offset or 0
    text = table.text(columns["hour"])
    parts = text.str.extract(r"(?i)^(\d{1,4})(?:\.0)?(?:[:h](\d\d)?(?::\d\d)?)?\s*(?:UTC|Z)?$")
    hours, minutes = parts[0].astype(float), parts[1].astype(float).fillna(0)
    if hours.max() > 24:  # Written as 1300, which a spreadsheet may have stripped of its zeros.
        hours, minutes = hours // 100, hours % 100
    table.reject(~(hours <= 24), columns["hour"], "is not a time of day", "Write it as 13:00.")
    marked = re.search("utc|medicao", name_key(columns["hour"])) or text.str.endswith("UTC").any()
    if offset is None and (marked or set(hours) == _INMET_HOURS):
        offset = _BRASILIA
        note("The station's hours are UTC; days follow Brasília time. See weather.utc_offset.")
    return moments.dt.floor("D") + pd.to_timedelta(hours * 60 + minutes, unit="min"), offset or 0


def _measured(table: Table, column: str, zeros: Sequence[str] = ()) -> pd.Series:
    values = table.numbers(column, small=True).mask(table.text(column).str.lower().isin(zeros), 0)
    unread = values.isna() & ~table.missing(column)
    table.reject(unread, column, "is not a number", "Correct it, or empty the cell.")
    return values.mask(values.isin(_NO_READING))


def _temperature(table: Table, columns: dict[str, str]) -> pd.Series:
    has_extremes = {"minimum", "maximum"} <= columns.keys()
    # Many NOAA stations leave TAVG empty.
    if "temperature" in columns and not (
        has_extremes and table.missing(columns["temperature"]).all()
    ):
        return celsius(table, columns["temperature"])
    note(f"{table.name} has no mean temperature: using the middle of its minimum and maximum.")
    return (celsius(table, columns["minimum"]) + celsius(table, columns["maximum"])) / 2


def _rain(table: Table, columns: dict[str, str]) -> pd.Series:
    if "rain" not in columns:
        return pd.Series(index=table.cells.index, dtype=float)
    rain = _measured(table, columns["rain"], _TRACE)
    if _INCHES.search(columns["rain"]):
        note(f"{table.name}: {columns['rain']} was converted from inches to mm.")
        rain = rain * 25.4
    impossible = (rain < 0) | (rain > _WETTEST)
    table.reject(
        impossible, columns["rain"], "can't be mm of rain", "Correct it, or empty the cell."
    )
    return rain


def _daily(readings: pd.DataFrame, name: str) -> pd.Series:
    distinct = readings.drop_duplicates(["moment", "value"])
    if len(distinct) < len(readings):
        note(f"{len(readings) - len(distinct):,} repeated readings of {name} were counted once.")
    clashes = distinct[distinct.duplicated("moment", keep=False)].sort_values(
        "moment", kind="stable"
    )
    # A local clock repeats one hour a year; anything more is a second station.
    if (clashes["usual"] == 1).any() or clashes["moment"].dt.to_period(
        "Y"
    ).value_counts().max() > 2:
        one, other = clashes.iloc[0], clashes.iloc[1]
        raise UserError(
            f"{one['file']}, row {one['row']} and {other['file']}, row {other['row']} give two "
            f"values of {name} for {one['moment']:%Y-%m-%d %H:%M}. Keep one station and one row "
            "per time; if the rows are hours, name their column in weather.columns.hour."
        )
    days = distinct.groupby(distinct["moment"].dt.floor("D").rename("date"))
    values = days["value"].sum() if name == "rain" else days["value"].mean()
    if len(uneven := distinct[distinct["uneven"]]):
        values.update(curve_means(uneven["moment"], uneven["value"]))
    return values.where(days.size() >= _ENOUGH_READINGS * days["usual"].max())
