from functools import partial

import numpy as np
import pytest
from scipy import optimize, stats

from aedesflow.capacity.adults.trapping import Trapping
from aedesflow.capacity.ode.model import ADULT_DAYS, adult_model
from aedesflow.capacity.ode.solver import solve
from aedesflow.capacity.scale import fit_counts, fit_scale
from aedesflow.capacity.varying import by_season, capacity_drivers, compare_capacities
from aedesflow.numerics.loess import loess
from aedesflow.simulate.weather import autoregressive

K = 2500


@pytest.fixture(scope="module")
def curve(coast, defaults):
    weather, weeks = coast
    return partial(Trapping(defaults["model"], weather, 9000, 0.01).index, weeks)


def test_closed_form_equals_a_search_that_solves_the_model_at_each_k(coast, defaults, curve):
    weather, weeks = coast
    observed = K * curve() * np.random.default_rng(0).lognormal(0, 0.3, len(weeks))
    model, celsius = adult_model(defaults["model"], 0.01), weather["temperature"].to_numpy()

    def error(capacity):
        # The year before the first week is the spin-up.
        days = solve(model, celsius, 100, capacity)[364::7, ADULT_DAYS][: len(weeks) + 1]
        return np.mean((0.2 / 9000 * np.diff(days) - observed) ** 2)

    found = optimize.minimize_scalar(error, bounds=(100, 10_000))
    # Given a shape, the curve takes the same steps as `solve`; without one, longer steps.
    fit = fit_scale(weeks, observed, curve(np.ones(len(weather))))
    assert (fit.scale, fit.mse) == pytest.approx((found.x, found.fun), rel=1e-6)
    assert fit_scale(weeks, observed, curve()).scale == pytest.approx(found.x, rel=1e-4)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("length", "noise"),
    [(208, "added"), (78, "added"), (208, "in proportion"), (78, "in proportion"), (78, "counts")],
)
def test_intervals_cover_the_truth(coast, curve, length, noise):
    rng, fits = np.random.default_rng(length), 1000
    weeks, per_unit = coast[1][:length], curve()[:length]
    spells = autoregressive(rng, (fits, length), 0.7)
    mean = K * per_unit
    observed = mean + 0.15 * spells if noise == "added" else mean * np.exp(0.4 * spells - 0.08)
    if noise == "counts":
        observed = rng.poisson(10 * observed).astype(float)
    observed[rng.random(observed.shape) < 0.1] = np.nan
    observed[:, 30:37] = np.nan
    if noise == "counts":
        found = [fit_counts(weeks, row, np.full(length, 10), per_unit)[:3] for row in observed]
    else:
        found = [fit_scale(weeks, row, per_unit)[:3] for row in observed]
    scale, lower, upper = np.transpose(found)
    covered = np.mean((lower <= K) & (upper >= K))
    print(f"{length} weeks, {noise}: {covered:.1%} covered, mean K {scale.mean():.0f}")
    assert 0.90 <= covered <= 0.99
    assert scale.mean() == pytest.approx(K, rel=0.02)


def test_smoothing_does_not_shrink_the_interval(coast, curve):
    weeks, per_unit = coast[1], curve()
    observed = K * per_unit + np.random.default_rng(0).normal(0, 0.1, len(weeks))
    raw = fit_scale(weeks, observed, per_unit)
    smooth = fit_scale(weeks, observed, per_unit, loess(range(len(weeks)), observed, 0.08, 2))
    assert smooth.sse < raw.sse / 2
    assert smooth.upper - smooth.lower == pytest.approx(raw.upper - raw.lower, rel=0.01)


def test_counts_fit_is_the_maximum_of_scipys_likelihood(coast, curve):
    rng, per_unit = np.random.default_rng(0), curve()
    traps = rng.integers(1, 40, len(per_unit))
    counts = rng.negative_binomial(3, 3 / (3 + K * traps * per_unit))

    def misfit(logs):
        scale, size = np.exp(logs)
        return -stats.nbinom.logpmf(counts, size, size / (size + scale * traps * per_unit)).sum()

    best = optimize.minimize(misfit, [7, 0], method="Nelder-Mead", tol=1e-8).x
    fit = fit_counts(coast[1], counts, traps, per_unit)
    assert (fit.scale, fit.size) == pytest.approx(tuple(np.exp(best)), rel=1e-4)


def test_no_catch_gives_zero_and_claims_no_certainty(coast, curve):
    weeks, none = coast[1], np.zeros(208)
    for fit in (fit_scale(weeks, none, curve()), fit_counts(weeks, none, none + 5, curve())):
        assert fit.scale == 0
        assert np.isnan(fit.upper)


@pytest.mark.parametrize(("form", "truth"), [("season", [0.5, -0.3]), ("rain", [0.6])])
def test_held_out_weeks_find_the_true_form(coast, curve, form, truth):
    drivers = capacity_drivers(coast[0])
    observed = K * curve(np.exp(drivers[form] @ truth))
    observed *= np.exp(0.08 * autoregressive(np.random.default_rng(0), len(observed), 0.7))
    scores, fits = compare_capacities(curve, observed, drivers)
    assert scores.loc[scores["best"], "form"].tolist() == [form]
    assert fits[form].coefficients == pytest.approx(truth, abs=0.1)
    assert (scores["held_out_explained"] < scores["explained"]).all()


def test_each_season_gets_its_own_mean_capacity(coast, curve):
    weather, weeks = coast
    month = weather["date"].dt.month.to_numpy()
    shape = np.where(np.isin(month, (12, 1, 2)), 2.0, 1.0)
    seasons = by_season(
        weeks[:35], K * curve(shape)[:35], curve(shape)[:35], weather["date"], shape
    )
    assert seasons["season"].tolist() == ["Dec-Feb", "Mar-May", "Jun-Aug", "Sep-Nov"]
    assert seasons["capacity"].tolist() == pytest.approx([2 * K, K, K, np.nan], nan_ok=True)
