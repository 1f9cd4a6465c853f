"""A model's own sites and traps surveyed again, with infestation drawn afresh from week 1.

Random effects keep the draw's values, and terms made of past catches keep the observed ones.
"""

from dataclasses import replace

import numpy as np

from aedesflow.core.arrays import Booleans, Floats, Integers
from aedesflow.occupancy.likelihood.states import draw_positives
from aedesflow.occupancy.model.bound import Model
from aedesflow.occupancy.model.rates import Rates
from aedesflow.sites.site_weeks import SiteWeeks

# A mean catch that a prior or a site with no data may pass, and a site-week's total may not.
_MOST_CAUGHT = 1e5


def positives_again(model: Model, coefficients: Floats, random: np.random.Generator) -> Integers:
    """The positive traps, as (weeks, sites)."""
    rates, traps = model.rates(coefficients), model.data.traps
    return draw_positives(_infestation(rates, traps.shape, random), traps, rates, random)


def survey_again(
    model: Model, coefficients: Floats, random: np.random.Generator
) -> tuple[SiteWeeks, Booleans]:
    """New site-weeks, with counts if the model has them, and the infestation behind them."""
    data, rates, k = model.data, model.rates(coefficients), model.dispersion(coefficients)
    infested = _infestation(rates, data.shape, random)
    if k is None:
        positive = draw_positives(infested, data.traps, rates, random)
        return replace(data, positive=positive, count=None), infested
    log_mean = np.minimum(model.predictors["detection"](coefficients), np.log(_MOST_CAUGHT))
    cell = np.repeat(np.arange(data.traps.size), (data.traps * infested).ravel())
    mean = np.broadcast_to(np.exp(log_mean), data.shape).ravel()[cell]
    catch = random.negative_binomial(k, k / (k + mean))
    positive, count = (
        np.bincount(cell, values, data.traps.size).reshape(data.shape).astype(np.int32)
        for values in (catch > 0, catch)
    )
    return replace(data, positive=positive, count=count), infested


def _infestation(rates: Rates, shape: tuple[int, ...], random: np.random.Generator) -> Booleans:
    luck = random.random(shape)
    # The luck of week t + 1 decides the step from week t, whichever state the site is in.
    steps = np.roll(luck, -1, axis=0)
    colonised, persists = steps < rates.colonisation, steps >= rates.extinction
    infested = np.empty(shape, dtype=bool)
    infested[0] = luck[0] < rates.initial[0]
    for week in range(shape[0] - 1):
        infested[week + 1] = np.where(infested[week], persists[week], colonised[week])
    return infested
