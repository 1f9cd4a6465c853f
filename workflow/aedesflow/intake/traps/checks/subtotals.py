"""Sums of other rows that pass for inspections, and would count each catch twice."""

import pandas as pd

from aedesflow.intake.traps.checks.odd_rows import OddRows, vouched_for
from aedesflow.intake.traps.ledger import Ledger
from aedesflow.settings.study import Settings

# One row's count may equal a smaller sum by chance.
_NO_CHANCE = 10
_LABEL = r"(?i)(?:(?:sub-?)?total|suma?|soma)\b"
# A trap may catch as much as all the others now and then, but not on most days. Sums go stale.
_DAYS_EQUAL, _SHARE_EQUAL, _FEWEST_PARTS = 3, 0.8, 3


def without_subtotals(records: pd.DataFrame, settings: Settings, ledger: Ledger) -> pd.DataFrame:
    """`records` are in their files' order."""
    if records["y"].notna().all():
        return records
    bare, is_sum = _names_no_trap(records), _sums_under_a_name(records)
    may_sum = bare | (records["trap"].str.match(_LABEL) & records["y"].isna())
    if not (may_sum | is_sum).any():
        return records
    in_doubt = records[may_sum.groupby(records["file"]).transform("any")]
    for _, rows in in_doubt.groupby(["file", "count_column"]):
        is_sum.loc[rows.index] |= _sums(rows, may_sum.loc[rows.index])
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


def _sums_under_a_name(records: pd.DataFrame) -> pd.Series:
    """The rows of a name such as `All` or the city's, which has the catch of all the others."""
    found = pd.Series(False, index=records.index)
    unplaced, count = records["y"].isna(), records["count"]
    if not unplaced.any():
        return found
    name = records.groupby(["file", "trap", "site", "area"]).ngroup()
    for when in ("date", "week_start"):
        keys = [records["file"], records[when]]
        whole = count.groupby(keys).transform("sum")
        equal = (2 * count == whole).astype(float).where(whole > 0)
        telling = (
            (equal == 1)
            & ((count > 0).groupby(keys).transform("sum") > 2)
            & (count.groupby(keys).transform("size") > _FEWEST_PARTS)
        )
        often = telling.groupby(name).transform("sum") >= _DAYS_EQUAL
        found |= unplaced & often & (equal.groupby(name).transform("mean") >= _SHARE_EQUAL)
    return found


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
