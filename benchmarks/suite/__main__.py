"""Measure aedesflow beside its peers. Fails if a part can't run, or if answers differ."""

import argparse
import json
import logging
import os
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path

from aedesflow.core.messages import LOGGER, progress
from aedesflow.errors import UserError
from suite import (
    bulletin,
    capacity,
    catch,
    colext,
    first_run,
    intake,
    jags,
    kernel,
    report,
    stan,
    workflows,
)
from suite.bench import BENCHMARKS, Bench, Outcome, Record

PARTS: dict[str, Callable[[Bench], Outcome]] = {
    "stan": stan.run,
    "jags": jags.run,
    "colext": colext.run,
    "capacity": capacity.run,
    "catch": catch.run,
    "kernel": kernel.run,
    "intake": intake.run,
    "bulletin": bulletin.run,
    "first": first_run.run,
    "default": workflows.default,
    "large": workflows.large,
    "porto-alegre": workflows.porto_alegre,
}


def main() -> None:
    options = _options()
    LOGGER.addHandler(logging.StreamHandler())
    LOGGER.setLevel(logging.INFO)
    output = (
        options.output or BENCHMARKS / "output" / ("quick" if options.quick else "full")
    ).resolve()
    output.mkdir(parents=True, exist_ok=True)
    chosen = [] if options.table else options.parts or list(PARTS)
    with tempfile.TemporaryDirectory(prefix="aedesflow-benchmark-") as folder:
        seconds = options.jags_seconds or (3 if options.quick else 80)
        site_weeks = options.site_weeks and options.site_weeks.resolve()
        given_intake = options.intake and options.intake.resolve()
        bench = Bench(Path(folder), options.quick, site_weeks, seconds, given_intake)
        bench.mirror = options.mirror and options.mirror.resolve()
        for name in chosen:
            progress(f"Measuring {name}.")
            (output / f"{name}.json").write_text(json.dumps(_measure(name, bench), indent=1))
    kept = {name: output / f"{name}.json" for name in PARTS}
    parts = {name: json.loads(path.read_bytes()) for name, path in kept.items() if path.exists()}
    if not parts:
        sys.exit(f"ERROR: {output} has no results. Run a part first.")
    table = report.markdown(parts)
    (output / "table.md").write_text(table, encoding="utf-8")
    print(table, end="")
    if failed := [name for name in chosen if parts[name]["faults"]]:
        sys.exit(f"ERROR: {', '.join(failed)} failed; see above.")


def _measure(name: str, bench: Bench) -> Record:
    """One part's failure stops no other."""
    started, load = time.perf_counter(), os.getloadavg()[0]
    try:
        outcome = PARTS[name](bench)
    except UserError as error:
        outcome = Outcome(faults=[str(error)])
    return {
        **asdict(outcome),
        "rows": [row._asdict() for row in outcome.rows],
        "quick": bench.quick,
        "wall": time.perf_counter() - started,
        "load": load,
        "machine": report.machine(),
    }


def _options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="benchmarks/run", description=__doc__)
    add = parser.add_argument
    add("parts", nargs="*", metavar="PART", help=f"of {', '.join(PARTS)}; all by default")
    add("--quick", action="store_true", help="a smoke run, on small data")
    add(
        "--site-weeks",
        type=Path,
        help="a site_weeks.csv; by default Porto Alegre's, built if need be",
    )
    add("--intake", type=Path, help="a study's intake folder, for catch; by default Porto Alegre's")
    add("--mirror", type=Path, help="a folder of Porto Alegre's downloads, for porto-alegre")
    add("--jags-seconds", type=float, help="the CPU budget of a JAGS fit to the data (80)")
    add("--output", type=Path, help="where results are kept (benchmarks/output/full or quick)")
    add("--table", action="store_true", help="only print the results that are kept")
    options = parser.parse_intermixed_args()
    if unknown := [name for name in options.parts if name not in PARTS]:
        parser.error(f"there is no part {unknown[0]!r}; choose from {', '.join(PARTS)}")
    if options.site_weeks and not options.site_weeks.is_file():
        parser.error(f"--site-weeks {options.site_weeks}: no such file")
    if options.intake and not (options.intake / "inspections.csv").is_file():
        parser.error(f"--intake {options.intake}: it has no inspections.csv")
    if options.jags_seconds is not None and not 0 < options.jags_seconds < float("inf"):
        parser.error("--jags-seconds must be above 0")
    return options


if __name__ == "__main__":
    main()
