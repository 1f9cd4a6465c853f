import numpy as np
import pandas as pd
import pytest

from aedesflow.errors import UserError
from aedesflow.files.sources import resolve
from aedesflow.intake.weather.daily import read_weather, weather_facts
from aedesflow.settings.loading import make_study
from helpers import shared

INMET_HOURLY = """REGIAO:;S
UF:;RS
ESTACAO:;PORTO ALEGRE
CODIGO (WMO):;A801
LATITUDE:;-30,05
LONGITUDE:;-51,17
ALTITUDE:;41,18
DATA DE FUNDACAO:;22/09/00
Data;Hora UTC;PRECIPITAÇÃO TOTAL, HORÁRIO (mm);TEMPERATURA DO PONTO DE ORVALHO (°C);\
TEMPERATURA DO AR - BULBO SECO, HORARIA (°C);TEMPERATURA MÁXIMA NA HORA ANT. (AUT) (°C);
"""


def read(files, **settings):
    weather = make_study({"study": "x", "weather": {"files": str(files), **settings}}).get(
        "weather"
    )
    return read_weather(resolve(weather["files"], "x"), weather).set_index("date")


@pytest.fixture
def daily(tmp_path):
    """Write days from 1 January 2021, which warm by 0.01 °C each, after an edit."""

    def write(edit=lambda table: table, days=30):
        table = pd.DataFrame({"date": pd.date_range("2021-01-01", periods=days)})
        table = table.assign(temperature=(20 + 0.01 * np.arange(days)).round(2), rain=2.0)
        edit(table).to_csv(tmp_path / "station.csv", index=False)
        return tmp_path / "station.csv"

    return write


def with_cell(column, value):
    return lambda table: table.assign(
        **{column: table[column].astype(str).mask(table.index == 4, value)}
    )


@pytest.mark.parametrize("hour", ["{:02}00 UTC", "{:02}:00", "{}00"])
def test_inmet_hours_become_local_days(tmp_path, hour):
    lines = []
    for moment in pd.date_range("2021-01-01", periods=24 * 10, freq="h"):
        day = (moment - pd.Timedelta(hours=3)).day
        # The night of the 5th is lost, as when a station's battery fails.
        air = "-9999" if day == 5 and moment.hour < 10 else f"{day},5"
        lines.append(f"{moment:%Y/%m/%d};{hour.format(moment.hour)};,2;10;{air};40;\n")
    (tmp_path / "inmet.CSV").write_text(INMET_HOURLY + "".join(lines), encoding="latin-1")
    weather = read(tmp_path / "inmet.CSV")
    assert weather["temperature"].tolist() == pytest.approx(np.arange(1, 11) + 0.5)
    assert weather.index[weather["filled"]].day.tolist() == [5]
    assert weather["rain"].iloc[0] == pytest.approx(4.8)


def test_a_short_gap_is_filled_and_reported(daily, caplog):
    caplog.set_level("INFO")
    weather = read(daily(lambda table: table.drop(range(10, 17))))
    assert weather["temperature"].tolist() == pytest.approx(20 + 0.01 * np.arange(30))
    assert weather["filled"].sum() == weather["rain_filled"].sum() == 7
    assert "interpolated on 7 days" in caplog.text


def test_a_long_gap_stops_unless_other_years_may_fill_it(daily):
    path = daily(lambda table: table.drop(range(400, 430)), days=1095)
    with pytest.raises(UserError, match=r"30 days from 2022-02-05.*weather.long_gaps"):
        read(path)
    weather = read(path, long_gaps="other-years", first_day="2022-01-01")
    # The same day a year before and a year after, though one is outside the days kept.
    assert weather.at["2022-02-20", "temperature"] == pytest.approx(24.15)
    assert not read(path, first_day="2022-04-01")["filled"].any()
    with pytest.raises(UserError, match="no other year"):
        read(daily(lambda table: table.drop(range(40, 70)), days=100), long_gaps="other-years")


def test_a_long_gap_in_rain_costs_only_the_rain(daily, caplog):
    weather = read(daily(lambda table: table.assign(rain=table["rain"].where(table.index < 20))))
    assert not weather_facts(weather.reset_index())["has_rain"]
    assert "Rain is not used" in caplog.text


def test_weekly_rows_give_temperature_and_no_rain(daily):
    weather = read(daily(lambda table: table[::7], days=70))
    assert weather["temperature"].iloc[3] == pytest.approx(20.03)
    assert weather["rain"].isna().all()


def test_a_row_of_units_is_skipped(daily):
    units = pd.DataFrame([["", "°C", "mm"]], columns=["date", "temperature", "rain"])
    assert len(read(daily(lambda table: pd.concat([units, table])))) == 30


def test_a_column_map_with_minimum_and_maximum(daily):
    path = daily(lambda t: pd.DataFrame({"when": t["date"], "lo": 18, "hi": 27, "wet": "T"}))
    weather = read(path, columns={"date": "when", "minimum": "lo", "maximum": "hi", "rain": "wet"})
    assert weather[["temperature", "rain"]].drop_duplicates().to_numpy().tolist() == [[22.5, 0]]


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (
            lambda t: t.assign(temperature=77),
            r"row 2: temperature '77' can't be a temperature in °C",
        ),
        (lambda t: t.assign(temperature=298.1), "can't be a temperature in °C"),
        (lambda t: t.assign(temperature=52), "mean of 52 can't be °C"),
        (with_cell("temperature", "warm"), "row 6: temperature 'warm' is not a number"),
        (with_cell("rain", "-3"), "row 6: rain '-3' can't be mm"),
        (with_cell("date", "2021-02-30"), "row 6: date '2021-02-30' is not a date"),
        (with_cell("date", "2021-01-04"), "row 5 and .* row 6 give two values"),
        (lambda t: t.rename(columns={"temperature": "x"}), "weather.columns.temperature"),
        (lambda t: t.assign(temperature=None), "under a week of temperatures"),
        (lambda t: t[:0], "under a week of temperatures"),
    ],
)
def test_bad_weather_is_named(daily, edit, message):
    with pytest.raises(UserError, match=message):
        read(daily(edit))


def test_overlapping_files_do_not_double_the_rain(daily):
    assert (read(daily(lambda table: pd.concat([table, table[5:9]])))["rain"] == 2).all()


def test_porto_alegres_station():
    path = shared("data/porto-alegre/INMET_S_RS_A801_PORTO ALEGRE_01-01-2020_A_31-12-2020.CSV")
    hours = pd.read_csv(path, sep=";", decimal=",", encoding="latin-1", usecols=[7]).squeeze()
    assert read(path).at["2020-01-02", "temperature"] == pytest.approx(hours[27:51].mean())
