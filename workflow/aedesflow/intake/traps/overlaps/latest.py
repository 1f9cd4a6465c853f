"""Exports that overlap: the later one's account of a visit wins."""

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Booleans
from aedesflow.files.tables import vocabulary
from aedesflow.intake.traps.ledger import Ledger
from aedesflow.intake.traps.merging import numbered
from aedesflow.intake.traps.overlaps.accounts import accounts, overruled_by
from aedesflow.intake.traps.overlaps.corrections import (
    note_large_corrections,
    note_older_winner,
    note_overruled,
)


def latest_export(records: pd.DataFrame, ledger: Ledger) -> pd.DataFrame:
    """Where exports hold the same visit, keep the last one's records."""
    if len(ledger.exports) == 1:
        return records
    # A file with nothing of our species can't correct one that has: it may be another's list.
    speaks = records.groupby("file")["counted"].transform("any")
    files = max(ledger.exports) + 1
    rank = records["file"] + (1 + speaks) * files
    by_week = records["file"].isin([key for key, e in ledger.exports.items() if e.by_week])
    shared = records.assign(unit=_shared_units(records))
    week = numbered(shared, ["unit", "week_start"])
    # Where one export gives only the week, or has moved the day, the week is the visit.
    whole_week = (by_week | _redated(shared, week, rank)).groupby(week).transform("any")
    day = (records["date"] - records["week_start"]).dt.days
    visit = week * 8 + day.mask(whole_week, 7)
    # A visit that is pending corrects none that was made, or missed.
    pending = (records["status"] == vocabulary.PENDING).groupby([visit, rank]).transform("all")
    rank = rank.mask(pending, records["file"])
    # An empty cell corrects nothing: a sheet may have one week filled in and the others blank.
    blank = records["count"].isna() & records["empty"] & (records["status"] == vocabulary.INSPECTED)
    latest = rank.mask(blank, -1).groupby(visit).transform("max")
    unfilled = blank & (rank > latest) & (latest >= 0)
    records = ledger.leave_out(records, unfilled, "settled", "count", records["written_count"])
    rank, latest, visit, pending = (each[~unfilled] for each in (rank, latest, visit, pending))
    old = rank < latest
    if not old.any():
        return records
    overlap = visit.isin(visit[old])
    said = accounts(records[overlap].assign(visit=visit, rank=rank), ledger)
    now = said[(rank == latest)[overlap]].drop_duplicates("visit").set_index("visit")
    before = said[old[overlap]]
    after = now.loc[before["visit"]].set_axis(before.index)
    differs = before["says"] != after["says"]
    overruled = before["file"] > after["file"]
    late_pending = overruled & pending.loc[before.index]
    of_others = overruled & ~late_pending & differs
    corrected = differs & ~overruled
    note_overruled(before.loc[late_pending, "file"], before.loc[of_others, "file"], ledger)
    made = corrected & speaks.loc[before.index] & before["total"].notna()
    note_large_corrections(records, before[made], after[made], ledger)
    note_older_winner(records, after.loc[corrected, "file"], before.loc[corrected, "file"], ledger)
    count = records["written_count"]
    where, instead, change = overruled_by(before, after, ledger)

    def among(which: pd.Series) -> Booleans:
        return np.asarray(records.index.isin(before.index[which]))

    again = ~differs & ~late_pending
    records = ledger.leave_out(records, among(corrected), "corrected", "count", count, change)
    records = ledger.leave_out(records, among(late_pending), "settled", "count", count, instead)
    records = ledger.leave_out(records, among(of_others), "other_species", "count", count, instead)
    return ledger.leave_out(records, among(again), "exported_again", "count", count, where)


def _shared_units(records: pd.DataFrame) -> pd.Series:
    """Where exports tell a week's traps apart in different ways, the roughest way serves all."""
    unit = records["unit"]
    ways = [["latitude", "longitude"], ["site"], ["area"]]
    has = [unit >= 0, records["latitude"].notna(), records["site"] != "", records["area"] != ""]
    finest = pd.Series(np.select(has, range(len(has)), len(has)), index=records.index)
    finest = finest.groupby(records["file"]).transform("min")
    for level, keys in enumerate(ways, start=1):
        if (finest == level).any() and (finest < level).any():
            place = numbered(records[has[level] & (finest <= level)], [*keys, "week_start"])
            levels = finest.loc[place.index].groupby(place)
            place = place[(levels.transform("max") == level) & (levels.transform("min") < level)]
            unit = unit.copy()
            unit.loc[place.index] = min(unit.min(), 0) - 1 - place
    return unit


def _redated(records: pd.DataFrame, week: pd.Series, rank: pd.Series) -> pd.Series:
    """Records that a later snapshot of the same days has on another day of the week."""
    last = rank.groupby(week).transform("max")
    older = rank < last
    if not older.any():
        return older
    day_last = rank.groupby([records["unit"], records["date"]]).transform("max")
    pair = rank.astype(np.int64) * (rank.max() + 1) + last
    snapshots = pair.isin(pair[older & (day_last == last)])
    span = records.groupby(rank)["date"].agg(["min", "max"]).loc[last].set_axis(records.index)
    covered = records["date"].between(span["min"], span["max"])
    return older & (day_last < last) & snapshots & covered & (records["unit"] >= 0)
