"""From inspections to eggs per trap and week, beside each week's weather and season."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from aedesflow.core.weeks import week_start
from aedesflow.intake.traps.trap_weeks import trap_weeks

_COLUMNS = ["trap", "week_start", "area", "longitude", "latitude", "count", "days"]


def weekly_catches(inspections: pd.DataFrame, area: pd.Series) -> pd.DataFrame:
    """A row per trap and week. `eggs` is the count brought to seven days of exposure."""
    catches = trap_weeks(inspections.assign(area=area))[_COLUMNS]
    return catches.assign(eggs=7 * catches["count"] / catches["days"])


def weekly_index(catches: pd.DataFrame, weeks: pd.Series) -> pd.DataFrame:
    """`traps, count, exposure, eggs` in each of the weeks. With no inspection, `eggs` is NaN."""
    totals = catches.groupby("week_start").agg(
        traps=("trap", "size"), count=("count", "sum"), exposure=("days", "sum")
    )
    totals = totals.reindex(weeks, fill_value=0).reset_index(drop=True)
    exposure = totals["exposure"] / 7
    return totals.assign(exposure=exposure, eggs=totals["count"] / exposure.where(exposure > 0))


def warmest_months(weather: pd.DataFrame) -> list[int]:
    """The warmer half of the months that the weather covers."""
    monthly = weather.groupby(weather["date"].dt.month)["temperature"].mean()
    return sorted(monthly.nlargest(len(monthly) // 2).index)


def in_summer(dates: pd.Series, summer_months: Sequence[int]) -> pd.Series:
    """A week lies whole in the season of its Wednesday."""
    wednesdays = pd.Series(week_start(dates), index=dates.index) + pd.Timedelta(days=3)
    return wednesdays.dt.month.isin(summer_months)


def with_weekly_temperature(weather: pd.DataFrame) -> pd.DataFrame:
    """Every day at the mean temperature of its week."""
    weekly = weather.groupby(week_start(weather["date"]))["temperature"]
    return weather.assign(temperature=weekly.transform("mean"))


def week_table(
    catches: pd.DataFrame, weather: pd.DataFrame, summer_months: Sequence[int]
) -> pd.DataFrame:
    """Every week from the first inspection to the last. Weather needs all seven of its days."""
    first, last = catches["week_start"].min(), catches["week_start"].max()
    starts = pd.Series(pd.date_range(first, last, freq="7D"))
    daily = weather[["temperature", "rain"]].astype(float)
    sums = daily.groupby(week_start(weather["date"])).sum(min_count=7).reindex(starts)
    weeks = {
        "week_start": starts,
        "season": np.where(in_summer(starts, summer_months), "summer", "winter"),
        "temperature": sums["temperature"].to_numpy() / 7,
        "rain": sums["rain"].to_numpy(),
    }
    return pd.DataFrame(weeks).join(weekly_index(catches, starts)[["traps", "eggs"]])
