"""Counts that are codes, such as 999, or that dwarf all the others."""

import numpy as np
import pandas as pd

from aedesflow.intake.traps.checks.odd_rows import OddRows, vouched_for
from aedesflow.intake.traps.checks.stretches import stretches
from aedesflow.intake.traps.ledger import Ledger
from aedesflow.settings.study import Settings

# What forms and databases write for "lost", "not read" or "does not apply".
_CODES = [99, 777, 888, 998, 999, 7777, 8888, 9998, 9999, 88888, 99999, 999999]
# Catches have long tails, so the largest may well be twice the next. These ratios to the next
# make a code, a doubt and a slip; a catch under _SMALL is none of them.
_CODE_RATIO, _DOUBT_RATIO, _SLIP_RATIO, _SMALL = 3, 5, 20, 30
# A true count is far less likely to hit 999 exactly than 99.
_LONG_CODE_RATIO, _SELDOM = 2, 0.05
# With fewer catches than this there is nothing to compare with.
_CATCHES = 10
_HANDFUL, _RARE = 3, 0.005
_RECENT = pd.Timedelta(weeks=12)


def without_odd_counts(visits: pd.DataFrame, settings: Settings, ledger: Ledger) -> pd.DataFrame:
    count = visits["count"]
    if count.max() < _SMALL:
        return visits
    rows = visits[["file", "week_start", "count"]]
    wrong = _far_above(count, _SLIP_RATIO)
    for part in stretches(rows):
        wrong = wrong.union(_codes(part["count"]))
    odd = OddRows(visits.loc[wrong], "odd_count", "count")
    rest = rows.drop(wrong)
    doubtful = OddRows(
        visits.loc[_taking_over(rest).union(_likely_codes(rest["count"]))], "odd_count", "count"
    )
    doubtful.keep(ledger)
    if vouched_for("counts", settings):
        odd.keep(ledger)
        return visits
    if len(doubtful.rows):
        ledger.find("high_counts", **doubtful.described(ledger))
    if len(odd.rows):
        ledger.find("odd_counts", **odd.described(ledger))
    return odd.leave_out_of(visits, ledger)


def _codes(count: pd.Series) -> pd.Index:
    """A code stands far above the true counts, or is far commoner than those of its size."""
    is_code = count.isin(_CODES)
    true = count[~is_code]
    found = []
    for code, times in count[is_code].value_counts().items():
        size = float(str(code))
        # An ovitrap may hold 99 eggs while the few others are empty.
        comparable = (true > 0).sum() >= _CATCHES or size > min(_CODES)
        ratio = _CODE_RATIO if size == min(_CODES) else _LONG_CODE_RATIO
        alone = comparable and not true.between(size / ratio, size * ratio).any()
        heaped = times > 10 * _by_chance(size, true) + _HANDFUL
        if len(true) and (alone or heaped):
            found.append(code)
    return count.index[count.isin(found)]


def _by_chance(size: float, true: pd.Series) -> float:
    """How many true counts would be exactly this, to judge by those near it."""
    return float(true.between(0.8 * size, 1.2 * size).sum() / (0.4 * size))


def _likely_codes(count: pd.Series) -> pd.Index:
    """Long runs of nines among true counts of their size, which would seldom hit them."""
    true = count[~count.isin(_CODES)]
    unlikely = [code for code in (999, 9999) if _by_chance(code, true) < _SELDOM]
    return count.index[count.isin(unlikely)]


def _far_above(count: pd.Series, ratio: float) -> pd.Index:
    """The few largest counts, if they are `ratio` times the next."""
    catches = count[count > 0]
    few = min(max(_HANDFUL, int(_RARE * len(catches))), len(catches) - _CATCHES)
    top = catches.nlargest(max(few, 0) + 1)
    sizes = top.to_numpy()
    steps = np.flatnonzero((sizes[:-1] >= ratio * sizes[1:]) & (sizes[:-1] >= _SMALL))
    return top.index[: steps[-1] + 1 if len(steps) else 0]


def _taking_over(rows: pd.DataFrame) -> pd.Index:
    """Counts that may be true, but stand out and make over a third of their week's catch."""
    recent = rows[rows["week_start"] > rows["week_start"].max() - _RECENT]
    high = rows.index[:0]
    for part in (*stretches(rows), recent):
        high = high.union(_far_above(part["count"], _DOUBT_RATIO))
    weekly = rows.groupby("week_start")["count"].transform("sum")
    return high[rows.loc[high, "count"] > weekly.loc[high] / 3]
