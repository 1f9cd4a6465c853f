"""From inspections to site-weeks and areas."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from shapely import box

from aedesflow.errors import UserError
from aedesflow.files.sources import resolve
from aedesflow.pipeline.holdings import Holdings
from aedesflow.settings.loading import make_study
from aedesflow.sites.areas import assign_areas
from aedesflow.sites.merging import merge_polygons
from aedesflow.sites.survey import from_inspections
from helpers import shared

EAST, NORTH = 486_000, 6_674_400  # a corner of the 540 m grid, in Porto Alegre


def inspections(*rows, **columns):
    """Rows of (trap, metres east, metres north, week, count)."""
    trap, east, north, week, count = zip(*rows, strict=True)
    points = gpd.points_from_xy(np.add(east, EAST), np.add(north, NORTH), crs=32722).to_crs(4326)
    starts = pd.Timestamp("2021-01-03") + pd.to_timedelta(np.multiply(week, 7), "D")
    placed = {"longitude": points.x, "latitude": points.y, "site": None, "area": None} | columns
    table = pd.DataFrame({"trap": trap, "date": starts, "week_start": starts, "count": count})
    return table.assign(**placed).replace(np.inf, np.nan).astype({"site": "str", "area": "str"})


def squares(corners, side, **columns):
    cells = [box(EAST + x, NORTH + y, EAST + x + side, NORTH + y + side) for x, y in corners]
    return gpd.GeoDataFrame(columns, geometry=cells, crs=32722)


@pytest.fixture
def three_polygons(tmp_path):
    names = ["Mont'Serrat", "GLÓRIA", "Empty"]
    squares([(0, 0), (500, 0), (0, 500)], 500, code=names).to_file(tmp_path / "a.gpkg")
    return resolve(str(tmp_path / "a.gpkg"), "s")


def test_a_grid_counts_traps_and_leaves_unsampled_weeks_missing():
    table = inspections(
        ("a", 1, 1, 0, 0),
        ("a", 1, 1, 0, 2),  # a second visit is no second replicate
        ("b", 539, 539, 0, 3),
        ("c", 541, 1, 0, 0),
        ("a", 1, 1, 2, 0),
        ("lost", np.nan, np.nan, 2, 9),
    )
    survey = from_inspections(table, {"grid_metres": 540})
    assert survey.data.sites == ("E900N12360", "E901N12360")
    assert survey.data.traps.tolist() == [[2, 1], [0, 0], [1, 0]]
    assert survey.data.positive.tolist() == [[2, 0], [0, 0], [0, 0]]
    assert survey.data.count.tolist() == [[5, 0], [0, 0], [0, 0]]
    assert len(survey.data.to_table()) == 3
    assert survey.problems[["value", "problem"]].values.tolist() == [["lost", "no coordinates"]]
    assert survey.outlines(sampled=True)["hectares"].tolist() == pytest.approx(
        [29.18] * 2, abs=0.01
    )


def test_new_traps_in_the_next_utm_zone_rename_no_square():
    rows = [(trap, 0, 0, week, 0) for trap, week in zip("abc", (0, 1, 1), strict=True)]
    table = inspections(*rows, longitude=[-48.01, -47.99, -47.98])  # The zones meet at 48° W.
    first, later = (from_inspections(part, {"grid_metres": 540}) for part in (table[:1], table))
    assert later.traps["site"][0] == first.traps["site"][0]


def test_polygons_count_a_border_trap_once_and_report_outsiders(three_polygons):
    rows = [("border", 500, 250, 0, 1), ("in", 700, 20, 0, 0), ("out", 900, 900, 0, 5)]
    table = inspections(*rows, ("named", np.nan, np.nan, 0, 0), site=[None] * 3 + ["mont serrat"])
    survey = from_inspections(table, {"id": "code"}, three_polygons)
    assert survey.data.traps.sum() == 3
    assert survey.data.count.sum() == 1
    assert survey.traps.set_index("trap")["site"]["named"] == "Mont'Serrat"
    assert list(survey.problems["value"]) == ["out"]
    assert list(survey.outlines(sampled=False)["site"]) == ["Empty"]
    with pytest.raises(UserError, match=r"No inspection has a site.*outside every polygon"):
        from_inspections(inspections(rows[2]), {}, three_polygons)


def test_a_column_names_the_sites_and_polygons_only_draw_them(three_polygons):
    table = inspections(("a", 0, 0, 0, 1), ("b", 0, 0, 0, 0), site=["Gloria", "Elsewhere"])
    survey = from_inspections(table, {"column": "site"}, three_polygons)
    assert survey.data.sites == ("Elsewhere", "Gloria")
    assert list(survey.outlines(sampled=True)["site"]) == ["Gloria"]
    with pytest.raises(UserError, match=r"traps\.columns\.area"):
        from_inspections(table, {"column": "area"})


@pytest.mark.parametrize(
    ("columns", "sites", "shapes"),
    [
        ({"site": ["s10", "s9"], "area": "x"}, ("s9", "s10"), False),
        ({"area": "x"}, ("E900N12360",), True),
        ({"area": "x", "latitude": np.nan, "longitude": np.nan}, ("x",), False),
        ({"latitude": np.nan, "longitude": np.nan}, ("a", "b"), False),
    ],
)
def test_empty_settings_use_what_the_export_has_as_the_rules_foresee(columns, sites, shapes):
    survey = from_inspections(inspections(("a", 1, 1, 0, 1), ("b", 2, 2, 0, 0), **columns), {})
    facts = {"has_site": "site" in columns, "has_coordinates": "latitude" not in columns}
    study = make_study({"study": "s", "traps": {"files": ["a.csv"]}})
    assert survey.data.sites == sites
    assert (survey.shapes is not None) == shapes == Holdings(study, lambda *_: facts).site_shapes


def test_too_many_site_weeks_are_refused():
    table = inspections(("a", 1, 1, 0, 1), ("b", 600, 1, 50, 0))
    from_inspections(table, {"max_site_weeks": 102})
    with pytest.raises(UserError, match=r"2 sites over 51 weeks.*max_site_weeks"):
        from_inspections(table, {"max_site_weeks": 101})


@pytest.mark.parametrize("seed", range(3))
def test_merged_sites_are_whole_of_one_class_and_near_the_target(seed):
    corners = [(250 * x, 250 * y) for x in range(14) for y in range(14)]
    built = np.random.default_rng(seed).random(len(corners)) < 0.85
    sectors = squares(corners, 250, cover=built).to_crs(4326)
    sectors["site"] = merge_polygons(sectors, "cover", 29)
    assert (sectors.groupby("site")["cover"].nunique() == 1).all()
    sites = sectors.dissolve("site").to_crs(32722)
    assert (sites.geom_type == "Polygon").all()
    hectares = sites.area / 1e4
    assert 0.75 * 29 < hectares[sites["cover"]].median() < 1.5 * 29
    assert hectares.max() < 2 * 29


def test_merging_from_the_config_names_sites_by_their_first_sector(tmp_path):
    corners = [(0, 0), (300, 0), (600, 0), (900, 300)]
    sectors = squares(corners, 300, code=list("abcd"), use=["Built", "built", "park", "park"])
    sectors.to_file(tmp_path / "a.gpkg")
    settings = {"id": "code", "land_cover": "use", "target_hectares": 29}
    table = inspections(("t", 10, 10, 0, 1), ("u", 400, 10, 0, 0))
    survey = from_inspections(table, settings, resolve(str(tmp_path / "a.gpkg"), "s"))
    assert survey.data.traps.tolist() == [[2]]
    # The two parks meet at a corner only.
    assert list(survey.shapes["site"]) == ["a+1", "c", "d"]
    assert survey.shapes["polygons"][0] == "a; b"


def test_areas_are_merged_and_found_by_any_spelling(three_polygons):
    table = inspections(("a", 10, 10, 0, 1), ("b", 700, 10, 0, 0), ("out", 900, 900, 0, 0))
    areas = assign_areas(table, {"merge": {"South": ["gloria", "MONTSERRAT"]}}, three_polygons)
    assert areas.area.fillna("").tolist() == ["South", "South", ""]
    assert areas.shapes.set_index("area")["km2"].round(2).to_dict() == {"Empty": 0.25, "South": 0.5}
    assert areas.match(pd.Series(["Glória ", "south", "?"])).fillna("").tolist() == [
        "South"
    ] * 2 + [""]
    assert list(areas.problems["value"]) == ["out"]
    for merge, message in (
        ({"S": ["Glora"]}, "Did you mean 'GLÓRIA'"),
        ({"S": ["Empty"], "T": ["empty"]}, "two groups"),
        ({"Empty": ["Gloria"]}, "another area's name"),
    ):
        with pytest.raises(UserError, match=message):
            assign_areas(table, {"merge": merge}, three_polygons)


def test_areas_with_no_polygons_come_from_a_column():
    rows = [("a", 0, 0, 0, 1), ("b", 0, 0, 0, 0)]
    assert list(assign_areas(inspections(*rows, site="s", area=["É", "e"]), None).area) == ["É"] * 2
    assert list(assign_areas(inspections(*rows, site="s"), None).area) == ["s", "s"]
    nothing = assign_areas(inspections(*rows), None)
    assert nothing.area.isna().all() and nothing.shapes is None and nothing.problems.empty


def test_porto_alegres_polygons_match_its_census_table():
    polygons = resolve(str(shared("data/porto-alegre/poa.geojson")), "s")
    census = pd.read_csv(shared("data/porto-alegre/resumo-bairros.csv"))
    areas = assign_areas(inspections(("a", 0, 0, 0, 1)), {"id": "NOM_BAIRRO"}, polygons)
    ours = areas.shapes.set_index("area")["km2"][areas.match(census["bairro"])]
    assert ours.index.nunique() == 94
    assert np.median(ours.to_numpy() / census["area_km2_tm_poa"]) == pytest.approx(1, abs=0.01)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"sites": {"grid_metres": 540, "column": "site"}}, "exclude each other"),
        ({"sites": {"polygons": "a.shp", "land_cover": "use"}}, "needs sites.target_hectares"),
        ({"sites": {"column": "Bairro"}}, "traps.columns.site"),
        ({"traps": {"files": ["a.csv"], "rdata": "a.RData"}}, "exclude each other"),
        ({"traps": {"rdata": "a.RData"}, "sites": {"grid_metres": 540}}, "has its sites"),
        ({"simulate": {"occupancy": {"parameters": {"p": 0.3}}}}, "no parameter of Model II"),
        ({"simulate": {"occupancy": {"first_week": "2012-02-30"}}}, "is no date"),
    ],
)
def test_keys_that_dont_go_together(settings, message):
    with pytest.raises(UserError, match=message):
        make_study({"study": "s", **settings})
