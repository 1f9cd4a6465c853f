"""Read a figure as its reader does: find a panel by its title, and a curve by the legend's key."""

import re

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from matplotlib.collections import (
    FillBetweenPolyCollection,
    LineCollection,
    PatchCollection,
    QuadMesh,
)
from matplotlib.colors import same_color, to_rgba
from matplotlib.dates import date2num

from aedesflow.exhibits.style import house_style
from aedesflow.results import write_table

# Made-up maps lie near this point, in metres.
CRS, EAST, NORTH = "EPSG:32722", 480_000, 6_670_000


def drawn_by(module, *inputs, **named):
    with house_style():
        return module.draw(*inputs, **named)


def stored(folder, name, table):
    """Write a made-up result table. Returns its path."""
    write_table(pd.DataFrame(table), path := folder / f"{name}.csv", ["Simulated data"])
    return str(path)


def squares(places, **columns):
    """Squares of 1 km, each at its place in a row from west to east."""
    wests = EAST + 1000 * np.asarray(places)
    cells = shapely.box(wests, NORTH, wests + 1000, NORTH + 1000)
    return gpd.GeoDataFrame(columns, geometry=cells, crs=CRS)


def centres(shapes):
    return shapes.representative_point().get_coordinates().to_numpy()


def only(found):
    found = list(found)
    assert len(found) == 1, f"a reader would find {len(found)}, not one: {found}"
    return found[0]


def title(axes):
    return " ".join(" ".join(axes.get_title(side) for side in ("left", "center")).split())


def panel(figure, pattern):
    """The panel whose title or axis label matches."""
    return only(
        axes
        for axes in figure.axes
        if any(re.search(pattern, t) for t in (title(axes), axes.get_xlabel(), axes.get_ylabel()))
    )


def texts(axes):
    return [" ".join(text.get_text().split()) for text in axes.texts if text.get_text()]


def keys(figure):
    """Each label in the figure's legends, and the sample beside it."""
    legends = [*figure.legends, *filter(None, (axes.get_legend() for axes in figure.axes))]
    return {
        " ".join(text.get_text().split()): sample
        for legend in legends
        for text, sample in zip(legend.get_texts(), legend.legend_handles, strict=True)
    }


def lines(axes, label):
    """The lines or dots of a panel that look like the legend's sample for `label`."""

    def look(line):
        marker = line.get_marker() if line.get_marker() not in ("None", "") else None
        return to_rgba(line.get_color()), line.get_linestyle(), marker

    sample = keys(axes.get_figure(root=True))[label]
    return [line for line in axes.lines if look(line) == look(sample)]


def line(axes, label):
    return only(lines(axes, label))


def dots(axes, label):
    """The positions of the scatter that looks like the legend's sample for `label`."""
    sample = keys(axes.get_figure(root=True))[label]
    return only(
        np.asarray(drawn.get_offsets())
        for drawn in axes.collections
        if type(drawn) is type(sample)
        and np.array_equal(drawn.get_facecolor(), sample.get_facecolor())
        and np.array_equal(drawn.get_edgecolor(), sample.get_edgecolor())
    )


def on_axis(values):
    values = np.asarray(values)
    return date2num(values) if values.dtype.kind == "M" else values.astype(float)


def assert_same(found, expected):
    np.testing.assert_allclose(on_axis(found), on_axis(expected), rtol=1e-6, atol=1e-9)


def assert_points(axes, points, x, y):
    """Drawn at these numbers, and inside the frame. A NaN is a break in a line."""
    points = np.asarray(points, dtype=float)
    for drawn, expected, limits in zip(
        points.T, (x, y), (axes.get_xlim(), axes.get_ylim()), strict=True
    ):
        np.testing.assert_allclose(drawn, on_axis(expected), rtol=1e-8, atol=1e-6)
        assert limits[0] <= np.nanmin(drawn) and np.nanmax(drawn) <= limits[1], "out of view"


def assert_line(line, x, y):
    assert_points(line.axes, line.get_xydata(), x, y)


def assert_band(line, x, rows):
    """The line is the table's `mean`, and the band of its colour is from `lower` to `upper`."""
    assert_line(line, x, rows["mean"])
    band = only(
        drawn
        for drawn in line.axes.collections
        if isinstance(drawn, FillBetweenPolyCollection)
        and same_color(drawn.get_facecolor()[0, :3], line.get_color())
    )
    edges = pd.DataFrame(only(band.get_paths()).vertices).groupby(0)[1]
    assert_points(line.axes, edges.min().reset_index(), x, rows["lower"])
    assert_points(line.axes, edges.max().reset_index(), x, rows["upper"])


def assert_whiskers(line, lower, upper):
    """The upright bars of the line's colour run through its points, between these ends."""
    bars = only(
        np.array([ends if len(ends) else np.full((2, 2), np.nan) for ends in drawn.get_segments()])
        for drawn in line.axes.collections
        if isinstance(drawn, LineCollection) and same_color(drawn.get_color()[0], line.get_color())
    )
    x = np.where(np.isnan(lower), np.nan, line.get_xydata()[:, 0])
    assert_points(line.axes, bars[:, 0], x, lower)
    assert_points(line.axes, bars[:, 1], x, upper)


def fill_at(axes, point):
    """The colour and hatching of the topmost shape at a point of a map."""
    found = None
    for shapes in sorted(axes.collections, key=lambda drawn: drawn.get_zorder()):
        if isinstance(shapes, PatchCollection):
            colours = np.broadcast_to(shapes.get_facecolor(), (len(shapes.get_paths()), 4))
            for path, colour in zip(shapes.get_paths(), colours, strict=True):
                if path.contains_point(point):
                    found = tuple(colour), shapes.get_hatch()
    return found


def key_at(axes, point):
    """The legend's label for the shape at a point of a map."""
    return only(
        label
        for label, sample in keys(axes.get_figure(root=True)).items()
        if hasattr(sample, "get_hatch")
        and (sample.get_facecolor(), sample.get_hatch()) == fill_at(axes, point)
    )


def colour_bar(axes):
    """The first that was added after the panel."""
    panels = axes.get_figure(root=True).axes
    return next(bar for bar in panels[panels.index(axes) :] if bar.get_label() == "<colorbar>")


def assert_colours(bar, colours, values):
    """The colour bar holds each value, and has that colour there."""
    scale = only(drawn for drawn in bar.collections if isinstance(drawn, QuadMesh))
    values = np.asarray(values, dtype=float)
    assert scale.norm.vmin - 1e-6 <= values.min() and values.max() <= scale.norm.vmax * (1 + 1e-6)
    # Neighbours among a scale's 256 colours differ by less than this.
    np.testing.assert_allclose(colours, scale.to_rgba(values), atol=0.02)


def assert_shaded(axes, points, values):
    """Each point of a map has its value's colour, or is hatched where there is no value."""
    colours, hatches = zip(*(fill_at(axes, point) for point in points), strict=True)
    values = np.asarray(values, dtype=float)
    known = np.isfinite(values)
    assert [not hatch for hatch in hatches] == known.tolist()
    assert_colours(colour_bar(axes), np.array(colours)[known], values[known])


def assert_surface(axes, bar, extent, cells):
    """An image of these cells, north up, in the colours of the bar. NaN is left blank."""
    image = only(axes.images)
    assert (tuple(image.get_extent()), image.origin) == (extent, "upper")
    assert (*axes.get_xlim(), *axes.get_ylim()) == extent
    drawn, known = image.get_array().filled(np.nan), np.isfinite(cells)
    assert_same(drawn, cells)
    assert_colours(bar, image.to_rgba(drawn)[known], cells[known])
