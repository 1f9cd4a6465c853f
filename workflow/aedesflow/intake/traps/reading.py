"""A study's trap exports to one table of inspections, with all that was wrong with them."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any

import pandas as pd

from aedesflow.core.messages import Message
from aedesflow.core.names import name_key, words
from aedesflow.core.wording import in_each_language
from aedesflow.errors import UserError
from aedesflow.files.sources import Source
from aedesflow.files.tables import dates, limits, vocabulary
from aedesflow.files.tables.table import AmbiguousDatesError, Table
from aedesflow.files.tables.table_files import read_sources
from aedesflow.intake.traps.carried import carry, private_cells, require_named
from aedesflow.intake.traps.checks.absences import note_missing_species, note_missing_zeros
from aedesflow.intake.traps.checks.copied_weeks import note_copied_weeks
from aedesflow.intake.traps.checks.odd_counts import without_odd_counts
from aedesflow.intake.traps.columns import ROWS, Reading, choose_reading
from aedesflow.intake.traps.effort import effort_by_week
from aedesflow.intake.traps.exposure import with_exposure
from aedesflow.intake.traps.layouts.arranging import kind_or_companion, whole_tables
from aedesflow.intake.traps.layouts.timing import DATE_ORDER_KEY, date_order
from aedesflow.intake.traps.layouts.week_numbers import settle_weeks
from aedesflow.intake.traps.ledger import COLUMNS as PROBLEM_COLUMNS
from aedesflow.intake.traps.ledger import LEFT_OUT, Ledger, as_message
from aedesflow.intake.traps.merging import as_visits, sort_visits, with_units
from aedesflow.intake.traps.overlaps.areas import tell_areas_apart
from aedesflow.intake.traps.overlaps.latest import latest_export
from aedesflow.intake.traps.overlaps.species import of_our_species
from aedesflow.intake.traps.overlaps.summaries import without_summaries
from aedesflow.intake.traps.passed_over import (
    listed_unread,
    note_encodings,
    note_unread,
    without_strays,
)
from aedesflow.intake.traps.places import note_moves, settle_places
from aedesflow.intake.traps.records import read_records
from aedesflow.intake.traps.row_counts import left_out_as
from aedesflow.intake.traps.spellings import settle_names
from aedesflow.intake.traps.timeline import within_study
from aedesflow.settings.study import Settings

COLUMNS = ["trap", "date", "week_start", "count", "latitude", "longitude", "site", "area", "days"]
_MAX_UNUSABLE, _HANDFUL = 0.2, 10
# The kinds that count towards traps.max_unusable, and the fix when there are too many.
_UNUSABLE = {
    "extra_cells": "Put quotation marks around cells that hold the separator.",
    "bad_date": "Check traps.columns.date and traps.date_order.",
    "stray_date": "If those dates are right, set traps.first_date and traps.last_date around them.",
    "unknown_status": "List each value under traps.statuses.inspected or not_inspected.",
    "no_count": "If an empty cell means none caught, write 0; if not, raise traps.max_unusable.",
    "bad_count": "Check traps.columns.count.",
    "no_species": "Check traps.columns.species.",
    "conflict": "Check traps.columns.trap; if the rows are pools, set traps.repeated_rows: add.",
}
# Rows that conflict for want of such a column are no pools, and must not be added up.
_TELL_ROWS_APART = ("unused_species", "unused_sex")


@dataclass
class Intake:
    inspections: pd.DataFrame
    problems: pd.DataFrame
    effort: pd.DataFrame
    # What the rest of the workflow plans by.
    facts: dict[str, Any]
    # For the quality page: `rows`, `files`, `unread`, `problems`, `examples` and `findings`.
    quality: dict[str, Any]
    # Private: each trap's latest carried values, and each trap-week's inspector and route.
    carried: pd.DataFrame = field(default_factory=pd.DataFrame)
    rounds: pd.DataFrame = field(default_factory=pd.DataFrame)


def read_traps(sources: Sequence[Source], settings: Settings) -> Intake:
    ledger = Ledger()
    records = pd.concat(_each_export(sources, settings, ledger))
    note_unread(ledger)
    note_encodings(records, ledger)
    records = of_our_species(records, settings["species"], ledger)
    records = within_study(records, settings, ledger)
    _require_some(records, settings, ledger)
    note_missing_species(records, settings, ledger)
    records = with_units(settle_places(settle_names(records, ledger), settings, ledger))
    records = without_summaries(records, settings, ledger)
    records = latest_export(tell_areas_apart(records, ledger), ledger)
    _note_hidden_overlap(records, ledger)

    undone = records["status"] != vocabulary.INSPECTED
    missed = records[undone].assign(pending=lambda rows: rows["status"] == vocabulary.PENDING)
    missed = missed[["file", "unit", "week_start", "pending"]]
    status = records.pop("written_status")
    records = ledger.leave_out(records, undone, "not_inspected", "status", status)
    visits = as_visits(records, settings["repeated_rows"] == "add", ledger)
    del records, status
    sort_visits(visits)
    _require_some(visits, settings, ledger)
    visits = without_odd_counts(visits, settings, ledger)
    note_missing_zeros(visits, ledger)
    note_copied_weeks(visits, ledger)
    note_moves(visits[visits["has_id"]], ledger)
    kind = settings.get("kind") or _kind(ledger)
    visits = with_exposure(visits, missed, kind, settings, ledger)
    effort = effort_by_week(visits, missed, settings, ledger)
    problems = ledger.problems()
    _check_unusable(problems, settings, ledger)

    provisional = effort.loc[effort["flag"] == "provisional", "week_start"]
    inspections = visits[COLUMNS].reset_index(drop=True)
    inspections["provisional"] = inspections["week_start"].isin(provisional)
    for role in ("site", "area"):
        inspections[role] = inspections[role].mask(inspections[role] == "")
    first, last = (f"{week:%Y-%m-%d}" for week in effort["week_start"].iloc[[0, -1]])
    facts = {
        "kind": kind,
        "inspections": len(inspections),
        "weeks": len(effort),
        "first_week": first,
        "last_week": last,
        "has_coordinates": bool(inspections["latitude"].notna().any()),
        "has_site": bool(inspections["site"].notna().any()),
        "has_area": bool(inspections["area"].notna().any()),
        "has_trap_ids": bool(visits["has_id"].any()),
        "only_females": all(export.only_females for export in ledger.exports.values()),
        "provisional_week": last if len(provisional) else None,
    }
    problems = ledger.in_own_files(problems)
    listed, quality = problems[PROBLEM_COLUMNS], _quality(problems, ledger)
    return Intake(inspections, listed, effort, facts, quality, *carry(visits, ledger.private))


def trap_tables(sources: Sequence[Source], settings: Settings, ledger: Ledger) -> list[Table]:
    skip = ledger.unread.append
    tables = read_sources(sources, lambda table: kind_or_companion(table, settings), skip)
    return list(without_strays(whole_tables(tables, settings, ledger), settings, skip))


def _each_export(
    sources: Sequence[Source], settings: Settings, ledger: Ledger
) -> Iterator[pd.DataFrame]:
    """Each table's records. One week's dates may not show their order, but its fellows' may."""
    shown: dict[frozenset[str], set[str | None]] = {}
    waiting: list[tuple[int, Table, Reading, AmbiguousDatesError]] = []

    def fellows(reading: Reading) -> set[str | None]:
        return shown.setdefault(frozenset(map(name_key, reading.roles.values())), set())

    exports = [(t, choose_reading(t, settings)) for t in trap_tables(sources, settings, ledger)]
    settle_weeks(exports, settings, ledger)
    require_named([table for table, _ in exports], settings)
    for file, (table, reading) in enumerate(exports):
        ledger.private[file] = private_cells(table, settings)
        if table.encoding_is_assumed:
            ledger.assumed_encodings.append(file)
        try:
            order = date_order(table, reading)
        except AmbiguousDatesError as error:
            waiting.append((file, table, reading, error))
            continue
        fellows(reading).add(order)
        yield read_records(table, reading, order, file, settings, ledger)
        limits.check_shape("traps.files", sum(e.records for e in ledger.exports.values()))
    for file, table, reading, doubt in waiting:
        orders = fellows(reading) - {None}
        order = settings.get("date_order") or (orders.pop() if len(orders) == 1 else None)
        if order is None:
            raise doubt
        yield read_records(table, reading, order, file, settings, ledger)


def _note_hidden_overlap(records: pd.DataFrame, ledger: Ledger) -> None:
    with_ids = records["file"].isin([k for k, e in ledger.exports.items() if "trap" in e.roles])
    without = records.loc[~with_ids & (records["unit"] < 0), "week_start"].unique()
    if weeks := len(set(without) & set(records.loc[with_ids, "week_start"].unique())):
        ledger.find("hidden_overlap", weeks=weeks)


def _kind(ledger: Ledger) -> str:
    def of_eggs(names: list[str]) -> bool:
        return any(vocabulary.EGGS.intersection(words(name)) for name in names)

    eggs = [export.name for export in ledger.exports.values() if of_eggs(export.counts)]
    if 0 < len(eggs) < len(ledger.exports):
        raise UserError(
            f"{eggs[0]} counts eggs, and other files may not. Give ovitraps their own files under "
            "ovitraps.traps, or set traps.kind if all count the same."
        )
    return "eggs" if eggs else "adults"


def _commonest(problems: pd.DataFrame, ledger: Ledger) -> str:
    kind = problems["kind"].mode().iloc[0]
    example = problems[problems["kind"] == kind].iloc[0]
    cell = f", {example['column']} {example['value']!r}" if example["column"] else ""
    fix = _UNUSABLE.get(kind, "Check the exports and the settings under traps.")
    unused = [found for found in ledger.findings if found["kind"] in _TELL_ROWS_APART]
    if kind == "conflict" and unused:
        fix = str(as_message(unused[0]))
    if kind == "bad_date" and isinstance(why := ledger.details.get(example["record"]), Message):
        cell, fix = f"{cell}: {why}", dates.fix_for(why, DATE_ORDER_KEY)
    return (
        f"The commonest cause is: {Message(f'problem.{kind}')} (as in row {example['row']}{cell}). "
        + fix
    )


def _require_some(records: pd.DataFrame, settings: Settings, ledger: Ledger) -> None:
    if records.empty:
        names = ", ".join(export.name for export in list(ledger.exports.values())[:5])
        problems = ledger.problems()
        cause = "There is a header only: export again."
        if len(problems):
            cause = _commonest(problems, ledger)
        raise UserError(f"{names}: no inspection can be used. {cause}")


def _check_unusable(problems: pd.DataFrame, settings: Settings, ledger: Ledger) -> None:
    limit = settings.get("max_unusable", _MAX_UNUSABLE)
    allowed = 0 if "max_unusable" in settings else _HANDFUL
    exports = {export.name: export for export in ledger.exports.values()}
    for name, unusable in problems[problems["kind"].isin(_UNUSABLE)].groupby("file"):
        export = exports[str(name)]
        if export.layout != ROWS:  # An empty cell is how these layouts say "not inspected".
            unusable = unusable[unusable["kind"] != "no_count"]
        if len(unusable) > max(allowed, limit * export.records):
            raise UserError(
                f"{name}: {len(unusable):,} of {export.records:,} rows are unusable, more than "
                f"traps.max_unusable ({limit:g}) allows. {_commonest(unusable, ledger)}"
            )


def _quality(problems: pd.DataFrame, ledger: Ledger) -> dict[str, Any]:
    read = sum(export.records for export in ledger.exports.values())
    left_out = int((problems["action"] == LEFT_OUT).sum())
    kinds = problems.groupby(["action", "kind"]).size().sort_values(ascending=False, kind="stable")
    return {
        "rows": {"read": read, "used": read - left_out, "left_out": left_out},
        "left_out_as": left_out_as(problems),
        "files": [asdict(export) for _, export in sorted(ledger.exports.items())],
        "unread": listed_unread(ledger),
        "problems": [
            {
                "kind": kind,
                "action": action,
                "rows": int(rows),
                "text": in_each_language(Message(f"problem.{kind}")),
            }
            for (action, kind), rows in kinds.items()
        ],
        "examples": ledger.examples(problems),
        "findings": [
            found | {"text": in_each_language(as_message(found))} for found in ledger.ranked()
        ],
    }
