"""The city's weeks: this one, the same time of earlier years, the season, and the weeks ahead."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Floats
from aedesflow.core.weeks import WEEK, start_of_week, year_and_week
from aedesflow.decisions.indices import CLASSES, imfa_class
from aedesflow.decisions.outlook.forecasts import CLASS_CHANCES
from aedesflow.report.contents import Row, records

# The year that is drawn reaches past this week, to show what has usually come next.
_WEEKS_BACK, _WEEKS_ON = 39, 13
_MOST_YEARS = 5
# With under this share of the inspections of the weeks around it, a week is no yardstick.
_THIN = 0.25
# An earlier season is compared if it has this share of the present one's weeks with results.
_COVERED = 0.75
# The middle half of a normal distribution, over its middle 90%.
_MIDDLE_HALF = 0.41


def city_weeks(rows: pd.DataFrame, index: pd.DataFrame) -> pd.DataFrame:
    """A row for each week with a result, by `week_start`. `index` is the catch per trap."""
    sums = rows.assign(positive=rows["count"] > 0).groupby("week_start")[["count", "positive"]]
    city = index[index["area"].isna() & (index["span"] == 1)].set_index("week_start")
    columns = ["year", "week", "inspections", "value", "lower", "upper", "class", "provisional"]
    return city[columns].join(sums.sum().astype(int))


def week_facts(week: pd.DataFrame) -> Row | None:
    """The last of these weeks, if there is one."""
    return next(iter(_dated(week.tail(1))), None)


def the_year(weeks: pd.DataFrame, now: pd.Timestamp) -> list[Row]:
    """Twelve months of weeks, each with the lowest and highest of earlier years at that time."""
    starts = now + pd.to_timedelta(7 * np.arange(1 - _WEEKS_BACK, _WEEKS_ON + 1), unit="D")
    earlier = _earlier(weeks, starts, now).reshape(len(starts), -1)
    year = pd.DataFrame(
        {
            "value": weeks.loc[:now, "value"].reindex(starts),
            "low": np.fmin.reduce(earlier, axis=1),
            "high": np.fmax.reduce(earlier, axis=1),
        }
    )
    return _dated(year)


def against_earlier_years(weeks: pd.DataFrame, now: pd.Timestamp) -> Row:
    """A week is `above` or `below` only by more than chance in its own count could make it."""
    earlier = _earlier(weeks, pd.DatetimeIndex([now]), now)[0]
    if not (years := int(np.isfinite(earlier).any(axis=1).sum())):
        return {"verdict": "unknown", "years": 0}
    low, high, week = float(np.nanmin(earlier)), float(np.nanmax(earlier)), weeks.loc[now:now]
    lower, upper = week["lower"].item(), week["upper"].item()
    verdict = "above" if lower > high else "below" if upper < low else "usual"
    return {"verdict": verdict, "years": years, "low": low, "high": high}


def seasons_so_far(weeks: pd.DataFrame, now: pd.Timestamp) -> Row | None:
    """The weeks since the year's quietest month began, and the same stretch of earlier years."""
    known = weeks.loc[:now]
    middles = pd.DatetimeIndex(known.index) + pd.Timedelta(days=3)
    if middles[-1] - middles[0] < pd.Timedelta(weeks=52):
        return None
    by_month = known["value"].groupby(middles.month).median().reindex(range(1, 13))
    month = int(by_month.fillna(-1).idxmin())
    began = pd.Timestamp(middles[-1].year - (middles[-1].month < month), month, 1)
    seasons: list[Row] = []
    for ago in range(_MOST_YEARS + 1):
        first, last = (day - pd.DateOffset(years=ago) for day in (began, middles[-1]))
        part = known[(middles >= first) & (middles <= last + pd.Timedelta(days=3))]
        if not seasons or len(part) >= _COVERED * seasons[0]["weeks"]:
            seasons.append(
                {
                    "began": first.year,
                    "until": last.year,
                    "weeks": len(part),
                    "value": float(part["count"].sum() / part["inspections"].sum()),
                    "critical": int((part["class"] == CLASSES[-1]).sum()),
                }
            )
    return {"month": month, "seasons": seasons} if len(seasons) > 1 else None


def weeks_ahead(
    places: pd.DataFrame, usual_weeks: float, cuts: Sequence[float] | None
) -> list[Row]:
    """The outlook's catch per trap-week, turned into the index's own unit: per trap inspected."""
    city = places[places["level"] == "city"].set_index("week_start")
    names = {"expected_catch": "value", "predicted_lower": "low", "predicted_upper": "high"}
    ahead = usual_weeks * city[list(names)].rename(columns=names)
    ahead["week"] = year_and_week(ahead.index)[1]
    ahead["unseen_season"] = city["unseen_season"] > 0
    if cuts:
        ahead["class"] = imfa_class(ahead["value"].to_numpy(), cuts)
        ahead["chance_critical"] = city[CLASS_CHANCES[-1]]
    return _dated(ahead)


def heading(this_week: Row, ahead: list[Row]) -> str:
    """`up` or `down` where the last week ahead has about three chances in four of being so."""
    if any(week["unseen_season"] for week in ahead):
        return "unknown"
    value = this_week["value"]
    # The roots of counts are about normal, and unlike their logs they allow a zero.
    low, high, now = np.sqrt([ahead[-1]["low"], ahead[-1]["high"], value])
    change, doubt = (low + high) / 2 - now, _MIDDLE_HALF * (high - low) / 2
    # Whatever follows a week at zero can only be as much or more.
    if abs(change) <= doubt or (value == 0 and low == 0):
        return "level"
    # A week that was high or low by chance is followed by a return, which is no trend.
    if this_week["lower"] <= ahead[-1]["value"] <= this_week["upper"]:
        return "level"
    return "up" if change > 0 else "down"


def _earlier(weeks: pd.DataFrame, starts: pd.DatetimeIndex, now: pd.Timestamp) -> Floats:
    """(starts, years, 3): the index in the week of that number, and in those on either side."""
    known = weeks.loc[:now]
    around = known["inspections"].rolling(9, center=True, min_periods=1).median()
    values = known.loc[known["inspections"] >= _THIN * around, "value"]
    year, number = (each[:, None] for each in year_and_week(starts))
    year = year - np.arange(1, _MOST_YEARS + 1)
    same = np.minimum(start_of_week(year, number), start_of_week(year + 1, 1) - WEEK)
    wanted = same[..., None] + np.arange(-1, 2) * WEEK
    return np.asarray(values.reindex(wanted.ravel())).reshape(wanted.shape)


def _dated(table: pd.DataFrame) -> list[Row]:
    return records(table.assign(week_start=pd.DatetimeIndex(table.index).strftime("%Y-%m-%d")))
