"""The figures of docs/validation/turnover.md: python validation/turnover.py PART

The parts are false-alarms, power, inputs and own-traps, which also takes a study's results folder.
The rule was made on seeds under 1,000.
"""

import itertools
import sys
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import pandas as pd
from scipy.stats import binomtest

from aedesflow.replication.turnover.cities import load_cities
from aedesflow.replication.turnover.control import Control
from aedesflow.replication.turnover.silences import weigh_silences
from aedesflow.replication.turnover.verdict import judge, own_doubt
from aedesflow.settings.loading import schema
from aedesflow.simulate.abundance import KINDS, vary_abundance
from aedesflow.simulate.occupancy import simulate_city, true_parameters
from aedesflow.sites.site_weeks import SiteWeeks
from aedesflow.sites.survey import count_site_weeks

type Settings = dict[str, Any]

CONTROL_CITIES = schema("replication")["properties"]["control_cities"]["default"]
MODEL_I_RATES = {
    name: value
    for name, value in true_parameters("I", {}).items()
    if name.startswith(("psi1", "alpha", "beta", "tau0"))
}
# The simulator's settings, and how abundance varies at infested sites.
TRUTHS: dict[str, tuple[Settings, str]] = {
    "Model I": ({"model": "I"}, "even"),
    "Model I, seasonal detection": ({"parameters": MODEL_I_RATES}, "even"),
    "Model II": ({}, "even"),
    "Model II, uneven traps": ({}, "catch model"),
}


def network(sites: int, traps: int, years: int) -> Settings:
    size = {"sites": sites, "weeks": 52 * years, "traps_per_site": traps, "max_traps": traps}
    return size | {"starting_share": 1}


def reason(data: SiteWeeks, inspections: pd.DataFrame | None) -> str:
    # The control can only take support away, so it is not simulated where there is none.
    if doubt := own_doubt(data, weigh_silences(data)):
        return doubt
    control = Control.fit(data, inspections)
    return str(judge(data, (control.city(1, n + 1) for n in range(CONTROL_CITIES)))["reason"])


def outcome(seed: int, settings: Settings, kind: str, turnover: bool, given: str = "traps") -> str:
    rows = vary_abundance(simulate_city(seed=seed, **settings), kind, turnover)
    data = count_site_weeks(rows)
    if given == "presence":
        data = replace(data, count=None)
    return reason(data, rows if given == "traps" else None)


def false_alarms(seeds: Iterator[int]) -> Iterator[Settings]:
    designs = {
        "100 sites, 3 traps, 2 years": (network(100, 3, 2), 10),
        "100 sites, 8 traps, 2 years": (network(100, 8, 2), 5),
        "200 sites, 2 traps, 3 years, no season": (network(200, 2, 3) | {"model": "I"}, 5),
        "Mores 2020": ({}, 5),
    }
    for kind, (name, (settings, cities)) in itertools.product(KINDS, designs.items()):
        for seed in itertools.islice(seeds, cities):
            yield {"kind": kind, "design": name, "reason": outcome(seed, settings, kind, False)}


def power(seeds: Iterator[int]) -> Iterator[Settings]:
    for truth, traps, years in itertools.product(TRUTHS, (2, 3, 5), (1, 2, 4)):
        settings, kind = TRUTHS[truth]
        for seed in itertools.islice(seeds, 20):
            found = outcome(seed, settings | network(100, traps, years), kind, True)
            yield {"cell": f"{truth}; {traps} traps; {years} years", "reason": found}


def inputs(seeds: Iterator[int]) -> Iterator[Settings]:
    for given in ("site-weeks", "presence"):
        for seed in itertools.islice(seeds, 20):
            found = outcome(seed, network(100, 3, 2), "even", True, given)
            yield {"cell": f"{given}; Model II", "reason": found}
        for kind, seed in zip(2 * list(KINDS), seeds, strict=False):
            found = outcome(seed, network(100, 3, 2), kind, False, given)
            yield {"cell": f"{given}; never empty", "reason": found}


def own_traps(seeds: Iterator[int]) -> Iterator[Settings]:
    """A study's control cities, with sites emptied at Table 1's rates."""
    results = Path(sys.argv[2])
    study = SiteWeeks.read(results / "occupancy/site_weeks.csv")
    saved = results / "replication/control/simulated_cities.npz"
    control = list(load_cities(saved, study, range(1, CONTROL_CITIES + 1)))
    size = {
        "weeks": study.shape[0],
        "sites": study.shape[1],
        "first_week": str(study.week_start[0]),
    }
    for city, seed in zip(control[:20], seeds, strict=False):
        infested = simulate_city(seed=seed, **size).infested
        found = judge(replace(city, positive=city.positive * infested), control)
        yield {"cell": "Model II", "reason": found["reason"]}


PARTS = {"false-alarms": false_alarms, "power": power, "inputs": inputs, "own-traps": own_traps}


def summary(reasons: pd.Series) -> str:
    supported = int((reasons == "empty_sites").sum())
    low, high = binomtest(supported, len(reasons)).proportion_ci()
    return f"{supported} of {len(reasons)} ({low:.1%} to {high:.1%})"


if __name__ == "__main__":
    part = sys.argv[1]
    first_seed = 10_000 * (1 + list(PARTS).index(part))
    table = pd.DataFrame(PARTS[part](itertools.count(first_seed)))
    for column in table.columns.drop("reason"):
        print(table.groupby(column, sort=False)["reason"].agg(summary).to_csv(sep="|"))
    print(summary(table["reason"]), table["reason"].value_counts().to_dict())
