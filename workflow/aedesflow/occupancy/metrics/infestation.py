"""Infestation week by week, for the city and each site, in one pass over the posterior draws."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy.special import betaincinv

from aedesflow.core.arrays import Floats
from aedesflow.numerics.compiled import compiled
from aedesflow.occupancy.likelihood.states import (
    bounded,
    draw_states,
    expected_infestation,
    filter_states,
    smooth_states,
)
from aedesflow.occupancy.metrics.cycle import INTERVAL, dynamics, summarise
from aedesflow.occupancy.metrics.detection import traps_needed
from aedesflow.occupancy.model.rates import Rates
from aedesflow.sites.site_weeks import SiteWeeks


class Infestation(NamedTuple):
    """The table of site-weeks, and each city-wide metric as (draws, weeks)."""

    sites: pd.DataFrame
    weekly: dict[str, Floats]


def follow_draws(data: SiteWeeks, draws: Iterable[Rates], count: int, seed: int) -> Infestation:
    """Stream over `count` draws, keeping of each site-week only its sum and its two tails."""
    generator = np.random.default_rng(seed)
    weeks, sites = data.shape
    total = np.zeros(data.shape)
    kept = math.ceil(count * INTERVAL[0])
    lowest, highest = np.full((2, kept, weeks * sites), np.inf, dtype=np.float32)
    rows = []
    for _, draw in zip(range(count), draws, strict=True):
        rates = bounded(draw, data.shape)
        filtered = filter_states(data, rates)
        smoothed = smooth_states(filtered, rates)
        total += smoothed
        _keep_least(lowest, smoothed.ravel(), 1.0)
        _keep_least(highest, smoothed.ravel(), -1.0)
        gain, loss, found = (np.broadcast_to(rate.mean(axis=1), weeks) for rate in rates[1:])
        rows.append(
            {
                "psi": expected_infestation(rates, weeks),
                "psi_fs": draw_states(filtered, rates, generator).mean(axis=1),
                "p": found,
                **dynamics(gain, loss),
            }
        )

    def by_site(cells: Floats) -> Floats:
        return cells.reshape(data.shape).T.ravel().astype(float).round(6)

    table = pd.DataFrame(
        {
            "site": pd.Categorical.from_codes(np.arange(sites).repeat(weeks), list(data.sites)),
            "week": np.tile(np.arange(1, weeks + 1), sites),
            "week_start": np.tile(data.week_start, sites),
            "probability": by_site(total / count),
            "lower": by_site(lowest[-1]),
            "upper": by_site(-highest[-1]),
        }
    )
    return Infestation(table, {name: np.array([row[name] for row in rows]) for name in rows[0]})


def weekly_table(data: SiteWeeks, weekly: dict[str, Floats]) -> pd.DataFrame:
    """A row for each metric and week. A week with no inspection has no `observed` row."""
    summaries = {"observed": _observed(data)} | {
        metric: summarise(draws) for metric, draws in weekly.items()
    }
    tables = [_by_week(data, metric=metric, **values) for metric, values in summaries.items()]
    tables[0] = tables[0][data.traps.any(axis=1)]
    return pd.concat(tables, ignore_index=True)


def traps_table(data: SiteWeeks, detection: Floats, chances: Sequence[float]) -> pd.DataFrame:
    """For each chance and week: the posterior median and interval of the traps needed."""
    tables = []
    for chance in chances:
        needed = traps_needed(detection, chance)
        traps, lower, upper = np.quantile(needed, (0.5, *INTERVAL), axis=0, method="inverted_cdf")
        tables.append(_by_week(data, chance=chance, traps=traps, lower=lower, upper=upper))
    return pd.concat(tables, ignore_index=True)


def _by_week(data: SiteWeeks, **columns: object) -> pd.DataFrame:
    week = np.arange(1, data.shape[0] + 1)
    return pd.DataFrame({"week": week, "week_start": data.week_start, **columns})


def _observed(data: SiteWeeks) -> dict[str, Floats]:
    """Sites with a catch over sites sampled, with Clopper and Pearson's interval."""
    sampled = np.maximum((data.traps > 0).sum(axis=1), 1)
    caught = (data.positive > 0).sum(axis=1)
    share, missed = caught / sampled, sampled - caught
    return {
        "mean": share,
        "sd": np.sqrt(share * (1 - share) / sampled),
        "lower": np.where(caught > 0, betaincinv(caught, missed + 1, INTERVAL[0]), 0),
        "upper": np.where(missed > 0, betaincinv(caught + 1, missed, INTERVAL[1]), 1),
    }


@compiled
def _keep_least(least: Floats, values: Floats, sign: float) -> None:
    """Insert sign × value into each cell's sorted column of the least values so far."""
    last = len(least) - 1
    for cell in range(len(values)):
        value = np.float32(sign * values[cell])
        if value < least[last, cell]:
            place = last
            while place > 0 and value < least[place - 1, cell]:
                least[place, cell] = least[place - 1, cell]
                place -= 1
            least[place, cell] = value
