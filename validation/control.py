"""Pretend treatments on a real city's catches. See docs/validation/control.md.

    python validation/control.py results/CITY/intake/inspections.csv FIRST_DAY LAST_DAY > out.csv

Each study is estimated twice: on the catches as they are, and with half of them removed for three
weeks after each treatment. The studies go to standard output, and their summary to the terminal.
"""

import argparse
import sys
from dataclasses import replace

import numpy as np
import pandas as pd

from aedesflow.catch.model import Constants
from aedesflow.catch.model.estimation import estimate_constants
from aedesflow.catch.model.surroundings import grid_metres
from aedesflow.catch.panel import Panel
from aedesflow.control.effects import Effects
from aedesflow.control.reach import FIRST_WEEKS, find_reach, weeks_covered
from aedesflow.control.traps import Traps
from aedesflow.core.arrays import Floats, Integers
from aedesflow.core.weeks import DAY
from aedesflow.intake.traps.trap_weeks import trap_weeks
from aedesflow.intake.treatments.reading import COLUMNS
from aedesflow.results import read_table

WAYS = ("highest traps", "worst areas", "after a rise", "at random")
EACH_WEEK = (4, 5, 10)
RADIUS_METRES = (np.nan, 200, 500)
# Nobody treats in a week when the whole city catches fewer.
LEAST_CATCH = 50
SQUARE_METRES = 5000
FEWEST_TRAPS = 3
WEEKS_BEFORE = 40


def read_city(path: str) -> Traps:
    """A city with no areas gets squares."""
    traps = Traps.from_inspections(trap_weeks(read_table(path)))
    if traps.places["area"].isna().all():
        squares = traps.panel.x // SQUARE_METRES + 1j * (traps.panel.y // SQUARE_METRES)
        traps.places["area"] = [f"square {code}" for code in pd.factorize(squares)[0]]
    return traps


def between(traps: Traps, first: int, last: int) -> Traps:
    panel, weeks = traps.panel, slice(max(first, 0), last + 1)
    used = np.flatnonzero(panel.exposure[weeks].any(axis=0))
    places = traps.places.iloc[used].reset_index(drop=True)
    count, exposure = (cells[weeks].take(used, axis=1) for cells in (panel.count, panel.exposure))
    names, week_start = tuple(places["trap"]), panel.week_start[weeks]
    part = Panel(names, week_start, count, exposure, panel.x[used], panel.y[used])
    return Traps(part, places, traps.day[weeks].take(used, axis=1))


def claims(traps: Traps, week: int, way: str) -> pd.Series:
    """The claim of each trap, or of each area, to be treated after a week."""
    panel, names = traps.panel, traps.places["area" if way == "worst areas" else "trap"]
    claim: Floats = panel.count[week] * (way != "at random")
    if way == "after a rise":
        earlier = slice(max(week - 3, 0), week)
        visits = np.maximum(np.count_nonzero(panel.exposure[earlier], axis=0), 1)
        claim = (claim + 1) / (panel.count[earlier].sum(axis=0) / visits + 1)
    seen = panel.exposure[week] > 0
    if way != "worst areas":
        return pd.Series(claim[seen], names[seen])
    areas = pd.Series(claim[seen]).groupby(names[seen].to_numpy())
    return areas.mean()[areas.size() >= FEWEST_TRAPS]


def pretend(
    traps: Traps, weeks: Integers, way: str, treatments: int, rng: np.random.Generator
) -> tuple[pd.DataFrame, Traps]:
    """Treatments on the Saturdays of a run of the weeks, and the catches round that time."""
    each, radius = min(rng.choice(EACH_WEEK), treatments), rng.choice(RADIUS_METRES)
    length = min(-(-treatments // each), len(weeks))
    weeks = weeks[rng.integers(len(weeks) - length + 1) :][:length]
    kind = "area" if way == "worst areas" else "trap"
    rows = [
        {kind: name, "start": traps.panel.week_start[week] + 6 * DAY}
        for week in weeks
        for name in claims(traps, week, way).sample(frac=1, random_state=rng).nlargest(each).index
    ]
    table = pd.DataFrame(rows[:treatments]).reindex(columns=COLUMNS)
    table = table.assign(action=way, end=table["start"], radius_metres=radius)
    return table, between(traps, weeks[0] - WEEKS_BEFORE, weeks[-1] + FIRST_WEEKS)


def estimate(
    treatments: pd.DataFrame,
    traps: Traps,
    constants: Constants,
    kept: float,
    rng: np.random.Generator,
) -> pd.DataFrame:
    """With a share `kept` of the mosquitoes caught in the first weeks after each treatment."""
    if kept < 1:
        after = weeks_covered(find_reach(treatments, traps).pairs, traps.panel.shape, FIRST_WEEKS)
        thinned = rng.binomial(traps.panel.count.astype(int), np.where(after, kept, 1))
        traps = replace(traps, panel=replace(traps.panel, count=1.0 * thinned))
    return Effects(treatments, traps, constants, FIRST_WEEKS).overall().assign(truth=kept)


def error_of_mean(studies: pd.DataFrame) -> float:
    """The standard error of the mean ratio, for studies that are overlapping blocks of weeks.

    What studies of about the same weeks have in common averages out only over separate blocks.
    """
    ratio = studies.sort_values("middle_week", kind="stable")["ratio"].dropna()
    common, share = max(ratio.cov(ratio.shift()), 0), studies["share_of_weeks"].mean()
    return float(np.sqrt(common * share / (1 - share) + ratio.var() / len(ratio)))


def summary(studies: pd.DataFrame) -> pd.DataFrame:
    truth = studies["truth"]
    scored = studies.assign(
        fewer=studies["verdict"] == "fewer",
        more=studies["verdict"] == "more",
        held=(studies["lower"] <= truth) & (truth <= studies["upper"]),
    ).groupby(["truth", "action"])
    means = ["ratio", "fewer", "more", "held", "uncorrected_ratio", "placebo_ratio", "naive_ratio"]
    table = scored[[*means, "smallest_effect", "first_treatments"]].mean()
    table.insert(1, "error", scored.apply(error_of_mean))
    return table.assign(sd=scored["ratio"].std(), estimated=scored["ratio"].count()).round(3)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for name in ("inspections", "first_day", "last_day"):
        parser.add_argument(name)
    for name, default in (("--studies", 100), ("--treatments", 100), ("--seed", 1)):
        parser.add_argument(name, type=int, default=default)
    parser.add_argument("--ways", nargs="+", choices=WAYS, default=WAYS)
    parser.add_argument("--kept", nargs="+", type=float, default=(1.0, 0.5))
    given = parser.parse_args()
    traps = read_city(given.inspections)
    days = np.array([given.first_day, given.last_day], dtype="datetime64[D]")
    first, last = np.searchsorted(traps.panel.week_start, days)
    traps = between(traps, 0, last - 1)
    constants = estimate_constants(traps.panel, grid_metres(traps.panel))
    weeks = np.flatnonzero(traps.panel.count.sum(axis=1)[:-FIRST_WEEKS] >= LEAST_CATCH)
    weeks = weeks[weeks >= first]
    rng, found = np.random.default_rng(given.seed), []
    for way in given.ways:
        for _ in range(given.studies):
            treatments, part = pretend(traps, weeks, way, given.treatments, rng)
            start = treatments["start"]
            block = {"middle_week": start.mean(), "share_of_weeks": start.nunique() / len(weeks)}
            for kept in given.kept:
                found.append(estimate(treatments, part, constants, kept, rng).assign(**block))
    studies = pd.concat(found)
    studies.to_csv(sys.stdout, index=False)
    print(summary(studies).to_string(), file=sys.stderr)


if __name__ == "__main__":
    main()
