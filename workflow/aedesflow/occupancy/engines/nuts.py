"""The fast engine: nutpie's NUTS on the marginal likelihood, whitened at its mode."""

from collections.abc import Callable
from contextlib import closing
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import nutpie
import pyarrow
from nutpie.compiled_pyfunc import from_pyfunc
from threadpoolctl import threadpool_limits

from aedesflow.core.arrays import Floats
from aedesflow.core.messages import progress
from aedesflow.occupancy.engines.mode import Density, find_mode
from aedesflow.occupancy.engines.neighbours import with_neighbours
from aedesflow.occupancy.engines.preconditioning import (
    ALL_BUT_NORMAL,
    NEAR_NORMAL,
    precondition,
    refit,
)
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
# accuracy.
_INTEGRATOR: dict[str, Any] = {"exact_normal_trajectory": True}
_USUAL_ACCEPTANCE = 0.8
# Seasons that the data hardly bound end in steep walls, where longer steps diverge.
_CAREFUL_ACCEPTANCE = 0.95
# The mode says little about such a posterior, so a trial run finds its shape.
_DRAWS_PER_TRIAL_DRAW, _FEWEST_TRIAL_DRAWS = 8, 100


class _Steps(NamedTuple):
    """The longest step, in radians of the orbit; the most doublings of a path; and whether the
    path follows the posterior's own gradient."""

    longest: float
    depth: int
    steered: bool = True


# A step of half a turn would be accepted too, and merely mirror the draw.
_TREE = _Steps(1.2, 10)
# NUTS then mostly picks the point a quarter of a turn on, which is independent of the last even in
# the tails. It would go on to make four more steps, and discard them.
_THREE_STEPS = _Steps(0.8, 2)
# Where the posterior is all but normal, one step gives a fresh draw, and needs no gradient.
_ONE_STEP = _Steps(1.8, 1, steered=False)
# Capped chains whose draws are worth less than this share are run again with no cap.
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
        sample = partial(
            _sample,
            lambda: Density(model, density.prior, max(threads // chains, 1)),
            chains=chains,
            cores=min(threads, chains),
        )
        if misfit > NEAR_NORMAL and not model.declaration.is_published:
            target_accept = max(target_accept, _CAREFUL_ACCEPTANCE)
            if chains * (trial := draws // _DRAWS_PER_TRIAL_DRAW) >= _FEWEST_TRIAL_DRAWS:
                white, _ = sample(whitening, _TREE, trial, min(warmup, trial // 2), seed=seed + 1)
                whitening = refit(density, whitening, white.reshape(-1, model.size))
        sample = partial(
            sample,
            whitening,
            draws=draws,
            tune=warmup,
            seed=seed,
            target_accept=target_accept,
            progress_callback=_reporter(model.declaration.name),
        )
        steps = _steps(misfit, target_accept)
        white, sample_stats = sample(steps)
        if steps != _TREE and _mixes_slowly(white[..., whitening.shared]):
            white, sample_stats = sample(_TREE)
        free = whitening.free(white)
    provenance: dict[str, str | int] = {
        "engine": "nuts",
        "engine_version": f"nutpie {nutpie.__version__}",
        "seed": seed,
        "warmup": warmup,
    }
    named = model.named(density.prior.coefficients(free))
    return assemble(model, named, sample_stats, provenance)


def _steps(misfit: float, target_accept: float) -> _Steps:
    """A higher acceptance takes shorter steps, so their number is then left to NUTS."""
    if misfit > NEAR_NORMAL or target_accept > _USUAL_ACCEPTANCE:
        return _TREE
    return _ONE_STEP if misfit <= ALL_BUT_NORMAL else _THREE_STEPS


def _mixes_slowly(white: Floats) -> bool:
    """Whether a coordinate's draws are worth too few independent ones, by the means of batches.

    The misfit is measured near the mode, and can miss a long tail that short paths creep along.
    """
    chains, draws, size = white.shape
    batches = white[:, draws % _BATCH :].reshape(chains * (draws // _BATCH), _BATCH, size)
    if len(batches) < _FEWEST_BATCHES:
        return False
    of_means = _BATCH * batches.mean(axis=1).var(axis=0)
    return bool((batches.var(axis=(0, 1)) < _LEAST_WORTH * of_means).any())


def _sample(
    make_density: Callable[[], Density],
    whitening: Whitening,
    steps: _Steps,
    draws: int,
    tune: int,
    **settings: Any,
) -> tuple[Floats, dict[str, Floats]]:
    """The draws after the warm-up and nutpie's statistics of them, as (chain, draw, ...)."""
    size, states = whitening.own.shape[1], ThreadStates(tune + draws)

    def for_a_chain() -> Callable[[Floats], Any]:
        density = WhiteDensity(make_density(), whitening)
        return states.guard(density if steps.steered else density.with_normal_gradient)

    compiled = from_pyfunc(
        size,
        for_a_chain,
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
        max_step_size=steps.longest,
        maxdepth=steps.depth,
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


def _start(size: int, seed: int) -> Floats:
    """Wider than the posterior, so that R-hat has something to find."""
    return np.random.default_rng(seed).uniform(-2, 2, size)


def _reporter(name: str) -> Callable[[list[Any]], None]:
    due = _SECONDS_BETWEEN_REPORTS

    def report(chains: list[Any]) -> None:
        nonlocal due
        if sum(chain.runtime_ms for chain in chains) >= 1000 * due:
            due += _SECONDS_BETWEEN_REPORTS
            done = sum(c.finished_draws for c in chains) / sum(c.total_draws for c in chains)
            progress(f"Model {name}: {done:.0%} of the draws are made.")

    return report
