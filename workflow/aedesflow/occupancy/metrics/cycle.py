"""The yearly cycle: equilibrium infestation, its sensitivities, and their extremes."""

import datetime

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Floats

DAYS = np.arange(1, 366)
TAU = DAYS / len(DAYS)
INTERVAL = (0.025, 0.975)
# Each extreme, as its curve and the sign that makes it a maximum.
_EXTREMES = {
    "max_psi_eq": ("psi_eq", 1),
    "min_psi_eq": ("psi_eq", -1),
    "max_s_gamma": ("s_gamma", 1),
    "max_s_epsilon": ("s_epsilon", 1),
    "max_gamma": ("gamma", 1),
    "max_epsilon": ("epsilon", 1),
}


def dynamics(colonisation: Floats, extinction: Floats) -> dict[str, Floats]:
    """The two rates, the equilibrium ψeq, and the size of its derivative in each rate."""
    # With no data a wide prior sends both rates to 0, where the equilibrium is 0 / 0.
    gain, loss = np.maximum(colonisation, 1e-12), np.maximum(extinction, 1e-12)
    turnover = gain + loss
    return {
        "gamma": colonisation,
        "epsilon": extinction,
        "psi_eq": gain / turnover,
        "s_gamma": loss / turnover**2,
        "s_epsilon": gain / turnover**2,
    }


def summarise(draws: Floats) -> dict[str, Floats]:
    """Mean, sd and central 95% interval over the first axis."""
    lower, upper = np.quantile(draws, INTERVAL, axis=0)
    return {"mean": draws.mean(axis=0), "sd": draws.std(axis=0), "lower": lower, "upper": upper}


def cycle_table(curves: dict[str, Floats]) -> pd.DataFrame:
    """A row for each metric and day, from curves of shape (draws, DAYS)."""
    return pd.concat(
        [
            pd.DataFrame({"day": DAYS, "metric": metric, **summarise(draws)})
            for metric, draws in curves.items()
        ],
        ignore_index=True,
    )


def extremes_table(curves: dict[str, Floats]) -> pd.DataFrame:
    """Each extreme's value and date, found in every draw. A flat curve's has no date."""
    rows = []
    for name, (metric, sign) in _EXTREMES.items():
        draws = sign * curves[metric]
        seasonal = np.ptp(draws, axis=1) > 1e-12 * np.abs(draws).max(axis=1)
        days = summarise_days(DAYS[draws[seasonal].argmax(axis=1)]) if seasonal.any() else {}
        rows.append({"metric": name, **summarise(sign * draws.max(axis=1)), **days})
    table = pd.DataFrame(rows).reindex(
        columns=["metric", "mean", "sd", "lower", "upper", "day", "first_day", "last_day"]
    )
    spans = zip(table["first_day"], table["last_day"], strict=True)
    return table.assign(dates=[date_range(first, last) for first, last in spans])


def summarise_days(days: Floats) -> dict[str, int]:
    """The circular mean and the 95% interval about it, which may run across New Year."""
    year = len(DAYS)
    centre = np.angle(np.exp(2j * np.pi * days / year).mean()) * year / (2 * np.pi)
    offsets = (days - centre + year / 2) % year - year / 2
    found = centre + np.array([0, *np.quantile(offsets, INTERVAL)])
    whole = (np.rint(found).astype(int) - 1) % year + 1
    return dict(zip(("day", "first_day", "last_day"), whole.tolist(), strict=True))


def date_range(first: float, last: float) -> str:
    """Days of a year of 365, as in `30 Jul–21 Aug`."""
    if pd.isna(first):
        return "no season"
    # Printed as dates, nearly a whole year would read as a few weeks written backwards.
    if (last - first) % len(DAYS) > 0.75 * len(DAYS):
        return "date unknown"
    dates = [datetime.date(2001, 1, 1) + datetime.timedelta(int(day) - 1) for day in (first, last)]
    return "–".join(dict.fromkeys(f"{date.day} {date:%b}" for date in dates))
