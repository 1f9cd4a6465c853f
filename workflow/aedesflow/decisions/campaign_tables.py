"""A campaign over the posterior: what each start averts and costs, and the best starts."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Dates, Floats
from aedesflow.core.weeks import DAY, WEEK, as_days
from aedesflow.decisions.campaign import (
    START_DAYS,
    TAU,
    WEEKS,
    Campaign,
    Cycle,
    good_starts,
    weeks_in,
)
from aedesflow.decisions.thin_data import ruling_out
from aedesflow.numerics.division import ratio
from aedesflow.occupancy.checks.convergence import thin_data
from aedesflow.occupancy.metrics.cycle import dynamics, summarise, summarise_days
from aedesflow.occupancy.model.bound import Predictor, probability
from aedesflow.occupancy.posterior import Fit

_DRAWS = 400
# Where sites differ, the city is the mean of at most so many, spread through the list.
_MOST_SITES = 200
# As in the yearly cycle of the occupancy results: an sd in years.
_BANDWIDTH = 2 / WEEKS
_PARTS = {
    "extinction": ("extinction",),
    "colonisation": ("colonisation",),
    "both": ("extinction", "colonisation"),
}
_SENSITIVITIES = {"extinction": "s_epsilon", "colonisation": "s_gamma"}
_DAY_COLUMNS = ["first_day", "last_day", "good_from", "good_to", "next_start"]


def campaign_tables(fit: Fit, settings: Mapping[str, Any]) -> dict[str, pd.DataFrame]:
    """`settings` is the config's `decisions.campaign`."""
    counted, sites = weeks_in(settings.get("target_months")), len(fit.data.sites)
    campaigns = {
        action: Campaign(settings["weeks"], **{part: settings[part] for part in parts})
        for action, parts in _PARTS.items()
    }
    totals, averted, pulses, equilibria = [], [], [], []
    for cycle in yearly_cycles(fit):
        totals.append(sites * cycle.total(counted))
        averted.append({name: sites * cycle.averted(c, counted) for name, c in campaigns.items()})
        pulses.append(cycle.pulses())
        equilibria.append(dynamics(cycle.colonisation.mean(axis=1), cycle.extinction.mean(axis=1)))
    tables, best = [], []
    for action, parts in _PARTS.items():
        draws = np.array([row[action] for row in averted])
        unit_cost = sum(settings.get("costs", {}).get(part, np.nan) for part in parts)
        table = _by_start(action, draws).assign(share=draws.mean(axis=0) / np.mean(totals))
        tables.append(_costed(table, unit_cost * sites * settings["weeks"]))
        best.append(_best(tables[-1], draws, fit.data.week_start[-1] + WEEK))
    pulse = [
        _by_start(action, np.array([row[action] for row in pulses])).assign(
            equilibrium=np.mean([row[name] for row in equilibria], axis=0)
        )
        for action, name in _SENSITIVITIES.items()
    ]
    starts = pd.DataFrame(best, columns=[*tables[0].columns, *_DAY_COLUMNS])
    if ruling_out("when", thin_data(fit.data)):
        starts[["start_day", *_DAY_COLUMNS]] = np.nan
    return {
        "campaign": pd.concat(tables, ignore_index=True),
        "best_starts": starts.assign(weeks=settings["weeks"]),
        "pulse": pd.concat(pulse, ignore_index=True),
    }


def yearly_cycles(fit: Fit) -> Iterator[Cycle]:
    """Each draw's cycle. Sites keep their own rates, since a mean rate is not the mean site.

    What the harmonics leave of a site's logit is averaged over the weeks near each time of year.
    """
    sites = len(fit.data.sites)
    chosen = np.linspace(0, sites - 1, min(sites, _MOST_SITES)).round().astype(int)
    apart = (TAU[:, None] - fit.data.tau + 0.5) % 1 - 0.5
    weights = np.exp(-0.5 * (apart / _BANDWIDTH) ** 2)
    weights /= weights.sum(axis=1, keepdims=True)

    def rate(predictor: Predictor, coefficients: Floats) -> Floats:
        logits = predictor.season(coefficients[None], TAU).T
        if not predictor.is_seasonal_only:
            own = predictor(coefficients)
            own = own[:, chosen] if own.shape[1] > 1 else own
            logits = logits + weights @ (own - predictor.season(coefficients[None], fit.data.tau).T)
        return probability(logits)

    predictors = [fit.model.predictors[part] for part in ("colonisation", "extinction")]
    for draw in fit.spaced(_DRAWS):
        yield Cycle(*(rate(predictor, fit.coefficients[draw]) for predictor in predictors))


def _by_start(action: str, draws: Floats) -> pd.DataFrame:
    table = pd.DataFrame({"action": action, "start_day": START_DAYS, **summarise(draws)})
    return table.drop(columns="sd").rename(columns={"mean": "averted"})


def _costed(table: pd.DataFrame, cost: float) -> pd.DataFrame:
    ends = {"cost_per_averted": "averted", "cost_lower": "upper", "cost_upper": "lower"}
    per_week = {name: ratio(np.array(cost), table[end].to_numpy()) for name, end in ends.items()}
    return table.assign(cost=cost, **per_week)


def _best(table: pd.DataFrame, draws: Floats, earliest: Dates) -> dict[str, Any]:
    mean = draws.mean(axis=0)
    peak = int(mean.argmax())
    row = {str(name): value for name, value in table.iloc[peak].items()}
    if np.ptp(mean) <= 1e-6 * mean[peak]:
        return row | {"start_day": np.nan}
    days = summarise_days(START_DAYS[draws.argmax(axis=1)])
    good = good_starts(mean)
    years = earliest.astype("datetime64[Y]") + np.arange(2).astype("timedelta64[Y]")
    dates = as_days(years) + (START_DAYS[peak] - 1) * DAY
    return row | {
        "first_day": days["first_day"],
        "last_day": days["last_day"],
        "good_from": 1 if good is None else START_DAYS[good[0]],
        "good_to": 365 if good is None else START_DAYS[good[1]],
        "next_start": str(dates[dates >= earliest][0]),
    }
