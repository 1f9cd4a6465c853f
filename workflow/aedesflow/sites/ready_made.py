"""Site-weeks that come ready made: a table, or an R workspace like that of Mores 2020."""

import warnings
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import rdata
import yaml

from aedesflow.core.arrays import Dates, Floats
from aedesflow.core.fingerprint import watched
from aedesflow.core.messages import Message, note, warn
from aedesflow.core.names import some
from aedesflow.core.weeks import WEEK, as_days, fraction_of_year, week_start
from aedesflow.errors import UserError
from aedesflow.files.sources import Source
from aedesflow.files.tables.table import Table
from aedesflow.files.tables.table_files import read_table
from aedesflow.paths import RESOURCES
from aedesflow.sites.assign import shapes_for
from aedesflow.sites.places import by_name
from aedesflow.sites.site_weeks import SiteWeeks
from aedesflow.sites.survey import Survey, check_size

_NEEDED = ("site", "week_start", "traps", "positive")
_NAMES = {
    "site": ("sitio", "setor", "sector", "local"),
    "week_start": ("date", "data", "fecha"),
    "traps": ("armadilhas", "trampas"),
    "positive": ("positives", "positivas"),
    "tau": (),
    "count": (),
}
_MOST = {"traps": 10_000, "positive": 10_000, "count": 10**9}
_WORKSPACE = "It needs DATA (sites × traps × weeks of 0, 1 and NA), tindex and sn, saved by save()."


def from_file(
    way: str, files: Sequence[Source], settings: Mapping[str, Any], polygons: Sequence[Source] = ()
) -> Survey:
    """Read `traps.site_weeks` or `traps.rdata`, with the sites' shapes if there are polygons."""
    if len(files) > 1:
        raise UserError(f"traps.{way} matches {some(f['path'] for f in files)}. Name one file.")
    reader = read_site_weeks if way == "site_weeks" else read_workspace
    survey = reader(files[0], settings.get("max_site_weeks"))
    if not polygons:
        return survey
    return replace(survey, shapes=shapes_for(survey.data.sites, settings, polygons))


def read_site_weeks(source: Source, limit: int | None = None) -> Survey:
    return from_table(read_table(source), limit)


def from_table(table: Table, limit: int | None = None) -> Survey:
    found = {name: table.find(name, *others) for name, others in _NAMES.items()}
    if lacking := [name for name in _NEEDED if found[name] is None]:
        raise UserError(
            f"{table.name} has no column {lacking[0]!r}. {table.describe_columns()} A table of "
            f"site-weeks needs {', '.join(_NEEDED)}; give a trap export as traps.files."
        )
    column = {name: own for name, own in found.items() if own is not None}
    for optional in ("tau", "count"):
        if optional in column and table.missing(column[optional]).all():
            del column[optional]
    table.fill_merged([column["site"], column["week_start"]])
    rows = _checked_rows(table, column)
    rows = rows[rows["traps"] > 0]
    if rows.empty:
        raise UserError(f"{table.name} has no row with traps above 0. Check that it is whole.")
    check_size(rows["site"].nunique(), as_days(rows["week_start"]), limit)
    return Survey(SiteWeeks.from_table(rows))


def written_names(table: Table, column: str) -> pd.Series:
    """Our own tables put a quotation mark before a name that a spreadsheet would run."""
    return table.text(column).str.replace(r"^'(?='*[=+\-@])", "", regex=True)


def check_counts(table: Table, column: str, counts: pd.Series, most: int = _MOST["count"]) -> None:
    whole = counts.between(0, most) & (counts % 1 == 0)
    table.reject(~whole, column, f"is not a whole number from 0 to {most:,}", "Correct it.")


def _checked_rows(table: Table, column: Mapping[str, str]) -> pd.DataFrame:
    def reject(bad: pd.Series, name: str, cause: str, fix: str = "Correct it.") -> None:
        table.reject(bad, column[name], cause, fix)

    written = written_names(table, column["site"])
    reject(written == "", "site", "is empty", "Fill it in.")
    days = table.dates(column["week_start"])
    table.reject_dates(days.isna(), column["week_start"])
    rows = pd.DataFrame({"site": by_name(written)[0], "week_start": week_start(days)})
    if len(respelt := written[written != rows["site"]].unique()):
        note(f"{table.name}: taken as other spellings of an earlier site: {some(respelt)}.")
    if (rows["week_start"] != days).any():
        note(f"{table.name}: each week_start was moved back to its Sunday.")
    reject(rows.duplicated(), "site", "has a second row for that week", "Keep one.")
    for name in [name for name in _MOST if name in column]:
        rows[name] = table.numbers(column[name], whole=True)
        if name != "traps":
            rows[name] = rows[name].mask((rows["traps"] == 0) & table.missing(column[name]), 0)
        check_counts(table, column[name], rows[name], _MOST[name])
    reject(rows["positive"] > rows["traps"], "positive", "is more than the row's traps")
    if "count" in column:
        agrees = (rows["count"] >= rows["positive"]) & (
            rows["count"].gt(0) == rows["positive"].gt(0)
        )
        reject(~agrees, "count", "can't have come from the row's positive traps")
    if "tau" in column:
        rows["tau"] = table.numbers(column["tau"], small=True)
        fix = "Correct it, or remove the column to have it worked out from the dates."
        reject(~rows["tau"].between(0, 1), "tau", "is not a fraction of the year", fix)
        usual = rows.groupby("week_start")["tau"].transform("first")
        reject(
            (rows["tau"] - usual).abs() > 1e-4, "tau", "differs from that week's other rows", fix
        )
        _compare_seasons(rows["tau"], rows["week_start"], table.name, "warning.tau_in_table")
    return rows


def read_workspace(source: Source, limit: int | None = None) -> Survey:
    """Sites are named by their row in DATA, from 1."""
    path = source["path"]
    seen, tau, offset = _arrays(_objects(path), path)
    design = yaml.safe_load(watched(RESOURCES / "mores2020.yaml").read_bytes())["design"]
    starts = week_start(source["options"].get("first_week", design["first_week"]))
    starts = starts + np.arange(len(tau)) * WEEK
    check_size(len(seen), starts, limit)
    _compare_seasons(tau, starts, path, "warning.tau_in_workspace")
    names = tuple(str(row + 1) for row in range(len(seen)))
    return Survey(count_visits(seen, names, starts, tau, f"{path}: DATA"), offset=offset)


def count_visits(
    seen: Floats, sites: tuple[str, ...], starts: Dates, tau: Floats, name: str
) -> SiteWeeks:
    """From sites × visits × weeks of 0, 1 and NaN, which messages call `name`."""
    traps, positive = (~np.isnan(seen)).sum(axis=1).T, (seen == 1).sum(axis=1).T
    if not traps.any():
        raise UserError(f"{name} is all NA. Write 0 for a visit that found nothing.")
    data = SiteWeeks.from_table(SiteWeeks(sites, starts, tau, traps, positive).to_table())
    if data.shape != traps.shape:
        weeks, rows = np.subtract(traps.shape, data.shape)
        note(f"{name} has {rows} sites, and {weeks} weeks at the ends, that are all NA; left out.")
    return data


def _objects(path: str) -> Mapping[str, Any]:
    if not Path(path).is_file():
        raise UserError(f"{path}: no such file. Check the path under traps.rdata.")
    try:
        with warnings.catch_warnings():
            # About the file's extension, and classes of objects that we don't use.
            warnings.simplefilter("ignore")
            objects = rdata.read_rda(Path(path), default_encoding="latin-1")
    except Exception:  # The parser raises whatever it meets in a damaged file.
        raise UserError(f"{path} can't be read as an R workspace. {_WORKSPACE}") from None
    for name in ("DATA", "tindex"):
        if not isinstance(objects, Mapping) or name not in objects:
            raise UserError(f"{path} has no object {name}. {_WORKSPACE}")
    return dict(objects)


def _arrays(objects: Mapping[str, Any], path: str) -> tuple[Floats, Floats, float | None]:
    def numbers(name: str) -> Floats:
        # R's integer and logical NA come as a mask, and an array with names as a DataArray.
        value = objects.get(name, [])
        try:
            return np.ma.filled(np.ma.asarray(getattr(value, "values", value), dtype=float), np.nan)
        except (TypeError, ValueError):
            raise UserError(f"{path}: {name} does not hold numbers. {_WORKSPACE}") from None

    seen, tau, offset = numbers("DATA"), numbers("tindex").ravel(), numbers("sn").ravel()
    if seen.ndim != 3 or not seen.size:
        raise UserError(f"{path}: DATA has the shape {seen.shape}. {_WORKSPACE}")
    if len(wrong := np.argwhere((seen != 0) & (seen != 1) & ~np.isnan(seen))):
        place = ", ".join(map(str, wrong[0] + 1))
        raise UserError(f"{path}: DATA[{place}] is {seen[*wrong[0]]:g}. {_WORKSPACE}")
    if len(tau) != seen.shape[2] or not ((tau >= 0) & (tau <= 1)).all():
        raise UserError(
            f"{path}: tindex must be a fraction of the year for each of DATA's {seen.shape[2]} "
            "weeks. Correct it."
        )
    if len(offset) > 1 or not (np.isfinite(offset) & (offset > 0)).all():
        raise UserError(f"{path}: sn must be one small number above 0. Correct it, or remove it.")
    return seen, tau, float(offset[0]) if len(offset) else None


def _compare_seasons(tau: Any, starts: Any, name: str, code: str) -> None:
    days = 365 * np.median(np.abs((np.asarray(tau) - fraction_of_year(starts) + 0.5) % 1 - 0.5))
    if days > 7:
        warn(Message(code, {"file": name, "days": days}))
