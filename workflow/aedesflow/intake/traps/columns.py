"""Which column of a trap export plays which role, and how the export is laid out."""

from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any

import numpy as np

from aedesflow.core.names import words
from aedesflow.errors import UserError
from aedesflow.files.tables import dates, vocabulary
from aedesflow.files.tables.table import Table
from aedesflow.files.tables.vocabulary import gist
from aedesflow.settings.study import Settings

ROWS, PER_WEEK, PER_TRAP = "rows", "column-per-week", "column-per-trap"
_SAMPLE = 5000


@dataclass
class Reading:
    """How one table is read."""

    layout: str
    roles: dict[str, str]
    # Added up in `rows`; a week or a trap each in the other layouts.
    counts: list[str]
    # Other species and males: they show that a trap was looked into.
    other_catches: list[str]
    # The config's map for this file.
    given: dict[str, Any]


def choose_reading(table: Table, settings: Settings) -> Reading:
    given = {**settings.get("columns", {}), **table.options.get("columns", {})}
    roles = recognised_roles(table, given)
    free = [column for column in table.columns if column not in roles.values()]
    layout = table.options.get("layout") or settings.get("layout")
    named = given.get("count") or []
    counts = [
        table.require(name, key="traps.columns.count")
        for name in ([named] if isinstance(named, str) else named)
    ]
    if layout is None:
        layout = ROWS if counts else _layout(table, roles, free, settings["species"])
    if layout == PER_WEEK:
        counts = counts or _week_columns(free, "year" in roles)
    elif layout == PER_TRAP:
        counts = counts or _trap_columns(table, free)
    else:
        counts = counts or _count_columns(table, roles, free, settings["species"])
    if layout != PER_WEEK and not roles.keys() & {"date", "week"}:
        raise UserError(
            f"{table.name} has no column that is recognised as the date. "
            f"{table.describe_columns()} Set traps.columns.date, or traps.columns.year and week."
        )
    if not counts:
        raise UserError(
            f"{table.name} has no column that is recognised as the count of {settings['species']}. "
            f"{table.describe_columns()} Set traps.columns.count, or traps.layout if it has a "
            "column per week or per trap."
        )
    others = [
        column
        for column in free
        if layout == ROWS and column not in counts and _says(column, vocabulary.MOSQUITOES)
    ]
    return Reading(layout, roles, counts, others, given)


def kind_of_sheet(table: Table, settings: Settings) -> Hashable:
    """Alike for sheets that list the same catch by place, whatever other columns each has."""
    try:
        reading = choose_reading(table, settings)
    except UserError:
        return None
    # A summary by neighbourhood is not another year of a list by trap.
    place = next(
        (role for role in ("trap", "latitude", "site", "area") if role in reading.roles), ""
    )
    counted = frozenset(
        "" if vocabulary.names_species(column, settings["species"]) else gist(column)
        for column in reading.counts
        if reading.layout == ROWS
    )
    return reading.layout, place, counted


def _says(column: str, wanted: frozenset[str]) -> bool:
    return not wanted.isdisjoint(words(column))


def recognised_roles(table: Table, given: dict[str, Any]) -> dict[str, str]:
    roles = {
        role: table.require(name, key=f"traps.columns.{role}")
        for role, name in given.items()
        if name is not None and role != "count"
    }
    # A site and an area may share a column; no other roles do.
    taken = {column for role, column in roles.items() if role not in ("site", "area")}
    by_gist: dict[str, list[str]] = {}
    for column in table.columns:
        if column not in taken and column != given.get("count"):
            by_gist.setdefault(gist(column), []).append(column)

    def recognise(role: str, names: tuple[str, ...]) -> None:
        columns = (column for name in names for column in by_gist.get(name, []))
        column = next((column for column in columns if _fits(table, role, column)), None)
        if column is not None and role not in given:
            roles[role] = column

    weeks_given = "week" in roles and "date" not in roles
    for role, names in vocabulary.NAMES.items():
        if not (role == "date" and weeks_given):
            recognise(role, names)
    if not roles.keys() & {"date", "week"}:
        recognise("date", vocabulary.LAST_RESORT_DATES + vocabulary.NAMES["set_date"])
    if "date" in roles:
        roles.pop("week", None)
        roles.pop("year", None)
    if roles.get("set_date") == roles.get("date"):
        roles.pop("set_date", None)
    for one, other in (("latitude", "longitude"), ("longitude", "latitude")):
        if one in roles and other not in roles:
            if given.get(one) and other not in given:
                raise UserError(f"{table.name}: set traps.columns.{other} as well as {one}.")
            del roles[one]
    return roles


def _fits(table: Table, role: str, column: str) -> bool:
    """Whether the cells bear out a name that has other meanings too."""
    cells = table.text(column)
    filled = cells[cells != ""]
    if filled.empty:
        return role in ("date", "week", "year") and table.cells.empty
    if gist(column) == "local":  # Also a street address, which must stay private.
        return not filled.str.contains(r"[0-9]|(?i:^(?:rua|av|avenida|calle)\b)").any()
    if gist(column) == "estado":  # Also a state of the country.
        meanings = map(vocabulary.status_meaning, filled.head(_SAMPLE).unique())
        return any(meaning != vocabulary.UNKNOWN for meaning in meanings)
    return True


def _layout(table: Table, roles: dict[str, str], free: list[str], species: str) -> str:
    if not roles.keys() & {"date", "week"}:
        return PER_WEEK if _week_columns(free, "year" in roles) else ROWS
    if roles.keys() - {"date", "week", "year", "days", "set_date"}:
        return ROWS
    catches = vocabulary.MOSQUITOES | vocabulary.EGGS | (vocabulary.FEMALE - {"f", "h"})
    if any(
        _says(column, catches)
        or gist(column) in vocabulary.COUNTS[:-1]
        or vocabulary.names_species(column, species)
        for column in free
    ):
        return ROWS
    when = table.cells[[roles[role] for role in ("date", "year", "week") if role in roles]]
    row_per_date = when.duplicated().mean() < 0.2
    return PER_TRAP if row_per_date and len(_trap_columns(table, free)) >= 2 else ROWS


def _week_columns(free: list[str], has_year: bool) -> list[str]:
    def is_week(column: str) -> bool:
        year, week = dates.split_week(column)
        orders = (dates.DAY_FIRST, dates.MONTH_FIRST)
        dated = any(not np.isnat(dates.parse_moments([column], order)[0]) for order in orders)
        return dated or (week > 0 and (year > 0 or has_year))

    # A header that repeats has gained a number in brackets.
    return [column for column in free if is_week(column.partition(" (")[0])]


def _trap_columns(table: Table, free: list[str]) -> list[str]:
    def holds_counts(column: str) -> bool:
        numbers = table.numbers(column, whole=True)[~table.missing(column)]
        return numbers.empty or bool(
            (numbers.between(0, 100_000) & (numbers % 1 == 0)).mean() > 0.5
        )

    others = vocabulary.NOT_CATCHES | vocabulary.SUMS
    timing = {name for role in ("year", "week") for name in vocabulary.NAMES[role]}
    return [
        column
        for column in free
        if not _says(column, others)
        and gist(column) not in {"id", "column1", "obs", *timing}
        and holds_counts(column)
    ]


def _count_columns(table: Table, roles: dict[str, str], free: list[str], species: str) -> list[str]:
    free = [column for column in free if not _says(column, vocabulary.NOT_CATCHES)]
    free = [c for c in free if not _says(c, vocabulary.MALE) or _says(c, vocabulary.FEMALE)]
    ours = [column for column in free if vocabulary.names_species(column, species)]
    unnamed = [column for column in free if not _says(column, vocabulary.MOSQUITOES)]
    # A bare F is a sex only beside a species' name.
    sexes = vocabulary.FEMALE if ours else vocabulary.FEMALE - {"f", "h"}
    females = [
        column
        for column in ours or unnamed
        if _says(column, sexes) and not _says(column, vocabulary.MALE)
    ]
    # Beside columns for other species, a total is not ours.
    names = vocabulary.COUNTS if len(unnamed) == len(free) else vocabulary.COUNTS[:-1]
    general = [column for name in names for column in unnamed if gist(column) == name]
    candidates = females or ours or general[:1]
    # Eggs may stand beside the adults hatched from them, and a header may be there twice.
    eggs = [column for column in general if _says(column, vocabulary.EGGS)] if ours else []
    twins = [f"{column} (2)" for column in candidates if f"{column} (2)" in free]
    candidates = list(dict.fromkeys(candidates + eggs + twins))
    if len(candidates) > 1:
        raise UserError(
            f"{table.name}: the count may be any of {', '.join(candidates)}. Set "
            "traps.columns.count to one of them, or to a list of those to add up."
        )
    return candidates
