"""The numbers behind the trace and rank plots."""

import math

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Floats
from aedesflow.occupancy.posterior import Fit

_TRACE_DRAWS = 1000
_RANK_BINS = 20


def trace_table(fit: Fit) -> pd.DataFrame:
    """Each chain's draws, evenly thinned if they are too many to see."""
    tables = []
    for name, draws in _chains(fit).items():
        step = math.ceil(draws.shape[1] / _TRACE_DRAWS)
        chain, draw = np.indices(draws.shape)[:, :, ::step].reshape(2, -1)
        columns = {"chain": chain + 1, "draw": draw + 1, "value": draws[chain, draw]}
        tables.append(pd.DataFrame({"parameter": name, **columns}))
    return pd.concat(tables, ignore_index=True)


def rank_table(fit: Fit) -> pd.DataFrame:
    """How many of each chain's draws fall in each twentieth of all the draws."""
    edges = np.linspace(0, 100, _RANK_BINS + 1)
    rows = []
    for name, draws in _chains(fit).items():
        ranks = pd.Series(draws.ravel()).rank().to_numpy().reshape(draws.shape)
        for chain, percentiles in enumerate(100 * (ranks - 0.5) / draws.size, start=1):
            counts = np.histogram(percentiles, edges)[0]
            rows += [(name, chain, *row) for row in zip(edges[1:], counts, strict=True)]
    return pd.DataFrame(rows, columns=["parameter", "chain", "up_to_percentile", "draws"])


def _chains(fit: Fit) -> dict[str, Floats]:
    """The sampled scalars as (chains, draws): a season's cosine and sine, which have no seam."""
    chains = fit.tree["posterior"].sizes["chain"]
    sampled = [name for name in fit.parameters if name in fit.model.parameters]
    return {name: fit.values(name).reshape(chains, -1) for name in sampled}
