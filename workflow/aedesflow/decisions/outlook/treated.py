"""A forecast that allows for the treatments whose effect was shown."""

from dataclasses import replace

import numpy as np
import pandas as pd

from aedesflow.catch.model import Forecast, forecast
from aedesflow.catch.panel import Panel
from aedesflow.core.arrays import Floats
from aedesflow.core.weeks import WEEK

_MOST_STEPS = 100


def forecast_with(panel: Panel, horizons: int, shown: pd.DataFrame | None) -> Forecast:
    """`shown` has the `ratio` by which treatment changed the catch of a `trap` and `week_start`.

    A halved catch is read as that of a trap that was out for half as long. So the model neither
    takes a passing fall for a lasting one, nor counts it twice in the weeks ahead.
    """
    if shown is None or shown.empty:
        return forecast(panel, horizons)
    weeks = panel.week_start[0] + np.arange(panel.shape[0] + horizons) * WEEK
    cells = shown.pivot(index="week_start", columns="trap", values="ratio")
    ratios = cells.reindex(index=weeks, columns=list(panel.traps)).fillna(1).to_numpy()
    past, ahead = ratios[:-horizons], ratios[-horizons:]
    made = forecast(replace(panel, exposure=panel.exposure * past), horizons)
    assert made.history is not None
    return replace(scaled(made, ahead), history=made.history * past)


def scaled(made: Forecast, ratios: Floats) -> Forecast:
    """The forecast whose expected catch is so many times as large, by horizon and trap."""
    wanted = made.expected * ratios
    # One step is exact for adults. Eggs do not grow in proportion, and take more.
    for _ in range(_MOST_STEPS):
        gaps = np.log(wanted / made.expected)
        if np.abs(gaps).max() < 1e-6:
            break
        moved = zip(made.effects, gaps, strict=True)
        made = replace(made, effects=tuple(e._replace(mean=e.mean + gap) for e, gap in moved))
    return made
