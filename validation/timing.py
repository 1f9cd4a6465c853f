"""Windows in simulated cities, beside the true best start. See docs/validation/timing.md."""

from dataclasses import replace

import numpy as np
import pandas as pd
from scipy.signal import lfilter
from scipy.special import expit

from aedesflow.core.arrays import Booleans
from aedesflow.core.weeks import week_start
from aedesflow.decisions.campaign import Campaign, weeks_in
from aedesflow.occupancy.checks.convergence import flags
from aedesflow.occupancy.checks.tables import check_tables
from aedesflow.occupancy.engines.nuts import fit_nuts
from aedesflow.occupancy.model.bound import Model
from aedesflow.replication.timing.agreement import timing_tables
from aedesflow.replication.timing.occupancy_lines import model_line
from aedesflow.replication.timing.site_sizes import size_lines
from aedesflow.replication.turnover.control import Control
from aedesflow.replication.turnover.verdict import SUPPORTED, judge
from aedesflow.settings.declaration import declare
from aedesflow.simulate.occupancy import City, simulate_city
from aedesflow.simulate.occupancy_export import export

CAMPAIGN = Campaign(4, 0.2, 0.2)
MONTHS = [2, 3, 4]
DESIGN = {"sites": 150, "weeks": 156, "traps_per_site": 6, "starting_share": 1}
SEEDS = {"strong turnover": (1, 2, 3, 4), "seasonal detection": (5, 6), "never empty": (7, 8, 9)}


def make_city(kind: str, seed: int) -> City:
    if kind == "seasonal detection":
        return simulate_city(**DESIGN, seed=seed, model="II", parameters={"mu_p": 0.4})
    city = simulate_city(**DESIGN, seed=seed, model="I", parameters={"p": 0.4})
    return never_empty(city) if kind == "never empty" else city


def never_empty(city: City) -> City:
    """The same traps, where abundance varies by site, drifts and follows the season."""
    random, data = np.random.default_rng(city.seed), city.data
    drift = lfilter([0.55 * np.sqrt(1 - 0.9**2)], [1, -0.9], random.normal(size=data.shape), axis=0)
    season = 1.3 * np.cos(2 * np.pi * (data.tau[:, None] - 0.15))
    mean = 0.2 * np.exp(season + drift + random.normal(0, 0.4, len(data.sites)))
    catch = random.poisson(mean[:, city.trap_site] * city.inspected)
    of_site = city.trap_site[:, None] == np.arange(len(data.sites))
    positive, count = ((cells @ of_site).astype("i4") for cells in (1 * (catch > 0), catch))
    return replace(city, catch=catch, data=replace(data, positive=positive, count=count))


def true_best_day(truth: dict[str, float], counted: Booleans) -> int:
    """By stepping the true rates through eleven years, with a campaign in the tenth."""

    def rate(name: str, week: int) -> float:
        wave = np.cos(2 * np.pi * ((week + 0.5) / 52 - truth[f"tau0_{name}"]))
        return float(expit(truth[f"alpha_{name}"] + truth[f"beta_{name}"] * wave))

    def infested_weeks(start: int) -> float:
        infested, total = 0.5, 0.0
        for week in range(start + 52):
            spared = 0.8 if start <= week < start + 4 else 1
            stays, arrives = 1 - rate("epsilon", week), rate("gamma", week)
            infested = spared * (infested * stays + (1 - infested) * arrives)
            total += infested * counted[(week + 1) % 52] * (week >= start)
        return total

    return round(int(np.argmin([infested_weeks(9 * 52 + s) for s in range(52)])) * 365 / 52) + 1


def timing(city: City) -> dict[str, pd.DataFrame]:
    data = city.data
    control = Control.fit(data)
    shown = judge(data, (control.city(1, n) for n in range(1, 20)))["verdict"] == SUPPORTED
    models, lines = [declare("I"), declare("II")], []
    for model in models:
        fit = fit_nuts(Model(model, data), draws=1000)
        checks = check_tables(fit, 200, seed=1)["fit"]
        lines.append(model_line(fit, flags(fit), checks, shown, CAMPAIGN))
    rows = export(city)[0].astype({"trap": "str"})
    rows = rows.assign(site=None, week_start=week_start(rows["date"]))
    grids = [{"grid_metres": 270}, {"grid_metres": 1080}]
    lines += size_lines(rows, grids, [(model, shown) for model in models], CAMPAIGN, seed=1)
    return timing_tables(lines, data, MONTHS)


if __name__ == "__main__":
    for kind, seeds in SEEDS.items():
        for seed in seeds:
            tables = timing(city := make_city(kind, seed))
            windows = tables["windows"]
            if kind != "never empty":
                goals = (weeks_in(MONTHS), weeks_in(None))
                windows["true_best"] = [true_best_day(city.truth, weeks) for weeks in goals]
            print(f"\nSimulated city {seed}, {kind}", windows, sep="\n")
            print(tables["timing"].iloc[:, :7].to_string(index=False), flush=True)
