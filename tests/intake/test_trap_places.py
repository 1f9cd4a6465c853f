"""Coordinates are repaired only where they have one reading."""

import pytest

from aedesflow.errors import UserError

CITY = "trap;date;count;lat;lon\n" + "".join(
    f"T{n};2021-03-02;0;-30.0{n}1;-51.2{n}1\n" for n in range(9)
)


@pytest.mark.slow
@pytest.mark.parametrize(
    "written",
    [
        "-51.25;-30.05",
        "30.05;-51.25",
        "-30,05;-51.25",
        "-30.05,;-51.25",
        "-30.050.000;-51.250.000",
        "-30.05;-5125000",
        "30°03'00''S;51°15'W",
    ],
)
def test_one_reading(written, read_text):
    intake = read_text(CITY + f"X;2021-03-02;0;{written}")
    place = intake.inspections.set_index("trap").loc["X", ["latitude", "longitude"]]
    assert place.tolist() == pytest.approx([-30.05, -51.25])


@pytest.mark.parametrize("written", ["0;0", ";", "-30.05;-50.25", "here;there", "-30.05;"])
def test_no_reading_keeps_the_count(written, read_text):
    intake = read_text(CITY + f"X;2021-03-02;4;{written}")
    row = intake.inspections.set_index("trap").loc["X"]
    assert row["count"] == 4
    assert row[["latitude", "longitude"]].isna().all()
    assert intake.problems[["row", "kind"]].to_numpy().tolist() == [[11, "no_place"]]


def test_a_second_town_is_kept(read_text):
    town = "".join(f"X{n};2021-03-02;0;-31.7{n};-52.3{n}\n" for n in range(4))
    intake = read_text(CITY + town)
    assert intake.inspections["latitude"].notna().all()
    assert [finding["kind"] for finding in intake.quality["findings"]] == ["remote_places"]


def test_swapped_throughout(read_text):
    swapped = read_text(CITY.replace("lat;lon", "lon;lat"))
    assert [finding["kind"] for finding in swapped.quality["findings"]] == ["all_swapped"]
    beyond_the_pole = read_text("trap,date,count,lat,lon\nA,2021-03-02,0,120.2,23.0")
    assert beyond_the_pole.inspections.loc[0, ["latitude", "longitude"]].tolist() == [23, 120.2]


def test_a_move_is_listed(read_text):
    intake = read_text(CITY + "T0;2021-03-09;0;-30.011;-51.201\nT1;2021-03-09;0;-30.0111;-51.211")
    assert intake.problems["row"].tolist() == [11]
    assert intake.problems["problem"][0].endswith("1112 m")  # A hundredth of a degree.


def test_projected(read_text):
    # The origin of UTM zone 22 south: the equator at 51 degrees west.
    export = "trap;date;count;x;y\nA;2021-03-02;0;500.000;10.000.000"
    place = read_text(export, crs=32722).inspections.loc[0, ["latitude", "longitude"]]
    assert place.tolist() == pytest.approx([0, -51], abs=1e-6)
    without = read_text(export)
    assert not without.facts["has_coordinates"]
    assert [finding["kind"] for finding in without.quality["findings"]] == ["no_crs"]
    with pytest.raises(UserError, match="not a known coordinate system"):
        read_text(export, crs="UTM")
    with pytest.raises(UserError, match="look like degrees"):
        read_text(CITY, crs=32722)
