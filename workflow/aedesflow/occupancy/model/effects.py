"""Random effects in coordinates that have no funnel, however strong or weak the data.

The likelihood of each effect is summarised as one normal datum (`target`, `precision`) on the sum
of the effect and the other terms beside it. Were that exact, the effects would be a normal chain
given their sd and correlation; a free coordinate is an effect's standard score in that chain. It is
the centred form where data are strong and the non-centred one where they are weak, and an exact
change of variable either way.
"""

import math

import numpy as np

from aedesflow.core.arrays import Floats, Integers
from aedesflow.numerics.compiled import compiled, compiled_sums
from aedesflow.occupancy.model.bound import Model, Parameter


class Effects:
    def __init__(self, model: Model, parameter: Parameter) -> None:
        self.parameter = parameter
        _, sd, rho = parameter.links
        beside = _terms_beside(model, parameter)
        self._indices = np.array([parameter.start, sd, rho, *beside])
        self._columns = np.array(list(beside.values()), dtype=float).reshape(-1, parameter.size)
        self._guess = np.zeros((2, parameter.size))
        self.precision, self.target = self._guess

    def with_fixed_terms(self, coefficients: Floats) -> Floats:
        fixed = coefficients[self._indices[3:]] @ self._columns
        return np.asarray(fixed + coefficients[self.parameter.span])

    def forward(self, free: Floats, coefficients: Floats) -> float:
        return _forward(self._indices, self._columns, self._guess, free, coefficients)

    def backward(self, free: Floats, coefficients: Floats, gradient: Floats) -> None:
        _backward(self._indices, self._columns, self._guess, free, coefficients, gradient)


def _terms_beside(model: Model, parameter: Parameter) -> dict[int, Floats]:
    """The coefficients whose change these effects make up for, and by how much each does."""
    intercept = parameter.links[0]
    predictor = next(p for p in model.predictors.values() if p.intercept == intercept)
    if parameter.group == "week":
        # A week's data fix its whole predictor, as a mean over that week's traps.
        traps = model.data.traps
        shares = traps / np.maximum(traps.sum(axis=1, keepdims=True), 1)
        beside = {i: (column * shares).sum(axis=1) for i, column in predictor.columns.items()}
        for member in predictor.effects:
            if member.shape[1] > 1:
                beside |= dict(zip(member[0], shares.T, strict=True))
            elif member.flat[0] != parameter.start:
                beside |= {i: 1.0 * (member.ravel() == i) for i in np.unique(member)}
        return beside
    shape = (1, parameter.size) if parameter.group == "site" else None
    beside = {i: column[0] for i, column in predictor.columns.items() if column.shape == shape}
    # Only one set of effects may make up for the intercept, or it would be offset twice.
    if not any(p.group == "week" and p.links[0] == intercept for p in model.parameters.values()):
        beside[intercept] = np.ones(parameter.size)
    return beside


@compiled
def _evidence(
    indices: Integers, columns: Floats, guess: Floats, coefficients: Floats
) -> tuple[float, float, Floats, Floats]:
    """The sd and correlation; then the precision, and precision × mean, of what each effect's
    own datum and all later ones say about it."""
    sd, rho = coefficients[indices[1]], coefficients[indices[2]] if indices[2] >= 0 else 0.0
    precision, shift = guess[0].copy(), guess[1].copy()
    for term in range(len(columns)):
        coefficient = coefficients[indices[3 + term]]
        for i in range(len(shift)):
            shift[i] -= coefficient * columns[term, i]
    shift *= precision
    if indices[2] >= 0:
        for i in range(len(shift) - 1, 0, -1):
            passed = rho / (1 + precision[i] * sd * sd * (1 - rho * rho))
            precision[i - 1] += rho * passed * precision[i]
            shift[i - 1] += passed * shift[i]
    return sd, rho, precision, shift


@compiled
def _forward(indices: Integers, columns: Floats, guess: Floats, free: Floats, out: Floats) -> float:
    sd, rho, precision, shift = _evidence(indices, columns, guess, out)
    at, step_sd = indices[0], sd * math.sqrt(1 - rho * rho)
    total, mean, shrinkage = 0.0, 0.0, 1.0
    for i in range(len(shift)):
        s = step_sd if i else sd
        root = 1 / math.sqrt(1 + precision[i] * s * s)
        score = (s * root * (shift[i] - precision[i] * mean) + free[at + i]) * root
        out[at + i] = mean + s * score
        if rho != 0:
            mean = rho * out[at + i]
        total -= 0.5 * score * score
        shrinkage *= root
        if shrinkage < 1e-200:
            total, shrinkage = total + math.log(shrinkage), 1.0
    return total + math.log(shrinkage)


@compiled_sums
def _backward(
    indices: Integers, columns: Floats, guess: Floats, free: Floats, out: Floats, gradient: Floats
) -> None:
    sd, rho, precision, shift = _evidence(indices, columns, guess, out)
    at, size, step = indices[0], len(shift), math.sqrt(1 - rho * rho)
    d_precision, d_shift = np.empty(size), np.empty(size)
    d_sd = d_step_sd = d_rho = d_mean = 0.0
    for i in range(size - 1, -1, -1):
        previous, s = (out[at + i - 1], sd * step) if i else (0.0, sd)
        root = 1 / math.sqrt(1 + precision[i] * s * s)
        pull = shift[i] - precision[i] * rho * previous
        score = (s * pull * root + free[at + i]) * root
        d_effect = gradient[at + i] + rho * d_mean
        d_score = d_effect * s - score
        d_variance = -0.5 * (d_score * (s * pull * root * root + score) + 1) * root * root
        d_s = d_effect * score + d_score * pull * root * root + 2 * d_variance * precision[i] * s
        d_shift[i] = d_score * s * root * root
        d_precision[i] = d_variance * s * s - d_shift[i] * rho * previous
        if rho != 0:
            d_mean = d_effect - d_shift[i] * precision[i]
            d_rho += d_mean * previous
        if i:
            d_step_sd += d_s
        else:
            d_sd += d_s
        gradient[at + i] = d_score * root
    if indices[2] >= 0:
        s = sd * step
        for i in range(1, size):
            kept = 1 / (1 + precision[i] * s * s)
            d_passed = d_precision[i - 1] * rho * precision[i] + d_shift[i - 1] * shift[i]
            d_variance = -d_passed * rho * kept * kept
            d_rho += (d_passed + d_precision[i - 1] * rho * precision[i]) * kept
            d_step_sd += 2 * d_variance * precision[i] * s
            d_precision[i] += d_precision[i - 1] * rho * rho * kept + d_variance * s * s
            d_shift[i] += d_shift[i - 1] * rho * kept
        gradient[indices[2]] += d_rho - d_step_sd * sd * rho / step
    gradient[indices[1]] += d_sd + d_step_sd * step
    for i in range(size):
        d_shift[i] *= guess[0, i]
    for term in range(len(columns)):
        total = 0.0
        for i in range(size):
            total += d_shift[i] * columns[term, i]
        gradient[indices[3 + term]] -= total
