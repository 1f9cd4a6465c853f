"""The posterior file that both engines write, and the fit that everything downstream reads."""

import json
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import Any, Self

import numpy as np
import xarray as xr
from scipy.special import logit

from aedesflow import __version__
from aedesflow.core.arrays import Floats, Integers
from aedesflow.core.weeks import as_days
from aedesflow.errors import UserError
from aedesflow.occupancy.model.bound import Model, probability
from aedesflow.occupancy.model.phases import fold, peak_day
from aedesflow.occupancy.model.rates import Rates
from aedesflow.settings.declaration import Declaration
from aedesflow.sites.site_weeks import SiteWeeks

__all__ = ["FORMAT_VERSION", "Fit", "assemble", "fold"]

FORMAT_VERSION = 1
_DIMENSIONS = {"week": "week_start", "site": "site", "year": "year"}
# What the season leaves of a rate is averaged over the weeks near a date, with this sd in years.
_CYCLE_BANDWIDTH = 2 / 52


class Fit:
    """A posterior with the model and data behind it. Draws are counted through all chains."""

    def __init__(self, tree: xr.DataTree, model: Model | None = None) -> None:
        self.tree = tree
        self.model = model or _model_of(tree)
        self.name, self.data = self.model.declaration.name, self.model.data
        self._posterior = tree["posterior"].to_dataset()
        self.draws = self._posterior.sizes["chain"] * self._posterior.sizes["draw"]
        self.parameters = [str(name) for name, v in self._posterior.items() if v.ndim == 2]

    @classmethod
    def load(cls, path: Path | str) -> Self:
        """Open `occupancy/<model>/posterior.nc`, which needs no other file."""
        try:
            with xr.open_datatree(path, engine="h5netcdf") as opened:
                tree = opened.load()
        except (OSError, ValueError) as error:
            raise UserError(f"{path} can't be read as a posterior: {error}") from None
        version = tree.attrs.get("format_version")
        if version is None:
            raise UserError(f"{path} is not a posterior that aedesflow wrote.")
        if version > FORMAT_VERSION:
            raise UserError(f"{path} has format {version}, from a later aedesflow. Upgrade.")
        return cls(tree)

    def save(self, path: Path | str) -> None:
        packed = {name: {"zlib": True} for name in self.tree["observed_data"].data_vars}
        self.tree.to_netcdf(path, engine="h5netcdf", encoding={"/observed_data": packed})

    def values(self, name: str) -> Floats:
        """One parameter's draws, with the draws on the first axis."""
        values = self._posterior[name].to_numpy()
        return values.reshape(self.draws, *values.shape[2:])

    def spaced(self, count: int) -> Integers:
        """Up to `count` draws, spread evenly over all chains."""
        return np.linspace(0, self.draws - 1, min(count, self.draws)).round().astype(int)

    @cached_property
    def coefficients(self) -> Floats:
        return self.model.coefficients({name: self.values(name) for name in self.model.parameters})

    def rates(self, draw: int) -> Rates:
        return self.model.rates(self.coefficients[draw])

    def yearly_cycle(self, tau: Floats, draws: Integers) -> tuple[Floats, Floats]:
        """Colonisation and extinction at times of the year, each as (len(draws), len(tau)).

        Where they vary by site or year, it is the mean probability over sites, with what the
        harmonics leave of its logit averaged over the study's weeks near that time of year.
        """
        coefficients = self.coefficients[draws]
        apart = (tau[:, None] - self.data.tau + 0.5) % 1 - 0.5
        weights = np.exp(-0.5 * (apart / _CYCLE_BANDWIDTH) ** 2)
        weights /= weights.sum(axis=1, keepdims=True)

        def cycle(part: str) -> Floats:
            predictor = self.model.predictors[part]
            logits = predictor.season(coefficients, tau)
            if not predictor.is_seasonal_only:
                city = logit([probability(predictor(c)).mean(axis=1) for c in coefficients])
                logits += (city - predictor.season(coefficients, self.data.tau)) @ weights.T
            return probability(logits)

        return cycle("colonisation"), cycle("extinction")


def assemble(
    model: Model,
    draws: Mapping[str, Floats],
    sample_stats: Mapping[str, Floats],
    provenance: Mapping[str, str | int],
) -> Fit:
    """Make a fit from (chain, draw, ...) arrays, one for each of `model.parameters`."""
    data = model.data
    chains, length = draws["psi1"].shape
    sample = ("chain", "draw")
    axes = {"chain": np.arange(chains), "draw": np.arange(length)}
    labels: dict[str, Any] = {
        "week_start": data.week_start.astype("datetime64[s]"),
        "site": np.array(data.sites, dtype=object),
        "year": model.years,
    }
    variables: dict[str, Any] = {}
    used = {}
    for name, parameter in model.parameters.items():
        if parameter.group:
            dimension = _DIMENSIONS[parameter.group]
            variables[name] = ((*sample, dimension), draws[name])
            used[dimension] = labels[dimension]
        else:
            for key, values in {name: draws[name], **_derived(name, draws)}.items():
                variables[key] = (sample, values)
    cells = ("week_start", "site")
    observed = {"traps": data.traps, "positive": data.positive, "count": data.count}
    attributes = {
        "format_version": FORMAT_VERSION,
        "aedesflow_version": __version__,
        "model": model.declaration.name,
        "declaration": json.dumps(model.declaration.as_params()),
        **provenance,
    }
    groups = {
        "/": xr.Dataset(attrs=attributes),
        "posterior": xr.Dataset(variables, axes | used, attributes),
        "sample_stats": xr.Dataset({k: (sample, v) for k, v in sample_stats.items()}, axes),
        "observed_data": xr.Dataset(
            {name: (cells, values) for name, values in observed.items() if values is not None},
            {**{name: labels[name] for name in cells}, "tau": ("week_start", data.tau)},
        ),
        "constant_data": model.covariates,
    }
    return Fit(xr.DataTree.from_dict(groups), model)


def _derived(name: str, draws: Mapping[str, Floats]) -> dict[str, Floats]:
    """What the paper reports in place of a sampled parameter."""
    if name.startswith("sin_"):
        symbol = name.removeprefix("sin_")
        cos, sin = draws[f"cos_{symbol}"], draws[name]
        beta, tau0 = fold(cos, sin)
        return {
            f"beta_{symbol}": beta,
            f"tau0_{symbol}": tau0,
            f"amplitude_{symbol}": np.hypot(cos, sin),
            f"peak_day_{symbol}": peak_day(cos, sin),
        }
    if name == "sd_logit_p":
        return {"sigma_p": draws[name] * draws["mu_p"] * (1 - draws["mu_p"])}
    return {}


def _model_of(tree: xr.DataTree) -> Model:
    observed = tree["observed_data"].to_dataset()
    data = SiteWeeks(
        tuple(str(site) for site in observed["site"].to_numpy()),
        as_days(observed["week_start"].to_numpy()),
        observed["tau"].to_numpy(),
        observed["traps"].to_numpy(),
        observed["positive"].to_numpy(),
        observed["count"].to_numpy() if "count" in observed else None,
    )
    declaration = Declaration(**json.loads(tree.attrs["declaration"]))
    return Model(declaration, data, tree["constant_data"].to_dataset())
