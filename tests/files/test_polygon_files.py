"""Polygon files in every format, and points on their borders."""

import zipfile

import geopandas as gpd
import numpy as np
import pytest
from shapely import GeometryCollection, LineString, Point, Polygon, box

from aedesflow.core.geometry import (
    OUTSIDE,
    km2,
    locate,
    metric_crs,
    read_shapes,
    write_shapes,
)
from aedesflow.core.messages import kept_warnings
from aedesflow.errors import UserError
from aedesflow.files.polygons import read_polygons
from aedesflow.files.sources import resolve

WEST, EAST = box(-51.21, -30.01, -51.20, -30.00), box(-51.20, -30.01, -51.19, -30.00)


def two_polygons(**columns):
    columns = columns or {"code": ["São João", "007"]}
    return gpd.GeoDataFrame(columns, geometry=[WEST, EAST], crs=4326)


def read(path, name="code", **options):
    return read_polygons(resolve({"path": str(path), **options}, "s"), name, "sites")


@pytest.mark.parametrize("name", ["a.geojson", "a.gpkg", "a.shp", "odd! {name}.zip", "."])
def test_each_format_gives_the_same_polygons_from_a_projected_crs(tmp_path, name):
    written = name if name.startswith("a.") else "a.shp"
    two_polygons().to_crs(31982).to_file(tmp_path / written)
    if name.endswith(".zip"):
        with zipfile.ZipFile(tmp_path / name, "w") as archive:
            for part in tmp_path.glob("a.*"):
                archive.write(part, f"folder/{part.name}")
                archive.writestr(f"__MACOSX/folder/._{part.name}", "x")
    polygons = read(tmp_path / name)
    assert list(polygons["name"]) == ["007", "São João"]
    np.testing.assert_allclose(polygons.bounds, [EAST.bounds, WEST.bounds], atol=1e-8)


def test_metres_with_no_crs_are_refused_until_it_is_named(tmp_path):
    two_polygons().to_crs(31982).to_file(tmp_path / "a.shp")
    (tmp_path / "a.prj").unlink()
    with pytest.raises(UserError, match=r"not longitude and latitude.*crs"):
        read(tmp_path / "a.shp")
    with pytest.raises(UserError, match="no known coordinate system"):
        read(tmp_path / "a.shp", crs="EPSG:1")
    bounds = read(tmp_path / "a.shp", crs="EPSG:31982").total_bounds
    np.testing.assert_allclose(bounds, [-51.21, -30.01, -51.19, -30], atol=1e-8)


def test_one_of_several_layers_must_be_chosen(tmp_path):
    two_polygons().to_file(tmp_path / "a.gpkg", layer="sectors")
    two_polygons().iloc[:1].to_file(tmp_path / "a.gpkg", layer="city")
    with pytest.raises(UserError, match="several layers: sectors, city"):
        read(tmp_path / "a.gpkg")
    assert len(read(tmp_path / "a.gpkg", layer="city")) == 1


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.geojson", None, "no such file"),
        ("a.geojson", "", "not what its name says"),
        ("a.geojson", "<html>Sign in</html>", "not what its name says"),
        ("a.geojson", '{"type": "FeatureCollection", "features": [{', "can't be read"),
        ("a.geojson", '{"type": "FeatureCollection", "features": []}', "no polygons"),
        ("a.geojson", '{"type": "Point", "coordinates": [0, 0]}', "no polygons"),
        ("a.zip", "text", "can't be read"),
        ("a.csv", "a,b", "not a polygon file"),
    ],
)
def test_a_bad_file_is_named(tmp_path, name, content, message):
    if content is not None:
        (tmp_path / name).write_text(content)
    with pytest.raises(UserError, match=f"{name}.*{message}"):
        read(tmp_path / name)


def test_names_come_from_the_attribute(tmp_path):
    path = tmp_path / "a.geojson"
    columns = {"kind": ["x", "x"], "sector": [431490205000001.0, 2.0], "label": ["b", "a"]}
    two_polygons(**columns, gap=["a", None]).to_file(path)
    assert list(read(path, "SECTOR")["name"]) == ["2", "431490205000001"]
    assert list(read(path, None)["name"]) == ["a", "b"]
    assert read(path, "kind").geometry.item().equals(WEST | EAST)
    with pytest.raises(UserError, match="Did you mean 'label'"):
        read(path, "lable")
    with pytest.raises(UserError, match="'gap' is empty in polygon 2"):
        read(path, "gap")


def test_faulty_features_are_mended_or_left_out(tmp_path):
    bow_tie = Polygon([(0, 0), (1, 1), (1, 0), (0, 1)])
    mixed = GeometryCollection([box(2, 0, 3, 1), LineString([(5, 5), (6, 6)])])
    shapes = [Point(0, 0), bow_tie, None, mixed]
    gpd.GeoDataFrame({"code": list("abcd")}, geometry=shapes, crs=4326).to_file(tmp_path / "a.gpkg")
    polygons = read(tmp_path / "a.gpkg")
    assert list(polygons["name"]) == ["b", "d"]
    assert [shape.area for shape in polygons.geometry] == [0.5, 1]


def test_a_border_point_counts_once_and_an_outsider_never():
    longitude = [-51.205, -51.20, -51.195, -51.189996, -51.18, np.nan]
    found = locate(longitude, [-30.005] * 6, two_polygons())
    assert list(found) == [0, 0, 1, 1, OUTSIDE, OUTSIDE]


def test_areas_and_zones():
    square = gpd.GeoDataFrame(geometry=[box(500_000, 6_680_000, 501_000, 6_681_000)], crs=32722)
    # At the middle of a UTM zone, map metres are 0.9996 of true ones.
    assert km2(square) == pytest.approx([1 / 0.9996**2], rel=1e-6)
    assert metric_crs([-51.2, -51.1, 0], [-30, -30, 0]) == "EPSG:32722"
    assert metric_crs([120.2], [23]) == "EPSG:32651"


def test_our_own_shapes_keep_names_as_text(tmp_path):
    write_shapes(two_polygons(site=["2020-01-01", "007"]), tmp_path / "a.geojson", ["Simulated"])
    assert list(read_shapes(tmp_path / "a.geojson")["site"]) == ["2020-01-01", "007"]
    write_shapes(None, tmp_path / "a.geojson")
    assert read_shapes(tmp_path / "a.geojson").empty


@pytest.mark.parametrize("code_page", [0, 0x57])
@pytest.mark.parametrize(
    ("name", "encoding", "options"),
    [
        ("São João", "utf-8", {}),
        ("d’Areia", "cp1252", {}),
        ("中西區", "big5", {"encoding": "big5"}),
    ],
)
def test_a_shapefile_with_no_cpg(tmp_path, name, encoding, options, code_page):
    two_polygons(code=["A", name]).to_file(tmp_path / "a.shp", encoding=encoding)
    (tmp_path / "a.cpg").unlink()
    table = bytearray((tmp_path / "a.dbf").read_bytes())
    table[29] = code_page
    (tmp_path / "a.dbf").write_bytes(table)
    assert list(read(tmp_path / "a.shp", **options)["name"]) == ["A", name]


def test_polygons_that_are_not_read_are_named(tmp_path):
    (tmp_path / "old").mkdir()
    two_polygons().to_file(tmp_path / "a.shp")
    two_polygons(code=["B", "C"]).to_file(tmp_path / "old/a.shp")
    for name in ("a.shp.xml", "north.kml"):
        (tmp_path / name).touch()
    with kept_warnings() as warnings:
        assert len(read(tmp_path)) == 2
    assert [each.values["name"] for each in warnings] == [
        f"{tmp_path}/old/a.shp",
        f"{tmp_path}/north.kml",
    ]
