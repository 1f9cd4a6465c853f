"""ArviZ on `to_arviz()`, against the workflow's cross-validation and the sampler."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

import aedesflow
from aedesflow.compare.cross_validation import leave_one_site_out, rank_models
from aedesflow.occupancy.engines.nuts import fit_nuts
from aedesflow.occupancy.model.bound import Model
from aedesflow.occupancy.model.prior_draws import draw_prior, log_prior
from aedesflow.settings.declaration import Declaration
from released.promises import HERE

pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("ignore:::arviz")]
PRIORS = {
    "psi1": {"beta": [2, 6]},
    "mu_p": {"normal": [-1, 0.5]},
    "beta_gamma": {"normal": [1, 0.7]},
    "tau0_gamma": {"von_mises": [0.2, 3]},
    "beta_epsilon": {"normal": [0, 1]},
    "rho": {"normal": [1, 0.5]},
}


@pytest.fixture(scope="module")
def az():
    import arviz
    import matplotlib.pyplot as plt

    yield arviz
    plt.close("all")


@pytest.fixture(scope="module")
def trees(fits):
    return {model: fit.to_arviz() for model, fit in fits.items()}


def test_loo_and_compare_agree_with_the_workflows_table(az, fits, trees):
    sites = {model: leave_one_site_out(fit) for model, fit in fits.items()}
    ours = rank_models(sites).set_index("model")
    for model, tree in trees.items():
        # With the same draws and the same length of tail, only rounding differs.
        np.testing.assert_allclose(az.loo(tree, reff=1).elpd_i, sites[model]["elpd"])
        assert az.loo(tree).elpd == pytest.approx(ours.loc[model, "elpd"], abs=0.5)
    assert list(az.compare(trees).index) == list(ours.index)


def test_summary_has_the_fits_means(az, fits, trees):
    ours = fits["I"].summary().set_index("parameter")["mean"].filter(like="alpha")
    theirs = az.summary(trees["I"], var_names=list(ours.index), round_to="none")
    np.testing.assert_allclose(theirs["mean"], ours)


def test_predictions_surround_the_data_of_a_true_model_and_are_drawn(az, trees):
    tree = trees["I"]
    for name, seen in tree["observed_data"].items():
        lower, upper = tree["posterior_predictive"][name].quantile(
            [0.025, 0.975], ["chain", "draw"]
        )
        assert ((lower <= seen) & (seen <= upper)).mean() > 0.85
        assert tree["prior_predictive"][name].std("draw").mean() > (upper - lower).mean() / 4
    for group in ("posterior_predictive", "prior_predictive"):
        plot = az.plot_ppc_dist(tree, group=group, kind="ecdf", num_samples=5)
        assert all(len(axes.lines) >= 5 for axes in plot.viz["figure"].item().axes)


def test_sensitivity_finds_a_prior_at_odds_with_the_data_and_no_other(az, table, trees):
    narrow = aedesflow.fit(table, priors={"p": {"beta": [600, 600]}}, chains=2, draws=300)
    at_odds, flat = (az.psense_summary(t, var_names="p") for t in (narrow.to_arviz(), trees["I"]))
    assert "conflict" in at_odds.loc["p", "diagnosis"]
    assert flat.loc["p", "prior"] < 0.05 < flat.loc["p", "likelihood"]


def test_prior_draws_are_the_samplers_with_no_data(city):
    some = city.data.with_weeks(4)
    nothing = replace(some, traps=0 * some.traps, positive=0 * some.positive)
    model = Model(Declaration("m", detection="ar1(week)", priors=PRIORS), nothing)
    sampled = fit_nuts(model, chains=1, draws=3000).coefficients[::5]
    drawn = draw_prior(model, 5000, np.random.default_rng(1))
    steps = lambda rows: np.column_stack([rows, rows[:, -1] - rows[:, -2]])  # noqa: E731
    assert stats.ks_2samp(steps(sampled), steps(drawn)).pvalue.min() > 0.001


def test_prior_densities_weigh_one_priors_draws_into_anothers(city):
    wide = {f"beta_{rate}": {"normal": [0, 2]} for rate in ("gamma", "epsilon")}
    wide |= {"mu_p": {"normal": [0, 2]}, "rho": {"normal": [0, 2]}}
    source, target = (
        Model(Declaration("m", detection="ar1(week)", priors=priors), city.data.with_weeks(2))
        for priors in (wide, PRIORS)
    )
    random = np.random.default_rng(1)
    drawn, wanted = (draw_prior(model, 50_000, random) for model in (source, target))
    above, below = (log_prior(model, drawn) for model in (target, source))
    for prior, name in [(name, name) for name in ("psi1", "mu_p", "rho_p")] + [
        ("season_gamma", "cos_gamma"),
        ("season_gamma", "sin_gamma"),
    ]:
        at = source.parameters[name].start
        mean = np.average(drawn[:, at], weights=np.exp(above[prior] - below[prior]))
        assert mean == pytest.approx(wanted[:, at].mean(), abs=0.03), name


@pytest.mark.parametrize(
    "name", ["jags/occupancy/II", "covariates/occupancy/counts", "covariates/occupancy/declared"]
)
def test_a_posterior_of_format_1_opens_and_stays_as_it_was(az, name):
    fit = aedesflow.Fit.load(HERE / "stored" / name / "posterior.nc")
    before = fit.tree.copy(deep=True)
    tree = fit.to_arviz(draws=15)
    assert tree["posterior"].sizes["draw"] == tree["log_likelihood"].sizes["draw"] == 15
    assert np.isfinite(az.loo(tree).elpd)
    assert fit.tree.attrs["format_version"] == 1 and fit.tree.identical(before)
