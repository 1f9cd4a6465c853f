"""Sums of other rows that carry no label, and would count each catch twice."""

import pandas as pd

from aedesflow.intake.traps.checks.odd_rows import OddRows, vouched_for
from aedesflow.intake.traps.ledger import Ledger
from aedesflow.settings.study import Settings

# One row's count may equal a smaller sum by chance.
_NO_CHANCE = 10


def without_subtotals(records: pd.DataFrame, settings: Settings, ledger: Ledger) -> pd.DataFrame:
    """`records` are in their files' order."""
    bare = _names_no_trap(records)
    if not bare.any():
        return records
    is_sum = pd.Series(False, index=records.index)
    in_doubt = records[bare.groupby(records["file"]).transform("any")]
    for _, rows in in_doubt.groupby(["file", "count_column"]):
        is_sum.loc[rows.index] = _sums(rows, bare.loc[rows.index])
    odd = OddRows(records[is_sum], "subtotal", "count")
    if vouched_for("subtotals", settings):
        odd.keep(ledger)
        return records
    with_ids = (records["trap"] != "").groupby(records["file"]).transform("any")
    suspect = bare & ~is_sum & with_ids & (records["count"] > 0)
    if suspect.any():
        doubtful = OddRows(records[suspect], "no_trap", "count")
        doubtful.keep(ledger)
        ledger.find("nameless_rows", **doubtful.described(ledger))
    if len(odd.rows):
        ledger.find("subtotals", **odd.described(ledger))
    return odd.leave_out_of(records, ledger)


def _named(cells: pd.Series) -> pd.Series:
    """A dash is no name."""
    return cells.isin([name for name in cells.unique() if any(map(str.isalnum, name))])


def _names_no_trap(records: pd.DataFrame) -> pd.Series:
    """Rows that lack what tells most rows of their file apart."""
    bare = pd.Series(False, index=records.index)
    decided = bare.copy()
    for has in (
        _named(records["trap"]) | records["y"].notna(),
        _named(records["site"]),
        _named(records["area"]),
    ):
        usual = has.groupby(records["file"]).transform("mean") > 0.5
        bare |= usual & ~decided & ~has
        decided |= usual
    return bare


def _sums(rows: pd.DataFrame, bare: pd.Series) -> pd.Series:
    """The bare rows that add up the rows above or below them, or those of their date and place."""
    count = rows["count"].fillna(0)
    parts = count.mask(bare, 0)
    above, below = bare[::-1].cumsum()[::-1], bare.cumsum()
    month = rows["date"].to_numpy().astype("datetime64[M]")
    groupings = [[above], [below]] + [
        [when, where]
        for when in (rows["date"], rows["week_start"], month, rows["file"])
        for where in (rows["file"], rows["site"], rows["area"])
    ]
    matches, telling = pd.Series(False, index=rows.index), pd.Series(False, index=rows.index)
    for keys in groupings:
        equal = bare & (parts.groupby(keys).transform("sum") == count)
        matches |= equal
        # A zero, or a copy of one catch, shows nothing.
        telling |= equal & ((parts > 0).groupby(keys).transform("sum") > 1)
    if telling.any() and matches[bare & (count > 0)].mean() > 0.5:
        # The file has subtotals, so the rest of its bare rows are those that were not updated.
        return bare
    return telling & (count >= _NO_CHANCE)
