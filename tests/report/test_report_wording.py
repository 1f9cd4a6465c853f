"""Both languages say everything, and the plan keeps traps' places off the page."""

import itertools
import re

import pytest

from aedesflow.core.wording import Wording
from aedesflow.pipeline.plans import report as plan
from aedesflow.report.contents import Contents
from aedesflow.report.gallery import caption
from aedesflow.report.provenance import public
from aedesflow.settings.loading import load_studies, make_study

EN, PT = Wording("en"), Wording("pt")
TRAP_MAPS = {"mores2020-fig1", "lana2018-fig1", "lana2011-fig2", "lana2011-fig6", "lana2011-fig8"}
TRAP_MAPS |= {"ovitraps-season-maps"}


def facts_of(study, has=True, kind="adults", **changes):
    def facts(branch, wanted):
        folder = study.intake_folder(branch, wanted)
        found = {f"has_{key}": has for key in ("coordinates", "site", "area", "trap_ids", "rain")}
        return folder and found | {"kind": "eggs" if "ovitraps" in folder else kind} | changes

    return facts


def default_contents(**settings):
    study = load_studies(settings)["simulated"]
    return Contents(plan.contents(study, facts_of(study)))


@pytest.mark.parametrize(
    ("value", "spec", "english", "portuguese"),
    [
        (1234.56, "n", "1,235", "1.235"),
        (0.793, "n", "0.79", "0,79"),
        (0.0012, "n", "0.0012", "0,0012"),
        (0.0786, ".1%", "7.9%", "7,9%"),
        (float("nan"), ".0%", "–", "–"),
        (32, "day", "1 Feb", "1 fev"),
        ("2023-12-31", "date", "31 Dec 2023", "31 dez 2023"),
    ],
)
def test_numbers_and_dates(value, spec, english, portuguese):
    assert (EN.number(value, spec), PT.number(value, spec)) == (english, portuguese)


def test_plurals_small_p_values_and_narrow_intervals():
    for say in (EN, PT):
        assert not re.search(r"\w\(e?s\)", str(say.texts))
    assert [EN("traps.next", count=count) for count in (1, 1000)] == [
        "Where 1 more trap would tell most",
        "Where 1,000 more traps would tell most",
    ]
    assert PT("traps.next", count=1) == "Onde mais 1 armadilha informaria mais"
    assert [EN.p_value(0, 1000), EN.p_value(0, 100)] == ["p < 0.001", "p < 0.01"]
    assert PT.p_value(0.027, 1000) == "p = 0,027"
    assert EN.interval(0.0108, 0.0112, ".1%") == ""
    assert EN.interval(0.0108, 0.0122, ".1%") == " (1.1%–1.2%)"


def test_every_caption_has_its_portuguese():
    contents = default_contents(report={"trap_locations": True})
    assert len(contents.exhibits) > 30
    for entry in contents.exhibits:
        assert caption(contents, PT, entry) != entry["caption"], entry["name"]
        assert caption(contents, EN, entry) == entry["caption"]


def test_every_reason_for_leaving_something_out_has_its_portuguese():
    traps = [{}, {"traps": {"files": "a.csv"}}, {"traps": {"site_weeks": "a.csv"}}]
    weather = [{}, {"weather": {"files": "b.csv"}}]
    models = [{"occupancy": {"models": names}} for names in ([], ["II"])]
    lines = set()
    for first, second, third in itertools.product(traps, weather, models):
        study = make_study({"study": "x", **first, **second, **third})
        for has, kind, ids in itertools.product((True, False), ("adults", "eggs"), (True, False)):
            lines |= set(
                plan.contents(study, facts_of(study, has, kind, has_trap_ids=ids))["left_out"]
            )
    assert len(lines) > 15
    assert [line for line in lines if PT.message(line) == line] == []


def test_maps_of_traps_stay_off_the_page_unless_config_asks():
    private, asked = default_contents(), default_contents(report={"trap_locations": True})
    assert set(private.withheld) == TRAP_MAPS
    assert not private.has("decisions/private/ranked_traps.csv")
    assert {entry["name"] for entry in asked.exhibits} >= TRAP_MAPS


def test_tracts_drawn_at_their_traps_stay_off_the_page():
    study = make_study({"study": "x", "traps": {"files": "a"}, "weather": {"files": "b"}})
    assert "lana2011-fig5" in plan.contents(study, facts_of(study, kind="eggs"))["withheld"]


def test_the_config_shown_has_no_password_or_token():
    settings = {"traps": {"files": [{"url": "https://ana:secret@example.org/a.csv?token=secret"}]}}
    assert public(settings)["traps"]["files"] == [{"url": "https://example.org/a.csv?…"}]
