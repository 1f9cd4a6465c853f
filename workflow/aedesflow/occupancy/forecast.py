"""Rolling forecasts from a fit, each using nothing from after its origin.

The parameters stay as fitted. Weeks after the fit update each site's state and the city's weekly
detection effect, which is carried from week to week as a normal distribution.
"""

from typing import NamedTuple

import numpy as np
import xarray as xr
from scipy.special import softmax

from aedesflow.core.arrays import Booleans, Floats, Integers
from aedesflow.occupancy.engines.neighbours import settle
from aedesflow.occupancy.likelihood.filtering import filter_sites, log_if_infested, step
from aedesflow.occupancy.model.bound import Model, probability
from aedesflow.occupancy.model.design import Horizon
from aedesflow.occupancy.posterior import Fit
from aedesflow.sites.site_weeks import SiteWeeks

_NODES, _WEIGHTS = np.polynomial.hermite_e.hermegauss(9)
_WEIGHTS = _WEIGHTS / _WEIGHTS.sum()
_GRID = np.linspace(-5, 5, 21)


class Forecast(NamedTuple):
    """Arrays are (draws, origins, horizons, sites), or without draws once averaged."""

    # The last week that each forecast has seen, counted from 0.
    origins: Integers
    infestation: Floats
    # The chance that one trap is positive.
    positive: Floats
    # The mean catch per trap, from a model of counts.
    catch: Floats | None


class _State(NamedTuple):
    """After each week's results: each site's infestation, and the weekly effect."""

    infested: Floats
    mean: Floats
    variance: Floats


def forecast(
    fit: Fit,
    data: SiteWeeks | None = None,
    covariates: xr.Dataset | None = None,
    horizons: int = 4,
    draws: int = 50,
    seed: int = 1,
    average: bool = True,
) -> Forecast:
    """Forecast 1 to `horizons` weeks ahead, from the fit's last week and each later one in `data`.

    `data` continues the fit's own, with the same sites. A covariate that is not yet known at the
    origin is held at its last known value.
    """
    data = data or fit.data
    covariates = fit.model.covariates if covariates is None else covariates
    declaration, scales = fit.model.declaration, fit.model.scales
    fitted, known = len(fit.data.tau), len(data.tau)
    rng = np.random.default_rng(seed)
    typical = fit.coefficients.mean(axis=0)
    seen = settle(
        Model(declaration, data, covariates, scales),
        lambda model: _follow(model, _extend(fit.model, model, typical, None), fitted).infested,
    )
    longer = data.with_weeks(known + horizons)
    ahead = [
        Model(declaration, longer, seen.covariates, scales, Horizon(weeks, known))
        for weeks in range(horizons + 1)
    ]
    origins, chosen = np.arange(fitted - 1, known), fit.spaced(draws)
    results = np.zeros((3, 1 if average else len(chosen), len(origins), horizons, len(data.sites)))
    for index, draw in enumerate(chosen):
        coefficients = _extend(fit.model, ahead[0], fit.coefficients[draw], rng)
        state = _follow(seen, _extend(ahead[0], seen, coefficients, None), fitted)
        # Averaging takes the weekly effect by quadrature; single draws need it drawn.
        results[:, 0 if average else index] += _project(
            ahead, coefficients, state, origins, None if average else rng
        )
    infestation, positive, catch = results[:, 0] / len(chosen) if average else results
    return Forecast(origins, infestation, positive, catch if declaration.counts else None)


def _extend(
    source: Model, target: Model, coefficients: Floats, rng: np.random.Generator | None
) -> Floats:
    """Coefficients for more or fewer weeks. A new week's effect is 0; a new year's is drawn."""
    result = np.zeros(target.size)
    for name, parameter in target.parameters.items():
        own, values = result[parameter.span], coefficients[source.parameters[name].span]
        if parameter.group == "year" and rng is not None:
            # A stream of its own, so that a year's draw does not depend on how many follow.
            own[:] = rng.spawn(1)[0].normal(0, result[parameter.links[1]], len(own))
        own[: len(values)] = values[: len(own)]
    return result


def _weekly_effect(model: Model, coefficients: Floats) -> tuple[float, float]:
    """Its correlation from week to week, and the variance that each week adds."""
    if "week_p" not in model.parameters:
        return 0.0, 0.0
    _, sd, rho = model.parameters["week_p"].links
    correlation = float(coefficients[rho]) if rho >= 0 else 0.0
    return correlation, float(coefficients[sd] ** 2 * (1 - correlation**2))


def _predictor(model: Model, part: str, coefficients: Floats) -> Floats:
    return np.broadcast_to(model.predictors[part](coefficients), model.data.shape)


def _follow(model: Model, coefficients: Floats, fitted: int) -> _State:
    """Filter through the data, learning the weekly effect in the weeks that the fit never saw."""
    data, k = model.data, model.dispersion(coefficients)
    rates, caught = model.rates(coefficients), data.positive > 0
    detection = _predictor(model, "detection", coefficients)
    rho, added = _weekly_effect(model, coefficients)
    state = _State(np.empty(data.shape), np.zeros(len(data.tau)), np.zeros(len(data.tau)))
    known = slice(fitted if added else None)
    if_infested = log_if_infested(model, k, detection[known], known)
    state.infested[known] = filter_sites(caught[known], if_infested, *rates[:3])[0]
    if not added:
        return state
    state.mean[:] = coefficients[model.parameters["week_p"].span]
    colonisation, extinction = (np.broadcast_to(rate, data.shape) for rate in rates[1:3])
    for week in range(fitted, len(data.tau)):
        prior = step(state.infested[week - 1], colonisation[week - 1], extinction[week - 1])
        expected, spread = rho * state.mean[week - 1], rho**2 * state.variance[week - 1] + added
        mean, sd = expected, spread**0.5
        # A week's results are far sharper than its prior, so the grid closes in on them.
        for _ in range(4):
            grid = mean + sd * _GRID
            if_infested = log_if_infested(model, k, detection[week] + grid[:, None], week)
            infested, log_chance = _filter_one_week(caught[week], if_infested, prior)
            weights = softmax(log_chance.sum(axis=1) - (grid - expected) ** 2 / (2 * spread))
            mean = weights @ grid
            variance = weights @ (grid - mean) ** 2
            sd = max(variance**0.5, sd / 5)
        state.infested[week], state.mean[week] = weights @ infested, mean
        state.variance[week] = variance
    return state


def _filter_one_week(caught: Booleans, if_infested: Floats, prior: Floats) -> tuple[Floats, Floats]:
    """For (points of the grid, sites), which the filter takes as so many sites."""
    copies, no_change = (1, len(if_infested)), np.zeros((1, 1))
    caught, prior = np.tile(caught, copies), np.tile(prior, copies)
    after, log_chance = filter_sites(caught, if_infested.reshape(1, -1), prior, *[no_change] * 2)
    return after.reshape(if_infested.shape), log_chance.reshape(if_infested.shape)


def _project(
    ahead: list[Model],
    coefficients: Floats,
    state: _State,
    origins: Integers,
    rng: np.random.Generator | None,
) -> Floats:
    """Infestation, positivity and catch, as (3, origins, horizons, sites)."""
    rho, added = _weekly_effect(ahead[0], coefficients)
    infested, mean, variance = (values[origins] for values in state)
    if added:
        coefficients = coefficients.copy()
        coefficients[ahead[0].parameters["week_p"].span] = 0
    results = []
    for weeks in range(1, len(ahead)):
        colonisation, extinction = (
            probability(_predictor(ahead[weeks - 1], part, coefficients)[origins + weeks - 1])
            for part in ("colonisation", "extinction")
        )
        infested = step(infested, colonisation, extinction)
        mean, variance = rho * mean, rho**2 * variance + added
        if rng is not None:
            mean, variance = rng.normal(mean, np.sqrt(variance)), 0 * variance
        nodes, weights = (_NODES, _WEIGHTS) if variance.any() else (np.zeros(1), np.ones(1))
        effects = mean + np.sqrt(variance) * nodes[:, None]
        logits = _predictor(ahead[weeks], "detection", coefficients)[origins + weeks]
        logits = logits + effects[:, :, None]
        detection = np.tensordot(weights, ahead[0].detection(logits, coefficients), 1)
        catch = np.tensordot(weights, np.exp(np.minimum(logits, 50)), 1)
        results.append([infested, infested * detection, infested * catch])
    return np.transpose(results, (1, 2, 0, 3))
