"""The likelihood of models whose probabilities vary over sites, or that use the counts.

With counts, a trap at an infested site catches a negative binomial number with mean λ and
dispersion k, so it misses with probability (1 + λ/k)⁻ᵏ: the Royle–Nichols link. Presence is the
case k = 1 with only the positive traps counted, so one calculation serves both.
"""

import math

import numpy as np
from scipy import sparse

from aedesflow.core.arrays import Floats
from aedesflow.numerics.compiled import compiled, compiled_sums
from aedesflow.numerics.lanes import LANES, SUMS, add_to_sums, load, splat, store
from aedesflow.occupancy.likelihood.counts import CatchShapes
from aedesflow.occupancy.likelihood.kernel import aligned, in_blocks
from aedesflow.occupancy.likelihood.recursion import Recursion
from aedesflow.occupancy.model.bound import FLOOR, Model, Predictor, probability

# Beyond this a probability is 0 or 1 to the last digit, and its exponential is still finite.
_LARGEST_LOGIT = 300.0


class VaryingLikelihood:
    def __init__(self, model: Model, threads: int = 1) -> None:
        data = model.data
        self._initial, *self._steps, self._detection = (
            _Logits(predictor, model, first_week=part == "initial")
            for part, predictor in model.predictors.items()
        )
        self._recursion = Recursion(data, [step.by_site for step in self._steps], threads)
        caught = data.positive > 0
        self._silent, self._caught = (in_blocks(1.0 * data.traps * x) for x in (~caught, caught))
        self._odds, self._log_odds = (aligned(*self._recursion.shape) for _ in range(2))
        self._shapes = None
        self._hits = in_blocks(data.positive.astype(float))
        if model.declaration.counts and data.count is not None:
            self._dispersion = model.parameters["dispersion"].start
            self._shapes = CatchShapes(data)
            self._hits = in_blocks(np.maximum(data.count, data.positive) * caught * 1.0)

    def __call__(self, coefficients: Floats, gradient: Floats) -> float:
        recursion, odds, softplus = self._recursion, self._odds, self._log_odds
        log_k = min(max(coefficients[self._dispersion], -30.0), 30.0) if self._shapes else 0.0
        k, counted = math.exp(log_k), float(self._shapes is not None)
        recursion.initial[:] = first = probability(self._initial.of_sites(coefficients))
        smallest = min(first.min(), 1 - first.max())
        for step, rate in zip(self._steps, recursion.rates, strict=False):
            if step.by_site:
                np.exp(step.of_cells(coefficients, 0.0, rate), out=rate)
                _from_odds(rate.reshape(-1))
            else:
                rate[:] = probability(step.of_weeks(coefficients))
            smallest = min(smallest, rate.min(), 1 - rate.max())
        silence = recursion.rates[2]
        logits = self._detection.of_cells(coefficients, -log_k, silence)
        np.log1p(np.exp(logits, out=odds), out=softplus)
        cells = [a.reshape(-1) for a in (self._silent, self._caught, self._hits, softplus)]
        value = _catches(silence.reshape(-1), k, counted, *cells)
        np.exp(silence, out=silence)

        value += recursion.run(float(smallest) if smallest > 0 else FLOOR)

        gradient[:] = 0
        self._initial.add_sites(recursion.d_initial * _slope(first), gradient)
        for step, rate, d_rate in zip(
            self._steps, recursion.rates, recursion.d_rates, strict=False
        ):
            if step.by_site:
                _times_slope(d_rate.reshape(-1), rate.reshape(-1))
                step.add_cells(d_rate, gradient)
            else:
                step.add_weeks(d_rate.sum(axis=1) * _slope(rate), gradient)
                d_rate.fill(0)
        d_logits = recursion.d_rates[2]
        d_log_k = _detection_gradient(
            d_logits.reshape(-1), odds.reshape(-1), k, counted, *cells[1:]
        )
        self._detection.add_cells(d_logits, gradient)
        if self._shapes:
            of_shapes, d_shapes = self._shapes(k)
            value += of_shapes
            gradient[self._dispersion] = d_log_k + d_shapes
        return value


class _Logits:
    """A predictor as a part by week, a part by site, and columns that vary over both."""

    def __init__(self, predictor: Predictor, model: Model, first_week: bool) -> None:
        weeks, sites = model.data.shape
        padded = sites + -sites % LANES
        by_week, by_site = (sparse.lil_array((rows, model.size)) for rows in (weeks, padded))
        cells = {}
        for index, column in predictor.columns.items():
            if min(column.shape) > 1:
                cells[index] = in_blocks(column)
            elif column.shape[1] > 1 or first_week:
                by_site[:sites, [index]] = np.broadcast_to(column.T, (sites, 1))
            else:
                by_week[:, [index]] = np.broadcast_to(column, (weeks, 1))
        for member in predictor.effects:
            if member.shape[1] > 1:
                by_site[np.arange(sites), member[0]] = 1
            else:
                by_week[np.arange(weeks), np.broadcast_to(member[:, 0], weeks)] = 1
        self.by_site = bool(cells) or by_site.nnz > 0
        self._week, self._site = by_week.tocsr(), by_site.tocsr()
        self._to_week, self._to_site = by_week.T.tocsr(), by_site.T.tocsr()
        self._indices = np.array(list(cells), dtype=int)
        self._columns = np.array(list(cells.values()), dtype=float).reshape(-1, padded * weeks)

    def of_weeks(self, coefficients: Floats) -> Floats:
        return np.asarray(self._week @ coefficients)

    def of_sites(self, coefficients: Floats) -> Floats:
        return np.asarray(self._site @ coefficients)

    def of_cells(self, coefficients: Floats, shift: float, out: Floats) -> Floats:
        weekly, own = self.of_weeks(coefficients) + shift, self.of_sites(coefficients)
        _spread(weekly, own, self._columns, coefficients[self._indices], out)
        return np.clip(out, -_LARGEST_LOGIT, _LARGEST_LOGIT, out=out)

    def add_weeks(self, derivative: Floats, gradient: Floats) -> None:
        gradient += self._to_week @ derivative

    def add_sites(self, derivative: Floats, gradient: Floats) -> None:
        gradient += self._to_site @ derivative

    def add_cells(self, derivative: Floats, gradient: Floats) -> None:
        weekly, own, of_columns = _collect(derivative, self._columns)
        self.add_weeks(weekly.sum(axis=1), gradient)
        self.add_sites(own, gradient)
        gradient[self._indices] += of_columns.sum(axis=1)


def _slope(rate: Floats) -> Floats:
    return np.asarray((rate - FLOOR) * (1 - FLOOR - rate))


@compiled
def _spread(weekly: Floats, own: Floats, columns: Floats, slopes: Floats, out: Floats) -> None:
    blocks, weeks, _ = out.shape
    for block in range(blocks):
        of_sites = load(own, block * LANES)
        for week in range(weeks):
            cell = (block * weeks + week) * LANES
            total = of_sites + splat(weekly[week])
            for term in range(len(slopes)):
                total = total + splat(slopes[term]) * load(columns, term * out.size + cell)
            store(out, cell, total)


@compiled
def _collect(derivative: Floats, columns: Floats) -> tuple[Floats, Floats, Floats]:
    blocks, weeks, _ = derivative.shape
    weekly, own = np.zeros((weeks, SUMS)), np.zeros(blocks * LANES)
    of_columns = np.zeros((len(columns), SUMS))
    for block in range(blocks):
        of_sites = splat(0.0)
        for week in range(weeks):
            cell = (block * weeks + week) * LANES
            value = load(derivative, cell)
            of_sites = of_sites + value
            add_to_sums(weekly, week * SUMS, value)
            for term in range(len(columns)):
                weighted = value * load(columns, term * derivative.size + cell)
                add_to_sums(of_columns, term * SUMS, weighted)
        store(own, block * LANES, of_sites)
    return weekly, own, of_columns


@compiled
def _from_odds(values: Floats) -> None:
    for i in range(len(values)):
        values[i] = FLOOR + (1 - 2 * FLOOR) * values[i] / (1 + values[i])


@compiled
def _times_slope(derivative: Floats, rate: Floats) -> None:
    for i in range(len(rate)):
        derivative[i] *= (rate[i] - FLOOR) * (1 - FLOOR - rate[i])


@compiled_sums
def _catches(
    logits: Floats,
    k: float,
    counted: float,
    silent: Floats,
    caught: Floats,
    hits: Floats,
    softplus: Floats,
) -> float:
    """The log-probability of the catches. `logits` becomes the log-probability of silence."""
    total = 0.0
    for i in range(len(logits)):
        total += hits[i] * logits[i] - (k * caught[i] + counted * hits[i]) * softplus[i]
        logits[i] = max(-k * silent[i] * softplus[i], -_LARGEST_LOGIT)
    return total


@compiled_sums
def _detection_gradient(
    derivative: Floats,
    odds: Floats,
    k: float,
    counted: float,
    caught: Floats,
    hits: Floats,
    softplus: Floats,
) -> float:
    """Turns derivatives in log(1 − p) into those in the predictor; returns that in log k."""
    d_log_k = 0.0
    for i in range(len(odds)):
        exposed = k * (caught[i] + derivative[i])
        derivative[i] = hits[i] - (exposed + counted * hits[i]) * odds[i] / (1 + odds[i])
        d_log_k -= derivative[i] + exposed * softplus[i]
    return d_log_k
