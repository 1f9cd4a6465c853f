"""Ties each job to the run that started it, so that none outlives a killed Snakemake.

A run holds a lock on a file of its own, and its jobs get that file's path from the environment.
A job ends when the lock is free. Not every cluster shows one machine's locks to another, so a
job elsewhere ends when the file is gone: the next run of its study removes it.
"""

import atexit
import fcntl
import json
import os
import shutil
import socket
import threading
import time
import uuid
from collections.abc import Callable, Collection, Iterable
from contextlib import suppress
from pathlib import Path
from typing import IO, NoReturn

from aedesflow.pipeline.runs.interrupted import redo_unless_recorded

VARIABLE = "AEDESFLOW_RUN"
_RUNS = Path(".snakemake/aedesflow/runs")
_SECONDS_BETWEEN_LOOKS = 0.5


def begin_run(studies: Collection[str]) -> None:
    """End what killed runs of these studies left at work, and tie new jobs to this process."""
    for file in _RUNS.glob("*/run.json"):
        _end_if_killed(file, studies)
    own = _RUNS.absolute() / uuid.uuid4().hex / "run.json"
    own.parent.mkdir(parents=True)
    atexit.register(shutil.rmtree, own.parent, ignore_errors=True)
    # Never closed: the system frees the lock however this process ends.
    held = os.open(own, os.O_CREAT | os.O_WRONLY, 0o666)
    locked_on = None
    with suppress(OSError):
        fcntl.flock(held, fcntl.LOCK_EX)
        locked_on = socket.gethostname()
    os.write(held, json.dumps({"locked_on": locked_on, "studies": list(studies)}).encode())
    os.environ[VARIABLE] = str(own)


def _end_if_killed(file: Path, studies: Collection[str]) -> None:
    try:
        with file.open() as opened:
            if _is_locked(opened) or set(json.load(opened)["studies"]).isdisjoint(studies):
                return
        file.unlink()
    except (OSError, ValueError):  # That run is just beginning or ending.
        return
    for delivery in file.parent.glob("*.txt"):
        for output in delivery.read_text(encoding="utf-8").splitlines():
            redo_unless_recorded(output, delivery.stat().st_mtime)
    shutil.rmtree(file.parent, ignore_errors=True)


def _is_locked(file: IO[str]) -> bool:
    try:
        fcntl.flock(file, fcntl.LOCK_SH | fcntl.LOCK_NB)
    except OSError as error:
        return isinstance(error, BlockingIOError)
    return False


class Lifeline:
    """A job's end of the tie. `tidy` removes what the job has half written."""

    def __init__(self, tidy: Callable[[], None] = lambda: None) -> None:
        self._run = Path(os.environ[VARIABLE]) if VARIABLE in os.environ else None
        self._tidy = tidy
        self.released = threading.Event()

    def watch(self) -> None:
        """End this process when its run ends, until `released` is set."""

        def keep_looking() -> None:
            while not self.released.is_set():
                self.check()
                time.sleep(_SECONDS_BETWEEN_LOOKS)

        self.check()
        threading.Thread(target=keep_looking, daemon=True).start()

    def deliver(self, outputs: Iterable[Path]) -> None:
        """Returns only if the outputs may have their names. Notes them, should the run die now."""
        if self._run:
            with suppress(FileNotFoundError):
                listing = "".join(f"{output}\n" for output in outputs)
                self._run.with_name(f"{uuid.uuid4().hex}.txt").write_text(listing, "utf-8")
        self.check()

    def check(self) -> None:
        if self._run and _has_ended(self._run):
            self._leave()

    def _leave(self) -> NoReturn:
        # In silence, since the job's log may be the next run's by now.
        try:
            self._tidy()
        finally:
            os._exit(1)


def _has_ended(run: Path) -> bool:
    try:
        with run.open() as file:
            return json.load(file)["locked_on"] == socket.gethostname() and not _is_locked(file)
    except OSError as error:
        return isinstance(error, FileNotFoundError)
