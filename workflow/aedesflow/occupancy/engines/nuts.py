"""The fast engine: Hamiltonian Monte Carlo on the marginal likelihood, whitened at its mode.

Where that leaves a posterior near a normal, short_paths.py samples it. Else nutpie's NUTS does.
"""

import time
from collections.abc import Callable
from contextlib import closing
from functools import partial
from typing import Any

import numpy as np
import nutpie
import pyarrow
from nutpie.compiled_pyfunc import from_pyfunc
from threadpoolctl import threadpool_limits

from aedesflow import __version__
from aedesflow.core.arrays import Floats, Integers
from aedesflow.core.messages import progress
from aedesflow.occupancy.engines.mode import Density, find_mode
from aedesflow.occupancy.engines.neighbours import with_neighbours
from aedesflow.occupancy.engines.preconditioning import (
    ALL_BUT_NORMAL,
    NEAR_NORMAL,
    precondition,
    refit,
)
from aedesflow.occupancy.engines.short_paths import sample_short_paths
from aedesflow.occupancy.engines.thread_states import ThreadStates
from aedesflow.occupancy.engines.whitening import WhiteDensity, Whitening
from aedesflow.occupancy.model.bound import Model
from aedesflow.occupancy.posterior import Fit, assemble

_SECONDS_BETWEEN_REPORTS = 15
_STATISTICS = {
    "diverging": "diverging",
    "n_steps": "n_steps",
    "step_size": "step_size",
    "energy": "energy",
    "logp": "lp",
}
# Steps follow a standard normal's orbit exactly, so only the posterior's departure from one costs
# accuracy. A step of half a turn would be accepted too, and merely mirror the draw.
_INTEGRATOR: dict[str, Any] = {"exact_normal_trajectory": True, "max_step_size": 1.2}
_USUAL_ACCEPTANCE = 0.8
# Seasons that the data hardly bound end in steep walls, where longer steps diverge.
_CAREFUL_ACCEPTANCE = 0.95
# The mode says little about such a posterior, so a trial run finds its shape.
_DRAWS_PER_TRIAL_DRAW, _FEWEST_TRIAL_DRAWS = 8, 100
# The steps of a short path, by the largest misfit at which about nine in ten are accepted.
_STEPS = {ALL_BUT_NORMAL: 0, 0.5: 2, NEAR_NORMAL: 3}
# Short paths whose draws are worth less than this share give way to NUTS.
_LEAST_WORTH = 1 / 3
_BATCH, _FEWEST_BATCHES = 20, 50


def fit_nuts(
    model: Model,
    chains: int = 4,
    draws: int = 2000,
    warmup: int = 300,
    seed: int = 1,
    threads: int = 1,
    target_accept: float = _USUAL_ACCEPTANCE,
) -> Fit:
    """Sample the posterior. The same seed gives the same draws, whatever `threads` is."""
    # Threaded linear algebra would round differently with the number of threads.
    with threadpool_limits(1):
        model = with_neighbours(model, threads)
        density, mode = find_mode(model, threads)
        whitening, misfit = precondition(model, density, mode)
        make_density = partial(Density, model, density.prior, max(threads // chains, 1))
        cores = min(threads, chains)
        nuts = partial(_sample_nuts, make_density, chains=chains, cores=cores)
        report = _reporter(model.declaration.name)
        if misfit > NEAR_NORMAL and not model.declaration.is_published:
            target_accept = max(target_accept, _CAREFUL_ACCEPTANCE)
            if chains * (trial := draws // _DRAWS_PER_TRIAL_DRAW) >= _FEWEST_TRIAL_DRAWS:
                white, _ = nuts(whitening, trial, min(warmup, trial // 2), seed=seed + 1)
                whitening = refit(density, whitening, white.reshape(-1, model.size))
        sampled, version = None, f"aedesflow {__version__}"
        # A higher acceptance takes shorter steps, so their number is then left to NUTS.
        if misfit <= NEAR_NORMAL and target_accept <= _USUAL_ACCEPTANCE:
            densities = [WhiteDensity(make_density(), whitening) for _ in range(chains)]
            steps = next(steps for largest, steps in _STEPS.items() if misfit <= largest)
            starts = _start((chains, model.size), seed)
            sampled = sample_short_paths(
                densities, starts, steps, draws, warmup, seed, cores, report
            )
        if sampled is None or _falls_short(*sampled, whitening.shared):
            version = f"nutpie {nutpie.__version__}"
            sampled = nuts(
                whitening,
                draws,
                warmup,
                seed=seed,
                target_accept=target_accept,
                progress_callback=lambda each: report(_share_done(each)),
            )
        white, sample_stats = sampled
        free = whitening.free(white)
    provenance: dict[str, str | int] = {
        "engine": "nuts",
        "engine_version": version,
        "seed": seed,
        "warmup": warmup,
    }
    named = model.named(density.prior.coefficients(free))
    return assemble(model, named, sample_stats, provenance)


def _falls_short(white: Floats, statistics: dict[str, Floats], shared: Integers) -> bool:
    """The misfit is measured near the mode, and can miss a steep wall or a long tail."""
    is_stuck = (white[:, 0] == white[:, -1]).all(axis=1).any() and white.shape[1] >= _BATCH
    return bool(statistics["diverging"].any() or is_stuck or _mixes_slowly(white[..., shared]))


def _mixes_slowly(white: Floats) -> bool:
    """Whether a coordinate's draws are worth too few independent ones, by the means of batches."""
    chains, draws, size = white.shape
    batches = white[:, draws % _BATCH :].reshape(chains * (draws // _BATCH), _BATCH, size)
    if len(batches) < _FEWEST_BATCHES:
        return False
    of_means = _BATCH * batches.mean(axis=1).var(axis=0)
    return bool((batches.var(axis=(0, 1)) < _LEAST_WORTH * of_means).any())


def _sample_nuts(
    make_density: Callable[[], Density],
    whitening: Whitening,
    draws: int,
    tune: int,
    **settings: Any,
) -> tuple[Floats, dict[str, Floats]]:
    """The draws after the warm-up and nutpie's statistics of them, as (chain, draw, ...)."""
    size, states = whitening.own.shape[1], ThreadStates(tune + draws)

    compiled = from_pyfunc(
        size,
        lambda: states.guard(WhiteDensity(make_density(), whitening)),
        lambda *_: states.recorder(),
        [np.dtype("float64")],
        [(size,)],
        ["white"],
        make_initial_point_fn=lambda chain_seed: _start(size, chain_seed),
    )
    running: Any = nutpie.sample(
        compiled,
        draws=draws,
        tune=tune,
        progress_bar=False,
        return_raw_trace=True,
        blocking=False,
        **_INTEGRATOR,
        **settings,
    )
    with closing(states):
        trace = running.wait()
    positions, statistics = (
        [pyarrow.record_batch(batch)[-draws:] for batch in chains]
        for chains in trace.get_arrow_trace()
    )
    white = [batch["white"].flatten().to_numpy().reshape(draws, -1) for batch in positions]
    return np.array(white), {
        name: np.array([batch[key].to_numpy(zero_copy_only=False) for batch in statistics])
        for key, name in _STATISTICS.items()
    }


def _start(size: int | tuple[int, int], seed: int) -> Floats:
    """Wider than the posterior, so that R-hat has something to find."""
    return np.random.default_rng(seed).uniform(-2, 2, size)


def _share_done(chains: list[Any]) -> float:
    return float(sum(c.finished_draws for c in chains) / sum(c.total_draws for c in chains))


def _reporter(name: str) -> Callable[[float], None]:
    last = time.monotonic()

    def report(done: float) -> None:
        nonlocal last
        if time.monotonic() - last >= _SECONDS_BETWEEN_REPORTS:
            last = time.monotonic()
            progress(f"Model {name}: {done:.0%} of the draws are made.")

    return report
