"""The fast engine: nutpie's NUTS on the marginal likelihood, whitened at its mode."""

from collections.abc import Callable
from contextlib import closing
from typing import Any

import numpy as np
import nutpie
import pyarrow
from nutpie.compiled_pyfunc import from_pyfunc
from threadpoolctl import threadpool_limits

from aedesflow.core.arrays import Floats
from aedesflow.core.messages import progress
from aedesflow.occupancy.engines.mode import Density, find_mode
from aedesflow.occupancy.engines.neighbours import with_neighbours
from aedesflow.occupancy.engines.preconditioning import ALL_BUT_NORMAL, NEAR_NORMAL, precondition
from aedesflow.occupancy.engines.thread_states import ThreadStates
from aedesflow.occupancy.engines.whitening import WhiteDensity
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
# A step of half a turn would be accepted too, and merely mirror the draw.
_TREE: dict[str, Any] = {"max_step_size": 1.2}
# Three long steps are about half a turn, so NUTS would mostly make four more and discard them.
_THREE_STEPS = _TREE | {"maxdepth": 2}
# Where the posterior is all but normal, a third of a turn gives a fresh draw for one gradient.
_ONE_STEP = {"max_step_size": 2.0, "maxdepth": 1}
_USUAL_ACCEPTANCE = 0.8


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
        states = ThreadStates(warmup + draws)
        compiled = from_pyfunc(
            model.size,
            lambda: states.guard(
                WhiteDensity(Density(model, density.prior, max(threads // chains, 1)), whitening)
            ),
            lambda *_: states.recorder(),
            [np.dtype("float64")],
            [(model.size,)],
            ["white"],
            make_initial_point_fn=lambda chain_seed: _start(model.size, chain_seed),
        )
        white, sample_stats = _sample(
            compiled,
            states,
            draws=draws,
            tune=warmup,
            chains=chains,
            cores=min(threads, chains),
            seed=seed,
            target_accept=target_accept,
            progress_callback=_reporter(model.declaration.name),
            **_steps(misfit, target_accept),
        )
        free = whitening.free(white)
    provenance: dict[str, str | int] = {
        "engine": "nuts",
        "engine_version": f"nutpie {nutpie.__version__}",
        "seed": seed,
        "warmup": warmup,
    }
    named = model.named(density.prior.coefficients(free))
    return assemble(model, named, sample_stats, provenance)


def _steps(misfit: float, target_accept: float) -> dict[str, Any]:
    """A higher acceptance takes shorter steps, so their number is then left to NUTS."""
    if misfit > NEAR_NORMAL or target_accept > _USUAL_ACCEPTANCE:
        return _TREE
    return _ONE_STEP if misfit <= ALL_BUT_NORMAL else _THREE_STEPS


def _sample(
    compiled: Any, states: ThreadStates, draws: int, **settings: Any
) -> tuple[Floats, dict[str, Floats]]:
    """The draws after the warm-up and nutpie's statistics of them, as (chain, draw, ...)."""
    running: Any = nutpie.sample(
        compiled,
        draws=draws,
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
