"""What the page's map draws: outlines on a plain canvas, and every site's weeks, packed."""

import base64
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np
import pandas as pd
import shapely

from aedesflow.core.arrays import Floats
from aedesflow.core.geometry import read_shapes
from aedesflow.core.weeks import year_and_week
from aedesflow.core.wording import Wording
from aedesflow.report.contents import Contents, Row
from aedesflow.results import read_table
from aedesflow.settings.study import SMALLEST_PUBLIC_HECTARES

# Each site-week takes 7 bytes, and a third more as text: 4.2 MB in all.
MOST_SITE_WEEKS = 450_000
_MOST_VERTICES = 100_000
_CANVAS = 4000
_METRES_PER_DEGREE = 111_320
_COLUMNS = ("site", "week_start", "horizon", "traps", "catch", "expected_catch", "probability")
_PROBABILITY_BREAKS = (0.2, 0.4, 0.6, 0.8, 0.99)


class Canvas:
    """Whole units from the map's own corner, so that the page holds no latitude or longitude."""

    def __init__(self, bounds: Floats) -> None:
        west, south, east, north = bounds
        self._stretch = np.array([np.cos(np.radians((south + north) / 2)), -1])
        self._corner = np.array([west, north])
        size = (np.array([east, south]) - self._corner) * self._stretch
        self._scale = 0.92 * _CANVAS / size.max()
        # No side is under half the other.
        self.size = np.maximum(size * self._scale + 0.08 * _CANVAS, _CANVAS / 2).round()
        self._margin = (self.size - size * self._scale) / 2
        self.units_per_metre = self._scale / _METRES_PER_DEGREE

    def place(self, degrees: Floats) -> Floats:
        return np.asarray((degrees - self._corner) * self._stretch * self._scale + self._margin)

    def paths(self, shapes: Any) -> list[str]:
        placed = shapely.transform(np.asarray(shapes), self.place)
        for tolerance in (1, 2, 4, 8, 16, 32, 64):
            simpler = shapely.simplify(placed, tolerance)
            if shapely.get_num_coordinates(simpler).sum() <= _MOST_VERTICES:
                break
        return [_path(shape) for shape in simpler]


def week_map(contents: Contents, say: Wording) -> Row | None:
    """None for a study with no outlook, or with no shape that the page may show."""
    about = contents.json("decisions/outlook.json")
    if about is None:
        return None
    shapes = read_shapes(contents.path("occupancy/sites.geojson"))
    mapped = len(shapes)
    if mapped and not contents.shows_traps:
        shapes = shapes[shapes["hectares"] >= SMALLEST_PUBLIC_HECTARES]
    if shapes.empty or not contents.names_sites:
        return None
    sites = pd.Index(shapes["site"])
    columns = [*_COLUMNS, "low_effort", "in_use"]
    outlook = read_table(contents.path("decisions/outlook.csv"), columns)
    horizons = outlook.groupby("week_start")["horizon"].first()
    kept = horizons.iloc[-max(MOST_SITE_WEEKS // len(sites), about["forecast_weeks"] + 1) :]
    outlook = outlook[outlook["week_start"].isin(kept.index) & outlook["site"].isin(sites)]
    cell = (kept.index.get_indexer(outlook["week_start"]), sites.get_indexer(outlook["site"]))

    def grid(column: str) -> Floats:
        values = np.full((len(kept), len(sites)), np.nan)
        values[cell] = outlook[column].to_numpy(dtype=float)
        return values

    # Of a site that is not in use the model knows only the city's average, so it gets no colour.
    expected, probability = (
        np.where(grid("in_use") == 1, grid(column), np.nan)
        for column in ("expected_catch", "probability")
    )
    observed = grid("catch")
    top = float(np.nanmax([expected, observed], initial=1e-6))
    cuts = contents.study.get("decisions", "imfa_cuts") if about["unit"] == "adults" else None
    breaks = [*cuts, 2 * cuts[-1], 4 * cuts[-1]] if cuts else _even_breaks(expected)
    canvas = Canvas(shapes.total_bounds)
    areas = {row["site"]: row["area"] for row in contents.rows("decisions/ranked_sites.csv")}
    return {
        **_drawing(contents, say, canvas, shapes),
        "hidden": mapped - len(sites),
        "shortened": len(kept) < len(horizons),
        "has_probability": about["model"] is not None,
        "legends": {
            "catch": _legend(say, breaks, ",g"),
            "probability": _legend(say, _PROBABILITY_BREAKS, ".0%"),
        },
        "data": {
            "sites": list(sites),
            "areas": [areas.get(site) for site in sites],
            "weeks": _weeks(kept, about["provisional"], say),
            "latest": int((kept == 0).sum()) - 1,
            "breaks": {"catch": breaks, "probability": _PROBABILITY_BREAKS},
            "top": top,
            # Square roots keep small catches exact enough beside large ones.
            "expected": _packed(np.sqrt(expected / top) * 65534, "<u2"),
            "observed": _packed(np.sqrt(observed / top) * 65534, "<u2"),
            "probability": _packed(probability * 200, "u1"),
            "traps": _packed(grid("traps"), "u1"),
            "lowEffort": _packed(grid("low_effort"), "u1"),
            "words": say.texts["site"],
            "locale": say.texts["locale"],
        },
    }


def _drawing(contents: Contents, say: Wording, canvas: Canvas, shapes: Any) -> Row:
    outlines: list[str] = []
    if contents.has("occupancy/area_outlines.geojson"):
        areas = read_shapes(contents.path("occupancy/area_outlines.geojson"))
        outlines = canvas.paths(areas.geometry) if len(areas) else []
    traps = np.empty((0, 2))
    if contents.shows_traps:
        located = contents.table("decisions/private/ranked_traps.csv")[["longitude", "latitude"]]
        traps = canvas.place(located.dropna().to_numpy(dtype=float))
    centres = canvas.place(shapely.get_coordinates(shapely.point_on_surface(shapes.geometry)))
    side = 100 * np.sqrt(shapes["hectares"].median()) * canvas.units_per_metre
    fifth = canvas.size[0] / 5 / canvas.units_per_metre
    power = 10 ** np.floor(np.log10(fifth))
    metres = max(step * power for step in (1, 2, 5) if step * power <= fifth)
    return {
        "size": canvas.size.astype(int).tolist(),
        "paths": list(
            zip(canvas.paths(shapes.geometry), centres.astype(int).tolist(), strict=True)
        ),
        "outlines": "".join(outlines),
        "traps": traps.astype(int).tolist(),
        "mark": round(float(np.clip(side / 5, 3, 40))),
        "scale": (round(metres * canvas.units_per_metre), f"{say.number(metres / 1000, 'g')} km"),
    }


def _weeks(horizons: pd.Series, provisional: bool, say: Wording) -> list[Row]:
    years, numbers = year_and_week(horizons.index)
    latest = horizons.index[horizons == 0][-1]
    weeks = []
    for (start, horizon), year, number in zip(horizons.items(), years, numbers, strict=True):
        state = "forecast" if horizon else "provisional" if provisional and start == latest else ""
        label = say("map.week", week=number, year=year, week_start=start)
        weeks.append({"label": label, "state": state, "tag": state and say(f"map.{state}")})
    return weeks


def _even_breaks(values: Floats) -> list[float]:
    """Five rising breaks of two digits, with more of them among the high catches."""
    positive = values[values > 0]
    found = np.quantile(positive, [0.25, 0.5, 0.75, 0.9, 0.97]) if positive.size else [1.0]
    return sorted({float(f"{value:.2g}") for value in found})


def _legend(say: Wording, breaks: Sequence[float], spec: str) -> list[str]:
    edges = [say.number(value, spec) for value in breaks]
    between = [f"{low}–{high}" for low, high in pairwise(edges)]
    return [f"< {edges[0]}", *between, f"≥ {edges[-1]}"]


def _packed(values: Floats, kind: str) -> str:
    """Whole numbers as text. The type's largest value stands for a missing one."""
    missing = np.iinfo(np.dtype(kind)).max
    whole = np.nan_to_num(np.clip(values.round(), 0, missing - 1), nan=missing).astype(kind)
    return base64.b64encode(whole.tobytes()).decode()


def _path(shape: Any) -> str:
    rings = shapely.get_rings(shapely.get_parts(shape))
    points = (shapely.get_coordinates(ring)[:-1].round().astype(int) for ring in rings)
    return "".join(f"M{' '.join(map(str, ring.ravel()))}z" for ring in points)
