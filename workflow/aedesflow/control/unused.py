"""Warnings about the treatments that are not in the estimate."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import pandas as pd

from aedesflow.control.reach import USED
from aedesflow.core.messages import Message
from aedesflow.core.names import name_key, nearest_name
from aedesflow.intake.traps.positions import without_positions

_NAMED_IN = {"unknown_area": "area", "unknown_trap": "trap"}
_MOST_NAMES = 10


def unused_warnings(
    treatments: pd.DataFrame, status: pd.Series, known: Mapping[str, Iterable[str]]
) -> Iterator[Message]:
    """One for each unknown name, up to ten, and one for the other rows of each reason.

    `known` has the names of the study's `area`s, with or without a trap, and of its `trap`s.
    """
    for reason, rows in treatments[status != USED].groupby(status):
        why = Message(f"unused_treatment.{reason}")
        if role := _NAMED_IN.get(str(reason)):
            names = rows[role].unique()[:_MOST_NAMES]
            for name in names:
                values = _described(rows[rows[role] == name], why)
                yield without_positions(_unknown(name, values, known[role]))
            rows = rows[~rows[role].isin(names)]
        if len(rows):
            yield Message("control.unused", _described(rows, why))


def _described(rows: pd.DataFrame, why: Message) -> dict[str, Any]:
    first = rows.iloc[0]
    return {"count": len(rows), "file": first["file"], "row": int(first["row"]), "why": why}


def _unknown(name: str, values: dict[str, Any], known: Iterable[str]) -> Message:
    told, nearest = Message("control.unknown", values | {"name": name}), nearest_name(name, known)
    # An area that has no trap is not misspelt.
    if nearest is None or name_key(nearest) == name_key(name):
        return told
    return Message("control.misspelt", {"told": told, "nearest": nearest})
