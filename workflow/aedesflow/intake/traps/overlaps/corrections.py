"""Warnings about what one export did to another."""

import pandas as pd

from aedesflow.core.messages import Message
from aedesflow.core.names import words
from aedesflow.intake.traps.ledger import Ledger, some_names
from aedesflow.intake.traps.overlaps.labels import OLDER

# Routine corrections touch a visit here and there. The floors spare small exports and thin weeks.
_LARGE_SHARE, _FEWEST_VISITS, _LEAST_CATCH = 0.1, 5, 10


def note_large_corrections(
    records: pd.DataFrame, before: pd.DataFrame, after: pd.DataFrame, ledger: Ledger
) -> None:
    """`before` and `after` are accounts of visits that were made, and of the same when corrected.

    Shares are of the weeks that changed, so that the other years of a file hide nothing.
    """
    changes = before.assign(winner=after["file"], now=after["total"].fillna(0))
    changes = changes[(changes["total"] != after["total"])].drop_duplicates(["file", "visit"])
    if changes.empty:
        return
    keys = ["file", "week_start"]
    changes["shift"] = (changes["now"] - changes["total"]).abs()
    weeks = changes.groupby(keys).agg(changed=("visit", "size"), shift=("shift", "sum"))
    whole = records.groupby(keys).agg(visits=("unit", "nunique"), catch=("count", "sum"))
    files = weeks.join(whole).groupby("file").sum()
    many = files["changed"] >= (_LARGE_SHARE * files["visits"]).clip(lower=_FEWEST_VISITS)
    much = files["shift"] >= (_LARGE_SHARE * files["catch"]).clip(lower=_LEAST_CATCH)
    large = changes[changes["file"].isin(files.index[many | much])].drop_duplicates("visit")
    if len(large):
        ledger.find(
            "large_corrections",
            winners=_names(large["winner"], ledger),
            losers=_names(large["file"], ledger),
            visits=len(large),
            before=int(large["total"].sum()),
            after=int(large["now"].sum()),
        )


def note_older_winner(
    records: pd.DataFrame, winners: pd.Series, losers: pd.Series, ledger: Ledger
) -> None:
    """Names such as 29-12-2020 and 09-01-2021, or `a` and `a_old`, put the older one last."""
    ends = records.groupby("file")["week_start"].max()
    for winner, loser in sorted(set(zip(winners, losers, strict=True))):
        names = ledger.exports[winner].name, ledger.exports[loser].name
        own_words = set(words(names[0])) - set(words(names[1]))
        if ends[winner] < ends[loser] or any(map(OLDER.fullmatch, own_words)):
            ledger.find("older_wins", winner=names[0], loser=names[1])
            return


def note_overruled(pending: pd.Series, of_others: pd.Series, ledger: Ledger) -> None:
    """Each holds the files of rows that came later, and yet corrected nothing."""
    if len(pending):
        ledger.find("pending_later", files=_names(pending, ledger))
    if len(of_others):
        ledger.find("other_species", files=_names(of_others, ledger))


def _names(files: pd.Series, ledger: Ledger) -> list[str] | Message:
    return some_names((ledger.exports[file].name for file in sorted(files.unique())), 3)
