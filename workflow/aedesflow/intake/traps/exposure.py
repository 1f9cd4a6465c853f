"""The days for which a trap was out, where the export does not say."""

import numpy as np
import pandas as pd

from aedesflow.intake.traps.checks.stretches import span, stretches
from aedesflow.intake.traps.ledger import Ledger
from aedesflow.intake.traps.trap_weeks import USUAL_DAYS
from aedesflow.settings.study import Settings

_WEEK = pd.Timedelta(weeks=1)
_LONG_AGO, _WEEKS_A_UNIT = pd.Timestamp("1900-01-07"), 100_000
_ABOUT_A_WEEK = (5, 9)
# A weekly round that slips from Monday to Friday is still weekly.
_SLACK_DAYS = 4
# A few traps are always hard to reach. This share of them is a schedule.
_MANY_TRAPS = 0.25


def with_exposure(
    visits: pd.DataFrame, missed: pd.DataFrame, kind: str, settings: Settings, ledger: Ledger
) -> pd.DataFrame:
    """Fill in `days`. `visits` are in date order, and `missed` are the visits not made."""
    days, assumed = _since_last_visit(visits, ledger), visits["days"].isna()
    if (odd := ~assumed & ~days.between(*_ABOUT_A_WEEK)).any():
        median = float(days[odd].median())
        ledger.find("exposure", inspections=int(odd.sum()), median=median, usual=USUAL_DAYS)
    if "exposure_days" in settings:
        return visits.assign(days=days.fillna(settings["exposure_days"]))
    if kind == "adults" and (doubled := assumed & _after_one_miss(visits, missed)).any():
        days = days.mask(doubled, 2 * USUAL_DAYS)
        ledger.note("after_a_miss", inspections=int(doubled.sum()), days=2 * USUAL_DAYS)
    visits = visits.assign(days=days.fillna(USUAL_DAYS))
    _note_gaps(visits, assumed, ledger)
    return visits


def _since_last_visit(visits: pd.DataFrame, ledger: Ledger) -> pd.Series:
    """An export may give, on every row, the day on which the trap was first installed."""
    days = visits["days"]
    if days.isna().all():
        return days
    traps = visits.groupby("trap")
    gap = traps["date"].diff().dt.days
    same_setting = visits["has_id"] & (gap > 0) & (traps["days"].diff() == gap)
    if same_setting.any():
        ledger.note("since_last_visit", inspections=int(same_setting.sum()))
    return days.mask(same_setting, gap)


def _after_one_miss(visits: pd.DataFrame, missed: pd.DataFrame) -> pd.Series:
    """The week before is recorded as missed, and the week before that was not skipped too."""
    # A visit that was pending on the day of the export may have been made since.
    missed = missed[~missed["pending"]]
    if missed.empty:
        return pd.Series(False, index=visits.index)

    def numbered(rows: pd.DataFrame) -> pd.Series:
        """A number for each trap-week, one more than that of the trap's week before."""
        return rows["unit"] * _WEEKS_A_UNIT + (rows["week_start"] - _LONG_AGO) // _WEEK

    now, undone = numbered(visits), numbered(missed)
    after = now[now.isin(undone + 1)]
    made = now[now.isin(pd.concat([after - 1, after - 2]))]
    first = pd.concat([now, undone], ignore_index=True)
    first = first.groupby(first // _WEEKS_A_UNIT).min()
    doubled = ~(after - 1).isin(made) & ((after - 2).isin(made) | (after - 1).isin(first))
    return now.isin(after[doubled])


def _note_gaps(visits: pd.DataFrame, assumed: pd.Series, ledger: Ledger) -> None:
    trap = pd.factorize(visits["trap"])[0]
    gap = visits["date"].groupby(trap).diff().dt.days
    gaps = visits[["file", "week_start"]].assign(trap=trap, gap=gap, over=gap - visits["days"])
    # An export with no zeros leaves out visits, so its gaps are not the schedule's.
    telling = visits["count"].eq(0).groupby(visits["file"]).transform("any")
    for part in stretches(gaps[assumed & gap.notna() & telling]):
        rows = np.bincount(part["trap"])
        # Medians are dear, and a trap's can be over the slack only if half of its rows are.
        may_be_late = 2 * np.bincount(part["trap"], part["over"] > _SLACK_DAYS) >= rows
        usual = part[may_be_late[part["trap"]]].groupby("trap")[["gap", "over"]].median()
        late = usual[usual["over"] > _SLACK_DAYS]
        if len(late) and len(late) >= _MANY_TRAPS * np.count_nonzero(rows):
            apart = float(late["gap"].median())
            ledger.find("visits_apart", traps=len(late), gap=apart, usual=USUAL_DAYS, **span(part))
            return
