"""The constants under which a study's counts were best foretold, each from the weeks before it."""

from dataclasses import replace

import numpy as np

from aedesflow.catch.model.constants import Constants
from aedesflow.catch.model.filtering import Filter
from aedesflow.catch.model.luck import luck_sd
from aedesflow.catch.model.surroundings import surroundings
from aedesflow.catch.panel import Panel
from aedesflow.core.arrays import Floats

_MOST_WEEKS = 104
_MOST_INSPECTIONS = 100_000
# Of the log of each constant.
_PRIOR_SD = 0.6
_VAGUE_PRIOR_SD = {"size": 1.2, "size_growth": 1.2, "crowding": 2.0}
# Where the usual catch, if any, is at least this, it comes in batches: eggs, as a rule.
_BATCH = 5
_NUDGE = 0.01
_MOST_STEPS = 12
_LONGEST_STEP = 1.0
# In log likelihood. Each step gains about a tenth of the last, so the next would be lost in chance.
_SMALL_GAIN = 10.0


def estimate_constants(panel: Panel, metres: float) -> Constants:
    """The posterior mode, by Berndt, Hall, Hall and Hausman's steps.

    They take the curvature from the inspections' own slopes, and so need only a few steps. Each
    costs a pass of the filter for every constant.
    """
    sample = _sample(panel)
    if not sample.count.any():
        return Constants()
    around = surroundings(sample.x, sample.y, metres)
    first = _first_guess(sample)
    start = np.log(list(first.values()))
    prior_sd = np.array([_VAGUE_PRIOR_SD.get(name, _PRIOR_SD) for name in first])

    def terms(logs: Floats) -> Floats:
        state = Filter(sample, around, Constants(*np.exp(logs)))
        return np.concatenate([state.next_week() for _ in sample.week_start])

    def posterior(logs: Floats, likelihood: Floats) -> float:
        return float(likelihood.sum() - np.square((logs - start) / prior_sd).sum() / 2)

    logs, here = start, terms(start)
    for _ in range(_MOST_STEPS):
        slopes = np.array([terms(logs + nudge) - here for nudge in _NUDGE * np.eye(len(logs))])
        slopes /= _NUDGE
        gradient = slopes.sum(axis=1) - (logs - start) / prior_sd**2
        step = np.linalg.solve(slopes @ slopes.T + np.diag(prior_sd**-2.0), gradient)
        step /= max(1, np.abs(step).max() / _LONGEST_STEP)
        gain = 0.0
        for tried in (logs + step, logs + step / 3, logs + step / 10):
            there = terms(tried)
            if (gain := posterior(tried, there) - posterior(logs, here)) > 0:
                logs, here = tried, there
                break
        if not gain > _SMALL_GAIN:
            break
    constants = Constants(*np.exp(logs).tolist())
    return constants._replace(shared_luck=luck_sd(Filter(sample, around, constants)))


def _first_guess(sample: Panel) -> dict[str, float]:
    """Of the constants to estimate, in their order. Crowding is the last, for batches only."""
    guess, caught = Constants()._asdict(), sample.count > 0
    del guess["shared_luck"]
    if np.median(sample.count[caught]) < _BATCH:
        del guess["crowding"]
    else:
        guess["crowding"] = 1 / np.median(sample.count[caught] / sample.exposure[caught])
    return guess


def _sample(panel: Panel) -> Panel:
    """The last weeks with inspections; of a large network, the traps nearest its middle."""
    weeks = np.flatnonzero(panel.exposure.any(axis=1))[-_MOST_WEEKS:]
    span = slice(weeks[0], weeks[-1] + 1) if len(weeks) else slice(0, 0)
    inspections = np.count_nonzero(panel.exposure[span], axis=0)
    columns = np.flatnonzero(inspections)
    if inspections.sum() > _MOST_INSPECTIONS:
        place = (panel.x + 1j * panel.y)[columns]
        if (located := np.isfinite(place)).any():
            middle = np.median(place[located].real) + 1j * np.median(place[located].imag)
            columns = columns[np.argsort(np.abs(place - middle), kind="stable")]
        columns = np.sort(columns[np.cumsum(inspections[columns]) <= _MOST_INSPECTIONS])
    return replace(
        panel,
        traps=tuple(panel.traps[column] for column in columns),
        week_start=panel.week_start[span],
        count=panel.count[span].take(columns, axis=1),
        exposure=panel.exposure[span].take(columns, axis=1),
        x=panel.x[columns],
        y=panel.y[columns],
    )
