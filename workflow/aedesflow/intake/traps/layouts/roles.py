"""Which column plays which role, apart from the count."""

from typing import Any

from aedesflow.core.names import name_key, words
from aedesflow.errors import UserError
from aedesflow.files.tables import dates, vocabulary
from aedesflow.files.tables.table import Table
from aedesflow.files.tables.vocabulary import gist
from aedesflow.intake.traps.layouts import looks
from aedesflow.settings.study import Settings

_SAMPLE = 5000
_LONGEST_SETTING = 31


def given_columns(table: Table, settings: Settings) -> dict[str, Any]:
    given = {**settings.get("columns", {}), **table.options.get("columns", {})}
    return {role: name for role, name in given.items() if role not in vocabulary.PRIVATE_NAMES}


def own_roles(table: Table, settings: Settings) -> dict[str, str]:
    """The roles of a table that may leave some of the named columns to another."""
    given = given_columns(table, settings)
    given.pop("count", None)
    return recognised_roles(
        table, {role: name for role, name in given.items() if name is None or table.find(name)}
    )


def recognised_roles(table: Table, given: dict[str, Any]) -> dict[str, str]:
    roles = {
        role: table.require(name, key=f"traps.columns.{role}")
        for role, name in given.items()
        if name is not None and role != "count"
    }
    # A site and an area may share a column; no other roles do.
    taken = {column for role, column in roles.items() if role not in ("site", "area")}
    free = [c for c in table.columns if c not in taken and c != given.get("count")]
    by_gist: dict[str, list[str]] = {}
    for column in free:
        by_gist.setdefault(gist(column), []).append(column)

    def named(names: tuple[str, ...]) -> list[str]:
        return [column for name in names for column in by_gist.get(name, [])]

    def recognise(role: str, columns: list[str]) -> None:
        column = next((column for column in columns if _fits(table, role, column)), None)
        if column is not None and role not in given:
            roles[role] = column

    weeks_given = "week" in roles and "date" not in roles
    bare = named(vocabulary.BARE_DATES)
    for role, names in vocabulary.NAMES.items():
        if role not in given and not (role == "date" and weeks_given):
            columns = named(names) + [c for c in free if looks.plays(table, c, role)]
            recognise(role, sorted(columns, key=lambda column: column in bare))
    if not roles.keys() & {"date", "week"}:
        recognise("date", named(vocabulary.LAST_RESORT_DATES + vocabulary.NAMES["set_date"]))
    if not roles.keys() & {"date", "week"}:
        dated = [column for column in free if looks.like_visit_date(table, column)]
        recognise("date", dated if len(dated) == 1 else [])
    if "date" in roles:
        roles.pop("week", None)
        roles.pop("year", None)
        if "set_date" not in roles:
            others = [c for c in bare + named(("verbatimeventdate",)) if c != roles["date"]]
            recognise("set_date", [c for c in others if _comes_before(table, c, roles["date"])])
    for role in ("species", "sex"):
        if role not in roles and role not in given:
            recognise(role, _parting_visits(table, roles, role))
    if roles.get("set_date") == roles.get("date"):
        roles.pop("set_date", None)
    for one, other in (("latitude", "longitude"), ("longitude", "latitude")):
        if one in roles and other not in roles:
            if given.get(one) and other not in given:
                raise UserError(f"{table.name}: set traps.columns.{other} as well as {one}.")
            del roles[one]
    return roles


def _parting_visits(table: Table, roles: dict[str, str], role: str) -> list[str]:
    """Columns of species or of sexes, under any header, that tell a visit's rows apart."""
    if "trap" not in roles or not roles.keys() & {"date", "week"}:
        return []
    keys = [roles[key] for key in ("trap", "date", "year", "week", "species") if key in roles]
    sexes = vocabulary.FEMALE | vocabulary.MALE
    test = looks.is_mosquito if role == "species" else lambda cell: name_key(cell) in sexes
    alike = [c for c in table.columns if c not in roles.values() and looks.mostly(table, c, test)]
    if not (alike and (again := table.cells.duplicated(keys).sum())):
        return []
    return [c for c in alike if table.cells.duplicated([*keys, c]).sum() <= again / 2]


def _fits(table: Table, role: str, column: str) -> bool:
    """Whether the cells bear out a name that has other meanings too."""
    cells = table.text(column)
    filled = cells[cells != ""]
    if filled.empty:
        return role in ("date", "week", "year") and table.cells.empty
    if words(column) == ["num", "trap"]:  # VectorSurv's number of traps.
        return False
    if gist(column) == "local":  # Also a street address, which must stay private.
        return not filled.str.contains(r"[0-9]|(?i:^(?:rua|av|avenida|calle)\b)").any()
    if role == "status" and looks.like_dates(table, column):  # When the visit was made.
        return False
    if gist(column) == "estado":  # Also a state of the country.
        meanings = map(vocabulary.status_meaning, filled.head(_SAMPLE).unique())
        return any(meaning != vocabulary.UNKNOWN for meaning in meanings)
    return True


def _comes_before(table: Table, column: str, date: str) -> bool:
    """Whether a column has the days on which traps were set, as `date` beside `date_collect`."""
    pairs = table.cells[[column, date]]
    pairs = pairs[(pairs != "").all(axis=1)].drop_duplicates().head(_SAMPLE)
    starts = [dates.split_interval(cell)[0] or cell for cell in pairs[column]]
    for order in (dates.DAY_FIRST, dates.MONTH_FIRST):
        out = dates.parse_moments(pairs[date], order) - dates.parse_moments(starts, order)
        days = out.astype("timedelta64[D]").astype(int)
        if ((days > 0) & (days <= _LONGEST_SETTING)).sum() > len(pairs) / 2:
            return True
    return False
