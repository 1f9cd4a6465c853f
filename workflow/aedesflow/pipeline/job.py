"""The frame of every script: its log, its errors, its marks, and outputs that appear whole."""

from __future__ import annotations

import atexit
import gc
import glob
import json
import logging
import sys
import traceback
import uuid
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from types import ModuleType, TracebackType
from typing import TYPE_CHECKING, Any, Self

from aedesflow.core.messages import LOGGER, SIMULATED, Message, read_messages, to_json
from aedesflow.errors import UserError
from aedesflow.pipeline.runs.lifeline import Lifeline
from aedesflow.pipeline.runs.shortages import full_disk, shortage
from aedesflow.pipeline.terminal.told import Teller

if TYPE_CHECKING:
    import pandas as pd


class Job:
    """Wraps the object that Snakemake hands to a script.

    Outputs are written under temporary names and renamed together when the script ends well, if
    the run that started it is still at work.
    `marks` go on everything the job writes: that data are simulated, and each warning in the
    JSON lists of messages given as the input named `flags`.
    """

    def __init__(self, handed: Any) -> None:
        self.input = handed.input
        self.params = handed.params
        self.wildcards = handed.wildcards
        self.threads: int = handed.threads
        self.simulated: bool = handed.params.job["simulated"]
        self.marks: list[Message] = [SIMULATED] if self.simulated else []
        self._outputs = handed.output
        self._log = Path(handed.log[0])
        self._pending: dict[Path, Path] = {}
        self._lifeline = Lifeline(self._discard)

    def __enter__(self) -> Self:
        # What the imports made lives to the end, and searching it for garbage slows a short job.
        gc.freeze()
        atexit.register(gc.freeze)
        self._lifeline.watch()
        # On a full disk, each line that can't be logged would print a traceback.
        logging.raiseExceptions = False
        try:
            self._log.parent.mkdir(parents=True, exist_ok=True)
            log = logging.FileHandler(self._log, mode="w", encoding="utf-8")
        except OSError as error:
            sys.exit(f"ERROR: {shortage(error) or error}")
        printer = logging.StreamHandler(sys.stderr)
        self._handlers: list[logging.Handler] = [printer, log, Teller(self._log)]
        for handler in self._handlers:
            handler.setFormatter(logging.Formatter("%(levelname)s: %(message)s"))
            LOGGER.addHandler(handler)
        LOGGER.setLevel(logging.INFO)
        LOGGER.propagate = False
        flags = self.input.get("flags", [])
        for path in [flags] if isinstance(flags, str) else flags:
            self.marks += read_messages(json.loads(Path(path).read_bytes()))
        return self

    def __exit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        trace: TracebackType | None,
    ) -> None:
        if error is None:
            try:
                self._publish()
            except (OSError, UserError) as refusal:
                error = refusal
        self._lifeline.check()
        self._lifeline.released.set()
        # Looked for while the unfinished files still take up their room.
        reason = self._plain_reason(error) if error else None
        self._discard()
        if reason:
            LOGGER.error(" ".join(reason.splitlines()))
        elif isinstance(error, Exception):
            LOGGER.error(f"A fault in aedesflow: {error!r}. Please report it with {self._log}.")
            with suppress(OSError), self._log.open("a", encoding="utf-8") as log:
                traceback.print_exception(error, file=log)
        for handler in self._handlers:
            LOGGER.removeHandler(handler)
            with suppress(OSError):
                handler.close()
        if reason or isinstance(error, Exception):
            sys.exit(1)

    def _publish(self) -> None:
        # Some libraries cut a file short in silence when the disk fills.
        if full := self._full_disk():
            raise UserError(full)
        self._lifeline.deliver(self._pending)
        for final, temporary in self._pending.items():
            temporary.replace(final)

    def _discard(self) -> None:
        for temporary in list(self._pending.values()):
            temporary.unlink(missing_ok=True)

    def _full_disk(self) -> str | None:
        return full_disk(*{final.parent for final in self._pending})

    def _plain_reason(self, error: BaseException) -> str | None:
        told = str(error) if isinstance(error, UserError) else None
        return self._full_disk() or shortage(error) or told

    def files(self) -> dict[str, str | list[str]]:
        """The named inputs but `flags`, as plain paths or lists of them."""
        return {
            name: str(value) if isinstance(value, str) else [str(path) for path in value]
            for name, value in self.input.items()
            if name != "flags"
        }

    def exhibit(self) -> ModuleType:
        """The module that makes the job's figure or table."""
        if reason := self.params.exhibit.get("left_out"):
            raise UserError(f"The study {self.wildcards.study} can't have this. {reason}")
        return import_module(self.params.exhibit["module"])

    def arguments(self) -> dict[str, Any]:
        """What the rule gives that module: its named inputs and its own params."""
        own = {name: value for name, value in self.params.items() if name not in ("job", "exhibit")}
        return self.files() | own

    def output(self, name: str) -> Path:
        """The temporary path at which to write the named output."""
        final = Path(self._outputs.get(name))
        if final not in self._pending:
            for left in final.parent.glob(f".unfinished.{'?' * 8}.{glob.escape(final.name)}"):
                left.unlink(missing_ok=True)
            # A name of its own, since a killed run's job may still be writing.
            own = uuid.uuid4().hex[:8]
            self._pending[final] = final.with_name(f".unfinished.{own}.{final.name}")
        return self._pending[final]

    def write_text(self, name: str, text: str) -> None:
        self.output(name).write_text(text, encoding="utf-8")

    def write_json(self, name: str, value: Any) -> None:
        self.write_text(name, to_json(value) + "\n")

    def write_table(self, name: str, table: pd.DataFrame) -> None:
        # Imported here so that a job which writes no table does not pay for pandas.
        from aedesflow.results import write_table

        write_table(table, self.output(name), self.marks)
