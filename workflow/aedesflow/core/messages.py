"""Lines for the user: on the terminal as they happen, in the job's log, and again at the end."""

import logging
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

SIMULATED = "Simulated data"
LOGGER = logging.getLogger("aedesflow")
_NOTE = logging.INFO + 5
logging.addLevelName(_NOTE, "NOTE")


@dataclass(frozen=True)
class Message:
    """Something to tell the reader: a `section.key` of core/languages, and the values it names."""

    code: str
    values: dict[str, Any] = field(default_factory=dict)

    def __str__(self) -> str:
        """In English, as the terminal, the logs and the result files have it."""
        # Imported here since the wording imports this module.
        from aedesflow.core.wording import Wording

        return Wording("en").sentence(self)


def progress(text: str) -> None:
    """Say how far a long job has come."""
    LOGGER.info(text)


def note(text: str) -> None:
    """Say what was left out or assumed."""
    LOGGER.log(_NOTE, text)


def warn(text: str) -> None:
    """Say why a result may mislead."""
    LOGGER.warning(text)


@contextmanager
def kept_warnings() -> Iterator[list[str]]:
    """Gathers the warnings given meanwhile, for the report. They are still printed."""
    kept: list[str] = []

    def keep(record: logging.LogRecord) -> bool:
        if record.levelno == logging.WARNING and record.getMessage() not in kept:
            kept.append(record.getMessage())
        return True

    LOGGER.addFilter(keep)
    try:
        yield kept
    finally:
        LOGGER.removeFilter(keep)


def repeat_messages(since: float, results: Path = Path("results")) -> None:
    """Print this run's notes, warnings and errors last, where they are not scrolled away."""
    lines = [
        f"{line.partition(':')[0]} [{log.relative_to(results).parts[0]}]:{line.partition(':')[2]}"
        for log in sorted(results.glob("*/logs/**/*.log"))
        if log.stat().st_mtime >= since
        for line in log.read_text(encoding="utf-8", errors="replace").splitlines()
    ]
    for level in ("NOTE", "WARNING", "ERROR"):
        for line in dict.fromkeys(line for line in lines if line.startswith(f"{level} [")):
            print(line, file=sys.stderr)


def name_results(studies: Iterable[str], since: float, results: Path = Path("results")) -> None:
    """Print where to look: each study's report if this run wrote it, else its folder."""
    for study in studies:
        page = results / study / "report.html"
        is_new = page.exists() and page.stat().st_mtime >= since
        print(f"Open {page}" if is_new else f"Results are in {page.parent}/", file=sys.stderr)
