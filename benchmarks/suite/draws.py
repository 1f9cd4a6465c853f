"""One judge for every sampler's draws."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, Self

import numpy as np
from arviz_stats.base.array import array_stats as _array_stats

from aedesflow.core.arrays import Floats
from suite.bench import Bench, Record, figure

# Looser than the workflow's own limits, since the peers' runs are short.
LARGEST_R_HAT, SMALLEST_ESS = 1.05, 100
# In Monte Carlo standard errors. Among 400 comparisons, chance exceeds it once in 4,000 runs.
LARGEST_GAP = 5.0
SPEEDS = ("ess_per_second", "tail_ess_per_second")
array_stats: Any = _array_stats
_AXES = {"chain_axis": 0, "draw_axis": 1}


@dataclass
class Draws:
    """`values` is (chain, draw, parameter), with each weekly effect as a parameter."""

    names: list[str]
    values: Floats

    @classmethod
    def of(cls, named: Mapping[str, Floats]) -> Self:
        series = {}
        for name in sorted(named):
            values = named[name]
            if values.ndim == 2:
                series[name] = values
            else:
                series |= {f"{name}[{i + 1}]": values[..., i] for i in range(values.shape[2])}
        return cls(list(series), np.stack(list(series.values()), axis=-1))

    @classmethod
    def load(cls, path: str | Path) -> Self:
        with np.load(path) as named:
            return cls.of(named)

    def judged(self, cpu: float) -> Record:
        with np.errstate(all="ignore"):
            # A chain that never moved counts as one draw.
            ess = np.nan_to_num(array_stats.ess(self.values, method="bulk", **_AXES), nan=1)
            tail = array_stats.ess(self.values, method="tail", prob=(0.05, 0.95), **_AXES)
            tail = np.nan_to_num(tail, nan=1)
            r_hat = np.nan_to_num(array_stats.rhat(self.values, **_AXES), nan=np.inf).max()
        return {
            "ess": float(ess.min()),
            "worst": self.names[ess.argmin()],
            "r_hat": float(r_hat),
            "converged": bool(r_hat <= LARGEST_R_HAT and ess.min() >= SMALLEST_ESS),
            "ess_per_second": float(ess.min() / cpu),
            "tail_ess": float(tail.min()),
            "tail_ess_per_second": float(tail.min() / cpu),
        }

    def gap(self, other: Self) -> tuple[float, str]:
        """The largest difference in a mean or an sd, in Monte Carlo standard errors, and where."""
        if self.names != other.names:
            raise ValueError(f"unlike parameters: {set(self.names) ^ set(other.names)}")
        gaps = []
        for method, statistic in (("mean", np.mean), ("sd", np.std)):
            both = (self.values, other.values)
            errors = np.hypot(*(array_stats.mcse(v, method=method, **_AXES) for v in both))
            apart = np.abs(np.subtract(*(statistic(v, axis=(0, 1)) for v in both))) / errors
            gaps.append((float(apart.max()), f"the {method} of {self.names[apart.argmax()]}"))
        return max(gaps)


@cache
def ours(bench: Bench, site_weeks: Path, model: str) -> tuple[Record, Draws]:
    """The run of median speed, among several seeds."""
    compiling = bench.compilation["cpu"]
    seeds = 1 if bench.quick else 3
    figures = bench.python("nuts.sample", site_weeks=site_weeks, model=model, seeds=seeds)
    runs = []
    for run in figures.pop("runs"):
        draws = Draws.load(run.pop("draws"))
        runs.append((run | draws.judged(run["cpu"]), draws))
    runs.sort(key=lambda pair: pair[0]["ess_per_second"])
    run, draws = runs[len(runs) // 2]
    speeds = [each["ess_per_second"] for each, _ in runs]
    return {**figures, **run, "compile_cpu": compiling, "ess_per_second_by_seed": speeds}, draws


def speed(run: Record) -> str:
    bulk, tail = (figure(run[key]) for key in SPEEDS)
    return f"{bulk} ESS/s (tail {tail}), {run['peak_mb']:,.0f} MB"


def lead(our: Record, peer: Record) -> list[float]:
    """How many times as fast we are, in the bulk and in the tails."""
    return [our[key] / peer[key] for key in SPEEDS]


def verdict(ratios: list[float], target: float, bound: bool = False) -> bool | str:
    """A lower bound that falls short of the target does not refute it."""
    bulk, tail = (ratio >= target for ratio in ratios)
    if bulk:
        return tail or "in the bulk only"
    return "not shown" if bound else False


def times(ratios: list[float]) -> str:
    return f"{figure(ratios[0])}× (tail {figure(ratios[1])}×)"


def account(name: str, run: Record) -> str:
    apart = f"compilation {figure(run['compile_cpu'])} s"
    if "imports_cpu" in run:
        apart += f", imports {figure(run['imports_cpu'] + run.get('loading_cpu', 0))} s"
    diverged = f", {run['divergences']} divergences" if run.get("divergences") else ""
    return (
        f"{name}: ESS {figure(run['ess'])} ({run['worst']}) in {figure(run['cpu'])} s, "
        f"R-hat {min(run['r_hat'], 999):.3f}{diverged}; not counted: {apart}."
    )
