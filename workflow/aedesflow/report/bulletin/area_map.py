"""The map of areas, in the units of its SVG, with as many names as fit."""

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd
import shapely

from aedesflow.core.arrays import Floats
from aedesflow.report.contents import Row

WIDTH, _TALLEST, _LOWEST = 340, 360, 180
# Wider at the sides, where names go.
_MARGINS = np.array([36, 16])
_DISC, _DOT = 8, 11
# More lines to names would cover the map.
_CALLED_OUT = 5
# A capital's width and a line's height, for the first areas' names and for the others'.
_LARGE, _SMALL = (6.7, 11.5), (5, 9)
_LONGEST_LINE, _MOST_LINES, _MOST_NAMED_DOTS = 11, 3, 40
# Where a name is tried, around its disc; and the points of it that are tested for hiding an area.
_REACHES = (11, 20, 32, 46, 62, 80)
_WAYS = np.array([(np.cos(turn), np.sin(turn)) for turn in np.arange(16) * np.pi / 8])
_SAMPLES = np.array([(x, y) for x in (-0.9, -0.45, 0, 0.45, 0.9) for y in (-0.6, 0.6)])
# The middle of fewer traps would be too near somebody's home.
_FEWEST_FOR_A_DOT = 3


@dataclass
class Ground:
    """What a map is drawn on. Each is in degrees, and may be empty."""

    outlines: dict[str, Any] = field(default_factory=dict)
    # Where there are no outlines: the middle of each area's traps.
    middles: dict[str, Any] = field(default_factory=dict)
    # The traps to mark, as (longitude, latitude), if the study allows that.
    traps: Floats = field(default_factory=lambda: np.empty((0, 2)))


def ground(shapes: Any, in_use: pd.DataFrame, marked: pd.DataFrame | None = None) -> Ground:
    """From the areas' polygons if there are any, else from the traps `in_use`."""
    found, place = Ground(), ["longitude", "latitude"]
    if marked is not None:
        found.traps = marked[place].dropna().to_numpy(float)
    if shapes is not None:
        found.outlines = dict(zip(shapes["area"], shapes.geometry, strict=True))
        return found
    for area, traps in in_use.dropna(subset=place).groupby("area"):
        if len(distinct := traps[place].drop_duplicates()) >= _FEWEST_FOR_A_DOT:
            found.middles[str(area)] = shapely.Point(distinct.mean().to_numpy())
    return found


def area_map(on: Ground, results: Sequence[str], numbered: Sequence[str]) -> Row | None:
    """Framed on the areas that have `results`. The `numbered` ones are named first."""
    shapes = on.outlines or on.middles
    framed = [shapes[area] for area in results if area in shapes] + [*shapely.points(on.traps)]
    if not framed or (len(framed) < 2 and not on.outlines):
        return None
    project, height = _projection(shapely.total_bounds(framed))
    frame = shapely.box(0, 0, WIDTH, height)
    drawn = {area: shapely.transform(shape, project) for area, shape in shapes.items()}
    if on.outlines:
        drawn = {
            a: shapely.make_valid(s.simplify(0.4)).intersection(frame) for a, s in drawn.items()
        }
    else:
        drawn = {area: point.buffer(_DOT, quad_segs=6) for area, point in drawn.items()}
    drawn = {area: shape for area, shape in drawn.items() if shape.area > 0}
    discs = _discs({area: _inside(drawn[area]) for area in numbered if area in drawn}, frame)
    coloured = [area for area in results if area in drawn]
    lettering = _Lettering(
        frame,
        [shapely.Point(at).buffer(_DISC) for at in discs.values()],
        shapely.union_all([drawn[area] for area in coloured]),
    )
    called = [area for area in numbered[:_CALLED_OUT] if area in discs]
    names = [lettering.beside(area, discs[area], first=True) for area in called]
    for area in sorted((a for a in coloured if a not in called), key=lambda a: -drawn[a].area):
        if on.outlines:
            names.append(lettering.within(area, drawn[area]))
        elif len(coloured) <= _MOST_NAMED_DOTS:
            names.append(lettering.beside(area, _inside(drawn[area]), first=False))
    return {
        "width": WIDTH,
        "height": height,
        "paths": {area: _path(shape) for area, shape in drawn.items()},
        "discs": {area: np.round(at, 1).tolist() for area, at in discs.items()},
        "names": [name for name in names if name],
        "traps": project(on.traps).round(1).tolist(),
    }


def _projection(bounds: Floats) -> tuple[Any, int]:
    """From degrees to the map's units, and the map's height. A city is small enough to be flat."""
    middle = (bounds[:2] + bounds[2:]) / 2
    stretch = np.array([np.cos(np.radians(middle[1])), -1])
    size = np.maximum(np.abs((bounds[2:] - bounds[:2]) * stretch), 1e-6)
    scale = ((np.array([WIDTH, _TALLEST]) - 2 * _MARGINS) / size).min()
    height = max(round(scale * size[1]) + 2 * int(_MARGINS[1]), _LOWEST)
    return lambda degrees: (degrees - middle) * stretch * scale + (WIDTH / 2, height / 2), height


def _path(shape: Any) -> str:
    rings = shapely.get_rings(shapely.get_parts(shapely.get_parts(shape)))
    return "".join(
        "M" + " ".join(f"{x:.1f},{y:.1f}" for x, y in ring.coords[:-1]) + "Z" for ring in rings
    )


def _inside(shape: Any) -> Floats:
    middle = shape.centroid
    return np.array((middle if shape.contains(middle) else shape.representative_point()).coords[0])


def _discs(wanted: dict[str, Floats], frame: Any) -> dict[str, Floats]:
    """Each at its area's middle, or as near as the discs before it allow."""
    placed: dict[str, Floats] = {}
    room, steps = frame.buffer(-_DISC), np.concatenate([reach * _WAYS for reach in range(0, 48, 4)])
    for area, middle in wanted.items():
        spots = middle + steps
        clear = shapely.contains_xy(room, spots)
        for other in placed.values():
            clear &= np.hypot(*(spots - other).T) > 2 * _DISC
        placed[area] = spots[clear.argmax()]
    return placed


@dataclass
class _Lettering:
    """Sets names one at a time, each clear of all that is `taken`."""

    frame: Any
    taken: list[Any]
    # The areas with results, which a name should rather not hide.
    coloured: Any

    def beside(self, area: str, at: Floats, first: bool) -> Row | None:
        """One of the `first` areas' names may stand further off, at the end of a line."""
        lines, half = _wrapped(area, _LARGE if first else _SMALL)
        reaches = np.repeat(_REACHES if first else [_DOT + 1], len(_WAYS))[:, None]
        ways = np.tile(_WAYS, (len(reaches) // len(_WAYS), 1))
        ends, side = at + ways * reaches, np.sign(ways.round(1))
        middles = ends + half * np.where(side[:, :1], side * (1, 0), side)
        boxes = shapely.box(*(middles - half).T, *(middles + half).T)
        leaders = shapely.linestrings(np.stack([at + ways * (_DISC + 1), ends], axis=1))
        taken = shapely.union_all(self.taken)
        clear = shapely.contains(self.frame, boxes) & ~shapely.intersects(taken, boxes)
        clear &= ~shapely.intersects(taken, leaders)
        if not clear.any():
            return None
        shapely.prepare(self.coloured)
        samples = middles[:, None] + half * _SAMPLES
        hidden = shapely.contains_xy(self.coloured, samples[..., 0], samples[..., 1]).mean(axis=1)
        best = np.where(clear, reaches[:, 0] + _REACHES[-1] * hidden, np.inf).argmin()
        self.taken += [boxes[best], leaders[best]]
        return _placed(area, lines, middles[best], half) | {
            "style": "first" if first else "beside",
            "leader": shapely.get_coordinates(leaders[best]).round(1).ravel().tolist(),
        }

    def within(self, area: str, shape: Any) -> Row | None:
        lines, half = _wrapped(area, _SMALL)
        middle = _inside(shape)
        box = shapely.box(*(middle - half), *(middle + half))
        if (
            shape.intersection(box).area < 0.85 * box.area
            or shapely.intersects(box, self.taken).any()
        ):
            return None
        self.taken.append(box)
        return _placed(area, lines, middle, half) | {"style": "within"}


def _wrapped(name: str, letters: tuple[float, float]) -> tuple[list[str], Floats]:
    """The name's lines, and half their width and height."""
    lines = textwrap.wrap(name, _LONGEST_LINE, max_lines=_MOST_LINES, placeholder="…") or [name]
    width = max(sum(1 if letter.isupper() else 0.8 for letter in line) for line in lines)
    return lines, np.array([letters[0] * (width + 0.6), letters[1] * len(lines)]) / 2


def _placed(area: str, lines: list[str], middle: Floats, half: Floats) -> Row:
    rows = np.linspace(-1, 1, 2 * len(lines) + 1)[1::2] * half[1] + middle[1]
    placed = list(zip(lines, rows.round(1).tolist(), strict=True))
    corner_and_size = np.round([*(middle - half), *(2 * half)], 1).tolist()
    plate = dict(zip(("x", "y", "width", "height"), corner_and_size, strict=True))
    return {"area": area, "lines": placed, "x": round(middle[0], 1), "plate": plate}
