import pandas as pd
import pytest

from aedesflow.errors import UserError
from aedesflow.files.sources import resolve
from aedesflow.intake.cases import read_cases
from helpers import shared

INFODENGUE = "data_iniSE,SE,casos_est,casos\n"


def read(folder, *texts, **columns):
    for number, text in enumerate(texts):
        (folder / f"{number}.csv").write_text(text, encoding="utf-8")
    table = read_cases(resolve(str(folder), "city"), columns)
    return table.set_index(table["week_start"].dt.strftime("%Y-%m-%d"))


def test_infodengues_export_gives_notified_cases_and_its_estimate():
    table = read_cases(resolve(str(shared("data/exports/infodengue.csv")), "city"), {})
    assert list(table["cases"]) == [30, 48]
    assert list(table["estimate"].fillna(0)) == [0, 60]


def test_the_last_weeks_and_those_still_estimated_are_incomplete(tmp_path):
    weeks = pd.date_range("2025-01-05", periods=8, freq="7D")
    rows = [
        f"{week:%Y-%m-%d},2025{n + 2:02},{12 if n == 2 else 9},9\n" for n, week in enumerate(weeks)
    ]
    table = read(tmp_path, INFODENGUE + "".join(rows[::-1]))
    assert list(table["incomplete"]) == [False, False, True, False, True, True, True, True]


def test_days_add_up_to_weeks_and_the_file_that_ends_later_revises(tmp_path):
    newer = "Data;Casos\n15/03/2025;5\n16/03/2025;1.200\n17/03/2025;\n"
    older = "date,cases\n2025-03-09,1\n2025-03-09,2\n2025-03-15,4\n"
    assert read(tmp_path, newer, older)["cases"].to_dict() == {"2025-03-09": 8, "2025-03-16": 1200}


@pytest.mark.parametrize(
    "text", ["SE,n\n202553,7\n202601,8\n", "ano,semana,n\n2025,53,7\n2026,1,8\n"]
)
def test_weeks_may_stand_for_dates(tmp_path, text):
    assert read(tmp_path, text, cases="n")["cases"].to_dict() == {"2025-12-28": 7, "2026-01-04": 8}


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("date,sick\n2025-03-09,1\n", "Set cases.columns.cases"),
        ("when,cases\n2025-03-09,1\n", "Set cases.columns.date"),
        ("date,cases\n2025-03-09,1\n2025-03-16,-2\n", "row 3: cases '-2' is not a number of cases"),
        ("date,cases\n2025-03-09,1\n2025-13-16,2\n", "row 3: date '2025-13-16' is no date"),
        ("date,cases\n2025-03-09,1\n2205-03-16,2\n", "row 3: .* is in the future"),
        ("date,cases\n2025-01-01,1\n2025-02-01,2\n2025-03-01,2\n", "a row a month"),
        (INFODENGUE + "2025-03-09,202511,1,1\n2025-03-09,202511,5,5\n", "one municipality"),
        ("date,cases\n2025-03-09,\n", "no row with cases"),
    ],
)
def test_a_mistake_is_named_with_its_fix(tmp_path, text, error):
    with pytest.raises(UserError, match=error):
        read(tmp_path, text)
