"""Real Slurm jobs; one_node_slurm, beside this file, says how to run them."""

import os
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from aedesflow.results import read_table
from helpers import run_workflow
from small_city import STUDY, TARGETS, differences, tables

pytestmark = pytest.mark.skipif(
    "AEDESFLOW_TEST_SLURM" not in os.environ, reason="needs tests/pipeline/one_node_slurm"
)
ON_SLURM = [*TARGETS, "--profile", "slurm"]


def jobs_in(folder):
    """The folder's Slurm jobs in the order of submission: id, rule, state, memory and time."""
    command = ["squeue", "--noheader", "--states=all", "--sort=i", "--format=%Z|%i|%k|%T|%m|%l"]
    lines = subprocess.check_output(command, text=True).splitlines()
    return [
        (number, comment.removeprefix("rule_").partition("_wildcards")[0], *rest)
        for place, number, comment, *rest in (line.split("|") for line in lines)
        if place == str(folder)
    ]


def test_slurm_gives_the_tables_of_a_local_run(tmp_path, undisturbed):
    run_workflow(tmp_path, STUDY, *ON_SLURM)
    states = {rule: state for _, rule, state, *_ in jobs_in(tmp_path)}
    assert states["read_traps"] == states["fit_nuts"] == states["derive_metrics"] == "COMPLETED"
    assert "table" not in states
    assert differences(tmp_path, undisturbed) == []
    assert "Nothing to be done" in run_workflow(tmp_path, STUDY, *ON_SLURM).stdout


def test_a_cancelled_fit_is_tried_again_with_twice_the_memory_and_time(tmp_path, undisturbed):
    with ThreadPoolExecutor() as pool:
        run = pool.submit(run_workflow, tmp_path, STUDY, *ON_SLURM)
        # The script of the fit exists only while the fit runs.
        while not (run.done() or list(tmp_path.glob(".snakemake/scripts/*.fit_nuts.py"))):
            time.sleep(0.05)
        for number, rule, *_ in jobs_in(tmp_path):
            if rule == "fit_nuts":
                subprocess.run(["scancel", number], check=True)
        run.result()
    first, second = (job[2:] for job in jobs_in(tmp_path) if job[1] == "fit_nuts")
    assert (first[0], second[0]) == ("CANCELLED", "COMPLETED")
    assert int(second[1].rstrip("M")) == 2 * int(first[1].rstrip("M"))
    assert (first[2], second[2]) == ("10:00", "20:00")
    assert differences(tmp_path, undisturbed) == []


def test_the_advice_the_bulletin_and_the_replication_are_those_of_a_local_run(
    tmp_path, undisturbed_folder
):
    visits = read_table(undisturbed_folder / "results/small/intake/inspections.csv")
    sprayed = visits.sample(20, random_state=1)[["trap", "date"]].assign(action="spraying")
    study = STUDY | {
        "occupancy": {"models": ["I"], "chains": 2},
        "treatments": {"files": "spraying.csv"},
    }
    made = {}
    for place, options in {"local": ["--cores", "2"], "slurm": ["--profile", "slurm"]}.items():
        (folder := tmp_path / place).mkdir()
        sprayed.to_csv(folder / "spraying.csv", index=False)
        run_workflow(folder, study, "all", *options)
        made[place] = {name: text for name, text in tables(folder).items() if name.endswith(".csv")}
    assert made["slurm"].keys() == made["local"].keys()
    assert [name for name, text in made["slurm"].items() if text != made["local"][name]] == []
    jobs = jobs_in(tmp_path / "slurm")
    assert {state for _, _, state, *_ in jobs} == {"COMPLETED"}
    assert {rule for _, rule, *_ in jobs} >= {
        *("backtest_catch", "estimate_control", "check_traps", "plan_network"),
        *("fit_control_cities", "write_bulletin"),
    }
    for name in ("bulletin.html", "replication/index.html", "report.html", "deposit.zip"):
        assert (tmp_path / "slurm/results/small" / name).stat().st_size > 1000
