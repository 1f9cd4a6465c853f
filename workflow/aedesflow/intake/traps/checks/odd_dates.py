"""A few dates far from all the others, which would otherwise start or end the study."""

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Booleans, Floats
from aedesflow.core.weeks import WEEK
from aedesflow.intake.traps.checks.odd_rows import OddRows, vouched_for
from aedesflow.intake.traps.checks.stretches import is_long
from aedesflow.intake.traps.ledger import Ledger
from aedesflow.settings.period import study_dates
from aedesflow.settings.study import Settings

# A slip in the year lands at least this many weeks from the seasons sampled, and often very far.
_APART, _FAR_APART = 26, 5 * 52
# Slips are rare. More lone visits than this are how the programme works.
_HANDFUL, _RARE = 3, 0.01


def without_stray_dates(made: pd.DataFrame, settings: Settings, ledger: Ledger) -> pd.DataFrame:
    """`made` are the records of visits that were made."""
    first, last = study_dates(settings)
    if first and last:  # Dates between two that the config names are vouched for.
        return made
    stray = made["week_start"].isin(_stray_weeks(made))
    in_file = pd.Series(False, index=made.index)
    if made["file"].nunique() > 1:
        for _, part in made.groupby("file"):
            # A short export may well correct one old visit.
            weeks = _stray_weeks(part) if is_long(part) else []
            if len(weeks) and is_long(part[~part["week_start"].isin(weeks)]):
                in_file.loc[part.index] = part["week_start"].isin(weeks)
    odd = OddRows(made[stray], "stray_date", "date")
    # Where other files fill that week, one more visit does little harm, and may be a correction.
    doubtful = OddRows(made[in_file & ~stray], "stray_date", "date")
    doubtful.keep(ledger)
    if vouched_for("dates", settings):
        odd.keep(ledger)
        return made
    if len(doubtful.rows):
        ledger.find("dates_apart", **doubtful.described(ledger))
    if len(odd.rows):
        ledger.find("stray_dates", **odd.described(ledger))
    return odd.leave_out_of(made, ledger)


def usual_gap(starts: pd.Index, sizes: Floats) -> float:
    """The weeks from one round of visits to the next, leaving out the rare long breaks."""
    gaps = np.diff(starts.to_numpy()[sizes >= np.median(sizes) / 2]) / WEEK
    return float(np.quantile(gaps, 0.75, method="lower")) if len(gaps) else 1.0


def _stray_weeks(records: pd.DataFrame) -> pd.Index:
    """Weeks of a few visits, alone in time. A season or a pilot study has more."""
    weeks = pd.Index(records["week_start"].unique()).sort_values()
    gaps = np.diff(weeks.to_numpy()) / WEEK
    if not (gaps > 1).any():
        return weeks[:0]
    # A visit may take a row for each species.
    again = records.duplicated(["trap", "site", "area", "date"]) & (records["trap"] != "")
    sizes = records.loc[~again, "week_start"].value_counts().reindex(weeks).to_numpy()

    def spells(apart: float) -> tuple[Floats, Floats]:
        """The weeks and the visits of the spell that each week is in."""
        spell = np.concatenate([[0], np.cumsum(gaps > apart)])
        return np.bincount(spell)[spell], np.bincount(spell, sizes)[spell]

    length, visits = spells(_FAR_APART)
    stray: Booleans = ((length <= 2) | (visits < _RARE * sizes.sum())) & (visits < visits.max())
    _, visits = spells(_APART)
    stray |= (visits <= max(2, 0.05 * np.median(sizes))) & (visits < 0.25 * visits.max())

    typical = np.quantile(sizes, 0.5, weights=sizes, method="inverted_cdf")
    _, visits = spells(usual_gap(weeks, sizes))
    lone = (visits <= max(_HANDFUL, 0.05 * typical)) & (visits <= typical / 3)
    if sizes[lone].sum() <= max(_HANDFUL, _RARE * sizes.sum()):
        stray |= lone
    return weeks[stray]
