"""Scripts that start as copies of one warm process."""

import json
import os
import signal
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from aedesflow.pipeline.runs import warm

pytestmark = pytest.mark.skipif(not warm.IS_POSSIBLE, reason="jobs start cold on this system")

REPORT = """
import json, os, tempfile
import counted
counted.jobs += 1
with open("seen.json", "w") as file:
    json.dump([counted.jobs, counted.importer, os.getpid(), tempfile.gettempdir()], file)
"""


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path), prepend=os.pathsep)
    Path("counted.py").write_text("import os\njobs, importer = 0, os.getpid()")
    starts = warm.WarmStarts()

    def run(code, name="job.py", scratch=None):
        Path(name).write_text(code)
        return starts.run(name, [], scratch)

    return run


def report(run, **options):
    assert run(REPORT, **options)
    return json.loads(Path("seen.json").read_text())


def test_jobs_share_their_imports_and_nothing_else(run, tmp_path):
    first, second = report(run, scratch=str(tmp_path)), report(run)
    assert first[0] == second[0] == 1
    assert first[1] == second[1] and len({first[1], first[2], second[2]}) == 3
    assert first[3] == str(tmp_path) != second[3]


@pytest.mark.parametrize(
    ("code", "said"),
    [
        ("raise SystemExit('ERROR: mend it')", "ERROR: mend it"),
        ("raise SystemExit(3)", ""),
        ("import no_such_module", "ModuleNotFoundError"),
        ("import os; os._exit(0)", ""),
        ("import signal; signal.raise_signal(signal.SIGKILL)", ""),
    ],
)
def test_a_job_that_does_not_reach_its_end_fails_and_harms_no_other(run, capfd, code, said):
    with pytest.raises(subprocess.CalledProcessError):
        run(code)
    assert said in capfd.readouterr().err
    assert report(run)[0] == 1


def test_jobs_run_side_by_side(run):
    os.mkfifo("pipe")
    with ThreadPoolExecutor() as pool:
        writer = pool.submit(run, "open('pipe', 'wb', 0).write(b'a')", "writer.py")
        assert run("assert open('pipe').read() == 'a'") and writer.result()


def test_if_the_warm_process_is_killed_the_job_is_handed_back(run):
    process = report(run)[1]
    os.kill(process, signal.SIGKILL)
    os.waitid(os.P_PID, process, os.WEXITED | os.WNOWAIT)
    assert not run("open('begun', 'w')")
    assert not Path("begun").exists()
