"""The ledger and its page, on results written by hand."""

import re
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from aedesflow.core.messages import Message, to_json
from aedesflow.occupancy.metrics.cycle import TAU, cycle_table, dynamics, extremes_table
from aedesflow.pipeline.claim_inputs import judged_files, page_contents, same_city
from aedesflow.replication.claims.evidence import Results
from aedesflow.replication.claims.ledger import Claim, in_words, papers, term
from aedesflow.replication.claims.rules import RULES, Value
from aedesflow.replication.claims.verdicts import judge_claims
from aedesflow.replication.mores2020 import published_means, rates_at
from aedesflow.report.replication.page import render
from aedesflow.results import write_table
from aedesflow.settings.loading import make_study
from helpers import ROOT
from offered import holdings, products

CLAIMS = [claim for paper in papers().values() for claim in paper.claims]
BEST_TIME = "When infestation is most sensitive to extinction, Model I"
THRESHOLD = "Sixteen traps best separate good fits from poor"
WEEKS = pd.date_range("2020-01-05", periods=104, freq="7D")
WAVE = 1.1 + np.cos(2 * np.pi * WEEKS.day_of_year.to_numpy() / 365)


def fit_of_model_i(**moved):
    """Tables such as a fit would give whose posterior is Table 1's means, or those moved."""
    means = published_means("I") | moved
    rates = rates_at(means, TAU)
    curves = dynamics(rates.colonisation.T, rates.extinction.T)
    weekly = pd.DataFrame({"week": np.arange(104) + 1, "week_start": WEEKS})
    shares = {"observed": 0.2, "psi": 0.4, "psi_eq": 0.4, "psi_fs": 0.4, "p": 0.1}
    weekly = pd.concat(weekly.assign(metric=name, mean=x * WAVE) for name, x in shares.items())
    check = {"statistic": "closed_chi_square", "variant": "as_published", "p_value": 0.0}
    files = {
        "summary.csv": {"parameter": list(means), "mean": list(means.values()), "sd": 0.002},
        "extremes.csv": extremes_table(curves),
        "cycle.csv": cycle_table(curves),
        "weekly.csv": weekly.assign(lower=0, upper=1),
        "fit.csv": [check],
        "warnings.json": [],
    }
    return {f"occupancy/I/{name}": content for name, content in files.items()} | {
        "occupancy/site_weeks.csv": {"site": "a", "week_start": WEEKS, "traps": 2, "positive": 1},
        "occupancy/design.json": {"offset": None},
    }


def capacities(threshold=16.0, areas=12, slope=1.0, flags=()):
    names, steps = ["(city)", *map(str, range(areas))], np.arange(areas + 1.0)
    estimates = pd.DataFrame({"area": names, "traps": 1 + steps, "K_reference": 900 + steps})
    estimates[["mean_index", "K_relative_lower", "K_relative_upper"]] = 0.3, 0.5, 2
    estimates["sse"] = estimates["mse"] = 20 - steps
    weekly = pd.DataFrame({"week_start": WEEKS, "index": WAVE, "smoothed": WAVE, "fitted": WAVE})
    summary = {"trap_threshold": threshold, "city_explained": 0.8, "city_sse": 3, "traps": 99}
    summary |= {"city_K_reference": 2401}
    line = {"descriptor": "km2", "areas": areas, "p_value": 0.01}
    files = {
        "estimates.csv": estimates,
        "fitted.csv": pd.concat(weekly.assign(area=name) for name in names),
        "summary.csv": {"quantity": list(summary), "value": list(summary.values())},
        "regressions.csv": [
            line | {"response": "K_reference", "slope": slope},
            line | {"response": "K", "slope": 5.0},
        ],
        "fit_quality.csv": estimates.assign(good=steps > 5),
        "temperature.csv": [{"area": "(city)", "temperature": 25, "surface": 30}],
        "input_flags.json": list(flags),
    }
    return {f"capacity/{name}": content for name, content in files.items()}


@pytest.fixture
def judged(tmp_path):
    def judge(files, same_city=("occupancy",), simulated=False, whole=False):
        paths = {name: str(tmp_path / name.replace("/", "-")) for name in files}
        for name, content in files.items():
            if name.endswith(".csv"):
                write_table(pd.DataFrame(content), paths[name])
            else:
                Path(paths[name]).write_text(to_json(content))
        claims = judge_claims(Results(paths), same_city, simulated)
        return claims if whole else claims.drop_duplicates("claim").set_index("claim")

    return judge


@pytest.mark.slow
def test_every_claim_is_whole_and_names_what_exists():
    assert {claim.paper for claim in CLAIMS} == {"mores2020", "mores2019", "lana2018", "lana2011"}
    assert len({(claim.paper, claim.claim) for claim in CLAIMS}) == len(CLAIMS)
    for claim in CLAIMS:
        assert bool(claim.ours) != bool(claim.lacks), claim
        assert claim.lacks or (claim.rule in RULES and claim.published is not None), claim
        assert claim.scope in ("anywhere", "same city", "own data"), claim
        assert claim.rule != "near" or claim.within or claim.by, claim
        for need in filter(None, (claim.needs, claim.lacks)):
            assert in_words(term("needs", need, least=9, column="x"))
    offered = {product.name for product in products().offered}
    assert {claim.figure for claim in CLAIMS} - offered == {None}


@pytest.mark.parametrize(
    ("rule", "published", "ours", "holds"),
    [
        ("interval", {"mean": 1, "sd": 0.1}, Value(1.3, 1.19, 1.4), True),
        ("interval", {"mean": 1, "sd": 0.1}, Value(1.3, 1.21, 1.4), False),
        ("interval", {"mean": 1, "sd": 0.1}, Value(0.6, 0.5, 0.79), False),
        ("interval", {"mean": 1, "sd": 0.1}, Value(1, -1, 3), None),
        ("dates", ["12-20", "01-10"], Value(12, 10, 15), True),
        ("dates", ["12-20", "01-10"], Value(12, 11, 15), False),
        ("dates", ["01-02", "01-04"], Value(1, 350, 20), True),
        ("dates", ["01-02", "01-04"], Value(100, 1, 200), None),
        ("dates", "01-03", Value(361), True),
        ("dates", "01-03", Value(360), False),
        ("near", 16, Value(12), True),
        ("near", 16, Value(20.1), False),
        ("bound", {"above": 0.24}, Value(0.24), False),
        ("bound", {"below": 0.5}, Value(0.3, 0.2, 0.4), True),
        ("bound", {"below": 0.5}, Value(0.3, 0.2, 0.6), None),
        ("bound", [1, 2], Value(3), False),
        ("association", "positive", Value(2, p=0.01), True),
        ("association", "positive", Value(-2, p=0.01), False),
        ("association", "positive", Value(2, p=0.2), False),
        ("association", "some", Value(-2, p=0.01), True),
        ("association", "none", Value(2, p=0.01), False),
        ("association", "none", Value(2, p=0.2), True),
    ],
)
def test_each_rule(rule, published, ours, holds):
    claim = Claim(paper="", topic="", claim="", where="", published=published, within=0.25)
    outcome = RULES[rule](claim, ours)
    assert outcome.holds is holds
    assert all(in_words(reason).endswith(".") for reason in outcome.reasons)


def test_with_no_results_only_the_published_values_are_judged(judged):
    claims = judged({})
    printed = claims["data"] == "the published values"
    assert set(claims["verdict"][printed]) == {"follows", "does not follow"}
    assert set(claims["verdict"][~printed]) == {"untestable"}
    assert claims["reason"][~printed].str.startswith("It needs ").all()
    assert claims.at[f"{BEST_TIME}: from the published parameters", "ours"] == "5 Apr"
    assert claims.at[BEST_TIME, "reason"] == "It needs a fit of Model I."


def test_moving_a_fit_moves_its_verdict(judged):
    same = judged(fit_of_model_i())
    assert list(same.loc[BEST_TIME, ["ours", "data", "verdict"]]) == [
        "5 Apr",
        "other years of the same city",
        "replicated",
    ]
    table_1 = same[(same["rule"] == "interval") & same.index.str.endswith("Model I")]
    assert (table_1["verdict"] == "replicated").sum() == 11
    later = judged(fit_of_model_i(tau0_gamma=0.73, tau0_epsilon=0.81))
    # A fifth of a year is 73 days.
    assert list(later.loc[BEST_TIME, ["ours", "verdict"]]) == ["17 Jun", "not replicated"]
    assert "69 days apart" in later.at[BEST_TIME, "reason"]


def test_moving_a_capacity_result_moves_its_verdict(judged):
    near, far = judged(capacities(threshold=15)), judged(capacities(threshold=9, slope=-1))
    assert (near.at[THRESHOLD, "verdict"], far.at[THRESHOLD, "verdict"]) == (
        "replicated",
        "not replicated",
    )
    assert near.at[THRESHOLD, "data"] == "another city"
    assert "only whether the claim carries over" in near.at[THRESHOLD, "reason"]
    size = "K goes with an area's size"
    assert "other sign" in far.at[size, "reason"] and "other sign" not in near.at[size, "reason"]
    assert far.at[size, "ours"] == "a fall, with −1 (p = 0.010) as the slope"
    # Ours equals the published one, but in another city that shows nothing.
    assert list(near.loc["The city's K", ["ours", "verdict"]]) == ["2,401", "untestable"]


@pytest.mark.parametrize(
    ("change", "options", "data", "why"),
    [
        ({}, {"simulated": True}, "a simulated city", "replicates nothing"),
        ({}, {"same_city": ()}, "another city", "the paper's own city"),
        ({"occupancy/I/warnings.json": [Message("warning.no_catch")]}, {}, "none", "a sound fit"),
    ],
)
def test_a_matching_value_is_no_replication_on_the_wrong_data(judged, change, options, data, why):
    row = judged(fit_of_model_i() | change, **options).loc[BEST_TIME]
    assert (row["verdict"], row["data"]) == ("untestable", data)
    assert why in row["reason"]


@pytest.mark.parametrize("thin", [{"areas": 5}, {"flags": [Message("warning.no_scale")]}])
def test_few_areas_or_bare_catches_test_only_the_seasons(judged, thin):
    claims = judged(capacities(**thin))["verdict"]
    assert claims[THRESHOLD] == claims["K goes with an area's size"] == "untestable"
    assert claims["The model fits the city's weekly index well"] == "replicated"


def test_a_city_that_caught_nothing_tests_nothing(judged):
    files = capacities()
    files["capacity/estimates.csv"]["K_reference"] = 0
    assert not judged(files)["verdict"].str.contains("replicated").any()


def test_only_the_authors_file_tests_what_describes_their_sample(judged):
    own = judged(fit_of_model_i() | {"occupancy/design.json": {"offset": 1e-4}})
    assert list(own.loc["Weeks sampled", ["ours", "data", "verdict"]]) == [
        "104",
        "the paper's own data",
        "not replicated",
    ]


@pytest.mark.parametrize(
    ("found", "words", "verdict"),
    [("supported", "control supports", "replicated"), ("cannot tell", "cannot tell", "untestable")],
)
def test_claims_that_rest_on_turnover_say_what_the_control_found(judged, found, words, verdict):
    control = {"replication/turnover.csv": [{"model": "I", "verdict": found}]}
    claims = judged(fit_of_model_i() | control)
    assert words in claims.at[BEST_TIME, "reason"]
    premise = "Sites lose their mosquitoes and are colonised again, as Model I describes"
    assert claims.at[premise, "verdict"] == verdict


def test_the_readme_counts_every_claim():
    readme = (ROOT / "README.md").read_text()
    for paper in papers().values():
        rows = re.findall(rf"^\| {paper.title} \|[^|]*\|(.*)", readme, re.MULTILINE)
        assert {sum(map(int, re.findall(r"\d+", row))) for row in rows} == {len(paper.claims)}


@pytest.mark.slow
def test_the_jobs_ask_only_for_what_a_study_has_and_the_page_for_no_map_of_traps():
    study = make_study(
        {
            "study": "x",
            "traps": {"files": "a"},
            "weather": {"files": "b"},
            "occupancy": {"models": ["I"]},
            "ovitraps": {"same_city": True},
            "report": {"trap_locations": True},
        }
    )
    has = holdings(study, {"kind": "eggs", "has_coordinates": True, "has_area": True})
    files, page = judged_files(has, products()), page_contents(has, products())
    assert {"occupancy/I/extremes.csv", "capacity/ovitrap_map_scores.csv"} <= files.keys()
    assert not {"occupancy/II/extremes.csv", "capacity/estimates.csv"} & files.keys()
    assert same_city(study) == ["ovitraps"]
    assert {page["quality"]["ovitraps"], "capacity/ovitrap_weeks.csv"} <= page["files"].keys()
    assert page["grid_metres"] == 540
    assert {"lana2011-fig5", "lana2011-fig8"} <= set(page["withheld"]) - page["files"].keys()


def test_the_page_has_every_claim_and_keeps_text_as_text(judged, tmp_path):
    write_table(judged(fit_of_model_i(), whole=True), tmp_path / "claims.csv")
    found = {"level": "warning", "kind": "steady_rows"}
    found["values"] = {"weeks": 67, "first": "2020-W01", "last": "2021-W20", "rows": 9}
    (tmp_path / "quality.json").write_text(to_json({"findings": [found]}))
    (tmp_path / "table.json").write_text(to_json({"columns": ["<i>"], "data": [["<u>"], [None]]}))
    contents = {
        "title": "<b>Vila</b>",
        "files": {"lana2018-table2": str(tmp_path / "table.json")},
        "exhibits": [{"name": "lana2018-table2", "kind": "table", "caption": "Regressions."}],
        "withheld": ["lana2011-fig8"],
        "quality": {"occupancy": "intake/quality.json"},
        "grid_metres": 540,
        "campaign_weeks": 8,
    }
    contents["files"]["intake/quality.json"] = str(tmp_path / "quality.json")
    line = {"goal": "whole year", "evidence": "Model I", "best_start": 71, "counts": 0}
    for name, rows in {
        "replication/turnover.csv": [{"model": "I", "verdict": "cannot tell"}],
        "decisions/timing.csv": [
            line | {"why_not": "poor fit; turnover unshown"},
            line | {"why_not": "turnover unshown", "grid_metres": 270},
        ],
        "occupancy/site_weeks.csv": {"week_start": WEEKS},
    }.items():
        contents["files"][name] = str(tmp_path / Path(name).name)
        write_table(pd.DataFrame(rows), contents["files"][name])
    page = render(str(tmp_path / "claims.csv"), contents, simulated=False)
    assert page.count("Source: ") == len(CLAIMS)
    assert "&lt;b&gt;Vila" in page and "&lt;u&gt;" in page and "<u>" not in page
    assert "Model I: <strong>cannot tell" in page
    assert re.search(r"12 Mar</td>\s*<td>no: a poor fit to the catches and no proof", page)
    assert page.count("its fit was not checked") == 1
    for words in ("Jan 2020 to Dec 2021", "2012 to 2016", "squares of 540 m", "67 weeks"):
        assert page.count(words) == 2, "once for the article, and once for the thesis"
    assert "two readings open" in page
    assert "figures/lana2011-fig8.png" in page
    assert not re.search(r"\b(None|nan)\b", page)
