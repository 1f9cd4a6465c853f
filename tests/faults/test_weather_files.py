"""Weather from services, and from stations that miss the night."""

import json

import numpy as np
import pandas as pd
import pytest

from aedesflow.core.messages import kept_warnings
from aedesflow.errors import UserError
from aedesflow.files.sources import resolve
from aedesflow.intake.weather.daily import read_weather
from aedesflow.settings.loading import make_study
from fault_inputs import INPUTS
from helpers import shared

PLACE = (
    "latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation\n"
    "23.0,120.2,14.0,28800,Asia/Taipei,GMT+8\n\n"
)
DAYS = pd.date_range("2023-12-25", periods=12)
HOURS = pd.date_range(DAYS[0], periods=12 * 24, freq="h")
# Day n has a mean of 20 + n °C, and 6 mm of rain.
DAILY = 20.0 + np.arange(12)
HOURLY = DAILY.repeat(24) + np.tile([-3, 3], 144)
OF_DAYS, OF_HOURS = {"time": DAYS.strftime("%F")}, {"time": HOURS.strftime("%FT%H:%M")}


def read(files, **settings):
    study = make_study({"study": "x", "weather": {"files": str(files), **settings}})
    weather = study.get("weather")
    with kept_warnings() as warnings:
        table = read_weather(resolve(weather["files"], "x"), weather).set_index("date")
    return table, [each.code for each in warnings]


def csv(columns):
    return pd.DataFrame(columns).to_csv(index=False, na_rep="NaN")


def power(columns, temperature="C", rain="mm/day"):
    return (
        "-BEGIN HEADER-\nNASA/POWER Source Native Resolution Data \n"
        "Dates (month/day/year): 12/25/2023 through 01/05/2024 in LST\n"
        "The value for missing source data that cannot be computed: -999 \nParameter(s): \n"
        f"T2M     MERRA-2 Temperature at 2 Meters ({temperature}) \n"
        f"PRECTOTCORR     MERRA-2 Precipitation Corrected ({rain}) \n-END HEADER-\n{csv(columns)}"
    )


def parts(moments):
    return {"YEAR": moments.year, "MO": moments.month, "DY": moments.day}


def with_gap(values, mark):
    return np.where(np.arange(len(values)) * 12 // len(values) == 5, mark, values)


SERVICES = {
    "extremes": PLACE
    + csv(
        OF_DAYS
        | {"temperature_2m_max (°C)": DAILY + 4, "temperature_2m_min (°C)": DAILY - 4}
        | {"apparent_temperature_mean (°C)": 40, "rain_sum (mm)": 1, "precipitation_sum (mm)": 6}
    ),
    "hours": PLACE
    + csv(OF_HOURS | {"temperature_2m (°C)": with_gap(HOURLY, np.nan), "rain (mm)": 0.25}),
    "blocks": PLACE
    + "time,temperature_2m (°C)\n2024-01-05T10:00,3\n\n"
    + csv(OF_HOURS | {"temperature_2m (°C)": HOURLY})
    + "\n"
    + csv(OF_DAYS | {"wind_speed_10m_max (km/h)": 9, "precipitation_sum (mm)": 6}),
    "a title, unix time and imperial": "Tainan\n\n"
    + PLACE
    + csv(
        {"time": DAYS.as_unit("s").astype(int) - 28800}
        | {"temperature_2m_mean (°F)": 32 + 1.8 * DAILY, "rain_sum (inch)": 6 / 25.4}
    ),
    "no place": csv(OF_DAYS | {"temperature_2m_mean (°C)": DAILY, "rain_sum (mm)": 6}),
    "open-meteo json": json.dumps(
        {
            "utc_offset_seconds": 0,
            "daily_units": {"time": "iso8601", "temperature_2m_mean": "°F", "rain_sum": "mm"},
            "daily": {
                "time": list(OF_DAYS["time"]),
                "temperature_2m_mean": list(with_gap(32 + 1.8 * DAILY, None)),
                "rain_sum": [6] * 12,
            },
        }
    ),
    "day of year": power(
        {"YEAR": DAYS.year, "DOY": DAYS.day_of_year}
        | {"T2M": with_gap(DAILY, -999), "PRECTOTCORR": with_gap([6.0] * 12, -999)}
    ),
    "power imperial": power(
        parts(DAYS) | {"T2M": 32 + 1.8 * DAILY, "PRECTOTCORR": 6 / 25.4}, "F", "in/day"
    ),
    "power hours": power(
        parts(HOURS) | {"HR": HOURS.hour, "T2M": with_gap(HOURLY, -999), "PRECTOTCORR": 0.25},
        rain="mm/hour",
    ),
    "power hours at a daily rate": power(
        parts(HOURS) | {"HR": HOURS.hour, "T2M": HOURLY, "PRECTOTCORR": 6}
    ),
    "power json": json.dumps(
        {
            "properties": {
                "parameter": {
                    "T2M": dict(zip(HOURS.strftime("%Y%m%d%H"), HOURLY, strict=True)),
                    "PRECTOTCORR": dict.fromkeys(HOURS.strftime("%Y%m%d%H"), 6),
                }
            },
            "parameters": {"T2M": {"units": "C"}, "PRECTOTCORR": {"units": "mm/day"}},
        }
    ),
}


@pytest.mark.parametrize("name", ["open-meteo.csv", "nasa-power.csv"])
def test_weather_services(name):
    weather, warnings = read(INPUTS / "weather-services" / name)
    assert list(weather.index) == list(pd.date_range("2023-01-01", periods=21))
    assert weather["temperature"].mean() == pytest.approx(24.09, abs=0.005)
    assert (weather["rain"].sum(), warnings) == (32.5, [])


@pytest.mark.slow
@pytest.mark.parametrize("form", SERVICES)
def test_each_form_of_a_services_file_gives_the_same_days(form, tmp_path):
    path = tmp_path / ("w.json" if form.endswith("json") else "w.csv")
    path.write_text(SERVICES[form], encoding="utf-8")
    weather, warnings = read(path)
    assert (list(weather.index), warnings) == (list(DAYS), [])
    np.testing.assert_allclose(weather["temperature"], DAILY)
    np.testing.assert_allclose(weather["rain"], 6)


def test_a_column_is_named_without_its_unit(tmp_path):
    (tmp_path / "w.csv").write_text(SERVICES["power imperial"])
    weather, _ = read(tmp_path / "w.csv", columns={"temperature": "T2M", "rain": "PRECTOTCORR"})
    np.testing.assert_allclose(weather["temperature"], DAILY)


def test_a_day_beyond_its_year_is_refused(tmp_path):
    (tmp_path / "w.csv").write_text(SERVICES["day of year"].replace("2023,365", "2023,366"))
    with pytest.raises(UserError, match="row 16: DOY '366' is no day of its year"):
        read(tmp_path / "w.csv")


def test_three_readings_a_day():
    weather, warnings = read(INPUTS / "three-readings-a-day" / "station.csv")
    # These days are pure sines about 24 °C, which no real day is. The plain mean is 25.7.
    np.testing.assert_allclose(weather["temperature"], 24, atol=0.6)
    assert warnings == ["warning.hours_missed"]


@pytest.fixture(scope="module")
def real_hours():
    (path,) = shared("data/porto-alegre").glob("INMET*2021.CSV")
    table = pd.read_csv(path, sep=";", skiprows=8, encoding="latin-1", dtype=str).iloc[:, [0, 1, 7]]
    table.columns = ["Data", "Hora", "TempBulboSeco"]
    whole, _ = read(path, long_gaps="other-years")
    return table.assign(Hora=table["Hora"].str[:4]), whole.query("not filled")["temperature"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("hours", "warned"), [((0, 12, 18), True), ((0, 10, 17), True), ((0, 6, 12, 18), False)]
)
def test_a_real_stations_hours_thinned_keep_their_mean(real_hours, hours, warned, tmp_path):
    table, whole = real_hours
    kept = table[table["Hora"].astype(int).isin(100 * np.array(hours))]
    kept.to_csv(tmp_path / "w.csv", sep=";", index=False)
    thinned, warnings = read(tmp_path / "w.csv", utc_offset=-3, max_gap_days=60)
    error = (thinned["temperature"] - whole).dropna()
    assert len(error) > 300
    assert abs(error.mean()) < 1 / 3
    assert ("warning.hours_missed" in warnings) is warned
