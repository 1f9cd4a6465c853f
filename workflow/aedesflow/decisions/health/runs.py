"""Runs of zeros, or of one count, that last up to now and are too long to be chance."""

import math
from collections.abc import Iterator

import numpy as np

from aedesflow.core.arrays import Booleans
from aedesflow.core.messages import Message
from aedesflow.decisions.health.record import Finding, Record
from aedesflow.decisions.outlook.network import last_inspected

# A run is named if a working trap would give it less than once in so many times.
_ODDS = 3_000
# A trap breaks at once, while a poor place runs up zeros slowly. So a short run of zeros needs
# shorter odds, which then grow with each further inspection.
_SHORT_RUN, _SHORT_RUN_ODDS, _GROWTH = 6, 25, 1.5
_FEWEST_ALIKE = 3
# The model's far tails are not to be trusted.
_LONGEST_ODDS = 100_000
_USUAL_WEEKS = 13


def present_run(inspected: Booleans, breaks: Booleans) -> Booleans:
    """The inspections after each column's last break, all as (weeks, columns)."""
    return inspected & ~np.logical_or.accumulate((inspected & breaks)[::-1], axis=0)[::-1]


def odds(log_chance: float) -> int:
    """The n of `less than 1 time in n`, rounded down to one figure."""
    if -log_chance >= math.log(_LONGEST_ODDS):
        return _LONGEST_ODDS
    figures = str(int(math.exp(-log_chance)))
    return int(figures[0].ljust(len(figures), "0"))


def too_many_zeros(record: Record) -> Iterator[Finding]:
    panel = record.panel
    run = present_run(record.inspected, panel.count > 0)
    log_chance = (record.log_chance * run).sum(axis=0)
    length = run.sum(axis=0)
    needed = math.log(_SHORT_RUN_ODDS) + math.log(_GROWTH) * np.maximum(length - _SHORT_RUN, 0)
    margin = -log_chance - np.minimum(needed, math.log(_ODDS))
    for column in np.flatnonzero(record.in_use & (margin > 0) & (length >= _FEWEST_ALIKE)):
        first = int(run[:, column].argmax())
        before = np.flatnonzero(panel.exposure[:first, column])[-_USUAL_WEEKS:]
        values = {"inspections": int(length[column]), "odds": odds(log_chance[column])}
        evidence = Message("evidence.never_caught", values)
        if len(before):
            usual = float(panel.count[before, column].mean())
            evidence = Message("evidence.zeros", values | {"usual": round(usual, 2)})
        yield Finding(int(column), "zeros", first, evidence, margin[column])


def repeated_counts(record: Record) -> Iterator[Finding]:
    count = record.panel.count
    last = count[last_inspected(record.panel.exposure), np.arange(count.shape[1])]
    run = present_run(record.inspected, count != last)
    for column in np.flatnonzero(record.in_use & (last > 0) & (run.sum(axis=0) >= _FEWEST_ALIKE)):
        weeks = np.flatnonzero(run[:, column])
        # The first count might have been any.
        log_chance = record.log_chance[weeks[1:], column].sum()
        if log_chance < -math.log(_ODDS):
            values = {"count": int(last[column]), "inspections": len(weeks)}
            evidence = Message("evidence.repeats", values | {"odds": odds(log_chance)})
            yield Finding(int(column), "repeats", int(weeks[0]), evidence, -log_chance)
