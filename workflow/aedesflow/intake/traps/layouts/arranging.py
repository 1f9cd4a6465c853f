"""From the tables as they come to tables that each hold whole visits."""

from collections.abc import Hashable, Iterable

from aedesflow.files.tables import limits
from aedesflow.files.tables.table import Table
from aedesflow.files.tables.table_files import COMPANION
from aedesflow.files.tables.vocabulary import gist
from aedesflow.files.unread import Unread
from aedesflow.intake.traps.columns import count_columns, holds_catches, kind_of_sheet
from aedesflow.intake.traps.layouts import looks
from aedesflow.intake.traps.layouts.file_dates import date_by_names
from aedesflow.intake.traps.layouts.joins import (
    PLACE_ROLES,
    describes_traps,
    join_places,
    join_visits,
)
from aedesflow.intake.traps.layouts.links import Part, place_link
from aedesflow.intake.traps.layouts.roles import own_roles
from aedesflow.intake.traps.ledger import Ledger
from aedesflow.settings.study import Settings


def kind_or_companion(table: Table, settings: Settings) -> Hashable:
    """A sheet that can't be read alone may yet be joined to another, or dated by its name."""
    if kind := kind_of_sheet(table, settings):
        return kind
    part = _part(table, settings)
    useful = part.has_counts or part.is_dated or describes_traps(part, settings)
    return COMPANION if useful else None


def whole_tables(tables: Iterable[Table], settings: Settings, ledger: Ledger) -> list[Table]:
    parts = []
    for table in tables:
        parts.append(_part(table, settings))
        limits.check_shape("traps.files", sum(len(part.table.cells) for part in parts))
    parts = join_visits(parts, settings, ledger)
    date_by_names([part for part in parts if part.has_counts], settings, ledger)
    parts = join_places(parts, settings, ledger)
    whole = [part for part in parts if part.has_counts]
    kinds = {id(part): kind_of_sheet(part.table, settings) for part in parts if part.table.sheet}
    main: dict[str, Hashable] = {}
    for part in sorted(parts, key=lambda part: part.table.cells.size):
        if kinds.get(id(part)):
            main[part.table.file] = kinds[id(part)]
    kept = []
    for part in parts:
        other_sheet = part.table.file in main and kinds.get(id(part)) != main[part.table.file]
        if not (other_sheet or _only_describes(part, whole)):
            kept.append(part.table)
        else:
            # A summary has few columns to read, and measurements of a visit have none.
            matters = part.roles.keys() & {"trap", "latitude"}
            ledger.unread.append(
                Unread(part.table.name, "not_joined" if matters else "other_table")
            )
    return kept


def _part(table: Table, settings: Settings) -> Part:
    roles = own_roles(table, settings)
    table.fill_merged(roles.values())
    part = Part(table, roles, holds_catches(table, roles, settings))
    _zero_absences(part, settings)
    return part


def _zero_absences(part: Part, settings: Settings) -> None:
    """Darwin Core may give a zero as `absent`, with no count."""
    table = part.table
    if part.has_counts and (status := table.find("occurrenceStatus")):
        absent = table.text(status).str.lower().isin(["absent", "ausente"])
        for column in count_columns(table, part.roles, settings):
            table.cells[column] = table.text(column).mask(absent & table.missing(column), "0")


def _only_describes(part: Part, whole: list[Part]) -> bool:
    """Whether a table with no dates or counts is about the others' visits or traps."""
    if part.has_counts or part.is_dated:
        return False
    ids = {gist(column) for column in part.free if looks.like_visit_id(column)}
    ids |= {gist(column) for column in part.free} & {"occurrenceid", "gbifid"}
    return any(
        ids & set(map(gist, catches.table.columns))
        or (part.roles.keys() & {"trap", *PLACE_ROLES} and place_link(catches, part))
        for catches in whole
    )
