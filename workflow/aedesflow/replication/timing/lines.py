"""A line of evidence, and the starts that it favours for a goal."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from aedesflow.core.arrays import Booleans, Floats
from aedesflow.decisions.campaign import good_starts

# Why a line does not count, as timing.csv gives it.
THIN_DATA = "thin data"
NOT_CONVERGED = "not converged"
POOR_FIT = "poor fit"
TURNOVER_UNSHOWN = "turnover unshown"
NO_SEASON = "no season"
ANY_START = "any start"
# A line favours a season only if its best start beats its worst in this share of draws.
_SURE = 0.99


class Line(NamedTuple):
    evidence: str
    # Of the occupancy model; None for the life-stage model.
    model: str | None
    faults: tuple[str, ...]
    # From the weeks of the year that count, to what each week's start averts, as (draws, weeks).
    averted: Callable[[Booleans], Floats] | None = None
    grid_metres: int | None = None


class Answer(NamedTuple):
    line: Line
    faults: tuple[str, ...]
    # Weeks of the year.
    best: int | None = None
    good: tuple[int, int] | None = None

    @property
    def counts(self) -> bool:
        return not self.faults


def answer(line: Line, counted: Booleans | None) -> Answer:
    """`counted` is None for a high season that the catches don't show."""
    if line.averted is None:
        return Answer(line, line.faults)
    if counted is None:
        return Answer(line, (*line.faults, NO_SEASON))
    draws = line.averted(counted)
    mean = draws.mean(axis=0)
    best, good = int(mean.argmax()), good_starts(mean)
    if good is None or np.mean(draws[:, best] > draws[:, mean.argmin()]) < _SURE:
        return Answer(line, (*line.faults, ANY_START))
    return Answer(line, line.faults, best, good)
