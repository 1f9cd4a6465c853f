"""The bulletin as one HTML file with no script. Every value reaches it escaped."""

import datetime
import math
from bisect import bisect_right
from itertools import batched, pairwise

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from aedesflow.core.fingerprint import watched
from aedesflow.core.names import natural_order
from aedesflow.core.wording import MISSING, Wording
from aedesflow.decisions.indices import CLASSES
from aedesflow.paths import PACKAGE
from aedesflow.report.bulletin import charts, news
from aedesflow.report.bulletin.area_map import Ground, area_map
from aedesflow.report.bulletin.summary import caught, summary
from aedesflow.report.contents import Row

TEMPLATES = watched(PACKAGE / "report/bulletin/templates")
watched(PACKAGE / "core/languages")
# What two pages hold.
_FIRST_AREAS, _MOST_AREAS, _COLUMNS, _FEWEST_ROWS = 10, 96, 3, 6
# The second page, in lines of notes: a line's letters, all its room, and what a row of areas takes.
_LINE_LETTERS, _LINES_OF_ROOM, _LINES_A_ROW = 56, 100, 1.55
# A digit's width in the type of the table's headings, and the digits that a heading takes.
_DIGIT_EMS, _FEWEST_DIGITS = 0.65, 6
# Eggs have no classes, so their shades change at these multiples of the middle area's index.
_EGG_STEPS = (0.5, 1, 2)


def render(facts: Row, ground: Ground, title: str, species: str, say: Wording) -> str:
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    areas, key = _shaded(facts, say)
    first = [area for area in areas if area["rank"]][:_FIRST_AREAS]
    numbered = [area["area"] for area in first]
    notes = news.notes(facts, say)
    columns = _columns(areas) if len(areas) > len(first) else []
    sums = {area["area"]: _sums(area, say) for column in columns for area in column}
    return environment.get_template("bulletin.html").render(
        say=say,
        n=say.number,
        facts=facts,
        title=title,
        species=species,
        days=week_in_words(facts["week"]["week_start"], say),
        caught=caught(facts, say),
        month_names=_month_names(say),
        summary=summary(facts, say),
        year=charts.year_chart(facts, say),
        cases=charts.cases_chart(facts, say) if facts["cases"] else None,
        map=area_map(ground, [area["area"] for area in areas], numbered),
        key=key,
        areas={area["area"]: area for area in areas},
        first_areas=first,
        area_columns=columns,
        sums=sums,
        sums_width=round(_DIGIT_EMS * max([_FEWEST_DIGITS, *map(len, sums.values())]), 1),
        notes=notes,
        type_size=_type_size(notes, len(columns[0]) if columns else 0),
    )


def week_in_words(week_start: str, say: Wording) -> str:
    first = datetime.date.fromisoformat(week_start)
    last, names = first + datetime.timedelta(6), _month_names(say)
    return say(
        "bulletin.in_one_month" if first.month == last.month else "bulletin.in_two_months",
        first=first.day,
        first_month=names[first.month - 1],
        last=last.day,
        month=names[last.month - 1],
        year=last.year,
    )


def _month_names(say: Wording) -> list[str]:
    return say("bulletin.months").split(", ")


def _shaded(facts: Row, say: Wording) -> tuple[list[Row], dict[str, str]]:
    """The areas, each with its `shade`, and what each shade means."""
    areas = facts["areas"]
    if cuts := facts["cuts"]:
        # In the high season nearly all is critical, so the worst of it has a shade of its own.
        shades, cuts = [*CLASSES, "extreme"], [*cuts, 2 * cuts[-1]]
        names = [f"{say(f'class.{name}')}: " for name in (*CLASSES, CLASSES[-1])]
        found = ["extreme" if area["four_weeks"] > cuts[-1] else area["class"] for area in areas]
    else:
        values = sorted(area["four_weeks"] for area in areas if area["four_weeks"]) or [1]
        cuts = [step * float(f"{values[len(values) // 2]:.1g}") for step in _EGG_STEPS]
        shades, names = [f"eggs-{step}" for step in range(len(cuts) + 1)], [""] * (len(cuts) + 1)
        found = [shades[bisect_right(cuts, area["four_weeks"])] for area in areas]
    ranges = [
        say("bulletin.under", high=cuts[0]),
        *(say("bulletin.between", low=low, high=high) for low, high in pairwise(cuts)),
        say("bulletin.over", low=cuts[-1]),
    ]
    key = {shade: name + text for shade, name, text in zip(shades, names, ranges, strict=True)}
    shaded = [
        area | {"shade": "few" if area["few_traps"] else shade}
        for area, shade in zip(areas, found, strict=True)
    ]
    return shaded, key


def _columns(areas: list[Row]) -> list[tuple[Row, ...]]:
    """By name, so that readers find their own. Of too many, the highest."""
    shown = sorted(areas, key=lambda area: (area["few_traps"], -area["four_weeks"]))[:_MOST_AREAS]
    shown.sort(key=lambda area: natural_order(area["area"]))
    columns = min(math.ceil(len(shown) / _FEWEST_ROWS), _COLUMNS)
    return list(batched(shown, math.ceil(len(shown) / columns)))


def _sums(area: Row, say: Wording) -> str:
    """The week's index as a fraction."""
    if not area["inspections"]:
        return MISSING
    return "/".join(say.number(area[key], ",") for key in ("count", "inspections"))


def _type_size(notes: dict[str, list[str]], rows: int) -> float:
    """Of the second page's notes in print: 1, or less where so many would need a third page."""
    lines = sum(
        math.ceil(len(text) / _LINE_LETTERS) + 0.3 for each in notes.values() for text in each
    )
    room = _LINES_OF_ROOM - _LINES_A_ROW * rows
    # Smaller type makes lines both lower and fewer.
    return round(min(1.0, math.pow(room / lines, 0.6)), 2)
