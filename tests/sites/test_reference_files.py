"""A table of site-weeks that R wrote, and polygons and a census in Porto Alegre's layouts."""

import gzip

import pandas as pd
import pytest

import stand_ins
from aedesflow.files.sources import resolve
from aedesflow.sites.areas import assign_areas
from aedesflow.sites.ready_made import from_file
from other_software import ANSWERS, CITY


def test_site_weeks_from_r_are_read_whole(tmp_path):
    (path := tmp_path / "site_weeks.csv").write_bytes(gzip.decompress(CITY.read_bytes()))
    design = from_file("site_weeks", resolve(str(path), "s"), {}).design()
    assert {name: design[name] for name in ANSWERS["design"]} == ANSWERS["design"]


def test_polygons_match_a_census_that_spells_their_names_otherwise(tmp_path):
    census = stand_ins.neighbourhoods(tmp_path)
    day = pd.Timestamp("2021-01-03")
    visit = {"trap": "a", "date": day, "week_start": day, "count": 1, "site": None, "area": None}
    inspections = pd.DataFrame([visit | {"longitude": -51.21, "latitude": -30.07}])
    polygons = resolve(str(tmp_path / "poa.geojson"), "s")
    areas = assign_areas(inspections, {"id": "NOM_BAIRRO"}, polygons)
    assert list(areas.area) == ["MONTSERRAT"]
    assert list(areas.match(census["bairro"])) == list(census.index)
    km2 = areas.shapes.set_index("area")["km2"][census.index]
    assert list(km2) == pytest.approx(list(census["area_km2_tm_poa"]), rel=1e-3)
