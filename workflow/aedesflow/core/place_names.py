"""Names of places, which no two files spell alike."""

import difflib
import re
import unicodedata
from collections.abc import Iterable

_IGNORED = re.compile(r"[\s'’‘`´ʼ\u0300-\u036f]")


def name_key(name: str) -> str:
    """What is left of a name without its case, accents, apostrophes and spaces."""
    # "Block 1 12" and "Block 11 2" are two places.
    name = re.sub(r"(?<=[0-9])\s+(?=[0-9])", "-", name)
    return _IGNORED.sub("", unicodedata.normalize("NFKD", name).casefold())


def natural_order(name: str) -> tuple[list[int | str], str]:
    """A sort key by which site 10 comes after site 9."""
    parts = re.split(r"([0-9]{1,100})", name_key(name))
    return [int(part) if index % 2 else part for index, part in enumerate(parts)], name


def suggestion(name: str, known: Iterable[str]) -> str:
    """A sentence offering the known name nearest to a wrong one, or the first few."""
    spellings = {name_key(other): other for other in known}
    close = difflib.get_close_matches(name_key(name), spellings, n=1)
    if close:
        return f"Did you mean {spellings[close[0]]!r}?"
    return f"Use one of {some(spellings.values(), 12)}."


def some(names: Iterable[object], limit: int = 5) -> str:
    """The first few names, for a message."""
    listed = [str(name) for name in names]
    rest = f" and {len(listed) - limit:,} more" if len(listed) > limit else ""
    return ", ".join(listed[:limit]) + rest
