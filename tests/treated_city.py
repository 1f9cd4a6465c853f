"""A simulated city, and treatments for it."""

from dataclasses import replace

import numpy as np
import pandas as pd

from aedesflow.catch.model import Constants
from aedesflow.control.effects import Effects
from aedesflow.control.traps import Traps
from aedesflow.core.weeks import DAY
from aedesflow.intake.treatments.reading import COLUMNS
from aedesflow.simulate.catch import simulate_catch


def city(traps=150, weeks=40, seed=1, located=True, **options):
    """Traps are inspected on Wednesdays, and stand in ten areas."""
    rows = simulate_catch(traps, weeks, seed, **{"typical_catch": 1.0} | options).inspections()
    rows["date"] = rows["week_start"] + pd.Timedelta(days=3)
    rows["area"] = "Área " + (rows["trap"].cat.codes % 10).astype(str)
    return Traps.from_inspections(rows if located else rows.drop(columns=["latitude", "longitude"]))


def listed(traps, *rows):
    """Each row has a `week`, and may have a `weekday` (else Friday) and last for `days`."""
    table = pd.DataFrame([{"action": "fog", "weekday": 5, "days": 0} | row for row in rows])
    start = traps.panel.week_start[0] + (7 * table["week"] + table["weekday"]).to_numpy() * DAY
    table = table.assign(start=start, end=start + table["days"].to_numpy() * DAY, file="a.csv")
    return table.assign(row=table.index + 2).reindex(columns=COLUMNS)


def highest(traps, weeks=range(10, 35), each=4):
    names, count = traps.panel.traps, traps.panel.count
    rows = [{"week": w, "trap": names[c]} for w in weeks for c in np.argsort(-count[w])[:each]]
    return listed(traps, *rows)


def with_counts(traps, count):
    return replace(traps, panel=replace(traps.panel, count=1.0 * count))


def effects_of(treatments, traps):
    return Effects(treatments, traps, Constants())
