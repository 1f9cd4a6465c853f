"""A simulated city whose counts follow the catch model, with the truth behind them."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from aedesflow.catch.model.constants import Constants, kept_share
from aedesflow.catch.panel import Panel
from aedesflow.core.arrays import Floats
from aedesflow.core.weeks import WEEK, fraction_of_year
from aedesflow.simulate.weather import autoregressive

_GAP_METRES = 250
_NEAR_METRES, _WIDE_METRES = 200, 800
_WAVES = 60
_METRES_PER_DEGREE = 111_000


class SimulatedCatch(NamedTuple):
    """`level` is the city's in each week; `mean` is each trap's true catch per week of exposure."""

    panel: Panel
    constants: Constants
    level: Floats
    mean: Floats

    def inspections(self) -> pd.DataFrame:
        return as_inspections(self.panel)


def simulate_catch(
    traps: int,
    weeks: int,
    seed: int,
    constants: Constants | None = None,
    typical_catch: float = 0.3,
    season: float = 1.2,
    missed: float = 0.05,
) -> SimulatedCatch:
    """`season` is the amplitude of the log level, and `missed` the share of visits not made."""
    rng, truth = np.random.default_rng(seed), constants or Constants()
    week_start = np.datetime64("2015-01-04") + np.arange(weeks) * WEEK
    x, y = rng.uniform(0, _GAP_METRES * np.sqrt(traps), (2, traps))
    level = np.log(typical_catch) + season * np.cos(2 * np.pi * fraction_of_year(week_start))
    level += 0.4 * autoregressive(rng, weeks, 0.85) + 0.12 * rng.standard_normal(weeks)

    def own(half_life: float) -> Floats:
        return autoregressive(rng, (traps, weeks), kept_share(half_life)).T

    def shared(metres: float, half_life: float) -> Floats:
        return smooth_field(rng, x, y, weeks, metres, kept_share(half_life))

    log_mean = level[:, None] + truth.lasting_sd * own(truth.lasting_half_life)
    log_mean += truth.passing_sd * own(truth.passing_half_life)
    log_mean += truth.near_sd * shared(_NEAR_METRES, truth.lasting_half_life)
    log_mean += truth.wide_lasting_sd * shared(_WIDE_METRES, truth.lasting_half_life)
    log_mean += truth.wide_passing_sd * shared(_WIDE_METRES, truth.wide_half_life)
    if truth.shared_luck:
        log_mean += truth.shared_luck * shared(_WIDE_METRES, half_life=0)
    mean = truth.mean_at(log_mean)
    exposure = 1.0 * (rng.random(mean.shape) >= missed)
    size = truth.size_at(mean)
    count = 1.0 * rng.poisson(exposure * mean * rng.gamma(size, 1 / size))
    names = tuple(f"simulated-{trap:05}" for trap in range(traps))
    return SimulatedCatch(Panel(names, week_start, count, exposure, x, y), truth, level, mean)


def smooth_field(
    rng: np.random.Generator, x: Floats, y: Floats, weeks: int, metres: float, correlation: float
) -> Floats:
    """(weeks, places) of variance 1, from random waves, which know nothing of the model's grids."""
    phase = rng.normal(0, 1 / metres, (_WAVES, 2)) @ [x, y]
    heights = autoregressive(rng, (2 * _WAVES, weeks), correlation)
    return np.asarray(heights.T @ np.vstack([np.cos(phase), np.sin(phase)]) / np.sqrt(_WAVES))


def as_inspections(panel: Panel) -> pd.DataFrame:
    """A row for each inspection, placed in the open Atlantic, where no city is."""
    week, trap = np.nonzero(panel.exposure)
    return pd.DataFrame(
        {
            "trap": pd.Categorical.from_codes(trap, pd.Index(panel.traps)),
            "week_start": panel.week_start[week],
            "count": panel.count[week, trap].astype(np.int64),
            "days": 7 * panel.exposure[week, trap],
            "latitude": panel.y[trap] / _METRES_PER_DEGREE,
            "longitude": panel.x[trap] / _METRES_PER_DEGREE - 27,
        }
    )
