"""What a new user waits for: from an export to a posterior's summary, with nothing compiled."""

import sys
import tempfile
from pathlib import Path

import yaml

from suite.bench import Bench, Outcome, Row, figure


def run(bench: Bench) -> Outcome:
    sites, weeks = (20, 52) if bench.quick else (286, 204)
    study = {
        "study": "city",
        "simulate": {"occupancy": {"sites": sites, "weeks": weeks}},
        "traps": {"files": [{"simulated": "occupancy/traps.csv"}]},
        "sites": {"polygons": {"simulated": "occupancy/sites.geojson"}, "id": "site"},
    }
    with tempfile.TemporaryDirectory(dir=bench.folder) as name:
        folder = Path(name)
        (folder / "study.yaml").write_text(yaml.safe_dump(study), encoding="utf-8")
        command = [sys.executable, "-m", "aedesflow", "run"]
        options = ["--cores", "1" if bench.quick else "2", "--configfile", "study.yaml"]
        export = "results/city/simulated/occupancy/traps.csv"
        bench.measure([*command, export, *options], {"NUMBA_CACHE_DIR": str(folder / "a")}, folder)
        summary = "results/city/occupancy/II/summary.csv"
        costs = bench.measure(
            [*command, summary, *options], {"NUMBA_CACHE_DIR": str(folder / "b")}, folder
        )
    del costs["output"]
    row = Row(
        f"Model II, {sites} sites × {weeks} weeks, export to summary with nothing compiled",
        f"{figure(costs['cpu'])} CPU s",
        result=f"{figure(costs['wall'])} s, largest job {costs['peak_mb']:,.0f} MB",
    )
    return Outcome([row], figures=costs)
