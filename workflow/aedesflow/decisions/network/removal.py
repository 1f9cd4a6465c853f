"""The traps without which the areas' indices would change least, named one at a time."""

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Booleans, Floats, Integers
from aedesflow.decisions.health.record import Record
from aedesflow.decisions.health.runs import too_many_zeros
from aedesflow.decisions.network.expectation import Expectation, expect

COLUMNS = ["rank", "trap", "area", "loss"]
_SHARE_TO_NAME = 0.2
# The weekly list is the top tenth, and those just under it often reach it.
_SHARE_KEPT_FOR_THE_LIST = 0.2


def traps_to_remove(record: Record, min_traps: int) -> pd.DataFrame:
    """Up to a fifth of the traps in use.

    `loss` is the root mean square change in an area's index, if a trap and all above it go.
    """
    traps = record.traps_in_use
    mean, variance = (each[traps.index] for each in expect(record))
    may_go = mean <= np.quantile(mean, 1 - _SHARE_KEPT_FOR_THE_LIST)
    # A trap that may be broken says nothing of its place.
    may_go &= ~traps.index.isin([finding.column for finding in too_many_zeros(record)])
    members = list(traps.groupby("area", dropna=False).indices.values())
    gone = np.zeros(len(traps), dtype=bool)
    error, cost = np.zeros(len(traps)), np.full(len(traps), np.inf)
    area_of = {trap: own for own in members for trap in own}

    def price(own: Integers, so_far: float) -> None:
        cost[own] = np.inf
        if (~gone[own]).sum() > min_traps:
            error[own] = squared_errors(Expectation(mean[own], variance[own]), gone[own])
            cost[own] = np.where(may_go[own] & ~gone[own], error[own] - so_far, np.inf)

    for own in members:
        price(own, 0)
    named: list[int] = []
    costs = []
    while len(named) < int(_SHARE_TO_NAME * len(traps)) and np.isfinite(cost.min()):
        named.append(trap := int(cost.argmin()))
        costs.append(cost[trap])
        gone[trap] = True
        price(area_of[trap], error[trap])
    loss = np.sqrt(np.cumsum(costs) / len(members)).round(4)
    table = traps.iloc[named].assign(rank=np.arange(len(named)) + 1, loss=loss)
    return table[COLUMNS].reset_index(drop=True)


def squared_errors(area: Expectation, gone: Booleans) -> Floats:
    """For each trap: the mean squared change of the area's index, if it goes as well as `gone`."""
    traps, removed = len(gone), gone.sum() + 1
    excess = area.mean - area.mean.mean()
    bias = (excess[gone].sum() + excess) / (traps - removed)
    lost = area.variance[gone].sum() + area.variance
    reweighted = (area.variance.sum() - lost) * (removed / (traps - removed)) ** 2
    return np.asarray(bias**2 + (lost + reweighted) / traps**2)
