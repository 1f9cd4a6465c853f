"""The sampler alone, on densities whose distribution is known and is not normal."""

import itertools
import threading

import numpy as np
import pytest
from scipy import stats

from aedesflow.occupancy.engines.short_paths import sample_short_paths

SHAPE = 6
SKEWED = stats.loggamma(SHAPE, loc=-3.5, scale=2)


class Skewed:
    """Two independent coordinates, each as SKEWED. Above `wall` it is not a number."""

    def __init__(self, wall=np.inf):
        self.wall = wall

    def __call__(self, white):
        log = (white + 3.5) / 2
        if not white.max() < self.wall:
            return np.nan, np.full(2, np.nan)
        return float((SHAPE * log - np.exp(log)).sum()), (SHAPE - np.exp(log)) / 2

    def with_normal_gradient(self, white):
        return self(white)[0], -white


def sample(density, steps, draws, seed=1, cores=1, report=lambda done: None):
    return sample_short_paths(
        [density] * 3, np.zeros((3, 2)), steps, draws, 30, seed, cores, report
    )


@pytest.mark.parametrize("steps", [0, 2, 3])
def test_the_draws_follow_the_density(steps):
    white, statistics = sample(Skewed(), steps, 8000)
    assert stats.kstest(white.ravel(), SKEWED.cdf).statistic < 0.012
    assert white.var() == pytest.approx(SKEWED.var(), rel=0.04)
    assert not statistics["diverging"].any()
    assert statistics["lp"][1, :50] == pytest.approx([Skewed()(row)[0] for row in white[1, :50]])
    # The kinetic energy of two standard normals has a mean of 1.
    assert (statistics["energy"] + statistics["lp"]).mean() == pytest.approx(1, abs=0.03)


@pytest.mark.parametrize("steps", [0, 3])
def test_a_path_into_a_wall_is_rejected_and_counted(steps):
    white, statistics = sample(Skewed(wall=1), steps, 8000)
    assert statistics["diverging"].any()
    distance = stats.kstest(white.ravel(), lambda x: SKEWED.cdf(x) / SKEWED.cdf(1)).statistic
    assert white.max() < 1 and distance < 0.012


def test_a_seed_fixes_the_draws_on_any_number_of_threads():
    white = sample(Skewed(), 2, 250)[0]
    assert np.array_equal(white, sample(Skewed(), 2, 250, cores=2)[0])
    assert not np.isin(white, sample(Skewed(), 2, 250, seed=2)[0]).any()
    assert not np.isin(white[0], white[1:]).any()


def test_an_error_in_one_chain_soon_stops_all():
    calls, threads, shares = itertools.count(), threading.active_count(), []

    def troubled(white):
        return 1 / 0 if next(calls) == 1000 else Skewed()(white)

    with pytest.raises(ZeroDivisionError):
        sample(troubled, 2, 9970, cores=2, report=shares.append)
    assert next(calls) < 1300 and shares == [0.01]
    assert threading.active_count() == threads
