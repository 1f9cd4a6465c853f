"""Made-up numbers in the layouts of the real exports, read back."""

import pandas as pd
import pytest

import stand_ins
from aedesflow.files.sources import resolve
from aedesflow.intake.traps.trap_weeks import trap_weeks
from aedesflow.intake.weather.daily import read_weather
from aedesflow.settings.loading import make_study


def findings_of(intake):
    return {finding["kind"]: finding["values"] for finding in intake.quality["findings"]}


def test_porto_alegres_layout(read_files, tmp_path):
    rows = stand_ins.mi_aedes(tmp_path)
    intake = read_files(str(tmp_path / "saida_*.csv"))
    found = intake.inspections[["week_start", "latitude", "longitude", "count"]].round(
        {"latitude": 6, "longitude": 6}
    )
    made = rows[["start", "latitude", "longitude", "count"]]
    assert sorted(found.itertuples(index=False)) == sorted(made.itertuples(index=False))
    assert intake.inspections["trap"].nunique() == 60
    assert len(trap_weeks(intake.inspections)) == len(rows)
    assert intake.problems["action"].tolist() == ["repaired"] * 3
    findings = findings_of(intake)
    assert findings["false_zeros"] == {"first": "2022-W28", "last": "2022-W34"}
    assert (findings["steady_rows"]["rows"], findings["steady_rows"]["weeks"]) == (60, 52)


def test_tainans_layout(read_files, tmp_path):
    rows = stand_ins.tainan(tmp_path)
    intake = read_files(tmp_path / "ovitraps_2018.csv", crs="EPSG:3826")
    found = intake.inspections
    assert intake.facts["kind"] == "eggs"
    assert found[["trap", "area"]].nunique().tolist() == [26, 4]
    assert dict(found.groupby("trap")["count"].sum()) == dict(rows.groupby("trap")["eggs"].sum())
    assert found["week_start"].min() == pd.Timestamp("2018-01-07")
    # The grid's x is 250 km at 121° E, and a degree at 23° N is 102.5 km wide.
    assert found["longitude"].min() == pytest.approx(121 - (250 - 167.4) / 102.5, abs=0.001)
    assert found["latitude"].between(22.98, 23.01).all()


def test_san_diegos_layout(read_files, tmp_path):
    stand_ins.san_diego(path := tmp_path / "traps.csv")
    found = read_files(path, columns={"trap": "Record ID"}, repeated_rows="add").inspections
    assert {(row.trap, f"{row.date:%m-%d}"): row.count for row in found.itertuples()} == {
        ("DEH-000002", "07-31"): 6,
        ("DEH-000002", "08-14"): 0,
        ("DEH-000008", "07-31"): 1,
        ("DEH-000008", "08-28"): 0,
    }


def test_winnipegs_layout(read_files, tmp_path):
    counts = stand_ins.winnipeg(path := tmp_path / "traps.csv")
    intake = read_files(path)
    assert counts.isna().any(axis=None)
    found = intake.inspections.set_index(["date", "trap"])["count"]
    assert found.to_dict() == counts.stack().dropna().to_dict()
    assert "exposure" in findings_of(intake)


def test_the_layout_of_porto_alegres_station(tmp_path):
    hours = stand_ins.inmet_hours(path := tmp_path / "INMET.CSV", "2020-01-01", "2020-01-12")
    settings = make_study({"study": "x", "weather": {"files": str(path)}}).get("weather")
    day = read_weather(resolve(str(path), "x"), settings).set_index("date").loc["2020-01-02"]
    # Local midnight is 03:00 UTC.
    assert day["temperature"] == pytest.approx(hours["air"][27:51].mean())
    assert day["rain"] == pytest.approx(hours["rain"][27:51].sum()) and day["rain"] > 0
