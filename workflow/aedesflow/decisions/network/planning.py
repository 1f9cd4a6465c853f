"""All the advice on a network, from its inspections."""

from typing import NamedTuple

import geopandas as gpd
import numpy as np
import pandas as pd

from aedesflow.decisions.health.record import read_record
from aedesflow.decisions.network import new_places, removal, removal_check, thinning

_YEAR = 52
# Under this, the advice would only echo the model's first guesses.
_FEWEST_CATCHES = 30


class Plan(NamedTuple):
    to_remove: pd.DataFrame
    check: pd.DataFrame
    to_add: pd.DataFrame
    curve: pd.DataFrame


def plan_network(
    rows: pd.DataFrame, shapes: gpd.GeoDataFrame | None, min_traps: int, to_add: int, seed: int = 1
) -> Plan:
    """From a row per trap and week, with its area. Too few catches give empty tables."""
    rows = rows[~rows["provisional"]]
    if (rows["count"] > 0).sum() < _FEWEST_CATCHES:
        parts = (removal, removal_check, new_places, thinning)
        return Plan(*(pd.DataFrame(columns=part.COLUMNS) for part in parts))
    record, rng = read_record(rows), np.random.default_rng(seed)
    year = thinning.Weeks.last(_YEAR, rows, record.panel, min_traps)
    return Plan(
        removal.traps_to_remove(record, min_traps),
        removal_check.check_removal(rows, record.panel, min_traps, rng),
        new_places.places_to_add(record, shapes, to_add),
        thinning.precision_curve(year, int(record.in_use.sum()), rng),
    )
