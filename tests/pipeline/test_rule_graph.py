"""Every job shows before anything is downloaded or read."""

import re
import subprocess
import sys

import pytest

from aedesflow.errors import UserError
from aedesflow.settings.holds import check_holds
from helpers import ROOT

MORES = [f"mores2020_fig{n}" for n in range(1, 6)] + [f"mores2019_fig{n}" for n in range(1, 5)]
MORES += ["mores2020_table1", "fit_nuts"]
LANA_2018 = [f"lana2018_fig{n}" for n in range(1, 7)] + ["lana2018_table1", "lana2018_table2"]
LANA_2011 = [f"lana2011_fig{n}" for n in range(1, 9)] + ["lana2011_table1"]


def aedesflow(folder, *arguments):
    command = [sys.executable, "-m", "aedesflow", *map(str, arguments)]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr[-3000:]
    return done.stdout


def rules_in_graph(folder, study):
    graph = aedesflow(folder, "run", "--rulegraph", "--configfile", study)
    assert not (folder / "results").exists()
    rules = set(re.findall(r'label = "(\w+)"', graph))
    assert "learn_holdings" not in rules
    return rules


@pytest.mark.slow
@pytest.mark.parametrize(
    ("study", "expected"),
    [
        ("config", MORES + LANA_2018 + LANA_2011),
        ("porto-alegre", [*MORES, *LANA_2018, "download", "write_report"]),
        ("vitoria", ["fit_capacity", "lana2018_fig3", "write_report"]),
    ],
)
def test_a_shipped_study_shows_every_job_at_once(tmp_path, study, expected):
    assert set(expected) <= rules_in_graph(tmp_path, ROOT / f"config/{study}.yaml")


@pytest.mark.slow
def test_so_does_a_study_that_init_wrote(tmp_path):
    aedesflow(tmp_path, "init", ROOT / "docs/example/simulated-traps.csv", "--study", "city")
    assert {*MORES, "write_report"} <= rules_in_graph(tmp_path, "city.yaml")


def test_the_readmes_picture_has_every_published_item():
    picture = (ROOT / "docs/rule-graph.svg").read_text()
    assert [rule for rule in MORES + LANA_2018 + LANA_2011 if f">{rule}<" not in picture] == []


FOUND = {"has_coordinates": False, "has_site": False, "has_area": True, "has_trap_ids": True}


def test_intake_refuses_a_study_that_promised_more_than_its_exports_hold():
    with pytest.raises(UserError, match=r"capacity.traps.holds lists coordinates.*\[area, trap\]"):
        check_holds({"holds": ["coordinates", "area"]}, FOUND, "traps", "intake/capacity")
    with pytest.raises(UserError, match=r"weather.holds lists rain.*\[temperature\]"):
        check_holds({"holds": ["temperature", "rain"]}, {"has_rain": False}, "weather", "intake")


def test_intake_tells_of_what_the_exports_hold_besides(monkeypatch):
    notes = []
    monkeypatch.setattr("aedesflow.settings.holds.note", notes.append)
    check_holds({"holds": ["trap", "area"]}, FOUND, "traps", "intake")
    check_holds({}, FOUND, "traps", "intake")
    assert notes == []
    check_holds({"holds": ["trap"]}, FOUND, "traps", "intake")
    assert "also give area" in notes[0]
