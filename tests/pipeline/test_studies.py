"""The two shipped studies, whole, as a user runs them."""

import json
import subprocess
import sys

import geopandas as gpd
import pandas as pd
import pytest

from aedesflow.results import read_table
from browser import check_page
from helpers import ROOT, shared
from positions import files_with_positions
from released.promises import broken_promises, run_old_notebook
from stated_claims import assert_stated

pytestmark = pytest.mark.slow
OCCUPANCY = [f"mores2020-fig{n}" for n in range(1, 6)] + [f"mores2019-fig{n}" for n in range(1, 5)]
LANA_2018 = [f"lana2018-fig{n}" for n in range(1, 7)]
LANA_2011 = [f"lana2011-fig{n}" for n in range(1, 9)]
TABLES = ["mores2020-table1", "lana2018-table1", "lana2018-table2"]


def build(folder, *arguments):
    """Run a study, and then again, which must do nothing."""
    command = [sys.executable, "-m", "aedesflow", "run", *arguments]
    for expected in ("100%", "Nothing to be done"):
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
        assert done.returncode == 0 and expected in done.stderr, done.stderr[-5000:]
        assert len((done.stdout + done.stderr).splitlines()) < 40, done.stderr
    return next((folder / "results").iterdir())


@pytest.fixture(scope="module")
def simulated(tmp_path_factory):
    return build(tmp_path_factory.mktemp("simulated"))


@pytest.fixture(scope="module")
def porto_alegre(tmp_path_factory):
    config, mirror = ROOT / "config/porto-alegre.yaml", shared("data")
    folder = tmp_path_factory.mktemp("porto-alegre")
    return build(folder, "--configfile", str(config), "--config", f"mirror={mirror}")


@pytest.mark.parametrize(
    ("study", "figures", "tables"),
    [
        ("simulated", OCCUPANCY + LANA_2018 + LANA_2011, [*TABLES, "lana2011-table1"]),
        ("porto_alegre", OCCUPANCY + LANA_2018, TABLES),
    ],
)
def test_each_published_item_has_its_files_from_converged_fits(request, study, figures, tables):
    results = request.getfixturevalue(study)
    for model in ("I", "II"):
        assert json.loads((results / f"occupancy/{model}/flags.json").read_text()) == []
    for kind, names, suffixes in [("figures", figures, "png pdf"), ("tables", tables, "tex")]:
        for name in names:
            assert len(pd.read_csv(results / kind / f"{name}.csv")), name
            for suffix in suffixes.split():
                assert (results / kind / f"{name}.{suffix}").stat().st_size > 200, name


def test_every_table_of_the_simulated_study_says_so(simulated):
    for path in simulated.rglob("*.csv"):
        table = pd.read_csv(path, nrows=3)
        assert table.empty or table["caution"].str.startswith("Simulated data").all(), path
    for path in [*simulated.rglob("*.tex"), *simulated.rglob("*.html")]:
        assert "simulated" in path.read_text().lower(), path


def test_the_lists_of_traps_name_known_traps_and_reach_the_report(simulated):
    health, remove = (
        pd.read_csv(simulated / f"decisions/{name}.csv") for name in ("trap_health", "remove_traps")
    )
    assert list(health)[:5] == ["trap", "area", "problem", "since", "evidence"]
    assert list(remove)[:4] == ["rank", "trap", "area", "loss"]
    known = pd.concat(map(pd.read_csv, simulated.glob("intake/**/inspections.csv")))["trap"]
    assert len(remove) and {*health["trap"], *remove["trap"]} <= set(known)
    for name, public in (("trap_health", health), ("remove_traps", remove)):
        private = pd.read_csv(simulated / f"private/{name}.csv")
        assert private[list(public)].equals(public) and private["latitude"].notna().all()
    assert 'id="remove-traps"' in (simulated / "report.html").read_text()


@pytest.mark.parametrize("study", ["simulated", "porto_alegre"])
def test_only_the_files_listed_as_private_hold_a_traps_position(request, study):
    results = request.getfixturevalue(study)
    listed = set((results / "private/README.txt").read_text().splitlines())
    holding = files_with_positions(results)
    assert {
        "intake/inspections.csv",
        "occupancy/traps.csv",
        "figures/mores2020-fig1.csv",
    } <= holding
    assert holding - listed == set()
    assert {"figures/mores2020-fig1.png", "figures/lana2018-fig1.pdf"} <= listed
    assert not {"report.html", "intake/quality.html", "deposit.zip"} & listed
    # Text can't be searched in these, and each is a map of the ovitraps.
    layers = [path for path in results.rglob("*") if path.suffix in (".gpkg", ".tif")]
    assert {str(path.relative_to(results)) for path in layers} <= listed


def test_every_outline_winds_as_geojson_asks(simulated):
    outlines = [gpd.read_file(path).geometry for path in simulated.rglob("*.geojson")]
    parts = pd.concat(outlines).explode()
    polygons = parts[parts.geom_type == "Polygon"]
    assert len(polygons) > 500 and polygons.exterior.is_ccw.all()


def test_the_simulated_study_has_every_file_and_column_that_the_release_wrote(simulated):
    assert broken_promises(simulated) == []


@pytest.mark.filterwarnings("ignore:FigureCanvasAgg is non-interactive")
def test_copies_of_the_releases_notebooks_run(simulated, capsys):
    extremes = run_old_notebook("mores2020", simulated)["extremes"]
    assert extremes["I"].loc["max_s_epsilon", "mean"] == pytest.approx(3.3412, abs=5e-5)
    city = run_old_notebook("lana", simulated)["estimates"].loc["(city)"]
    assert f"1 − SSE/SST = {city['explained']:.2f}" in capsys.readouterr().out
    assert run_old_notebook("posterior", simulated)["chance"].between(0, 1).all()
    assert "Warnings: none" in capsys.readouterr().out


def test_porto_alegre_accounts_for_every_row_of_its_export(porto_alegre):
    used = pd.read_csv(porto_alegre / "intake/inspections.csv")
    problems = pd.read_csv(porto_alegre / "intake/problems.csv")
    left_out = problems[problems["action"].str.startswith("left out")]
    assert len(used) + len(left_out[["file", "row"]].drop_duplicates()) == 163_816
    assert not used["week_start"].between("2022-07-10", "2022-08-21").any()


def test_porto_alegre_has_capacities_from_its_census_households(porto_alegre):
    estimates = pd.read_csv(porto_alegre / "capacity/estimates.csv").dropna(subset="K")
    census = pd.read_csv(shared("data/porto-alegre/resumo-bairros.csv"), index_col="bairro")
    households = (estimates["K"] / estimates["K_per_household"]).set_axis(estimates["area"])
    assert len(estimates) > 50
    assert households["TRISTEZA"] == pytest.approx(census.loc["Tristeza", "dppo_2022"])


def test_the_docs_say_what_replicates_in_porto_alegre(porto_alegre):
    assert_stated("porto-alegre", read_table(porto_alegre / "replication/claims.csv"))


def test_the_simulated_city_has_a_value_for_each_claim_and_replicates_nothing(simulated):
    claims = read_table(simulated / "replication/claims.csv")
    assert set(claims["verdict"]) == {"untestable", "follows", "does not follow"}
    # Its census has other columns than the paper's.
    unmeasured = claims[claims["rule"].notna() & claims["ours"].isna()]
    assert [text for text in unmeasured["reason"] if "capacity.descriptors" not in text] == []
    page = simulated / "replication/index.html"
    assert "A simulated city replicates nothing" in check_page(page, has_map=False)
    assert (
        'alt="lana2011-fig4"' in page.read_text() and 'alt="lana2011-fig8"' not in page.read_text()
    )


def test_porto_alegres_report_works_offline_in_a_browser(porto_alegre):
    check_page(porto_alegre / "report.html")
