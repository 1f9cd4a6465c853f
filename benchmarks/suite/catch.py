"""The catch model against glmmTMB, and alone on a very large city."""

from pathlib import Path

import numpy as np
import pandas as pd

from aedesflow.catch.panel import Panel
from aedesflow.core.weeks import WEEK
from aedesflow.intake.traps.trap_weeks import trap_weeks
from aedesflow.results import read_table
from aedesflow.simulate.catch import simulate_catch
from suite import peers
from suite.bench import Bench, Outcome, Record, Row, figure

_WEEKS = 45
_TARGET = 30
_LARGE_SECONDS, _LARGE_MB = 60, 2000
# The models differ, so their answers can only be alike.
_SD_GAP, _LEAST_CORRELATION = 0.25, 0.8
_CONSTANTS = {
    "week_sd": "sd of the weeks' levels",
    "trap_sd": "sd of the traps' effects",
    "lasting_sd": "of which lasting",
    "passing_sd": "of which passing",
    "kept": "share of a passing effect left a week later",
    "size": "size of the negative binomial",
}


def run(bench: Bench) -> Outcome:
    outcome = _against_peer(bench)
    traps, weeks = (200, 60) if bench.quick else (10_000, 520)
    path = bench.folder / "large-city.parquet"
    bench.python("catch.write_city", path=path, traps=traps, weeks=weeks)
    large = bench.python("catch.fit_and_forecast", inspections=path, weather=None, repeats=0)
    del large["next_week"]
    outcome.figures["large"] = large
    outcome.rows.append(
        Row(
            f"The catch model on {traps:,} simulated traps × {weeks} weeks, the whole process",
            f"{figure(large['process_cpu'])} s, {large['peak_mb']:,.0f} MB",
            target=f"≤ {_LARGE_SECONDS} s, {_LARGE_MB:,} MB",
            met=large["process_cpu"] <= _LARGE_SECONDS and large["peak_mb"] <= _LARGE_MB,
        )
    )
    return outcome


def _against_peer(bench: Bench) -> Outcome:
    rows, weather = _last_weeks(bench)
    path = bench.folder / "last-weeks.parquet"
    rows.to_parquet(path)
    our = bench.python("catch.fit_and_forecast", inspections=path, weather=weather, repeats=5)
    panel = Panel.from_inspections(rows)
    week, trap = np.nonzero(panel.exposure)
    cells = {"count": panel.count[week, trap], "exposure": panel.exposure[week, trap]}
    peer = peers.r(bench, "glmmtmb.R", {"week": week, "trap": trap, **cells})
    correlation = np.corrcoef(our.pop("next_week"), peer.pop("next_week"))[0, 1]
    ratio = peer["cpu"] / our["cpu"]
    speed = Row(
        "The catch model's fit and forecast against glmmTMB",
        f"{figure(our['cpu'])} s, {our['peak_mb']:,.0f} MB",
        f"{figure(peer['cpu'])} s, {peer['peak_mb']:,.0f} MB",
        f"{figure(ratio)}×",
        f"≥ {_TARGET}×",
        ratio >= _TARGET,
    )
    notes = [
        f"{panel.shape[1]:,} traps × {panel.shape[0]} weeks, {len(rows):,} inspections. The two "
        f"forecasts of the traps' log catch next week correlate at {correlation:.3f}.",
        f"Not counted: our compilation {figure(our['compiling_cpu'])} s, imports "
        f"{figure(our['imports_cpu'])} s; R's start {figure(peer['process_cpu'] - peer['cpu'])} s.",
    ]
    faults = {
        "glmmTMB did not converge.": not peer["converged"],
        "glmmTMB and aedesflow forecast different traps.": not correlation >= _LEAST_CORRELATION,
    }
    return Outcome(
        [speed, *_side_by_side(our, peer)],
        notes,
        [fault for fault, found in faults.items() if found],
        {"aedesflow": our, "glmmTMB": peer, "ratio": ratio, "correlation": correlation},
        {"R": peers.version("r-base"), "glmmTMB": peers.version("r-glmmtmb")},
    )


def _side_by_side(our: Record, peer: Record) -> list[Row]:
    for side in (our, peer):
        side["trap_sd"] = np.hypot(side["lasting_sd"], side["passing_sd"])
    rows = []
    for key, what in _CONSTANTS.items():
        row = Row(f"The same fits: {what}", f"{our[key]:.2f}", f"{peer[key]:.2f}")
        # Under a year hardly tells a lasting effect from one that passes slowly.
        if key in ("week_sd", "trap_sd"):
            gap = our[key] / peer[key] - 1
            target = f"within {_SD_GAP:.0%}"
            row = row._replace(result=f"{gap:+.0%}", target=target, met=bool(abs(gap) <= _SD_GAP))
        rows.append(row)
    return rows


def _last_weeks(bench: Bench) -> tuple[pd.DataFrame, Path | None]:
    """A row for each trap and week, and the weather's file if there is one."""
    if bench.quick and not bench.given_intake:
        return simulate_catch(80, 20, seed=1, typical_catch=1).inspections(), None
    rows = trap_weeks(read_table(bench.intake / "inspections.csv"))
    weather = bench.intake / "weather.csv"
    recent = rows["week_start"] > rows["week_start"].max() - _WEEKS * WEEK
    return rows[recent], weather if weather.exists() else None
