"""The page's parts, on results written by hand."""

import base64
import io
import re
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely
from PIL import Image

from aedesflow.core.geometry import write_shapes
from aedesflow.core.messages import Message, to_json
from aedesflow.core.wording import Wording
from aedesflow.decisions.outlook.network import network_of_traps
from aedesflow.report import gallery, week_map
from aedesflow.report.contents import Contents
from aedesflow.report.findings import findings
from aedesflow.report.notebooks import run_notebook
from aedesflow.report.page import render
from aedesflow.report.ranked_lists import ranked_lists
from aedesflow.report.this_week import this_weeks
from aedesflow.report.timing import start_is_unknown
from aedesflow.report.verdicts import model_verdicts
from aedesflow.results import write_table
from aedesflow.settings.loading import make_study
from aedesflow.sites.survey import count_site_weeks
from browser import check_page, opened

SAY = Wording("en")


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def results(files, models=(), planned=None, **settings):
    study = make_study({"study": "x", **settings})
    for name, content in files.items():
        path = Path(study.path(name))
        path.parent.mkdir(parents=True, exist_ok=True)
        if name.endswith(".csv"):
            write_table(pd.DataFrame(content), path)
        elif name.endswith(".geojson"):
            write_shapes(content, path)
        else:
            path.write_text(to_json(content))
    empty = {key: [] for key in ("intake_folders", "exhibits", "withheld", "left_out", "sources")}
    empty |= {"section_folders": {}, "weather_facts": {}} | (planned or {})
    listed = {"files": [study.path(name) for name in files], "models": list(models)}
    return Contents({"study": "x", "settings": study.settings, **listed, **empty})


def outlook(hectares, weeks):
    sites = [f"s{number}" for number in range(len(hectares))]
    west = -51 + 0.01 * np.arange(len(sites))
    boxes = shapely.box(west, -30, west + 0.01, -29.99)
    starts = pd.date_range("2020-01-05", periods=weeks + 4, freq="7D")
    table = pd.MultiIndex.from_product([sites, starts], names=["site", "week_start"]).to_frame()
    table["horizon"] = np.tile(np.maximum(np.arange(weeks + 4) - weeks + 1, 0), len(sites))
    table[["traps", "catch", "expected_catch", "probability", "low_effort"]] = 1, 0, 0.2, 0.5, 1
    table["in_use"] = 1
    about = {"model": "I", "unit": "adults", "forecast_weeks": 4, "provisional": False}
    return {
        "decisions/outlook.csv": table,
        "decisions/outlook.json": about,
        "decisions/private/ranked_traps.csv": {"longitude": [-50.995], "latitude": [-29.995]},
        "occupancy/sites.geojson": gpd.GeoDataFrame(
            {"site": sites, "hectares": hectares}, geometry=boxes, crs=4326
        ),
    }


@pytest.mark.parametrize(
    ("flags", "open_p", "closed_p", "level"),
    [
        ([], 0.0, 0.4, "good"),
        ([], 0.5, 0.05, "good"),
        ([], 0.5, 0.03, "caution"),
        ([], 0.5, np.nan, "caution"),
        ([Message("warning.few_sites", {"sites": 9})], 0.5, 0.4, "caution"),
        ([Message("warning.not_converged", {"model": "I", "faults": []})], 0.5, 0.4, "bad"),
    ],
)
def test_the_verdict_rests_on_convergence_and_real_inspections(flags, open_p, closed_p, level):
    checks = {
        "statistic": ["open_chi_square", "closed_chi_square", *["closed_freeman_tukey"] * 2],
        "variant": [*["inspected_only"] * 3, "as_published"],
        "p_value": [open_p, 0.5, closed_p, 0.0],
        "draws": 1000,
    }
    files = {
        "warnings.json": flags,
        "fit.csv": checks,
        "summary.csv": {"r_hat": [1], "ess_bulk": [900]},
    }
    contents = results({f"occupancy/I/{name}": file for name, file in files.items()}, ["I"])
    [verdict] = model_verdicts(contents, SAY)
    assert verdict.level == level
    assert "(χ²: p = 0.500; Freeman–Tukey: p = " in verdict.reasons[-1]


def test_a_long_series_keeps_its_latest_weeks_and_the_forecast(monkeypatch):
    monkeypatch.setattr(week_map, "MOST_SITE_WEEKS", 30)
    drawn = week_map.week_map(results(outlook([29] * 3, weeks=50)), SAY)
    weeks = drawn["data"]["weeks"]
    assert drawn["shortened"]
    assert [week["state"] for week in weeks] == [""] * 6 + ["forecast"] * 4
    assert weeks[drawn["data"]["latest"]]["label"] == "Week 51 of 2020, from 13 Dec 2020"


def test_a_site_the_size_of_a_home_is_mapped_only_if_config_asks():
    files = outlook([0.04, 29, 29], weeks=3)
    private = week_map.week_map(results(files), SAY)
    assert (private["data"]["sites"], private["hidden"], private["traps"]) == (["s1", "s2"], 1, [])
    asked = week_map.week_map(results(files, report={"trap_locations": True}), SAY)
    assert asked["data"]["sites"] == ["s0", "s1", "s2"]
    # The one trap stands in the middle of the first site.
    assert asked["traps"][0] == pytest.approx(asked["paths"][0][1], abs=1)


@pytest.mark.parametrize(("metres", "named"), [(20, False), (100, True)])
def test_small_squares_are_not_named_since_a_name_is_a_coordinate(metres, named):
    assert results({}, sites={"grid_metres": metres}).names_sites is named


def test_figures_shrink_to_their_budget(monkeypatch):
    noise = np.random.default_rng(1).integers(0, 255, (300, 1400, 3), dtype=np.uint8)
    Image.fromarray(noise).save("a.png")
    monkeypatch.setattr(gallery, "MOST_IMAGE_BYTES", 100_000)
    assert 0 < len(gallery.shrunk([Path("a.png")])[0]) <= 100_000


@pytest.mark.parametrize("language", ["en", "es", "pt"])
def test_a_study_with_no_input_still_has_a_page(language):
    say = Wording(language)
    assert say("page.nothing") in render(results({}), say)


def test_with_no_counts_the_share_of_positive_traps_leads():
    row = {"area": None, "week_start": "2024-01-07", "year": 2024, "week": 2, "span": 1}
    row |= {"index": "positivity", "inspections": 8, "value": 0.25, "lower": 0.03, "upper": 0.65}
    rows = [row | {"class": None, "provisional": False, "years_ago": 0, "traps": 8}]
    files = {f"decisions/adults/{name}.csv": rows for name in ("indices", "this_week")}
    assert "25% (3%–65%) of traps caught a mosquito" in render(results(files), SAY)


@pytest.mark.parametrize(("first", "last", "unknown"), [(340, 30, False), (317, 296, True)])
def test_a_models_start_is_unknown_if_it_could_be_nearly_any(first, last, unknown):
    assert start_is_unknown({"first_day": first, "last_day": last}) is unknown


@pytest.mark.slow
def test_a_site_that_is_not_in_use_has_no_colour():
    files = outlook([29, 29], weeks=1)
    files["decisions/outlook.csv"]["in_use"] = [1] * 5 + [0] * 5
    files["decisions/outlook.json"]["detection_chance"] = 0.75
    Path("report.html").write_text(render(results(files), SAY))
    with opened("report.html") as page:
        assert page.locator("#sites .unused").count() == 1
        assert page.get_attribute("#low-effort", "d").count("M") == 1
    data = week_map.week_map(results(files), SAY)["data"]
    assert list(base64.b64decode(data["probability"])) == [50, 255] * 5
    assert np.frombuffer(base64.b64decode(data["expected"]), "<u2").tolist() == [65534, 65535] * 5


def test_an_area_with_one_trap_is_last_this_week_and_not_counted():
    row = {"week_start": "2024-01-07", "year": 2024, "week": 2, "index": "imfa", "years_ago": 0}
    row |= {"lower": 0, "upper": 9, "class": "critical", "provisional": False}
    places = [(None, 1, 30), ("One", 8, 1), ("Low", 1, 26), ("High", 2, 3)]
    rows = [
        row | {"area": area, "value": value, "traps": traps, "span": span}
        for area, value, traps in places
        for span in (1, 4)
    ]
    contents = results({f"decisions/adults/{name}.csv": rows for name in ("indices", "this_week")})
    [week] = this_weeks(contents)
    assert week.areas == ["High", "Low", "One"]
    said = findings(contents, SAY, [week], [])["adults"]
    assert "of 2 areas with 3 or more traps, 2 were critical" in said[-1]


def ranked_city(model="II", expected=0.2):
    ahead = {"week_start": "2020-02-02", "lower": None, "upper": None}
    ahead |= {"predicted_lower": 0.25, "predicted_upper": 0.75, "unseen_season": 1}
    ahead |= {"chance_satisfactory": 0, "chance_moderate": 0.1}
    ahead |= {"chance_alert": 0.65, "chance_critical": 0.25}
    places = {"rank": [1, 2, 3], "area": ["High", "Low", "One"], "expected_catch": [0.8, 0.5, 1.4]}
    places |= {"traps": [18, 3, 1], "few_traps": [0, 0, 1], "last_catch": 1, "probability": 0.9}
    shares = dict.fromkeys(("infested", "infested_lower", "infested_upper"), 0.5)
    files = outlook([0.01], weeks=4)
    files["decisions/outlook.json"]["model"] = model
    return files | {
        "decisions/forecast.csv": [ahead | shares | {"expected_catch": 0.5}],
        "decisions/ranked_areas.csv": ahead | places,
        "decisions/ranking_check.csv": {
            "level": "site",
            "method": ["expected_catch", "last_catch", "chance"],
            "weeks": 26,
            "top_tenth_share": [expected, 0.08, 0.1],
        },
    }


def section(page, name):
    return re.search(rf'<section id="{name}">.*?</section>', page, re.DOTALL)[0]


def test_an_area_with_one_trap_is_in_no_headline():
    page = render(results(ranked_city()), SAY)
    assert "3 or more traps: High (0.80; 18 traps)." in section(page, "where")
    assert section(page, "where").count("too few traps") == 1


@pytest.mark.parametrize(("model", "doubted"), [("II", True), ("local", False)])
def test_the_forecast_says_what_it_rests_on(model, doubted):
    where = section(render(results(ranked_city(model)), SAY), "where")
    assert f"that Model {model} takes to be infested" in where
    assert ("not as a tested forecast" in where) is doubted
    assert "1 week at a time of year that was never trapped" in where
    assert "(90% range: 0.25 to 0.75)" in where and "<td>0.25 to 0.75</td>" in where


def test_the_citys_chance_of_each_class_is_given_and_is_never_nil():
    where = section(render(results(ranked_city()), SAY), "where")
    assert "<td>under 1%</td><td>10%</td><td>65%</td><td>25%</td>" in where


def list_scores(**levels):
    """From each level's shares in the top tenth: the model's, the rule's and the last catch's."""
    return [
        {"method": method, "level": level, "weeks": 20, "horizon": horizon}
        | {"top_tenth_share": share if horizon == 1 else 0.9}
        | {"lead_lower": shares[0] - share - 0.015, "lead_upper": shares[0] - share + 0.015}
        for level, shares in levels.items()
        for method, share in zip(("model", "imfap", "last_catch"), shares, strict=True)
        for horizon in (1, 2)
    ]


WON, BEHIND, LOST = (0.27, 0.25, 0.2), (0.149, 0.158, 0.1), (0.22, 0.25, 0.2)


@pytest.mark.parametrize(
    ("shares", "english", "portuguese"),
    [
        (WON, "better .* held 27.0% .*; the four-week rule, 25.0%.<", "melhor .*25,0%.<"),
        ((0.26, 0.252, 0.2), "not be told .* 26.0% .* 25.2%.<", "não se distinguiu"),
        ((0.10, 0.08, 0.09), "not be told .* 10.0% .* 8.0%.<", "não se distinguiu"),
        (BEHIND, "worse .* could be chance.* 14.9% .* 15.8%.<", "pior .* acaso"),
        (LOST, "worse than a simpler .* 22.0% .*; the four-week rule, 25.0%.<", "pior"),
        ((0.27, 0.25, 0.3), "worse .* 25.0%; the last catch, 30.0%.<", "pior .*captura, 30,0%.<"),
        ((np.nan,) * 3, "too few weeks", "poucas semanas"),
    ],
)
def test_a_list_is_described_by_its_own_score(shares, english, portuguese):
    scores = list_scores(area=shares, trap=(0.5, 0.4, 0.3))
    contents = results(ranked_city() | {"catch/scores.csv": scores})
    for language, words in (("en", english), ("pt", portuguese)):
        areas = render(contents, Wording(language)).partition('id="ranked-areas"')[2]
        assert re.search(words, areas.partition("<table")[0])


@pytest.mark.parametrize(
    ("areas", "traps", "word"),
    [
        (WON, WON, "sound"),
        (BEHIND, WON, "only some lists beat the usual rule"),
        (BEHIND, BEHIND, "not shown to beat the usual rule"),
        (WON, LOST, "use with caution"),
    ],
)
def test_the_ranking_is_sound_only_if_every_list_won(areas, traps, word):
    scores = list_scores(area=areas, trap=traps)
    page = render(results(ranked_city() | {"catch/scores.csv": scores}), SAY)
    assert f"The ranking of places: {word}." in section(page, "trust")
    assert ("list of traps did worse" in section(page, "findings")) is (traps == LOST)


def test_the_citys_forecast_is_set_beside_last_weeks_catch():
    scores = {"method": ["model"] * 3 + ["last_week"] * 3, "level": "city", "weeks": 45}
    scores |= {"horizon": [1, 2, 3] * 2, "mean_absolute_error": [0.3, 0.4, 0.5, 0.2, 0.41, 0.7]}
    leads = np.array([np.nan] * 3 + [-0.1, 0.01, 0.2])
    scores |= {"lead_lower": leads - 0.05, "lead_upper": leads + 0.05}
    where = section(render(results(ranked_city() | {"catch/scores.csv": scores}), SAY), "where")
    assert "off by 0.30, 0.40 and 0.50 on average" in where
    assert "last week” was off by 0.20, 0.41 and 0.70" in where
    assert re.search("better 3 weeks ahead.* 2 weeks ahead, the gap.* worse 1 week ahead", where)


@pytest.mark.parametrize("side", ["above", None])
def test_a_run_of_misses_is_told_with_the_figures_of_whole_weeks(side):
    files, weeks = ranked_city(), pd.date_range("2020-01-05", periods=5, freq="7D")
    files["decisions/outlook.json"] |= {"missed_side": side, "provisional": True}
    files["decisions/outlook.json"]["last_week"] = "2020-02-02"
    tested = pd.DataFrame({"week_start": weeks, "observed": range(5, 10), "expected_catch": 2.0})
    files["catch/backtest.csv"] = pd.concat(tested.assign(horizon=ahead) for ahead in (1, 1, 2))
    where = section(render(results(files), SAY), "where")
    assert bool(re.search("more than expected.* 12, 14 and 16 .* 4, 4 and 4", where)) is bool(side)


@pytest.mark.parametrize(("upper", "warned"), [(0.87, True), (0.91, False), (None, False)])
@pytest.mark.parametrize("level", ["city", "area"])
def test_the_chances_of_classes_are_doubted_where_the_limits_were_too_narrow(level, upper, warned):
    scores = {"method": "model", "level": level, "weeks": 45, "horizon": [1, 2]}
    scores |= {"coverage": [0.74, 0.7], "coverage_upper": [upper, 0.95]}
    where = section(render(results(ranked_city() | {"catch/scores.csv": scores}), SAY), "where")
    assert where.count("1 week ahead, the 90% ranges behind them held only 74%") == warned


def test_the_page_says_how_often_the_citys_limits_held():
    scores = {"method": "model", "level": "city", "weeks": 45, "top_tenth_share": None}
    scores |= {"horizon": [1, 2], "coverage": [0.889, 0.744]}
    where = section(render(results(ranked_city() | {"catch/scores.csv": scores}), SAY), "where")
    assert "in 89% and 74% of the forecasts made 1 and 2 weeks before" in where


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "pt"])
@pytest.mark.parametrize(("share", "doubted"), [(0.09, True), (0.2, False)])
def test_a_ranking_no_better_than_chance_is_flagged_wherever_it_is_used(share, doubted, language):
    contents, say = results(ranked_city(expected=share)), Wording(language)
    page, words = render(contents, say), say("ranking.site_chance")[:50]
    told = [words in section(page, name) for name in ("findings", "where", "trust")]
    assert told == [doubted] * 3


def test_warnings_about_the_traps_reach_the_sections_that_use_them():
    found = {"level": "warning", "kind": "species_absent", "values": {"species": "Culex"}}
    unread = Message("warning.not_read", {"name": "Sheet 2", "why": Message("unread.empty")})
    quality = {"findings": [found], "warnings": [str(unread)], "warning_codes": [unread]}
    planned = {"section_folders": {"where": "intake"}}
    contents = results(ranked_city() | {"intake/quality.json": quality}, planned=planned)
    where = section(render(contents, SAY), "where")
    assert "No row is of Culex" in where
    assert "Sheet 2 was not read: it is empty." in where
    assert "leitura de Sheet 2: não tem conteúdo." in section(
        render(contents, Wording("pt")), "where"
    )


@pytest.mark.parametrize(
    ("weeks", "words"),
    [
        (
            52,
            "3 (2–6) traps when catching is easiest (26 Nov to 25 Feb) and 60 (59–120) when it is "
            "hardest (4 Jun to 2 Sep)",
        ),
        (16, "in a typical week: 6 (5–12)."),
    ],
)
def test_traps_needed_are_those_of_a_season_and_not_of_its_worst_week(weeks, words):
    week = np.arange(1, weeks + 1)
    traps = np.select([(week <= 8) | (week >= 48), (week >= 23) & (week <= 35)], [3, 60], 9)
    season = {"chance": 0.75, "week": week, "day": 7 * week - 3, "detection": 1 / traps}
    season |= {"lower": traps - 1, "upper": 2 * traps}
    files = {
        "decisions/traps_by_season.csv": season | {"traps": np.where(week == 31, 159, traps)},
        "decisions/precision.csv": [{"design": "present", "metric": "x", "inspections": 8}],
        "decisions/ranked_sites.csv": {"site": list("abc")},
    }
    needed, today = findings(results(files), SAY, [], [])["traps"]
    assert words in needed
    assert today == "Today there are 2.7 traps per site in use."


@pytest.mark.slow
@pytest.mark.parametrize(
    ("verdict", "said"), [("cannot tell", "only if"), ("supported", "support")]
)
def test_whether_sites_become_empty_is_said_before_any_number_of_traps(verdict, said):
    week = np.arange(1, 17)
    season = {"chance": 0.75, "week": week, "day": 7 * week - 3, "detection": 0.2}
    files = ranked_city() | {
        "decisions/traps_by_season.csv": season | {"traps": 6, "lower": 5, "upper": 12},
        "replication/turnover.csv": {"model": ["II"], "verdict": verdict},
    }
    assert re.search(
        f"{said}.*typical week: 6", section(render(results(files), SAY), "traps"), re.S
    )


def test_a_site_that_is_no_longer_in_use_keeps_its_area():
    weeks = pd.date_range("2024-01-07", periods=8, freq="7D")
    visits = [("a", "s0", "Centro", week) for week in weeks]
    visits += [("b", "s1", "Norte", week) for week in weeks[:2]]
    # The trap of s0 that was inspected most stood across the border, and is gone.
    visits += [(trap, "s0", "Norte", week) for trap in "cde" for week in weeks[:3]]
    rows = pd.DataFrame(visits, columns=["trap", "site", "area", "week_start"])
    rows = rows.assign(count=1, days=7.0, latitude=np.nan, longitude=np.nan, provisional=False)
    files = outlook([29, 29], weeks=8)
    areas = network_of_traps(count_site_weeks(rows), rows).site_areas
    files["decisions/outlook.json"]["site_areas"] = areas
    assert week_map.week_map(results(files), SAY)["data"]["areas"] == ["Centro", "Norte"]


def test_merged_areas_have_one_outline_and_one_name():
    files = outlook([29] * 3, weeks=1)
    files["occupancy/area_outlines.geojson"] = gpd.GeoDataFrame(
        {"area": ["SÃO JOÃO", "Sul", "Norte"]}, geometry=files["occupancy/sites.geojson"].geometry
    )
    contents = results(files, areas={"merge": {"Centro": ["Sao Joao", "Sul"]}})
    drawn = week_map.week_map(contents, SAY)
    assert drawn["area_names"] == ["Centro", "Norte"]
    assert drawn["outlines"]["Centro"].count("M") == 1


def test_a_saved_list_does_not_give_away_a_trap_at_the_middle_of_its_site():
    trap = np.array([-51.20312, -30.04187])
    files = outlook([0.04, 3], weeks=1)
    files["occupancy/sites.geojson"].geometry = [
        shapely.Point(trap).buffer(r) for r in (1e-4, 1e-3)
    ]
    files["decisions/ranked_sites.csv"] = {"site": ["s0", "s1"], "area": None}
    address = ranked_lists(results(files))["site"]["download"]
    saved = pd.read_csv(io.BytesIO(base64.b64decode(address.partition(",")[2])))
    assert saved.loc[0].drop("site").isna().all()
    assert saved.loc[1, ["near_longitude", "near_latitude"]].tolist() == [-51.2035, -30.0415]


@pytest.mark.parametrize(
    ("settings", "title"),
    [
        ({"study": "sao-jose-do-norte"}, "Sao Jose do Norte"),
        ({"study": "la_paz-2024"}, "La Paz 2024"),
        ({"study": "vitoria", "report": {"title": "Vitória"}}, "Vitória"),
    ],
)
def test_the_title_is_the_citys_name(settings, title):
    assert make_study(settings).title == title


@pytest.mark.parametrize("has_replication", [False, True])
def test_the_page_links_to_the_replication_only_where_there_is_one(has_replication):
    page = render(results({}, planned={"has_replication": has_replication}), SAY)
    assert ('href="replication/index.html"' in page) is has_replication
    assert "bulletin.html" not in page


@pytest.mark.slow
def test_carrying_capacity_alone():
    estimates = pd.DataFrame({"area": ["(city)", "Low", "<b>High</b>", "Unfitted", "One"]})
    estimates["traps"] = [9, 9, 2.9, 9, 1]
    estimates["K_reference"] = [2400, 1000, 3000, np.nan, 3500]
    estimates[["K_reference_lower", "K_reference_upper", "explained", "weeks"]] = (
        900,
        4000,
        -0.2,
        60,
    )
    # Low was sampled in a poor year, in which it stood out.
    estimates["K_relative"] = [1, 1.6, 1.2, np.nan, 2]
    estimates[["K_relative_lower", "K_relative_upper"]] = 0.5, 2.5
    estimates["first_year"] = [2020, 2020, 2022, np.nan, 2023]
    estimates["last_year"] = [2023, 2020, 2023, np.nan, 2023]
    line = {"response": "K_reference", "descriptor": "mean_index", "areas": 3, "slope": 5}
    files = {"capacity/estimates.csv": estimates, "weather.json": {"warnings": ["A long gap."]}}
    files["capacity/regressions.csv"] = [line | {"r2": 0.95**2}]
    page = render(results(files, planned={"weather_facts": {"capacity": "weather.json"}}), SAY)
    assert "A long gap." in section(page, "capacity")
    Path("report.html").write_text(page)
    text = check_page("report.html", has_map=False)
    assert "K is 2,400 (900–4,000)" in text
    assert "highest in Low, at 1.60 times the city's in the same weeks of 2020." in text
    assert "K adds little to the mean catch per trap" in text and "r = 0.95" in text
    assert re.search(r"Low\s+1.60.*2020\s+1,000.*<b>High</b>\s+1.20.*2022–2023.*One", text, re.S)
    assert "Carrying capacity K: not reliable" in text
    assert not re.search(r"\b(None|nan|Unfitted|Mores)\b", text)


@pytest.mark.slow
def test_a_notebook_runs_with_its_parameters_and_needs_no_network():
    cells = ["[markdown]\n# # Title", 'tags=["parameters"]\nx = 1', '\nprint(x * 1111, "<b>")']
    Path("a.py").write_text("".join(f"# %% {cell}\n\n" for cell in cells))
    Path("a.html").write_text(run_notebook("a.py", {"x": 7}, simulated=True))
    text = check_page("a.html", has_map=False)
    assert "7777 <b>" in text
    assert "Simulated data" in text
