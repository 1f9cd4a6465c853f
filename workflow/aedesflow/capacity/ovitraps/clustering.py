"""Do neighbours resemble each other? Moran's I, against the same values shuffled over places."""

from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree
from scipy.stats import permutation_test

from aedesflow.core.arrays import Floats, Integers

SHUFFLES = 999


class Clustering(NamedTuple):
    morans_i: float
    expected: float
    p_value: float  # one-sided: of an I at least this high


def nearest_others(places: Floats, neighbours: int) -> Integers:
    """The rows of each place's nearest others."""
    _, nearest = KDTree(places).query(places, k=neighbours + 1)
    # Where places coincide, a place need not come first in its own list.
    itself_last = np.argsort(nearest == np.arange(len(places))[:, None], axis=1, kind="stable")
    return np.take_along_axis(nearest, itself_last, axis=1)[:, :neighbours]


def morans_i(values: Floats, nearest: Integers) -> float:
    """With the same weight on each of a place's neighbours."""
    centred = values - values.mean()
    return float(centred @ centred[nearest].mean(axis=1) / (centred @ centred))


def clustering(values: Floats, places: Floats, neighbours: int, seed: int) -> Clustering | None:
    """None where the test can't be made: every place is every other's neighbour, or all agree."""
    if len(values) < neighbours + 2 or np.ptp(values) == 0:
        return None
    nearest = nearest_others(places, neighbours)
    test = permutation_test(
        (values,),
        lambda shuffled: morans_i(shuffled, nearest),
        permutation_type="pairings",
        vectorized=False,
        n_resamples=SHUFFLES,
        alternative="greater",
        rng=np.random.default_rng(seed),
    )
    return Clustering(float(test.statistic), -1 / (len(values) - 1), float(test.pvalue))
