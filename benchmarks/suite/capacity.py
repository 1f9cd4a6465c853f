"""K for 75 areas, against deSolve with optimize."""

from operator import itemgetter

import numpy as np

from aedesflow.capacity.ode.model import adult_model
from aedesflow.capacity.ode.population import YEAR, Population
from aedesflow.settings.loading import make_study
from aedesflow.simulate.weather import simulate_weather
from suite import peers
from suite.bench import Bench, Outcome, Record, Row, figure

_TARGET = 30
_AREAS, _WEEKS = 75, 209
_LARGEST_GAP = 1e-3
_TRIAL_AREAS, _TURNS = 3, 7
# deSolve's methods, with a step in days for those that do not choose their own.
_SOLVERS = (("lsoda", 0), ("adams", 0), ("ode45", 0), ("rk4", 1), ("rk4", 0.5))


def run(bench: Bench) -> Outcome:
    constants = make_study({"study": "benchmark", "traps": {"files": ["unread.csv"]}}).get(
        "capacity", "model"
    )
    areas = _areas(constants, _TRIAL_AREAS if bench.quick else _AREAS)
    # The first process compiles, so that the second's memory is not the compiler's.
    compiling = bench.python("capacity.fit", constants=constants, areas=areas[:1])["compile_cpu"]

    def fit_ours() -> Record:
        figures = bench.python("capacity.fit", constants=constants, areas=areas)
        return figures | {"compile_cpu": compiling}

    our = fit_ours()
    library, peer_compiling = peers.r_library(bench, "capacity.c")

    def race(count: int, solvers: list[tuple[str, float]], compiled: bool = True) -> list[Record]:
        question = {"constants": constants, "areas": areas[:count], "compiled": compiled}
        question |= {"library": library, "solvers": [{"name": n, "step": s} for n, s in solvers]}
        answer = peers.r(bench, "capacity.R", question)
        for each in answer["runs"]:
            each["gap"] = float(np.abs(np.divide(each["K"], our["K"][:count]) - 1).max())
            each["peak_mb"] = answer["peak_mb"]
        return list(answer["runs"])

    trials = race(_TRIAL_AREAS, list(_SOLVERS))
    # Accurate solvers first, and the fastest of them.
    best = min(trials, key=lambda each: (not each["gap"] <= _LARGEST_GAP / 2, each["cpu"]))
    solver = [(best["name"], best["step"])]
    # Each side takes under a second, so a slow spell of the machine could meet only one.
    turns = [(fit_ours(), *race(len(areas), solver)) for _ in range(1 if bench.quick else _TURNS)]
    our, peer = (
        sorted(side, key=itemgetter("cpu"))[len(side) // 2] for side in zip(*turns, strict=True)
    )
    (in_r,) = race(1, solver, compiled=False)
    ratio, in_r_cpu = peer["cpu"] / our["cpu"], in_r["cpu"] * len(areas)
    what = f"K for {len(areas)} areas against deSolve with `optimize`"
    ours = f"{figure(our['cpu'])} s, {our['peak_mb']:,.0f} MB"
    theirs = f"{figure(peer['cpu'])} s, {peer['peak_mb']:,.0f} MB"
    rows = [
        Row(
            f"{what}, equations in C",
            ours,
            theirs,
            f"{figure(ratio)}×",
            f"≥ {_TARGET}×",
            ratio >= _TARGET,
        ),
        Row(
            "The same, equations in R",
            ours,
            f"{figure(in_r_cpu)} s, from one area",
            f"{figure(in_r_cpu / our['cpu'])}×",
        ),
    ]
    step = f" in steps of {best['step']} day" if best["step"] else ""
    note = (
        f"deSolve's best was {best['name']}{step}. The K differ by a share of {peer['gap']:.1g} "
        f"at most. Not counted: our compilation {figure(compiling)} s and imports "
        f"{figure(our['imports_cpu'])} s; the C compiler {figure(peer_compiling)} s."
    )
    agree = peer["gap"] <= _LARGEST_GAP and in_r["gap"] <= _LARGEST_GAP
    return Outcome(
        rows,
        [note],
        [] if agree else ["deSolve and aedesflow find different K."],
        {"aedesflow": our, "deSolve": peer, "in_r": in_r, "trials": trials, "ratio": ratio},
        {"R": peers.version("r-base"), "deSolve": peers.version("r-desolve")},
    )


def _areas(constants: Record, count: int) -> list[Record]:
    """Each has its own temperature and density of traps, so that no solution can be shared."""
    random, areas = np.random.default_rng(1), []
    for _ in range(count):
        weather = simulate_weather(random, "2012-01-01", YEAR + 7 * _WEEKS, random.normal(25, 0.5))
        households, traps = int(random.integers(2000, 14000)), int(random.integers(5, 40))
        population = Population(adult_model(constants, traps / households), weather)
        adults = population.weekly("adults", weather["date"][YEAR::7])
        index = random.uniform(1400, 4100) * 7 * constants["attractiveness"] / households * adults
        areas.append(
            {
                "celsius": weather["temperature"].to_numpy(),
                "households": households,
                "traps": traps,
                "index": random.poisson(traps * index) / traps,
            }
        )
    return areas
