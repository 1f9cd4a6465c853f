"""The date or week of tables that have it only in the name of their file or sheet."""

import re
from pathlib import PurePosixPath

from aedesflow.core.names import words
from aedesflow.files.tables import dates
from aedesflow.files.tables.table import Table
from aedesflow.intake.traps.columns import kind_of_sheet
from aedesflow.intake.traps.layouts import looks
from aedesflow.intake.traps.layouts.links import Part
from aedesflow.intake.traps.layouts.roles import own_roles
from aedesflow.intake.traps.ledger import Ledger
from aedesflow.settings.study import Settings

# The columns that such a table gains.
DATE, WEEK = "date (from the name)", "week (from the name)"
_YEAR = r"(?:19|20)\d\d"
_DATES = (
    rf"{_YEAR} \d\d? \d\d?|\d\d? \d\d? {_YEAR}|\d{{8}}|\d\d \d\d \d\d|"
    rf"\d\d? (?:de )?[a-z]+ (?:de )?{_YEAR}|[a-z]+ \d\d? {_YEAR}"
)
_WEEK = r"(?:se|sem|semana|s|w|wk|week|ew|epiweek|epi|epidemiologica)"


def date_by_names(parts: list[Part], settings: Settings, ledger: Ledger) -> None:
    """Add a column to each table that has no dates of its own."""
    undated = [p for p in parts if not (p.is_dated or _may_have_dates(p.table, settings))]
    # A workbook's name does not date a summary that lies beside dated sheets.
    dated_files = {part.table.file for part in parts if part.is_dated}
    dated_files |= {p.table.file for p in undated if p.table.sheet and _said(_names(p.table), True)}
    found: dict[str, str] = {}
    unlabelled = []
    for part in undated:
        table, names = part.table, _names(part.table)
        starts = range(1 if table.file in dated_files else len(names))
        said = (_said(names[start:], "year" in part.roles) for start in starts)
        if when := next(filter(None, said), None):
            column, found[table.name] = when
            table.cells[column] = found[table.name]
            part.roles = own_roles(table, settings)
            if column == WEEK and not re.search(rf"\b{_WEEK}s?\b", " ".join(names)):
                unlabelled.append(dates.split_week(when[1])[1])
    if found:
        file, first = next(iter(found.items()))
        if unlabelled and max(unlabelled) <= 12:
            ledger.find("weeks_or_months", file=file, when=first)
        ledger.note("date_from_name", files=len(found), file=file, when=first)


def _may_have_dates(table: Table, settings: Settings) -> bool:
    columns = (column for column in table.columns if not looks.like_stamp(column))
    dated = any(looks.like_dates(table, column) for column in columns)
    return dated or kind_of_sheet(table, settings) is not None


def _names(table: Table) -> list[str]:
    """The sheet, the file, and its folder or archive, each as words and numbers."""
    path = PurePosixPath(table.file)
    nested = re.search(rf"\b{_YEAR}/\d\d/\d\d\.\w+$", table.file)
    names = filter(None, (table.sheet, nested[0] if nested else path.name, path.parent.name))
    return [" ".join(re.findall(r"\d+|[a-z]+", " ".join(words(name)))) for name in names]


def _said(names: list[str], has_year: bool) -> tuple[str, str] | None:
    """What the first name says. The others may have its year."""
    name = names[0]
    days = [day for day in re.findall(rf"\b(?:{_DATES})\b", name) if dates.is_date(day)]
    week = re.search(rf"\b{_WEEK} (\d\d?)\b", name)
    # `semana 09-05-2023` is a date, and `SE19 2023-05-15` a week and the day of its export.
    if week and not (days and name[week.start(1) :].startswith(days[0])):
        years = re.findall(rf"\b{_YEAR}\b", " ".join(names))
        if years or has_year:
            return WEEK, "/".join([week[1], *years[:1]])
    if days:
        return DATE, " to ".join(day.replace(" ", "-") for day in days[:2])
    for pattern in (rf"(?P<year>{_YEAR}) ?(?P<week>\d\d?)", rf"(?P<week>\d\d?) (?P<year>{_YEAR})"):
        if (found := re.search(rf"\b{pattern}\b", name)) and 0 < int(found["week"]) <= 53:
            return WEEK, f"{found['week']}/{found['year']}"
    year = re.search(rf"\b{_YEAR}\b", " ".join(names[1:]))
    if year and re.fullmatch(r"\d\d \d\d", name) and dates.is_date(day := f"{name} {year[0]}"):
        return DATE, day.replace(" ", "-")
    return None
