"""Catches joined to the tables that hold their visits or their places."""

from difflib import SequenceMatcher
from typing import Any

import numpy as np
import pandas as pd

from aedesflow.files.tables.vocabulary import gist
from aedesflow.intake.traps.carried import private_columns
from aedesflow.intake.traps.columns import count_columns
from aedesflow.intake.traps.layouts.links import Link, Part, place_link, visit_link
from aedesflow.intake.traps.layouts.roles import given_columns, own_roles
from aedesflow.intake.traps.ledger import Ledger, some_names
from aedesflow.settings.study import Settings

PLACE_ROLES = ("latitude", "longitude", "site", "area")


def join_visits(parts: list[Part], settings: Settings, ledger: Ledger) -> list[Part]:
    """The parts that remain once catches have their visits. A visit with no catch is a zero."""
    others = [part for part in parts if not part.has_counts]
    links: dict[int, tuple[Part, list[tuple[Part, Link]]]] = {}
    for catches in (part for part in parts if part.has_counts):
        seen: set[str] = set()
        found = []
        for visits in _nearest_first(catches, others):
            link = visit_link(catches, visits)
            # Two exports may each number their visits from 1.
            if link and seen.isdisjoint(keys := set(link.keys) - {""}):
                seen |= keys
                found.append((visits, link))
                links.setdefault(id(visits), (visits, []))[1].append((catches, link))
        for visits, link in found:
            _inherit(visits)
            _lend(catches, visits, link, _columns_of_visit(catches, visits, link))
        if found:
            ledger.note("joined_visits", **_described(catches, found))
            if lost := _unmatched(catches, found):
                ledger.find("unmatched_visits", **lost)
    for visits, users in links.values():
        _add_empty_visits(visits, users, settings, ledger)
    for catches, _ in (user for _, users in links.values() for user in users):
        catches.roles = own_roles(catches.table, settings)
    return [part for part in parts if id(part) not in links]


def describes_traps(part: Part, settings: Settings) -> bool:
    """Whether a table has places to lend, or columns to carry such as an address."""
    listed = "trap" in part.roles and not part.is_dated
    return bool(
        part.roles.keys() & PLACE_ROLES or (listed and private_columns(part.table, settings))
    )


def join_places(parts: list[Part], settings: Settings, ledger: Ledger) -> list[Part]:
    """The parts that remain once catches have their places. A row's own place stays."""
    others = [part for part in parts if not part.has_counts and describes_traps(part, settings)]
    used = set()
    for catches in (part for part in parts if part.has_counts):
        found = []
        # A table of traps may name the sites that another places.
        for places in sorted(_nearest_first(catches, others), key=lambda p: "trap" not in p.roles):
            if link := place_link(catches, places):
                keys = {column for _, column in link.pairs}
                named = given_columns(catches.table, settings)
                columns = {
                    column: catches.roles.get(role) or named.get(role) or column
                    for role, column in places.roles.items()
                    if role in PLACE_ROLES and column not in keys
                }
                ours = private_columns(catches.table, settings)
                for name, column in private_columns(places.table, settings).items():
                    if column not in keys:
                        columns.setdefault(column, ours.get(name, column))
                if _lend(catches, places, link, columns, only_blanks=True):
                    catches.roles = own_roles(catches.table, settings)
                    found.append((places, link))
                    used.add(id(places))
        if found:
            described = _described(catches, found)
            # Once, where a file a week takes its places from one table.
            if all(said["values"].get("other") != described["other"] for said in ledger.findings):
                ledger.note("joined_places", **described)
            if lost := _unmatched(catches, found):
                ledger.find("unmatched_places", **lost)
    return [part for part in parts if id(part) not in used]


def _nearest_first(catches: Part, others: list[Part]) -> list[Part]:
    """Those of the same archive or year come first; of equals, the later."""
    name = catches.table.name
    return sorted(others, key=lambda p: SequenceMatcher(None, name, p.table.name).ratio())[::-1]


def _columns_of_visit(catches: Part, visits: Part, link: Link) -> dict[str, str]:
    """Each column that the visits lend, with its name among the catches."""
    keys = {theirs for _, theirs in link.pairs}
    taken = {ours for ours, _ in link.pairs} | set(catches.free)
    lent = {column: column for column in visits.free if column not in taken}
    lent |= {column: catches.roles.get(role, column) for role, column in visits.roles.items()}
    return {theirs: ours for theirs, ours in lent.items() if theirs not in keys}


def _lend(
    catches: Part, other: Part, link: Link, columns: dict[str, str], *, only_blanks: bool = False
) -> bool:
    """Copy cells to the matching rows, and say whether there were any."""
    table, changed = catches.table, False
    other.table.fill_merged(columns)
    for theirs, ours in columns.items():
        cells = other.table.text(theirs).array.take(link.rows, allow_fill=True, fill_value="")
        lent = pd.Series(cells, index=table.cells.index)
        if ours not in table.columns:
            table.cells[ours] = ""
        wanted = (lent != "") & (table.missing(ours) | (not only_blanks))
        table.cells[ours] = table.text(ours).mask(wanted, lent)
        changed |= bool(wanted.any())
    return changed


def _column(part: Part, name: str) -> str | None:
    return next((column for column in part.table.columns if gist(column) == name), None)


def _inherit(visits: Part) -> None:
    """In Darwin Core, a visit may leave its place to a parent event."""
    own, parent = _column(visits, "eventid"), _column(visits, "parenteventid")
    if own and parent:
        ids = visits.table.text(own).reset_index(drop=True).drop_duplicates()
        rows = visits.table.text(parent).map(pd.Series(ids.index, index=ids.array))
        link = Link([], rows.fillna(-1).to_numpy(dtype=np.int64), ids)
        places = [visits.roles.get(role) for role in ("trap", *PLACE_ROLES)]
        columns = {column: column for column in [*places, _column(visits, "locationid")] if column}
        _lend(visits, visits, link, columns, only_blanks=True)


def _add_empty_visits(
    visits: Part, users: list[tuple[Part, Link]], settings: Settings, ledger: Ledger
) -> None:
    catches, link = max(users, key=lambda user: (user[1].rows >= 0).sum())
    cells = visits.table.cells
    caught = np.concatenate([own.rows[own.rows >= 0] for _, own in users])
    empty = ~link.keys.isin(link.keys.iloc[caught]) & ~link.keys.duplicated() | (link.keys == "")
    own, parent = _column(visits, "eventid"), _column(visits, "parenteventid")
    if own and parent:  # A campaign or a place, and no visit.
        empty &= ~cells[own].isin(cells[parent])
    table = catches.table
    columns = {theirs: ours for ours, theirs in link.pairs}
    columns |= {column: column for column in cells if column in table.columns} | columns
    columns |= {c: catches.roles[role] for role, c in visits.roles.items() if role in catches.roles}
    zeros: dict[str, Any] = {ours: cells.loc[empty, theirs] for theirs, ours in columns.items()}
    counts = count_columns(table, own_roles(table, settings), settings)
    added = pd.DataFrame(zeros | dict.fromkeys(counts, "0"))
    first = max([1, *table.cells.index[-1:], *table.skipped.index]) + 1
    for number, row in enumerate(added.index, start=first):
        ledger.added_rows[table.name, number] = visits.table.name, row
    added.index = pd.RangeIndex(len(added)) + first
    table.cells = pd.concat([table.cells, added]).fillna("").astype("str")


def _described(catches: Part, found: list[tuple[Part, Link]]) -> dict[str, Any]:
    key = ", ".join(ours for ours, _ in found[0][1].pairs)
    return {
        "file": catches.table.name,
        "other": some_names(p.table.name for p, _ in found),
        "key": key,
    }


def _unmatched(catches: Part, found: list[tuple[Part, Link]]) -> dict[str, Any] | None:
    lost = catches.table.cells.index[np.logical_and.reduce([link.rows < 0 for _, link in found])]
    if lost.empty:
        return None
    return _described(catches, found) | {"rows": len(lost), "row": int(lost[0])}
