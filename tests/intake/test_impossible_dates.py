"""A day that does not exist is called so, and its form is not blamed."""

import pytest

from aedesflow.errors import UserError
from aedesflow.files.sources import resolve
from aedesflow.intake.cases import read_cases
from aedesflow.intake.treatments.reading import read_treatments

NO_31ST = "month 2 of 2023 has no day 31"


@pytest.mark.parametrize(
    ("cell", "why"),
    [
        *((cell, NO_31ST) for cell in ("31/02/2023", "2023-02-31", "31 fev 2023", "20230231")),
        *((cell, NO_31ST) for cell in ("02/31/2023", "31/02/23 08:30")),
        ("29/02/2023", "month 2 of 2023 has no day 29"),
        ("32/01/2023", "month 1 of 2023 has no day 32"),
        ("2023-13-05", "there is no month 13"),
        ("15/13/2023", "there is no month 13"),
        ("03/25/2023", "its day and month are in the other order than the file was read in"),
        ("ontem", ""),
        ("12345678", ""),
    ],
)
def test_each_reader_gives_the_reason(read_text, tmp_path, cell, why):
    days = [*(f"{day}/02/2023" for day in range(13, 26)), cell]
    text = "\n".join(["date,trap,action,count,cases", *(f"{day},A,fog,1,1" for day in days)])
    (problem,) = read_text(text).problems["problem"]
    assert problem == "not a date or week" + (f": {why}" if why else "")
    (tmp_path / "a.csv").write_text(text)
    for read in (read_treatments, read_cases):
        with pytest.raises(UserError, match=f"row 15: .*{why}. {'Correct' if why else 'Write'}"):
            read(resolve(str(tmp_path / "a.csv"), "s"), {})


def test_an_export_of_one_impossible_day_stops_with_the_reason(read_text):
    with pytest.raises(UserError, match=rf"'31/02/2023': {NO_31ST}\). Correct it.$"):
        read_text("trap,date,count\nA,31/02/2023,1\nB,31/02/2023,0")


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("trap,14/02/2023,21/02/2023,31/02/2023\nA,1,0,2", NO_31ST),
        ("trap,date,count\nA,14/02/2023,1\nB,14/02/2023,0\nA,21/02/2023 a 31/02/2023,1", NO_31ST),
        ("trap,year,week,count\nA,2023,51,1\nA,2023,52,0\nA,2023,54,1", "2023 has no week 54"),
    ],
)
def test_headings_intervals_and_weeks_too(read_text, text, why):
    assert read_text(text).problems["problem"].tolist() == [f"not a date or week: {why}"]


def test_a_treatments_week_and_a_setting_too(read_text, tmp_path):
    (tmp_path / "a.csv").write_text("year,week,action,area\n2023,53,fog,A\n")
    with pytest.raises(UserError, match=r"2023 has no week 53\. Correct it"):
        read_treatments(resolve(str(tmp_path / "a.csv"), "s"), {})
    with pytest.raises(UserError, match=r"traps\.last_date: 2023-02-31 .*no such day"):
        read_text("trap,date,count\nA,2023-02-14,1", last_date="2023-02-31")
