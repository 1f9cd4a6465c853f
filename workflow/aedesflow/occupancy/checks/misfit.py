"""Which way a model errs: the plain share on which its replicates lie furthest from the data."""

from collections.abc import Iterable

import numpy as np

from aedesflow.core.arrays import Floats, Integers
from aedesflow.numerics.division import ratio
from aedesflow.occupancy.checks.surveys import draw_survey
from aedesflow.occupancy.likelihood.states import draw_states, filter_states
from aedesflow.occupancy.model.rates import Rates
from aedesflow.sites.site_weeks import SiteWeeks

SHARES = ("no_catch", "several_catches", "quiet_weeks", "busy_weeks", "quiet_sites", "busy_sites")


def worst_share(data: SiteWeeks, draws: Iterable[Rates], seed: int) -> dict[str, str | float]:
    """The share that is most sds from its replicates, with its value in the data and in those."""
    generator, replicates = np.random.default_rng(seed), []
    for rates in draws:
        infested = draw_states(filter_states(data, rates), rates, generator)
        positive = draw_survey(infested, data.traps, rates, generator)
        replicates.append(shares(data.traps, positive))
    real, modelled = shares(data.traps, data.positive), np.mean(replicates, axis=0)
    worst = int(ratio(np.abs(real - modelled), np.std(replicates, axis=0), 0).argmax())
    return {"errs_in": SHARES[worst], "real_share": real[worst], "model_share": modelled[worst]}


def shares(traps: Integers, positive: Integers) -> Floats:
    """Of site-weeks with no positive trap, and with several; then of traps, as SHARES."""
    inspected, caught, several = map(np.count_nonzero, (traps, positive, positive > 1))
    weeks, sites = (_extremes(traps.sum(axis), positive.sum(axis)) for axis in (1, 0))
    return np.array([(inspected - caught) / inspected, several / inspected, *weeks, *sites])


def _extremes(traps: Integers, positive: Integers) -> list[float]:
    """The mean share of traps positive in the lowest quarter of weeks or sites, and the highest."""
    ordered = np.sort(positive[traps > 0] / traps[traps > 0])
    quarter = max(len(ordered) // 4, 1)
    return [ordered[:quarter].mean(), ordered[-quarter:].mean()]
