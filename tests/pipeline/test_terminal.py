"""The progress bar, and the summary of what jobs said."""

import io
import os
import sys
from contextlib import suppress
from types import SimpleNamespace

import pytest

from aedesflow.core.messages import Message, note, warn
from aedesflow.errors import UserError
from aedesflow.pipeline.jags_install import jags_required
from aedesflow.pipeline.job import Job
from aedesflow.pipeline.terminal.bar import Bar
from aedesflow.pipeline.terminal.plan import Plan
from aedesflow.pipeline.terminal.summary import Outcome, summary
from aedesflow.pipeline.terminal.told import gathered
from aedesflow.settings.loading import make_study

LOG = "results/s/logs/intake/read.log"


@pytest.fixture
def outcome(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "run.log").touch()
    return Outcome(tmp_path.relative_to(tmp_path), tmp_path / "run.log", steps=3)


def plan(language="en", finished=()):
    study = make_study({"study": "s", "report": {"language": language}})
    return Plan({"s": study}, lambda: {study.path(file) for file in finished})


def as_job(outcome, work):
    params = SimpleNamespace(job={"simulated": False})
    handed = SimpleNamespace(
        input={}, output={}, log=[LOG], params=params, wildcards=None, threads=1
    )
    with gathered(outcome.folder / "told") as outcome.told, suppress(SystemExit), Job(handed):
        work()


def many_warnings():
    for days in range(8, 58):
        warn(Message("warning.not_weekly", {"days": days}))
    note("Assumed.")
    warn(Message("data.species_absent", {"species": "X\x1b[2J\nY"}))


def test_the_headlines_warning_comes_first_and_the_rest_are_counted(outcome):
    as_job(outcome, many_warnings)
    lines = summary(outcome, plan())
    assert lines[1].startswith("WARNING: No row is of X [2J Y")
    assert lines[1].endswith("can change the headline numbers.")
    assert sum(line.startswith("WARNING") for line in lines) == 4
    assert "The log ends with 47 more warnings." in lines


def test_the_summary_is_in_the_studys_language_and_the_log_in_english(outcome):
    as_job(outcome, many_warnings)
    lines = summary(outcome, plan("pt"))
    assert lines[0].startswith("Concluído: 3 etapas") and lines[1].startswith("AVISO: Nenhuma")
    assert "WARNING: No row is of X" in (outcome.folder / LOG).read_text()
    assert plan("pt").step("Read the exports", [LOG]) == "Lendo as exportações"


def test_only_the_pages_of_this_runs_targets_are_named(outcome):
    (outcome.folder / "results/s").mkdir(parents=True)
    (outcome.folder / "results/s/report.html").touch()
    said = "\n".join(summary(outcome, plan(finished=["bulletin.html", "private/field-sheet.xlsx"])))
    assert "results/s/bulletin.html" in said and "results/s/private/field-sheet.xlsx" in said
    assert "report.html" not in said


def test_a_failed_jobs_cause_follows_all_the_warnings(outcome):
    def fail():
        many_warnings()
        raise UserError("a.csv, row 3: mend it.")

    as_job(outcome, fail)
    assert not any("mend it" in line for line in summary(outcome, plan())), "A retry succeeded."
    outcome.status, outcome.failed = 1, {LOG: "Read the exports"}
    assert summary(outcome, plan())[-2] == "ERROR: a.csv, row 3: mend it."


@pytest.mark.parametrize(
    ("log", "cause"),
    [
        ("", "ran out of memory"),
        ('Traceback (most recent call last):\n  File "a"\n    x\nImportError: no x\nz\n', "no x"),
    ],
)
def test_a_job_that_said_nothing_is_named(outcome, log, cause):
    outcome.log.write_text(log)
    outcome.status, outcome.failed = 1, {LOG: "Read the exports"}
    line = summary(outcome, plan())[-2]
    assert "Read the exports" in line and cause in line


def test_without_jags_its_engine_says_how_to_install_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "pyjags", None)
    with pytest.raises(UserError, match=r"engine: jags .* -m pip install"), jags_required():
        import pyjags  # noqa: F401


def test_a_file_gets_a_few_plain_lines():
    with Bar(stream := io.StringIO(), "Planning") as bar:
        for done in range(500):
            bar.show(f"Step {done}", done, 500)
    lines = stream.getvalue().splitlines()
    assert len(lines) < 10 and lines[:2] == ["Planning", "[0/500] Step 0"]


def test_a_terminal_gets_one_bar_with_the_steps_name_as_text(monkeypatch):
    monkeypatch.setenv("TERM", "xterm")
    screen, device = os.openpty()
    with os.fdopen(device, "w") as stream, os.fdopen(screen, "rb", buffering=0) as shown:
        with Bar(stream, "Planning") as bar:
            bar.show("Fit [bold]", 3, 7)
        print("END", file=stream, flush=True)
        drawn = b""
        while b"END" not in drawn:
            drawn += shown.read(4096)
    assert b"3/7" in drawn and b"Fit [bold]" in drawn and drawn.count(b"\n") <= 2
