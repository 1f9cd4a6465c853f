"""From a panel to forecasts: from its last week, or from each of many weeks in turn."""

from collections.abc import Iterable, Iterator

import numpy as np

from aedesflow.catch.model.constants import Constants
from aedesflow.catch.model.estimation import estimate_constants
from aedesflow.catch.model.filtering import Filter
from aedesflow.catch.model.level import forecast_level
from aedesflow.catch.model.predictive import Forecast
from aedesflow.catch.model.surroundings import grid_metres, surroundings
from aedesflow.catch.panel import Panel
from aedesflow.core.arrays import Floats
from aedesflow.core.weeks import WEEK

# In weeks with inspections: often while constants are unsure, and then twice a year.
_EARLY_ESTIMATES = (1, 2, 4, 8, 16, 26, 39)
_WEEKS_BETWEEN_ESTIMATES = 26


def forecast(panel: Panel, horizons: int = 4, constants: Constants | None = None) -> Forecast:
    """From the panel's last week, with constants estimated from it unless they are given."""
    state = _new_filter(panel, panel.shape[0], constants)
    history = np.full(panel.shape, np.nan)
    level = np.nan
    for week in range(panel.shape[0]):
        state.next_week()
        if np.isfinite(state.level[week]):
            level = state.level[week]
        if np.isfinite(level):
            effects = state.effects(0)
            history[week] = state.constants.expected(level + effects.mean, effects.variance)
    return _look_ahead(state, horizons, history)


def rolling(panel: Panel, origins: Iterable[int], horizons: int = 4) -> Iterator[Forecast]:
    """A forecast from each origin, a number of weeks known, that uses nothing later."""
    state, estimated_at = None, 0
    for origin in origins:
        if not 1 <= origin <= panel.shape[0]:
            raise ValueError(f"An origin must be from 1 to {panel.shape[0]}, not {origin}.")
        due = _last_estimate(panel, origin)
        if state is None or due != estimated_at or origin < state.weeks_known:
            state, estimated_at = _new_filter(panel, due), due
        while state.weeks_known < origin:
            state.next_week()
        yield _look_ahead(state, horizons)


def _last_estimate(panel: Panel, origin: int) -> int:
    """The number of weeks known when constants were last due to be estimated."""
    weeks = np.flatnonzero(panel.exposure[:origin].any(axis=1)) + 1
    if not len(weeks):
        return origin
    regular = len(weeks) - len(weeks) % _WEEKS_BETWEEN_ESTIMATES
    return int(weeks[max(regular, *(due for due in _EARLY_ESTIMATES if due <= len(weeks))) - 1])


def _new_filter(panel: Panel, weeks_known: int, constants: Constants | None = None) -> Filter:
    known = panel.first_weeks(weeks_known)
    metres = grid_metres(known)
    around = surroundings(panel.x, panel.y, metres)
    return Filter(panel, around, constants or estimate_constants(known, metres))


def _look_ahead(state: Filter, horizons: int, history: Floats | None = None) -> Forecast:
    origin = state.weeks_known
    known = state.panel.first_weeks(origin)
    level = forecast_level(
        known.week_start,
        state.level[:origin],
        state.level_variance[:origin],
        known.weather,
        horizons,
        _convexity(state),
    )
    ahead = range(1, horizons + 1)
    return Forecast(
        origin,
        known.week_start[-1] + np.array(ahead) * WEEK,
        state.constants,
        level,
        tuple(map(state.effects, ahead)),
        state.around,
        history,
    )


def _convexity(state: Filter) -> float:
    """The catch's second derivative in the level over its first, at the last inspections."""
    if not state.constants.crowding:
        return 1.0
    weeks = np.flatnonzero(np.isfinite(state.level))
    if not len(weeks):
        return 1.0
    effects, inspected = state.effects(1), state.panel.exposure[weeks[-1]] > 0
    mean, variance = state.level[weeks[-1]] + effects.mean[inspected], effects.variance[inspected]
    low, middle, high = (state.constants.expected(mean + by, variance).sum() for by in (-1, 0, 1))
    return float(np.log((high - middle) / (middle - low)))
