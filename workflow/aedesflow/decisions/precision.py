"""What other networks would tell, by surveying cities that are simulated from the fit."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Floats, Integers
from aedesflow.decisions.effort import inspected_weeks, present_network
from aedesflow.numerics.division import ratio
from aedesflow.occupancy.likelihood.filtering import step
from aedesflow.occupancy.metrics.cycle import INTERVAL
from aedesflow.occupancy.model.rates import Rates
from aedesflow.occupancy.posterior import Fit


class Design(NamedTuple):
    effort: float
    every_weeks: int = 1


DESIGNS = {
    "quarter": Design(0.25),
    "half": Design(0.5),
    "present": Design(1),
    "half again": Design(1.5),
    "double": Design(2),
    "fortnightly": Design(1, 2),
    "double, fortnightly": Design(2, 2),
}
METRICS = ("index_error", "city_error", "site_error", "detected")
_CITIES = 40
_SCORED_WEEKS = 104
# Weeks in which the surveys run unscored, so that each starts with the knowledge it would have.
_RUN_IN = 26


def precision_table(fit: Fit, seed: int) -> pd.DataFrame:
    generator = np.random.default_rng(seed)
    network, scored = present_network(fit.data), inspected_weeks(fit.data)[-_SCORED_WEEKS:]
    designs = list(DESIGNS.values())
    used = network > 0

    def in_use(rates: Rates) -> Rates:
        return Rates(*(rate[:, used] if rate.shape[1] > 1 else rate for rate in rates))

    results = np.array(
        [
            survey(in_use(fit.rates(draw)), scored, network[used], designs, generator)
            for draw in fit.spaced(_CITIES)
        ]
    )
    mean, (lower, upper) = results.mean(axis=0), np.quantile(results, INTERVAL, axis=0)
    relative = ratio(mean, mean[:, [list(DESIGNS).index("present")]])
    return pd.DataFrame(
        {
            "design": name,
            **design._asdict(),
            "inspections": network.sum() * design.effort / design.every_weeks,
            "metric": metric,
            "value": mean[row, column],
            "lower": lower[row, column],
            "upper": upper[row, column],
            "relative": relative[row, column],
        }
        for row, metric in enumerate(METRICS)
        for column, (name, design) in enumerate(DESIGNS.items())
    )


def survey(
    rates: Rates,
    scored: Integers,
    network: Integers,
    designs: list[Design],
    generator: np.random.Generator,
) -> Floats:
    """One city seen by every design, as (METRICS, designs). They share its random numbers."""
    sites = len(network)
    effort, every = np.array(designs).T[:, :, None]
    # Rounded at random, so that half of one trap is a trap at half of such sites.
    traps = np.floor(effort * network + generator.random(sites))
    # A fortnightly round visits half of the sites in each week.
    turn = generator.permutation(sites)

    def at(rate: Floats, week: int) -> Floats:
        return np.asarray(rate[min(week, len(rate) - 1)])

    first, prior = max(scored[0] - _RUN_IN, 0), rates.initial[0]
    for week in range(first):
        prior = step(prior, at(rates.colonisation, week), at(rates.extinction, week))
    infested = generator.random(sites) < prior
    sums, infested_weeks = np.zeros((len(METRICS), len(designs))), 0
    for week in range(first, scored[-1] + 1):
        detection, visited = at(rates.detection, week), traps * ((week + turn) % every == 0)
        missed = (1 - detection) ** visited
        caught = infested & (generator.random(sites) >= missed)
        unseen = prior * missed
        belief = np.where(caught, 1, unseen / (unseen + (1 - prior)))
        if week in scored:
            error = belief - infested
            sums[0] += _index_error(infested * detection, network, visited)
            sums[1:] += [error.mean(axis=1) ** 2, (error**2).mean(axis=1), caught.sum(axis=1)]
            infested_weeks += infested.sum()
        gain, loss = at(rates.colonisation, week), at(rates.extinction, week)
        prior = step(belief, gain, loss)
        infested = generator.random(sites) < np.where(infested, 1 - loss, gain)
    return np.array([*np.sqrt(sums[:3] / len(scored)), sums[3] / max(infested_weeks, 1)])


def _index_error(chance: Floats, network: Integers, visited: Floats) -> Floats:
    """The mean squared error of the share of traps positive, by design.

    Its target is the chance of a catch over the present network. With no visit, it is taken as 0.
    """
    traps = np.maximum(visited.sum(axis=1), 1)
    bias = visited @ chance / traps - np.average(chance, weights=network)
    return np.asarray(bias**2 + visited @ (chance * (1 - chance)) / traps**2)
