"""Simulation-based calibration, the sensitivity table, and what the target plans."""

import numpy as np
import pandas as pd
import pytest

from aedesflow.compare import sbc
from aedesflow.compare import variants as jobs
from aedesflow.compare.sensitivity import shifts
from aedesflow.errors import UserError
from aedesflow.settings.loading import make_study
from offered import plan


def study_with(**settings):
    return make_study({"study": "s", "traps": {"files": ["traps.csv"]}, **settings})


def test_a_data_set_is_the_same_in_any_batch():
    both, alone = sbc.rank_truths("II", [1, 2], 1), sbc.rank_truths("II", [2], 1)
    assert both[both["data_set"] == 2]["rank"].tolist() == alone["rank"].tolist()
    assert both["rank"].between(0, sbc.RANKS - 1).all() and both["rank"].nunique() > 5


def test_calibration_catches_a_simulator_that_disagrees_with_the_model(monkeypatch):
    simulate = sbc.simulate
    monkeypatch.setattr(sbc, "simulate", lambda t, *rest: simulate(t | {"p": t["p"] / 2}, *rest))
    tests = sbc.uniformity(sbc.histograms(sbc.rank_truths("I", range(6), 1)))
    assert not tests.set_index("parameter")["uniform"]["p"]


@pytest.mark.slow
def test_calibration_ranks_a_covariate_and_site_effects():
    ranks = sbc.rank_truths(sbc.BY_SITE, [1], 1, sites=12).set_index("parameter")["rank"]
    assert {"b_cover_gamma", "b_cover_p", "sd_site_p", "site_p"} < set(ranks.index)
    assert 0 < ranks["log_likelihood"] < sbc.RANKS - 1


def test_even_ranks_pass():
    ranks = pd.DataFrame({"model": "I", "parameter": "p", "rank": np.arange(200) % sbc.RANKS})
    bins = sbc.histograms(ranks)
    assert bins["data_sets"].tolist() == [20] * 10
    assert sbc.uniformity(bins)["uniform"].all()


def test_batches_cover_each_data_set_once():
    study = study_with(compare={"sbc": {"data_sets": 7, "batch_size": 3}})
    assert [jobs.sbc_data_sets(study, n) for n in (1, 2, 3)] == [[1, 2, 3], [4, 5, 6], [7]]
    assert len(jobs.sbc_batches(study)) == 6


def test_a_shift_is_in_sds_of_the_own_fit():
    own, other = (
        pd.DataFrame({"mean": mean, "sd": sd}, index=pd.Index(["mean_p"], name="metric"))
        for mean, sd in ((0.3, 0.05), (0.2, 0.01))
    )
    table = shifts({jobs.AS_FITTED: own, "other": other})
    assert table["shift_in_sd"].tolist() == pytest.approx([0, -2])


def test_other_priors_lie_over_the_models_own_and_are_valid():
    own = {"rho": {"beta": [2, 2]}, "psi1": {"beta": [2, 2]}}
    study = study_with(occupancy={"priors": own})
    priors = jobs.with_priors(study, "II", "narrow")["priors"]
    assert (priors["rho"], priors["psi1"]) == (own["rho"], {"normal": [0, 1]})
    study_with(compare={"priors": jobs.prior_sets(study)})


def test_a_model_tied_to_its_sites_is_not_regridded():
    definitions = {"green": {"detection": "parks"}, "warm": {"detection": "temperature"}}
    study = study_with(occupancy={"models": list(definitions), "definitions": definitions})
    regridded = {model for model, kind in jobs.refits(study, True).values() if "grid" in kind}
    assert regridded == {"warm"}
    for found, reason in (("has_coordinates", "not tied to"), ("has_site", "traps with coord")):
        assert reason in " ".join(plan(study, "compare", traps={found: True}).left_out)


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"models": ["III"]}, "compare.models: There is no occupancy model 'III'"),
        ({"test_from": "2022-02-30"}, "compare.test_from: 2022-02-30 is no date"),
        ({"test_from": "2021-01-01", "validation_from": "2022-01-01"}, "must come before"),
        ({"priors": {"x": {"sd_logit_p": {"uniform": [2, 1]}}}}, "compare.priors.x.sd_logit_p"),
    ],
)
def test_bad_settings_are_named(settings, words):
    with pytest.raises(UserError, match=words):
        study_with(compare=settings)
