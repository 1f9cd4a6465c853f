"""The priors as they are declared: draws from them, and their densities.

priors.py has the same priors in the sampler's own coordinates.
"""

from typing import Any

import numpy as np
from scipy import stats
from scipy.special import expit, logit

from aedesflow.core.arrays import Floats
from aedesflow.occupancy.model.bound import FLOOR, Model, Parameter, probability


def draw_prior(model: Model, draws: int, random: np.random.Generator) -> Floats:
    """Coefficients, as (draws, size)."""
    coefficients = np.empty((draws, model.size))
    for parameter in model.parameters.values():
        at = parameter.start
        if parameter.kind == "season":
            beta, angle = (prior.rvs(draws, random) for prior in _season(model, parameter))
            coefficients[:, at], coefficients[:, at + 1] = (
                beta * np.cos(angle),
                beta * np.sin(angle),
            )
        elif parameter.kind == "effects":
            coefficients[:, parameter.span] = _effects(parameter, coefficients, random)
        elif parameter.kind != "sine":
            family, numbers = model.declaration.prior(parameter.prior)
            values = _distribution(family, numbers).rvs(draws, random)
            if (parameter.kind, family) == ("logit", "beta"):
                values = logit(np.clip(values, FLOOR, 1 - FLOOR))
            elif (parameter.kind, family) == ("correlation", "normal"):
                values = expit(values)
            coefficients[:, at] = values
    return coefficients


def log_prior(model: Model, coefficients: Floats) -> dict[str, Floats]:
    """Each prior's log density at (..., size), on the scale on which it is declared.

    Random effects are left out: their distribution is part of the model, and not a choice of prior.
    """
    densities = {}
    for name, parameter in model.parameters.items():
        values = coefficients[..., parameter.start]
        if parameter.kind == "season":
            beta, angle = _season(model, parameter)
            point = values + 1j * coefficients[..., parameter.start + 1]
            # (β, τ0) and (−β, τ0 + ½) are one curve.
            forms = (
                beta.logpdf(s * np.abs(point)) + angle.logpdf(np.angle(s * point)) for s in (1, -1)
            )
            densities[f"season_{parameter.prior}"] = np.logaddexp(*forms)
        elif parameter.kind not in ("sine", "effects"):
            family, numbers = model.declaration.prior(parameter.prior)
            if (parameter.kind, family) == ("logit", "beta"):
                values = probability(values)
            elif (parameter.kind, family) == ("correlation", "normal"):
                values = logit(values)
            densities[name] = _distribution(family, numbers).logpdf(values)
    return densities


def _distribution(family: str, numbers: Any) -> Any:
    match family:
        case "uniform":
            return stats.uniform(numbers[0], numbers[1] - numbers[0])
        case "half_normal":
            return stats.halfnorm(scale=numbers)
        case "von_mises":
            return stats.vonmises(numbers[1], 2 * np.pi * numbers[0])
    return {"normal": stats.norm, "beta": stats.beta}[family](*numbers)


def _season(model: Model, parameter: Parameter) -> list[Any]:
    """The priors of β and of the angle 2πτ0."""
    names = (f"{part}_{parameter.prior}" for part in ("beta", "tau0"))
    return [_distribution(*model.declaration.prior(name)) for name in names]


def _effects(parameter: Parameter, coefficients: Floats, random: np.random.Generator) -> Floats:
    """Their sd and correlation come before them among the coefficients, so are drawn by now."""
    _, sd, rho = parameter.links
    scores = random.standard_normal((parameter.size, len(coefficients)))
    if rho >= 0:
        carried = coefficients[:, rho]
        for index in range(1, parameter.size):
            scores[index] = carried * scores[index - 1] + np.sqrt(1 - carried**2) * scores[index]
    return np.asarray((scores * coefficients[:, sd]).T)
