"""What the page says of when to act and of turnover, from the timing's own tables."""

import re
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from aedesflow.core.wording import Wording
from aedesflow.replication.timing.agreement import timing_tables
from aedesflow.replication.timing.lines import Line
from aedesflow.report.contents import Contents
from aedesflow.report.page import render
from aedesflow.results import write_table
from aedesflow.settings.loading import make_study
from aedesflow.simulate.occupancy import simulate_city

DATA = simulate_city(model="I", sites=40, weeks=156).data
UNSHOWN = ("turnover unshown",)


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def line(model, week, faults=()):
    curve = 1 + np.cos(2 * np.pi * (np.arange(52) - week) / 52)
    return Line(str(model), model, faults, lambda _: curve[None])


def page_of(lines, data=DATA, months=None, language="en", turnover="cannot tell"):
    campaign = {"target_months": months} if months else {}
    study = make_study({"study": "x", "decisions": {"campaign": campaign}})
    tables = timing_tables(lines, data, months)
    files = {
        "decisions/timing.csv": tables["timing"],
        "decisions/timing_windows.csv": tables["windows"],
        "decisions/season.csv": tables["season"],
        "replication/turnover.csv": pd.DataFrame({"model": ["II"], "verdict": turnover}),
    }
    for name, table in files.items():
        Path(study.path(name)).parent.mkdir(parents=True, exist_ok=True)
        write_table(table, study.path(name))
    planned = dict.fromkeys(("models", "intake_folders", "exhibits", "withheld", "left_out"), ())
    planned |= {"sources": (), "section_folders": {}, "weather_facts": {}, "study": "x"}
    contents = Contents(planned | {"settings": study.settings, "files": map(study.path, files)})
    page = render(contents, Wording(language)).replace("&#39;", "'")
    cards = dict(re.findall(r'<section id="(when|trust)">.*?"lead">(.*?)</p>', page, re.DOTALL))
    return cards, dict(re.findall(r'<section id="(\w+)">(.*?)</section>', page, re.DOTALL))


@pytest.mark.slow
def test_without_turnover_the_headline_has_no_date_from_an_occupancy_model():
    cards, sections = page_of([line("I", 30, UNSHOWN), line("II", 31, UNSHOWN), line(None, 40)])
    assert cards["when"].startswith("<strong>These data don't settle when to start")
    assert "the high season has usually begun around" in cards["when"]
    assert "By the life-stage model, the best start is around 9 Oct" in cards["when"]
    assert "Model I and Model II (no proof that sites become empty)" in cards["when"]
    for date in ("31 Jul", "7 Aug"):
        assert date in sections["when"] and date not in cards["when"]
    assert "can't tell whether sites ever become empty" in cards["trust"]
    assert "could give the same results" in sections["trust"]


@pytest.mark.slow
def test_a_window_leads_the_headline_and_names_its_goal():
    cards, _ = page_of([line("I", 30), line("II", 31)], months=[2, 3])
    first = "For fewer mosquitoes in Feb and Mar, start a 4-week campaign between 2 Jul and 4 Sep."
    assert cards["when"].startswith(f"<strong>{first}")
    assert "not a measured effect" in cards["when"]


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "es", "pt"])
@pytest.mark.parametrize("weeks", [4, 60])
def test_a_study_with_no_line_of_evidence_still_has_its_section(weeks, language):
    cards, sections = page_of([], DATA.with_weeks(weeks), language=language)
    assert Wording(language)("timing.unsettled", weeks=4) in cards["when"]
    assert (Wording(language)("timing.no_season") in sections["when"]) is (weeks == 4)
