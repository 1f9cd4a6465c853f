"""Starts each local job as a copy of one process, which has already made the job's imports.

Importing takes longer than most jobs' work. So a run keeps one Python at hand, which imports what
a script needs, once, and then forks. The copy runs the script and ends. No job runs in the warm
process itself, so none can leave anything behind for the next.
"""

import ast
import atexit
import gc
import json
import os
import runpy
import signal
import socket
import subprocess
import sys
import tempfile
import threading
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import Any, NoReturn

from aedesflow.pipeline.runs.rehearsals import rehearse

# On macOS, the system's own libraries may crash in a forked process.
IS_POSSIBLE = sys.platform == "linux" and os.environ.get("AEDESFLOW_COLD") != "1"
# A fork copies no thread, so libraries must start none of their own. Our jobs start theirs later.
_ONE_THREAD = {f"{pool}_NUM_THREADS": "1" for pool in ("OMP", "OPENBLAS", "MKL", "NUMEXPR")}
# Or glibc gives freed arrays back to the system, and the next ones pay for every page again.
_KEEP_MEMORY = {"MALLOC_MMAP_THRESHOLD_": str(32 << 20), "MALLOC_TRIM_THRESHOLD_": str(128 << 20)}
# New objects between two searches for garbage. Python's 700 cost a figure a tenth of its time.
_OBJECTS_PER_SEARCH = 50_000
_ENDED_WELL = b"0"
_MOST_BYTES = 1 << 16


class WarmStarts:
    """The run's end. It starts the warm process with the first job, and ends it with the run."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._line: socket.socket | None = None

    def run(self, script: str, modules: Sequence[str], scratch: str | None = None) -> bool:
        """Run a script, with `modules` imported besides its own, and `scratch` as TMPDIR.

        False if the warm process is gone and the script was not begun.
        """
        job = {"script": script, "modules": modules, "scratch": scratch}
        ours, theirs = socket.socketpair()
        with ours, ours.makefile("rb") as answers:
            try:
                with theirs:
                    message = json.dumps(job).encode()
                    socket.send_fds(self._open_line(), [message], [theirs.fileno()])
            except OSError:
                return False
            # The reading ends when the job's process does, however that comes about.
            if answers.read() != _ENDED_WELL:
                raise subprocess.CalledProcessError(1, [sys.executable, script])
        return True

    def _open_line(self) -> socket.socket:
        with self._lock:
            if self._line is None:
                self._line, theirs = socket.socketpair(type=socket.SOCK_SEQPACKET)
                with theirs:
                    process = subprocess.Popen(
                        [sys.executable, "-P", "-m", __name__, str(theirs.fileno())],
                        pass_fds=[theirs.fileno()],
                        env=_KEEP_MEMORY | os.environ | _ONE_THREAD,
                    )
                # Waiting for it adds the jobs' CPU time to the run's.
                atexit.register(process.wait)
                atexit.register(self._line.close)
            return self._line


def _serve(line: socket.socket) -> NoReturn:
    """Fork for each job, until the run closes the line or dies."""
    gc.set_threshold(_OBJECTS_PER_SEARCH)
    # Ctrl-C ends this process in silence, and a job as it would any script.
    on_interrupt = signal.getsignal(signal.SIGINT)
    if on_interrupt is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    while True:
        message, descriptors, _, _ = socket.recv_fds(line, _MOST_BYTES, 1)
        with suppress(ChildProcessError):
            while os.waitpid(-1, os.WNOHANG)[0]:
                pass
        if not message:
            os._exit(0)
        job = json.loads(message)
        with socket.socket(fileno=descriptors[0]) as answers:
            _prepare(job["script"], job["modules"])
            if os.fork() == 0:
                line.close()
                signal.signal(signal.SIGINT, on_interrupt)
                _be_job(job, answers)


def _prepare(script: str, modules: list[str]) -> None:
    gc.disable()
    # What fails here fails again in the job, which reports it.
    with suppress(Exception):
        for statement in ast.parse(Path(script).read_bytes()).body:
            if isinstance(statement, ast.Import | ast.ImportFrom):
                exec(compile(ast.Module([statement], []), script, "exec"), {})
        for module in modules:
            import_module(module)
        rehearse()
    # A search for garbage would write to every page, and so make each job copy them all.
    gc.collect()
    gc.freeze()
    gc.enable()
    sys.stdout.flush()


def _be_job(job: dict[str, Any], answers: socket.socket) -> NoReturn:
    status = 1
    try:
        answers.set_inheritable(False)
        if job["scratch"]:
            os.environ["TMPDIR"], tempfile.tempdir = job["scratch"], None
        status = _run_script(job["script"])
        sys.stdout.flush()
        if status == 0:
            answers.sendall(_ENDED_WELL)
    finally:
        # Taking every module apart would cost as much as a small job.
        os._exit(status)


def _run_script(script: str) -> int:
    """Returns the status with which Python would end."""
    try:
        runpy.run_path(script, run_name="__main__")
    except SystemExit as ending:
        if isinstance(ending.code, str):
            print(ending.code, file=sys.stderr)
        return int(bool(ending.code))
    except BaseException as error:
        sys.excepthook(type(error), error, error.__traceback__)
        return 1
    return 0


if __name__ == "__main__":
    _serve(socket.socket(fileno=int(sys.argv[1])))
