"""What the page's map draws: outlines on a plain canvas, and every site's weeks, packed."""

import base64
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np
import pandas as pd
import shapely

from aedesflow.core.arrays import Floats
from aedesflow.core.names import natural_order
from aedesflow.core.weeks import year_and_week
from aedesflow.core.wording import Wording, usual_format
from aedesflow.report.contents import Contents, Row
from aedesflow.report.shapes import area_extents, area_outlines, site_areas, site_shapes
from aedesflow.report.this_week import INDICES
from aedesflow.results import read_table

# Each site-week takes 7 bytes, and a third more as text: 4.2 MB in all. An area-week takes 6.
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
    shapes, hidden = site_shapes(contents)
    if shapes.empty:
        return None
    outlines = area_outlines(contents)
    extents = area_extents(contents, shapes, outlines)
    sites = pd.Index(shapes["site"])
    columns = [*_COLUMNS, "low_effort", "in_use"]
    outlook = read_table(contents.path("decisions/outlook.csv"), columns)
    horizons = outlook.groupby("week_start")["horizon"].first()
    room = MOST_SITE_WEEKS // max(len(sites), len(extents))
    kept = horizons.iloc[-max(room, about["forecast_weeks"] + 1) :]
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
    areas = site_areas(contents)
    ahead = _weeks_ahead(contents)
    index = INDICES.get(about["unit"], INDICES["adults"])[0]
    city, histories = _histories(contents, about["unit"], index, kept.index[kept == 0])
    places = _places(contents, canvas, extents, list(outlines))
    for place in places:
        place["history"] = histories.get(place["name"])
        place["ahead"] = ahead.get(("area", place["name"]), [])
    return {
        **_drawing(contents, say, canvas, shapes, outlines),
        "area_names": sorted((place["name"] for place in places), key=natural_order),
        "site_names": _site_names(sites, areas),
        "hidden": hidden,
        "shortened": len(kept) < len(horizons),
        "has_probability": about["model"] is not None,
        "legends": {
            "catch": _legend(say, breaks, ",g"),
            "probability": _legend(say, _PROBABILITY_BREAKS, ".0%"),
        },
        "data": {
            "sites": list(sites),
            "areas": [areas.get(site) for site in sites],
            "places": places,
            "city": city,
            "index": say(f"index.{index}"),
            "ahead": [ahead.get(("site", site), []) for site in sites],
            "weeks": _weeks(kept, about["provisional"], say),
            "latest": int((kept == 0).sum()) - 1,
            "breaks": {"catch": breaks, "probability": _PROBABILITY_BREAKS},
            "top": top,
            # Square roots keep small catches exact enough beside large ones.
            "expected": _packed(np.sqrt(expected / top) * 65534, "<u2"),
            "observed": _packed(np.sqrt(observed / top) * 65534, "<u2"),
            "probability": _packed(probability * 100, "u1"),
            "traps": _packed(grid("traps"), "u1"),
            "lowEffort": _packed(grid("low_effort"), "u1"),
            "words": say.texts["site"],
            "locale": say.texts["locale"],
        },
    }


def _places(
    contents: Contents, canvas: Canvas, extents: dict[str, Any], outlined: list[str]
) -> list[Row]:
    """The areas in the ranking's order, which decides whose name is drawn where two would touch."""
    ranked = [row["area"] for row in contents.rows("decisions/ranked_areas.csv")]
    outline_of = {name: number for number, name in enumerate(outlined)}
    places = []
    for name in dict.fromkeys([*ranked, *site_areas(contents).values(), *extents]):
        points = shapely.get_coordinates(shapely.point_on_surface(extents.get(name)))
        shown = [at for at in canvas.place(points) if ((at > 0) & (at < canvas.size)).all()]
        at = shown[0].astype(int).tolist() if shown else None
        places.append({"name": name, "at": at, "outline": outline_of.get(name)})
    return places


def _site_names(sites: pd.Index, areas: dict[str, str]) -> list[tuple[int, str]]:
    """Each site's number and label, area by area: a reader knows areas, and seldom sites."""
    labels = [" · ".join(dict.fromkeys([areas.get(site, site), site])) for site in sites]
    return sorted(enumerate(labels), key=lambda pair: natural_order(pair[1]))


def _histories(
    contents: Contents, unit: str, index: str, weeks: pd.Index
) -> tuple[list[float | None], dict[str, list[float | None]]]:
    """The index in each of the weeks: the city's, and each area's."""
    name = f"decisions/{unit}/indices.csv"
    if not contents.has(name):
        return [], {}
    table = read_table(contents.path(name), ["area", "week_start", "index", "span", "value"])
    table = table[(table["index"] == index) & (table["span"] == 1)].fillna({"area": ""})
    wide = table.pivot(index="week_start", columns="area", values="value").reindex(weeks)
    histories = {str(area): _as_printed(wide[area]) for area in wide}
    return histories.pop("", []), histories


def _weeks_ahead(contents: Contents) -> dict[Any, list[float | None]]:
    """The expected catches by level and place, from the table that the lists are made of."""
    name = "decisions/place_forecasts.csv"
    if not contents.has(name):
        return {}
    columns = ["level", "place", "horizon", "expected_catch"]
    table = read_table(contents.path(name), columns, text=["place"]).sort_values("horizon")
    places = table[table["level"].isin(["site", "area"])].groupby(["level", "place"])
    return {key: _as_printed(values) for key, values in places["expected_catch"]}


def _as_printed(values: pd.Series) -> list[float | None]:
    """Rounded here, since a browser would round 0.125 otherwise than the tables do."""
    return [
        None if np.isnan(value) else float(format(value, usual_format(value).lstrip(",")))
        for value in values
    ]


def _drawing(
    contents: Contents, say: Wording, canvas: Canvas, shapes: Any, outlines: dict[str, Any]
) -> Row:
    paths = canvas.paths(list(outlines.values())) if outlines else []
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
        "outlines": dict(zip(outlines, paths, strict=True)),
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
        week = {"start": f"{start:%Y-%m-%d}", "year": int(year), "label": label, "state": state}
        weeks.append(week | {"tag": state and say(f"map.{state}")})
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
    rings = shapely.get_rings(shapely.get_parts(shapely.get_parts(shape)))
    points = (shapely.get_coordinates(ring)[:-1].round().astype(int) for ring in rings)
    return "".join(f"M{' '.join(map(str, ring.ravel()))}z" for ring in points)
