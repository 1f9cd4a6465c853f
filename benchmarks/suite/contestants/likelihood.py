"""Our maximum-likelihood fit, and single gradients."""

import tracemalloc
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from statistics import median
from typing import Any

import numpy as np

from aedesflow.core.arrays import Integers
from aedesflow.occupancy.engines.mode import maximum_likelihood
from aedesflow.occupancy.likelihood.marginal import make_likelihood
from aedesflow.occupancy.model.bound import Model
from aedesflow.settings.declaration import declare
from aedesflow.sites.site_weeks import SiteWeeks
from suite import models
from suite.contestants.timing import timed, typical

_BATCHES = 15
_TURN_SECONDS = 0.02
_SIZES: dict[str, Callable[[Integers], Integers]] = {
    "same": lambda cells: cells,
    "sites": lambda cells: np.tile(cells, (1, 10)),
    "weeks": lambda cells: np.repeat(cells, 10, axis=0),
    "replayed": lambda cells: np.tile(cells, (10, 1)),
}


def maximise(site_weeks: str) -> dict[str, Any]:
    data = SiteWeeks.read(site_weeks)
    best, loading = timed(lambda: maximum_likelihood(Model(declare("I"), data)))
    cpu = typical(lambda: maximum_likelihood(Model(declare("I"), data)), _BATCHES)
    return {"cpu": cpu, "loading_cpu": loading, **best._asdict()}


def gradients(site_weeks: str, cases: dict[str, list[str]], seconds: float) -> dict[str, Any]:
    """Each case is a model, and one of the ways to enlarge the data.

    The cases take short turns, so that a change in the machine's speed meets all alike.
    """
    data = SiteWeeks.read(site_weeks)
    estimates = maximum_likelihood(Model(declare("I"), data)).estimates
    figures, turns = {}, {}
    for label, (model, size) in cases.items():
        bound = models.bound(model, _enlarged(data, size))
        call, peak = _gradient_near(estimates, bound)
        traps = bound.data.traps
        figures[label] = {
            "cells": traps.size,
            "inspected": int((traps > 0).sum()),
            "arrays_mb": peak,
        }
        calls = max(round(_TURN_SECONDS / _seconds_per_call(call, 20)), 1)
        turns[label] = partial(_seconds_per_call, call, calls)
    rounds = [
        {label: turn() for label, turn in turns.items()}
        for _ in range(round(seconds / _TURN_SECONDS))
    ]
    for label in cases:
        figures[label]["cpu"] = median(each[label] for each in rounds)
    return {"cases": figures}


def _enlarged(data: SiteWeeks, size: str) -> SiteWeeks:
    traps, positive = map(_SIZES[size], (data.traps, data.positive))
    return replace(
        data.with_weeks(len(traps)),
        sites=tuple(str(site) for site in range(traps.shape[1])),
        traps=traps,
        positive=positive,
        count=None,
    )


def _gradient_near(estimates: dict[str, float], model: Model) -> tuple[Callable[[], float], float]:
    """A call of the likelihood near Model I's best fit, and the megabytes of its arrays."""
    coefficients, slope = np.random.default_rng(1).normal(0, 0.5, model.size), np.empty(model.size)
    for name, parameter in model.parameters.items():
        if (own := name.removeprefix("mu_")) in estimates:
            coefficients[parameter.start] = estimates[own]
    make_likelihood(model)(coefficients, slope)
    tracemalloc.start()
    likelihood = make_likelihood(model)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return partial(likelihood, coefficients, slope), peak / 1e6


def _seconds_per_call(call: Callable[[], float], calls: int) -> float:
    return timed(lambda: [call() for _ in range(calls)])[1] / calls
