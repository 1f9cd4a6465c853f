"""Nothing stale and nothing lost: study files, killed runs, full disks and outdated results."""

import errno
import os
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from aedesflow import cli
from aedesflow.errors import UserError
from aedesflow.pipeline import init
from aedesflow.pipeline import job as jobs
from aedesflow.pipeline.runs import lifeline, outdated, shortages
from aedesflow.pipeline.runs.interrupted import interrupted_outputs
from aedesflow.settings.loading import load_run, make_study, schema
from aedesflow.settings.study_files import read_settings
from fault_inputs import INPUTS, copy_of, intake_in, study_in, totals
from helpers import run_command
from offered import workflow

# Study files


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("duplicate-key", "s.yaml, lines 4 and 5: traps.not_inspected is given twice"),
        ("impossible-config-date", "s.yaml, line 2: traps.last_date is 2023-02-30"),
        ("huge-seed", "s.yaml: occupancy.seed must be at most"),
    ],
)
def test_a_slip_in_the_study_file_is_named(name, message):
    with pytest.raises(UserError, match=message):
        study_in(INPUTS / name)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("traps: {files: a}\nstudy: s\ntraps: {files: b}", "lines 1 and 3: traps is given twice"),
        ('{"traps": {"files": [{"path": "a", "path": "b"}]}}', "line 1: traps.files.path is given"),
        ("areas: {merge: {1: [a], '1': [b]}}", "areas.merge.1 is given twice"),
        ("traps: {not_inspected: [2023-W04, 2023-13-01]}", "traps.not_inspected is 2023-13-01"),
        ("compare: {test_from: 2023-01-01 25:00:00}", "compare.test_from is 2023-01-01 25"),
        ("traps: &again [*again]", "not valid YAML"),
        (f"occupancy: {{seed: {'9' * 5000}}}", "not valid YAML"),
    ],
    ids=range(7),
)
def test_the_command_refuses_such_slips_before_snakemake_reads_them(tmp_path, text, message):
    (tmp_path / "s.yaml").write_text(text)
    with pytest.raises(UserError, match=message):
        cli.run(["--configfile", str(tmp_path / "s.yaml")])


def test_a_key_may_override_one_that_is_merged_in(tmp_path):
    (tmp_path / "s.yaml").write_text("a: &a {x: 1, y: 2023-02-28}\nb: {<<: *a, x: 2}")
    assert read_settings(str(tmp_path / "s.yaml"))["b"] == {"x": 2, "y": "2023-02-28"}


def number_keys(node, keys=()):
    if node.get("type") in ("integer", "number"):
        yield keys
    for key, child in node.get("properties", {}).items():
        yield from number_keys(child, (*keys, key))


@pytest.mark.parametrize("huge", [10**400, -1e30], ids=["large", "negative"])
def test_no_number_is_without_bounds(huge):
    settings, every = {"study": "s"}, list(number_keys(schema()))
    every = [keys for keys in every if "expect" not in keys]
    for *above, key in every:
        block = settings
        for name in above:
            block = block.setdefault(name, {})
        block[key] = huge
    with pytest.raises(UserError) as raised:
        make_study(settings)
    assert ("simulate", "ovitraps", "seed") in every
    assert [keys for keys in every if f"{'.'.join(keys)} must be" not in str(raised.value)] == []


BAD_STUDIES = {
    "yaml.yaml": ("study: [", "yaml", "not valid YAML"),
    "key.yaml": ("study: named\ntrapz: {}", "named", "Unknown key trapz"),
    "twice.yaml": ("study: t\nstudy: u", "twice", "given twice"),
    "copy of good.yaml": ("study: good", "copy_of_good", "share a name"),
    "missing.yaml": (None, "missing", "No such file"),
}


def test_of_several_studies_only_the_bad_ones_are_refused(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for file, (text, *_) in BAD_STUDIES.items():
        if text:
            Path(file).write_text(text)
    Path("good.yaml").write_text("study: good\ntraps: {files: a.csv}")
    studies, refused = load_run({"studies": ["good.yaml", *BAD_STUDIES]})
    assert list(studies) == ["good"]
    for file, (_, name, reason) in BAD_STUDIES.items():
        assert file in refused[name] and reason in refused[name]
    with pytest.raises(UserError, match=r"(?s)yaml\.yaml.*key\.yaml"):
        load_run({"studies": ["yaml.yaml", "key.yaml"]})


# Killed runs

RUN = """
import os, sys
from aedesflow.pipeline.runs import lifeline
if sys.argv[2] == "far":
    lifeline.socket.gethostname = lambda: "login-node"
lifeline.begin_run([sys.argv[1]])
print(os.environ[lifeline.VARIABLE], flush=True)
sys.stdin.read()
"""
FIT = """
import sys
from types import SimpleNamespace as Handed
from aedesflow.pipeline.job import Job
output, params = {"posterior": "results/fit.nc"}, Handed(job={"simulated": False})
handed = Handed(input={}, output=output, log=["fit.log"], params=params, wildcards=None, threads=1)
with Job(handed) as job:
    job.write_text("posterior", sys.argv[1])
    print("sampling", flush=True)
    sys.stdin.readline()
"""


@pytest.fixture
def start(tmp_path, monkeypatch):
    """Starts a stand-in for Snakemake, or a job of one, which goes on until it is given a line."""
    monkeypatch.chdir(tmp_path)
    Path("results").mkdir()
    started = []

    def start(code, *arguments, run=None):
        process = subprocess.Popen(
            [sys.executable, "-c", code, *arguments],
            env=os.environ | ({lifeline.VARIABLE: run.said} if run else {}),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )
        started.append(process)
        process.said = process.stdout.readline().strip()
        return process

    yield start
    for process in started:
        with process:
            process.kill()


def kill(process):
    process.kill()
    process.wait()


def finish(process):
    process.communicate("\n", timeout=60)
    return process.returncode


@pytest.mark.slow
def test_a_job_ends_with_its_killed_run(start):
    run = start(RUN, "s", "near")
    fit = start(FIT, "old", run=run)
    kill(run)
    assert fit.wait(timeout=60) == 1
    assert list(Path("results").iterdir()) == []


@pytest.mark.slow
def test_a_cluster_job_of_a_killed_run_leaves_the_next_runs_result(start):
    old_run = start(RUN, "s", "far")
    old_fit = start(FIT, "old", run=old_run)
    kill(old_run)
    assert finish(start(FIT, "new", run=start(RUN, "s", "far"))) == 0
    queued = start(FIT, "queued", run=old_run)
    assert (finish(old_fit), finish(queued), queued.said) == (1, 1, "")
    assert [path.read_text() for path in Path("results").iterdir()] == ["new"]


@pytest.mark.slow
def test_what_a_cluster_job_wrote_after_the_kill_is_done_again(start):
    run = start(RUN, "s", "far")
    fit = start(FIT, "old", run=run)
    start(RUN, "s", "far")  # It ends no job of a run that is at work,
    kill(run)
    start(RUN, "other", "far")  # nor this one any of another study.
    assert finish(fit) == 0 and interrupted_outputs() == set()
    start(RUN, "s", "far")
    assert interrupted_outputs() == {"results/fit.nc"}


# A full disk, and too little memory


def job_in(folder):
    return jobs.Job(
        SimpleNamespace(
            input={},
            output={"table": str(folder / "table.csv")},
            log=[str(folder / "job.log")],
            params=SimpleNamespace(job={"simulated": False}),
            wildcards=None,
            threads=1,
        )
    )


def blaming_the_file(cause):
    error = UserError("a.xlsx is damaged.")
    error.__context__ = cause
    return error


@pytest.mark.parametrize(
    ("error", "message"),
    [
        (OSError(errno.ENOSPC, os.strerror(errno.ENOSPC)), "The disk is full"),
        (OSError(errno.EDQUOT, os.strerror(errno.EDQUOT)), "The disk is full"),
        (RuntimeError("sqlite3_exec failed: database or disk is full"), "The disk is full"),
        (MemoryError(), "There is not enough memory"),
        (RuntimeError("std::bad_alloc"), "There is not enough memory"),
        (blaming_the_file(MemoryError()), "There is not enough memory"),
    ],
)
def test_a_shortage_is_told_plainly_and_leaves_no_output(tmp_path, capsys, error, message):
    with pytest.raises(SystemExit), job_in(tmp_path) as job:
        job.write_text("table", "half")
        raise error
    assert [path.name for path in tmp_path.iterdir()] == ["job.log"]
    assert capsys.readouterr().err.startswith(f"ERROR: {message}")


@pytest.fixture
def disk_is_full(monkeypatch):
    if not Path("/dev/full").exists():
        pytest.skip("needs /dev/full")

    def probe(dir):
        return Path("/dev/full").open("wb")

    monkeypatch.setattr(shortages.tempfile, "TemporaryFile", probe)


def test_a_file_cut_short_in_silence_gets_no_name(tmp_path, capsys, disk_is_full):
    (tmp_path / "job.log").symlink_to("/dev/full")
    with pytest.raises(SystemExit), job_in(tmp_path) as job:
        job.write_text("table", "half")
    assert [path.name for path in tmp_path.iterdir()] == ["job.log"]
    (line,) = capsys.readouterr().err.splitlines()
    assert line.startswith(f"ERROR: The disk is full at {tmp_path}")


def test_the_command_does_not_start_on_a_full_disk(tmp_path, disk_is_full):
    with pytest.raises(UserError, match="The disk is full"):
        cli.run(["--directory", str(tmp_path)])


def test_init_leaves_no_half_study_file_on_a_full_disk(tmp_path, monkeypatch):
    def write_half(path, *_):
        path.write_bytes(b"study: s")
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(init.Path, "write_text", write_half)
    monkeypatch.setattr(sys, "argv", ["aedesflow", "init", str(INPUTS / "huge-seed/exports")])
    with pytest.raises(SystemExit, match="The disk is full"):
        cli.main()
    assert list(tmp_path.iterdir()) == []


# Outdated results


def made_for(settings, *asked):
    """What the simulated study still makes with these settings, by its targets or by name."""
    rules, study = workflow().globals, load_run(settings)[0]["simulated"]
    before = dict(rules["STUDIES"])
    named = [study.path(path) for path in asked]
    found = rules["made_for"](study, lambda known: rules["targets_of"](known) + named)
    rules["STUDIES"].update(before)
    return {path.removeprefix(study.path("")) for path in found}


@pytest.mark.slow
def test_a_models_results_are_current_while_any_target_makes_them():
    one = {"occupancy": {"models": ["I"]}}
    current = made_for(one)
    assert {"notebooks/lana.html", "compare/priors-wide/I/posterior.nc"} <= current
    assert [path for path in current if "/II/" in path and "/sbc/" not in path] == []
    assert "occupancy/II/posterior.nc" in made_for(one | {"compare": {"models": ["I", "II"]}})
    named = made_for(one, "occupancy/II/summary.csv", "occupancy/undeclared/summary.csv")
    assert "occupancy/II/posterior.nc" in named and "occupancy/undeclared/summary.csv" not in named


def test_a_path_asked_for_by_name_is_remembered_until_a_target_makes_it(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert outdated.asked_by_name("s", ["I", "II"], of_targets=["I"]) == {"II"}
    assert outdated.asked_by_name("s", ["I"], of_targets=["I"]) == {"II"}
    assert outdated.asked_by_name("s", ["I"], of_targets=["I", "II"]) == set()
    assert outdated.asked_by_name("s", ["I"], of_targets=["I"]) == set()


def test_what_is_set_aside_replaces_nothing_set_aside_before(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    file = Path("results/s/occupancy/II/summary.csv")
    for text in ("first", "second"):
        file.parent.mkdir(parents=True)
        file.write_text(text)
        outdated.set_aside(make_study({"study": "s"}), [str(file)])
    kept = Path("results/s/outdated").glob("*/occupancy/II/summary.csv")
    assert sorted(path.read_text() for path in kept) == ["first", "second"]


def test_eggs_with_weather_are_read_whole():
    assert totals(intake_in(INPUTS / "report-after-intake-eggs-weather")) == {
        "inspections": 300,
        "total": 7300,
        "positive": 154,
        "first week": "2023-01-01",
        "last week": "2023-07-23",
    }


@pytest.mark.slow
def test_a_branch_is_planned_after_intake_and_set_aside_once_it_is_dropped(tmp_path):
    folder = copy_of("report-after-intake-eggs-weather", tmp_path)
    study, results = folder / "study.yaml", folder / "results/s"

    def run(*arguments):
        return run_command(folder, *arguments, "--cores", "1", "--configfile", "study.yaml").stdout

    run("intake")
    planned = run("report", "--dry-run")
    assert "results/s/capacity/ovitrap_estimates.csv" in planned.partition("Write the report")[2]

    weather = (results / "intake/weather.csv").read_bytes()
    (results / "intake/mine.csv").write_text("the user's own")
    study.write_text(study.read_text().replace("weather: {files: weather.csv}", ""))
    run("intake", "--dry-run")
    assert not (results / "outdated").exists()
    said = run("results/s/intake/inspections.csv")
    assert "Nothing to be done" in said and "no longer makes" in said
    (place,) = (results / "outdated").iterdir()
    assert (place / "intake/weather.csv").read_bytes() == weather
    assert {path.name for path in (place / "intake").iterdir()} == {"weather.csv", "weather.json"}
    assert (results / "intake/mine.csv").exists()
