"""The filter's approximations, against integration and sampling that make none."""

import numpy as np
import pytest
from scipy import special, stats

from aedesflow.catch.model import Constants
from aedesflow.catch.model.filtering import Filter
from aedesflow.catch.model.one_count import quadrature, weigh_counts
from aedesflow.catch.model.surroundings import surroundings
from aedesflow.simulate.catch import simulate_catch

pytestmark = pytest.mark.slow


@pytest.mark.parametrize(("points", "error"), [(5, 0.03), (15, 0.001)])
@pytest.mark.parametrize(
    ("count", "mean", "variance", "size", "power", "crowding"),
    [
        (0, -5, 1, 1, 0, 0),
        (0, 1, 2, 0.5, 0.3, 0),
        (1, -3, 0.8, 0.2, 0.5, 0),
        (7, 0, 0.5, 2, 0.5, 0),
        (900, 4, 1.5, 30, 0, 0),
        (60, 1, 1, 0.03, 1, 0.1),
    ],
)
def test_one_count_agrees_with_a_fine_grid(
    count, mean, variance, size, power, crowding, points, error
):
    grid, step = np.linspace(-20, 15, 20_001, retstep=True)
    means = np.log1p(crowding * np.exp(grid)) / crowding if crowding else np.exp(grid)
    sizes = size * means**power
    joint = stats.nbinom.pmf(count, sizes, sizes / (sizes + means))
    joint *= stats.norm.pdf(grid, mean, np.sqrt(variance)) * step
    centre = np.average(grid, weights=joint)
    exact = np.log(joint.sum()), centre, np.average((grid - centre) ** 2, weights=joint)
    found = weigh_counts(
        [count], [mean], [variance], np.log(size), power, [crowding], quadrature(points)
    )
    assert found[:, 0] == pytest.approx(exact, abs=error)


@pytest.mark.parametrize("crowding", [0, 0.1])
def test_counts_weighed_together_are_weighed_as_if_alone(crowding):
    random = np.random.default_rng(1)
    count = random.choice([0, 0, 1, 2, 12.5, 900], 70)
    given = np.array([count, random.normal(0, 4, 70), random.uniform(0.1, 3, 70)])

    def weighed(columns):
        return weigh_counts(*columns, -1, 0.4, np.full(columns.shape[1], crowding), quadrature(5))

    alone = np.hstack([weighed(column[:, None]) for column in given.T])
    assert weighed(given) == pytest.approx(alone, abs=1e-11)


@pytest.mark.parametrize("size", [1e-4, 0.3, 7, 5000])
def test_known_effects_leave_the_negative_binomial(size):
    count, log_mean = (each.ravel() for each in np.meshgrid([0, 1, 2, 9, 4000], [-30, -2, 0, 8]))
    certain, none = np.full(len(count), 1e-16), np.zeros(len(count))
    found = weigh_counts(count, log_mean, certain, np.log(size), 0, none, quadrature(5))[0]
    log_odds = log_mean - np.log(size)
    exact = special.gammaln(count + size) - special.gammaln(size) - special.gammaln(count + 1)
    exact += count * log_odds - (count + size) * np.log1p(np.exp(log_odds))
    assert found == pytest.approx(exact, rel=1e-7, abs=1e-7)


def prior_covariance(constants, around, weeks):
    """Of the log mean of every trap in every week, written out in full."""
    week, traps = np.arange(weeks), len(around.knot)

    def part(sd, half_life, between_traps):
        return sd**2 * np.kron(0.5 ** (np.abs(week[:, None] - week) / half_life), between_traps)

    def shared(effect):
        weights = np.zeros((traps, len(around.effect)))
        np.put_along_axis(weights, around.knot, around.weight, axis=1)
        return (weights * (around.effect == effect)) @ weights.T

    return (
        np.kron(9.5 + 0.5 * np.minimum.outer(week, week), np.ones((traps, traps)))
        + part(constants.lasting_sd, constants.lasting_half_life, np.eye(traps))
        + part(constants.passing_sd, constants.passing_half_life, np.eye(traps))
        + part(constants.near_sd, constants.lasting_half_life, shared(0))
        + part(constants.wide_lasting_sd, constants.lasting_half_life, shared(1))
        + part(constants.wide_passing_sd, constants.wide_half_life, shared(2))
    )


def sample_exactly(count, covariance, size, chains=100, steps=400):
    """Metropolis–Hastings, with Crank–Nicolson proposals about the posterior's mode."""
    rng, precision, mode = np.random.default_rng(0), np.linalg.inv(covariance), np.log(count + 0.5)
    for _ in range(20):
        share = special.expit(mode - np.log(size))
        curvature = precision + np.diag((count + size) * share * (1 - share))
        mode += np.linalg.solve(curvature, count - (count + size) * share - precision @ mode)
    root = np.linalg.cholesky(np.linalg.inv(curvature))

    def weigh(white):
        at = mode + white @ root.T
        terms = count * at - (count + size) * np.log(size + np.exp(at)) - at @ precision * at / 2
        return (terms + white**2 / 2).sum(axis=1)

    white = rng.standard_normal((chains, len(count)))
    weight, kept = weigh(white), []
    for _ in range(steps):
        proposed = 0.8 * white + 0.6 * rng.standard_normal(white.shape)
        new = weigh(proposed)
        taken = np.log(rng.random(chains)) < new - weight
        white[taken], weight[taken] = proposed[taken], new[taken]
        kept.append(white.copy())
    return mode + np.concatenate(kept[steps // 4 :: 4]) @ root.T


def test_the_filter_agrees_with_exact_sampling_on_a_small_city():
    traps, weeks, constants = 25, 8, Constants()
    panel = simulate_catch(traps, weeks, seed=1, missed=0).panel
    around = surroundings(panel.x, panel.y, 300)
    state = Filter(panel, around, constants)
    for _ in range(weeks):
        state.next_week()
    effects = state.effects(0)
    covariance = prior_covariance(constants, around, weeks)
    exact = sample_exactly(panel.count.ravel(), covariance, constants.size)[:, -traps:]
    errors = (state.level[-1] + effects.mean - exact.mean(axis=0)) / exact.std(axis=0)
    sds = np.sqrt(state.level_variance[-1] + effects.variance)
    assert np.abs(errors).max() < 0.25
    assert sds == pytest.approx(exact.std(axis=0), rel=0.2)
