"""A reader's language: its sentences, and how it writes numbers and dates."""

import datetime
import math
import re
import string
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from aedesflow.core.messages import Message, with_full_stop

LANGUAGES = Path(__file__).parent / "languages"
MISSING = "–"
# Most jobs read a catalogue, and the compiled reader is ten times as fast.
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class Wording(string.Formatter):
    """`say("traps.next", count=3)` gives plain text, which the page then escapes.

    Beside Python's formats there are `n` (about three digits), `date`, `day` (of the year),
    `when` (for text such as 2026-W11 or 2026-03-15), and `week|weeks`, which gives the form that
    goes with the number.
    """

    def __init__(self, language: str) -> None:
        self.language = language
        self.texts = _catalogue(language)
        self._separators = str.maketrans(",.", self.texts["separators"])

    def __call__(self, key: str, /, **values: Any) -> str:
        section, name = key.split(".", 1)
        return self.format(self.texts[section][name], **values)

    def sentence(self, message: Message) -> str:
        return self(message.code, **message.values)

    def warning(self, message: Message) -> str:
        """As a sentence that stands alone."""
        return with_full_stop(self.sentence(message))

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, Message):
            return self.sentence(value)
        if isinstance(value, list):
            return ", ".join(self.format_field(each, format_spec) for each in value)
        if value is None or (isinstance(value, float) and math.isnan(value)):
            return MISSING
        if "|" in format_spec:
            return format_spec.split("|")[int(value != 1)]
        if format_spec == "when":
            return self._when(str(value))
        if isinstance(value, str) and format_spec != "date":
            return value
        if format_spec in ("date", "day"):
            return self._date(value, format_spec)
        if format_spec == "n":
            format_spec = usual_format(value)
        return format(value, format_spec).translate(self._separators)

    def number(self, value: Any, spec: str = "n") -> str:
        return self.format_field(value, spec)

    def interval(self, lower: Any, upper: Any, spec: str = "n") -> str:
        """` (1.2–3.4)`, to follow a value; nothing if there is none, or its ends print alike."""
        if spec == "n" and lower is not None and upper is not None and upper >= 0.1:
            lower = round(lower, 2)
        ends = [self.number(end, spec) for end in (lower, upper)]
        return "" if MISSING in ends or ends[0] == ends[1] else f" ({'–'.join(ends)})"

    def p_value(self, share: float | None, draws: int) -> str:
        """A share of `draws` replicates, which can't show that a chance is nil."""
        if share is not None and share < 0.001:
            return f"p < {self.number(max(1 / draws, 0.001), '.2g')}"
        return f"p = {self.number(share, '.3f')}"

    def listed(self, items: Iterable[str]) -> str:
        *first, last = items
        return f"{', '.join(first)} {self.texts['and']} {last}" if first else last

    def _when(self, text: str) -> str:
        if week := re.fullmatch(r"(\d{4})-W(\d\d)", text):
            return self("written.week", year=week[1], week=week[2])
        if date := re.fullmatch(r"(\d{4})-(\d\d)-(\d\d)", text):
            return self("written.date", year=date[1], month=date[2], day=date[3])
        return text

    def _date(self, value: Any, form: str) -> str:
        if form == "day":
            value = datetime.date(2001, 1, 1) + datetime.timedelta(int(value) - 1)
        elif isinstance(value, str):
            value = datetime.date.fromisoformat(value)
        month = self.texts["months"][value.month - 1]
        return str(self.texts[form].format(day=value.day, month=month, year=value.year))


def usual_format(value: float) -> str:
    """That of `n`: about three digits."""
    size = abs(value)
    decimals = 0 if size >= 100 else 1 if size >= 10 else 2
    return ".2g" if 0 < size < 0.01 else f",.{decimals}f"


def in_each_language(message: Message) -> dict[str, str]:
    return {
        each.name: Wording(each.name).sentence(message) for each in sorted(LANGUAGES.glob("??"))
    }


@cache
def _catalogue(language: str) -> dict[str, Any]:
    files = sorted((LANGUAGES / language).glob("*.yaml"))
    return {section: texts for path in files for section, texts in _load(path).items()}


@cache
def _load(path: Path) -> dict[str, Any]:
    texts: dict[str, Any] = yaml.load(path.read_bytes(), _LOADER)
    return texts
