"""The groups that ArviZ needs beside a posterior. They are large, so no file stores them."""

from collections.abc import Sequence

import numpy as np
import xarray as xr

from aedesflow.compare.cross_validation import site_log_likelihood
from aedesflow.core.arrays import Floats, Integers
from aedesflow.core.messages import Message, caution, progress
from aedesflow.occupancy.model.bound import Model
from aedesflow.occupancy.model.prior_draws import draw_prior, log_prior
from aedesflow.occupancy.posterior import Fit, assemble
from aedesflow.simulate.replicates import positives_again

_SAMPLE = ("chain", "draw")
_PRIOR_DRAWS = 1000
# Draws × site-weeks that take about five seconds.
_LONG = 10**8


def arviz_tree(fit: Fit, draws: int | None, seed: int, marks: Sequence[Message]) -> xr.DataTree:
    """With at most `draws` of each chain."""
    model, posterior = fit.model, fit.tree["posterior"].to_dataset()
    chains, length = (posterior.sizes[name] for name in _SAMPLE)
    kept = np.linspace(0, length - 1, min(draws or length, length)).round().astype(int)
    coefficients = fit.coefficients.reshape(chains, length, -1)[:, kept]
    if chains * len(kept) * fit.data.traps.size > _LONG:
        progress(
            f"Model {fit.name}: working out the likelihood and new data for "
            f"{chains * len(kept):,} draws. With draws={max(1000 // chains, 1)} it is quicker."
        )
    random = np.random.default_rng(seed)
    from_prior = draw_prior(model, min(_PRIOR_DRAWS, chains * len(kept)), random)[None]
    densities = log_prior(model, coefficients)
    groups = {
        "posterior": posterior.isel(draw=kept),
        "sample_stats": fit.tree["sample_stats"].to_dataset().isel(draw=kept),
        "log_likelihood": _log_likelihood(model, coefficients),
        "log_prior": xr.Dataset({name: (_SAMPLE, values) for name, values in densities.items()}),
        "posterior_predictive": _predictive(model, coefficients, random),
        "prior": assemble(model, model.named(from_prior), {}, {}).tree["posterior"].to_dataset(),
        "prior_predictive": _predictive(model, from_prior, random),
        "observed_data": _totals(model, (), fit.data.positive.sum(0), fit.data.positive.sum(1)),
        "constant_data": model.covariates.assign(
            traps=fit.tree["observed_data"]["traps"].drop_vars("tau")
        ),
    }
    for name, group in groups.items():
        axes = {axis: np.arange(group.sizes[axis]) for axis in _SAMPLE if axis in group.dims}
        groups[name] = group.assign_coords(axes).drop_attrs()
    attributes = fit.tree.attrs | ({"caution": caution(marks)} if marks else {})
    return xr.DataTree.from_dict({"/": xr.Dataset(attrs=attributes), **groups})


def _log_likelihood(model: Model, coefficients: Floats) -> xr.Dataset:
    """By site, since a site's weeks depend on each other."""
    values = site_log_likelihood(model, coefficients.reshape(-1, model.size), presence=False)
    name = "count_by_site" if model.declaration.counts else "positive_by_site"
    by_site = ((*_SAMPLE, "site"), values.reshape(*coefficients.shape[:2], -1))
    inspected = model.data.traps.any(axis=0)
    return xr.Dataset({name: by_site}, {"site": list(model.data.sites)}).isel(site=inspected)


def _predictive(model: Model, coefficients: Floats, random: np.random.Generator) -> xr.Dataset:
    by_week, by_site = (
        np.empty((*coefficients.shape[:2], size), dtype=np.int32) for size in model.data.shape
    )
    for draw in np.ndindex(coefficients.shape[:2]):
        positive = positives_again(model, coefficients[draw], random)
        by_site[draw], by_week[draw] = positive.sum(axis=0), positive.sum(axis=1)
    return _totals(model, _SAMPLE, by_site, by_week)


def _totals(
    model: Model, sample: Sequence[str], by_site: Integers, by_week: Integers
) -> xr.Dataset:
    """Positive traps, for the sites and weeks that had inspections."""
    data = model.data
    totals = xr.Dataset(
        {
            "positive_by_site": ((*sample, "site"), by_site),
            "positive_by_week": ((*sample, "week_start"), by_week),
        },
        {"site": list(data.sites), "week_start": data.week_start.astype("datetime64[s]")},
    )
    return totals.isel(site=data.traps.any(axis=0), week_start=data.traps.any(axis=1))
