"""The columns of a formula's covariates, for given sites and weeks."""

import itertools
from typing import NamedTuple

import numpy as np
import xarray as xr

from aedesflow.core.arrays import Floats
from aedesflow.core.weeks import WEEK
from aedesflow.errors import UserError
from aedesflow.occupancy.model.history import nearby_catch, recent_catch, recent_count, site_centres
from aedesflow.settings.formula import HISTORIES, Factor, Product, identifier
from aedesflow.sites.site_weeks import SiteWeeks

# Each factor's centre and scale in the fit, or its levels if it is text.
type Scales = dict[str, tuple[float, float] | list[str]]

_MOST_LEVELS = 50
# These have a meaning of their own, which standardising would hide.
_AS_THEY_ARE = ("neighbours", *HISTORIES)


class Horizon(NamedTuple):
    """Build each week's row from what was known `ahead` weeks before, in `known` weeks of data."""

    ahead: int
    known: int


def columns(
    term: Product,
    data: SiteWeeks,
    covariates: xr.Dataset,
    scales: Scales,
    horizon: Horizon | None = None,
) -> dict[str, Floats]:
    """Named arrays that broadcast to (weeks, sites). Factors new to `scales` are added to it."""
    coded = [
        _coded(factor, _lagged(factor, data, covariates, horizon), scales).items()
        for factor in term.factors
    ]
    return {
        "_x_".join(name for name, _ in choice): np.prod(
            np.broadcast_arrays(*(values for _, values in choice)), axis=0
        )
        for choice in itertools.product(*coded)
    }


def _lagged(
    factor: Factor, data: SiteWeeks, covariates: xr.Dataset, horizon: Horizon | None
) -> Floats:
    weeks = len(data.tau)
    ahead, known = horizon or (0, weeks)
    series = _series(factor, data, covariates, known)
    if series.shape[0] == 1 and not _varies_by_week(factor, covariates):
        return series
    rows = [
        np.clip(np.arange(weeks) - max(lag, ahead), -lag, known - 1) + factor.farthest
        for lag in range(factor.nearest, factor.farthest + 1)
    ]
    used = np.unique(rows)
    for row, site in np.argwhere(np.isnan(series[used]))[:1]:
        week = data.week_start[0] + (used[row] - factor.farthest) * WEEK
        place = f" at site {data.sites[site]}" if series.shape[1] > 1 else ""
        raise _missing(factor, f"the week of {week}{place}")
    return np.asarray(sum(series[row] for row in rows) / len(rows))


def _varies_by_week(factor: Factor, covariates: xr.Dataset) -> bool:
    return factor.half_life is not None or "week_start" in covariates[factor.name].dims


def _series(factor: Factor, data: SiteWeeks, covariates: xr.Dataset, known: int) -> Floats:
    """The raw values, from `factor.farthest` weeks before the first."""
    if factor.half_life:
        return np.pad(_history(factor.name, factor.half_life, data, covariates), ((1, 0), (0, 0)))
    if factor.name not in covariates:
        raise UserError(f"The covariate {factor.name} is missing. Add it to occupancy.covariates.")
    values = covariates[factor.name]
    if "site" in values.dims:
        values = values.reindex(site=list(data.sites))
    if "week_start" in values.dims:
        starts = data.week_start[0] + np.arange(-factor.farthest, known) * WEEK
        values = values.reindex(week_start=starts.astype(values["week_start"].dtype))
        if factor.name == "neighbours":
            values = values.fillna(0)
    elif factor.farthest:
        raise UserError(f"The covariate {factor.name} does not change by week. Remove its lag.")
    else:
        for site in np.flatnonzero((values.isnull() | (values == "")).to_numpy())[:1]:
            raise _missing(factor, f"site {data.sites[site]}")
    absent = [name for name in ("week_start", "site") if name not in values.dims]
    return values.expand_dims(absent).transpose("week_start", "site").to_numpy()


def _history(name: str, half_life: int, data: SiteWeeks, covariates: xr.Dataset) -> Floats:
    if name != "nearby_catch":
        return (recent_catch if name == "recent_catch" else recent_count)(data, half_life)
    return nearby_catch(data, half_life, site_centres(data, covariates), float(covariates[name]))


def _missing(factor: Factor, where: str) -> UserError:
    return UserError(
        f"The covariate {factor.name} has no value for {where}. Add it to its file, or set "
        "occupancy.covariates.fill to mean or previous."
    )


def _coded(factor: Factor, values: Floats, scales: Scales) -> dict[str, Floats]:
    """Numbers as standard scores; text as a 0/1 column for each level but the commonest."""
    if factor.name in _AS_THEY_ARE:
        return {factor.label: values}
    if factor.label not in scales:
        scales[factor.label] = _scale(factor, values)
    scale = scales[factor.label]
    if isinstance(scale, tuple):
        return {factor.label: (values - scale[0]) / scale[1]}
    return {f"{factor.label}_{identifier(level)}": 1.0 * (values == level) for level in scale[1:]}


def _scale(factor: Factor, values: Floats) -> tuple[float, float] | list[str]:
    levels, counts = np.unique(values, return_counts=True)
    if len(levels) < 2:
        raise UserError(
            f"The covariate {factor.name} has one value throughout, so its effect can't be "
            "estimated. Remove it from the formula."
        )
    if values.dtype.kind in "fiub":
        return float(values.mean()), float(values.std())
    if len(levels) > _MOST_LEVELS:
        raise UserError(
            f"The covariate {factor.name} is text with {len(levels)} values, such as "
            f"{levels[0]!r}. Make it numeric, or group it into {_MOST_LEVELS} classes or fewer."
        )
    return [str(level) for level in levels[np.argsort(-counts, kind="stable")]]
