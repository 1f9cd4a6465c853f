"""From records to visits: each inspection of an export counted once."""

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Integers
from aedesflow.core.messages import Message
from aedesflow.intake.traps.ledger import Detail, Ledger, as_text
from aedesflow.intake.traps.place_numbers import place_numbers

PLACE = ["latitude", "longitude", "site", "area"]


def numbered(frame: pd.DataFrame, keys: list[str]) -> pd.Series:
    """A number for each combination of the keys, in their sorted order."""
    return frame.groupby(keys, dropna=False).ngroup()


def _combined(frame: pd.DataFrame, keys: list[str]) -> Integers:
    """As `numbered`, but quicker, with gaps, and for no more than three keys."""
    number = np.zeros(len(frame), dtype=np.int64)
    for key in keys:
        codes, distinct = pd.factorize(frame[key], sort=True, use_na_sentinel=False)
        number = number * len(distinct) + codes
    return number


def with_units(records: pd.DataFrame) -> pd.DataFrame:
    """Add `unit`: a number for the trap, or a negative one for the place of a record with no id."""
    unit = pd.Series(pd.factorize(records["trap"])[0], index=records.index)
    nameless = records.loc[records["trap"] == "", ["date", *PLACE]]
    if len(nameless):
        unit.loc[nameless.index] = -place_numbers(nameless)
    return records.assign(unit=unit)


def as_visits(records: pd.DataFrame, add_repeats: bool, ledger: Ledger) -> pd.DataFrame:
    """One row per visit, from records of inspections that were done."""
    records = records.assign(ordinal=_ordinals(records, ledger))
    records["visit"] = _combined(records, ["unit", "ordinal", "date"])
    count = records["written_count"]
    # The other rows of such a visit must go too, or it would pass for a zero.
    spoiled = records.loc[records["count"].isna(), "visit"]
    records = ledger.leave_out(
        records, records["count"].isna() & records["empty"], "no_count", "count", count
    )
    records = ledger.leave_out(records, records["count"].isna(), "bad_count", "count", count)
    others = records.loc[records["counted"] & records["visit"].isin(spoiled), "visit"]
    spoiled = spoiled[~spoiled.isin(others)]
    in_parts = bool((np.diff(np.sort(records["visit"])) == 0).any())
    if in_parts and not add_repeats:
        records, conflicts = _without_repeats(records, ledger)
        spoiled = pd.concat([spoiled, conflicts])
    records = ledger.leave_out(
        records, records["visit"].isin(spoiled), "spoiled_visit", "count", count
    )

    if in_parts and records["visit"].duplicated().any():
        records = records.sort_values(["counted", *PLACE], ascending=False, kind="stable")
        groups = records.groupby("visit")
        records["count"] = groups["count"].transform("sum")
        records["caught"] = groups["caught"].transform("any")
        records["days"] = groups["days"].transform("max")
        records = records.drop_duplicates("visit")
    visits = records[["file", "row", "count_column", "date", "week_start", "caught", *PLACE]]
    return visits.assign(
        trap=_ids(records),
        has_id=records["unit"] >= 0,
        count=records["count"].astype(np.int64),
        days=records["days"],
        unit=records["unit"],
    )


def sort_visits(visits: pd.DataFrame) -> None:
    """By date and trap, a column at a time, since a large export may not fit in memory twice."""
    order = np.argsort(_combined(visits, ["date", "trap"]), kind="stable")
    for column in visits:
        visits[column] = visits[column].array.take(order)
    visits.index = visits.index.take(order)


def _ordinals(records: pd.DataFrame, ledger: Ledger) -> pd.Series:
    """With no id, rows at one place and date are different traps; in a site, so are other days'."""
    ordinal = pd.Series(0, index=records.index)
    nameless = records[records["unit"] < 0]
    if nameless.empty:
        return ordinal
    listed = [key for key, e in ledger.exports.items() if e.roles.keys() & {"species", "sex"}]
    in_parts = nameless["file"].isin(listed)
    unplaced = nameless["latitude"].isna()
    told = nameless["visit_id"] >= 0
    if (in_parts & unplaced & ~told).any():
        ledger.find("species_without_ids")
    nameless = nameless.assign(
        when=nameless["date"].mask(unplaced & ~in_parts, nameless["week_start"])
    )
    # Sorted, so that the order of the file's rows changes nothing.
    nameless = nameless.sort_values(["date", "count", "days", "site", "area", "caught"])
    ordinal.loc[nameless.index] = nameless.groupby(["unit", "when", "taxon"]).cumcount()
    ranks = nameless[told.loc[nameless.index]].groupby(["unit", "when"])["visit_id"].rank("dense")
    ordinal.loc[ranks.index] = ranks.astype(np.int64) - 1
    return ordinal


def _without_repeats(records: pd.DataFrame, ledger: Ledger) -> tuple[pd.DataFrame, pd.Series]:
    """Of rows that say the same, one stays; of rows that disagree, none. Also their visits."""
    keys = ["visit", "taxon"]
    twice = records[records.duplicated(keys, keep=False) & records["counted"]]
    again = twice.duplicated([*keys, "count", *PLACE])
    disagree = (~again).groupby([twice[key] for key in keys]).transform("sum") > 1
    row = twice.groupby(keys)["row"].transform("first")
    first = Detail("row " + as_text(row), lambda at: Message("detail.row", {"row": row[at]}))
    count = twice["written_count"]
    if disagree.any():
        lost = int(twice.loc[disagree, "count"].sum())
        ledger.find("conflicts", rows=int(disagree.sum()), count=lost)
    conflict = records.index.isin(twice.index[disagree])
    records = ledger.leave_out(records, conflict, "conflict", "count", count)
    repeat = records.index.isin(twice.index[again])
    records = ledger.leave_out(records, repeat, "repeat", "count", count, first)
    return records, twice.loc[disagree, "visit"]


def _ids(records: pd.DataFrame) -> pd.Series:
    nameless = records.loc[records["unit"] < 0, ["unit", "ordinal"]]
    if nameless.empty:
        return records["trap"]
    traps = nameless.groupby(["unit", "ordinal"])
    names = pd.array([f"place-{-unit}-{n + 1}" for unit, n in traps.size().index], dtype="str")
    made = pd.Series(names.take(traps.ngroup().to_numpy()), index=nameless.index)
    return records["trap"].mask(records["unit"] < 0, made)
