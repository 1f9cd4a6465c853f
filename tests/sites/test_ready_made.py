"""Site-weeks from a table, and from a workspace shaped like the authors' PAMosqData.RData."""

import json

import numpy as np
import pandas as pd
import pytest
import rdata

from aedesflow.errors import UserError
from aedesflow.files.sources import resolve
from aedesflow.results import write_table
from aedesflow.sites.ready_made import from_file
from helpers import run_workflow, shared

NA = np.nan
# Sites × trap slots × weeks.
DATA = np.array([[[1, 0, NA], [1, 1, NA]], [[0, NA, 0], [NA, NA, 1]]])
WORKSPACE = {"DATA": DATA, "tindex": np.array([0.735, 0.754, 0.773]), "sn": 1e-5}
HEADER = "site,week_start,tau,traps,positive\n"


def read(way, path, **options):
    return from_file(way, resolve({"path": str(path), **options}, "s"), {})


@pytest.mark.slow
def test_a_workspace_runs_from_one_line_of_config(tmp_path):
    rdata.write_rda(tmp_path / "PAMosqData.RData", WORKSPACE)
    study = {"study": "s", "traps": {"rdata": "PAMosqData.RData"}}
    run_workflow(tmp_path, study, "results/s/occupancy/site_weeks.csv")
    folder = tmp_path / "results/s/occupancy"
    assert pd.read_csv(folder / "site_weeks.csv").drop(columns="count").values.tolist() == [
        [1, 1, "2012-09-23", 0.735, 2, 2],
        [1, 2, "2012-09-30", 0.754, 2, 1],
        [2, 1, "2012-09-23", 0.735, 1, 0],
        [2, 3, "2012-10-07", 0.773, 2, 1],
    ]
    design = {"sites": 2, "weeks": 3, "inspections": 7, "positive": 4, "max_traps": 2}
    assert json.loads((folder / "design.json").read_text()) == design | {"offset": 1e-5}
    assert json.loads((folder / "sites.geojson").read_text())["features"] == []


@pytest.mark.parametrize("kind", [np.int32, bool])
def test_integer_and_logical_na_are_missing_too(tmp_path, kind):
    masked = np.ma.array(np.nan_to_num(DATA).astype(kind), mask=np.isnan(DATA))
    rdata.write_rda(tmp_path / "a.RData", WORKSPACE | {"DATA": masked})
    data = read("rdata", tmp_path / "a.RData", first_week="2015-09-23").data
    assert data.traps.tolist() == [[2, 1], [2, 0], [0, 2]]
    assert str(data.week_start[0]) == "2015-09-20"


@pytest.mark.parametrize(
    ("objects", "message"),
    [
        ({"y": DATA}, "no object DATA"),
        (WORKSPACE | {"DATA": DATA[0]}, r"shape \(2, 3\)"),
        (WORKSPACE | {"DATA": DATA * 2}, r"DATA\[1, 1, 1\] is 2"),
        (WORKSPACE | {"DATA": DATA * NA}, "all NA"),
        (WORKSPACE | {"DATA": "text"}, "does not hold numbers"),
        (WORKSPACE | {"tindex": np.array([267.0, 274, 281])}, "fraction of the year"),
        (WORKSPACE | {"sn": 0.0}, "sn must be"),
        (None, "can't be read"),
    ],
)
def test_a_workspace_of_another_shape_is_refused(tmp_path, objects, message):
    (tmp_path / "a.RData").write_text("text")
    if objects:
        rdata.write_rda(tmp_path / "a.RData", objects)
    with pytest.raises(UserError, match=message):
        read("rdata", tmp_path / "a.RData")


def test_a_table_keeps_its_tau_and_comes_back_from_our_own_file(tmp_path):
    rows = "=b,2021-01-03,0.02,2,1\n007,2021-01-17,0.05,1,0\n007,2021-01-10,0.04,0,\n"
    (tmp_path / "a.csv").write_text(HEADER + rows)
    data = read("site_weeks", tmp_path / "a.csv").data
    write_table(data.to_table(), tmp_path / "b.csv")
    for each in (data, read("site_weeks", tmp_path / "b.csv").data):
        assert each.sites == ("=b", "007")
        assert each.tau.tolist() == [0.02, 13 / 365, 0.05]
        assert each.traps.tolist() == [[2, 0], [0, 0], [0, 1]]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("b,2021-01-03,0.02,1,2", "row 3: positive '2' is more"),
        ("b,2021-01-03,0.02,1.5,0", "row 3: traps '1.5' is not a whole"),
        ("b,2021-01-03,0.02,1,", "row 3: positive '' is not a whole"),
        ("A,2021-01-04,0.02,1,0", "row 3: site 'A' has a second row"),
        ("b,soon,0.02,1,0", "row 3: week_start 'soon' is not a date"),
        ("b,2021-01-03,0.5,1,0", "row 3: tau '0.5' differs"),
    ],
)
def test_a_bad_row_is_named(tmp_path, row, message):
    (tmp_path / "a.csv").write_text(f"{HEADER}a,2021-01-03,0.02,2,1\n{row}\n")
    with pytest.raises(UserError, match=message):
        read("site_weeks", tmp_path / "a.csv")


def test_the_reference_table_is_read_whole():
    design = read("site_weeks", shared("reference/site_weeks.csv")).design()
    assert (design["sites"], design["weeks"], design["inspections"]) == (446, 180, 163_775)
