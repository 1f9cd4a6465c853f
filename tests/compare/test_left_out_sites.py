"""Leave-one-site-out against dense integration, and against real refits."""

import itertools
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy.special import logit, logsumexp
from scipy.stats import norm

from aedesflow.compare.cross_validation import leave_one_site_out, rank_models, site_log_likelihood
from aedesflow.occupancy.engines.nuts import fit_nuts
from aedesflow.occupancy.likelihood.filtering import run_filter
from aedesflow.occupancy.model.bound import Model
from aedesflow.settings.declaration import Declaration
from cities import simulate

FLAT = {"colonisation": "1", "extinction": "1"}
TRUTH = {"psi1": 0.6, "alpha_gamma": -1, "alpha_epsilon": -1.5, "p": 0.4, "sd_site_p": 0.8}
TRUTH |= {"sd_site_gamma": 0.5, "log_catch": -0.3, "dispersion": 1.5}


def coefficients_of(model):
    effects = {name: np.zeros(p.size) for name, p in model.parameters.items() if p.group}
    return model.coefficients(TRUTH | effects)


@pytest.mark.parametrize(
    "terms",
    [
        {},
        {"detection": "(1|site)"},
        {"detection": "(1|site)", "counts": True},
        {"detection": "(1|site)", "colonisation": "(1|site)"},
    ],
)
def test_site_effects_are_integrated_as_a_dense_grid_would(terms):
    model = simulate(Declaration("m", **FLAT | terms), TRUTH, 20, 6, seed=1)
    truth, effects = coefficients_of(model), [p for p in model.parameters.values() if p.group]
    grid, terms_of_sum = np.arange(-4.5, 4.6, 0.3), []
    for scores in itertools.product(grid, repeat=len(effects)):
        moved = truth.copy()
        for effect, z in zip(effects, scores, strict=True):
            moved[effect.span] = z * truth[effect.links[1]]
        weight = (norm.logpdf(scores) + np.log(0.3)).sum()
        terms_of_sum.append(run_filter(model, moved)[1] + weight)
    draws = np.tile(truth, (8, 1))
    for effect in effects:
        draws[:, effect.span] = np.random.default_rng(effect.start).normal(0, 0.5, (8, 6))
    found = site_log_likelihood(model, draws, presence=False)
    assert found[0] == pytest.approx(logsumexp(terms_of_sum, axis=0), abs=0.01)


def test_a_draw_with_hardly_any_site_effect_is_integrated_too():
    model = simulate(Declaration("m", **FLAT, detection="(1|site)"), TRUTH, 20, 6, seed=1)
    draws = np.tile(coefficients_of(model), (8, 1))
    draws[1:, model.parameters["site_p"].span] = np.random.default_rng(1).normal(0, 0.5, (7, 6))
    draws[0, model.parameters["sd_site_p"].start] = 1e-3
    found = site_log_likelihood(model, draws, presence=False)
    assert found[0] == pytest.approx(run_filter(model, draws[0])[1], abs=1e-3)


def test_a_model_of_counts_is_scored_as_the_presence_that_it_implies():
    counts = simulate(Declaration("m", **FLAT, counts=True), TRUTH, 20, 6, seed=1)
    presence = Model(Declaration("m", **FLAT), counts.data)
    implied = coefficients_of(presence)
    implied[presence.parameters["p"].start] = logit(1 - (1 + np.exp(-0.3) / 1.5) ** -1.5)
    found = site_log_likelihood(counts, coefficients_of(counts)[None], presence=True)
    assert found[0] == pytest.approx(run_filter(presence, implied)[1])


@pytest.mark.slow
@pytest.mark.parametrize("counts", [False, True])
def test_psis_agrees_with_a_refit_without_the_site(counts):
    declaration = Declaration("m", **FLAT, detection="(1|site)", counts=counts)
    model = simulate(declaration, TRUTH, 25, 14, seed=2)
    # Pareto k is noisy: give it all the draws that it uses, and nearly independent ones.
    table = leave_one_site_out(fit_nuts(model, 1, 3000, 150))
    gaps = (table["elpd_in_sample"] - table["elpd"])[table["reliable"]]
    site, data = gaps.idxmax(), model.data
    others = np.arange(14) != site
    without = {name: getattr(data, name) * others for name in ("traps", "positive", "count")}
    refit = fit_nuts(Model(declaration, replace(data, **without)), 1, 500, 150)
    each = site_log_likelihood(model, refit.coefficients, presence=True)[:, site]
    # Nearer to the refit than to the score in sample.
    assert table["elpd"][site] == pytest.approx(logsumexp(each) - np.log(500), abs=gaps[site] / 2)
    assert table["reliable"].sum() >= 12


def test_models_are_ranked_by_paired_differences():
    common = {"inspections": 10, "elpd_in_sample": 0.0, "also_sees": ""}
    worse = pd.DataFrame({"elpd": [-11, -23], "pareto_k": [0.1, 0.9], "reliable": [True, False]})
    better = pd.DataFrame({"elpd": [-10, -20], "pareto_k": 0.1, "reliable": True})
    ranking = rank_models({"worse": worse.assign(**common), "better": better.assign(**common)})
    assert ranking["model"].tolist() == ["better", "worse"]
    columns = ["difference", "difference_se", "log_loss", "unreliable_sites"]
    assert ranking.loc[1, columns].tolist() == pytest.approx([-4, 2, 1.7, 1])
