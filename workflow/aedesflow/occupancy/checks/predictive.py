"""Posterior predictive checks: how far the data lie from the model, against a replicate's."""

from collections.abc import Iterable

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Booleans, Floats, Integers
from aedesflow.core.messages import Message, note, warn
from aedesflow.numerics.compiled import compiled, compiled_sums
from aedesflow.occupancy.checks.surveys import draw_survey
from aedesflow.occupancy.checks.verdict import LOWEST_P, failed_check
from aedesflow.occupancy.likelihood.filtering import week_of
from aedesflow.occupancy.likelihood.states import bounded, draw_states, filter_states
from aedesflow.occupancy.model.rates import Rates
from aedesflow.sites.site_weeks import SiteWeeks

VARIANTS = ("inspected_only", "as_published")
STATISTICS = ("open_chi_square", "closed_chi_square", "closed_freeman_tukey")
# The paper adds "a very small number" to each denominator, and does not print it.
OFFSET = 1e-4


def discrepancies(
    data: SiteWeeks, draws: Iterable[Rates], seed: int, offset: float = OFFSET
) -> pd.DataFrame:
    """Each draw's discrepancies. The open one is left out where there is no step to count."""
    generator = np.random.default_rng(seed)
    slots = np.full_like(data.traps, data.traps.max())
    unused = slots - data.traps
    values = []
    for rates in draws:
        infested = draw_states(filter_states(data, rates), rates, generator)
        replicate = draw_survey(infested, data.traps, rates, generator)
        inspected = (data.positive, replicate)
        # JAGS fills every trap slot that was not inspected with a draw from the model.
        filled = [real + draw_survey(infested, unused, rates, generator) for real in inspected]
        values.append(
            [
                measure(surveys, traps, infested, rates, offset)
                for surveys, traps in ((inspected, data.traps), (filled, slots))
            ]
        )
    table = pd.DataFrame(
        np.reshape(values, (-1, 2)),
        index=pd.MultiIndex.from_product(
            [range(1, len(values) + 1), VARIANTS, STATISTICS],
            names=["draw", "variant", "statistic"],
        ),
        columns=["observed", "replicate"],
    )
    return table.dropna().reset_index()


def measure(
    surveys: Iterable[Integers], traps: Integers, infested: Booleans, rates: Rates, offset: float
) -> Floats:
    """The discrepancies of each survey's positive traps, as (STATISTICS, surveys)."""
    rates = bounded(rates, traps.shape)
    expected = _expected_steps(traps, infested, *rates[:3])
    columns = []
    for positive in surveys:
        counted = _counted_steps(traps, positive)
        # The paper divides by the count, not by its expectation.
        steps = ((counted - expected) ** 2 / (counted + offset)).sum() if counted.any() else np.nan
        columns.append((steps, *_closed(traps, positive, infested, rates.detection, offset)))
    return np.transpose(columns)


def p_values(table: pd.DataFrame) -> pd.DataFrame:
    """P(replicate > observed). A tie counts half, or a tiny study would fail by ties alone."""
    tied = np.isclose(table["replicate"], table["observed"], rtol=1e-12, atol=0)
    above = (table["replicate"] > table["observed"]).astype(float).mask(tied, 0.5)
    groups = above.groupby([table["variant"], table["statistic"]])
    every = pd.MultiIndex.from_product([VARIANTS, STATISTICS], names=["variant", "statistic"])
    summary = groups.agg(p_value="mean", draws="size").reindex(every).reset_index()
    summary["draws"] = summary["draws"].fillna(0).astype(int)
    summary["note"] = np.where(summary["draws"] > 0, "", "no site was inspected two weeks running")
    return summary[["statistic", "variant", "p_value", "draws", "note"]]


def announce(model: str, fit: pd.DataFrame) -> None:
    """Tell the user of a check that could not be made, and of a closed one that fails."""
    for statistic in fit.loc[fit["p_value"].isna(), "statistic"].unique():
        warn(Message("warning.no_check", {"model": model, "statistic": statistic}))
    if failed := failed_check(fit):
        poor = Message("warning.poor_fit", {"model": model})
        note(
            f"{poor}: {failed} on real inspections has p below {LOWEST_P}. "
            f"See occupancy/{model}/fit.csv."
        )


@compiled_sums
def _closed(
    traps: Integers, positive: Integers, infested: Booleans, detection: Floats, offset: float
) -> tuple[float, float]:
    weeks, sites = traps.shape
    found = np.empty(sites)
    chi_square = freeman_tukey = 0.0
    for week in range(weeks):
        week_of(detection, week, found)
        for site in range(sites):
            seen = float(positive[week, site])
            expected = traps[week, site] * found[site] if infested[week, site] else 0.0
            chi_square += (seen - expected) ** 2 / (expected + offset)
            # (√a − √b)², with one root.
            freeman_tukey += seen + expected - 2 * np.sqrt(seen * expected)
    return chi_square, freeman_tukey


@compiled
def _counted_steps(traps: Integers, positive: Integers) -> Floats:
    """By week: sites whose catch persists, ends, begins, and stays absent."""
    weeks, sites = traps.shape
    steps = np.empty((weeks - 1, 4))
    for week in range(weeks - 1):
        pairs = before = after = both = 0
        for site in range(sites):
            paired = (traps[week, site] > 0) & (traps[week + 1, site] > 0)
            first, second = positive[week, site] > 0, positive[week + 1, site] > 0
            pairs += paired
            before += paired & first
            after += paired & second
            both += first & second
        steps[week, 0], steps[week, 1] = both, before - both
        steps[week, 2], steps[week, 3] = after - both, pairs - before - after + both
    return steps


@compiled_sums
def _expected_steps(
    traps: Integers, infested: Booleans, initial: Floats, colonisation: Floats, extinction: Floats
) -> Floats:
    """The same four steps as the model expects them, from each site's state a week earlier."""
    weeks, sites = traps.shape
    steps = np.empty((weeks - 1, 4))
    chance = week_of(initial, 0, np.empty(sites))
    gain, loss = np.empty(sites), np.empty(sites)
    for week in range(weeks - 1):
        week_of(colonisation, week, gain)
        week_of(extinction, week, loss)
        persists = dies = colonised = stays_empty = 0.0
        for site in range(sites):
            paired = (traps[week, site] > 0) & (traps[week + 1, site] > 0)
            present, absent = paired * chance[site], paired * (1 - chance[site])
            persists += present * (1 - loss[site])
            dies += present * loss[site]
            colonised += absent * gain[site]
            stays_empty += absent * (1 - gain[site])
            chance[site] = 1 - loss[site] if infested[week, site] else gain[site]
        steps[week, 0], steps[week, 1] = persists, dies
        steps[week, 2], steps[week, 3] = colonised, stays_empty
    return steps
