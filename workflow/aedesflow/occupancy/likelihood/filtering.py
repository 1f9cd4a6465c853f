"""The forward filter: each site's chance of infestation week by week, and its likelihood.

plain_filter.py is the same calculation written to be read. The sampler needs a gradient too, and
has kernel.py. Arrays are (weeks, sites), and rates are shaped as in `Rates`.
"""

import math

import numpy as np

from aedesflow.core.arrays import Booleans, Floats
from aedesflow.numerics.compiled import compiled
from aedesflow.occupancy.likelihood.counts import CatchShapes
from aedesflow.occupancy.model.bound import Model, softplus

# No rate is within 1e-12 of 0 or 1, so a product of this many weeks' chances can't underflow.
_WEEKS_PER_LOGARITHM = 24


def run_filter(model: Model, coefficients: Floats) -> tuple[Floats, Floats]:
    """`filter_sites` for a model's own data, at one draw of its coefficients."""
    data, k = model.data, model.dispersion(coefficients)
    predictor = model.predictors["detection"](coefficients)
    if_infested = log_if_infested(model, k, predictor, slice(None))
    if k is not None:
        if_infested += CatchShapes(data).of_cells(k)
    return filter_sites(data.positive > 0, if_infested, *model.rates(coefficients)[:3])


def filter_sites(
    caught: Booleans, if_infested: Floats, initial: Floats, colonisation: Floats, extinction: Floats
) -> tuple[Floats, Floats]:
    """The chance of infestation given the results up to each week, and each site's log-likelihood.

    `if_infested` is the log-chance of a site-week's results, were the site infested.
    """
    silence = np.exp(if_infested, order="C")
    filtered, log_likelihood = forward(caught, silence, initial, colonisation, extinction)
    # A catch's chance stays a logarithm, since that of a large count may be too small for a float.
    return filtered, log_likelihood + np.einsum("ws,ws->s", if_infested, caught)


def log_if_infested(model: Model, k: float | None, predictor: Floats, week: int | slice) -> Floats:
    """The log-probability of some weeks' results at infested sites, but for a term in k alone."""
    traps, positive, count = model.data.traps[week], model.data.positive[week], model.data.count
    if k is None or count is None:
        return np.asarray(positive * predictor - traps * softplus(predictor))
    caught = np.maximum(count[week], positive) * (positive > 0)
    logits = predictor - np.log(k)
    return np.asarray(caught * logits - (k * traps + caught) * softplus(logits))


def step(infested: Floats, colonisation: Floats, extinction: Floats) -> Floats:
    """The chance of infestation a week later."""
    return np.asarray(infested * (1 - extinction) + (1 - infested) * colonisation)


@compiled
def forward(
    caught: Booleans, silence: Floats, initial: Floats, colonisation: Floats, extinction: Floats
) -> tuple[Floats, Floats]:
    """`filter_sites`, from the chance that an infested site's traps all stay empty.

    The log-likelihood leaves out the chance of each catch at an infested site. `silence` is
    overwritten by the first result.
    """
    weeks, sites = caught.shape
    filtered, log_likelihood, product = silence, np.zeros(sites), np.ones(sites)
    prior = week_of(initial, 0, np.empty(sites))
    gain, loss = np.empty(sites), np.empty(sites)
    for week in range(weeks):
        week_of(colonisation, week, gain)
        week_of(extinction, week, loss)
        # Sites do not depend on each other, so this loop becomes vector code.
        for site in range(sites):
            infested = prior[site]
            unseen = infested * filtered[week, site]
            chance = infested if caught[week, site] else unseen + (1 - infested)
            now = (infested if caught[week, site] else unseen) / chance
            filtered[week, site] = now
            product[site] *= chance
            prior[site] = now * (1 - loss[site]) + (1 - now) * gain[site]
        if (weeks - 1 - week) % _WEEKS_PER_LOGARITHM == 0:
            for site in range(sites):
                log_likelihood[site] += math.log(product[site])
                product[site] = 1.0
    return filtered, log_likelihood


@compiled
def week_of(rate: Floats, week: int, row: Floats) -> Floats:
    """One week of a rate at every site, written into `row`."""
    source = rate[min(week, len(rate) - 1)]
    if len(source) == 1:
        row[:] = source[0]
    else:
        for site in range(len(row)):
            row[site] = source[site]
    return row
