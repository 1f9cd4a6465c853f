"""Overlapping exports, the study's weeks, and what effort by week shows."""

import datetime

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from aedesflow.errors import UserError
from aedesflow.settings.loading import make_study

HEADER = "trap,date,count,status\n"
FIRST = datetime.date(2021, 1, 5)


def weekly(positives, traps=60):
    """An export with so many positive traps in each week."""
    return "trap,date,count\n" + "".join(
        f"T{trap},{FIRST + datetime.timedelta(weeks=week)},{int(trap < positive)}\n"
        for week, positive in enumerate(positives)
        for trap in range(traps)
    )


def found(intake):
    return {finding["kind"]: finding["values"] for finding in intake.quality["findings"]}


def test_a_later_export_can_withdraw_a_visit(read_text):
    intake = read_text(
        HEADER + "A,2021-03-02,0,done\nB,2021-03-02,1,done",
        HEADER + "A,2021-03-02,0,refused\nB,2021-03-02,1,done",
    )
    assert intake.inspections["trap"].tolist() == ["B"]
    assert intake.problems["kind"].tolist() == ["corrected", "exported_again", "not_inspected"]


def test_a_corrected_day_is_not_a_second_visit(read_text):
    intake = read_text(
        HEADER + "A,2021-03-02,2,\nB,2021-03-02,1,", HEADER + "A,2021-03-03,2,\nB,2021-03-02,1,"
    )
    assert intake.inspections["count"].sum() == 3
    assert "date 2021-03-03 in place of 2, date 2021-03-02" in intake.problems["problem"][0]


def test_an_empty_cell_corrects_nothing(read_text):
    header = "trap,2021-03-02,2021-03-09\n"
    intake = read_text(header + "A,1,\nB,0,", header + "A,,2\nB,no data,no data")
    assert intake.inspections["count"].tolist() == [1, 0, 2]


def test_daily_files_are_separate_visits(read_text):
    intake = read_text(HEADER + "A,2021-03-02,2,", HEADER + "A,2021-03-04,1,")
    assert intake.inspections["count"].tolist() == [2, 1]


def test_an_export_by_week_overlaps_one_by_date(read_text):
    intake = read_text(HEADER + "A,2021-03-02,2,", "trap,week,count\nA,202109,3")
    assert intake.inspections["count"].tolist() == [3]


def test_overlap_without_ids(read_text):
    export = "lat,lon,date,count\n-30.1,-51.2,2021-03-02,0\n-30.1,-51.2,2021-03-02,"
    assert read_text(export + "1", export + "4").inspections["count"].tolist() == [0, 4]


def test_another_species_file_corrects_nothing(read_text):
    header = "trap,date,species,count\n"
    intake = read_text(header + "A,2021-03-02,Aedes aegypti,2", header + "A,2021-03-02,Culex,9")
    assert intake.inspections["count"].tolist() == [2]


def test_a_week_borrows_its_date_order_and_may_be_empty(read_text):
    intake = read_text(HEADER + "A,02/03/2021,1,", HEADER, HEADER + "A,16/03/2021,1,")
    assert (intake.facts["first_week"], intake.facts["weeks"]) == ("2021-02-28", 3)


def test_a_thin_last_week_is_provisional(read_text):
    assert read_text(weekly([5] * 3)).facts["provisional_week"] is None
    intake = read_text(weekly([5] * 3) + "T1,2021-01-25,0")
    assert intake.facts["provisional_week"] == "2021-01-24"
    assert intake.inspections["provisional"].sum() == 1


def test_config_limits_and_marks_weeks(read_text):
    limits = {"first_date": "2021-01-12", "last_date": "2021-02-09"}
    intake = read_text(weekly([1] * 8, 2), not_inspected=["2021-W03..2021-W04"], **limits)
    assert intake.effort["inspections"].tolist() == [2, 0, 0, 2, 2]
    assert intake.problems["kind"].value_counts().to_dict() == {
        "outside_study": 6,
        "marked_week": 4,
    }


@pytest.mark.parametrize(
    "keys",
    [
        {"not_inspected": ["2021-W53"]},
        {"not_inspected": ["2021-W09..2021-W02"]},
        {"first_date": "02/03/2021"},
        {"first_date": "2022-01-01", "last_date": "2021-01-01"},
    ],
)
def test_bad_dates_in_config_stop_at_once(keys):
    with pytest.raises(UserError, match=next(iter(keys))):
        make_study({"study": "x", "traps": {"files": "a.csv", **keys}})


@pytest.mark.parametrize("slip", ["2020-01-07", "2031-01-07", "1021-01-07"])
def test_a_mistyped_year_adds_no_weeks(slip, read_text):
    assert read_text(weekly([1] * 3) + f"T1,{slip},0").facts["weeks"] == 3


def test_a_new_season_is_no_mistyped_year(read_text):
    season = "".join(f"T{trap},2022-01-04,0\n" for trap in range(10))
    assert read_text(weekly([1] * 3) + season).problems.empty


def test_limit_on_weeks(read_text):
    with pytest.raises(UserError, match="limit of 3,120 weeks"):
        read_text(
            weekly([1], 5) + "T1,1955-01-01,0", first_date="1950-01-01", last_date="2030-01-01"
        )


def test_abrupt_zeros_are_flagged_and_a_winter_is_not(read_text):
    abrupt = read_text(weekly([30] * 8 + [0] * 3 + [30] * 8))
    assert found(abrupt)["false_zeros"] == {"first": "2021-W09", "last": "2021-W11"}
    assert found(abrupt)["steady_rows"]["rows"] == 60
    fading = [40, 40, 35, 30, 22, 15, 8, 4, 1, 0]
    assert "false_zeros" not in found(read_text(weekly(fading + fading[::-1])))


ROW = st.tuples(
    st.sampled_from(["A", "a", "B", "C", ""]),
    st.sampled_from(["2021-03-02", "2021-03-04", "2021-03-09", "2201-03-09", "soon"]),
    st.sampled_from(["0", "0", "1", "2", "-1", ""]),
    st.sampled_from(["", "", "done", "pending", "what"]),
    st.sampled_from(["-30.1,-51.2", "-51.2,-30.1", ",", "-30.2,-51.1"]),
)
PLACED = "trap,date,count,status,lat,lon\n"


@pytest.mark.slow
@settings(max_examples=20)
@given(st.lists(st.lists(ROW, max_size=9), min_size=1, max_size=3))
def test_every_row_is_used_or_listed_once(read_text, files):
    files = [*files, [("Z", "2021-03-02", "0", "", "-30.1,-51.2")]]
    intake = read_text(*(PLACED + "\n".join(map(",".join, rows)) for rows in files))
    gone = intake.problems[intake.problems["action"] == "left out"]
    assert not gone.duplicated(["file", "row"]).any()
    assert sum(map(len, files)) == len(intake.inspections) + len(gone)
    listed = {(int(file[-5]), row) for file, row in zip(gone["file"], gone["row"], strict=True)}
    kept = [
        int(row[2])
        for file, rows in enumerate(files, start=1)
        for number, row in enumerate(rows, start=2)
        if (file, number) not in listed
    ]
    assert sorted(kept) == sorted(intake.inspections["count"])


@pytest.mark.slow
@settings(max_examples=6)
@given(st.lists(st.integers(0, 3), min_size=12, max_size=12), st.randoms(), st.booleans())
def test_shuffling_or_splitting_by_week_changes_nothing(read_text, counts, random, with_ids):
    days = ["2021-03-02", "2021-03-09", "2021-03-16"]
    rows = [
        f"{f'T{n % 4}' * with_ids},{days[n // 4]},{count},,-30.{n % 2},-51.2"
        for n, count in enumerate(counts)
    ]
    whole = read_text(PLACED + "\n".join(rows))
    random.shuffle(rows)
    random.shuffle(days)
    parts = [PLACED + "\n".join(row for row in rows if day in row) for day in days]
    for other in (read_text(PLACED + "\n".join(rows)), read_text(*parts)):
        pd.testing.assert_frame_equal(other.inspections, whole.inspections)
        assert other.facts == whole.facts


def test_a_noisy_season_is_no_outage(read_text):
    swings = [90, 20, 150, 30, 120, 25, 90, 3, 11, 6, 3, 7, 90, 20, 140, 30, 100, 25]
    assert "false_zeros" not in found(read_text(weekly(swings, traps=200)))
