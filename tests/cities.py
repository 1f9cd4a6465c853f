"""Small simulated cities for the engine's tests, drawn week by week from a declared model."""

from dataclasses import replace

import numpy as np
import xarray as xr

from aedesflow.core.weeks import WEEK, fraction_of_year
from aedesflow.occupancy.engines.neighbours import neighbour_weights
from aedesflow.occupancy.model.bound import Model
from aedesflow.occupancy.model.history import EAST, NORTH
from aedesflow.sites.site_weeks import SiteWeeks


def network(weeks, sites, rng, most_traps=4):
    """Traps with gaps, and catches that follow no model."""
    start = np.datetime64("2020-10-04") + np.arange(weeks) * WEEK
    traps = rng.integers(0, most_traps + 1, (weeks, sites))
    positive = rng.binomial(traps, 0.3 * rng.integers(0, 2, traps.shape))
    count = positive + rng.poisson(0.7 * positive)
    names = tuple(f"s{site}" for site in range(sites))
    return SiteWeeks(names, start, fraction_of_year(start), traps, positive, count)


def covariates_for(data, rng, weeks_before=8):
    weeks, sites = data.shape
    dates = data.week_start[0] + np.arange(-weeks_before, weeks) * WEEK
    side = int(np.ceil(sites**0.5))
    return xr.Dataset(
        {
            "green": ("site", rng.normal(size=sites)),
            "cover": ("site", np.resize(["built", "built", "park"], sites).astype(object)),
            "rain": ("week_start", rng.gamma(2, 10, len(dates))),
            "wet": (("week_start", "site"), rng.normal(size=(len(dates), sites))),
            "neighbours": (("week_start", "site"), rng.random((len(dates), sites))),
            EAST: ("site", 540.0 * (np.arange(sites) % side)),
            NORTH: ("site", 540.0 * (np.arange(sites) // side)),
        },
        {"week_start": dates.astype("datetime64[s]"), "site": list(data.sites)},
    )


def simulate(declaration, truth, weeks, sites, seed):
    """A model bound to data drawn from it. Neighbours act through their true states."""
    rng = np.random.default_rng(seed)
    data = network(weeks, sites, rng)
    data = replace(data, positive=0 * data.traps, count=0 * data.traps)
    covariates = covariates_for(data, rng)
    covariates["neighbours"][:] = 0
    model = Model(declaration, data, covariates)
    coefficients = model.coefficients(_with_effects(model, truth, rng))
    k = model.dispersion(coefficients)
    nearby = neighbour_weights(model) if "neighbours" in declaration.covariates else None
    feeds_back = any(f.name in ("neighbours", "recent_catch") for f in declaration.factors)
    rates = model.rates(coefficients)
    infested = rng.random(sites) < rates.initial[0]
    for week in range(weeks):
        if nearby is not None:
            covariates["neighbours"][week - weeks] = nearby @ infested
        if feeds_back:
            model = Model(declaration, data, covariates)
            rates = model.rates(coefficients)
        _, gain, loss, detection = (np.broadcast_to(rate, data.shape)[week] for rate in rates)
        if k is None:
            caught = rng.random((4, sites)) < detection
        else:
            logs = np.broadcast_to(model.predictors["detection"](coefficients), data.shape)[week]
            caught = rng.poisson(np.exp(logs) * rng.gamma(k, 1 / k, (4, sites)))
        caught = caught * infested * (np.arange(4)[:, None] < data.traps[week])
        data.positive[week], data.count[week] = (caught > 0).sum(0), caught.sum(0)
        infested = rng.random(sites) < np.where(infested, 1 - loss, gain)
    covariates["neighbours"][:] = 0
    return Model(declaration, data, covariates)


def _with_effects(model, truth, rng):
    values = dict(truth)
    names = {parameter.start: name for name, parameter in model.parameters.items()}
    for name, parameter in model.parameters.items():
        if parameter.group:
            sd, rho = truth[names[parameter.links[1]]], truth.get(names.get(parameter.links[2]), 0)
            effects = values[name] = rng.normal(0, sd, parameter.size)
            for i in range(1, parameter.size):
                effects[i] = rho * effects[i - 1] + np.sqrt(1 - rho**2) * effects[i]
    return values
