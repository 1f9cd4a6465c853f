from dataclasses import replace

import numpy as np
import pytest

from aedesflow.occupancy.forecast import forecast
from aedesflow.occupancy.likelihood.filtering import run_filter
from aedesflow.occupancy.model.bound import Model
from aedesflow.occupancy.model.priors import Prior
from aedesflow.occupancy.posterior import assemble
from aedesflow.settings.declaration import Declaration, declare
from cities import covariates_for, network


def fit_at_one_point(declaration, data, covariates, weeks):
    model = Model(declaration, data.with_weeks(weeks), covariates)
    free = np.random.default_rng(4).normal(-0.3, 0.5, (1, 1, model.size))
    return assemble(model, model.named(Prior(model).coefficients(free)), {}, {})


def test_model_one_forecasts_what_the_filter_gives_for_uninspected_weeks():
    data = network(20, 9, np.random.default_rng(0))
    fit = fit_at_one_point(declare("I"), data, None, 15)
    result = forecast(fit, data)
    assert result.origins.tolist() == list(range(14, 20))
    blank = Model(declare("I"), data.with_weeks(18).with_weeks(22))
    expected = run_filter(blank, fit.coefficients[0])[0][18:]
    assert result.infestation[3] == pytest.approx(expected)
    assert result.positive[3] == pytest.approx(expected * fit.values("p"))


def test_a_new_weeks_effect_is_learnt_as_a_fine_grid_would():
    data = network(11, 200, np.random.default_rng(0))
    declaration = Declaration("x", detection="ar1(week)")
    fit = fit_at_one_point(declaration, data, None, 10)
    rho, sd = fit.values("rho_p")[0], fit.values("sd_logit_p")[0]
    step_sd, rng = sd * np.sqrt(1 - rho**2), np.random.default_rng(0)
    model, total, weights = Model(declaration, data.with_weeks(12)), 0, 0
    before = run_filter(fit.model, fit.coefficients[0])[1].sum()
    for effect in np.linspace(-3, 3, 241):
        coefficients = np.r_[fit.coefficients[0], effect, 0]
        filtered, log_likelihood = run_filter(model, coefficients)
        prior = -0.5 * ((effect - rho * coefficients[-3]) / step_sd) ** 2
        weight = np.exp(log_likelihood.sum() - before + prior)
        logits = coefficients[7] + rng.normal(rho * effect, step_sd, 20_000)
        total += weight * filtered[11] * np.mean(1 / (1 + np.exp(-logits)))
        weights += weight
    assert forecast(fit, data).positive[1, 0] == pytest.approx(total / weights, rel=0.01)


@pytest.mark.parametrize("counts", [False, True])
def test_nothing_after_the_origin_changes_a_forecast(counts):
    rng = np.random.default_rng(0)
    data, other = network(24, 16, rng), network(24, 16, rng)
    covariates = covariates_for(data, rng)
    declaration = Declaration(
        "x",
        colonisation="season + neighbours + rain",
        detection="ar1(week) + (1|year) + (1|site) + recent_catch(2) + wet + lag(rain, 1, 3)",
        counts=counts,
    )
    fit = fit_at_one_point(declaration, data, covariates, 10)
    later = (np.arange(24) > 16)[:, None]
    keys = ("traps", "positive", "count")
    changed = replace(
        data, **{k: np.where(later, getattr(other, k), getattr(data, k)) for k in keys}
    )
    stormy = covariates.copy(deep=True)
    stormy["rain"][-7:] += 50
    stormy["wet"][-7:] += 3
    before, after = forecast(fit, data, covariates), forecast(fit, changed, stormy)
    safe = before.origins <= 16
    assert np.array_equal(before.positive[safe], after.positive[safe])
    assert (before.positive[~safe] != after.positive[~safe]).all()
    assert (before.catch is not None) == counts
