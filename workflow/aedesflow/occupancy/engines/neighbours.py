"""The covariate `neighbours`: the share of nearby sites that are infested.

Their true states would couple all sites. Each is replaced by its probability given the results up
to that week, at the posterior's mode; given that covariate, the likelihood is exact.
"""

from collections.abc import Callable

import numpy as np
import xarray as xr
from scipy import sparse
from scipy.spatial import KDTree

from aedesflow.core.arrays import Floats
from aedesflow.errors import UserError
from aedesflow.occupancy.engines.mode import find_mode
from aedesflow.occupancy.likelihood.filtering import run_filter
from aedesflow.occupancy.model.bound import Model
from aedesflow.occupancy.model.history import site_centres

NAME = "neighbours"
_ROUNDS = 3


def neighbour_weights(model: Model) -> sparse.csr_array:
    """Row i averages the other sites within the model's radius of site i; it is 0 with none."""
    radius = model.declaration.neighbour_metres
    centres = site_centres(model.data, model.covariates)
    pairs = KDTree(centres).query_pairs(radius, output_type="ndarray")
    if not len(pairs):
        raise UserError(
            f"No two sites are within {radius:g} m of each other. Raise neighbour_metres in "
            f"occupancy.definitions.{model.declaration.name}."
        )
    site, other = np.concatenate([pairs, pairs[:, ::-1]]).T
    shares = 1 / np.bincount(site)[site]
    return sparse.csr_array((shares, (site, other)), shape=(len(centres), len(centres)))


def with_neighbours(model: Model, threads: int = 1) -> Model:
    """The model with `neighbours` filled in, by turns of fitting and filtering."""

    def filtered(current: Model) -> Floats:
        density, mode = find_mode(current, threads)
        return run_filter(current, density.prior.coefficients(mode))[0]

    return settle(model, filtered)


def settle(model: Model, filtered: Callable[[Model], Floats]) -> Model:
    """Bring `neighbours` into agreement with the filter that uses it. No week sees a later one."""
    if NAME not in model.declaration.covariates:
        return model
    data, weights = model.data, neighbour_weights(model)
    infested = 1.0 * (data.positive > 0)
    for turn in range(_ROUNDS + 1):
        if turn:
            infested = filtered(model)
        labels = {"week_start": data.week_start.astype("datetime64[s]"), "site": list(data.sites)}
        nearby = xr.DataArray(infested @ weights.T, labels, name=NAME)
        covariates = xr.merge([model.covariates.drop_vars(NAME), nearby], join="outer")
        model = Model(model.declaration, data, covariates, model.scales)
    return model
