"""Which figures and files a study gets, and what it is told of the rest."""

import pytest

from aedesflow.core.wording import Wording
from aedesflow.errors import UserError
from aedesflow.pipeline.holdings import Holdings
from aedesflow.pipeline.products import Exhibit
from aedesflow.pipeline.report_inputs import contents
from aedesflow.report.captions import caption, left_out
from aedesflow.settings.loading import load_run, make_study
from offered import holdings, plan, products, workflow

TRAPS = {"kind": "eggs", "has_coordinates": True, "has_area": True, "has_site": False}
RAIN = {"has_rain": True}


@pytest.mark.parametrize(
    ("traps", "weather", "figures", "advice"),
    [
        (TRAPS, RAIN, "12345678", None),
        (None, RAIN, "", "kind: eggs"),
        (TRAPS | {"kind": "adults"}, RAIN, "", "kind: eggs"),
        (TRAPS, None, "", "weather.files"),
        (TRAPS, {"has_rain": False}, "1234568", "weather.columns.rain"),
        (TRAPS | {"has_area": False}, RAIN, "1234678", "areas.polygons"),
        (TRAPS | {"has_coordinates": False}, RAIN, "1457", "latitude"),
    ],
)
def test_a_missing_input_costs_its_figures_and_one_line(traps, weather, figures, advice):
    given = {
        kind: {"files": "a"} for kind, found in (("traps", traps), ("weather", weather)) if found
    }
    planned = plan(make_study({"study": "x"} | given), "ovitraps", traps=traps, weather=weather)
    assert "".join(name[-1] for name in planned.figures if name.startswith("lana2011")) == figures
    assert [advice in line for line in planned.left_out] == ([True] if advice else [])


@pytest.mark.parametrize("branch", ["capacity", "ovitraps"])
def test_the_branchs_own_areas_replace_the_studys(branch):
    study = {"study": "x", "areas": {"polygons": "city.gpkg"}}
    assert make_study(study).areas(branch) == {"polygons": "city.gpkg"}
    assert make_study(study | {branch: {"areas": {}}}).areas(branch) == {}


@pytest.mark.parametrize("language", ["en", "es", "pt"])
def test_every_caption_and_reason_can_be_said(language):
    say, study = Wording(language), load_run({})[0]["simulated"]
    for product in products().offered:
        is_exhibit = isinstance(product, Exhibit)
        for name in product.names(study) if is_exhibit else ():
            assert len(caption(product.entry(study, name), study, say)) > 20
        assert all(hasattr(Holdings, need) for need in (*product.when, *product.needs))
        for need in product.needs:
            names = {"exhibits" if is_exhibit else "parts": [product.name]}
            assert left_out({"need": need, "parts": [], "exhibits": []} | names, say)


def test_every_rule_says_what_it_does():
    assert len(workflow().rules) > 90
    assert [rule.name for rule in workflow().rules if not rule.message] == []


def default_contents(**settings):
    return contents(workflow().globals["holdings"](load_run(settings)[0]["simulated"]), products())


def test_maps_of_traps_stay_off_the_page_unless_config_asks():
    maps = {"mores2020-fig1", "lana2018-fig1", "lana2011-fig2", "lana2011-fig6", "lana2011-fig8"}
    maps |= {"ovitraps-season-maps"}
    private, asked = default_contents(), default_contents(report={"trap_locations": True})
    assert set(private["withheld"]) == maps
    assert {entry["name"] for entry in asked["exhibits"]} >= maps


def test_tracts_drawn_at_their_traps_stay_off_the_page():
    study = make_study({"study": "x", "traps": {"files": "a"}, "weather": {"files": "b"}})
    assert "lana2011-fig5" in contents(holdings(study, TRAPS, RAIN), products())["withheld"]


def test_a_figure_asked_for_by_its_path_says_what_it_lacks():
    adults = {"files": "a", "kind": "adults", "holds": ["coordinates"]}
    study = make_study({"study": "x", "traps": adults, "weather": {"files": "b"}})
    asked = products().exhibit("figure", "lana2011-fig4").as_params(study, "lana2011-fig4")
    assert "kind: eggs" in asked["left_out"]


def test_a_simulated_tract_needs_a_trap():
    with pytest.raises(UserError, match="fewer traps than tracts"):
        make_study({"study": "x", "simulate": {"ovitraps": {"traps": 5}}})
