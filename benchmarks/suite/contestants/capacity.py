"""Our least-squares K for each area."""

from typing import Any

import numpy as np

from aedesflow.capacity.adults.trapping import trap_indices
from aedesflow.capacity.ode.population import YEAR
from aedesflow.capacity.scale import best_scale
from suite.contestants.timing import timed, typical


def fit(constants: dict[str, Any], areas: list[dict[str, Any]]) -> dict[str, Any]:
    """Each area's temperatures start a year before its first week."""
    days = np.datetime64("2012-01-01") + np.arange(len(areas[0]["celsius"]))
    celsius, observed, households, traps = (
        np.array([area[key] for area in areas], dtype=float)
        for key in ("celsius", "index", "households", "traps")
    )

    def fit_all() -> list[float]:
        weeks, density = days[YEAR::7], traps / households
        per_unit = trap_indices(constants, days, celsius, households, density, weeks)
        return [best_scale(*series) for series in zip(observed, per_unit, strict=True)]

    capacities, first = timed(fit_all)
    cpu = typical(fit_all, 21)
    return {"K": capacities, "cpu": cpu, "compile_cpu": first - cpu}
