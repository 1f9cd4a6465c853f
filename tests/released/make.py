"""Make the stored files with a checkout of the release. README.md has the command."""

import json
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd

from aedesflow.paths import ROOT
from aedesflow.results import read_table, write_table
from aedesflow.simulate.weather import simulate_weather
from released.contents import COVARIATE_FILES, STUDIES, names_in, posterior_values, table_values

HERE = Path(__file__).resolve().parent
MARKS = ["Simulated data"]
# Files that share their name with a documented one.
UNDOCUMENTED = r"logs/|simulated/(occupancy|capacity)|compare/.*(posterior|site_weeks|flags)"
TABLES = [
    "intake/effort.csv",
    "occupancy/site_weeks.csv",
    "occupancy/I/summary.csv",
    "occupancy/I/extremes.csv",
    "occupancy/II/summary.csv",
    "occupancy/II/fit.csv",
    "decisions/adults/this_week.csv",
    "decisions/ranked_sites.csv",
    "tables/mores2020-table1.csv",
]


def run(folder, *arguments):
    subprocess.run([ROOT / "run", *arguments], cwd=folder, check=True)


def run_study(folder, study, *targets):
    run(folder, *targets, "--cores", "1", "--configfile", "my-city.yaml", *STUDIES[study][0])


def keep(source, target):
    target.parent.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(source, target)


def write_json(name, entries):
    """An entry a line."""
    lines = [f"{json.dumps(key)}: {json.dumps(value)}" for key, value in entries.items()]
    (HERE / name).write_text("{\n" + ",\n".join(lines) + "\n}\n")


def make_results(folder):
    """A simulated export, the study file that `init` writes for it, and its results."""
    for name in ("short", "covariates", "jags"):
        shutil.copy(HERE / f"study/{name}.yaml", folder)
    city = "results/simulated/simulated/occupancy"
    run(folder, f"{city}/traps.csv", "--config", "simulate={occupancy: {sites: 12, weeks: 64}}")
    keep(folder / city / "traps.csv", folder / "exports/traps.csv")
    keep(folder / city / "sites.geojson", folder / "areas.geojson")
    run(folder, "init", "exports", "--study", "my-city")
    run_study(folder, "my-city", "all", "compare", "sbc", "notebooks")

    random = np.random.default_rng(1)
    write_table(simulate_weather(random, "2011-09-01", 850), folder / "weather.csv", MARKS)
    sites = read_table(folder / "results/my-city/occupancy/site_weeks.csv")["site"].unique()
    cover = np.resize(["houses", "park", "houses"], len(sites))
    described = {"site": sites, "shade": random.uniform(0, 9, len(sites)).round(1), "cover": cover}
    write_table(pd.DataFrame(described), folder / "sites.csv", MARKS)
    for study in ("covariates", "jags"):
        paths = [f"occupancy/{model}/posterior.nc" for model in STUDIES[study][1]]
        paths += COVARIATE_FILES if study == "covariates" else []
        run_study(folder, study, *(f"results/{study}/{path}" for path in paths))


def store_results(folder):
    for name in ("my-city.yaml", "exports/traps.csv", "weather.csv", "sites.csv", "areas.geojson"):
        keep(folder / name, HERE / "study" / name)
    posteriors = [
        f"{study}/occupancy/{model}/posterior.nc"
        for study, (_, models) in STUDIES.items()
        for model in models
    ]
    values = {}
    for name in (*posteriors, *(f"my-city/{table}" for table in TABLES)):
        keep(folder / "results" / name, path := HERE / "stored" / name)
        values[name] = (posterior_values if name in posteriors else table_values)(path)
    write_json("values.json", values)
    for path in (ROOT / "workflow/notebooks").glob("*.py"):
        keep(path, HERE / "notebooks" / path.name)


def documented(results):
    """Each file that the release's Outputs sections name, with its columns."""
    pages = {path.name: path.read_text() for path in (ROOT / "docs").glob("*.md")}
    sections = [re.search(r"^#+ Outputs\n(.*?)(^## |\Z)", t, re.M | re.S) for t in pages.values()]
    lines = "\n".join([pages["outputs.md"], *(s[1] for s in sections if s)]).splitlines()
    found = {}
    for path in sorted(path for path in results.rglob("*") if path.is_file()):
        name = path.relative_to(results).as_posix()
        if re.match(UNDOCUMENTED, name):
            continue
        short = re.sub(r"batch-\d+", "batch-<n>", path.name.removeprefix("ovitrap_"))
        sibling = short.replace(".geojson", ".csv`, `.geojson")
        rows = [line for line in lines if re.search(f"[`/]({short}|{sibling})`", line)]
        if name.startswith(("figures/", "tables/", "built/", "notebooks/")):
            found[name] = []
        elif rows:
            names = [column for column in names_in(path) if column != "caution"]
            if path.suffix == ".json":
                names = [key for key in names if re.search(rf"\b{key}\b", " ".join(rows))]
            # Some maps have a band for every week.
            found[name] = names[:4] if path.suffix == ".tif" else names
    return found


def store_promises(folder):
    whole = documented(ROOT / "results/simulated")
    small = documented(folder / "results/my-city")
    more = documented(folder / "results/covariates")
    write_json("outputs-simulated.json", whole)
    write_json("outputs-my-city.json", small)
    write_json("outputs-covariates.json", {name: more[name] for name in COVARIATE_FILES})
    page = (ROOT / "docs/config.md").read_text().partition("## Top level")[2]
    keys = re.findall(r"^\| `([\w.]+)` \|", page, re.M)
    (HERE / "config-keys.txt").write_text("\n".join(keys) + "\n")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        make_results(folder)
        store_results(folder)
        store_promises(folder)
