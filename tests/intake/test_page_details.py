"""The quality page is made from codes and values, whatever the cells say."""

import json

import pandas as pd
import pytest

from aedesflow.core.messages import read_messages
from aedesflow.core.wording import Wording
from aedesflow.intake.traps.page import quality_page
from aedesflow.intake.traps.reading import Intake
from aedesflow.intake.traps.shown import intake_notes

HEADER = "trap,date,area,status,count\n"


def page(intake, language):
    """From what is stored, and without problems.csv."""
    stored = json.loads(json.dumps(intake.quality))
    bare = Intake(pd.DataFrame(), pd.DataFrame(), intake.effort, intake.facts, stored)
    return quality_page(bare, "s", Wording(language))


@pytest.fixture(scope="module")
def overlapping(read_text):
    return read_text(
        HEADER
        + """A,2021-03-02,Centro,,1
        B,2021-03-02,"Sul, date 2 in place of 3",,2
        C,2021-03-02,Centro,,x
        D,2021-03-02,Centro,,4
        E,2021-03-02,Centro,,5
        F,2021-03-02,Centro,,6
        F,2021-03-02,Centro,,6""",
        HEADER
        + """A,2021-03-03,Centro,,1
        B,2021-03-02,Centro,,2
        C,2021-03-02,Centro,,3
        D,2021-03-02,Centro,,4
        E,2021-03-02,Centro,closed,""",
    )


def test_details_are_translated_and_names_stay_as_written(overlapping):
    text = page(overlapping, "pt")
    for detail in (
        "2.csv, linha 2 traz 1, data 03/03/2021 em vez de 1, data 02/03/2021",
        "2.csv, linha 3 traz 2, bairro Centro em vez de 2, bairro Sul, date 2 in place of 3",
        "2.csv, linha 4 traz 3 em vez de célula sem contagem",
        "2.csv, linha 5",
        "2.csv, linha 6 traz closed em vez de 5",
        "linha 7",
    ):
        assert f"<td>{detail}</td>" in text


def test_the_page_and_problems_csv_say_the_same(overlapping):
    details = read_messages(each["detail"] for each in overlapping.quality["examples"])
    listed = overlapping.problems["problem"].str.partition(": ")[2]
    assert list(map(str, details)) == listed.tolist()
    assert list(overlapping.problems) == [
        "file",
        "row",
        "column",
        "value",
        "problem",
        "action",
        "kind",
    ]


def test_a_changed_position_is_hidden_however_it_is_written(read_text):
    exports = (f"trap,date,lat,lon,count\nA,2021-03-02,{y},120.2,1" for y in (23, 23.1))
    assert "has 1, latitude […] in place of 1, latitude […]" in page(read_text(*exports), "en")


@pytest.mark.parametrize(
    ("areas", "told"),
    [(["Sé and 2 more"], "Sé and 2 more."), (["Sé", "Ré", "Pé", "Fé"], "Sé, Ré, Pé e mais 1.")],
)
def test_only_our_own_end_of_a_list_is_translated(read_files, tmp_path, areas, told):
    rows = "".join(f"T{n},2021-03-02,{area},,{n}\n" for n, area in enumerate(areas))
    (tmp_path / "a.csv").write_text(HEADER + rows, encoding="cp1252")
    (note,) = intake_notes(read_files(tmp_path / "a.csv").quality)
    assert told in Wording("pt").sentence(note)
