"""The fast engine: nutpie's NUTS on the marginal likelihood, whitened at its mode."""

import ctypes
from collections.abc import Callable
from typing import Any

import numpy as np
import nutpie
import pyarrow
from nutpie.compiled_pyfunc import from_pyfunc
from threadpoolctl import threadpool_limits

from aedesflow.arrays import Floats
from aedesflow.messages import progress
from aedesflow.occupancy.mode import Density, find_mode
from aedesflow.occupancy.model import Model
from aedesflow.occupancy.neighbours import with_neighbours
from aedesflow.occupancy.posterior import Fit, assemble
from aedesflow.occupancy.whitening import Whitening, to_free, to_white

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
# Where the posterior is all but normal, a third of a turn gives a fresh draw for one gradient.
_ONE_STEP: dict[str, Any] = {"max_step_size": 2.0, "maxdepth": 1}
_PILOT: dict[str, Any] = {"chains": 1, "tune": 100, "draws": 200}
_LEAST_ACCEPTANCE = 0.85


def fit_nuts(
    model: Model,
    chains: int = 4,
    draws: int = 2000,
    warmup: int = 300,
    seed: int = 1,
    threads: int = 1,
    target_accept: float = 0.8,
) -> Fit:
    """Sample the posterior. The same seed gives the same draws, whatever `threads` is."""
    # Threaded linear algebra would round differently with the number of threads.
    with threadpool_limits(1):
        model = with_neighbours(model, threads)
        density, mode = find_mode(model, threads)
        whitening = Whitening(model, density, mode)
        compiled = from_pyfunc(
            model.size,
            lambda: _white_density(
                Density(model, density.prior, max(threads // chains, 1)), whitening
            ),
            lambda *_: lambda white: {"white": white},
            [np.dtype("float64")],
            [(model.size,)],
            ["white"],
            make_initial_point_fn=lambda chain_seed: _start(model.size, chain_seed),
        )
        steps = _choose_steps(compiled, seed, target_accept)
        white, statistics = _sample(
            compiled,
            draws=draws,
            tune=warmup,
            chains=chains,
            cores=min(threads, chains),
            seed=seed,
            target_accept=target_accept,
            progress_callback=_reporter(model.declaration.name),
            **steps,
        )
        free = whitening.free(white)
    sample_stats = {name: statistics[key] for key, name in _STATISTICS.items()}
    provenance: dict[str, str | int] = {
        "engine": "nuts",
        "engine_version": f"nutpie {nutpie.__version__}",
        "seed": seed,
        "warmup": warmup,
    }
    named = model.named(density.prior.coefficients(free))
    return assemble(model, named, sample_stats, provenance)


def _choose_steps(compiled: Any, seed: int, target_accept: float) -> dict[str, Any]:
    """One long step a draw, if a pilot chain hardly ever refuses it. Its draws are not kept."""
    # A seed of its own, so that the choice does not depend on the first chain's luck.
    own_seed = int(np.random.default_rng(seed).integers(2**31))
    _, pilot = _sample(compiled, **_PILOT, seed=own_seed, **_ONE_STEP)
    is_long = np.median(pilot["step_size"]) > 0.9 * _ONE_STEP["max_step_size"]
    is_accepted = pilot["mean_tree_accept"].mean() >= max(target_accept, _LEAST_ACCEPTANCE)
    return _ONE_STEP if is_long and is_accepted and not pilot["diverging"].any() else _TREE


def _sample(compiled: Any, draws: int, **settings: Any) -> tuple[Floats, dict[str, Floats]]:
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
    positions, statistics = (
        [pyarrow.record_batch(batch)[-draws:] for batch in chains]
        for chains in running.wait().get_arrow_trace()
    )
    white = [batch["white"].flatten().to_numpy().reshape(draws, -1) for batch in positions]
    return np.array(white), {
        key: np.array([batch[key].to_numpy(zero_copy_only=False) for batch in statistics])
        for key in (*_STATISTICS, "mean_tree_accept")
    }


def _white_density(density: Density, whitening: Whitening) -> Callable[[Floats], Any]:
    arrays, mode = whitening.arrays, whitening.mode
    free, gradient = np.empty((2, len(mode)))
    is_first = True

    def evaluate(white: Floats) -> tuple[float, Floats]:
        nonlocal is_first
        if is_first:
            # nutpie's threads are not Python's, so Python would make and free their state at
            # every call, at a quarter of a gradient's cost. One more reference keeps it.
            ctypes.pythonapi.PyGILState_Ensure()
            is_first = False
        to_free(*arrays, mode, white, free)
        return density.into(free, gradient), to_white(*arrays, gradient)

    return evaluate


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
