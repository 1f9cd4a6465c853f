"""Sums, other catches and missed visits that pass for inspections, and the reverse."""

import numpy as np
import pandas as pd
import pytest

from aedesflow.errors import UserError
from aedesflow.files.sources import resolve
from aedesflow.files.tables.dates import split_interval
from aedesflow.intake.traps.reading import read_traps
from aedesflow.intake.weather.daily import read_weather
from aedesflow.settings.loading import make_study


def city(weeks=6, seed=1):
    days = pd.date_range("2024-02-05", periods=weeks, freq="7D").strftime("%Y-%m-%d")
    rows = pd.DataFrame(
        [(day, f"T{n}", f"Zone {n // 4}") for day in days for n in range(8)],
        columns=["date", "trap", "area"],
    )
    return rows.assign(count=np.random.default_rng(seed).poisson(1.5, len(rows)))


ROWS = city()


@pytest.fixture
def read(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def read(**exports):
        files = [f"{name}.csv" for name in exports]
        for rows, file in zip(exports.values(), files, strict=True):
            rows.to_csv(file, index=False)
        traps = make_study({"study": "s", "traps": {"files": files}}).get("traps")
        return read_traps(resolve(files, "s"), traps)

    return read


def outcome(intake):
    warnings = [f["kind"] for f in intake.quality["findings"] if f["level"] == "warning"]
    return len(intake.inspections), intake.inspections["count"].sum(), warnings


def right(*warnings, rows=ROWS):
    return len(rows), rows["count"].sum(), list(warnings)


def sums(*keys):
    return ROWS.groupby(list(keys), as_index=False)["count"].sum()


@pytest.mark.parametrize(
    "totals", [sums("date").assign(trap="Todas"), sums("date", "area").assign(trap="Subtotal")]
)
def test_a_sum_under_a_traps_name_is_left_out(read, totals):
    assert outcome(read(a=pd.concat([ROWS, totals]))) == right("subtotals")


def test_a_column_of_sums_is_no_trap(read):
    wide = ROWS.pivot(index="date", columns="trap", values="count")
    assert outcome(read(a=wide.assign(City=wide.sum(axis=1)).reset_index())) == right("subtotals")


@pytest.mark.parametrize("keys", [["date"], ["date", "area"]])
def test_a_summary_file_neither_replaces_nor_adds(read, keys):
    assert outcome(read(a=ROWS, b=sums(*keys))) == right("summaries")


@pytest.mark.parametrize(("ours", "other"), [("x_aeg", "x_alb"), ("aegypti_F", "aegypti_M")])
def test_a_file_named_in_place_of_ours_corrects_nothing(read, ours, other):
    assert outcome(read(**{ours: ROWS, other: city(seed=2)})) == right("other_species")


def test_a_correction_need_not_name_the_species(read):
    fixed = ROWS.assign(count=ROWS["count"] + (ROWS.index == 3))
    assert outcome(read(aegypti=ROWS, lab=fixed)) == right(rows=fixed)
    assert outcome(read(lab=ROWS, lab_old=fixed)) == right("older_wins", rows=fixed)


def test_empty_cells_in_a_later_export_stop_nothing(read):
    assert outcome(read(a=ROWS, b=ROWS.assign(count=None))) == right()


@pytest.mark.parametrize(("ours", "other"), [("Ae. aegypti", "Culex sp"), ("H", "M")])
def test_species_and_sexes_are_told_by_their_cells(read, ours, other):
    rows = pd.concat([ROWS.assign(what=ours), city(seed=2).assign(what=other)])
    assert outcome(read(a=rows)) == right()


def test_rows_of_coded_species_are_not_offered_as_pools(read):
    rows = pd.concat([ROWS.assign(spp="AEAE"), city(seed=2).assign(spp="CXQU")])
    with pytest.raises(UserError, match=r"Set traps\.columns\.species"):
        read(a=rows)


def test_missed_visits_in_a_column_of_another_name(read):
    zero = ROWS["count"] == 0
    missed = zero & (zero.cumsum() <= 2)
    remarks = ROWS.assign(obs=np.where(missed, "Imóvel fechado", ""))
    assert outcome(read(a=remarks)) == right("unused_status")
    asked = ROWS.assign(**{"Visita realizada?": np.where(missed, "N", "S")})
    assert outcome(read(a=asked)) == right(rows=ROWS[~missed])
    caught = ROWS.assign(**{"Anything collected": np.where(zero, "no", "yes")})
    assert outcome(read(a=caught)) == right()


def test_a_day_of_installation_counts_once(read):
    intake = read(a=ROWS.assign(installation_date="2024-01-29"))
    assert set(intake.inspections["days"]) == {7}


def test_other_species_in_every_visit_of_a_full_round_hide_no_zeros(read):
    rows = city(weeks=26)
    assert outcome(read(a=rows.assign(culex=5))) == right(rows=rows)


def test_a_table_of_cases_is_no_export(read):
    with pytest.raises(UserError, match=r"no column .* the count"):
        read(a=sums("date").rename(columns={"count": "casos"}).assign(nivel=1, pop=900))


def test_intervals_in_words():
    assert split_interval("del 28/10/2024 al 04/11/2024") == ("28/10/2024", "04/11/2024")
    assert split_interval("Dec 30 - Jan 06, 2025") == ("Dec 30 2024", "Jan 06, 2025")


def test_open_meteo_in_capitals_and_another_order(tmp_path):
    days = "".join(f"{day},21.5,2024-03-{day:02}\n" for day in range(1, 9))
    file = tmp_path / "weather.csv"
    file.write_text(
        "LATITUDE,LONGITUDE,UTC_OFFSET_SECONDS\n-23.3,-51.1,-10800\n\n"
        f"PRECIPITATION_SUM (MM),TEMPERATURE_2M_MEAN (°C),TIME\n{days}"
    )
    settings = make_study({"study": "s", "weather": {"files": str(file)}}).get("weather")
    weather = read_weather(resolve([str(file)], "s"), settings)
    assert (weather["temperature"].mean(), weather["rain"].sum()) == (21.5, 36)
