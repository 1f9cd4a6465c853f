"""Forecasts against held-out inspections. Every score is per inspection, and lower is better."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Dates, Floats, Integers
from aedesflow.numerics.scoring import block_interval, calibration_bins, log_loss
from aedesflow.sites.site_weeks import SiteWeeks


def score(
    forecasts: Mapping[str, Floats], data: SiteWeeks, fitted: int
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The scores of each forecast week, and the calibration bins.

    Forecasts are (origins, horizons, sites), the first origin being the last of the `fitted` weeks.
    """
    weekly, bins = {}, {}
    for model, chances in forecasts.items():
        for horizon in range(1, chances.shape[1] + 1):
            weeks = np.arange(fitted - 1 + horizon, len(data.tau))
            weeks = weeks[data.traps[weeks].any(axis=1)]
            if len(weeks):
                chance = chances[weeks - horizon - (fitted - 1), horizon - 1]
                cells = chance, data.traps[weeks], data.positive[weeks]
                weekly[model, horizon] = _by_week(data.week_start[weeks], *cells)
                bins[model, horizon] = calibration_bins(*cells)
    return _stacked(weekly), _stacked(bins)


def totals(weekly: pd.DataFrame, bins: pd.DataFrame) -> pd.DataFrame:
    """A row for each model and horizon."""
    gaps = bins.assign(calibration_error=(bins["forecast"] - bins["observed"]).abs())
    table = _mean(weekly, ["log_loss", "brier"]).join(_mean(gaps, ["calibration_error"]))
    groups = weekly.groupby(["model", "horizon"])["inspections"]
    return table.assign(weeks=groups.size(), inspections=groups.sum()).reset_index()


def differences(weekly: pd.DataFrame, block_weeks: int, seed: int) -> pd.DataFrame:
    """Each model's log loss less each baseline's, with a 95% interval from blocks of weeks."""
    names = list(weekly["model"].unique())
    baselines = [name for name in names if is_baseline(name)]
    rows = []
    for horizon, table in weekly.groupby("horizon"):
        losses = table.pivot(index="week_start", columns="model", values="log_loss")
        inspections = table.groupby("week_start")["inspections"].first().to_numpy()
        for model in (name for name in names if name not in baselines):
            for baseline in baselines:
                gaps = (losses[model] - losses[baseline]).to_numpy()
                gap, level = (np.average(x, weights=inspections) for x in (gaps, losses[baseline]))
                interval = block_interval(gaps, inspections, block_weeks, seed)
                rows.append((model, baseline, horizon, gap, *interval, 100 * gap / level))
    columns = ["model", "baseline", "horizon", "difference", "lower", "upper", "percent"]
    return pd.DataFrame(rows, columns=columns)


def choose(validation: pd.DataFrame) -> str:
    """The rule: the model with the lowest log loss one week ahead in the validation weeks."""
    models = validation[(validation["horizon"] == 1) & ~validation["model"].map(is_baseline)]
    return str(models.set_index("model")["log_loss"].idxmin())


def verdict(model: str, gaps: pd.DataFrame) -> str:
    """One line on the chosen model against the best baseline, from `differences`."""
    gap = against_best_baseline(gaps).loc[model]
    side = "below" if gap["difference"] < 0 else "above"
    text = (
        f"Model {model} was chosen. In the test weeks its one-week log loss is "
        f"{abs(gap['percent']):.1f}% {side} that of {gap['baseline']}"
    )
    if np.isnan(gap["lower"]):
        return f"{text}; the weeks are too few for an interval."
    interval = f"{gap['lower']:+.4f} to {gap['upper']:+.4f}"
    return f"{text} (a difference of {gap['difference']:+.4f}; 95% interval {interval})."


def against_best_baseline(gaps: pd.DataFrame) -> pd.DataFrame:
    """Each model's row of `differences` for its hardest rival one week ahead."""
    first = gaps[gaps["horizon"] == 1]
    return first.loc[first.groupby("model")["difference"].idxmax()].set_index("model")


def is_baseline(name: str) -> bool:
    return name.startswith("baseline")


def _by_week(starts: Dates, chance: Floats, traps: Integers, positive: Integers) -> pd.DataFrame:
    inspections = traps.sum(axis=1)
    sums = {
        "observed": positive,
        "forecast": chance * traps,
        "log_loss": log_loss(chance, traps, positive),
        "brier": positive * (1 - chance) ** 2 + (traps - positive) * chance**2,
    }
    means = {name: cells.sum(axis=1) / inspections for name, cells in sums.items()}
    return pd.DataFrame({"week_start": starts, "inspections": inspections, **means})


def _stacked(tables: dict[tuple[str, int], pd.DataFrame]) -> pd.DataFrame:
    keys = ["model", "horizon"]
    return pd.concat(tables, names=keys).reset_index(keys).reset_index(drop=True)


def _mean(table: pd.DataFrame, columns: list[str]) -> pd.DataFrame:
    keys, weights = [table["model"], table["horizon"]], table["inspections"]
    sums = table[columns].mul(weights, axis=0).groupby(keys, sort=False).sum()
    return sums.div(weights.groupby(keys, sort=False).sum(), axis=0)
