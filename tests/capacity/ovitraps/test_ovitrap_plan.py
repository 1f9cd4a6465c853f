import pytest

from aedesflow.errors import UserError
from aedesflow.pipeline.plans.ovitraps import plan, tract_settings
from aedesflow.settings.loading import make_study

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
    found = {"traps": traps, "weather": weather}
    planned = plan(make_study({"study": "x"}), lambda branch, kind: found[kind])
    assert "".join(name[-1] for name in planned.figures if name.startswith("lana2011")) == figures
    assert [advice in line for line in planned.left_out] == ([True] if advice else [])


def test_the_branchs_own_areas_replace_the_studys():
    study = {"study": "x", "areas": {"polygons": "city.gpkg"}}
    assert tract_settings(make_study(study)) == {"polygons": "city.gpkg"}
    assert tract_settings(make_study(study | {"ovitraps": {"areas": {}}})) == {}


def test_a_simulated_tract_needs_a_trap():
    with pytest.raises(UserError, match="fewer traps than tracts"):
        make_study({"study": "x", "simulate": {"ovitraps": {"traps": 5}}})
