"""What a deposit's data files hold, and that its study reads the same data from them."""

import io
import json
import re
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import yaml

from aedesflow.capacity.adults.prepare import prepare
from aedesflow.core.messages import to_json
from aedesflow.files.sources import resolve
from aedesflow.intake.cases import read_cases
from aedesflow.intake.traps.reading import read_traps
from aedesflow.intake.treatments.reading import read_treatments
from aedesflow.intake.weather.daily import read_weather
from aedesflow.pipeline import inputs
from aedesflow.report.deposit.bundle import bundle
from aedesflow.report.deposit.plan import Plan
from aedesflow.results import read_table, write_table
from aedesflow.settings.loading import make_study
from aedesflow.settings.study import Study

pytestmark = pytest.mark.slow

AREAS = ["Azenha", "Bom Fim", "Centro"]
WEEKS = pd.date_range("2023-01-01", periods=12, freq="7D")
PRIVATE = re.compile(rb"Rua |Maria|Route 9|hunter2|/home/")
POSITION = re.compile(rb"-30\.0\d137")
STUDY = {
    "study": "city",
    "traps": {
        "files": {"path": "traps.csv", "credit": "The city | <b>", "licence": "CC-BY-4.0"},
        "carry": ["address"],
        "columns": {"inspector": "agent", "route": "round"},
    },
    "weather": {"files": "station.csv"},
    "areas": {"polygons": "areas.geojson", "id": "bairro", "merge": {"Both": AREAS[:2]}},
    "treatments": {"files": "spraying.csv"},
    "cases": {"files": "dengue.csv"},
    "capacity": {"descriptors": {"file": "census.csv", "use": ["parks"], "totals": ["parks"]}},
    "mirror": "/home/someone/data",
}


@pytest.fixture(autouse=True)
def exports(tmp_path, monkeypatch):
    """Three traps in each area and one in none, in files that hold more than is used."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("aedesflow.report.deposit.bundle.wheel", lambda commit: b"")
    monkeypatch.setattr("aedesflow.report.deposit.bundle.pins", str)
    random = np.random.default_rng(1)
    rows = [
        (
            f"Rua {trap}",
            week,
            random.poisson(2),
            -30.01137 - trap % 3 / 100,
            -51.195 + trap // 3 / 100,
        )
        for trap in range(10)
        for week in WEEKS
    ]
    traps = pd.DataFrame(rows, columns=["trap", "date", "count", "latitude", "longitude"])
    traps = traps.assign(address="Rua A, 1", agent="Maria", round="Route 9").round({"latitude": 5})
    traps.to_csv("traps.csv", index=False)
    days = pd.date_range("2022-01-01", "2023-06-01")
    station = pd.DataFrame({"date": days, "temperature": random.normal(22, 2, len(days))})
    station.drop([400, 401]).assign(observer="Maria").to_csv("station.csv", index=False)
    census = {"area": AREAS, "households": [900, 300, 500], "parks": [1, 2, 4], "chief": "Maria"}
    pd.DataFrame(census).to_csv("census.csv", index=False)
    Path("spraying.csv").write_text(
        "date,action,area,latitude,longitude,radius_metres,patient\n"
        "2023-02-01,fogging,Centro,,,,Maria\n2023-02-08,fogging,,-30.01137,-51.195,150,Maria\n"
    )
    Path("dengue.csv").write_text("date,cases,patient\n2023-02-01,1,Maria\n2023-02-02,2,Maria\n")
    ring = np.add([(0, 0), (0.01, 0), (0.01, 0.04), (0, 0.04), (0, 0)], (-51.2, -30.04))
    features = [
        {
            "type": "Feature",
            "properties": {"bairro": name, "chief": "Maria"},
            "geometry": {"type": "Polygon", "coordinates": [np.add(ring, (n / 100, 0)).tolist()]},
        }
        for n, name in enumerate(AREAS)
    ]
    collection = {"type": "FeatureCollection", "features": features}
    Path("areas.geojson").write_text(json.dumps(collection))


def taken_in(study):
    folder = study.intake_folder("capacity", "traps")
    if study.get("capacity", "weekly"):
        return None
    return read_traps(inputs.intake_sources(study, folder, "traps"), study.reader(folder, "traps"))


def prepared(study):
    folder, intake = study.intake_folder("capacity", "weather"), taken_in(study)
    sources = inputs.intake_sources(study, folder, "weather")
    weather = read_weather(sources, study.reader(folder, "weather"))
    tables = inputs.capacity_tables(study), inputs.capacity_sources(study)
    return prepare(intake and intake.inspections, weather, *tables)


def deposited(settings):
    study, results = make_study(settings), []
    if intake := taken_in(study):
        results = ["intake/inspections.csv", "intake/traps.json"]
        Path(study.path("intake")).mkdir(parents=True, exist_ok=True)
        write_table(intake.inspections, study.path(results[0]))
        Path(study.path(results[1])).write_text(to_json(intake.facts))
    sources = {key: resolve(study.get(*key.split(".")), "city") for key in study.credits}
    commit = {"commit": "c0ffee", "changed": True}
    own = {key: value for key, value in study.settings.items() if key != "mirror"}
    return bundle(Plan("city", own, study.credits, sources, results, ["capacity"], [], commit))


def unpacked(files, monkeypatch) -> Study:
    for name, content in files.items():
        (Path("unpacked") / name).parent.mkdir(parents=True, exist_ok=True)
        (Path("unpacked") / name).write_bytes(content)
    monkeypatch.chdir("unpacked")
    return make_study(yaml.safe_load(files["study.yaml"]))


def assert_same_inputs(files, settings, monkeypatch):
    before, after = prepared(make_study(settings)), prepared(unpacked(files, monkeypatch))
    assert set(before.area_weeks["area"]) == {"(city)", "Both", "Centro"}
    for name in ("area_weeks", "descriptors", "temperature"):
        pd.testing.assert_frame_equal(getattr(before, name), getattr(after, name), rtol=1e-12)


def test_the_same_data_are_read_with_no_position_name_or_unused_column(monkeypatch):
    files = deposited(STUDY)
    found = [name for name, text in files.items() if PRIVATE.search(text) or POSITION.search(text)]
    assert found == []
    assert files["treatments.csv"].count(b"fogging") == 2
    assert_same_inputs(files, STUDY, monkeypatch)
    assert read_cases(resolve("cases.csv", "city"), {})["cases"].tolist() == [3]


def test_positions_go_in_when_asked_for_but_people_never_do(monkeypatch):
    Path("traps.csv").write_text(re.sub(r"Rua (\d)", r"T\1", Path("traps.csv").read_text()))
    files = deposited(STUDY | {"deposit": {"trap_locations": True}})
    assert [name for name, text in files.items() if PRIVATE.search(text)] == []
    before = taken_in(make_study(STUDY)).inspections
    treated = read_treatments(resolve("spraying.csv", "city"), {}).drop(columns="file")
    study = unpacked(files, monkeypatch)
    pd.testing.assert_frame_equal(taken_in(study).inspections, before)
    again = read_treatments(resolve(study.get("treatments", "files"), "city"), {})
    pd.testing.assert_frame_equal(again.drop(columns="file"), treated)


def test_traps_known_only_by_position_are_not_numbered_in_its_order():
    pd.read_csv("traps.csv").drop(columns="trap").to_csv("traps.csv", index=False)
    rows = read_table(io.BytesIO(deposited(STUDY)["capacity/inspections.csv"]))
    original = read_table("results/city/intake/inspections.csv")
    ours, theirs = (list(each.groupby("trap")["count"].agg(tuple)) for each in (rows, original))
    assert ours != theirs and sorted(ours) == sorted(theirs)


def test_a_weekly_table_with_a_column_per_area_is_read_back_the_same(monkeypatch):
    values = np.random.default_rng(2).gamma(2, 0.2, (len(WEEKS), 4))
    table = pd.DataFrame(values, columns=[*AREAS, "Rua Total"]).assign(remarks="Maria")
    table.to_csv("imfa.csv", index=False, sep=";", decimal=",")
    weekly = {"file": "imfa.csv", "first_week": "2023-01-01", "ignore": ["Rua Total"]}
    settings = STUDY | {"capacity": STUDY["capacity"] | {"weekly": weekly}}
    del settings["traps"]
    files = deposited(settings)
    assert [name for name, text in files.items() if PRIVATE.search(text)] == []
    assert_same_inputs(files, settings, monkeypatch)


def test_the_readme_and_the_crate_credit_each_source_and_mark_simulated_data():
    files = deposited(STUDY | {"simulated": True})
    readme = files["README.md"].decode()
    assert r"| capacity/inspections.csv | traps.csv | The city \| \<b\> | CC-BY-4.0 |" in readme
    assert "| weather.csv | station.csv | not stated | not stated |" in readme
    assert "commit c0ffee **with uncommitted changes**" in readme
    marked = [name for name in files if name.endswith((".csv", ".geojson", ".md", "metadata.json"))]
    assert len(marked) == 8 and all(b"Simulated data" in files[name] for name in marked)
    graph = {each["@id"]: each for each in json.loads(files["ro-crate-metadata.json"])["@graph"]}
    parts = {link["@id"] for link in graph["./"]["hasPart"]}
    assert set(files) - parts == {"ro-crate-metadata.json", "SHA256SUMS"} and parts <= set(graph)
    assert graph[graph["capacity/inspections.csv"]["isBasedOn"]["@id"]]["license"] == "CC-BY-4.0"
