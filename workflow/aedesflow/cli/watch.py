"""Snakemake with its output in a file, and a progress bar and a summary in its place.

All is in one process, so that signals, locks and exit codes are Snakemake's own.
"""

import argparse
import datetime
import io
import logging
import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, suppress
from pathlib import Path
from typing import Any, TextIO

from snakemake.cli import args_to_api, parse_args
from snakemake.exceptions import print_exception

from aedesflow.pipeline.terminal import told
from aedesflow.pipeline.terminal.bar import Bar
from aedesflow.pipeline.terminal.plan import PLAN
from aedesflow.pipeline.terminal.summary import Outcome, summary
from aedesflow.pipeline.terminal.targets import unknown_target
from aedesflow.pipeline.terminal.user import local_wording

# With any of these options, what Snakemake says is what the user asked for.
_ASK_SNAKEMAKE = (
    *("dryrun", "touch", "lint", "print_compilation", "summary", "detailed_summary", "unlock"),
    *("dag", "rulegraph", "filegraph", "d3dag", "report", "reporter", "archive", "containerize"),
    *("generate_unit_tests", "edit_notebook", "draft_notebook", "conda_create_envs_only"),
    *("conda_cleanup_envs", "container_cleanup_images", "cleanup_metadata", "cleanup_shadow"),
    *("delete_all_output", "delete_temp_output"),
    *("verbose", "debug", "debug_dag", "printshellcmds", "show_failed_logs", "logger"),
)


def is_watched(options: argparse.Namespace) -> bool:
    """True of a run that builds results on this machine, and asks nothing of Snakemake's log."""
    asked = [*_ASK_SNAKEMAKE, *(name for name in vars(options) if name.startswith("list_"))]
    return (
        options.executor in (None, "local")
        and options.quiet is None
        and not any(getattr(options, name, None) for name in asked)
    )


class Events(logging.Handler):
    """Turns Snakemake's log events into the bar's state and the run's outcome."""

    def __init__(self, bar: Bar, outcome: Outcome) -> None:
        super().__init__()
        self._bar, self._outcome = bar, outcome
        self._running: dict[int, str] = {}
        self._total = 0

    def emit(self, record: logging.LogRecord) -> None:
        # Snakemake has no event for Ctrl-C, but logs a line while it handles the exception.
        self._outcome.interrupted |= isinstance(sys.exception(), KeyboardInterrupt)
        event: dict[str, Any] = vars(record)
        match event.get("event"):
            case "run_info":
                self._total = event["stats"]["total"]
            case "progress":
                self._outcome.steps, self._total = event["done"], event["total"]
            case "job_info":
                step = PLAN.step(event["rule_msg"] or event["rule_name"], event["log"])
                self._running[event["jobid"]] = step
            case "job_finished":
                self._running.pop(event["job_id"], None)
            case "job_error":
                step = self._running.pop(event["jobid"], event["rule_name"])
                self._outcome.failed[next(iter(event["log"]), step)] = step
            case "error" if not PLAN.has_failed:
                self._outcome.refusal = record.getMessage()
        if self._running:
            # The job that has run longest is the one that the user is waiting for.
            self._bar.show(next(iter(self._running.values())), self._outcome.steps, self._total)


class UnknownTargets(logging.Filter):
    """Puts our words in place of Snakemake's refusal of a target that it can't make."""

    def __init__(self, options: argparse.Namespace) -> None:
        super().__init__()
        self._asked: list[str] = list(options.targets or ())
        self._is_summed_up = is_watched(options)
        self._names_study = bool(options.configfile or options.config)

    def filter(self, record: logging.LogRecord) -> bool:
        if vars(record).get("exception") in ("MissingRuleException", "WorkflowError") and (
            wrong := [asked for asked in self._asked if not PLAN.is_target(asked)]
        ):
            say = PLAN.wording() if self._names_study else local_wording()
            text = unknown_target(wrong[0], PLAN, say)
            record.msg = text if self._is_summed_up else say("terminal.error", text=text)
        return True


def main() -> None:
    said = io.StringIO()
    try:
        with redirect_stderr(said):
            parser, options = parse_args(None)
    except SystemExit:
        print(said.getvalue(), end="", file=sys.stderr)
        raise
    except Exception as error:
        print_exception(error)
        sys.exit(1)
    logging.getLogger("snakemake.logging").addFilter(UnknownTargets(options))
    if is_watched(options):
        sys.exit(_watched(options, parser, said.getvalue()))
    print(said.getvalue(), end="", file=sys.stderr)
    sys.exit(_snakemake(options, parser))


def _snakemake(options: argparse.Namespace, parser: argparse.ArgumentParser) -> int:
    try:
        return 0 if args_to_api(options, parser) else 1
    except Exception as error:
        print_exception(error)
        return 1


def _watched(options: argparse.Namespace, parser: argparse.ArgumentParser, opening: str) -> int:
    folder, start = Path(options.directory or "."), time.monotonic()
    log = folder / f".snakemake/log/{datetime.datetime.now():%Y-%m-%dT%H%M%S}-{os.getpid()}.log"
    outcome = Outcome(folder, log)
    log.parent.mkdir(parents=True, exist_ok=True)
    with (
        told.gathered(log.with_suffix(".jsonl")) as outcome.told,
        _output_to(log, opening) as terminal,
        Bar(terminal, local_wording()("terminal.planning")) as bar,
    ):
        # Snakemake clears its own logger's handlers, but not those of the one above it.
        logging.getLogger("snakemake").addHandler(events := Events(bar, outcome))
        try:
            outcome.status = _snakemake(options, parser)
        except SystemExit as ending:
            if isinstance(ending.code, str):
                outcome.status, outcome.refusal = 1, ending.code.removeprefix("ERROR: ")
            else:
                outcome.status = ending.code or 0
        except KeyboardInterrupt:
            outcome.status, outcome.interrupted = 130, True
        finally:
            logging.getLogger("snakemake").removeHandler(events)
        with suppress(OSError):
            print(outcome.refusal, file=sys.stderr)
    outcome.seconds = time.monotonic() - start
    with suppress(BrokenPipeError):
        print(*summary(outcome, PLAN), sep="\n", file=sys.stderr)
    return outcome.status


@contextmanager
def _output_to(log: Path, opening: str) -> Iterator[TextIO]:
    """Sends all that this process and its jobs print to the log. Gives the real stderr."""
    kept = {stream: os.dup(stream.fileno()) for stream in (sys.stdout, sys.stderr)}
    with log.open("a", encoding="utf-8") as file:
        file.write(opening)
        for stream in kept:
            os.dup2(file.fileno(), stream.fileno())
    try:
        yield os.fdopen(kept[sys.stderr], "w", errors="replace", closefd=False)
    finally:
        for stream, descriptor in kept.items():
            with suppress(OSError):  # A full disk.
                stream.flush()
            os.dup2(descriptor, stream.fileno())


if __name__ == "__main__":
    main()
