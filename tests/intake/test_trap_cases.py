"""Each small export in cases/, and the real exports, against their known results."""

import pandas as pd
import pytest

from aedesflow.errors import UserError
from aedesflow.intake.traps.trap_weeks import trap_weeks
from helpers import shared

SITE_WEEKS = {
    ("Glória", "2020-12-20"): (1, 1),
    ("Glória", "2020-12-27"): (0, 1),
    ("Glória", "2021-01-03"): (0, 1),
    ("São João", "2020-12-20"): (0, 2),
    ("São João", "2020-12-27"): (1, 2),
    ("São João", "2021-01-03"): (2, 2),
}
# Each case's rows that are left out, and that are repaired.
LISTED = {
    "clean.csv": ([], []),
    "brazilian-excel.csv": ([14], []),
    "year-and-week.csv": ([], []),
    "row-per-species.csv": ([], []),
    "column-per-week.csv": ([], []),
    "not-inspected.csv": ([11, 12], []),
    "repeated-row.csv": ([11], []),
    "two-visits.csv": ([], []),
    "unused-columns.csv": ([], []),
    "bad-counts.csv": ([11, 12, 13], []),
    "mistyped-year.csv": ([11], []),
    "site-spellings.csv": ([], [5, 6]),
    "no-trap-id.csv": ([], []),
    "broken-coordinates.csv": ([], [5, 6, 7]),
    "conflicting-rows.csv": ([11, 12], []),
    "sexes-and-week.csv": ([11], []),
    "revised": ([5, 6], []),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", LISTED)
def test_case(name, cases, read_files):
    intake = read_files(cases / name)
    found = {
        (site, f"{week:%Y-%m-%d}"): ((rows["count"] > 0).sum(), len(rows))
        for (site, week), rows in trap_weeks(intake.inspections).groupby(["site", "week_start"])
    }
    assert found == SITE_WEEKS
    assert intake.inspections["count"].sum() == 7
    assert intake.facts["weeks"] == 3
    assert intake.inspections["latitude"].between(-30.08, -30.03).all()
    assert intake.inspections["longitude"].between(-51.21, -51.19).all()
    left_out, repaired = LISTED[name]
    expected = [(row, "left out") for row in left_out] + [(row, "repaired") for row in repaired]
    assert list(zip(intake.problems["row"], intake.problems["action"], strict=True)) == expected


def test_ambiguous_dates_name_the_column_and_key(cases, read_files):
    with pytest.raises(UserError, match=r"'date'.*traps\.date_order"):
        read_files(cases / "ambiguous-dates.csv")
    for order, last in (("day-first", "2021-04-01"), ("month-first", "2021-01-04")):
        intake = read_files(cases / "ambiguous-dates.csv", date_order=order)
        assert intake.inspections["date"].max() == pd.Timestamp(last)


@pytest.mark.slow
def test_porto_alegre(read_files):
    intake = read_files(str(shared("data/porto-alegre") / "saida_*.csv"))
    inspections = intake.inspections
    assert (len(inspections), (inspections["count"] > 0).sum()) == (163_816, 28_043)
    assert (intake.facts["weeks"], intake.facts["first_week"]) == (180, "2019-12-29")
    assert len(trap_weeks(inspections)) == len(inspections)
    assert intake.problems["action"].value_counts().to_dict() == {"repaired": 40, "kept": 1}
    findings = {finding["kind"]: finding["values"] for finding in intake.quality["findings"]}
    assert findings["false_zeros"] == {"first": "2022-W28", "last": "2022-W34"}
    assert (findings["steady_rows"]["rows"], findings["steady_rows"]["weeks"]) == (910, 73)


@pytest.mark.slow
def test_tainan(read_files):
    intake = read_files(shared("data/tainan/ovitraps_2018.csv"), crs="EPSG:3826")
    assert intake.facts["kind"] == "eggs"
    assert intake.inspections[["trap", "area"]].nunique().tolist() == [790, 39]
    assert intake.inspections["latitude"].between(22.9, 23.1).all()
    assert intake.inspections["longitude"].between(120.1, 120.3).all()


@pytest.mark.slow
def test_san_diego(read_files):
    path = shared("data/exports/san_diego_mosquito_traps.csv")
    intake = read_files(path, columns={"trap": "Record ID"}, repeated_rows="add")
    raw = pd.read_csv(path).dropna(subset="Mosquito Species")
    ours = raw["Mosquito Species"].str.startswith("Aedes aegypti")
    assert intake.inspections["count"].sum() == raw.loc[ours, "Count"].sum()
    assert len(intake.inspections) == len(raw.drop_duplicates(["Record ID", "Date Collected"]))


@pytest.mark.slow
def test_winnipeg(read_files):
    path = shared("data/exports/winnipeg_Daily_Adult_Mosquito_Trap_Data_20240506.csv")
    intake = read_files(path)
    raw = pd.read_csv(path, na_values="no data").filter(regex=r"\d$|^Rural")
    assert set(intake.inspections["trap"]) == set(raw.columns)
    assert len(intake.inspections) == raw.count().sum()
    assert intake.inspections["count"].sum() == raw.sum().sum()
    assert "exposure" in [finding["kind"] for finding in intake.quality["findings"]]
