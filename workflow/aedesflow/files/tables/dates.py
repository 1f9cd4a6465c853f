"""Dates and epidemiological weeks as people write them."""

import datetime
import re
from collections.abc import Iterable
from typing import Any

import numpy as np

from aedesflow.core.arrays import Dates
from aedesflow.core.messages import Message
from aedesflow.core.names import words
from aedesflow.core.weeks import start_of_iso_week, start_of_week

DAY_FIRST, MONTH_FIRST = "day-first", "month-first"
_MONTH_NAMES = (
    "january janeiro enero",
    "february fevereiro febrero",
    "march marco marzo",
    "april abril",
    "may maio mayo",
    "june junho junio",
    "july julho julio",
    "august agosto",
    "september setembro septiembre setiembre",
    "october outubro octubre",
    "november novembro noviembre",
    "december dezembro diciembre",
)
_MONTHS = {
    spelling: number
    for number, names in enumerate(_MONTH_NAMES, start=1)
    for name in names.split()
    for spelling in (name, name[:3], name[:4])
}
_TIME = re.compile(
    r"(?:T|(?<=[a-z]{3}\d{4}):|,?\s+(?:[àa]s |a las |at |- )?)"
    r"(\d{1,2})[:h](\d{2})(?::(\d{2})(?:[.,]\d+)?)?\s*(?:([ap])\.? ?m\.?)?"
    r"\s*(?:Z|UTC|GMT)?(?:[+-]\d{2}(?::?\d{2})?)?$",
    re.IGNORECASE,
)
_YEAR_FIRST = re.compile(r"(\d{4})[-/. 年](\d{1,2})[-/. 月](\d{1,2})日?")
_YEAR_LAST = re.compile(r"(\d{1,2})[-/. ](\d{1,2})[-/. ](\d{4}|\d{2})")
_UNTIL = re.compile(
    r"\s+(?:-|/|to|a|al|à|at[eé]|hasta)\s+|\s*(?:--|\.\.|[–—~])\s*|[/-]", re.IGNORECASE
)
_FROM = re.compile(r"^(?:from|del?|desde)\s+", re.IGNORECASE)
_EXCEL_EPOCH = datetime.datetime(1899, 12, 30)
# 1954 to 2119: a smaller or larger number is likelier a count or a code than a date.
_SERIALS = (20_000, 80_000)
# With another year, a cell is likelier a code than a date with a slip in it.
_LIKELY_YEARS = range(1950, 2100)


class _NoSuchDayError(ValueError):
    """Its arguments are the year, month and day."""


def orders_shown(values: Iterable[str]) -> tuple[list[str], list[str], list[str]]:
    """The values that can only be day-first, only month-first, and those with two readings."""
    day_first, month_first, either = [], [], []
    for value in values:
        if match := _YEAR_LAST.fullmatch(_with_slashes(_TIME.sub("", value))):
            first, second = int(match[1]), int(match[2])
            if 12 < first <= 31 and second <= 12:
                day_first.append(value)
            elif 12 < second <= 31 and first <= 12:
                month_first.append(value)
            elif first != second and max(first, second) <= 12:
                either.append(value)
    return day_first, month_first, either


def _with_slashes(text: str) -> str:
    """`22122020` as `22/12/2020`. It can't be year-first, since no month is 19 or 20."""
    match = re.fullmatch(r"(\d\d?)(\d\d)((?:19|20)\d\d)", text)
    return "/".join(match.groups()) if match else text


def parse_moments(values: Iterable[str], order: str) -> Dates:
    """To the second, as the clock read: a time zone is ignored. NaT for what is no date."""
    return np.array([_moment(value, order) for value in values], dtype="datetime64[s]")


def _moment(text: str, order: str) -> datetime.datetime | None:
    clock = datetime.timedelta()
    if time := _TIME.search(text):
        hour = int(time[1]) % 12 + 12 * (time[4].lower() == "p") if time[4] else int(time[1])
        clock = datetime.timedelta(hours=hour, minutes=int(time[2]), seconds=int(time[3] or 0))
        text = text[: time.start()]
    try:
        day = _day(text, order)
        return day + clock if day else None
    except (ValueError, OverflowError):
        return None


def _day(text: str, order: str) -> datetime.datetime | None:
    text = _with_slashes(text)
    if match := _YEAR_FIRST.fullmatch(text) or re.fullmatch(r"(\d{4})(\d\d)(\d\d)(?:\.0)?", text):
        return _in_calendar(int(match[1]), int(match[2]), int(match[3]))
    if match := _YEAR_LAST.fullmatch(text):
        day, month = (match[1], match[2]) if order == DAY_FIRST else (match[2], match[1])
        return _in_calendar(_year(match[3]), int(month), int(day))
    if re.fullmatch(r"\d{5}(?:[.,]\d+)?", text):
        serial = float(text.replace(",", "."))
        inside = _SERIALS[0] <= serial <= _SERIALS[1]
        return _EXCEL_EPOCH + datetime.timedelta(seconds=round(serial * 86400)) if inside else None
    if re.fullmatch(r"\d{13}", text):  # Milliseconds, as JSON exports have them.
        return datetime.datetime(1970, 1, 1) + datetime.timedelta(milliseconds=int(text))
    return _spelled_out(text) if len(text) < 60 else None


def _spelled_out(text: str) -> datetime.datetime | None:
    parts = re.findall(r"[0-9]+|[a-z]+", " ".join(words(text)))
    months = [_MONTHS[part] for part in parts if part in _MONTHS]
    numbers = [part for part in parts if part.isdigit()]
    if not months or len(numbers) != 2:
        return None
    day, year = reversed(numbers) if len(numbers[0]) == 4 else numbers
    # The last, since Spanish shortens Tuesday to `mar`.
    return _in_calendar(_year(year), months[-1], int(day))


def _in_calendar(year: int, month: int, day: int) -> datetime.datetime:
    try:
        return datetime.datetime(year, month, day)
    except ValueError:
        raise _NoSuchDayError(year, month, day) from None


def _year(text: str) -> int:
    year = int(text)
    return year if len(text) > 2 else year + (2000 if year < 70 else 1900)


def split_interval(text: str) -> tuple[str, str]:
    """The start and end of `2022-05-31/06-07` or `31/05 a 07/06/2022`; no start for one date."""
    if _YEAR_LAST.fullmatch(text) or _YEAR_FIRST.fullmatch(text):
        return "", text
    for gap in _UNTIL.finditer(text[:80]):
        start, end = _FROM.sub("", text[: gap.start()]), text[gap.end() :]
        if re.fullmatch(r"\d{4}-\d\d-\d\d", start) and re.fullmatch(r"(?:\d\d-)?\d\d", end):
            end = start[: -len(end)] + end
        elif gap[0] not in "/-" and re.fullmatch(r"\d\d?(?:[/.]\d\d?)?", start):
            start = _completed(start, end)
        elif gap[0] not in "/-" and not is_date(start) and (last := _named_day(end)):
            starts = (f"{start} {year}" for year in (last.year, last.year - 1))
            start = next((s for s in starts if (day := _named_day(s)) and day <= last), start)
        if is_date(start) and is_date(end):
            return start, end
    return "", text


def _named_day(text: str) -> datetime.datetime | None:
    """A date that spells its month, and so has one reading."""
    return _moment(text, DAY_FIRST) if _MONTHS.keys() & set(words(text)) else None


def _completed(start: str, end: str) -> str:
    """A start that leaves its year, or its month too, to the end."""
    if not (whole := _YEAR_LAST.fullmatch(end)):
        return start
    parts = [int(part) for part in re.split("[/.]", start)]
    last = [int(whole[1]), int(whole[2])]
    # From December to January, in either order of day and month.
    new_year = max(parts) > 12 and (12, 1) in zip(parts, last, strict=False)
    return "/".join(map(str, [*parts, *last[len(parts) :], _year(whole[3]) - new_year]))


def is_date(text: str) -> bool:
    """In either order of day and month. Five digits alone are likelier a code."""
    serial = re.fullmatch(r"\d{5}(?:[.,]\d+)?", text)
    return not serial and any(_moment(text, order) for order in (DAY_FIRST, MONTH_FIRST))


def why_no_day(text: str) -> Message | None:
    """For a cell that gave no date: the reason, if it is written as a date or an interval is."""
    text = _TIME.sub("", text)
    if is_date(text):
        turned = sum(_moment(text, order) is None for order in (DAY_FIRST, MONTH_FIRST)) == 1
        return Message("no_date.other_order") if turned else None
    for part in (text, *re.findall(r"\d{1,4}[-/.]\d\d?[-/.]\d{2,4}", text[:80])):
        readings = []
        for order in (DAY_FIRST, MONTH_FIRST):
            try:
                _day(part, order)
            except _NoSuchDayError as error:
                readings.append(error.args)
            except (ValueError, OverflowError):
                continue
        if len(readings) == 2 and readings[0][0] in _LIKELY_YEARS:
            year, month, day = min(readings, key=lambda reading: not 1 <= reading[1] <= 12)
            if not 1 <= month <= 12:
                return Message("no_date.month", {"month": month})
            return Message("no_date.day", {"year": year, "month": month, "day": day})
    return None


def why_no_week(text: str) -> Message | None:
    """For a cell that gave no week: the reason, if it is written as a week is."""
    year, week = split_week(text)
    if year in _LIKELY_YEARS and (week == 0 or week > 52):
        return Message("no_date.week", {"year": year, "week": week})
    return None


def fix_for(why: Message, key: str) -> str:
    """What to do about such a reason. `key` sets the order of day and month."""
    return f"Correct it, or check {key}." if why.code == "no_date.other_order" else "Correct it."


def split_week(text: str) -> tuple[int, int]:
    """The year and week of `11/2026`, `202611`, `2026-W11` or `SE 11`; 0 for a missing part."""
    text = re.sub(r"^(\d+)[.,]0$", r"\1", text)
    label = r"(?:se|sem|semana|w|wk|week|ew|epiweek|s|de|of)"
    if not re.fullmatch(rf"(?:[0-9 ]|{label})+", " ".join(words(text[:30]))):
        return 0, 0
    numbers = re.findall(r"[0-9]+", text[:30])
    match [len(number) for number in numbers]:
        case [6]:
            return int(numbers[0][:4]), int(numbers[0][4:])
        case [4, 1 | 2]:
            return int(numbers[0]), int(numbers[1])
        case [1 | 2, 4]:
            return int(numbers[1]), int(numbers[0])
        case [1 | 2]:
            return 0, int(numbers[0])
    return 0, 0


def week_starts(years: Any, weeks: Any, *, iso: bool = False) -> Dates:
    """The Sunday of each week; NaT if the year has no such week."""
    years, weeks = np.asarray(years, dtype=np.int64), np.asarray(weeks, dtype=np.int64)
    start = start_of_iso_week if iso else start_of_week
    starts = start(years, weeks)
    real = (years >= 1000) & (years <= 9999) & (weeks > 0) & (starts < start(years + 1, 1))
    return np.where(real, starts, np.datetime64("NaT", "D"))
