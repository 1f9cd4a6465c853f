import json

import numpy as np
import pandas as pd
import pytest

from aedesflow.core.weeks import WEEK
from aedesflow.errors import UserError
from aedesflow.exhibits.extra.decisions.effort_table import build
from aedesflow.exhibits.extra.decisions.indices import draw
from aedesflow.results import read_table, write_table
from aedesflow.settings.loading import make_study
from helpers import run_workflow
from offered import plan

ODD_NAME = '=<b>"$x$"</b>'
FILES = {"traps": {"files": ["a.csv"]}}


def planned(settings, **found):
    study = make_study({"study": "s", **settings})
    made = plan(study, "decisions", traps=found)
    return {*made.figures, *made.tables}, " ".join(made.left_out)


def test_a_study_gets_what_its_inputs_allow():
    modelled = {"decisions-effort", "decisions-campaign", "decisions-traps"}
    full = planned(FILES, kind="adults", has_coordinates=True, has_area=True)
    assert full == (modelled | {"decisions-adults", "decisions-network"}, "")
    exhibits, left_out = planned({"traps": {"site_weeks": "a.csv"}})
    assert exhibits == full[0] - {"decisions-network"}
    assert "traps to check" in left_out
    assert "adults by area" in left_out
    assert "sites.polygons" in left_out
    exhibits, left_out = planned(FILES | {"occupancy": {"models": []}}, kind="eggs", has_site=True)
    assert exhibits == {"decisions-eggs", "decisions-effort"}
    assert "occupancy.models" in left_out
    assert planned({"capacity": FILES}, kind="adults")[0] == {"decisions-adults"}


def test_the_model_is_the_last_unless_one_is_named():
    assert make_study({"study": "s"}).deciding_model == "II"
    assert make_study({"study": "s", "decisions": {"model": "I"}}).deciding_model == "I"


@pytest.mark.parametrize("bad", [{"model": "III"}, {"imfa_cuts": [0.3, 0.3, 0.6]}])
def test_bad_settings_are_refused_by_name(bad):
    with pytest.raises(UserError, match=f"decisions.{next(iter(bad))}"):
        make_study({"study": "s", "decisions": bad})


def test_effort_by_year(tmp_path):
    starts = ["2023-12-24", "2023-12-31", "2023-12-31", "2024-01-14"]
    cells = {"site": list("aaba"), "traps": [1, 2, 4, 3], "positive": [0, 1, 2, 0], "count": None}
    write_table(pd.DataFrame({"week_start": starts, **cells}), tmp_path / "s.csv")
    display = build(tmp_path / "s.csv").display.set_index("Year")
    assert display.loc["2024"].tolist() == [
        *("2", "2", "4 (3–6)", "3.0 ± 0.8", "4", "50%", "9", "3 (33.3%)")
    ]
    assert display.loc["All", "Inspections"] == "10"


@pytest.mark.slow
@pytest.mark.parametrize("located", [True, False])
def test_an_export_with_no_model_is_ranked_and_homes_stay_private(tmp_path, located):
    week, trap = np.indices((20, 12)).reshape(2, -1)
    export = pd.DataFrame(
        {
            "trap": [f"T{number}" for number in trap],
            "area" if located else "site": np.where(trap < 3, ODD_NAME, "Centro"),
            "date": np.datetime64("2024-01-08") + WEEK * week,
            "count": np.random.default_rng(1).poisson(np.where(trap < 3, 5, 0.3)),
        }
    )
    if located:
        export = export.assign(latitude=-30.012345 - trap / 100, longitude=-51.198765)
    export[:-9].to_csv(tmp_path / "a.csv", index=False)
    study = {"study": "s", **FILES, "occupancy": {"models": []}}
    wanted = [f"results/s/decisions/{name}.csv" for name in ("outlook", "adults/indices")]
    run_workflow(tmp_path, study, *wanted)
    folder = tmp_path / "results/s/decisions"
    assert read_table(folder / "ranked_areas.csv")["area"].tolist() == [ODD_NAME, "Centro"]
    pooled = read_table(folder / "adults/this_week.csv").query("span == 4 and index == 'imfa'")
    assert pooled["traps"].tolist() == [12, 3, 9]
    assert set(read_table(folder / "ranked_traps.csv")["trap"][:3]) == {"T0", "T1", "T2"}
    assert read_table(folder / "outlook.csv")["probability"].isna().all()
    assert json.loads((folder / "outlook.json").read_text())["provisional"]
    for name in ("private/ranked_traps", "ranked_sites"):
        features = json.loads((folder / f"{name}.geojson").read_text())["features"]
        assert [feature["properties"]["rank"] for feature in features] == [*range(1, 13)] * located
    holders = {path.parent.name for path in folder.rglob("*.*") if "51.198765" in path.read_text()}
    assert holders == ({"private"} if located else set())
    legend = draw(folder / "adults/indices.csv", [0.15, 0.3, 0.6]).figure.legends[0]
    assert "Provisional" in [text.get_text() for text in legend.get_texts()]
