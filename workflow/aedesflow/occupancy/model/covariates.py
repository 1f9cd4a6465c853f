"""A model's covariates, gathered from users' tables, the weather and the sites' shapes."""

from collections.abc import Callable, Mapping, Sequence
from difflib import get_close_matches

import numpy as np
import pandas as pd
import xarray as xr

from aedesflow.core.geometry import metric_crs, read_shapes, to_metres
from aedesflow.core.messages import note
from aedesflow.core.names import name_key
from aedesflow.core.weeks import WEEK, week_start
from aedesflow.errors import UserError
from aedesflow.files.sources import Source
from aedesflow.files.tables.table import Table
from aedesflow.files.tables.table_files import read_table
from aedesflow.occupancy.model.history import EAST, NORTH
from aedesflow.results import read_table as read_result
from aedesflow.settings.declaration import Declaration
from aedesflow.settings.formula import identifier
from aedesflow.settings.study import Settings
from aedesflow.sites.areas import assign_areas
from aedesflow.sites.site_weeks import SiteWeeks

_SITE = ("site", "sitio")
_AREA = ("area", "neighbourhood", "bairro", "barrio")
_DATE = ("week_start", "date", "data", "fecha")


def join_columns(table: Table) -> tuple[str | None, str | None]:
    """A covariate table's column of places and its column of dates, where it has them."""
    return table.find(*_SITE, *_AREA), table.find(*_DATE)


def gather(
    declaration: Declaration,
    data: SiteWeeks,
    sources: Sequence[Source] = (),
    results: Mapping[str, str] | None = None,
    fill: str = "refuse",
    areas: tuple[Settings | None, list[Source]] = (None, []),
) -> xr.Dataset:
    """`results` names the study's `sites`, `weather` and `adults` files, where it has them."""
    results = results or {}
    tables = [read_table(source) for source in sources]
    found: dict[str, xr.DataArray] = {}
    for name in declaration.covariates:
        if name in ("neighbours", "nearby_catch"):
            found |= _places(data, results["sites"], name)
            # nearby_catch is made from the data as they come, and keeps only its radius here.
            radius = xr.DataArray(declaration.neighbour_metres)
            found[name] = _no_neighbours(data) if name == "neighbours" else radius
            continue
        values = _from_tables(
            name, tables, data, lambda: _site_areas(data, results["sites"], *areas)
        )
        if values is None:
            values = _built_in(name, results, tables)
        back = max(factor.farthest for factor in declaration.factors if factor.name == name)
        found[name] = _filled(name, _over_study(values, data, back), fill)
    return xr.merge([values.rename(name) for name, values in found.items()], join="outer")


def _from_tables(
    name: str, tables: list[Table], data: SiteWeeks, site_areas: Callable[[], pd.Series]
) -> xr.DataArray | None:
    having = [
        (t, c) for t in tables for c in t.columns if name_key(identifier(c)) == name_key(name)
    ]
    if not having:
        return None
    if len(having) > 1:
        places = " and ".join(f"{table.name} ({column})" for table, column in having)
        raise UserError(f"The covariate {name} is in {places}. Rename or remove one.")
    table, column = having[0]
    rows = pd.DataFrame({"value": _values(table, column)})
    place, date = join_columns(table)
    if not (place or date):
        raise UserError(
            f"{table.name} has no site, area or date column to join {name} by. "
            f"{table.describe_columns()} Rename one of them."
        )
    if date:
        rows["date"] = table.dates(date)
        table.reject_dates(rows["date"].isna(), date)
        if rows["value"].dtype != float:
            raise UserError(f"{table.name}: {column} changes by week, so it must hold numbers.")
    if place:
        of_sites = pd.Series(data.sites, data.sites) if table.find(*_SITE) else site_areas()
        # Exact names first: a ready-made table may hold both A-1 and A1.
        spelt = {name_key(own): own for own in of_sites.dropna()} | {
            x: x for x in of_sites.dropna()
        }
        names = table.text(place)
        rows["place"] = names.map(spelt).fillna(names.map(name_key).map(spelt))
        if unknown := int(rows["place"].isna().sum()):
            note(f"{table.name}: {unknown} rows name no sampled {place}, and are not used.")
        rows = rows.dropna(subset="place")
    repeated = rows.drop(columns="value").duplicated()
    table.reject(repeated, place or date or "", "is there twice", "Keep one of its rows.")
    if place:
        rows = rows.merge(of_sites.rename("place").rename_axis("site").reset_index())
    if date:
        rows["week_start"] = week_start(rows["date"]).astype("datetime64[s]")
    grouped = rows.groupby([key for key in ("week_start", "site") if key in rows])["value"]
    series = grouped.mean() if date else grouped.first()
    return xr.DataArray.from_series(series if series.dtype == float else series.astype(object))


def _values(table: Table, column: str) -> pd.Series:
    """Numbers if most cells are, else classes, each under its first spelling."""
    given = ~table.missing(column)
    numbers = table.numbers(column)
    if numbers.notna().sum() * 2 >= given.sum():
        table.reject(given & numbers.isna(), column, "is not a number", "Correct or empty it.")
        return numbers
    text = table.text(column).where(given)
    return text.groupby(text.fillna("").map(name_key)).transform("first")


def _built_in(name: str, results: Mapping[str, str], tables: list[Table]) -> xr.DataArray:
    if name in ("temperature", "rain") and "weather" in results:
        days = read_result(results["weather"])
        weeks = days[name].groupby(week_start(days["date"]).astype("datetime64[s]"))
        series = (weeks.sum() if name == "rain" else weeks.mean()).where(weeks.count() == 7)
    elif name == "adults" and "adults" in results:
        adults = read_result(results["adults"]).set_index("week_start")["adults"]
        series = np.log(adults.where(adults > 0))
    else:
        seen = " ".join(f"{table.name}: {table.describe_columns()}" for table in tables)
        written = [identifier(column) for table in tables for column in table.columns]
        guess = "".join(f" Did you mean {near}?" for near in get_close_matches(name, written, 1))
        raise UserError(
            f"The covariate {name} is in no file.{guess} Add a table that has it to "
            f"occupancy.covariates.files; temperature, rain and adults need `weather`. {seen}"
        )
    return xr.DataArray.from_series(series.rename_axis("week_start"))


def _over_study(values: xr.DataArray, data: SiteWeeks, weeks_before: int) -> xr.DataArray:
    if "site" in values.dims:
        values = values.reindex(site=list(data.sites))
    if "week_start" in values.dims:
        starts = data.week_start[0] + np.arange(-weeks_before, len(data.tau)) * WEEK
        values = values.reindex(week_start=starts.astype("datetime64[s]"))
    return values


def _filled(name: str, values: xr.DataArray, fill: str) -> xr.DataArray:
    """With `refuse` the gaps stay, and the model names the first one that it needs."""
    gaps = int(values.isnull().sum())
    is_text = values.dtype.kind != "f"
    if gaps == values.size:
        raise UserError(
            f"The covariate {name} has no value for this study's sites and weeks. Check its dates, "
            "and its names against occupancy/site_weeks.csv."
        )
    if not gaps or fill == "refuse":
        return values.fillna("") if is_text else values
    if is_text:
        note(f"The covariate {name}: {gaps} missing values took its commonest class.")
        return values.fillna(values.to_series().mode()[0])
    if fill == "previous" and "week_start" in values.dims:
        values = values.copy(
            data=pd.DataFrame(values.to_numpy()).ffill().to_numpy().reshape(values.shape)
        )
    left = int(values.isnull().sum())
    note(
        f"The covariate {name}: of {gaps} missing values, {gaps - left} took an earlier week's "
        f"and {left} the mean."
    )
    return values.fillna(values.mean())


def _centres(data: SiteWeeks, path: str, purpose: str) -> pd.DataFrame:
    shapes = read_shapes(path)
    if shapes.empty or not set(data.sites) <= set(shapes["site"]):
        raise UserError(
            f"{purpose} needs to know where every site is. Give the traps coordinates, or set "
            "sites.polygons."
        )
    centres = [shape.centroid for shape in shapes.set_index("site").geometry[list(data.sites)]]
    return pd.DataFrame({"longitude": [c.x for c in centres], "latitude": [c.y for c in centres]})


def _places(data: SiteWeeks, path: str, term: str) -> dict[str, xr.DataArray]:
    longitude, latitude = _centres(data, path, f"The term {term}").to_numpy().T
    east, north = to_metres(longitude, latitude, metric_crs(longitude, latitude))
    sites = {"site": list(data.sites)}
    return {EAST: xr.DataArray(east, sites), NORTH: xr.DataArray(north, sites)}


def _no_neighbours(data: SiteWeeks) -> xr.DataArray:
    """The fit replaces this placeholder; see neighbours.py."""
    labels = {"week_start": data.week_start.astype("datetime64[s]"), "site": list(data.sites)}
    return xr.DataArray(np.zeros(data.shape), labels)


def _site_areas(
    data: SiteWeeks, path: str, settings: Settings | None, polygons: list[Source]
) -> pd.Series:
    """The area that holds each site's centre."""
    if not polygons:
        raise UserError("A covariate by area needs areas.polygons. Set it, or join by site.")
    centres = _centres(data, path, "A covariate by area")
    centres = centres.assign(trap=data.sites, site=data.sites, area=None, date=data.week_start[0])
    return assign_areas(centres, settings, polygons).area.set_axis(data.sites)
