"""One small study, run in every way that should not change its results."""

import json
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from aedesflow.results import read_table
from helpers import run_workflow
from small_city import STUDY, TARGETS, differences

HOLDS = {"kind": "adults", "holds": ["trap"]}

pytestmark = pytest.mark.slow
CONSUMER = """
from aedesflow.paths import SNAKEFILE

module aedes:
    snakefile: str(SNAKEFILE)
    config: config["aedes"]

use rule * from aedes as aedes_*

rule mine:
    input: "results/small/tables/mores2020-table1.csv"
    output: "mine.csv"
    shell: "cp {input} {output}"
"""


def run_with_saboteur(folder, *targets):
    paths = [str(Path(__file__).parent / "saboteur"), os.environ.get("PYTHONPATH")]
    command = ["-m", "aedesflow", "run", *targets, "--cores", "1", "--configfile", "study.yaml"]
    return subprocess.run(
        [sys.executable, *command],
        cwd=folder,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, paths))},
        start_new_session=True,
        capture_output=True,
        text=True,
    )


def test_killing_each_rule_midway_changes_no_result(tmp_path, undisturbed):
    (tmp_path / "study.yaml").write_text(json.dumps(STUDY))
    (tmp_path / "killed").mkdir()
    kills = 0
    while (done := run_with_saboteur(tmp_path, *TARGETS)).returncode == -signal.SIGKILL:
        kills += 1
        assert kills == len(list((tmp_path / "killed").iterdir()))
    assert done.returncode == 0, done.stderr[-3000:]
    assert {path.name for path in (tmp_path / "killed").iterdir()} >= {
        *("simulate_occupancy", "read_traps", "site_weeks", "fit_nuts"),
        *("summarise_fit", "derive_metrics", "table"),
    }
    assert differences(tmp_path, undisturbed) == []
    assert "Nothing to be done" in run_workflow(tmp_path, STUDY, *TARGETS).stdout


def test_as_a_module_of_another_workflow(tmp_path, undisturbed):
    (tmp_path / "Snakefile").write_text(CONSUMER)
    (tmp_path / "mine.yaml").write_text(json.dumps({"samples": ["its own key"], "aedes": STUDY}))
    command = [sys.executable, "-m", "snakemake", "mine", "-c1", "--configfile", "mine.yaml"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr[-3000:]
    assert (tmp_path / "mine.csv").read_bytes() == undisturbed["small/tables/mores2020-table1.csv"]
    assert differences(tmp_path, undisturbed) == []


def test_a_failed_city_stops_no_other_and_shows_no_old_result(tmp_path, undisturbed_folder):
    shutil.copytree(undisturbed_folder, tmp_path, dirs_exist_ok=True)
    export, away = tmp_path / "export.csv", tmp_path / "away.csv"
    shutil.copy(tmp_path / "results/small/simulated/occupancy/traps.csv", export)
    own = {"traps": {"files": [export.name]}, "sites": {"grid_metres": 1000}}
    studies = {
        "lost": {"study": "lost", "traps": {"files": ["never-sent.csv"]}},
        "mistyped": {"study": "mistyped", "trapz": {}},
        "declared": {"study": "declared", "traps": {"files": "no.csv", **HOLDS}},
        "small": STUDY,
        "other": STUDY | own | {"study": "other"},
    }
    for name, study in studies.items():
        (tmp_path / f"{name}.yaml").write_text(json.dumps(study))

    def compare(*names):
        listed = {"studies": [f"{name}.yaml" for name in names]}
        done = run_workflow(tmp_path, listed, "cities", check=False)
        table = read_table(tmp_path / "results/_cities/seasons.csv").set_index("study")
        drawn = set(read_table(tmp_path / "results/_cities/cycles.csv")["study"])
        assert list(table.index) == list(names)
        assert drawn == set(table.index[table["status"] == "finished"])
        assert (done.returncode == 0) == (drawn == set(names))
        return table

    table = compare("lost", "small", "other", "declared", "mistyped")
    assert list(table["status"] == "finished") == [False, True, True, False, False]
    assert "Unknown key trapz" in table.loc["mistyped", "note"]
    written = (tmp_path / "results/_cities/seasons.csv").read_text().splitlines()
    assert ["Simulated" in line for line in written[1:3]] == [False, True]
    assert "never-sent.csv" in table.loc["lost", "note"]
    for name in ("small", "other"):
        extremes = read_table(tmp_path / f"results/{name}/occupancy/I/extremes.csv")
        peak = extremes.set_index("metric").loc["max_s_epsilon", "mean"]
        assert table.loc[name, "max_s_epsilon"] == peak

    assert set(compare("small", "other")["status"]) == {"finished"}

    export.rename(away)
    assert list(compare("small", "other")["status"]) == ["finished", "did not finish"]
    assert (tmp_path / "results/other/occupancy/I/cycle.csv").exists()
