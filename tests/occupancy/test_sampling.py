from dataclasses import replace

import arviz
import numpy as np
import pandas as pd
import pytest
from scipy import stats
from scipy.special import expit, logit

from aedesflow.errors import UserError
from aedesflow.occupancy.convergence import flags, summarise
from aedesflow.occupancy.engines import mode
from aedesflow.occupancy.engines.nuts import fit_nuts
from aedesflow.occupancy.model.bound import Model
from aedesflow.occupancy.model.phases import fold, peak_day
from aedesflow.occupancy.posterior import Fit, assemble
from aedesflow.settings.declaration import Declaration, declare
from aedesflow.sites.site_weeks import SiteWeeks
from cities import network, simulate
from helpers import ROOT, shared

DYNAMICS = {
    **{"psi1": 0.5, "alpha_gamma": -1.5, "cos_gamma": 0.8, "sin_gamma": 0.3},
    **{"alpha_epsilon": -1.8, "cos_epsilon": -0.5, "sin_epsilon": -0.9},
}
TERMS = {
    "covariates": (
        {
            "initial": "green",
            "colonisation": "season + cover + lag(rain, 1, 3)",
            "extinction": "season + harmonic(2) + wet",
            "detection": "green:rain",
        },
        {
            **{"b_green_psi1": 1, "b_cover_park_gamma": -0.7, "b_rain_lag1to3_gamma": 0.4},
            **{"cos2_epsilon": 0.5, "sin2_epsilon": -0.4, "b_wet_epsilon": 0.5},
            **{"p": 0.5, "b_green_x_rain_p": 0.3},
        },
    ),
    "sites and years": (
        {"colonisation": "season + (1|site)", "detection": "(1|site) + (1|year)"},
        {"sd_site_gamma": 0.8, "p": 0.5, "sd_site_p": 0.6, "sd_year_p": 0.4},
    ),
    "correlated weeks": (
        {"detection": "season + ar1(week)"},
        {"mu_p": 0.4, "cos_p": 0.9, "sin_p": -0.5, "sd_logit_p": 0.6, "rho_p": 0.7},
    ),
    "neighbours": ({"colonisation": "season + neighbours"}, {"b_neighbours_gamma": 2, "p": 0.6}),
    "counts": (
        {"detection": "(1|week)", "counts": True},
        {"log_catch": 0.2, "sd_log_catch": 0.5, "dispersion": 1.5},
    ),
    "recent catch": ({"detection": "recent_catch(4)"}, {"p": 0.4, "b_recent_catch4_p": 0.6}),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", TERMS)
def test_each_term_recovers_a_simulated_truth(name):
    formulas, own = TERMS[name]
    truth = DYNAMICS | own
    # Two years can't tell a season from a slow drift.
    weeks, sites = (312, 48) if name == "correlated weeks" else (104, 100)
    model = simulate(Declaration("x", **formulas), truth, weeks, sites, seed=1)
    fit = fit_nuts(model, 1, 400, 200)
    summary = summarise(fit).set_index("parameter").loc[list(truth)]
    assert ((summary["mean"] - pd.Series(truth)).abs() < 3.5 * summary["sd"]).all(), summary
    # A posterior as wide as its prior would pass the line above.
    sharp = [key for key in own if key != "sd_year_p"]
    assert (summary.loc[sharp, "sd"] < 0.5 * pd.Series(own)[sharp].abs()).all(), summary


@pytest.mark.slow
def test_weekly_and_site_effects_do_not_fight_over_the_intercept():
    truth = DYNAMICS | {"mu_p": 0.4, "sd_logit_p": 1, "sd_site_p": 0.8}
    model = simulate(Declaration("x", detection="(1|week) + (1|site)"), truth, 104, 96, seed=1)
    fit = fit_nuts(model, 1, 400, 200)
    assert fit.tree["sample_stats"]["n_steps"].mean() < 20
    assert summarise(fit).set_index("parameter").loc["mu_p", "ess_bulk"] > 100


@pytest.mark.parametrize("name", ["I", "II"])
@pytest.mark.slow
def test_posterior_equals_stans_on_porto_alegre(name):
    data = SiteWeeks.read(shared("reference/site_weeks.csv"))
    fit = fit_nuts(Model(declare(name), data), chains=2, draws=1000)
    stan = pd.read_csv(ROOT / "tests/reference/posterior.csv").set_index(["model", "parameter"])
    stan = stan.loc[name]
    ours = summarise(fit).set_index("parameter").loc[stan.index]
    assert ((ours["mean"] - stan["mean"]).abs() < 0.3 * stan["sd"]).all(), ours
    assert ((ours["sd"] / stan["sd"] - 1).abs() < 0.15).all(), ours


@pytest.mark.slow
def test_with_no_data_the_draws_are_the_priors(monkeypatch):
    """Checks each change of variable, the effects' under a guess that the data don't support."""
    priors = {
        "psi1": {"beta": [2, 5]},
        "alpha_gamma": {"normal": [-1, 0.5]},
        "beta_gamma": {"normal": [0, 1]},
        "beta_epsilon": {"normal": [2, 0.5]},
        "tau0_epsilon": {"von_mises": [0.3, 4]},
        "sd_effect": {"uniform": [0.5, 2]},
        "rho": {"beta": [3, 3]},
    }

    def arbitrary_guess(model, density, free):
        for effects in density.prior.effects:
            effects.precision[:], effects.target[:] = 0.3, 0.5

    monkeypatch.setattr(mode, "_shape_effects", arbitrary_guess)
    data = network(3, 1, np.random.default_rng(0), most_traps=0)
    model = Model(Declaration("x", detection="ar1(week)+(1|year)", priors=priors), data)
    fit = fit_nuts(model, 2, 10_000, 500, target_accept=0.9)
    draw, rng = fit.values, np.random.default_rng(0)
    beta, angle = rng.normal(2, 0.5, 10**5), rng.vonmises(2 * np.pi * 0.3, 4, 10**5)
    rho, effects = draw("rho_p"), draw("week_p") / draw("sd_logit_p")[:, None]
    expected = [
        (draw("psi1"), stats.beta(2, 5).cdf),
        (draw("alpha_gamma"), stats.norm(-1, 0.5).cdf),
        (expit(draw("alpha_epsilon")), stats.uniform().cdf),
        (draw("amplitude_gamma"), stats.halfnorm().cdf),
        (draw("peak_day_gamma") % 365, stats.uniform(0, 365).cdf),
        (draw("cos_epsilon"), beta * np.cos(angle)),
        (draw("sin_epsilon"), beta * np.sin(angle)),
        (draw("sd_logit_p"), stats.uniform(0.5, 1.5).cdf),
        (draw("year_p")[:, 0] / draw("sd_year_p"), stats.norm().cdf),
        (rho, stats.beta(3, 3).cdf),
        (effects[:, 0], stats.norm().cdf),
        ((effects[:, 2] - rho * effects[:, 1]) / np.sqrt(1 - rho**2), stats.norm().cdf),
    ]
    distances = [stats.kstest(values, truth).statistic for values, truth in expected]
    assert max(distances) < 0.035, distances


@pytest.fixture(scope="module")
def small():
    truth = DYNAMICS | {"mu_p": 0.4, "sd_logit_p": 0.7, "b_cover_park_gamma": 0.5}
    model = simulate(Declaration("x", "1", "season+cover", detection="(1|week)"), truth, 60, 20, 1)
    return fit_nuts(model, 2, 100, 100)


@pytest.mark.slow
def test_a_seed_fixes_the_draws_and_each_chain_has_its_own(small):
    again = fit_nuts(small.model, 2, 100, 100, threads=2)
    other = fit_nuts(small.model, 2, 100, 100, seed=2)
    assert np.array_equal(small.coefficients, again.coefficients)
    assert not np.isin(small.values("psi1"), other.values("psi1")).any()
    assert not np.isin(*small.values("psi1").reshape(2, -1)).any()


@pytest.mark.slow
def test_a_saved_posterior_needs_no_other_file(small, tmp_path):
    small.save(tmp_path / "posterior.nc")
    loaded = Fit.load(tmp_path / "posterior.nc")
    for saved, read in zip(small.rates(7), loaded.rates(7), strict=True):
        assert np.array_equal(saved, read)
    assert loaded.data.sites == small.data.sites
    assert "psi1" in arviz.summary(arviz.from_netcdf(tmp_path / "posterior.nc")).index
    loaded.tree.attrs["format_version"] += 1
    loaded.save(tmp_path / "later.nc")
    with pytest.raises(UserError, match="later aedesflow"):
        Fit.load(tmp_path / "later.nc")


def test_the_yearly_cycle_is_the_mean_over_sites(small):
    colonisation, extinction = small.yearly_cycle(small.data.tau, np.array([5]))
    rates = small.rates(5)
    assert extinction[0] == pytest.approx(rates.extinction[:, 0])
    assert colonisation[0] == pytest.approx(rates.colonisation.mean(axis=1), rel=2e-3)


def independent_draws(spoil=lambda draws: None, diverging=False, length=1000):
    rng = np.random.default_rng(0)
    model = Model(declare("II"), network(60, 12, rng))
    draws = model.named(rng.uniform(0.1, 0.9, (4, length, model.size)))
    spoil(draws)
    return assemble(model, draws, {"diverging": np.eye(4, length, dtype=bool) & diverging}, {})


def test_flags_name_what_has_not_converged():
    def one_chain_apart(draws):
        draws["week_p"][0, :, 17] += 0.2

    assert flags(independent_draws()) == []
    assert "R-hat" in flags(independent_draws(one_chain_apart))[0]
    assert "ESS" in flags(independent_draws(length=60))[0]
    assert "4 divergences" in flags(independent_draws(diverging=True))[0]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("weeks", "sites", "change", "warning"),
    [
        (60, 1, lambda d: d, "Only 1 site"),
        (1, 30, lambda d: d, "Only 1 week"),
        (60, 12, lambda d: replace(d, positive=0 * d.traps), "No catch"),
        (60, 12, lambda d: replace(d, positive=d.traps), "Every trap"),
    ],
)
def test_degenerate_data_give_finite_results_and_a_warning(weeks, sites, change, warning):
    data = change(network(weeks, sites, np.random.default_rng(0)))
    for name in ("I", "II"):
        fit = fit_nuts(Model(declare(name), data), 1, 30, 30)
        assert np.isfinite(summarise(fit)[["mean", "sd", "lower", "upper"]]).all(axis=None)
        assert any(warning in flag for flag in flags(fit))


@pytest.mark.parametrize("centre", [0.25, 0.5, 0.73, 0.75, 0.98])
def test_a_phase_that_straddles_a_seam_keeps_one_mode(centre):
    rng = np.random.default_rng(0)
    amplitude, phase = rng.normal(0.5, 0.12, 4000), rng.normal(centre, 0.048, 4000)
    cos, sin = amplitude * np.cos(2 * np.pi * phase), amplitude * np.sin(2 * np.pi * phase)
    beta, tau0 = fold(cos, sin)
    assert (abs(beta.mean()), beta.std(), tau0.std()) == pytest.approx((0.5, 0.12, 0.048), rel=0.05)
    assert beta * np.cos(2 * np.pi * tau0) == pytest.approx(cos)
    assert abs(tau0.mean() - 0.5) < 0.251
    assert fold(cos, sin, near=centre)[0] == pytest.approx(amplitude)
    days = peak_day(cos, sin)
    assert (days.mean(), days.std()) == pytest.approx((365 * centre, 365 * 0.048), abs=1.5)


def test_reported_scales_invert(small):
    assert small.coefficients[:, 0] == pytest.approx(logit(small.values("psi1")))
