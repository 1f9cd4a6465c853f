"""Small studies, from their export to the page and the deposit."""

import base64
import io
import json
import re
import subprocess
import sys
import zipfile

import numpy as np
import pandas as pd
import pytest

from aedesflow.report.deposit.rebuild import judge
from aedesflow.results import read_table, write_table
from browser import check_page, opened
from helpers import run_command, run_workflow

pytestmark = pytest.mark.slow

NAMES = [
    "<img src=x onerror=console.error(1)>",
    '</script><b>"Vila" d\'Água</b>',
    "=1+1",
    "$x^$ & {{ 7 * 7 }} {0}",
    "007",
    *(f"Site {letter}" for letter in "ABCDEFG"),
]
TITLE = "</title><i>Cidade</i>"
WEEKS = pd.date_range("2023-01-01", periods=60, freq="7D")


def corner(site):
    return -51.2 + 0.005 * (site % 4), -30.05 + 0.005 * (site // 4)


def export():
    """Three traps a site. The first site catches most, and the last week is half entered."""
    random, rows = np.random.default_rng(1), []
    for site, name in enumerate(NAMES):
        for trap in range(3):
            east, north = np.add(corner(site), 0.001137 * (trap + 1)).round(6)
            for week in WEEKS:
                mean = (3 if site == 0 else 0.5) * (
                    1.2 + np.cos(2 * np.pi * week.day_of_year / 365)
                )
                rows.append((f"{name} {trap}", name, name, week, random.poisson(mean), north, east))
    columns = ["trap", "site", "area", "date", "count", "latitude", "longitude"]
    table = pd.DataFrame(rows, columns=columns)
    return table[(table["date"] < WEEKS[-1]) | table["trap"].str.endswith(" 0")]


def squares():
    steps = 0.005 * np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)])
    features = [
        {
            "type": "Feature",
            "properties": {"name": name},
            "geometry": {"type": "Polygon", "coordinates": [(steps + corner(site)).tolist()]},
        }
        for site, name in enumerate(NAMES)
    ]
    return json.dumps({"type": "FeatureCollection", "features": features})


@pytest.fixture(scope="module")
def city(tmp_path_factory):
    folder = tmp_path_factory.mktemp("city")
    export().to_csv(folder / "traps.csv", index=False)
    (folder / "sites.geojson").write_text(squares())
    pd.DataFrame({"site": NAMES, "shade": np.arange(12) % 5}).to_csv(folder / "x.csv", index=False)
    study = {
        "study": "city",
        "simulated": True,
        "traps": {"files": "traps.csv"},
        "sites": {"polygons": "sites.geojson", "id": "name"},
        "occupancy": {
            **{"models": ["shady"], "chains": 2, "draws": 100, "warmup": 100, "seed": 7},
            "definitions": {"shady": {"detection": "shade"}},
            "covariates": {"files": ["x.csv"]},
            "checks": {"draws": 100},
        },
        "decisions": {"campaign": {"costs": {"extinction": 150, "colonisation": 90}}},
        "report": {"title": TITLE},
    }
    run_workflow(folder, study, "report", "bulletin", "--cores", "1")
    return folder


def test_the_page_opens_offline_and_states_what_the_export_holds(city):
    text = check_page(city / "results/city/report.html")
    latest = export().query("date == @WEEKS[-1]")["count"]
    assert f"IMFA is {latest.mean():.2f} (" in text
    assert f"{(latest > 0).mean():.0%} of traps" in text
    for words in ("Simulated data", "This week is provisional", "don't settle when"):
        assert words in text
    assert "Cost per site-week averted" in (city / "results/city/report.html").read_text()
    timing = read_table(city / "results/city/decisions/timing.csv")
    assert timing[["evidence", "counts"]].to_numpy().tolist() == [["Model shady", 0]] * 2
    assert "2 chains of 100 draws after 100 of warm-up, from seed 7" in text
    assert "detection ~ shade" in text
    assert "Do not rely on the probabilities" in text  # 200 draws are too few


def test_the_bulletin_agrees_with_the_decisions_and_its_archive_is_no_output(city):
    results = city / "results/city"
    facts = json.loads((results / "report/bulletin.json").read_bytes())
    assert facts["week"]["week_start"] == f"{WEEKS[-2]:%Y-%m-%d}"
    forecast = read_table(results / "decisions/forecast.csv")
    for ours, theirs in (("value", "expected_catch"), ("high", "predicted_upper")):
        assert [week[ours] for week in facts["forecast"]] == pytest.approx(list(forecast[theirs]))
    ranked = read_table(results / "decisions/ranked_areas.csv")
    assert [area["area"] for area in facts["areas"]] == list(ranked["area"])
    layer = json.loads((results / "private/field-sheet.geojson").read_bytes())["features"]
    ranks = read_table(results / "decisions/ranked_traps.csv").set_index("trap")["rank"]
    listed = {each["properties"]["trap"]: each["properties"]["rank"] for each in layer}
    assert ranks[:3].to_dict().items() <= listed.items()
    to_check = read_table(results / "decisions/trap_health.csv")["trap"]
    assert [each["trap"] for each in facts["health"]] == list(to_check)

    kept = results / "bulletins/2024-W07.html"
    assert kept.read_bytes() == (results / "bulletin.html").read_bytes()
    doomed = run_command(
        city, "bulletin", "--delete-all-output", "-n", "--configfile", "study.yaml"
    )
    assert "bulletin.html" in doomed.stdout
    assert "bulletins/" not in doomed.stdout


def test_names_stay_text_and_the_map_has_each_sites_own_numbers(city):
    outlook = read_table(city / "results/city/decisions/outlook.csv")
    week = outlook[outlook["week_start"] == WEEKS[-2]].set_index("site")
    with opened(city / "results/city/report.html") as page:
        assert page.inner_text("h1") == TITLE
        assert page.title().startswith(TITLE)
        assert NAMES[0] in page.inner_text("#findings")
        for level in ("areas", "sites"):
            assert set(page.locator(f"#ranked-{level} .place").all_text_contents()) == set(NAMES)
        assert page.inner_text("#week-tag") == "provisional"
        page.click("#earlier")
        for name in NAMES[:5]:
            page.locator("#ranked-sites").get_by_role("link", name=name, exact=True).click()
            shown, *lines = page.inner_text("#site").splitlines()
            assert shown == name
            expected, percent, caught = (float(re.search(r": ([\d.]+)", x)[1]) for x in lines[:3])
            assert expected == pytest.approx(week.loc[name, "expected_catch"], abs=0.006)
            assert percent == pytest.approx(100 * week.loc[name, "probability"], abs=0.8)
            assert caught == pytest.approx(week.loc[name, "catch"], abs=0.006)
        page.check("[value=probability]")
        assert page.locator("#sites [class^=probability]").count() == len(NAMES)
        address = page.get_attribute("#ranked-sites [download]", "href")
    saved = pd.read_csv(io.BytesIO(base64.b64decode(address.partition(",")[2])), dtype=str)
    assert set(saved["site"]) == {"'=1+1" if name == "=1+1" else name for name in NAMES}


def test_a_table_says_that_it_scrolls_only_where_it_does(city):
    for width in (360, 1280):
        with opened(city / "results/city/report.html", {"width": width, "height": 740}) as page:
            hints = page.locator(".swipe").all()
            beyond = "({ nextElementSibling: box }) => box.scrollWidth - box.clientWidth > 1"
            shown = [hint.is_visible() for hint in hints]
            assert shown == [hint.evaluate(beyond) for hint in hints]
            assert 0 < sum(shown) < len(shown)


def test_the_page_holds_no_traps_place(city):
    page = (city / "results/city/report.html").read_text()
    files = re.findall(r"data:text/csv;base64,([^\"]+)", page)
    assert len(files) == 3
    page += "".join(base64.b64decode(file).decode() for file in files)
    assert not re.search(r"-(30\.0|51\.[12])\d", page)
    assert 'alt="mores2020-fig1"' not in page
    assert 'alt="mores2020-fig3"' in page


def test_the_deposit_rebuilds_the_posterior_in_an_empty_folder(city, tmp_path):
    zipfile.ZipFile(city / "results/city/deposit.zip").extractall(tmp_path)
    assert not any("latitude" in path.read_text() for path in tmp_path.rglob("*.csv"))
    command = [sys.executable, tmp_path / "rebuild.py", "--installed", "--cores", "1"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    assert done.stdout.endswith("THE RESULTS MATCH: all 6 tables, 6 to the last digit.\n")
    assert re.search(r"not rebuilt +catch/scores.csv", done.stdout)
    summary = "results/city/occupancy/shady/summary.csv"
    assert (tmp_path / summary).read_text() == (city / summary).read_text()
    assert (tmp_path / "expected/shady-summary.csv").read_text() == (city / summary).read_text()
    assert "has not converged" in (tmp_path / "README.md").read_text()

    rows = read_table(tmp_path / "site_weeks.csv")
    rows.loc[rows["count"].idxmax(), "count"] += 1
    write_table(rows, tmp_path / "site_weeks.csv")
    run_command(tmp_path, "results/city/occupancy/site_weeks.csv", "--configfile", "study.yaml")
    matches, lines = judge(tmp_path)
    assert not matches and lines[-1] == "THE RESULTS DO NOT MATCH: 1 of 6 tables differ."


def test_snakemakes_own_report_has_captions_and_categories(city):
    study = json.loads((city / "study.yaml").read_text())
    run_workflow(city, study, "report", "--report", "archive.zip")
    page = zipfile.ZipFile(city / "archive.zip").read("archive/report.html").decode()
    for words in ("Mores 2020", "Infestation by week", "The page for a control team"):
        assert words in page
    assert "system-message" not in page


def test_ovitraps_with_no_coordinates_and_no_model_in_portuguese(tmp_path):
    rows = export().drop(columns=["latitude", "longitude"])
    treated = [*((name, 4 * n) for n, name in enumerate(NAMES[5:], 1)), (NAMES[2], 59)]
    for name, week in treated:
        rows.loc[(rows["area"] == name) & rows["date"].isin(WEEKS[week + 1 :][:3]), "count"] = 0
    rows.to_csv(tmp_path / "traps.csv", index=False)
    done = [(WEEKS[week], NAMES[0], name) for name, week in [*treated, ("Longe", 9)]]
    pd.DataFrame(done, columns=["Data", "Ação", "Bairro"]).to_csv(tmp_path / "t.csv", index=False)
    study = {
        "study": "plain",
        "traps": {"files": "traps.csv", "kind": "eggs"},
        "treatments": {"files": "t.csv"},
        "occupancy": {"models": []},
        "report": {"language": "pt"},
    }
    run_workflow(tmp_path, study, "report", "--cores", "1")
    text = check_page(tmp_path / "results/plain/report.html", has_map=False)
    for words in ("IPO", "Não há mapa", "ovos por armadilha", "infestação começou", NAMES[1]):
        assert words in text
    assert not re.search(r"\b(None|nan|Modelo I|simulados|which|the)\b", text)
    assert not (tmp_path / "results/plain/deposit.zip").exists()
    assert f"{NAMES[0]}: a captura foi menor" in text
    assert "1 tratamento ficou fora da estimativa" in text
    ranked = read_table(tmp_path / "results/plain/decisions/ranked_areas.csv")
    assert ranked["area"].iloc[-1] == NAMES[2]
    assert ranked["expected_catch"].iloc[-1] < 0.2 * ranked["expected_catch"].iloc[-2]
