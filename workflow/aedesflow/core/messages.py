"""Messages as codes with values, and lines for the terminal and the job's log."""

import json
import logging
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from aedesflow.core.ranks import HEADLINE

LOGGER = logging.getLogger("aedesflow")
_NOTE = logging.INFO + 5
logging.addLevelName(_NOTE, "NOTE")
# Ends a warning of the first rank on the terminal and in the logs.
_OF_HEADLINE = " This can change the headline numbers."


@dataclass(frozen=True)
class Message:
    """Something to tell the reader: a `section.key` of core/languages, and the values it names.

    A value is text, a number, another message, or a list of those.
    """

    code: str
    values: dict[str, Any] = field(default_factory=dict)

    def __hash__(self) -> int:
        return hash((self.code, *sorted(v for v in self.values.values() if isinstance(v, str))))

    def __str__(self) -> str:
        """In English, as the terminal, the logs and the result files have it."""
        # Imported here since the wording imports this module.
        from aedesflow.core.wording import Wording

        return Wording("en").sentence(self)


SIMULATED = Message("warning.simulated")


def in_english(messages: Iterable[Message]) -> list[str]:
    """Each sentence once, for a file or a figure."""
    return list(dict.fromkeys(map(str, messages)))


def caution(marks: Iterable[Message]) -> str:
    """What a result's `caution` column, member or tag holds."""
    return "; ".join(in_english(marks))


def to_json(value: Any) -> str:
    """JSON in which a message is an object with its `code` and `values`."""

    def plain(part: Any) -> Any:
        return vars(part) if isinstance(part, Message) else part.item()  # A NumPy number.

    return json.dumps(value, ensure_ascii=False, indent=1, default=plain)


def read_messages(stored: Iterable[Any]) -> list[Message]:
    """From a list that `to_json` wrote, once parsed. An earlier release's sentences stay so."""

    def restored(value: Any) -> Any:
        if isinstance(value, dict):
            values = {name: restored(each) for name, each in value["values"].items()}
            return Message(value["code"], values)
        return list(map(restored, value)) if isinstance(value, list) else value

    return [
        Message("warning.as_written", {"text": each}) if isinstance(each, str) else restored(each)
        for each in stored
    ]


def progress(text: str) -> None:
    """Say how far a long job has come."""
    LOGGER.info(text)


def note(text: str | Message) -> None:
    """Say what was left out or assumed."""
    LOGGER.log(_NOTE, str(text))


def warn(warning: Message) -> None:
    """Say why a result may mislead."""
    mark = _OF_HEADLINE if warning.code in HEADLINE else ""
    LOGGER.warning(with_full_stop(str(warning)) + mark, extra={"warning": warning})


def with_full_stop(text: str) -> str:
    return f"{text.rstrip('.')}."


@contextmanager
def kept_warnings() -> Iterator[list[Message]]:
    """Gathers the warnings given meanwhile, for the report. They are still printed."""
    kept: list[Message] = []

    def keep(record: logging.LogRecord) -> bool:
        if (warning := getattr(record, "warning", None)) and warning not in kept:
            kept.append(warning)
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
    lines.sort(key=lambda line: not line.endswith(_OF_HEADLINE))
    for level in ("NOTE", "WARNING", "ERROR"):
        for line in dict.fromkeys(line for line in lines if line.startswith(f"{level} [")):
            print(line, file=sys.stderr)


def name_results(studies: Iterable[str], since: float, results: Path = Path("results")) -> None:
    """Print where to look: each study's report if this run wrote it, else its folder."""
    for study in studies:
        page = results / study / "report.html"
        is_new = page.exists() and page.stat().st_mtime >= since
        print(f"Open {page}" if is_new else f"Results are in {page.parent}/", file=sys.stderr)
