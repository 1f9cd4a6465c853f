"""The traps needed through the year, and the sites where more would tell most."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Floats, Integers
from aedesflow.core.weeks import year_and_week
from aedesflow.decisions.outlook.infestation import follow_sites
from aedesflow.decisions.outlook.network import RECENT_WEEKS
from aedesflow.decisions.thin_data import ruling_out
from aedesflow.occupancy.checks.convergence import thin_data
from aedesflow.occupancy.metrics.cycle import INTERVAL
from aedesflow.occupancy.metrics.detection import traps_needed
from aedesflow.occupancy.posterior import Fit
from aedesflow.sites.site_weeks import SiteWeeks

_DRAWS = 100
_YEAR = 52


def present_network(data: SiteWeeks) -> Integers:
    """Each site's traps: the most that were inspected in one of the latest weeks."""
    return np.asarray(data.traps[inspected_weeks(data)[-RECENT_WEEKS:]].max(axis=0))


def inspected_weeks(data: SiteWeeks) -> Integers:
    return np.flatnonzero(data.traps.any(axis=1))


def detection_draws(fit: Fit) -> tuple[Floats, Floats]:
    """The mean site's as (draws, weeks), and the posterior mean as (weeks, sites)."""
    draws = fit.spaced(_DRAWS)
    city, total = np.empty((len(draws), len(fit.data.tau))), np.zeros((1, 1))
    for row, draw in enumerate(draws):
        coefficients = fit.coefficients[draw]
        logits = fit.model.predictors["detection"](coefficients)
        detection = fit.model.detection(logits, coefficients)
        city[row], total = detection.mean(axis=1), total + detection
    return city, np.broadcast_to(total / len(draws), fit.data.shape)


def traps_by_season(data: SiteWeeks, detection: Floats, chances: Sequence[float]) -> pd.DataFrame:
    """By week of the year, pooling the years in which it was inspected and the draws."""
    seen = inspected_weeks(data)
    numbers = np.minimum(year_and_week(data.week_start[seen])[1], _YEAR)
    rows = []
    for chance in chances:
        for number in np.unique(numbers):
            weeks = seen[numbers == number]
            needed = traps_needed(detection[:, weeks], chance)
            traps, lower, upper = np.quantile(needed, (0.5, *INTERVAL), method="inverted_cdf")
            placed = data.traps[weeks]
            rows.append(
                {
                    "chance": chance,
                    "week": number,
                    "day": 7 * number - 3,
                    "detection": np.median(detection[:, weeks]),
                    "traps": traps,
                    "lower": lower,
                    "upper": upper,
                    "enough": (placed[placed > 0] >= traps).mean(),
                }
            )
    table = pd.DataFrame(rows)
    if ruling_out("traps", thin_data(data)):
        table[["traps", "lower", "upper", "enough"]] = np.nan
    return table


def doubt(prior: Floats, detection: Floats, traps: Integers) -> Floats:
    """The variance of a site's state that a week's results are expected to leave.

    A catch leaves none, so only the week with no catch counts.
    """
    unseen = prior * (1 - detection) ** traps
    return np.asarray(unseen * (1 - prior) / (unseen + (1 - prior)))


def next_traps(fit: Fit, detection: Floats, count: int) -> pd.DataFrame:
    """The sites in use where `count` more traps would have removed most doubt in the last year."""
    weeks = inspected_weeks(fit.data)[-_YEAR:]
    network = present_network(fit.data)
    used = np.flatnonzero(network)
    cells = np.ix_(weeks, used)
    prior = follow_sites(fit).before[cells]
    order, gains = place_traps(prior, detection[cells], network[used], count)
    placed = pd.DataFrame({"site": used[order], "gain": gains}).groupby("site", sort=False)["gain"]
    table = placed.agg(add="size", gain="sum").reset_index()
    table.insert(1, "traps", network[table["site"]])
    table.insert(0, "rank", np.arange(1, len(table) + 1))
    return table.assign(site=np.array(fit.data.sites)[table["site"]])


def place_traps(
    prior: Floats, detection: Floats, network: Integers, count: int
) -> tuple[Integers, Floats]:
    """One at a time: each trap's site, and the share of the city's doubt that it removes."""
    traps = network.astype(int)

    def left(sites: slice, more: int) -> Floats:
        return np.asarray(doubt(prior[:, sites], detection[:, sites], traps[sites] + more).sum(0))

    now = left(slice(None), 0)
    gain = now - left(slice(None), 1)
    order, gains = np.empty(count, dtype=int), np.empty(count)
    for trap in range(count):
        order[trap] = best = int(gain.argmax())
        gains[trap] = gain[best]
        traps[best] += 1
        site = slice(best, best + 1)
        gain[site] = left(site, 0) - left(site, 1)
    return order, gains / now.sum()
