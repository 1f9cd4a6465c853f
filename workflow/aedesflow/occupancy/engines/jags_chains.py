"""JAGS chains, each from its own job, as the posterior that the fast engine would have written."""

from collections.abc import Sequence

import numpy as np
import xarray as xr

from aedesflow.occupancy.model.bound import Model
from aedesflow.occupancy.posterior import Fit, assemble


def join_chains(model: Model, chains: Sequence[xr.Dataset]) -> Fit:
    draws = {name: np.stack([chain[name] for chain in chains]) for name in model.parameters}
    return assemble(model, draws, sample_stats={}, provenance=chains[0].attrs)
