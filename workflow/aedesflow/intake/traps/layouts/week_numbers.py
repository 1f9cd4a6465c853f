"""Numbered weeks: which calendar they follow, and the year of those that span a New Year."""

import re

import numpy as np
import pandas as pd

from aedesflow.core.names import words
from aedesflow.files.tables import dates
from aedesflow.files.tables.table import Table
from aedesflow.intake.traps.columns import PER_WEEK, Reading
from aedesflow.intake.traps.ledger import Ledger
from aedesflow.settings.study import Settings

_WEEKS_A_YEAR = 52.18
# Weeks within which a row belongs to its neighbours: a monthly round, or a break for the holidays.
_NEAR = 6


def settle_weeks(exports: list[tuple[Table, Reading]], settings: Settings, ledger: Ledger) -> None:
    """Complete each reading. Exports are judged together, as one week's shows nothing."""
    frames = [_numbered(*export).assign(file=file) for file, export in enumerate(exports)]
    rows = pd.concat(frames).reset_index(names="row")
    if rows.empty:
        return
    rows["shift"] = _year_shifts(rows)
    rows["year"] += rows["shift"]
    moved = rows[rows["shift"] != 0]
    if len(moved):
        week, year = moved.iloc[0][["week", "year"]].tolist()
        ledger.note("calendar_year", rows=len(moved), week=int(week), year=str(year))
    _note_doubled_week(rows, ledger)
    iso = settings["weeks"] == "iso" if "weeks" in settings else _is_iso(rows, ledger)
    for file, (_, reading) in enumerate(exports):
        reading.iso_weeks = iso
        if len(own := moved[moved["file"] == file]):
            reading.year_shifts = own.set_index("row")["shift"]


def _numbered(table: Table, reading: Reading) -> pd.DataFrame:
    """The rows that have a year and a week; where the weeks are headers, those."""
    roles, header = reading.roles, reading.layout == PER_WEEK
    if header:
        written = pd.Series([column.partition(" (")[0] for column in reading.counts], dtype="str")
        years, weeks = np.array([dates.split_week(title) for title in written]).T
        column, trap = "", pd.Series("", index=written.index)
    else:
        column = roles.get("date") or roles["week"]
        written = table.text(column)
        years, weeks = table.years_and_weeks(column, roles.get("year"))
        place = next((roles[r] for r in ("trap", "latitude", "site", "area") if r in roles), None)
        trap = table.text(place) if place else pd.Series("", index=written.index)
    rows = pd.DataFrame({"year": years, "week": weeks, "trap": trap}, index=written.index)
    rows = rows[(years >= 1000) & (weeks > 0) & (weeks <= 53)]
    return rows.assign(
        header=header,
        iso_named="iso" in words(column) or words(column) == ["isoweek"],
        iso_written=any(re.fullmatch(r"\d{4}-?W\d\d", cell) for cell in written.unique()),
    )


def _year_shifts(rows: pd.DataFrame) -> pd.Series:
    """1 for December written as its own year's week 1; -1 for January as its week 52 or 53."""
    shift = (rows["week"] == 1).astype(int) - (rows["week"] >= 52)
    shift = shift.mask(rows["header"], 0)
    written = rows["year"] * _WEEKS_A_YEAR + rows["week"]
    other, sure = written + shift * _WEEKS_A_YEAR, written.where(shift == 0)
    if sure.isna().all():
        return shift * 0
    known = pd.Index(sure.dropna().unique()).sort_values()

    def distance(times: pd.Series) -> pd.Series:
        return (times - known[known.get_indexer(pd.Index(times), method="nearest")]).abs()

    alone = (distance(written) > 2 * _NEAR) & (distance(other) <= _NEAR)
    return shift.where(alone | _out_of_order(rows, sure, written, other), 0)


def _out_of_order(
    rows: pd.DataFrame, sure: pd.Series, written: pd.Series, other: pd.Series
) -> pd.Series:
    """Where a trap's rows are in order of time, those that only the other year keeps in order."""
    in_file, in_all = sure.groupby([rows["file"], rows["trap"]]), sure.groupby(rows["trap"])
    before, after = in_file.ffill(), in_file.bfill()
    lone = before.isna() & after.isna()
    before, after = before.mask(lone, in_all.ffill()), after.mask(lone, in_all.bfill())
    steps = np.sign(sure.dropna().groupby(rows["trap"]).diff())
    onward, back = (steps > 0).sum(), (steps < 0).sum()
    if min(onward, back) * 10 >= max(onward, back):
        return pd.Series(False, index=rows.index)
    early, late = (before, after) if onward > back else (after, before)

    def fits(times: pd.Series) -> pd.Series:
        return ~((times < early) | (times > late))

    near = ((other - early).abs() <= _NEAR) | ((other - late).abs() <= _NEAR)
    return ~fits(written) & fits(other) & near


def _note_doubled_week(rows: pd.DataFrame, ledger: Ledger) -> None:
    """Sorting by year and week hides which rows are the next year's, but leaves twice as many."""
    sizes = rows.groupby(["year", "week"]).size()
    for year, week in sizes.index:
        other = year + (week == 1) - (week >= 52)
        beside = sizes.get((other, 2 if week == 1 else 51), 0)
        if other != year and (other, week) not in sizes and 0 < 1.5 * beside < sizes[year, week]:
            ledger.find("doubled_week", week=int(week), year=str(year), other=str(other))


def _is_iso(rows: pd.DataFrame, ledger: Ledger) -> bool:
    """The calendars differ only in a year that starts on a Thursday, and in which years have 53."""
    weeks = rows[["year", "week"]].drop_duplicates().sort_values(["year", "week"])
    as_iso, as_epi = (dates.week_starts(weeks["year"], weeks["week"], iso=i) for i in (True, False))
    lost_iso, lost_epi = np.isnat(as_iso).sum(), np.isnat(as_epi).sum()
    written = bool(rows["iso_written"].any())
    if lost_iso != lost_epi:
        iso = bool(lost_iso < lost_epi)
    else:
        # 2025-W52 then 2026-W01 would skip a week, if they were epidemiological.
        in_a_row = [
            (np.diff(starts) == np.timedelta64(7, "D")).sum() for starts in (as_iso, as_epi)
        ]
        iso = bool(rows["iso_named"].any() or (written and in_a_row[0] > in_a_row[1]))
    if iso:
        ledger.note("iso_weeks")
    elif lost_iso == lost_epi and (written or (as_iso > as_epi).any() or (as_iso < as_epi).any()):
        ledger.note("epidemiological_weeks")
    return iso
