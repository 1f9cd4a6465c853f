"""The posterior's mode and its curvature there, from which the sampler starts."""

from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit, ndtri

from aedesflow.core.arrays import Booleans, Floats
from aedesflow.errors import UserError
from aedesflow.occupancy.likelihood.marginal import make_likelihood
from aedesflow.occupancy.model.bound import Model
from aedesflow.occupancy.model.priors import Prior

# An effect's first guess moves by at most this many logits a round.
_LONGEST_STEP = 2.0
# The width of a season's quadratic core (see priors.py), in conditional sds.
_CORE_SDS = 3.0


class Density:
    """The log posterior of the free coordinates and its gradient. One for each thread."""

    def __init__(self, model: Model, prior: Prior, threads: int = 1) -> None:
        self.prior, self.likelihood = prior, make_likelihood(model, threads)
        self._coefficients = np.empty(model.size)

    def into(self, free: Floats, gradient: Floats | None) -> float:
        value = self.prior.forward(free, self._coefficients)
        value += self.likelihood(self._coefficients, gradient)
        if gradient is not None:
            self.prior.backward(free, self._coefficients, gradient)
        return value

    def __call__(self, free: Floats) -> tuple[float, Floats]:
        gradient = np.empty(len(free))
        return self.into(free, gradient), gradient


class MaximumLikelihood(NamedTuple):
    """Estimates and standard errors by parameter, all on the logit scale."""

    log_likelihood: float
    estimates: dict[str, float]
    standard_errors: dict[str, float]


def maximum_likelihood(model: Model) -> MaximumLikelihood:
    if any(parameter.group for parameter in model.parameters.values()):
        raise UserError(f"Model {model.declaration.name} has random effects: sample it instead.")
    likelihood = make_likelihood(model)

    def objective(coefficients: Floats) -> tuple[float, Floats]:
        gradient = np.empty(model.size)
        return -likelihood(coefficients, gradient), -gradient

    options = {"ftol": 1e-15, "gtol": 1e-6, "maxcor": 30}
    best = minimize(objective, _first_guess(model), jac=True, method="L-BFGS-B", options=options)
    steps = 1e-4 * np.eye(model.size)
    curvature = (
        np.array([objective(best.x + s)[1] - objective(best.x - s)[1] for s in steps]) / 2e-4
    )
    errors = np.sqrt(np.abs(np.diag(np.linalg.pinv(curvature))))
    names = list(model.parameters)
    return MaximumLikelihood(
        -float(best.fun),
        dict(zip(names, best.x.tolist(), strict=True)),
        dict(zip(names, errors.tolist(), strict=True)),
    )


def find_mode(model: Model, threads: int = 1) -> tuple[Density, Floats]:
    """A density whose effects are shaped to the data, and its mode in free coordinates."""
    parameters = model.parameters.values()
    density = Density(model, Prior(model, plain_seasons=True), threads)
    free = _first_guess(model)
    is_effect, is_spread = np.zeros((2, model.size), dtype=bool)
    for parameter in parameters:
        is_effect[parameter.span] = parameter.kind == "effects"
        is_spread[parameter.span] = parameter.kind in ("sd", "correlation")
        if parameter.kind == "logit" and model.declaration.prior(parameter.prior)[0] == "beta":
            free[parameter.start] = ndtri(expit(free[parameter.start]))
    # Until the effects have found their data, a free sd would run to a bound.
    for held in [is_spread, is_spread, None] if is_effect.any() else [None]:
        _shape_effects(model, density, free)
        free[is_effect] = 0
        free = _climb(density, free, held, steps=200 if held is None else 30)
    _shape_effects(model, density, free)
    free[is_effect] = 0

    prior = Prior(model)
    prior.effects = density.prior.effects
    seasons = [parameter.start for parameter in parameters if parameter.kind == "season"]
    for at in seasons:
        prior.cores[at] = _CORE_SDS * _conditional_sd(density, free, at)
    for at in seasons:
        amplitude = max(np.hypot(*free[at : at + 2]), 1e-12)
        free[at : at + 2] *= np.sqrt(1 + 2 * prior.cores[at] / amplitude)
    density.prior = prior
    return density, _climb(density, free, None, steps=100)


def _conditional_sd(density: Density, free: Floats, at: int) -> float:
    """Of a season's cosine and sine, all else held."""
    bend = 0.0
    for index in (at, at + 1):
        step = np.zeros(len(free))
        step[index] = 0.05
        bend += (density(free - step)[1] - density(free + step)[1])[index] / 0.2
    return float(max(bend, 0.1) ** -0.5)


def _first_guess(model: Model) -> Floats:
    """Sites that mostly stay as they are, and are infested about half of the time."""
    data, free = model.data, np.zeros(model.size)
    share = min(2 * (data.positive.sum() + 1) / (data.traps.sum() + 2), 0.8)
    free[model.predictors["detection"].intercept] = np.log(share / (1 - share))
    for part in ("colonisation", "extinction"):
        free[model.predictors[part].intercept] = -2
    for parameter in model.parameters.values():
        if parameter.kind == "sd":
            free[parameter.start] = (
                -2 if model.declaration.prior(parameter.prior)[0] == "uniform" else -0.5
            )
    return free


def _shape_effects(model: Model, density: Density, free: Floats) -> None:
    """Summarise the likelihood of each effect, about its present value, as one normal datum."""
    coefficients = density.prior.coefficients(free)
    slope, above, below = np.empty((3, model.size))
    density.likelihood(coefficients, slope)
    for effects in density.prior.effects:
        span, bend = effects.parameter.span, np.empty(model.size)
        # Sites are independent, and weeks nearly so four apart: many can be moved at once.
        stride = {"site": 1, "week": 4, "year": 2}[effects.parameter.group]
        for offset in range(stride):
            chosen = slice(span.start + offset, span.stop, stride)
            step = np.zeros(model.size)
            step[chosen] = 0.1
            density.likelihood(coefficients + step, above)
            density.likelihood(coefficients - step, below)
            bend[chosen] = (below - above)[chosen] / 0.2
        effects.precision[:] = np.maximum(bend[span], np.abs(slope[span]) / _LONGEST_STEP) + 1e-9
        effects.target[:] = effects.with_fixed_terms(coefficients) + slope[span] / effects.precision


def _climb(density: Density, start: Floats, held: Booleans | None, steps: int) -> Floats:
    def objective(free: Floats) -> tuple[float, Floats]:
        with np.errstate(all="ignore"):
            value, gradient = density(free)
        if not np.isfinite(value + gradient.sum()):
            return 1e300, np.zeros(len(free))
        return -value, -gradient if held is None else np.where(held, 0, -gradient)

    options = {"maxiter": steps, "maxcor": 20, "ftol": 1e-9}
    return np.asarray(minimize(objective, start, jac=True, method="L-BFGS-B", options=options).x)
