"""One export, in any layout, to records: what each row or cell says, on its own.

The columns are `file, row, count_column, trap, site, area, date, days, count, status, taxon,
visit_id, counted, caught`, and the place as `y, x, written_y, written_x`.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Integers
from aedesflow.core.names import name_key, words
from aedesflow.files.tables import dates, vocabulary
from aedesflow.files.tables.date_repairs import turned_round
from aedesflow.files.tables.limits import check_shape
from aedesflow.files.tables.table import Table
from aedesflow.intake.traps import coordinates
from aedesflow.intake.traps.columns import PER_TRAP, PER_WEEK, ROWS, Reading
from aedesflow.intake.traps.layouts import timing, visit_ids
from aedesflow.intake.traps.layouts.unused import note_unused
from aedesflow.intake.traps.ledger import KEPT, LEFT_OUT, REPAIRED, Detail, Export, Ledger
from aedesflow.settings.study import Settings

_MOST_CAUGHT = 1_000_000
_LONGEST_EXPOSURE = 120
# Leaves room for every record of one file, so that an index names a record across files.
_PER_FILE = 10**9


def read_records(
    table: Table, reading: Reading, order: str | None, file: int, settings: Settings, ledger: Ledger
) -> pd.DataFrame:
    order = order or dates.DAY_FIRST
    wide = reading.layout != ROWS
    size = len(table.cells) * (len(reading.counts) if wide else 1)
    check_shape(table.name, size)
    crs = table.options.get("crs", settings.get("crs"))
    rows = _row_facts(table, reading, file, settings)
    if reading.layout != PER_WEEK:
        rows["date"], rows["written_date"], by_week = timing.collected(table, reading, order)
    note_unused(table, reading, rows.get("date"), order, settings, ledger)
    rows = rows.assign(**coordinates.read_place(table, reading, crs, ledger))
    if reading.layout == PER_WEEK:
        records, by_week = _by_week_columns(table, reading, rows, order)
    else:
        records = (_by_trap_columns if reading.layout == PER_TRAP else _by_rows)(
            table, reading, rows
        )
    if not by_week and (set_on := timing.set_on(table, reading.roles, order)) is not None:
        set_on = set_on.reindex(records["row"])
        out = (records["date"].to_numpy() - set_on.to_numpy()) / np.timedelta64(1, "D")
        records["days"] = np.where(np.isnan(out), records["days"], out)
    records.index = pd.RangeIndex(size) + file * _PER_FILE
    ledger.exports[file] = Export(
        table.name,
        table.encoding,
        reading.layout,
        reading.roles,
        reading.counts,
        None if crs is None else str(crs),
        by_week,
        size + len(table.skipped),
        _only_females(table, reading),
    )
    if not by_week and "date" in reading.roles:
        written = records["written_date"]
        turned = written.isin(turned_round(table.text(reading.roles["date"]).unique().tolist()))
        ledger.enter(records[turned], "date_turned", REPAIRED, "date", written, records["date"])
    if reading.year_shifts is not None:
        moved = records[records["row"].isin(reading.year_shifts.index)]
        ledger.enter(moved, "calendar_year", REPAIRED, "date", moved["written_date"], moved["date"])
    skipped = pd.DataFrame({"file": file, "row": table.skipped.index, "count_column": ""})
    skipped.index += file * _PER_FILE + size
    for reason in table.skipped.unique():
        ledger.enter(skipped[(table.skipped == reason).to_numpy()], reason, LEFT_OUT)
    if reading.layout == PER_WEEK and "trap" in reading.roles:
        unlabelled = (records[["trap", "site", "area", "written_y"]] == "").all(axis=1)
        records = ledger.leave_out(records, unlabelled, "total", "count")
    return _readable(records, by_week, ledger)


def _only_females(table: Table, reading: Reading) -> bool:
    """Whether the export itself shows that no male is in the count."""
    if "sex" in reading.roles:
        said = {
            word for value in table.text(reading.roles["sex"]).unique() for word in words(value)
        }
        if said & (vocabulary.FEMALE | vocabulary.MALE):
            return True
    return reading.layout == ROWS and all(
        vocabulary.FEMALE.intersection(name) and vocabulary.MALE.isdisjoint(name)
        for name in map(words, reading.counts)
    )


def _each_value(cells: pd.Series, meaning: Callable[[str], Any], dtype: Any) -> Any:
    codes, distinct = pd.factorize(cells)
    return np.array([meaning(value) for value in distinct], dtype=dtype)[codes]


def _row_facts(table: Table, reading: Reading, file: int, settings: Settings) -> pd.DataFrame:
    """What a row says of every count in it."""
    roles = reading.roles
    blank = pd.Series("", index=table.cells.index, dtype="str")
    text = {
        role: table.text(roles[role]) if role in roles else blank
        for role in ("trap", "site", "area", "status", "species", "sex")
    }
    told = {
        name_key(str(value)): meaning
        for key, meaning in (
            ("inspected", vocabulary.INSPECTED),
            ("not_inspected", vocabulary.NOT_INSPECTED),
        )
        for value in settings.get("statuses", {}).get(key, [])
    }
    told = vocabulary.answers_to(roles.get("status", "")) | told
    rows = pd.DataFrame({role: text[role] for role in ("trap", "site", "area")})
    rows["file"], rows["row"] = np.int32(file), table.cells.index.astype(np.int32)
    rows["days"] = table.numbers(roles["days"], small=True) if "days" in roles else np.nan
    rows["written_status"] = text["status"]
    rows["status"] = _each_value(
        text["status"], lambda v: told.get(name_key(v), vocabulary.status_meaning(v)), np.int8
    )
    ours = np.ones(len(rows), dtype=bool)
    if "species" in roles:
        ours = _each_value(text["species"], lambda v: _is_ours(v, settings["species"]), bool)
    female = _each_value(text["sex"], lambda v: not vocabulary.FEMALE.isdisjoint(words(v)), bool)
    male = _each_value(text["sex"], lambda v: not vocabulary.MALE.isdisjoint(words(v)), bool)
    sexed = bool((female | male).any())
    rows["counted"] = ours & female if sexed else ours
    rows["unsexed"] = ours & ~(female | male) & sexed
    rows["unnamed"] = ("species" in roles) & (text["species"] == "")
    # Rows of one visit that differ here, such as gravid and unfed females, are added up.
    species = np.where(ours, -1, _kinds(text["species"]))
    sexes = _kinds(text["sex"])
    taxa = species * (sexes.max(initial=0) + 1) + sexes
    rows["visit_id"] = visits = visit_ids.visit_numbers(table, roles).astype(np.int32)
    pools = visit_ids.pool_numbers(table, visits, taxa)
    rows["taxon"] = taxa * (pools.max(initial=0) + 1) + pools
    return rows


def _kinds(cells: pd.Series) -> Integers:
    """A number for each value, whatever its spelling."""
    codes, distinct = pd.factorize(cells)
    kinds = np.unique([name_key(value) for value in distinct], return_inverse=True)[1]
    return np.asarray(kinds[codes])


def _is_ours(value: str, species: str) -> bool:
    found = set(words(value))
    only_males = found & (vocabulary.MALE - {"m"}) and not found & vocabulary.FEMALE
    return vocabulary.names_species(value, species) and not only_males


def _counts(table: Table, columns: list[str]) -> dict[str, Any]:
    numbers = [table.numbers(column, whole=True) for column in columns]
    sound = [n.where(n.between(0, _MOST_CAUGHT) & (n % 1 == 0)) for n in numbers]
    written = table.text(columns[0])
    for column in columns[1:]:
        written = written + " + " + table.text(column)
    return {
        "count": sum(sound),
        "count_column": " + ".join(columns),
        "written_count": written,
        "empty": np.logical_and.reduce([table.missing(column) for column in columns]),
    }


def _by_rows(table: Table, reading: Reading, rows: pd.DataFrame) -> pd.DataFrame:
    rows = rows.assign(**_counts(table, reading.counts))
    rows["caught"] = rows["count"] > 0
    for column in reading.other_catches:
        rows["caught"] |= table.numbers(column, small=True) > 0
    return rows


def _stacked(table: Table, rows: pd.DataFrame, said: dict[str, dict[str, Any]]) -> pd.DataFrame:
    """A record per cell, with what each column's header says."""
    records = pd.concat(
        [rows.assign(**_counts(table, [column]), **facts) for column, facts in said.items()]
    )
    return records.assign(caught=records["count"] > 0)


def _by_trap_columns(table: Table, reading: Reading, rows: pd.DataFrame) -> pd.DataFrame:
    # Such an export has nowhere to name sites, so each trap is its own.
    return _stacked(table, rows, {name: {"trap": name, "site": name} for name in reading.counts})


def _by_week_columns(
    table: Table, reading: Reading, rows: pd.DataFrame, order: str
) -> tuple[pd.DataFrame, bool]:
    said, by_week = {}, False
    years: Any = np.zeros(len(rows))
    if "year" in reading.roles:
        years = table.numbers(reading.roles["year"], whole=True).fillna(0).clip(0, 10_000)
    for column in reading.counts:
        title = column.partition(" (")[0]
        day = np.repeat(dates.parse_moments([title], order).astype("datetime64[D]"), len(rows))
        year, week = dates.split_week(title)
        if week:
            day = dates.week_starts(np.where(year, year, years), week, iso=reading.iso_weeks)
            by_week = True
        said[column] = {"date": day.astype("datetime64[s]"), "written_date": column}
    return _stacked(table, rows, said), by_week


def _why_undated(cells: pd.Series, by_week: bool) -> Detail:
    reason = dates.why_no_week if by_week else dates.why_no_day
    reasons = {cell: reason(cell) or "" for cell in cells.unique()}
    english = cells.map({cell: str(why) for cell, why in reasons.items()})
    return Detail(english, lambda at: reasons[cells[at]])


def _readable(records: pd.DataFrame, by_week: bool, ledger: Ledger) -> pd.DataFrame:
    """Leave out the unreadable. Missed visits stay for now: they may correct an older export."""
    status, count = records["written_status"], records["written_count"]
    unknown = records["status"] == vocabulary.UNKNOWN
    records = ledger.leave_out(records, unknown, "unknown_status", "status", status)
    missed = records["status"] != vocabulary.INSPECTED
    undated = records["date"].isna()
    records = ledger.leave_out(records, missed & undated, "not_inspected", "status", status)
    undated, written = records["date"].isna(), records["written_date"]
    why = _why_undated(written[undated], by_week)
    records = ledger.leave_out(records, undated, "bad_date", "date", written, why)
    done = records["status"] == vocabulary.INSPECTED
    nameless = done & records["unnamed"] & (records["count"] != 0)
    records = ledger.leave_out(records, nameless, "no_species", "species")
    ledger.enter(records[records["unsexed"] & records["caught"]], "no_sex", KEPT, "count", count)
    odd = (records["days"] <= 0) | (records["days"] > _LONGEST_EXPOSURE)
    ledger.enter(records[odd], "bad_days", KEPT, "days", records["days"])
    records["days"] = records["days"].mask(odd)
    records["count"] = records["count"].where(records["counted"], 0.0)
    return records.drop(columns=["written_date", "unnamed", "unsexed"])
