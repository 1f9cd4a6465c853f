"""Which records fall in the study's weeks."""

import numpy as np
import pandas as pd

from aedesflow.core.weeks import WEEK, week_start
from aedesflow.errors import UserError
from aedesflow.files.tables import limits, vocabulary
from aedesflow.intake.traps.checks.odd_dates import without_stray_dates
from aedesflow.intake.traps.checks.subtotals import without_subtotals
from aedesflow.intake.traps.ledger import Ledger
from aedesflow.settings.period import study_dates, uninspected_weeks
from aedesflow.settings.study import Settings

_YEARS = (1950, 2099)
_TO_JUDGE_DATES = ["file", "row", "count_column", "trap", "site", "area", "date", "week_start"]


def within_study(records: pd.DataFrame, settings: Settings, ledger: Ledger) -> pd.DataFrame:
    """Add `week_start`, and leave out subtotals, and dates that are mistyped or excluded."""
    records = records.assign(week_start=week_start(records["date"]).astype("datetime64[s]"))
    records = without_subtotals(records, settings, ledger)
    date = records["date"]
    records = ledger.leave_out(records, ~date.dt.year.between(*_YEARS), "stray_date", "date", date)
    first, last = study_dates(settings)
    outside = (records["date"] < pd.Timestamp(first)) | (records["date"] > pd.Timestamp(last))
    records = ledger.leave_out(records, outside, "outside_study", "date", date)
    inspected = records["status"] == vocabulary.INSPECTED
    blank = inspected & records["empty"] & records["count"].isna()
    # A calendar of visits still to come must not hide a mistyped date.
    is_made = inspected & ~blank
    made = without_stray_dates(records.loc[is_made, _TO_JUDGE_DATES], settings, ledger)
    if len(made) < is_made.sum():
        records = records[~is_made | records.index.isin(made.index)]
    to_come = blank.loc[records.index] & (records["week_start"] > made["week_start"].max())
    records = ledger.leave_out(records, to_come, "to_come", "date", date)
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
