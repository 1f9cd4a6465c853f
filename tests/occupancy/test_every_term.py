"""One model with every kind of term, from a simulated export through every output."""

import numpy as np
import pandas as pd
import pytest

from aedesflow.results import read_table
from helpers import run_workflow

EVERYTHING = {
    "initial": "shade",
    "colonisation": "season + neighbours + lag(temperature, 1, 4) + (1|site)",
    "extinction": "harmonic(2) + shade:rain + (1|year)",
    "detection": "season + ar1(week) + (1|site) + adults"
    " + recent_catch(2) + recent_count(4) + nearby_catch(2)",
    "counts": True,
}


@pytest.mark.slow
def test_a_model_with_every_term_reaches_every_output(tmp_path):
    rng = np.random.default_rng(1)
    days = pd.date_range("2011-06-01", "2013-12-31")
    celsius = 24 + 4 * np.cos(2 * np.pi * days.day_of_year / 365) + rng.normal(size=len(days))
    weather = {"date": days, "temperature": celsius.round(1), "rain": rng.poisson(3, len(days))}
    pd.DataFrame(weather).to_csv(tmp_path / "weather.csv", index=False)
    study = {
        "study": "city",
        "simulate": {"occupancy": {"sites": 16, "weeks": 60}},
        "traps": {"files": [{"simulated": "occupancy/traps.csv"}]},
        "sites": {"polygons": {"simulated": "occupancy/sites.geojson"}, "id": "site"},
        "occupancy": {
            **{"models": ["all"], "chains": 2, "draws": 50, "warmup": 50},
            "definitions": {"all": EVERYTHING},
            "covariates": {"files": ["shade.csv"]},
            "weather": {"files": "weather.csv"},
        },
    }
    results = tmp_path / "results/city"
    run_workflow(tmp_path, study, "results/city/occupancy/site_weeks.csv")
    sites = read_table(results / "occupancy/site_weeks.csv")["site"].unique()
    shade = pd.DataFrame({"site": sites, "shade": rng.random(len(sites))})
    shade.to_csv(tmp_path / "shade.csv", index=False)

    said = run_workflow(tmp_path, study).stdout

    summary = read_table(results / "occupancy/all/summary.csv").set_index("parameter")
    assert {"b_neighbours_gamma", "b_adults_p", "b_shade_x_rain_epsilon"} <= set(summary.index)
    for name in ("all/summary", "all/weekly", "all/cycle", "all/infestation"):
        bounds = read_table(results / f"occupancy/{name}.csv")[["lower", "upper"]]
        assert np.isfinite(bounds).all(axis=None), name
    assert read_table(results / "decisions/campaign.csv")["averted"].gt(0).all()
    # A hundred draws can't have converged, and all that is made from them must say so.
    flag = "Model all has not converged"
    assert flag in said and "Open results/city/report.html" in said
    for name in ("figures/mores2020-fig3.csv", "tables/mores2020-table1.tex", "report.html"):
        assert flag in (results / name).read_text(), name
