"""What the figures of Lana 2018 draw from made-up tables."""

import numpy as np
import pandas as pd
import pytest

from aedesflow.core.geometry import write_shapes
from aedesflow.exhibits.extra.capacity import intervals, seasons
from aedesflow.exhibits.lana2018 import (
    fig1_areas,
    fig2_series,
    fig3_fit,
    fig4_histogram,
    fig5_roc,
    fig6_maps,
)
from drawn import (
    CRS,
    assert_line,
    assert_same,
    assert_shaded,
    centres,
    drawn_by,
    key_at,
    line,
    lines,
    only,
    panel,
    squares,
    stored,
    title,
)

NA = np.nan
CITY = "(city)"
# Not in the tables' order. Few weeks leave E with no K, and F has no traps.
SHAPES = squares(range(6), area=list("CABFED"), km2=[1.1, 1.2, 1.3, 1.4, 1.5, 1.6])
ESTIMATES = pd.DataFrame(
    {
        "area": [CITY, *"ABCDE"],
        "weeks": [209, 208, 207, 206, 205, 9],
        "mean_index": [0.45, 0.6, 0.2, 0.5, 0.3, 2.0],
        "K_reference": [2400, 1000, 1300, 1700, 3000, NA],
        "K_reference_lower": [2100, 900, 1200, 1600, 2900, NA],
        "K_reference_upper": [2800, 1100, 1400, 1800, 3100, NA],
        "K": [24000, 900, 100, 700, 800, NA],
        "K_relative": [1, 0.9, 1.2, 0.4, 0.7, NA],
        "explained": [0.81, 0.1, 0.2, 0.3, 0.4, NA],
    }
)
WEEKS = pd.date_range("2008-01-06", periods=6, freq="7D")
# The first five come before any catch, and are not drawn.
DAYS = pd.date_range("2008-01-01", WEEKS[-1])


def series(name, times, top, columns):
    rows = pd.MultiIndex.from_product([["A", CITY, "B"], times], names=["area", name])
    values = np.random.default_rng(1).uniform(top / 2, top, (len(rows), len(columns))).round(4)
    return pd.DataFrame(values, rows, columns).reset_index()


TEMPERATURE = series("date", DAYS, 30, ["temperature", "surface"])
FITTED = series("week_start", WEEKS, 1, ["index", "smoothed", "fitted"]).assign(traps=9, count=5)
# A line must break at a week with no inspection.
FITTED = FITTED[FITTED["week_start"] != WEEKS[2]]


def of_area(table, area, times):
    rows = table[table["area"] == area] if "area" in table else table
    return rows.set_index("date" if "date" in table else "week_start").reindex(times)


def rows_of(drawing, letter):
    return drawing.numbers[drawing.numbers["panel"] == letter].dropna(axis=1, how="all")


@pytest.fixture
def shapes(tmp_path):
    write_shapes(SHAPES, tmp_path / "areas.geojson")
    return str(tmp_path / "areas.geojson")


def test_figure_1_shows_each_area_under_its_key_and_each_trap_at_its_place(tmp_path, shapes):
    places = SHAPES.representative_point().translate(100, -200)[:3].to_crs(4326)
    traps = pd.DataFrame({"latitude": places.y, "longitude": places.x}).round(6)
    drawing = drawn_by(
        fig1_areas,
        shapes,
        stored(tmp_path, "traps", traps),
        stored(tmp_path, "estimates", ESTIMATES),
    )
    axes = only(drawing.figure.axes)
    shown = dict(zip(SHAPES["area"], (key_at(axes, at) for at in centres(SHAPES)), strict=True))
    assert shown == dict.fromkeys("ABCD", "Areas with a K (4)") | {
        "E": "Sampled, with no K (1)",
        "F": "Not sampled (1)",
    }
    expected = places.to_crs(CRS).get_coordinates().to_numpy()
    assert line(axes, "Traps (3)").get_xydata() == pytest.approx(expected, abs=0.2)
    assert_same(drawing.numbers["weeks"], [206, 208, 207, NA, 9, 205])
    assert_same(drawing.numbers["km2"], SHAPES["km2"])


@pytest.mark.parametrize(
    ("column", "name"), [("surface", "Daytime surface"), ("temperature", "Daily mean")]
)
def test_figure_2_draws_the_city_over_its_areas(tmp_path, column, name):
    daily = TEMPERATURE if column == "surface" else TEMPERATURE.assign(surface=NA)
    drawing = drawn_by(
        fig2_series,
        stored(tmp_path, "temperature", daily),
        stored(tmp_path, "fitted", FITTED),
        "females",
    )
    above, days = panel(drawing.figure, f"A {name} temperature"), DAYS[5:]
    assert above.get_ylabel() == "°C"
    assert_line(line(above, "City"), days, of_area(daily, CITY, days)[column])
    for drawn, area in zip(lines(above, "Areas"), "AB", strict=True):
        assert_line(drawn, days, of_area(daily, area, days)[column])

    assert_same(
        of_area(rows_of(drawing, "A"), "B", days)[column], of_area(daily, "B", days)[column]
    )

    below = panel(drawing.figure, "B Catches")
    assert below.get_ylabel() == "IMFA (females per trap inspected)"
    for table in (FITTED, rows_of(drawing, "B")):
        city = of_area(table, CITY, WEEKS)
        assert_line(line(below, "City"), WEEKS, city["index"])
        assert_line(line(below, "City, smoothed"), WEEKS, city["smoothed"])
        for drawn, area in zip(lines(below, "Areas"), "AB", strict=True):
            # An area's peak may lie above the axis.
            assert_same(drawn.get_xydata()[:, 0], WEEKS)
            assert_same(drawn.get_xydata()[:, 1], of_area(table, area, WEEKS)["index"])


def test_figure_3_draws_the_citys_index_and_the_model(tmp_path):
    tables = {"temperature": TEMPERATURE, "fitted": FITTED, "estimates": ESTIMATES[::-1]}
    files = {name: stored(tmp_path, name, table) for name, table in tables.items()}
    drawing = drawn_by(fig3_fit, **files, caught="females")
    above, days = panel(drawing.figure, r"Daily mean \(°C\)"), DAYS[5:]
    assert_line(only(above.lines), days, of_area(TEMPERATURE, CITY, days)["temperature"])
    assert title(above) == (
        "K at reference households: 2,400 (95% interval 2,100 to 2,800). Variation explained: 0.81"
    )
    assert_line(only(above.lines), days, of_area(rows_of(drawing, "A"), CITY, days)["temperature"])
    below = panel(drawing.figure, "IMFA")
    for table in (FITTED, rows_of(drawing, "B")):
        for label, column in {
            "Observed": "index",
            "Smoothed": "smoothed",
            "Model": "fitted",
        }.items():
            assert_line(line(below, label), WEEKS, of_area(table, CITY, WEEKS)[column])


def test_figure_4_counts_the_areas_by_each_k(tmp_path):
    drawing = drawn_by(fig4_histogram, stored(tmp_path, "estimates", ESTIMATES), 9000)
    common = panel(drawing.figure, "K at 9,000 households")
    own = panel(drawing.figure, "K at the area's own households")
    assert (title(common), title(own)) == ("A 4 areas", "B 4 areas")
    for axes, bars in (
        (common, [(1000, 2000, 3), (2000, 3000, 1)]),
        (own, [(100, 500, 1), (500, 900, 3)]),
    ):
        assert_same([(*bar.get_bbox().intervalx, bar.get_height()) for bar in axes.patches], bars)
    assert_same(line(common, "Whole city").get_xdata(), [2400, 2400])
    assert not own.lines
    columns = ["area", "K_reference", "K"]
    pd.testing.assert_frame_equal(drawing.numbers, ESTIMATES[columns], check_dtype=False)


def test_figure_5_draws_the_traps_of_good_and_poor_fits_and_their_curve(tmp_path):
    good, poor = [30, 12, 21, 17, 25], [4, 14, 8]
    quality = {"traps": good + poor, "mse": np.arange(8) / 10, "good": [True] * 5 + [False] * 3}
    quality["area"] = list("ABCDEFGH")
    roc = pd.DataFrame(
        {
            "traps": [4, 12, 17.5, 30],
            "sensitivity": [1, 1, 0.8, 0.2],
            "specificity": [0, 0.6, 0.9, 1],
            "best": [False, False, True, False],
        }
    )
    drawing = drawn_by(fig5_roc, stored(tmp_path, "quality", quality), stored(tmp_path, "roc", roc))
    left = panel(drawing.figure, "Traps inspected per week")
    places = {tick.get_text(): tick.get_position()[0] for tick in left.get_xticklabels()}
    for label, traps in {"Good fit (5 areas)": good, "Poor fit (3 areas)": poor}.items():
        above = [
            drawn
            for drawn in left.lines
            if len(drawn.get_xdata()) and np.allclose(drawn.get_xdata(), places[label], atol=0.3)
        ]
        assert_same(only(dots for dots in above if dots.get_marker() == "o").get_ydata(), traps)
        box = {y for drawn in above if drawn.get_marker() != "o" for y in drawn.get_ydata()}
        assert_same(sorted(box), np.quantile(traps, [0, 0.25, 0.5, 0.75, 1]))
    boxes = rows_of(drawing, "A")[["area", "area_traps", "good"]]
    assert boxes.to_numpy().T.tolist() == [quality[key] for key in ("area", "traps", "good")]
    threshold = only(drawn for drawn in left.lines if drawn.get_linestyle() == "--")
    assert_same(threshold.get_ydata(), [17.5, 17.5])

    right = panel(drawing.figure, r"B Best threshold \(◆\): 17.5 traps")
    assert "poor fits" in right.get_xlabel() and "good fits" in right.get_ylabel()
    assert_line(only(drawn for drawn in right.lines if drawn.get_marker() == "D"), [0.1], [0.8])
    curve = max(right.lines, key=lambda drawn: len(drawn.get_xdata()))
    for table in (roc, rows_of(drawing, "B")):
        assert_line(curve, [*(1 - table["specificity"]), 0], [*table["sensitivity"], 0])


def test_figure_6_colours_each_area_by_its_own_value(tmp_path, shapes):
    described = pd.DataFrame(
        {
            "households": [700, 100, 300, 900, 500, 200],
            "rubbish": [3, 9, 1, 5, 7, NA],
            "sewage": [40, 10, 20, 60, 50, 30],
        },
        pd.Index(list("ABCDEF"), name="area"),
    )
    descriptors = described.reset_index().melt("area", var_name="descriptor").dropna()
    drawing = drawn_by(
        fig6_maps,
        shapes,
        stored(tmp_path, "estimates", ESTIMATES),
        stored(tmp_path, "descriptors", descriptors),
        households=9000,
        labels={"rubbish": "Street rubbish"},
    )
    # The mean index of E's few weeks is left out with its K.
    given = described.join(ESTIMATES.set_index("area").drop("E"))
    for pattern, column in {
        "A K at 9,000 households": "K_reference",
        "B Mean IMFA": "mean_index",
        "C Street rubbish": "rubbish",
        "D sewage": "sewage",
        "E K at the area's own households": "K",
        "F K relative to the city's": "K_relative",
    }.items():
        for table in (given, drawing.numbers.set_index("area")):
            values = table.loc[SHAPES["area"], column]
            assert_shaded(panel(drawing.figure, pattern), centres(SHAPES), values)


def test_areas_are_ranked_by_k_over_the_citys_and_named_with_their_years(tmp_path):
    table = ESTIMATES.assign(first_year=[2020, 2020, 2023, 2020, 2021, 2020], last_year=2023)
    table["K_relative_lower"], table["K_relative_upper"] = table["K_relative"] - 0.1, 1.5
    table[["K_reference_nb", "K_reference_nb_lower", "K_reference_nb_upper"]] = NA
    drawing = drawn_by(intervals, stored(tmp_path, "estimates", table), 9000)
    ranked = panel(drawing.figure, "K over the city's")
    names = [tick.get_text() for tick in ranked.get_yticklabels()]
    assert names == [
        "C, 2020–2023",
        "D, 2021–2023",
        "A, 2020–2023",
        "(city), 2020–2023",
        "B, 2023",
    ]
    dots = only(drawn for drawn in ranked.lines if drawn.get_marker() == "o")
    assert_line(dots, [0.4, 0.7, 0.9, 1, 1.2], range(5))
    beside = line(panel(drawing.figure, "K at 9,000 households"), "Least squares")
    assert_same(beside.get_xdata(), [1700, 3000, 1000, 2400, 1300])


def test_each_seasons_map_shades_k_over_the_citys(tmp_path, shapes):
    names = ["Dec-Feb", "Mar-May", "Jun-Aug", "Sep-Nov"]
    rows = pd.MultiIndex.from_product([[CITY, *"ABCDEF"], names], names=["area", "season"])
    values = np.random.default_rng(1).uniform(0.2, 2, (len(rows), 2)).round(2)
    table = pd.DataFrame(values * [1000, 1], rows, ["K_reference", "K_relative"])
    drawing = drawn_by(seasons, shapes, stored(tmp_path, "seasons", table.reset_index()), 9000)
    city = table.at[(CITY, "Jun-Aug"), "K_reference"]
    winter = panel(drawing.figure, f"Jun to Aug. The city's K: {city:,.0f}")
    relative = table.xs("Jun-Aug", level="season")["K_relative"]
    assert_shaded(winter, centres(SHAPES), relative[SHAPES["area"]])
