"""What rebuild.py takes for a match."""

import hashlib
import json

import numpy as np
import pandas as pd
import pytest

from aedesflow.report.deposit.rebuild import judge
from aedesflow.report.deposit.tables import tolerance

DRAWS = 400


@pytest.fixture
def verdict(tmp_path):
    def of(name, expected, found, checksum=None, **more):
        expected.to_csv(tmp_path / "a.csv", index=False)
        found.to_csv(tmp_path / "b.csv", index=False)
        table = {"expected": "a.csv", "result": "b.csv", **tolerance(name, DRAWS)} | more
        plan = {"tables": [table], "not_rebuilt": [], "simulated": False}
        (tmp_path / "rebuild.json").write_text(json.dumps(plan))
        checksum = checksum or hashlib.sha256((tmp_path / "a.csv").read_bytes()).hexdigest()
        (tmp_path / "SHA256SUMS").write_text(f"{checksum}  a.csv\n")
        matches, lines = judge(tmp_path)
        assert matches == lines[-1].startswith("THE RESULTS MATCH")
        return "\n".join(lines)

    return of


def weekly(seed, shift=0.0):
    """Rows of normal draws, and as many of skewed ones."""
    random = np.random.default_rng(seed)
    draws = np.hstack([random.normal(size=(DRAWS, 150)), random.gamma(3, size=(DRAWS, 150))])
    draws[:, 0] += shift
    lower, upper = np.quantile(draws, [0.025, 0.975], axis=0)
    summary = {"mean": draws.mean(axis=0), "sd": draws.std(axis=0), "lower": lower, "upper": upper}
    return pd.DataFrame({"week_start": range(300), "metric": "p", **summary})


def test_other_draws_match_but_a_mean_that_moved_by_most_of_an_sd_does_not(verdict):
    name = "occupancy/I/weekly.csv"
    assert "within tolerance" in verdict(name, weekly(1), weekly(2))
    assert "0, p: mean is" in verdict(name, weekly(1), weekly(2, shift=0.7))


def test_a_season_written_the_other_way_round_matches_and_another_season_does_not(verdict):
    def summary(*means):
        table = pd.DataFrame({"parameter": ["sin_gamma", "beta_gamma"], "mean": means, "sd": 0.1})
        return table.assign(lower=table["mean"] - 0.2, upper=table["mean"] + 0.2)

    name, folded = "occupancy/I/summary.csv", ["beta_gamma"]
    assert "within tolerance" in verdict(name, summary(1, 1), summary(1, -1), folded=folded)
    assert "sin_gamma: mean" in verdict(name, summary(1, 1), summary(-1, -1), folded=folded)


def test_the_observed_share_gets_no_allowance_for_chance(verdict):
    observed = weekly(1).assign(metric="observed")
    moved = observed.assign(mean=observed["mean"] + 1e-3)
    assert "DO NOT MATCH" in verdict("occupancy/I/weekly.csv", observed, moved)


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda table: table[::-1], "identical"),
        (lambda table: table.assign(K=[100.001, np.nan]), "within tolerance"),
        (lambda table: table.assign(K=[101, np.nan]), "A: K is 101.0, and was 100.0"),
        (lambda table: table.assign(K=np.nan), "A: K is empty"),
        (lambda table: table.assign(K=[100.0, 3]), "B: K is 3.0, and was empty"),
        (lambda table: table[:1], "B: this row is missing"),
        (lambda table: pd.concat([table, table[:1]]), "A (2): this row is new"),
        (lambda table: table.rename(columns={"K": "C"}), "no such column"),
    ],
)
def test_a_fitted_table_is_compared_cell_by_cell(verdict, change, said):
    table = pd.DataFrame({"area": ["A", "B"], "K": [100, np.nan]})
    assert said in verdict("capacity/estimates.csv", table, change(table))


def test_a_changed_deposit_is_no_match_even_if_its_results_agree(verdict):
    table = pd.DataFrame({"model": ["I"], "verdict": "supported"})
    assert "a.csv is not as it was" in verdict("replication/turnover.csv", table, table, "0" * 64)
