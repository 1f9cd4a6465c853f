"""The rules from site-weeks to the scores' table, on a tiny city."""

import json

import numpy as np
import pytest

from aedesflow.results import read_table, write_table
from cities import network
from helpers import run_workflow


@pytest.mark.slow
def test_a_site_that_joins_late_is_forecast_and_scored(tmp_path):
    data = network(24, 12, np.random.default_rng(1))
    for cells in (data.traps, data.positive, data.count):
        cells[:20, 3] = 0
    write_table(data.to_table(), tmp_path / "site_weeks.csv")
    study = {
        "study": "tiny",
        "traps": {"site_weeks": "site_weeks.csv"},
        "occupancy": {"models": ["I"], "chains": 1, "draws": 30, "warmup": 30},
    }
    done = run_workflow(tmp_path, study, "results/tiny/tables/compare-forecasts.tex", "--cores=1")
    assert "too few for an interval" in done.stdout

    results = tmp_path / "results/tiny"
    scores = read_table(results / "occupancy/forecast_scores.csv")
    assert list(scores)[:5] == ["model", "horizon", "log_loss", "brier", "calibration_error"]
    assert len(scores) == 4 * 4 and scores.notna().all(axis=None)
    assert set(scores[scores["chosen"]]["model"]) == {"I"}
    assert set(scores[scores["horizon"] == 1]["inspections"]) == {data.traps[18:].sum()}
    choice = json.loads((results / "compare/choice.json").read_text(encoding="utf-8"))
    assert choice["last_week"] == str(data.week_start[17])
    assert "has not converged" in (results / "tables/compare-forecasts.tex").read_text("utf-8")
