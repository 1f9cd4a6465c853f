"""Which column of a trap export plays which role, and how the export is laid out."""

from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from aedesflow.core.names import words
from aedesflow.errors import UserError
from aedesflow.files.tables import dates, vocabulary
from aedesflow.files.tables.table import Table
from aedesflow.files.tables.vocabulary import gist
from aedesflow.intake.traps.layouts import looks
from aedesflow.intake.traps.layouts.roles import given_columns, recognised_roles
from aedesflow.settings.study import Settings

ROWS, PER_WEEK, PER_TRAP = "rows", "column-per-week", "column-per-trap"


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
    iso_weeks: bool = False
    # By row, what to add to a calendar year for the week's own year.
    year_shifts: pd.Series | None = None


def choose_reading(table: Table, settings: Settings) -> Reading:
    given = given_columns(table, settings)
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
            f"{table.describe_columns()} Set traps.columns.date, or traps.columns.year and week, "
            "or put the date in the file's name, as in 2026-03-15.csv."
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


def holds_catches(table: Table, roles: dict[str, str], settings: Settings) -> bool:
    """Whether a table has counts, with or without their dates."""
    free = [column for column in table.columns if column not in roles.values()]
    layout = table.options.get("layout") or settings.get("layout")
    wide = (layout or _layout(table, roles, free, settings["species"])) != ROWS
    return wide or bool(count_columns(table, roles, settings))


def count_columns(table: Table, roles: dict[str, str], settings: Settings) -> list[str]:
    """Those that may be the count, where a row is a visit or a species."""
    if named := given_columns(table, settings).get("count"):
        found = map(table.find, [named] if isinstance(named, str) else named)
        return [column for column in found if column]
    free = [column for column in table.columns if column not in roles.values()]
    return _count_candidates(table, roles, free, settings["species"])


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


def _layout(table: Table, roles: dict[str, str], free: list[str], species: str) -> str:
    if not roles.keys() & {"date", "week"}:
        return PER_WEEK if _week_columns(free, "year" in roles) else ROWS
    if roles.keys() - {"date", "week", "year", "days", "set_date"}:
        return ROWS
    if any(looks.like_visit_id(column) or gist(column) in vocabulary.PLACE_IDS for column in free):
        return ROWS
    # A table of disease has a row per date too, and its columns are no traps.
    if any(_says(column, vocabulary.DISEASE) for column in free):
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
        # A column for 31 February is then listed as left out, and not passed over.
        dated = dated or dates.why_no_day(column) is not None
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
    candidates = _count_candidates(table, roles, free, species)
    if len(candidates) > 1:
        raise UserError(
            f"{table.name}: the count may be any of {', '.join(candidates)}. Set "
            "traps.columns.count to one of them, or to a list of those to add up."
        )
    return candidates


def _count_candidates(
    table: Table, roles: dict[str, str], free: list[str], species: str
) -> list[str]:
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
    if not candidates and len(unnamed) == len(free):
        candidates = [column for column in free if looks.like_count(table, column, roles)]
    # Eggs may stand beside the adults hatched from them, and a header may be there twice.
    eggs = [column for column in general if _says(column, vocabulary.EGGS)] if ours else []
    twins = [f"{column} (2)" for column in candidates if f"{column} (2)" in free]
    return list(dict.fromkeys(candidates + eggs + twins))
