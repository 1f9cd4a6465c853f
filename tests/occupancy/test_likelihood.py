import itertools
import json

import numpy as np
import pytest
from scipy import stats
from scipy.special import logsumexp

from aedesflow.occupancy.engines.mode import Density, maximum_likelihood
from aedesflow.occupancy.likelihood import recursion
from aedesflow.occupancy.likelihood.counts import CatchShapes
from aedesflow.occupancy.likelihood.filtering import filter_sites, log_if_infested, run_filter
from aedesflow.occupancy.likelihood.marginal import make_likelihood
from aedesflow.occupancy.likelihood.plain_filter import plain_filter
from aedesflow.occupancy.likelihood.varying import VaryingLikelihood
from aedesflow.occupancy.model.bound import FLOOR, Model
from aedesflow.occupancy.model.priors import Prior
from aedesflow.settings.declaration import Declaration, declare
from aedesflow.sites.site_weeks import SiteWeeks
from cities import covariates_for, network
from helpers import ROOT, shared

OTHER_PRIORS = {
    "psi1": {"normal": [0.5, 1]},
    "alpha_gamma": {"beta": [2, 5]},
    "beta_gamma": {"normal": [1, 0.7]},
    "tau0_gamma": {"von_mises": [0.3, 2]},
    "sd_effect": {"uniform": [0.1, 3]},
    "rho": {"normal": [1, 1]},
}
DECLARATIONS = [
    declare("I"),
    declare("II"),
    Declaration("weekly", extinction="lag(rain, 1, 3) + harmonic(2) + (1|year)"),
    Declaration("ar1", detection="season + ar1(week) + (1|year)"),
    Declaration("priors", detection="ar1(week) + (1|site)", priors=OTHER_PRIORS),
    Declaration("counts", detection="(1|week) + green", counts=True),
    Declaration("history", initial="cover + rain", detection="recent_catch(3) + wet"),
    Declaration("columns", "1", "wet", "wet + green", "wet + green:rain", counts=True),
    Declaration("sites", colonisation="neighbours + green*rain", extinction="(1|site) + (1|year)"),
]
each_model = pytest.mark.parametrize("declaration", DECLARATIONS, ids=lambda d: d.name)


def bound(declaration, weeks, sites, most_traps=4):
    rng = np.random.default_rng(1)
    data = network(weeks, sites, rng, most_traps)
    model = Model(declaration, data, covariates_for(data, rng))
    return model, Prior(model).coefficients(rng.normal(0, 0.6, model.size))


def chance_of_counts(traps, positive, count, mean, k):
    """Summed over every way in which the first `positive` traps can hold `count` mosquitoes."""
    chance = stats.nbinom(k, k / (k + mean)).pmf(np.arange(count + 1))
    ways = [w for w in itertools.product(range(1, count + 1), repeat=positive) if sum(w) == count]
    return chance[0] ** (traps - positive) * sum(chance[list(way)].prod() for way in ways)


def by_enumeration(model, coefficients):
    data, k = model.data, model.dispersion(coefficients)
    first, gain, loss, p = (np.broadcast_to(r, data.shape) for r in model.rates(coefficients))
    seen = p**data.positive * (1 - p) ** (data.traps - data.positive)
    if k:
        means = np.exp(model.predictors["detection"](coefficients))
        seen = np.vectorize(chance_of_counts)(data.traps, data.positive, data.count, means, k)
    total = np.zeros(len(data.sites))
    for history in itertools.product([0, 1], repeat=len(data.tau)):
        chance, infested = 1, first[0]
        for week, state in enumerate(history):
            chance = chance * (infested * seen[week] if state else 1 - infested)
            chance = chance * (state or data.positive[week] == 0)
            infested = 1 - loss[week] if state else gain[week]
        total += chance
    return np.log(total)


@pytest.mark.slow
@each_model
def test_likelihood_equals_enumeration_of_histories(declaration):
    model, coefficients = bound(declaration, 6, 35, most_traps=4 if declaration.counts else 20)
    expected = by_enumeration(model, coefficients)
    value = make_likelihood(model)(coefficients, np.empty(model.size))
    assert value == pytest.approx(expected.sum(), abs=1e-7)
    assert run_filter(model, coefficients)[1] == pytest.approx(expected, abs=1e-7)


@each_model
def test_the_filter_and_the_samplers_kernel_equal_the_plain_twin(declaration):
    model, coefficients = bound(declaration, 101, 35)
    k, detection = model.dispersion(coefficients), model.predictors["detection"](coefficients)
    if_infested = log_if_infested(model, k, detection, slice(None))
    if_infested += CatchShapes(model.data).of_cells(k) if k else 0
    given = (model.data.positive > 0, if_infested, *model.rates(coefficients)[:3])
    for found, expected in zip(run_filter(model, coefficients), plain_filter(*given), strict=True):
        np.testing.assert_allclose(found, expected, rtol=1e-10)
    value = make_likelihood(model)(coefficients, np.empty(model.size))
    assert value == pytest.approx(plain_filter(*given)[1].sum(), rel=1e-10)
    assert make_likelihood(model)(coefficients, None) == pytest.approx(value, rel=1e-13)


def test_the_filter_does_not_underflow_on_the_least_likely_results():
    # Every week a catch too large for a float, at a site that all but surely dies out at once.
    rare = np.full((1, 1), FLOOR)
    given = (np.ones((200, 1), bool), np.full((200, 1), -900.0), rare, rare, 1 - rare)
    for found, expected in zip(filter_sites(*given), plain_filter(*given), strict=True):
        np.testing.assert_allclose(found, expected, rtol=1e-10)


@pytest.mark.slow
@each_model
def test_gradient_equals_finite_differences(declaration):
    model, _ = bound(declaration, 20, 35)
    rng = np.random.default_rng(2)
    prior = Prior(model)
    for effects in prior.effects:
        effects.precision[:] = rng.gamma(1, 5, effects.parameter.size)
        effects.target[:] = rng.normal(size=effects.parameter.size)
    density, free = Density(model, prior), rng.normal(0, 0.6, model.size)
    steps = 1e-5 * np.eye(model.size)
    differences = [(density(free + s)[0] - density(free - s)[0]) / 2e-5 for s in steps]
    assert density(free)[1] == pytest.approx(differences, abs=1e-5, rel=1e-6)


@pytest.mark.parametrize("declaration", [DECLARATIONS[1], DECLARATIONS[-1]], ids=lambda d: d.name)
def test_long_series_are_rescaled_and_large_cities_split(declaration, monkeypatch):
    model, coefficients = bound(declaration, 900, 70)
    for cells in (model.data.traps, model.data.positive):
        cells[500:, 5:45] = 0
    coefficients[model.parameters["alpha_epsilon"].start] = -14
    whole, single, threaded = np.empty((3, model.size))
    value = make_likelihood(model)(coefficients, whole)
    assert value == pytest.approx(run_filter(model, coefficients)[1].sum(), rel=1e-9)
    direction = np.random.default_rng(0).normal(0, 1e-6, model.size)
    above, below = (run_filter(model, coefficients + s * direction)[1].sum() for s in (1, -1))
    assert whole @ direction == pytest.approx((above - below) / 2, rel=1e-4)
    monkeypatch.setattr(recursion, "_CELLS_PER_PART", 10_000)
    split = make_likelihood(model)(coefficients, single)
    assert make_likelihood(model, threads=3)(coefficients, threaded) == split
    assert split == pytest.approx(value, rel=1e-12)
    assert np.array_equal(single, threaded)
    assert single == pytest.approx(whole, rel=1e-8, abs=1e-8)


@pytest.mark.parametrize("logits", list(itertools.product([-18, 0, 18], repeat=2)))
@pytest.mark.parametrize("most_traps", [0, 1, 40])
def test_both_kernels_agree_where_sites_hardly_ever_or_always_change(logits, most_traps):
    model, coefficients = bound(declare("II"), 150, 50, most_traps)
    for cells in (model.data.traps, model.data.positive):
        cells[90:, 5:45] = 0
    for name, logit in zip(("alpha_gamma", "alpha_epsilon"), logits, strict=True):
        coefficients[model.parameters[name].start] = logit
    weekly, by_site = np.empty((2, model.size))
    value = make_likelihood(model)(coefficients, weekly)
    assert value == pytest.approx(VaryingLikelihood(model)(coefficients, by_site), 1e-9, 1e-8)
    assert weekly == pytest.approx(by_site, rel=1e-5, abs=1e-5)


def test_catches_too_unlikely_for_a_product_are_summed_as_logarithms():
    model, coefficients = bound(declare("II"), 70, 50, most_traps=40)
    coefficients[model.parameters["week_p"].span][20:40] = 25
    weekly, by_site = np.empty((2, model.size))
    value = make_likelihood(model)(coefficients, weekly)
    assert VaryingLikelihood(model)(coefficients, by_site) == pytest.approx(value, rel=1e-10)
    assert by_site == pytest.approx(weekly, rel=1e-6, abs=1e-6)


@each_model
def test_likelihood_is_finite_for_any_coefficients(declaration):
    model, _ = bound(declaration, 120, 19)
    likelihood, gradient = make_likelihood(model), np.empty(model.size)
    for scale in (10, 100, 1e4):
        value = likelihood(np.random.default_rng(3).normal(0, scale, model.size), gradient)
        assert np.isfinite(value) and np.isfinite(gradient).all()


def test_shapes_of_large_counts_equal_repeated_convolution():
    k, count, positive = 0.001, 250, 120
    one = stats.nbinom(k, 0.5).logpmf(np.arange(count + 1))
    one = np.r_[-np.inf, one[1:] - (np.arange(1, count + 1) + k) * np.log(0.5)]
    behind = np.subtract.outer(np.arange(count + 1), np.arange(count + 1))
    shifted, total = np.where(behind >= 0, one[behind], -np.inf), one
    for _ in range(positive - 1):
        total = logsumexp(shifted + total, axis=1)
    cell = np.ones((1, 1), int)
    data = SiteWeeks(("a",), None, np.zeros(1), positive * cell, positive * cell, count * cell)
    assert CatchShapes(data)(k)[0] == pytest.approx(total[count], rel=1e-9)


def test_maximum_likelihood_equals_unmarked():
    model = Model(declare("I"), SiteWeeks.read(shared("reference/site_weeks.csv")))
    colext = json.loads((ROOT / "tests/reference/colext_model_I.json").read_text())
    theirs = np.array(list(colext["logit_scale"].values()))
    value = make_likelihood(model)(theirs, np.empty(8))
    assert value == pytest.approx(colext["log_likelihood"], abs=1e-4)
    best = maximum_likelihood(model)
    assert list(best.estimates.values()) == pytest.approx(theirs, abs=1e-4)
    errors = list(colext["standard_error"].values())
    assert list(best.standard_errors.values()) == pytest.approx(errors, rel=1e-3)
