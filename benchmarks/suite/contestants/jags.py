"""The workflow's JAGS engine, with chains as long as a budget of CPU seconds allows."""

from pathlib import Path
from typing import Any
from unittest.mock import patch

import numpy as np
import pyjags

from aedesflow.occupancy.engines.jags import run_chain
from aedesflow.settings.declaration import declare
from aedesflow.sites.site_weeks import SiteWeeks
from suite.contestants.timing import timed

_CHAINS, _TRIAL_ITERATIONS, _FEWEST_ITERATIONS = 2, 10, 15
# As in the paper's 2,500 of 15,000.
_WARMUP_SHARE = 1 / 6


def sample(site_weeks: str, model: str, seconds: float) -> dict[str, Any]:
    build: Any = pyjags.Model
    data, compilations = SiteWeeks.read(site_weeks), []

    def timed_build(*arguments: Any, **options: Any) -> Any:
        sampler, cpu = timed(lambda: build(*arguments, **options))
        compilations.append(cpu)
        return sampler

    def chain(number: int, iterations: int) -> tuple[Any, float]:
        warmup = round(iterations * _WARMUP_SHARE)
        lengths = {"draws": iterations - warmup, "warmup": warmup, "adapt": warmup, "thin": 1}
        with patch("pyjags.Model", timed_build):
            draws, cpu = timed(lambda: run_chain(declare(model), data, number, seed=1, **lengths))
        return draws, cpu - compilations[-1]

    trial, pace = _TRIAL_ITERATIONS, chain(0, _TRIAL_ITERATIONS)[1] / _TRIAL_ITERATIONS
    # Where iterations are cheap, so few of them would mostly measure the overheads.
    if pace * trial < seconds / 100:
        pace = chain(0, 10 * trial)[1] / (10 * trial)
    iterations = max(int(seconds / _CHAINS / pace), _FEWEST_ITERATIONS)
    chains, costs = zip(*(chain(n + 1, iterations) for n in range(_CHAINS)), strict=True)
    path = Path("jags.npz").resolve()
    np.savez(
        path,
        allow_pickle=False,
        **{name: np.stack([each[name] for each in chains]) for name in chains[0]},
    )
    return {
        "cpu": sum(costs),
        "compile_cpu": compilations[-1],
        "iterations": _CHAINS * iterations,
        "kept": _CHAINS * chains[0].sizes["draw"],
        "draws": str(path),
        "version": chains[0].attrs["engine_version"],
    }
