"""A study file that the release's `init` wrote, through today's workflow."""

import shutil

import pandas as pd
import pytest

from aedesflow.results import read_table
from helpers import run_command
from released.contents import COVARIATE_FILES, STUDIES
from released.promises import HERE, broken_promises, promised

pytestmark = pytest.mark.slow
TARGETS = [
    *("all", "intake", "occupancy", "capacity", "report"),
    *("decisions", "cities", "notebooks", "compare", "sbc"),
]


def run(folder, study, *arguments):
    shutil.copytree(HERE / "study", folder, dirs_exist_ok=True)
    return run_command(folder, *arguments, "--configfile", "my-city.yaml", *STUDIES[study][0])


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    folder = tmp_path_factory.mktemp("released")
    run(folder, "my-city", "all", "compare", "sbc", "notebooks")
    assert (folder / "my-city.yaml").read_bytes() == (HERE / "study/my-city.yaml").read_bytes()
    return folder / "results/my-city"


def test_every_documented_file_and_column_is_written(results):
    assert broken_promises(results) == []
    assert list((results / "logs").rglob("*.log"))


@pytest.mark.parametrize(
    "name", ["intake/effort.csv", "occupancy/site_weeks.csv", "decisions/adults/this_week.csv"]
)
def test_a_table_that_needs_no_sampling_is_the_releases(results, name):
    then = read_table(HERE / "stored/my-city" / name)
    pd.testing.assert_frame_equal(read_table(results / name, list(then)), then, rtol=1e-6)


def test_the_negative_control_judges_and_draws_each_model(results):
    turnover = read_table(results / "replication/turnover.csv")
    drawn = read_table(results / "figures/replication-control.csv")
    assert list(turnover["model"]) == list(drawn["model"].unique()) == ["I", "II"]
    assert set(turnover["control_cities"]) == {39}
    assert (drawn["simulated_lower"] < drawn["simulated_upper"]).all()


def test_every_target_and_every_results_path_can_be_asked_for(tmp_path):
    paths = [f"results/my-city/{name}" for name in promised("my-city")]
    listing = run(tmp_path, "my-city", *TARGETS, *paths, "--dry-run").stdout
    assert "Job stats" in listing and not (tmp_path / "results/my-city/report.html").exists()


def test_a_study_with_covariates_writes_their_files(tmp_path):
    run(tmp_path, "covariates", *(f"results/covariates/{name}" for name in COVARIATE_FILES))
    assert broken_promises(tmp_path / "results/covariates") == []
