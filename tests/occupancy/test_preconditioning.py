import numpy as np
import pytest

from aedesflow.occupancy.engines import short_paths
from aedesflow.occupancy.engines.mode import find_mode
from aedesflow.occupancy.engines.nuts import fit_nuts
from aedesflow.occupancy.engines.preconditioning import precondition, refit
from aedesflow.occupancy.engines.whitening import NEXT, SHIFT, SKEW, STRETCH, WhiteDensity
from aedesflow.occupancy.model.bound import Model
from aedesflow.settings.declaration import Declaration, declare
from aedesflow.simulate.occupancy import simulate_city


def whitened(declaration, sites, weeks):
    model = Model(declaration, simulate_city(sites=sites, weeks=weeks, model="II").data)
    density, mode = find_mode(model)
    return model, density, precondition(model, density, mode)[0]


def jacobian(function, at):
    steps = 1e-5 * np.eye(len(at))
    return np.array([function(at + step) - function(at - step) for step in steps]) / 2e-5


@pytest.mark.parametrize("declaration", [declare("II"), Declaration("flat", "1", "1", "1")])
def test_the_white_density_is_the_posteriors_times_the_jacobian(declaration):
    model, density, whitening = whitened(declaration, 300, 52)
    rng = np.random.default_rng(0)
    whitening.own[SKEW] = rng.uniform(-0.7, 0.7, model.size)
    assert whitening.own[NEXT].any() == (declaration.name == "II")
    assert whitening.followers.any() == (declaration.name == "II")
    white_density, constants = WhiteDensity(density, whitening), []
    for white in rng.normal(size=(3, model.size)):
        value, gradient = white_density(white)
        assert white_density.with_normal_gradient(white)[0] == pytest.approx(value, rel=1e-13)
        differences = jacobian(lambda x: white_density(x)[0], white)
        assert gradient == pytest.approx(differences, abs=1e-5)
        volume = np.linalg.slogdet(jacobian(whitening.free, white)).logabsdet
        constants.append(value - density(whitening.free(white))[0] - volume)
    assert np.ptp(constants) < 1e-6


def test_skewing_brings_the_posterior_nearer_to_a_normal():
    model, density, whitening = whitened(declare("II"), 200, 104)
    white_density = WhiteDensity(density, whitening)
    draws = np.random.default_rng(1).normal(size=(100, model.size))

    def misfit():
        return np.var([white_density(white)[1] + white for white in draws], axis=0).sum()

    skewed = misfit()
    whitening.own[SHIFT], whitening.own[STRETCH], whitening.own[SKEW] = 0, 1, 0
    assert skewed < 0.6 * misfit()


def test_successive_weeks_are_uncoupled():
    model, density, whitening = whitened(declare("II"), 200, 104)
    white_density, weeks = WhiteDensity(density, whitening), model.parameters["week_p"].span

    def coupling():
        curvature = jacobian(lambda x: white_density(x)[1], np.zeros(model.size))
        return np.abs(np.diag(curvature[weeks, weeks], 1)).mean()

    left = coupling()
    whitening.own[NEXT] = 0
    assert left < 0.5 * coupling()


@pytest.mark.parametrize(
    ("name", "sites", "target_accept", "steps"),
    [
        ("I", 600, 0.8, {1}),
        ("I", 600, 0.95, {3}),
        ("II", 600, 0.8, {2, 3}),
        ("II", 6, 0.8, {7, 15}),
    ],
)
def test_paths_are_short_only_where_the_posterior_allows(name, sites, target_accept, steps):
    model = Model(declare(name), simulate_city(sites=sites, weeks=104, model=name).data)
    fit = fit_nuts(model, 1, 100, 100, target_accept=target_accept)
    assert int(fit.tree["sample_stats"]["n_steps"].median()) in steps


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "value", "draws"),
    [("TURN", 0.1, 1000), ("TURN", 0.0, 200), ("_DIVERGENT_ENERGY", 0.1, 200)],
    ids=["slow", "stuck", "divergent"],
)
def test_nuts_takes_over_from_short_paths_that_fail(name, value, draws, monkeypatch):
    model = Model(declare("I"), simulate_city(sites=100, weeks=104, model="I").data)
    assert "nutpie" not in fit_nuts(model, 1, draws, 100).tree.attrs["engine_version"]
    monkeypatch.setattr(short_paths, name, value)
    fit = fit_nuts(model, 1, draws, 100)
    assert "nutpie" in fit.tree.attrs["engine_version"]
    assert fit.tree["sample_stats"]["n_steps"].median() > 1
    assert abs(np.corrcoef(fit.values("p")[1:], fit.values("p")[:-1])[0, 1]) < 0.7


@pytest.mark.parametrize("name", ["I", "II"])
def test_coordinates_that_are_no_numbers_raise_no_error(name):
    """A short path goes on to its end, whatever it meets."""
    model, density, whitening = whitened(declare(name), 20, 20)
    for wild in (np.nan, np.inf, 1e200):
        assert not WhiteDensity(density, whitening)(np.full(model.size, wild))[0] > -1e100


@pytest.mark.slow
@pytest.mark.parametrize("name", ["I", "II"])
def test_short_paths_and_nuts_have_the_same_posterior(name):
    model = Model(declare(name), simulate_city(sites=600, weeks=52, model=name).data)
    quick, steered = (fit_nuts(model, 1, 4000, target_accept=rate) for rate in (0.8, 0.9))
    assert "nutpie" not in quick.tree.attrs["engine_version"]
    ours, theirs = (
        np.quantile(f.coefficients, [0.05, 0.5, 0.95], axis=0) for f in (quick, steered)
    )
    # The Monte Carlo error of such a difference is about 0.06 sds.
    assert np.abs((ours - theirs) / steered.coefficients.std(axis=0)).max() < 0.25


@pytest.mark.slow
def test_a_refit_whitens_a_normal_that_the_first_fit_missed():
    model, density, whitening = whitened(Declaration("flat", "1", "1", "1"), 600, 104)
    whitening.own[SHIFT], whitening.own[STRETCH], whitening.own[SKEW] = 0, 1, 0
    rng = np.random.default_rng(0)
    mixing = np.eye(model.size) + rng.normal(0, 0.6, (model.size, model.size))
    spoilt = whitening._replace(loadings=mixing @ whitening.loadings)
    draws, fresh = rng.normal(size=(2, 2000, model.size))

    def misfit(each):
        white_density = WhiteDensity(density, each)
        return np.mean([(white_density(white)[1] + white) ** 2 for white in fresh[:100]])

    assert misfit(spoilt) > 1
    assert misfit(refit(density, spoilt, draws @ np.linalg.inv(mixing))) < 0.05
