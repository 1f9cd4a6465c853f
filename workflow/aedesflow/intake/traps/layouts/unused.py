"""Columns that were passed over, though they look as if they would change the result."""

import re

import pandas as pd

from aedesflow.core.names import name_key, words
from aedesflow.core.weeks import week_start
from aedesflow.files.tables import dates, vocabulary
from aedesflow.files.tables.table import Table
from aedesflow.intake.traps.columns import ROWS, Reading
from aedesflow.intake.traps.layouts import looks
from aedesflow.intake.traps.ledger import Ledger
from aedesflow.settings.study import Settings

_POSITION = r"coord\w*|geom\w*|gps|utm|wkt|lat ?lo?ng?|[xy]|easting|northing"
_ABOUT_POSITION = r"uncertainty|precision|precisao|accuracy|system|datum|zone|zona|has|issues?"
_DEGREES = r"-?[0-9]{1,3}[.,][0-9]{4,}"
_OTHERS = r"others?|ou?tr[ao]s"
# As often said of larvae, water or a species as of a visit.
_NO_WORD_OF_VISITS = ("no", "nao", "false", "falso", "absent", "ausente")
_MOST_REMARKS = 200
_STAGES = r"adult[oe]?s?|larva[es]?|pupa[es]?|eggs?|ovos?|huevos?"


def note_unused(
    table: Table,
    reading: Reading,
    days: pd.Series | None,
    order: str,
    settings: Settings,
    ledger: Ledger,
) -> None:
    """Warn once of each column, however many files have it. `days` has each row's date."""
    roles, species = reading.roles, settings["species"]
    # A role that is set to null is not wanted from any column.
    wanted = {role for role in vocabulary.NAMES if reading.given.get(role, "") is not None}
    used = {*reading.roles.values(), *reading.counts}
    used |= {c for c in reading.other_catches if table.numbers(c, small=True).notna().any()}
    said = [f["values"]["column"] for f in ledger.findings if f["kind"].startswith("unused_")]
    ignored = set(map(name_key, [*settings.get("ignore_columns", []), *said]))
    for column in table.columns:
        if column in used or name_key(column) in ignored or table.missing(column).all():
            continue
        where = {"file": table.name, "column": column}
        if "species" in wanted and _tells_apart(table, column, roles, "species", species):
            ledger.find("unused_species", **where)
        elif "sex" in wanted and _tells_apart(table, column, roles, "sex", species):
            ledger.find("unused_sex", **where)
        elif "set_date" in wanted and _is_second_date(table, column, days, order):
            ledger.find("unused_date", **where)
        elif "latitude" in wanted and _is_other_place(table, column, roles):
            ledger.find("unused_place", **where)
        elif "status" in wanted - roles.keys() and (rows := _missed(table, column, reading)):
            ledger.find("unused_status", rows=rows, **where)
        elif _mixes_stages(table, column):
            ledger.find("unused_stage", **where)
        elif words(column) == ["num", "trap"] and (table.numbers(column, small=True) > 1).any():
            ledger.find("unused_pooled", **where)


def _tells_apart(table: Table, column: str, roles: dict[str, str], role: str, species: str) -> bool:
    """Whether a column names a species or sex, and so would change which rows are counted."""

    def counted(cell: str) -> bool:
        if role == "species":
            return vocabulary.names_species(cell, species)
        return not vocabulary.FEMALE.isdisjoint(words(cell))

    test = looks.is_mosquito if role == "species" else looks.is_sex
    # One letter throughout may be anything, such as a block.
    cells = table.text(column)
    letter = cells.str.len().max() == 1 and len("".join(cells.unique())) == 1
    if letter or not looks.mostly(table, column, test):
        named = looks.says(column, looks.NAMED_BY[role]) and not looks.says(column, _OTHERS)
        return named and role not in roles
    filled = table.cells[~table.missing(column)]
    if role not in roles:
        return not all(map(counted, filled[column].unique()))
    pairs = filled[[column, roles[role]]].drop_duplicates().to_numpy()
    return any(counted(one) != counted(other) for one, other in pairs)


def _missed(table: Table, column: str, reading: Reading) -> int:
    """The zeros beside which a column says that no visit was made, if it says so of no catch."""
    if reading.layout != ROWS:
        return 0
    answers, cells = vocabulary.answers_to(column), table.text(column)
    values = cells.value_counts().index[:_MOST_REMARKS].tolist()
    if any(value.isdecimal() and value not in answers for value in values):  # A number collected.
        return 0

    def is_miss(cell: str) -> bool:
        if name_key(cell) in answers:
            return answers[name_key(cell)] == vocabulary.NOT_INSPECTED
        undone = vocabulary.status_meaning(cell) == vocabulary.NOT_INSPECTED
        return undone and name_key(cell) not in _NO_WORD_OF_VISITS

    said = cells.isin(list(filter(is_miss, values)))
    if not said.any() or said.all():
        return 0
    count = table.numbers(reading.counts[0], whole=True)
    # A column that marks every zero says whether anything was caught.
    if (count[said] > 0).any() or not (count[~said] == 0).any():
        return 0
    return int((count[said] == 0).sum())


def _mixes_stages(table: Table, column: str) -> bool:
    if not looks.mostly(table, column, lambda cell: re.fullmatch(_STAGES, cell.lower())):
        return False
    return (
        len({cell[0].lower() for cell in table.text(column)[~table.missing(column)].unique()}) > 1
    )


def _is_second_date(table: Table, column: str, days: pd.Series | None, order: str) -> bool:
    if looks.like_stamp(column) or not looks.like_dates(table, column):
        return False
    if days is None:
        return True
    codes, distinct = pd.factorize(table.text(column))
    ends = [dates.split_interval(cell)[1] for cell in distinct]
    other = dates.parse_moments(ends, order).astype("datetime64[D]")[codes]
    used = days.reindex(table.cells.index).to_numpy().astype("datetime64[D]")
    known = pd.notna(other) & pd.notna(used)
    other, used = other[known], used[known]
    if vocabulary.gist(column) in vocabulary.LAST_RESORT_DATES:  # The bounds of the same week.
        other, used = week_start(other), week_start(used)
    return not known.any() or bool((other != used).any())


def _is_other_place(table: Table, column: str, roles: dict[str, str]) -> bool:
    named = looks.says(
        column, "|".join([_POSITION, *map(looks.NAMED_BY.__getitem__, ("latitude", "longitude"))])
    )
    if "latitude" in roles:
        if not named:
            return False
        numbers = table.numbers(column, small=True)
        used = [table.numbers(roles[role], small=True) for role in ("latitude", "longitude")]
        apart = min(((numbers - own).abs().quantile(0.9) for own in used), default=0)
        # The same positions, or others in metres, add nothing. A thousandth is about 100 m.
        return bool(0.001 < apart < 1)
    # A city spans under a degree, and few measurements have four decimals.
    if degrees := looks.mostly(table, column, lambda cell: re.fullmatch(_DEGREES, cell)):
        numbers = table.numbers(column, small=True)
        degrees = numbers.quantile(0.9) - numbers.quantile(0.1) < 1 < abs(numbers.median())
    pairs = looks.mostly(table, column, lambda cell: len(re.findall(_DEGREES, cell)) == 2)
    figures = looks.mostly(table, column, lambda cell: re.search("[0-9]", cell))
    return bool(degrees or pairs or (named and figures and not looks.says(column, _ABOUT_POSITION)))
