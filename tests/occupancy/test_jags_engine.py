"""The JAGS engine samples the same posterior as the fast one, and writes the same file."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from arviz_stats.base import array_stats

from aedesflow.occupancy.engines.jags import run_chain
from aedesflow.occupancy.engines.jags_chains import join_chains
from aedesflow.occupancy.engines.nuts import fit_nuts
from aedesflow.occupancy.model.bound import Model
from aedesflow.occupancy.posterior import Fit
from aedesflow.results import write_table
from aedesflow.settings.declaration import declare
from aedesflow.simulate.occupancy import simulate_city
from helpers import run_workflow

# Good detection and frequent turnover, under which JAGS mixes within seconds.
BRISK = {"alpha_gamma": -1, "alpha_epsilon": -1, "beta_epsilon": 1.5, "tau0_epsilon": 0.99}
OTHER_PRIORS = {
    "psi1": {"beta": [8, 2]},
    "mu_p": {"normal": [-1, 0.3]},
    "alpha_gamma": {"normal": [0.5, 0.3]},
    "alpha_epsilon": {"beta": [5, 20]},
    "beta_gamma": {"normal": [1, 0.6]},
    "tau0_gamma": {"von_mises": [0.9, 2]},
    "beta_epsilon": {"normal": [-1, 0.5]},
    "sd_logit_p": {"half_normal": 0.5},
}
ONE_SIDED_PRIORS = {
    "beta_gamma": {"normal": [1, 0.6]},
    "beta_epsilon": {"normal": [-1.5, 0.8]},
    "tau0_epsilon": {"von_mises": [0.6, 3]},
}


def fit_jags(model, chains=2, draws=10, warmup=10, seed=1, thin=1):
    lengths = {"draws": draws, "warmup": warmup, "seed": seed, "adapt": 2000, "thin": thin}
    runs = [run_chain(model.declaration, model.data, n + 1, **lengths) for n in range(chains)]
    return join_chains(model, runs)


def estimate(fit, name, statistic):
    """A posterior mean or sd, and its Monte Carlo error."""
    draws = fit.tree["posterior"][name].to_numpy()
    error = array_stats.mcse(draws, chain_axis=0, draw_axis=1, method=statistic)
    return {"mean": np.mean, "sd": np.std}[statistic](draws, axis=(0, 1)), error


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "detection", "weeks", "priors"),
    [
        ("I", {"p": 0.6}, 52, {}),
        ("II", {"mu_p": 0.6, "sd_logit_p": 1}, 52, {}),
        # Seasons so clear that a chain can't walk between (β, τ0) and (−β, τ0 + ½).
        ("I", {"p": 0.6}, 52, ONE_SIDED_PRIORS),
        # So few weeks that the priors show.
        ("II", {"mu_p": 0.6, "sd_logit_p": 1}, 8, OTHER_PRIORS),
    ],
    ids=["I", "II", "I with one-sided priors", "II with other priors"],
)
def test_the_engines_agree_within_monte_carlo_error(name, detection, weeks, priors):
    design = {"sites": 15, "weeks": weeks, "traps_per_site": 5, "starting_share": 0.8}
    city = simulate_city(**design, model=name, seasonal_share=0, parameters=BRISK | detection)
    model = Model(declare(name, {"priors": priors}), city.data)
    jags, nuts = fit_jags(model, draws=62_400 // weeks, warmup=200), fit_nuts(model)
    assert jags.parameters == nuts.parameters
    for parameter in model.parameters:
        for statistic in ("mean", "sd"):
            (ours, error), (other, other_error) = (
                estimate(fit, parameter, statistic) for fit in (jags, nuts)
            )
            error = np.hypot(error, other_error)
            assert (np.abs(ours - other) < 4 * error).all(), (parameter, statistic)
            # Chains that hardly moved would agree with anything.
            assert (error < 0.15 * estimate(nuts, parameter, "sd")[0]).all(), parameter


def test_each_chain_has_its_own_seed_and_thinning_skips_draws():
    model = Model(declare("I"), simulate_city(sites=4, weeks=5).data)
    whole, thinned, other = (
        fit_jags(model, **settings).tree["posterior"]["p"].to_numpy()
        for settings in ({"draws": 45}, {"draws": 15, "thin": 3}, {"draws": 45, "seed": 2})
    )
    assert np.array_equal(whole[:, ::3], thinned)
    assert len({*whole[:, 0], *other[:, 0]}) == 4


@pytest.mark.parametrize("name", ["I", "II"])
@pytest.mark.parametrize(("sites", "weeks"), [(1, 1), (1, 6), (6, 1), (5, 6)])
@pytest.mark.parametrize("share_positive", [0, 1])
def test_data_that_say_little_still_give_numbers(name, sites, weeks, share_positive):
    data = simulate_city(sites=sites, weeks=weeks).data
    data = replace(data, positive=data.traps * share_positive, count=None)
    fit = fit_jags(Model(declare(name), data), chains=1, draws=200, warmup=100)
    assert np.isfinite(fit.coefficients).all()


@pytest.mark.slow
def test_a_study_runs_a_job_for_each_chain(tmp_path):
    write_table(simulate_city(sites=6, weeks=8).data.to_table(), tmp_path / "given.csv")
    occupancy = {"engine": "jags", "chains": 2, "draws": 30, "warmup": 10}
    study = {"study": "s", "traps": {"site_weeks": "given.csv"}, "occupancy": occupancy}
    done = run_workflow(tmp_path, study, "results/s/occupancy/II/summary.csv")
    assert "JAGS chain 2: 40 of 40 iterations" in done.stdout
    assert "has not converged" in done.stdout
    fit = Fit.load(tmp_path / "results/s/occupancy/II/posterior.nc")
    assert (fit.tree.attrs["engine"], fit.draws) == ("jags", 60)
    assert fit.rates(0).detection.shape == (8, 1)
    assert "sigma_p" in set(
        pd.read_csv(tmp_path / "results/s/occupancy/II/summary.csv")["parameter"]
    )
