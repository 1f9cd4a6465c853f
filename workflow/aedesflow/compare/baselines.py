"""Three forecasts that need no occupancy model. A model earns its keep by beating them.

Each gives the chance that a trap is positive, as (origins, horizons, sites), from the last of the
`fitted` weeks and each later one. They are cheap, so they are fitted anew at every origin.
"""

import itertools

import numpy as np
from scipy.optimize import minimize
from scipy.signal import lfilter
from scipy.special import expit, logit

from aedesflow.core.arrays import Floats, Integers
from aedesflow.numerics.scoring import log_loss
from aedesflow.occupancy.model.bound import softplus
from aedesflow.occupancy.model.history import recent_catch
from aedesflow.sites.site_weeks import SiteWeeks

_HARMONICS = 2
# In weeks: those that the recent positivity chooses among, and those of the regression.
_HALF_LIVES = (0.5, 1, 2, 4, 8, 16)
_CITY_HALF_LIVES = (0.25, 2)
_SITE_HALF_LIVES = (2, 12)
# How many inspections at the city's positivity are added to a site's own.
_SHRINKAGES = (1, 2, 4, 8, 16, 32, 64)
# A wide prior on each coefficient keeps a regression finite where nothing was ever caught.
_COEFFICIENT_SD = 2.5


def forecast_baselines(data: SiteWeeks, fitted: int, horizons: int) -> dict[str, Floats]:
    origins = np.arange(fitted - 1, len(data.tau))
    methods = {"season": _season, "recent": _recent, "regression": _regression}
    return {
        f"baseline_{name}": np.stack(
            [method(data, origins, ahead) for ahead in range(1, horizons + 1)], axis=1
        )
        for name, method in methods.items()
    }


def _season(data: SiteWeeks, origins: Integers, ahead: int) -> Floats:
    """The time of year alone."""
    columns = _harmonics(data.with_weeks(len(data.tau) + ahead).tau)
    traps, positive = data.traps.sum(axis=1), data.positive.sum(axis=1)
    logits = [
        columns[known - 1 + ahead] @ _logistic(columns[:known], traps[:known], positive[:known])
        for known in origins + 1
    ]
    return np.broadcast_to(expit(logits)[:, None], (len(origins), len(data.sites)))


def _recent(data: SiteWeeks, origins: Integers, ahead: int) -> Floats:
    """A site's fading positivity, drawn towards the city's as far as has done best so far."""
    traps, positive = data.traps[ahead:], data.positive[ahead:]
    best, least = np.empty((len(origins), len(data.sites))), np.full(len(origins), np.inf)
    for own, city, added in itertools.product(_HALF_LIVES, _CITY_HALF_LIVES, _SHRINKAGES):
        caught = _faded(data.positive, own) + added * _city_positivity(data, city)
        chance = caught / (_faded(data.traps, own) + added)
        losses = log_loss(chance[: len(traps)], traps, positive).sum(axis=1)
        so_far = np.pad(losses, (ahead, 0)).cumsum()[origins]
        better = so_far < least
        best[better], least[better] = chance[origins[better]], so_far[better]
    return best


def _regression(data: SiteWeeks, origins: Integers, ahead: int) -> Floats:
    """On the season, the city's last weeks, and the site's short- and long-run excess."""
    season = _harmonics(data.with_weeks(len(data.tau) + ahead).tau[ahead:])
    parts = [
        *season.T[:, :, None],
        *(logit(_city_positivity(data, weeks)) for weeks in _CITY_HALF_LIVES),
        *(recent_catch(data, weeks) for weeks in _SITE_HALF_LIVES),
    ]
    columns = np.stack(np.broadcast_arrays(*parts), axis=-1)
    week, site = np.nonzero(data.traps[ahead:])
    rows = columns[week, site], data.traps[ahead:][week, site], data.positive[ahead:][week, site]
    chances, coefficients = [], None
    for origin in origins:
        known = np.searchsorted(week + ahead, origin, side="right")
        past, traps, positive = (values[:known] for values in rows)
        coefficients = _logistic(past, traps, positive, coefficients)
        chances.append(expit(columns[origin] @ coefficients))
    return np.array(chances)


def _harmonics(tau: Floats) -> Floats:
    angles = 2 * np.pi * tau[:, None] * np.arange(1, _HARMONICS + 1)
    return np.column_stack([np.ones(len(tau)), np.cos(angles), np.sin(angles)])


def _faded(cells: Floats, half_life: float) -> Floats:
    return np.asarray(lfilter([1], [1, -(0.5 ** (1 / half_life))], cells, axis=0))


def _city_positivity(data: SiteWeeks, half_life: float) -> Floats:
    """As (weeks, 1). Nothing fades in a week with no inspection, so the last value stands."""
    inspected = data.traps.any(axis=1)
    positive, traps = (
        np.r_[0, _faded(cells.sum(axis=1)[inspected], half_life)][inspected.cumsum()]
        for cells in (data.positive, data.traps)
    )
    return np.asarray((positive + 0.5) / (traps + 1))[:, None]


def _logistic(
    columns: Floats, traps: Integers, positive: Integers, start: Floats | None = None
) -> Floats:
    ridge = np.eye(columns.shape[1]) / _COEFFICIENT_SD**2

    def objective(coefficients: Floats) -> tuple[float, Floats]:
        logits, pull = columns @ coefficients, ridge @ coefficients
        loss = traps @ softplus(logits) - positive @ logits + pull @ coefficients / 2
        return loss, (traps * expit(logits) - positive) @ columns + pull

    def curvature(coefficients: Floats) -> Floats:
        chance = expit(columns @ coefficients)
        return np.asarray(columns.T * (traps * chance * (1 - chance)) @ columns + ridge)

    start = np.zeros(columns.shape[1]) if start is None else start
    return np.asarray(minimize(objective, start, jac=True, hess=curvature, method="trust-exact").x)
