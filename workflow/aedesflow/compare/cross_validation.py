"""Leave-one-site-out cross-validation by Pareto-smoothed importance sampling (PSIS).

A left-out site is a new site, so its own effects are integrated out, by adaptive Gauss–Hermite
quadrature. A model of counts is reweighted by its counts but scored on presence, like the others.
"""

import itertools
import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
import pandas as pd
from arviz_stats.base import array_stats
from scipy.special import logsumexp, softmax

from aedesflow.core.arrays import Floats
from aedesflow.occupancy.likelihood.counts import CatchShapes
from aedesflow.occupancy.likelihood.filtering import filter_sites, log_if_infested
from aedesflow.occupancy.model.bound import Model, probability
from aedesflow.occupancy.posterior import Fit

_DRAWS = 1000
# PSIS fits a tail of a fifth of the draws, and needs five in it.
_FEWEST_DRAWS = 25
# Nodes along each axis, by the number of effects that a site has.
_NODES = {0: 1, 1: 7, 2: 5, 3: 4}
# The parts of a model, in the order in which the filter takes them.
_FILTERED = ("detection", "initial", "colonisation", "extinction")
# Terms through which a site's score sees more than its own earlier presence.
_FURTHER_DATA = {
    "neighbours": "other sites",
    "nearby_catch": "other sites",
    "recent_count": "counts",
}


class _Quadrature(NamedTuple):
    """Each site's nodes as (nodes, sites, effects), and the logs of their weights."""

    nodes: Floats
    log_weights: Floats


def leave_one_site_out(fit: Fit) -> pd.DataFrame:
    """Each site's expected log predictive density (elpd) of its traps' presence and absence."""
    draws = fit.coefficients[fit.spaced(_DRAWS)]
    fitted = site_log_likelihood(fit.model, draws, presence=False)
    counts = fit.model.declaration.counts
    scored = site_log_likelihood(fit.model, draws, presence=True) if counts else fitted
    inspections = fit.data.traps.sum(axis=0)
    table = pd.DataFrame({"site": fit.data.sites, "inspections": inspections})[inspections > 0]
    fitted, scored = fitted.T[inspections > 0], scored.T[inspections > 0]
    if len(draws) < _FEWEST_DRAWS:
        log_weights, pareto_k = np.log(softmax(-fitted, axis=1)), np.inf
    else:
        log_weights, pareto_k = array_stats.psislw(fitted)
    limit = min(1 - 1 / math.log10(len(draws)), 0.7)
    further = {_FURTHER_DATA.get(factor.name, "") for factor in fit.model.declaration.factors}
    return table.assign(
        elpd=logsumexp(log_weights + scored, axis=1),
        elpd_in_sample=logsumexp(scored, axis=1) - math.log(len(draws)),
        pareto_k=pareto_k,
        reliable=np.less_equal(pareto_k, limit),
        also_sees=" and ".join(sorted(further - {""})),
    )


def rank_models(sites: Mapping[str, pd.DataFrame]) -> pd.DataFrame:
    """Best first. Standard errors come from the spread between sites."""
    best = max(sites.values(), key=lambda table: table["elpd"].sum())["elpd"].to_numpy()
    rows = []
    for model, table in sites.items():
        elpd = table["elpd"].to_numpy()
        rows.append(
            {
                "model": model,
                "elpd": elpd.sum(),
                "se": _error_of_sum(elpd),
                "difference": (elpd - best).sum(),
                "difference_se": _error_of_sum(elpd - best),
                "log_loss": -elpd.sum() / table["inspections"].sum(),
                "p_loo": table["elpd_in_sample"].sum() - elpd.sum(),
                "max_pareto_k": table["pareto_k"].max(),
                "unreliable_sites": int((~table["reliable"]).sum()),
                "sites": len(table),
                "also_sees": table["also_sees"].iloc[0],
            }
        )
    return pd.DataFrame(rows).sort_values("elpd", ascending=False, ignore_index=True)


def site_log_likelihood(model: Model, draws: Floats, *, presence: bool) -> Floats:
    """As (draws, sites), with each site's effects integrated over their prior."""
    effects = [p for p in model.parameters.values() if p.group == "site"]
    sds, typical = [effect.links[1] for effect in effects], draws.mean(axis=0)
    drawn = np.zeros((len(draws), len(model.data.sites), len(effects)))
    for axis, effect in enumerate(effects):
        drawn[..., axis] = draws[:, effect.span]
    # The draws say roughly where a site's effects lie; the integrand itself then says exactly.
    mean, covariance = _moments(drawn, np.full(drawn.shape[:2], 1 / len(draws)))
    for _ in range(3 if effects else 0):
        quadrature = _place_nodes(mean, covariance)
        weights = softmax(_integrand(model, typical, quadrature, presence), axis=0)
        mean, covariance = _moments(quadrature.nodes, weights)
    # Nodes follow each draw's own prior, which would slip between fixed ones when it is narrow.
    values, axes = np.linalg.eigh(np.linalg.inv(covariance) - np.diag(typical[sds] ** -2))
    from_data = axes * np.maximum(values, 0)[:, None] @ axes.mT
    pull = np.matvec(from_data + np.diag(typical[sds] ** -2), mean)
    result = np.empty(drawn.shape[:2])
    for draw, row in zip(draws, result, strict=True):
        covariance = np.linalg.inv(from_data + np.diag(draw[sds] ** -2))
        quadrature = _place_nodes(np.matvec(covariance, pull), covariance)
        row[:] = logsumexp(_integrand(model, draw, quadrature, presence), axis=0)
    if model.declaration.counts and not presence:
        shapes = CatchShapes(model.data)
        result += [shapes.of_cells(model.dispersion(c) or 0).sum(axis=0) for c in draws]
    return result


def _moments(points: Floats, weights: Floats) -> tuple[Floats, Floats]:
    """Each site's weighted mean and covariance of (points, sites, effects)."""
    mean = np.einsum("ps,pse->se", weights, points)
    covariance = np.einsum("ps,pse,psf->sef", weights, points - mean, points - mean)
    return mean, covariance + 1e-8 * np.eye(points.shape[2])


def _place_nodes(mean: Floats, covariance: Floats) -> _Quadrature:
    effects, root = mean.shape[1], np.linalg.cholesky(covariance)
    line, line_weights = np.polynomial.hermite_e.hermegauss(_NODES[effects])
    picks = np.array(list(itertools.product(range(len(line)), repeat=effects)), dtype=int)
    log_weights = (np.log(line_weights) + line**2 / 2)[picks].sum(axis=1)
    log_volume = np.log(np.diagonal(root, axis1=1, axis2=2)).sum(axis=1)
    nodes = mean + np.einsum("sef,nf->nse", root, line[picks])
    return _Quadrature(nodes, log_weights[:, None] + log_volume)


def _integrand(model: Model, draw: Floats, quadrature: _Quadrature, presence: bool) -> Floats:
    """The log of weight × prior × likelihood, as (nodes, sites)."""
    data, k = model.data, model.dispersion(draw)
    effects = [p for p in model.parameters.values() if p.group == "site"]
    shared = draw.copy()
    for effect in effects:
        shared[effect.span] = 0
    logits = {part: predictor(shared) for part, predictor in model.predictors.items()}
    parts = [
        part
        for effect in effects
        for part, predictor in model.predictors.items()
        if predictor.intercept == effect.links[0]
    ]

    def as_used(part: str, values: Floats) -> Floats:
        if part != "detection":
            return probability(values)
        if k is None or not presence:
            return log_if_infested(model, k, values, slice(None))
        p = model.detection(values, draw)
        return np.asarray(data.positive * np.log(p) + (data.traps - data.positive) * np.log1p(-p))

    used = {part: as_used(part, values) for part, values in logits.items() if part not in parts}
    sds = draw[[effect.links[1] for effect in effects]]
    log_prior = -((quadrature.nodes / sds) ** 2) / 2 - np.log(sds * math.sqrt(2 * math.pi))
    result = quadrature.log_weights + log_prior.sum(axis=2)
    for node, row in zip(quadrature.nodes, result, strict=True):
        used |= {part: as_used(part, logits[part] + node[:, i]) for i, part in enumerate(parts)}
        row += filter_sites(data.positive > 0, *(used[part] for part in _FILTERED))[1]
    return np.asarray(result)


def _error_of_sum(values: Floats) -> float:
    return math.sqrt(len(values) * values.var(ddof=1)) if len(values) > 1 else math.nan
