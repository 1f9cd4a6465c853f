"""Boxes and arrows, for figures that explain a method."""

from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import FancyBboxPatch

from aedesflow.exhibits.style import BLACK, new_figure

type Point = tuple[float, float]


def blank_page(width: float, height: float) -> tuple[Figure, Axes]:
    """A page whose coordinates are inches."""
    figure = new_figure(width, height)
    axes = figure.subplots()
    axes.set(xlim=(0, width), ylim=(0, height), aspect="equal")
    axes.set_axis_off()
    return figure, axes


def box(
    axes: Axes, centre: Point, size: Point, text: str, fill: str = "white", rounding: float = 0.02
) -> None:
    corner = centre[0] - size[0] / 2, centre[1] - size[1] / 2
    shape = f"round,pad=0,rounding_size={rounding}"
    axes.add_patch(FancyBboxPatch(corner, *size, shape, facecolor=fill, linewidth=0.8))
    label(axes, centre, text)


def label(axes: Axes, place: Point, text: str, **style: Any) -> None:
    axes.text(*place, text, **{"ha": "center", "va": "center", **style})


def arrow(axes: Axes, *path: Point, colour: str = BLACK, dashed: bool = False) -> None:
    """Along straight pieces, with a head at the last point."""
    line: dict[str, Any] = {"color": colour, "linewidth": 0.9, "linestyle": "--" if dashed else "-"}
    axes.plot(*zip(*path, strict=True), **line)
    (x0, y0), (x1, y1) = path[-2:]
    # The head is drawn by itself, since a dashed one looks broken.
    head = {"arrowstyle": "-|>", "color": colour, "shrinkA": 0, "shrinkB": 0, "linewidth": 0.9}
    axes.annotate("", (x1, y1), (x1 + (x0 - x1) / 50, y1 + (y0 - y1) / 50), arrowprops=head)
