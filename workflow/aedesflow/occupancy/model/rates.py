"""The probabilities of one posterior draw: all that states, checks and metrics know of a model."""

from typing import NamedTuple

from aedesflow.core.arrays import Floats


class Rates(NamedTuple):
    """Two-dimensional arrays that broadcast to (weeks, sites); an axis of length 1 is constant.

    `initial` has one row. Row t of `colonisation` and `extinction` governs the step from week t
    to week t + 1. `detection` is the chance that one trap at an infested site is positive.
    """

    initial: Floats
    colonisation: Floats
    extinction: Floats
    detection: Floats
