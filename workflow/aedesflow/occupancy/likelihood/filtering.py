"""The forward filter a week at a time, for what needs each site's own likelihood or state."""

import numpy as np
from scipy.special import expit

from aedesflow.core.arrays import Floats
from aedesflow.occupancy.likelihood.counts import CatchShapes
from aedesflow.occupancy.model.bound import Model, softplus


def log_if_infested(model: Model, k: float | None, predictor: Floats, week: int | slice) -> Floats:
    """The log-probability of some weeks' results at infested sites, but for a term in k alone."""
    traps, positive, count = model.data.traps[week], model.data.positive[week], model.data.count
    if k is None or count is None:
        return np.asarray(positive * predictor - traps * softplus(predictor))
    caught = np.maximum(count[week], positive) * (positive > 0)
    logits = predictor - np.log(k)
    return np.asarray(caught * logits - (k * traps + caught) * softplus(logits))


def update(prior: Floats, if_infested: Floats, caught: Floats) -> tuple[Floats, Floats]:
    """From the chance of infestation before a week's results: that after, and their log-chance."""
    log_prior = np.log(prior)
    log_odds = np.where(caught, np.inf, log_prior + if_infested - np.log1p(-prior))
    silent = np.log1p(prior * np.expm1(np.minimum(if_infested, 0)))
    return expit(log_odds), np.where(caught, log_prior + if_infested, silent)


def step(infested: Floats, colonisation: Floats, extinction: Floats) -> Floats:
    return np.asarray(infested * (1 - extinction) + (1 - infested) * colonisation)


def run_filter(model: Model, coefficients: Floats) -> tuple[Floats, Floats]:
    """Per (week, site): infestation given results so far, and that week's log-likelihood."""
    data, k = model.data, model.dispersion(coefficients)
    initial, colonisation, extinction, _ = (
        np.broadcast_to(rate, data.shape) for rate in model.rates(coefficients)
    )
    predictor = model.predictors["detection"](coefficients)
    if_infested = log_if_infested(model, k, predictor, slice(None))
    filtered, log_likelihood = np.empty((2, *data.shape))
    prior = initial[0]
    for week, caught in enumerate(data.positive > 0):
        filtered[week], log_likelihood[week] = update(prior, if_infested[week], caught)
        prior = step(filtered[week], colonisation[week], extinction[week])
    if k is not None:
        log_likelihood += CatchShapes(data).of_cells(k)
    return filtered, log_likelihood
