"""Which records fall in the study's weeks."""

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Dates
from aedesflow.core.weeks import WEEK, week_start
from aedesflow.errors import UserError
from aedesflow.files.tables import limits
from aedesflow.intake.traps.ledger import Ledger
from aedesflow.settings.period import study_dates, uninspected_weeks
from aedesflow.settings.study import Settings

_YEARS = (1950, 2099)
# A slip in the year lands at least this many weeks from the seasons sampled, and often very far.
_APART, _FAR_APART = 26, 5 * 52


def within_study(records: pd.DataFrame, settings: Settings, ledger: Ledger) -> pd.DataFrame:
    """Add `week_start`, and leave out dates that are mistyped or that the config excludes."""
    records = records.assign(week_start=week_start(records["date"]).astype("datetime64[s]"))
    date = records["date"]
    records = ledger.leave_out(records, ~date.dt.year.between(*_YEARS), "stray_date", "date", date)
    first, last = study_dates(settings)
    # Dates between two that the config names are vouched for.
    if not (first and last):
        stray = records["week_start"].isin(_stray_weeks(records["week_start"]))
        if first or last:
            stray &= ~_outside(records["date"], first, last)
        records = ledger.leave_out(records, stray, "stray_date", "date", date)
    outside = _outside(records["date"], first, last)
    records = ledger.leave_out(records, outside, "outside_study", "date", date)
    for start, end in uninspected_weeks(settings):
        marked = records["week_start"].between(pd.Timestamp(start), pd.Timestamp(end))
        records = ledger.leave_out(records, marked, "marked_week", "date", date)
    if len(records) and np.ptp(records["week_start"].to_numpy()) / WEEK >= limits.WEEKS:
        raise UserError(
            f"The inspections run from {records['date'].min():%Y-%m-%d} to "
            f"{records['date'].max():%Y-%m-%d}, past the limit of {limits.WEEKS:,} weeks. "
            "Correct the dates, or set traps.first_date and traps.last_date."
        )
    return records


def _outside(dates: pd.Series, first: object, last: object) -> pd.Series:
    return (dates < pd.Timestamp(first)) | (dates > pd.Timestamp(last))


def _stray_weeks(weeks: pd.Series) -> Dates:
    """Weeks of a few records, alone in time. A season or a pilot study has more."""
    sizes = weeks.value_counts().sort_index()
    starts = sizes.index.to_numpy()
    stray = np.zeros(len(starts), dtype=bool)
    if len(starts) < 2:
        return np.asarray(starts[stray])
    for apart in (_APART, _FAR_APART):
        spell = np.concatenate([[0], np.cumsum(np.diff(starts) / WEEK > apart)])
        records = sizes.groupby(spell).transform("sum").to_numpy()
        if apart == _APART:
            few = (records <= max(2, 0.05 * sizes.median())) & (records < 0.25 * records.max())
        else:
            few = (np.bincount(spell)[spell] <= 2) | (records < 0.01 * sizes.sum())
        stray |= few & (records < records.max())
    return np.asarray(starts[stray])
