"""Whole runs of the workflow on two cores, each in an empty folder with nothing compiled."""

import json
import shutil
import sys
import tempfile
from pathlib import Path

import yaml

from suite.bench import ROOT, Bench, Outcome, Record, Row, figure

_CORES, _SLOWEST = 2, 5
# The last commit without forecasts, control effects, the bulletin and the replication.
_EARLIER = "0f085ea"
_CONTROL_CITIES = "results/porto-alegre/replication/control/simulated_cities.npz"
_CONTROL_FITS = "results/porto-alegre/replication/control/cycles-1.csv"


def default(bench: Bench) -> Outcome:
    if bench.quick:
        return _run(bench, "A small study's intake", _city(20, 52), ["intake"], 180, 1000)
    study = yaml.safe_load((ROOT / "config" / "config.yaml").read_bytes())
    what = "The papers' outputs for the default study"
    return _run(bench, what, study, ["occupancy", "capacity"], seconds=180, megabytes=1000)


def large(bench: Bench) -> Outcome:
    sites, weeks = (20, 52) if bench.quick else (5000, 520)
    study = _city(sites, weeks)
    if bench.quick:
        study["occupancy"] = {"models": ["I"], "chains": 2, "draws": 100}
    what = f"{sites:,} sites × {weeks} weeks, export to figures"
    return _run(bench, what, study, ["occupancy"], seconds=200, megabytes=2500)


def porto_alegre(bench: Bench) -> Outcome:
    """Its `all` in CPU seconds, over an earlier commit's, without the negative control's fits."""
    if bench.quick:
        return Outcome(notes=["Porto Alegre's `all` is left out of a quick run."])
    earlier, archive = bench.folder / _EARLIER, bench.folder / "earlier.tar"
    bench.measure(["git", "archive", "--output", archive, _EARLIER], cwd=ROOT)
    shutil.unpack_archive(archive, earlier, filter="data")

    rows, figures = [], {}
    for number, state in enumerate(("nothing compiled", "kernels compiled")):
        # The report needs the control's fits, so they are made between two measured runs.
        folder = bench.folder / f"now-{number}"
        now = _cpu_seconds(bench, ROOT, folder, _CONTROL_CITIES, kernels="now")
        control = _cpu_seconds(bench, ROOT, folder, _CONTROL_FITS, kernels="control")
        now += _cpu_seconds(bench, ROOT, folder, "all", kernels="now")
        then = _cpu_seconds(bench, earlier, bench.folder / f"then-{number}", "all", kernels="then")
        figures[state] = {"now": now, "then": then, "control": control, "jobs": _jobs(folder)}
        rows.append(
            Row(
                f"Porto Alegre's `all` but for the negative control's fits, {state}",
                f"{figure(now)} CPU s",
                f"{_EARLIER}: {figure(then)} CPU s",
                f"{now / then:.2f} of it",
                target="≤ 1",
                met=now <= then,
            )
        )
    return Outcome(rows, figures=figures)


def _cpu_seconds(bench: Bench, checkout: Path, folder: Path, target: str, kernels: str) -> float:
    """Run Porto Alegre with one checkout's code. Runs that name the same `kernels` share them."""
    folder.mkdir(exist_ok=True)
    command = [sys.executable, "-m", "aedesflow", "run", target, "--cores", str(_CORES)]
    command += ["--configfile", str(checkout / "config" / "porto-alegre.yaml")]
    command += ["--config", f"mirror={bench.mirror}"] if bench.mirror else []
    environment = {
        "PYTHONPATH": str(checkout / "workflow"),
        "NUMBA_CACHE_DIR": str(bench.folder / f"kernels-{kernels}"),
        # As on a user's machine. Without bytecode, the earlier commit would pay in every job.
        "PYTHONDONTWRITEBYTECODE": "",
    }
    return float(bench.measure(command, environment, folder)["cpu"])


def _city(sites: int, weeks: int) -> Record:
    return {
        "study": "city",
        "simulate": {"occupancy": {"sites": sites, "weeks": weeks}},
        "traps": {"files": [{"simulated": "occupancy/traps.csv"}]},
        "sites": {"polygons": {"simulated": "occupancy/sites.geojson"}, "id": "site"},
    }


def _run(
    bench: Bench, what: str, study: Record, targets: list[str], seconds: int, megabytes: int
) -> Outcome:
    with tempfile.TemporaryDirectory(dir=bench.folder) as name:
        folder = Path(name)
        (folder / "study.yaml").write_text(yaml.safe_dump(study), encoding="utf-8")
        command = [sys.executable, "-m", "aedesflow", "run", *targets]
        command += ["--cores", str(1 if bench.quick else _CORES), "--configfile", "study.yaml"]
        cache = bench.folder if bench.quick else folder
        costs = bench.measure(command, {"NUMBA_CACHE_DIR": str(cache / "numba")}, folder)
        jobs = _jobs(folder)
    del costs["output"]
    row = Row(
        what,
        f"{len(jobs)} jobs, {figure(costs['cpu'])} CPU s",
        result=f"{figure(costs['wall'])} s, largest job {costs['peak_mb']:,.0f} MB",
        target=f"≤ {seconds:,} s, {megabytes:,} MB",
        met=costs["wall"] <= seconds and costs["peak_mb"] <= megabytes,
    )
    slowest = ", ".join(f"{job} {seconds:.1f} s" for job, seconds in [*jobs.items()][:_SLOWEST])
    return Outcome([row], [f"The slowest jobs: {slowest}."], figures={**costs, "jobs": jobs})


def _jobs(folder: Path) -> dict[str, float]:
    """Wall seconds, longest first, from Snakemake's record of each output. A log names a job."""
    jobs = {}
    for path in (folder / ".snakemake" / "metadata").rglob("*"):
        record = json.loads(path.read_bytes()) if path.is_file() else {}
        if record.get("log") and record.get("starttime"):
            job = record["log"][0].partition("/logs/")[2].removesuffix(".log")
            jobs[job] = record["endtime"] - record["starttime"]
    return dict(sorted(jobs.items(), key=lambda job: -job[1]))
