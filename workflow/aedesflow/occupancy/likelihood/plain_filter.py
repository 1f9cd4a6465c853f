"""The forward filter in plain NumPy: read this one first. The tests hold the fast ones to it.

A site is infested or empty, and nobody sees which. Each week the filter weighs the chance that it
is infested by what its traps showed, and then carries that chance on to the next week.
"""

import numpy as np

from aedesflow.core.arrays import Booleans, Floats


def plain_filter(
    caught: Booleans, if_infested: Floats, initial: Floats, colonisation: Floats, extinction: Floats
) -> tuple[Floats, Floats]:
    """The twin of `filtering.filter_sites`, which says what goes in and what comes out."""
    weeks, sites = caught.shape
    colonisation = np.broadcast_to(colonisation, (weeks, sites))
    extinction = np.broadcast_to(extinction, (weeks, sites))
    filtered, log_likelihood = np.empty((weeks, sites)), np.zeros(sites)
    infested = initial[0]
    for week in range(weeks):
        # The log-chance of each state together with the week's results. Empty sites catch nothing.
        as_infested = np.log(infested) + if_infested[week]
        as_empty = np.where(caught[week], -np.inf, np.log1p(-infested))
        either = np.logaddexp(as_infested, as_empty)
        log_likelihood += either
        # Bayes' rule.
        filtered[week] = np.exp(as_infested - either)
        persists = filtered[week] * (1 - extinction[week])
        infested = persists + (1 - filtered[week]) * colonisation[week]
    return filtered, log_likelihood
