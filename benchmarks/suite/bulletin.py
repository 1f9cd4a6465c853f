"""Monday morning: one more week's export, and the target `bulletin`, with Snakemake's start."""

import sys
from pathlib import Path

import pandas as pd
import yaml

from aedesflow.files.sources import resolve
from aedesflow.simulate.catch import simulate_catch
from suite.bench import ROOT, Bench, Outcome, Record, Row, figure

_MOST_SECONDS = 20


def run(bench: Bench) -> Outcome:
    folder = bench.folder / "bulletin"
    (folder / "exports").mkdir(parents=True)
    study, rows, dated_by = _small_city() if bench.quick else _porto_alegre(bench)
    (folder / "study.yaml").write_text(yaml.safe_dump(study), encoding="utf-8")
    command = [sys.executable, "-m", "aedesflow", "run", "bulletin", "--cores", "1"]
    command += ["--configfile", "study.yaml"]
    is_new = rows[dated_by] == rows[dated_by].max()
    # The week before is built first, as it would have been last Monday.
    for name, export in (("1-earlier.csv", rows[~is_new]), ("2-new.csv", rows[is_new])):
        export.to_csv(folder / "exports" / name, sep=";", index=False)
        costs = bench.measure(command, {"NUMBA_CACHE_DIR": str(bench.folder / "numba")}, folder)
    del costs["output"]
    row = Row(
        f"Adding a week to {len(rows):,} rows, and building `bulletin`",
        f"{figure(costs['cpu'])} CPU s",
        result=f"{figure(costs['wall'])} s, largest job {costs['peak_mb']:,.0f} MB",
        target=f"≤ {_MOST_SECONDS} CPU s",
        met=costs["cpu"] <= _MOST_SECONDS,
    )
    issues = len(list(folder.glob("results/*/bulletins/*.html")))
    faults = [] if issues == 2 else [f"The archive has {issues} issues, and not 2."]
    return Outcome([row], faults=faults, figures=costs)


def _small_city() -> tuple[Record, pd.DataFrame, str]:
    study = {"study": "city", "simulated": True, "traps": {"files": "exports"}}
    rows = simulate_catch(traps=30, weeks=12, seed=1).inspections()
    return study, rows.rename(columns={"week_start": "date"}), "date"


def _porto_alegre(bench: Bench) -> tuple[Record, pd.DataFrame, str]:
    """The shipped study, with its downloads as files of the user's own."""
    config = ROOT / "config" / "porto-alegre.yaml"
    study = yaml.safe_load(config.read_bytes())
    paths = {
        block: [source["path"] for source in resolve(study[block][key], study["study"])]
        for block, key in (("traps", "files"), ("weather", "files"), ("areas", "polygons"))
    }
    if missing := [path for each in paths.values() for path in each if not (ROOT / path).exists()]:
        fetch = [sys.executable, "-m", "aedesflow", "run", *missing, "--configfile", config]
        bench.measure(fetch, cwd=ROOT)
    study["traps"]["files"] = "exports"
    study["weather"]["files"] = [str(ROOT / path) for path in paths["weather"]]
    study["areas"]["polygons"] = str(ROOT / paths["areas"][0])
    return study, pd.concat(_as_written(ROOT / path) for path in paths["traps"]), "Data Inicio"


def _as_written(path: Path) -> pd.DataFrame:
    return pd.read_csv(path, sep=";", dtype=str, keep_default_na=False)
