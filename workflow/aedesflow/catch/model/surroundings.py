"""Effects that neighbours share, held at the corners (knots) of square grids.

A trap feels the four knots round it, the nearer the more. So no distances between traps are kept,
and a trap at a new position starts from what its knots have learnt.
"""

from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy.spatial import KDTree

from aedesflow.catch.model.constants import Constants, kept_share
from aedesflow.catch.panel import Panel
from aedesflow.core.arrays import Floats, Integers

_FINEST_METRES = 300.0
_NEAR_IN_GAPS = 1.5
_WIDE_IN_NEAR = 7.0
_CORNERS = np.array([0, 1, 1j, 1 + 1j])
# A trap's knots of lasting effects come first. Those of a week's luck come last, and learn nothing.
LASTING_CORNERS, FILTERED_CORNERS = 2 * len(_CORNERS), 3 * len(_CORNERS)


class Surroundings(NamedTuple):
    """`knot` and `weight` have a row for each trap. `effect` says which one each knot holds."""

    knot: Integers
    weight: Floats
    effect: Integers

    def variance(self, constants: Constants) -> Floats:
        sds = [constants.near_sd, constants.wide_lasting_sd, constants.wide_passing_sd, 0]
        return np.square(sds)[self.effect]

    def kept(self, constants: Constants) -> Floats:
        lasting = kept_share(constants.lasting_half_life)
        return np.array([lasting, lasting, kept_share(constants.wide_half_life), 0])[self.effect]


def grid_metres(panel: Panel) -> float:
    """The side of the fine grid's squares, from the usual gap between the traps inspected."""
    known = panel.exposure.any(axis=0) & np.isfinite(panel.x)
    points = np.unique(np.column_stack([panel.x, panel.y])[known], axis=0)
    if len(points) < 2:
        return _FINEST_METRES
    gaps = KDTree(points).query(points, k=2)[0][:, 1]
    return max(_FINEST_METRES, _NEAR_IN_GAPS * float(np.median(gaps)))


def surroundings(x: Floats, y: Floats, metres: float) -> Surroundings:
    """Knots are numbered in the order of the traps, so that more traps only add more knots."""
    place = x + 1j * y
    located = np.isfinite(place)
    sides = metres * np.array([1, _WIDE_IN_NEAR, _WIDE_IN_NEAR, _WIDE_IN_NEAR / 2])
    scaled = (np.where(located, place, 0)[:, None] / sides)[..., None]
    corner = np.floor(scaled.real) + 1j * np.floor(scaled.imag) + _CORNERS
    weight = (1 - np.abs((scaled - corner).real)) * (1 - np.abs((scaled - corner).imag))
    # The same variance at every position, and none for a trap that has no position.
    weight *= located[:, None, None] / np.linalg.norm(weight, axis=2, keepdims=True)
    effect = np.arange(len(sides))[:, None]
    knot, labels = pd.factorize((corner.real * len(sides) + effect + 1j * corner.imag).ravel())
    return Surroundings(
        knot.reshape(len(x), -1),
        weight.reshape(len(x), -1),
        (labels.real % len(sides)).astype(np.int64),
    )
