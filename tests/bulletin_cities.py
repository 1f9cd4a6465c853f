"""Simulated exports, and their bulletins made through the library."""

import json
from contextlib import chdir
from pathlib import Path

import numpy as np
import pandas as pd

from aedesflow.files.sources import resolve
from aedesflow.intake.traps.reading import read_traps
from aedesflow.intake.traps.trap_weeks import trap_weeks
from aedesflow.pipeline import bulletin_inputs
from aedesflow.pipeline.bulletin_files import Read, compose
from aedesflow.pipeline.holdings import Holdings
from aedesflow.report.bulletin.archive import keep_issue
from aedesflow.settings.loading import make_study

_SIDE = 0.01


def export(areas, traps=4, weeks=4, mean=0.5, hot=4, seed=1):
    """Poisson catches with a season, `hot` times as many in the first area. Each has `traps`."""
    rng, count = np.random.default_rng(seed), len(areas) * traps
    area = np.arange(count) // traps
    longitude, latitude = (_corners(len(areas))[area] + rng.uniform(0.1, 0.9, (count, 2)) * _SIDE).T
    places = pd.DataFrame(
        {
            "trap": [f"T{number}" for number in range(count)],
            "area": np.array(areas)[area],
            "latitude": latitude.round(6),
            "longitude": longitude.round(6),
            "mean": np.where(area == 0, hot * mean, mean),
        }
    )
    dates = pd.DataFrame({"date": pd.date_range(end="2024-02-18", periods=weeks, freq="7D")})
    rows = dates.merge(places, how="cross")
    season = np.exp(np.cos(2 * np.pi * (rows["date"].dt.day_of_year - 60) / 365) - 1)
    return rows.assign(count=rng.poisson(rows["mean"] * season)).drop(columns="mean")


def write_squares(folder, areas):
    """The areas' outlines, and the study's setting for them."""
    steps = _SIDE * np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)])
    features = [
        {
            "type": "Feature",
            "properties": {"name": name},
            "geometry": {"type": "Polygon", "coordinates": [(steps + corner).tolist()]},
        }
        for name, corner in zip(areas, _corners(len(areas)), strict=True)
    ]
    text = json.dumps({"type": "FeatureCollection", "features": features})
    (folder / "areas.geojson").write_text(text)
    return {"polygons": "areas.geojson", "id": "name"}


def publish(folder, rows, traps=(), **settings):
    """Add an export to the folder, and make and keep the bulletin of all that it then holds."""
    (folder / "exports").mkdir(exist_ok=True)
    number = len(list((folder / "exports").iterdir()))
    rows.to_csv(folder / f"exports/{number:03}.csv", index=False)
    traps = {"files": "exports", **dict(traps)}
    with chdir(folder):
        study = make_study({"study": "city", "simulated": True, "traps": traps, **settings})
        intake = read_traps(resolve("exports", study.name), study.get("traps"))
        given = bulletin_inputs.settings(Holdings(study, lambda *_: intake.facts))
        rows = trap_weeks(intake.inspections)
        issue = compose(
            Read(rows, intake.facts, intake.quality, intake.carried, intake.rounds), given
        )
        keep_issue(Path(given["archive"]), issue.facts, issue.page)
    return issue


def _corners(areas):
    """In the open Atlantic, where no city is."""
    across = int(np.ceil(areas**0.5))
    return np.column_stack(np.divmod(np.arange(areas), across)) * _SIDE + (-27.2, -20.1)
