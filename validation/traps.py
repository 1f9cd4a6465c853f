"""The figures of docs/validation/traps.md, from a study's finished intake.

python validation/traps.py zeros results/porto-alegre 2023-01-01
python validation/traps.py network results/porto-alegre 2023-06-04
"""

import argparse
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.cluster.vq import kmeans2

from aedesflow.core.geometry import locate, read_shapes
from aedesflow.decisions.health.groups import quiet_groups
from aedesflow.decisions.health.record import read_record
from aedesflow.decisions.health.runs import repeated_counts, too_many_zeros
from aedesflow.decisions.network.planning import plan_network
from aedesflow.decisions.places import read_trap_weeks

WEEK = pd.Timedelta(weeks=1)
DEAD_WEEKS, EARLIER_WEEKS, FEWEST_EARLIER = 6, 26, 13
STARTS = 8
SHARE_BROKEN = 0.15
TRAPS_A_ROUTE = 20
SEED = 1


def inspections(study: Path) -> pd.DataFrame:
    rows = read_trap_weeks(str(study / "intake/inspections.csv"))
    if (outlines := study / "occupancy/area_outlines.geojson").exists():
        shapes = read_shapes(outlines)
        place = locate(rows["longitude"], rows["latitude"], shapes)
        rows["area"] = shapes["area"].reindex(place).to_numpy()
    return rows


def break_traps(rows: pd.DataFrame, start: pd.Timestamp, rng: np.random.Generator) -> pd.DataFrame:
    """Set the ten best traps, and a random share of the others, to zero for six weeks."""
    rows = rows[rows["week_start"] < start + DEAD_WEEKS * WEEK]
    during = rows["week_start"] >= start
    before = rows[~during & (rows["week_start"] >= start - EARLIER_WEEKS * WEEK)]
    traps = before.groupby("trap")["count"].agg(usual="mean", visits="size")
    last = rows.loc[rows["week_start"] >= start + (DEAD_WEEKS - 2) * WEEK, "trap"]
    traps = traps[(traps["visits"] >= FEWEST_EARLIER) & traps.index.isin(last)]
    place = traps["usual"].rank(ascending=False, method="first")
    traps = traps.assign(best=place <= 10, quarter=np.ceil(4 * place / len(traps)))
    traps["drawn"] = rng.random(len(traps)) < SHARE_BROKEN
    broken = traps[traps["best"] | traps["drawn"]]
    dead = during & rows["trap"].isin(broken.index)
    record = read_record(rows.assign(count=rows["count"].mask(dead, 0)))
    named = [record.panel.traps[found.column] for found in too_many_zeros(record)]
    others = set(record.traps_in_use["trap"]) - set(broken.index)
    return broken.assign(
        start=start,
        named=broken.index.isin(named),
        others=len(others.intersection(named)) / len(others),
    )


def untouched(rows: pd.DataFrame, week: pd.Timestamp, rng: np.random.Generator) -> dict[str, float]:
    """What is named in the real data; and whether a pretend route is, once it is silenced."""
    rows = rows[rows["week_start"] <= week]
    record = read_record(rows)
    traps = record.traps_in_use.dropna(subset="latitude")
    routes = kmeans2(
        traps[["longitude", "latitude"]], len(traps) // TRAPS_A_ROUTE, minit="++", rng=rng
    )[1]
    rounds = rows[["trap", "week_start"]].assign(
        route=rows["trap"].map(pd.Series(routes, traps["trap"]))
    )
    route = rng.choice(routes)
    silent = (rounds["route"] == route) & (rows["week_start"] > week - 2 * WEEK)
    silenced = read_record(
        rows.assign(count=rows["count"].mask(silent, 0)), constants=record.state.constants
    )
    found = [float(group.name) for group in quiet_groups(silenced, rounds)]
    return {
        "city_catch": rows.loc[rows["week_start"] == week, "count"].mean(),
        "zeros": len(list(too_many_zeros(record))) / record.in_use.sum(),
        "repeats": len(list(repeated_counts(record))) / record.in_use.sum(),
        "routes": len(quiet_groups(record, rounds)) / len(set(routes)),
        "silenced_route_found": float(route in found),
    }


def zeros(rows: pd.DataFrame, first: pd.Timestamp) -> None:
    rng = np.random.default_rng(SEED)
    broken = pd.concat(break_traps(rows, first + step * WEEK, rng) for step in range(STARTS))
    drawn = broken[broken["drawn"]]
    usual = pd.cut(drawn["usual"], [0, 0.1, 0.25, 0.5, 1, np.inf], right=False)
    for table, by in ((broken, "best"), (drawn, "quarter"), (drawn, usual)):
        print(table.groupby(by)["named"].agg(["size", "sum", "mean"]).round(3))
    print(drawn[drawn["quarter"] == 1].groupby("start")["named"].agg(["size", "mean"]).round(2))
    print(f"Other traps named meanwhile: {broken['others'].mean():.2%}")
    # Every third week of the year round that summer.
    weeks = [first + step * WEEK for step in range(-27, 25, 3)]
    known = set(rows["week_start"])
    table = pd.DataFrame({week: untouched(rows, week, rng) for week in weeks if week in known}).T
    print(table.round(4).to_string(), table.mean().round(4), sep="\n")


def network(rows: pd.DataFrame, last: pd.Timestamp) -> None:
    plan = plan_network(rows[rows["week_start"] <= last], None, min_traps=3, to_add=1, seed=SEED)
    print(plan.check.to_string())
    print(plan.curve.pivot_table("value", ["every_weeks", "traps"], "metric").to_string())


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=["zeros", "network"])
    parser.add_argument("study", type=Path)
    parser.add_argument("week", type=pd.Timestamp, help="A Sunday: summer's first, or the last.")
    given = parser.parse_args()
    {"zeros": zeros, "network": network}[given.part](inspections(given.study), given.week)
