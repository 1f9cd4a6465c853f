"""How long the catch model remembers a place, and how much catch it takes to persuade it."""

import math
from typing import NamedTuple

from aedesflow.catch.model import Constants


class Memory(NamedTuple):
    """Half-lives are in weeks. `strength` is the catch at which record and prior weigh the same."""

    half_life: float
    strength: float
    lasting_half_life: float


def own_memory(constants: Constants) -> Memory:
    sds = (constants.lasting_sd, constants.passing_sd)
    return Memory(constants.passing_half_life, _strength(sds), constants.lasting_half_life)


def shared_memory(constants: Constants) -> Memory:
    """Of what neighbouring traps have in common."""
    sds = (constants.near_sd, constants.wide_lasting_sd, constants.wide_passing_sd)
    return Memory(constants.wide_half_life, _strength(sds), constants.lasting_half_life)


def _strength(sds: tuple[float, ...]) -> float:
    """The shape of a gamma prior that varies as much as these log-normal effects together."""
    return 1 / math.expm1(math.hypot(*sds) ** 2)
