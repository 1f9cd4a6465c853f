"""The crews' field sheet: a workbook that prints on A4, and the same traps as a map layer."""

import re
import textwrap
from pathlib import Path
from typing import Any

import pandas as pd
from openpyxl import Workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter

from aedesflow.core.weeks import year_and_week
from aedesflow.core.wording import Wording
from aedesflow.decisions.places import apart_from
from aedesflow.report.bulletin.page import week_in_words
from aedesflow.report.contents import Row, records

_LAST_WEEKS = 4
_PLACE = ["area", "latitude", "longitude"]
_OWN = ("rank", "trap", *_PLACE, "expected", "reason", "geometry")
_BLANK = {"visited": 9, "agent": 10, "found": 12, "done": 16}
_HEADER_ROW = 4
_LINE_POINTS, _FONT_POINTS = 13, 10
_THIN, _THICK = Side("thin", "B5BCC4"), Side("medium", "17212B")


def traps_to_visit(
    facts: Row, listed: pd.DataFrame, rows: pd.DataFrame, carried: pd.DataFrame, say: Wording
) -> pd.DataFrame:
    """The crews' traps and those to check, area by area, with the most urgent area first.

    After the columns of `_OWN` come the last weeks' catches, by date, and the `carried` columns.
    """
    reasons = {trap: [say("sheet.high_catch")] for trap in listed["trap"]}
    for each in facts["health"] or []:
        reason = f"{say.sentence(each['title'])}: {say.sentence(each['evidence'])}"
        reasons.setdefault(each["trap"], []).append(reason)
    own = rows[rows["trap"].isin(reasons)].sort_values("week_start", kind="stable")
    table = own.groupby("trap")[_PLACE].last().join(listed.set_index("trap")[["rank", "expected"]])
    table["reason"] = [". ".join(r.rstrip(".") for r in reasons[trap]) for trap in table.index]
    weeks = rows["week_start"].drop_duplicates().nlargest(_LAST_WEEKS).sort_values()
    catches = own.pivot(index="trap", columns="week_start", values="count").reindex(columns=weeks)
    table = table.join(catches.rename(columns=lambda week: f"catch_{week:%Y-%m-%d}"))
    table = table.join(apart_from(table, carried))
    order = {area["area"]: place for place, area in enumerate(facts["areas"])}
    keys = table[["area", "rank"]].assign(place=table["area"].map(order))
    table = table.loc[keys.sort_values(["place", "area", "rank"], kind="stable").index]
    return table.rename_axis("trap").reset_index().astype({"rank": "Int64"}).round({"expected": 2})


def write_workbook(table: pd.DataFrame, facts: Row, title: str, say: Wording, path: Path) -> None:
    book = Workbook()
    sheet = book.active
    sheet.title = say("sheet.name")
    for row, (text, font) in enumerate(_opening(facts, title, say), start=1):
        _put(sheet, row, 1, text).font = font
    columns = _columns(table, say)
    for number, (_, heading, width, _) in enumerate(columns, start=1):
        sheet.column_dimensions[get_column_letter(number)].width = width
        cell = _put(sheet, _HEADER_ROW, number, heading)
        cell.font = Font("Calibri", size=_FONT_POINTS, bold=True)
        cell.fill = PatternFill("solid", fgColor="E3E8ED")
        cell.alignment = Alignment("center", "center", wrap_text=True)
        cell.border = Border(_THIN, _THIN, _THIN, _THIN)
    sheet.row_dimensions[_HEADER_ROW].height = 2.3 * _LINE_POINTS
    _write_rows(sheet, records(table), columns, say)
    if table.empty:
        _put(sheet, _HEADER_ROW + 1, 1, say("sheet.empty"))
    else:
        sheet.auto_filter.ref = f"A{_HEADER_ROW}:{get_column_letter(len(columns))}{sheet.max_row}"
    sheet.freeze_panes = f"A{_HEADER_ROW + 1}"
    _set_for_a4(sheet, say)
    with path.open("wb") as file:
        book.save(file)


def _opening(facts: Row, title: str, say: Wording) -> list[tuple[str, Font]]:
    week = facts["week"]
    days = week_in_words(week["week_start"], say)
    last, ahead = facts["under_way"] or week, facts["forecast"][0]["week"]
    marks = [f"{say('warning.simulated')}."] if facts["simulated"] else []
    return [
        (f"{say('sheet.name')}: {title}", Font("Calibri", size=14, bold=True)),
        (
            f"{say('bulletin.week', **week)}, {days}. {say('sheet.about', **last, ahead=ahead)}",
            Font("Calibri", size=10),
        ),
        (
            " ".join([*marks, say("sheet.private")]),
            Font("Calibri", size=10, bold=True, color="A12A24"),
        ),
    ]


def _columns(table: pd.DataFrame, say: Wording) -> list[tuple[str, str, float, str]]:
    """Each column's key, heading, width and number format. One with nothing to say is left out."""
    extra = [name for name in table.columns if name not in _OWN]
    weeks = [name for name in extra if re.fullmatch(r"catch_\d{4}-\d\d-\d\d", name)]

    def text(key: str, heading: str) -> tuple[str, str, float, str]:
        longest = max((len(str(each)) for each in table[key].dropna()), default=0)
        return key, heading, min(max(longest + 1, 11), 19), "@"

    def week(key: str) -> str:
        return say("sheet.week", week=int(year_and_week(key.removeprefix("catch_"))[1]))

    known = [
        text("area", say("bulletin.area")),
        ("rank", say("sheet.rank"), 9.5, "0"),
        text("trap", say("bulletin.trap")),
        *(text(name, name) for name in extra if name not in weeks),
        ("latitude", say("sheet.latitude"), 10, "0.00000"),
        ("longitude", say("sheet.longitude"), 10, "0.00000"),
        ("reason", say("sheet.reason"), 30, "@"),
        *((name, week(name), 5.5, "0") for name in weeks),
        ("expected", say("bulletin.expected"), 8.5, "0.0"),
    ]
    shown = [column for column in known if table.empty or table[column[0]].notna().any()]
    return shown + [("", say(f"sheet.{name}"), width, "General") for name, width in _BLANK.items()]


def _write_rows(
    sheet: Any, traps: list[Row], columns: list[tuple[str, str, float, str]], say: Wording
) -> None:
    font = Font("Calibri", size=_FONT_POINTS)
    left, centred = (Alignment(side, "center", wrap_text=True) for side in ("left", "center"))
    plain, opening = (Border(_THIN, _THIN, top, _THIN) for top in (_THIN, _THICK))
    for place, trap in enumerate(traps):
        row, lines = _HEADER_ROW + 1 + place, 2
        opens_area = not place or trap["area"] != traps[place - 1]["area"]
        values = trap | {"area": trap["area"] or say("sheet.no_area")}
        for number, (key, _, width, number_format) in enumerate(columns, start=1):
            cell = _put(sheet, row, number, values.get(key))
            cell.font, cell.number_format = font, number_format
            cell.alignment = left if number_format == "@" else centred
            cell.border = opening if opens_area else plain
            lines = max(lines, len(textwrap.wrap(str(cell.value), int(width))))
        # Two lines leave room for a pen.
        sheet.row_dimensions[row].height = min(_LINE_POINTS * lines + 2, 400)


def _put(sheet: Any, row: int, column: int, value: Any) -> Any:
    """Text stays text, even if it begins like a formula."""
    if not isinstance(value, str):
        return sheet.cell(row, column, value)
    cell = sheet.cell(row, column, ILLEGAL_CHARACTERS_RE.sub(" ", value))
    cell.data_type, cell.quotePrefix = "s", value.startswith(("=", "+", "-", "@"))
    return cell


def _set_for_a4(sheet: Any, say: Wording) -> None:
    sheet.page_setup.paperSize, sheet.page_setup.orientation = sheet.PAPERSIZE_A4, "landscape"
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.page_setup.fitToWidth, sheet.page_setup.fitToHeight = 1, 0
    sheet.print_title_rows = f"1:{_HEADER_ROW}"
    margins = sheet.page_margins
    margins.left = margins.right = margins.top = 0.4
    margins.bottom, margins.footer = 0.6, 0.3
    sheet.oddFooter.right.text = say("sheet.page", page="&P", pages="&N")
