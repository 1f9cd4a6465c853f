"""The log-likelihood with the latent states summed out, and its gradient in the coefficients.

Each trap is a Bernoulli trial, so there are no binomial coefficients.
"""

import math
from collections.abc import Callable

import numpy as np

from aedesflow.core.arrays import Floats, Integers
from aedesflow.numerics.compiled import compiled, compiled_sums
from aedesflow.numerics.lanes import (
    LANES,
    any_exp,
    load,
    log,
    splat,
    store,
    sum_of_lanes,
    where_negative,
)
from aedesflow.occupancy.likelihood.recursion import WeeklyRecursion
from aedesflow.occupancy.likelihood.varying import VaryingLikelihood
from aedesflow.occupancy.likelihood.weekly_kernel import fill_table, take_expectations
from aedesflow.occupancy.model.bound import FLOOR, Model

# likelihood(coefficients, gradient) fills the gradient and returns the value. The value alone, with
# None, takes about half as long. It has buffers of its own, so each thread needs its own.
type Likelihood = Callable[[Floats, Floats | None], float]


def make_likelihood(model: Model, threads: int = 1) -> Likelihood:
    by_site = any(predictor.varies_by_site for predictor in model.predictors.values())
    if by_site or model.declaration.counts:
        return VaryingLikelihood(model, threads)
    return WeeklyLikelihood(model, threads)


class WeeklyLikelihood:
    """For models in which all sites share each week's probabilities, as Models I and II."""

    def __init__(self, model: Model, threads: int = 1) -> None:
        data = model.data
        weeks = len(data.tau)
        columns, rows, indices, effects = [], [], [], []
        for row, predictor in enumerate(model.predictors.values()):
            for index, column in predictor.columns.items():
                columns.append(np.broadcast_to(column[:, 0], weeks))
                rows.append((row, index))
            for member in predictor.effects:
                indices.append(np.broadcast_to(member[:, 0], weeks))
                effects.append(row)
        self._design = (
            np.array(rows),
            np.array(columns, dtype=float),
            np.array(effects, dtype=np.int64),
            np.array(indices, dtype=np.int64).reshape(-1, weeks),
        )
        self._recursion = WeeklyRecursion(data, threads)
        # Per week: positive traps, traps at the sites with a catch, all traps, and sites.
        traps = [data.positive, data.traps * (data.positive > 0), data.traps]
        totals = [*(cells.sum(axis=1) for cells in traps), self._recursion.followed]
        # Padded, so that the weeks too are taken LANES at a time.
        padded = np.pad(np.array(totals, dtype=float), ((0, 0), (0, -weeks % LANES)))
        self._buffers = padded, np.zeros_like(padded), self._recursion.table

    def __call__(self, coefficients: Floats, gradient: Floats | None) -> float:
        smallest, initial, of_catches = _to_table(*self._design, *self._buffers, coefficients)
        value = self._recursion.run(smallest, initial, gradient is not None)
        if gradient is not None:
            _to_gradient(*self._design, *self._buffers, self._recursion.sums, initial, gradient)
        return value + of_catches


@compiled
def _probability(logit: float) -> float:
    return FLOOR + (1 - 2 * FLOOR) / (1 + math.exp(-logit))


@compiled
def _d_logit(events: float, trials: float, chance: float) -> float:
    """The derivative of a binomial log-likelihood in the logit that `_probability` was given."""
    slope = (chance - FLOOR) * (1 - FLOOR - chance)
    return (events - trials * chance) * slope / (chance * (1 - chance))


@compiled
def _to_table(
    rows: Integers,
    columns: Floats,
    effects: Integers,
    members: Integers,
    totals: Floats,
    rates: Floats,
    table: Floats,
    coefficients: Floats,
) -> tuple[float, float, float]:
    """Returns the smallest transition probability, ψ1, and the log-probability of the catches.

    The last three rows of `rates` become γ, ε and 1 − p.
    """
    weeks, logits = len(table), rates
    logits[:] = 0.0
    for term in range(len(rows)):
        row, coefficient = logits[rows[term, 0]], coefficients[rows[term, 1]]
        for week in range(weeks):
            row[week] += coefficient * columns[term, week]
    for term in range(len(effects)):
        for week in range(weeks):
            logits[effects[term], week] += coefficients[members[term, week]]
    initial, width = _probability(logits[0, 0]), rates.shape[1]
    one, zero, of_catches = splat(1.0), splat(0.0), splat(0.0)
    for cell in range(width, 3 * width, LANES):
        odds_against = any_exp(zero - load(logits, cell))
        store(rates, cell, splat(FLOOR) + splat(1 - 2 * FLOOR) / (one + odds_against))
    for week in range(0, width, LANES):
        logit = load(logits, 3 * width + week)
        odds = any_exp(where_negative(logit, logit, zero - logit))
        log_miss = zero - where_negative(logit, zero, logit) - log(one + odds)
        store(rates, 3 * width + week, where_negative(logit, one, odds) / (one + odds))
        of_catches = of_catches + load(totals, week) * logit + load(totals, width + week) * log_miss
    smallest = min(initial, 1 - initial)
    for week in range(weeks):
        gain, loss = rates[1, week], rates[2, week]
        smallest = min(smallest, min(min(gain, 1 - gain), min(loss, 1 - loss)))
    fill_table(rates[1:], table)
    return smallest if smallest > 0 else FLOOR, initial, sum_of_lanes(of_catches)


@compiled_sums
def _to_gradient(
    rows: Integers,
    columns: Floats,
    effects: Integers,
    members: Integers,
    totals: Floats,
    rates: Floats,
    table: Floats,
    sums: Floats,
    initial: float,
    gradient: Floats,
) -> None:
    weeks = len(table)
    expected = d_logits = np.empty((4, weeks))
    take_expectations(sums, table, expected)
    d_initial = _d_logit(totals[3, 0] - expected[0, 0], totals[3, 0], initial)
    for week in range(weeks):
        empty, idle_traps = expected[0, week], expected[1, week]
        colonised, died_out = expected[2, week], expected[3, week]
        d_logits[0, week] = 0.0
        d_logits[1, week] = _d_logit(colonised, empty, rates[1, week])
        d_logits[2, week] = _d_logit(died_out, totals[3, week] - empty, rates[2, week])
        d_logits[3, week] = totals[0, week] - (totals[2, week] - idle_traps) * (1 - rates[3, week])
    d_logits[0, 0] = d_initial
    gradient[:] = 0.0
    for term in range(len(rows)):
        row, total = d_logits[rows[term, 0]], 0.0
        for week in range(weeks):
            total += row[week] * columns[term, week]
        gradient[rows[term, 1]] = total
    for term in range(len(effects)):
        for week in range(weeks):
            gradient[members[term, week]] += d_logits[effects[term], week]
