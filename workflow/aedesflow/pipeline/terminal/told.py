"""Carries what jobs say to the run's summary, with each warning as its code and values."""

import json
import logging
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from aedesflow.core.messages import Message, read_messages, to_json

_VARIABLE = "AEDESFLOW_TOLD"


class Told(NamedTuple):
    level: str
    # The job's log, which names its study.
    log: str
    message: Message


class Teller(logging.Handler):
    """A job's end. It does nothing in a run that shows no summary."""

    def __init__(self, log: Path) -> None:
        super().__init__(logging.INFO + 1)
        self._log = str(log)

    def emit(self, record: logging.LogRecord) -> None:
        if _VARIABLE not in os.environ:
            return
        try:
            message = json.loads(to_json(vars(record)["warning"]))
        except (KeyError, AttributeError):  # Only a sentence, or a value that JSON can't hold.
            message = record.getMessage()
        # One write to the file's end, so that jobs don't cut into each other's lines.
        with suppress(OSError), Path(os.environ[_VARIABLE]).open("ab", buffering=0) as file:
            file.write(json.dumps([record.levelname, self._log, message]).encode() + b"\n")


@contextmanager
def gathered(path: Path) -> Iterator[list[Told]]:
    """The list is filled on leaving, with what the jobs started meanwhile have said."""
    path, found = path.absolute(), list[Told]()
    path.touch()
    os.environ[_VARIABLE] = str(path)
    try:
        yield found
    finally:
        del os.environ[_VARIABLE]
        for line in path.read_bytes().splitlines():
            with suppress(ValueError):  # Cut short by a full disk.
                level, log, message = json.loads(line)
                found.append(Told(level, log, *read_messages([message])))
        path.unlink()
