"""What tests share: the optional folder of real data, and a way to run the workflow."""

import json
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
SHARED = ROOT.parent / "shared"


def shared(relative):
    """A real data or reference file that is not ours to commit; skips the test without it."""
    path = SHARED / relative
    if not path.exists():
        pytest.skip(f"needs ../shared/{relative}, which is not part of the repository")
    return path


def run_workflow(folder, study, *arguments, check=True):
    """Run a study in `folder`. Returns the finished process, with all output in `stdout`."""
    (Path(folder) / "study.yaml").write_text(json.dumps(study, default=str), encoding="utf-8")
    return run_command(folder, *arguments, "--configfile", "study.yaml", check=check)


def run_command(folder, *arguments, check=True):
    """`aedesflow run`, with any study files among the arguments.

    `shown` is what the terminal got, and `stdout` is that followed by the log that it names.
    """
    command = [sys.executable, "-m", "aedesflow", "run", *arguments]
    done = subprocess.run(
        command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    )
    done.shown = done.stdout
    if log := re.search(r": (\.snakemake/log/\S+\.log)$", done.shown, re.MULTILINE):
        done.stdout += (Path(folder) / log[1]).read_text(encoding="utf-8")
        assert len(done.shown.splitlines()) < 40, done.shown
    assert "Traceback" not in done.stdout, done.stdout[-5000:]
    assert not check or done.returncode == 0, done.stdout[-5000:]
    return done
