import numpy as np
import pytest

from aedesflow.occupancy.engines.mode import find_mode
from aedesflow.occupancy.engines.nuts import fit_nuts
from aedesflow.occupancy.engines.preconditioning import precondition
from aedesflow.occupancy.engines.whitening import SHIFT, SKEW, STRETCH, WhiteDensity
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
    assert whitening.followers.any() == (declaration.name == "II")
    white_density, constants = WhiteDensity(density, whitening), []
    for white in rng.normal(size=(3, model.size)):
        value, gradient = white_density(white)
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


@pytest.mark.parametrize(
    ("name", "sites", "target_accept", "steps"),
    [("I", 600, 0.8, {1}), ("I", 600, 0.95, {3}), ("II", 600, 0.8, {3}), ("II", 6, 0.8, {7, 15})],
)
def test_steps_are_capped_only_where_the_posterior_allows(name, sites, target_accept, steps):
    model = Model(declare(name), simulate_city(sites=sites, weeks=104, model=name).data)
    fit = fit_nuts(model, 1, 100, 100, target_accept=target_accept)
    assert int(fit.tree["sample_stats"]["n_steps"].median()) in steps
