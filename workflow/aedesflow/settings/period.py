"""The settings that name dates and weeks. Light enough for plan.py to check them at the start."""

import datetime
import re

from aedesflow.errors import UserError
from aedesflow.settings.study import Settings


def study_dates(settings: Settings) -> tuple[datetime.date | None, datetime.date | None]:
    first, last = (
        _date(settings[key], f"traps.{key}") if key in settings else None
        for key in ("first_date", "last_date")
    )
    if first and last and first > last:
        raise UserError(f"traps.first_date {first} is after traps.last_date {last}. Swap them.")
    return first, last


def uninspected_weeks(settings: Settings) -> list[tuple[datetime.date, datetime.date]]:
    """The Sundays that start the first and last week of each span."""
    spans = []
    for text in settings.get("not_inspected", []):
        first, _, last = text.partition("..")
        spans.append((_sunday_of(first.strip()), _sunday_of((last or first).strip())))
        if spans[-1][0] > spans[-1][1]:
            raise UserError(f"traps.not_inspected: {text} ends before it starts. Swap its ends.")
    return spans


def check_day_exists(text: str, key: str) -> None:
    """For a setting that gave no date: its form is not to blame for 2023-02-31."""
    if re.fullmatch(r"[12][0-9]{3}-[0-9]{2}-[0-9]{2}", text):
        raise UserError(f"{key}: {text} is no date: the calendar has no such day. Correct it.")


def _date(text: str, key: str, example: str = "2026-03-15") -> datetime.date:
    try:
        day = datetime.datetime.strptime(text, "%Y-%m-%d").date()
    except ValueError:
        check_day_exists(text, key)
        day = datetime.date.min
    if day.year < 1000:
        raise UserError(f"{key}: {text!r} can't be read. Write it as {example}.")
    return day


def _sunday_of(text: str) -> datetime.date:
    def sunday(day: datetime.date) -> datetime.date:
        return day - datetime.timedelta(days=day.isoweekday() % 7)

    if match := re.fullmatch(r"([12][0-9]{3})-?[Ww]([0-9]{1,2})", text):
        year, week = int(match[1]), int(match[2])
        start = sunday(datetime.date(year, 1, 4)) + datetime.timedelta(weeks=week - 1)
        if (start + datetime.timedelta(days=3)).year != year:
            raise UserError(f"traps.not_inspected: {year} has no week {week}. Correct {text}.")
        return start
    return sunday(_date(text, "traps.not_inspected", "2022-W28 or 2022-W28..2022-W34"))
