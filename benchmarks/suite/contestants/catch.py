"""The catch model, from a table of inspections to every trap's forecasts."""

from typing import Any

import numpy as np
import pandas as pd

from aedesflow.catch.model import Forecast, forecast
from aedesflow.catch.model.constants import kept_share
from aedesflow.catch.panel import Panel
from aedesflow.results import read_table
from aedesflow.simulate.catch import simulate_catch
from suite.contestants.timing import timed, typical

_HORIZONS = 4


def write_city(path: str, traps: int, weeks: int) -> dict[str, Any]:
    rows = simulate_catch(traps, weeks, seed=1).inspections()
    rows.to_parquet(path)
    return {"inspections": len(rows)}


def fit_and_forecast(inspections: str, weather: str | None, repeats: int) -> dict[str, Any]:
    rows, days = pd.read_parquet(inspections), read_table(weather) if weather else None
    small = simulate_catch(20, 12, seed=1).inspections()
    _, compiling = timed(lambda: _forecast(small, None))
    (panel, made), cpu = timed(lambda: _forecast(rows, days))
    if repeats:
        cpu = typical(lambda: _forecast(rows, days), repeats)
    # The peer has no neighbours, so its two effects stand for ours and the shared ones together.
    sds = {name: sd for name, sd in made.constants._asdict().items() if name.endswith("_sd")}
    assert made.history is not None
    levels = np.log(made.history[panel.exposure.any(axis=1)]).mean(axis=1)
    return {
        "cpu": cpu,
        "compiling_cpu": compiling,
        "week_sd": levels.std(),
        "lasting_sd": np.linalg.norm([sd for name, sd in sds.items() if "passing" not in name]),
        "passing_sd": np.linalg.norm([sd for name, sd in sds.items() if "passing" in name]),
        "kept": kept_share(made.constants.passing_half_life),
        "size": made.constants.size,
        "next_week": np.log(made.expected[0]).tolist(),
    }


def _forecast(rows: pd.DataFrame, weather: pd.DataFrame | None) -> tuple[Panel, Forecast]:
    panel = Panel.from_inspections(rows, weather)
    made = forecast(panel, _HORIZONS)
    for horizon in range(1, _HORIZONS + 1):
        made.chance_positive(horizon, 1.0)
    return panel, made
