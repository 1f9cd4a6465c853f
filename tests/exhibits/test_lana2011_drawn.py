"""What the figures of Lana 2011 draw from made-up tables and maps."""

import re

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from matplotlib.collections import PathCollection
from shapely import LineString, Point

from aedesflow.capacity.ovitraps.grid import Grid
from aedesflow.capacity.ovitraps.rasters import write_bands
from aedesflow.exhibits.lana2011 import (
    fig1_life_cycle,
    fig2_study_area,
    fig3_algorithm,
    fig4_fit,
    fig5_tracts,
    fig6_kernel,
    fig7_rain,
    fig8_weekly_maps,
)
from drawn import (
    CRS,
    EAST,
    NORTH,
    assert_line,
    assert_points,
    assert_same,
    assert_shaded,
    assert_surface,
    assert_whiskers,
    centres,
    colour_bar,
    dots,
    drawn_by,
    keys,
    line,
    only,
    panel,
    squares,
    stored,
    texts,
    title,
)

NA = np.nan
ESTIMATES = pd.DataFrame(
    {
        "area": ["(city)", *"abcd"],
        "number": [NA, 1, 2, 3, 4],
        "mean_eggs": [100, 150, 40, 90, 20],
        "C": [97, 130, 45, 70, NA],
        "C_lower": [86, 110, 35, 62, NA],
        "C_upper": [108, 155, 52, 81, NA],
        "C_nb": [98, 136, 41, 77, NA],
        "C_nb_lower": [87, 113, 30, 66, NA],
        "C_nb_upper": [109, 159, 56, 88, NA],
    }
)
TRACTS = squares([2, 0, 3, 1], **ESTIMATES[1:].to_dict("list"))
TRAPS = gpd.GeoDataFrame(
    {"trap": list("12345"), "area": list("bdaca")},
    geometry=gpd.points_from_xy(
        EAST + np.array([300, 1400, 2200, 3500, 2800]), NORTH + np.array([200, 700, 400, 900, 100])
    ),
    crs=CRS,
).assign(
    half=["validation", "calibration", "calibration", "validation", "calibration"],
    longitude=lambda traps: traps.to_crs(4326).geometry.x,
    latitude=lambda traps: traps.to_crs(4326).geometry.y,
)
# Cells of 25 hectares.
GRID, EXTENT = Grid(EAST, NORTH + 1000, 500, 2, 8), (EAST, EAST + 4000, NORTH, NORTH + 1000)
WEEKS = pd.DataFrame(
    np.random.default_rng(1).uniform(5, 150, (12, 7)).round(2),
    columns=["temperature", "rain", "eggs", "calibration", "validation", "calibrated", "modelled"],
).assign(
    week_start=pd.date_range("2006-09-03", periods=12, freq="7D"),
    season=["winter"] * 3 + ["summer"] * 9,
)


@pytest.fixture(scope="module")
def places(tmp_path_factory):
    path = tmp_path_factory.mktemp("places") / "places.gpkg"
    TRAPS.to_file(path, layer="traps")
    TRACTS.to_file(path, layer="tracts")
    return str(path)


def surfaces(path, names, top, seed):
    """Write a band for each name, with one blank cell. Returns the bands."""
    cells = np.random.default_rng(seed).uniform(0, top, (len(names), *GRID.shape))
    cells[:, 0, 1] = NA
    write_bands(path, GRID, CRS, names, cells, ["Simulated data"])
    return dict(zip(names, cells, strict=True))


def assert_described(drawing, name, cells):
    row = drawing.numbers.set_index("map").loc[name, ["cells", "mean", "highest"]]
    assert_same(row, [np.isfinite(cells).sum(), np.nanmean(cells), np.nanmax(cells)])


def arrows(axes, style="-"):
    """Each arrow of a diagram: the text in the box at its tail, that at its head, and its label.

    A label belongs to the arrow nearest to it. A head in no box gives None.
    """
    boxes = {
        box: " ".join(text.get_text().split())
        for box in axes.patches
        for text in axes.texts
        if text.get_text() and box.get_bbox().contains(*text.get_position())
    }

    def box_at(point):
        return next(
            (t for b, t in boxes.items() if b.get_bbox().padded(0.01).contains(*point)), None
        )

    paths = [LineString(d.get_xydata()) for d in axes.lines if d.get_linestyle() == style]
    heads = [Point(text.xy) for text in axes.texts if hasattr(text, "xy")]
    labels = {}
    for text in axes.texts:
        place = Point(text.get_position())
        nearest = min(paths, key=place.distance)
        if text.get_text() and not box_at(text.get_position()) and place.distance(nearest) < 0.25:
            labels[nearest] = " ".join(text.get_text().split())
    assert all(min(map(Point(path.coords[-1]).distance, heads)) < 1e-9 for path in paths)
    return {(box_at(p.coords[0]), box_at(p.coords[-1]), labels.get(p)) for p in paths}


def test_figure_1_has_each_rate_on_its_own_arrow():
    drawing = drawn_by(fig1_life_cycle, female_share=0.4)
    eggs, larvae, pupae, adults = "Eggs E(t)", "Larvae L(t)", "Pupae P(t)", "Adults W(t)"
    flows = arrows(only(drawing.figure.axes))
    assert flows == {
        (adults, eggs, "egg laying, ovip(T) × 0.4 W × (1 − L/C)"),
        *((eggs, larvae, "σ₁(T)"), (larvae, pupae, "σ₂(T)"), (pupae, adults, "σ₃(T)")),
        *((eggs, None, "death, m₁"), (larvae, None, "death, m₂")),
        *((pupae, None, "death, m₃"), (adults, None, "death, m₄")),
    }
    assert set(drawing.numbers.itertuples(index=False)) == {
        (tail.split()[0], (head or "Death").split()[0], rate.split(", ")[-1])
        for tail, head, rate in flows
    }


def test_figure_2_marks_each_trap_with_its_half(places):
    drawing = drawn_by(fig2_study_area, places)
    axes, written = only(drawing.figure.axes), drawing.numbers
    points = gpd.points_from_xy(written["longitude"], written["latitude"], crs=4326).to_crs(CRS)
    for traps in (TRAPS, gpd.GeoDataFrame(written, geometry=points)):
        for half, count in (("calibration", 3), ("validation", 2)):
            shown = dots(axes, f"Ovitrap used for {half} ({count})")
            assert_points(axes, shown, *centres(traps[traps["half"] == half]).T)


def test_figure_3_prints_the_studys_constants_and_branches_as_the_allocation_does():
    drawing = drawn_by(fig3_algorithm, clutch=55, premises=1200)
    axes, steps = only(drawing.figure.axes), drawing.numbers["action"].tolist()
    assert texts(axes)[: len(steps)] == steps
    rank, week, sweep, lay, any_left, last_cell, next_cell = steps
    assert rank.startswith("Rank the cells") and sweep.startswith("Start a sweep")
    assert week.endswith("eggs per trap × 1,200 premises") and lay.startswith("Lay 55 × ")
    assert (any_left, last_cell) == ("Are any eggs left?", "Was that the last cell?")
    assert arrows(axes) == {
        *((rank, week, None), (week, sweep, None), (sweep, lay, None), (lay, any_left, None)),
        *((any_left, last_cell, "yes"), (any_left, week, "no: on to next week")),
        *((last_cell, sweep, "yes"), (last_cell, next_cell, "no"), (next_cell, lay, None)),
    }


def test_figure_4_draws_both_halves_and_the_model_fitted_to_one(tmp_path):
    fit = {
        "compared_with": ["stock", "laid"],
        "used": [False, True],
        "C": [97.1, 55.4],
        "explained": [0.25, 0.61],
        "C_calibration": [114.7, 65.5],
        "calibration_mse": [1812.0, 2399.5],
        "validation_mse": [2527.3, 2806.1],
    }
    drawing = drawn_by(fig4_fit, stored(tmp_path, "weeks", WEEKS), stored(tmp_path, "fit", fit))
    axes = panel(drawing.figure, "Eggs per trap and week")
    for table in (WEEKS, drawing.numbers):
        for label, column in {
            "Calibration traps, MSE 2,399.5": "calibration",
            "Validation traps, MSE 2,806.1": "validation",
            "Model (eggs laid)": "calibrated",
        }.items():
            assert_line(line(axes, label), table["week_start"], table[column])
    assert re.search(r"calibration traps, C = 65.5 .* all traps, C = 55.4, .* = 0.61$", title(axes))


def test_figure_5_shows_each_tracts_capacity_three_ways(tmp_path, places):
    regression = {
        "source": ["this study", "Lana 2011"],
        "intercept": [9.5, 37.48],
        "slope": [0.775, 5.387],
        "r_squared": [0.942, 0.965],
    }
    clustering = {"scale": ["traps", "tracts"], "morans_i": [0.7, -0.06], "p_value": [0.001, 0.35]}
    drawing = drawn_by(
        fig5_tracts,
        places,
        stored(tmp_path, "estimates", ESTIMATES),
        stored(tmp_path, "regression", regression),
        stored(tmp_path, "clustering", clustering),
    )
    tracts = panel(drawing.figure, r"\(a\) Tracts: Moran's I = -0.06, p = 0.35")
    against = panel(drawing.figure, r"\(b\) C against eggs")
    each = panel(drawing.figure, r"\(c\) C with 95% intervals")
    numbers = {text.get_text(): text.get_position() for text in tracts.texts}
    assert_same([numbers[number] for number in "1234"], centres(TRACTS))
    assert against.get_xlabel().startswith("Mean eggs") and against.get_ylabel() == "C"
    ends = np.array([40, 150])
    assert_line(line(against, "C = 9.50 + 0.775 x, r² = 0.942"), ends, 9.5 + 0.775 * ends)
    assert "Published, on its own scale: C = 37.48 + 5.387 x, r² = 0.965" in keys(drawing.figure)
    for table in (ESTIMATES[1:], drawing.numbers):
        assert_shaded(tracts, centres(TRACTS), table["C"])
        cloud = only(drawn for drawn in against.lines if drawn.get_marker() == "o")
        assert_line(cloud, table["mean_eggs"], table["C"])
        for label, column in {"Least squares": "C", "Negative binomial": "C_nb"}.items():
            x, y = line(each, label).get_xydata().T
            assert_points(each, np.column_stack([x.round(), y]), table["number"], table[column])
            assert_whiskers(line(each, label), table[f"{column}_lower"], table[f"{column}_upper"])


@pytest.mark.parametrize(
    "titles",
    [
        {"intensity": "Mean kernel map", "eggs_per_trap": "over the density of traps"},
        {"winter": "Winter", "summer": "Summer"},
    ],
    ids=["paper", "seasons"],
)
def test_figure_6_draws_each_band_in_its_colour_bars_unit(tmp_path, places, titles):
    bands = surfaces(tmp_path / "k.tif", ["summer", "eggs_per_trap", "intensity", "winter"], 0.1, 1)
    scores = {
        "map": ["baseline_traps_alike", "one_map", "map_per_season"],
        "misplaced": [0.271, 0.193, 0.185],
    }
    scores = stored(tmp_path, "scores", scores) if "winter" in titles else None
    drawing = drawn_by(fig6_kernel, str(tmp_path / "k.tif"), places, list(titles), scores)
    for band, words in titles.items():
        axes = panel(drawing.figure, words)
        bar, cells = only(axes.images).colorbar.ax, bands[band]
        if band == "eggs_per_trap":
            assert bar.get_xlabel() == "Eggs per trap and week"
        else:
            assert bar.get_xlabel().startswith("% of all eggs per hectare")
            cells = 100 * cells / 25
        assert_surface(axes, bar, EXTENT, cells)
        assert_described(drawing, band, cells)
        traps = only(drawn for drawn in axes.collections if isinstance(drawn, PathCollection))
        assert_points(axes, traps.get_offsets(), *centres(TRAPS).T)
    if scores:
        assert drawing.figure.get_supxlabel().endswith(
            "18.5% with a map per season, 19.3% with one map, 27.1% with all traps alike"
        )


def test_figure_7_has_a_bar_of_each_weeks_rain(tmp_path):
    weeks = WEEKS.assign(rain=WEEKS["rain"].mask(WEEKS.index == 4))
    drawing = drawn_by(fig7_rain, stored(tmp_path, "weeks", weeks))
    axes = panel(drawing.figure, r"Rain in the week \(mm\)")
    tops = [(bar.get_x(), bar.get_y() + bar.get_height()) for bar in axes.patches]
    for table in (weeks, drawing.numbers):
        assert_points(axes, tops, table["week_start"], table["rain"])
    assert_line(line(axes, "Not recorded"), weeks["week_start"][[4]], [0])


def test_figure_8_has_each_weeks_two_maps_under_their_headings(tmp_path):
    dates = WEEKS["week_start"].dt.strftime("%Y-%m-%d").tolist()
    bands = {
        kind: surfaces(tmp_path / f"{kind}.tif", dates, top, seed=top)
        for kind, top in (("observed", 900), ("simulated", 500))
    }
    files = [str(tmp_path / f"{kind}.tif") for kind in bands]
    drawing = drawn_by(fig8_weekly_maps, *files, stored(tmp_path, "weeks", WEEKS))
    # Winter's three weeks, and the middle one of each third of summer's nine.
    for season, shown in {"Winter": dates[:3], "Summer": dates[4::3]}.items():
        for kind in bands:
            heading = panel(drawing.figure, f"^{season}, {kind}")
            column = [
                axes
                for axes in drawing.figure.axes
                if axes.images
                and axes.get_subplotspec().colspan == heading.get_subplotspec().colspan
            ]
            bar = colour_bar(heading)
            assert bar.get_xlabel().startswith("Eggs per cell of 500 by 500 m")
            for axes, date in zip(column, shown, strict=True):
                assert title(axes).endswith(f"Week of {date}")
                assert_surface(axes, bar, EXTENT, bands[kind][date])
                assert_described(drawing, f"{kind} {date}", bands[kind][date])
