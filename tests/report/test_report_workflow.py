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
from browser import DESKTOP, PHONE, check_everywhere, check_page, lightness, opened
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
A4_WITHIN_MARGINS = {"width": 688, "height": 1016}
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


def saved_lists(city):
    page = (city / "results/city/report.html").read_text()
    files = map(base64.b64decode, re.findall(r"data:text/csv;base64,([^\"]+)", page))
    return dict(
        zip(("area", "site", "trap"), (read_table(io.BytesIO(f)) for f in files), strict=True)
    )


def first_number(text):
    return re.search(r"\d+\.\d+", text)[0]


@pytest.fixture(scope="class")
def browser_page(city):
    with opened(city / "results/city/report.html") as page:
        yield page


class TestTheReportInABrowser:
    @pytest.fixture
    def page(self, browser_page):
        browser_page.emulate_media(media="screen", color_scheme="light")
        browser_page.set_viewport_size(DESKTOP)
        return browser_page

    def test_it_opens_with_the_citys_name_and_the_bulletins_summary(self, page, city):
        assert page.inner_text("h1") == TITLE
        assert page.title().startswith(TITLE)
        pages = [
            (city / f"results/city/{name}.html").read_text() for name in ("report", "bulletin")
        ]
        ours, theirs = (re.search(r'<section id="summary".*?</section>', p, re.S)[0] for p in pages)
        assert ours == theirs
        assert NAMES[0] in page.inner_text("#summary")
        links = [link.get_attribute("href") for link in page.locator("#other-pages a").all()]
        assert links == ["bulletin.html", "intake/quality.html"]
        assert all((city / "results/city" / link).exists() for link in links)

    def test_names_stay_text_and_the_map_has_each_sites_own_numbers(self, page, city):
        outlook = read_table(city / "results/city/decisions/outlook.csv")
        week = outlook[outlook["week_start"] == WEEKS[-2]].set_index("site")
        for level in ("areas", "sites"):
            assert set(page.locator(f"#ranked-{level} .place").all_text_contents()) == set(NAMES)
        page.fill("#week", str(len(WEEKS) - 1))
        assert page.inner_text("#week-tag") == "provisional"
        page.click("#earlier")
        for name in NAMES[:5]:
            page.select_option("#site-choice", label=name)
            shown, *lines = page.inner_text("#site").splitlines()
            assert shown == name
            expected, percent, caught = (float(re.search(r": ([\d.]+)", x)[1]) for x in lines[:3])
            assert expected == pytest.approx(week.loc[name, "expected_catch"], abs=0.006)
            assert percent == pytest.approx(100 * week.loc[name, "probability"], abs=0.51)
            assert caught == pytest.approx(week.loc[name, "catch"], abs=0.006)
        page.check("[value=probability]")
        assert page.locator("#sites [class^=probability]").count() == len(NAMES)

    def test_a_neighbourhood_is_named_on_the_map_and_has_its_history(self, page):
        page.select_option("#area-choice", NAMES[1])
        names = {text.strip() for text in page.locator("#names g").all_text_contents()}
        assert {NAMES[1], *NAMES[5:]} <= names
        assert page.get_attribute("#chosen-area", "d").count("M") == 1
        index = export().query("area == @NAMES[1]").groupby("date")["count"].mean()
        page.fill("#week", "3")
        assert page.inner_text("#area") == f"{NAMES[1]}\nIMFA: {index.iloc[3]:.2f}"
        line = page.get_attribute("#history .own", "d")
        heights = [-float(y) for y in re.findall(r" ([\d.]+)h0", line)]
        assert np.corrcoef(heights, index)[0, 1] > 0.9999

    @pytest.mark.parametrize("level", ["area", "site", "trap"])
    def test_a_row_of_a_list_shows_its_own_week_and_value(self, page, level):
        page.fill("#week", "0")
        page.check("[value=probability]")
        row = page.locator(f"#ranked-{level}s tbody tr").nth(1)
        row.locator("td").first.click()
        assert page.inner_text("#week-label").endswith("from 25 Feb 2024")
        assert "week of 25 Feb 2024" in page.inner_text(f"#ranked-{level}s summary")
        name, expected = page.inner_text(f"#{level}").splitlines()[:2]
        assert name.endswith(row.locator(".place").inner_text())
        assert first_number(expected) == first_number(row.locator("td").first.inner_text())
        assert page.locator("#sites [class^=catch]").count() == len(NAMES)
        assert 0 <= page.locator("#week-label").bounding_box()["y"] < DESKTOP["height"]

    def test_an_area_has_the_same_index_in_both_of_its_tables(self, page, city):
        read = """(rows, column) => rows.map((row) =>
            [row.querySelector(".place").textContent, row.cells[column].textContent])"""
        now = dict(page.eval_on_selector_all("#imfa-by-area tbody tr", read, 1))
        assert dict(page.eval_on_selector_all("#ranked-areas tbody tr", read, 3)) == now
        assert "IMFA, week 8" in page.inner_text("#ranked-areas thead")
        last = saved_lists(city)["area"].set_index("area")["last_catch"]
        assert any(f"{last[name]:.2f}" != first_number(now[name]) for name in NAMES)
        assert "last_catch is not the week's index" in page.inner_text("#ranked-areas")

    def test_the_keyboard_reaches_every_control_place_and_row(self, page):
        controls = "#where :is(input, select, button, summary, a, #viewport)"
        page.eval_on_selector_all(
            controls,
            """(all) => all.forEach((each) =>
                each.addEventListener("focus", () => each.classList.add("reached")))""",
        )
        page.check("[value=catch]")
        page.locator(controls).first.blur()
        page.locator(controls).first.focus()
        for _ in range(page.locator(f"{controls}, #where .scroll").count()):
            page.keyboard.press("Tab")
        page.press("[value=catch]", "ArrowDown")
        assert page.locator(f"{controls}:not(.reached)").count() == 0
        assert page.locator("[id^=ranked] tbody tr:not(:has(a))").count() == 0
        page.locator("#ranked-sites").get_by_role("link", name=NAMES[0]).press("Enter")
        seen = [page.inner_text("#site strong")]
        for way in [*["Right"] * 3, "Up", *["Left"] * 3, "Up", *["Right"] * 3]:
            page.press("#viewport", f"Arrow{way}")
            seen.append(page.inner_text("#site strong"))
        assert sorted(seen) == sorted(NAMES)

    def test_every_column_fits_on_paper(self, page):
        page.emulate_media(media="print", color_scheme="dark")
        page.set_viewport_size(A4_WITHIN_MARGINS)
        beyond = """(tables) => tables.filter((table) => table.getBoundingClientRect().right
            > table.parentElement.getBoundingClientRect().right + 1
        ).map((table) => table.rows[0].innerText)"""
        assert page.locator("table").count() > 15
        assert page.eval_on_selector_all("table", beyond) == []
        assert page.evaluate("document.documentElement.scrollWidth") <= A4_WITHIN_MARGINS["width"]
        assert lightness(page) > 0.9

    def test_it_is_dark_when_asked_and_readable_on_any_screen(self, page):
        assert lightness(page) > 0.9
        page.emulate_media(color_scheme="dark")
        assert lightness(page) < 0.2
        check_everywhere(page)

    @pytest.mark.parametrize("viewport", [PHONE, DESKTOP])
    def test_a_table_says_that_it_scrolls_only_where_it_does(self, page, viewport):
        page.set_viewport_size(viewport)
        page.evaluate("new Promise(requestAnimationFrame)")
        states = page.eval_on_selector_all(
            ".swipe",
            """(hints) => hints.map((hint) => [hint.checkVisibility(),
                hint.nextElementSibling.scrollWidth - hint.nextElementSibling.clientWidth > 1])""",
        )
        shown, scrolls = zip(*states, strict=True)
        assert shown == scrolls
        assert not all(shown)
        assert any(shown) or viewport == DESKTOP


def test_a_saved_list_leads_to_each_place_and_to_no_trap(city):
    traps = export()[["longitude", "latitude"]].drop_duplicates().to_numpy()
    for level, saved in saved_lists(city).items():
        names = saved["area" if level == "area" else "site"]
        assert set(names) == set(NAMES)
        near = saved[["near_longitude", "near_latitude"]].to_numpy()
        corners = np.array([corner(NAMES.index(name)) for name in names])
        assert near - corners == pytest.approx(0.0025, abs=0.0005)
        assert np.hypot(*(near[:, None] - traps).T).min() > 0.0002
        assert saved["map"][0].endswith(f"mlat={near[0, 1]:.4f}&mlon={near[0, 0]:.4f}&zoom=16")
        assert not {"latitude", "longitude"} & set(saved)


def test_neither_page_holds_a_traps_place(city):
    page = (city / "results/city/report.html").read_text()
    quality = (city / "results/city/intake/quality.html").read_text()
    assert not re.search(r"-(30\.0|51\.[12])\d", page + quality)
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
    assert not re.search(r"\b(None|nan|Modelo I|simulados|which|the|sítios?)\b", text)
    assert not (tmp_path / "results/plain/deposit.zip").exists()
    assert f"{NAMES[0]}: a captura foi menor" in text
    assert "1 tratamento ficou fora da estimativa" in text
    ranked = read_table(tmp_path / "results/plain/decisions/ranked_areas.csv")
    assert ranked["area"].iloc[-1] == NAMES[2]
    assert ranked["expected_catch"].iloc[-1] < 0.2 * ranked["expected_catch"].iloc[-2]
