"""Traps stand at homes, so the pages show no coordinates. problems.csv keeps them."""

import re
from collections.abc import Sequence
from typing import Any

from aedesflow.core.messages import Message

HIDDEN = "[…]"
_END = r"(?:\s?[NSEWLO]\b|(?![.,/-]?\w))"
# For coordinates in another column's cell, as in a shifted row or a trap named by its place.
_POSITION = re.compile(
    "|".join(
        [
            rf"-?\d{{1,3}}(?:[.,]\d+)?\s*[°º]\s*[\d.,\s'’′\"”″]*(?<![\s,])(?:{_END})?",
            r"(?<![\w.])(?:-?\d{1,3}[.,]\d{2,}[\s,;/_]*){2}(?<=\d)(?![.,/-]?\d)",
            r"(?<![\w.])\d{6,8}(?:[.,]\d+)?[\sEN,;/_]+\d{6,8}(?:[.,]\d+)?(?!\d)",
            rf"(?<![\w.])(?:-\d{{1,3}}[.,]\d{{2,}}|\d{{1,8}}[.,]\d{{3,}})(?:[.,]\d{{3}})*{_END}",
        ]
    )
)


def without_positions(value: Any) -> Any:
    """Text, a message or a list of those, with whatever looks like coordinates hidden."""
    if isinstance(value, Message):
        values = {name: without_positions(each) for name, each in value.values.items()}
        return Message(value.code, values)
    if isinstance(value, list):
        return [without_positions(each) for each in value]
    return _POSITION.sub(HIDDEN, value) if isinstance(value, str) else value


def example_to_show(example: dict[str, Any], files: Sequence[dict[str, Any]]) -> dict[str, Any]:
    """One of intake's examples of a problem, with its `value` and `detail` fit for a page."""
    pairs = [[file["roles"].get(role) for role in ("latitude", "longitude")] for file in files]
    columns = [name for pair in pairs if all(pair) for name in (*pair, ", ".join(pair))]
    of_place = example["column"] in columns or "place" in example["kind"]
    return example | {
        name: HIDDEN if of_place and example[name] else without_positions(example[name])
        for name in ("value", "detail")
    }
