"""What is known of each area: households, inhabitants, size and any descriptors the user gives."""

import numpy as np
import pandas as pd

from aedesflow.capacity.adults.area_table import amounts
from aedesflow.capacity.labels import LABELS
from aedesflow.core.messages import Message, note, warn
from aedesflow.core.names import name_key, some, words
from aedesflow.errors import UserError
from aedesflow.files.sources import Source
from aedesflow.files.tables.table import Table
from aedesflow.files.tables.table_files import read_table
from aedesflow.settings.study import Settings
from aedesflow.sites.areas import Areas

_KEY = "capacity.descriptors"
# Words that mark a column of numbers as labels, which no regression should take.
_CODES = {"id", "code", "cod", "codigo", "cd", "geocodigo", "geoid", "objectid", "fid", "fips"}
_TOTALS = {
    "households": ("households", "domicilios", "hogares", "viviendas"),
    "population": ("population", "populacao", "poblacion", "inhabitants", "habitantes"),
    "km2": ("km2", "area_km2"),
    "traps": ("traps", "armadilhas"),
}


def read_descriptors(
    source: Source, settings: Settings, areas: Areas, merge: Settings
) -> pd.DataFrame:
    """A row per area, after merging, and a column per descriptor."""
    table = read_table(source)
    name_column = _name_column(table, settings["columns"], areas)
    names = table.text(name_column)
    area = areas.match(names)
    repeated = names.map(name_key).duplicated() & area.notna()
    table.reject(repeated, name_column, "is given twice", "Keep one row per area.")
    if area.isna().any():
        note(f"{table.name}: no area is called {some(map(repr, names[area.isna()]))}; left out.")

    values, taken = {}, {name_column}
    for role, usual in _TOTALS.items():
        given = settings["columns"].get(role)
        column = table.require(given, key=f"{_KEY}.columns.{role}") if given else table.find(*usual)
        if column:
            values[role] = amounts(table, column, whole=role != "km2")
            taken.add(column)
    if "households" not in values:
        note(f"{table.name} names no households, which K needs. Set {_KEY}.columns.households.")
    totals = {table.require(name, key=f"{_KEY}.totals") for name in settings["totals"]}
    for name in settings.get("labels", {}):
        table.require(str(name), key=f"{_KEY}.labels")
    summed = list(values)
    for column in _further_columns(table, settings.get("use"), taken):
        name = f"{column} (given)" if column in LABELS else column
        values[name] = table.numbers(column, whole=column in totals)
        unread = values[name].isna() & ~table.missing(column)
        table.reject(
            unread, column, "is not a number", f"Correct it, or leave it out of {_KEY}.use."
        )
        summed += [name] * (column in totals)

    merged = _merge(pd.DataFrame(values, index=names.index), area, summed)
    present = set(names.map(name_key))
    for group, members in merge.items():
        lacking = [str(member) for member in members if name_key(str(member)) not in present]
        has_own_row = name_key(group) in present - {name_key(str(member)) for member in members}
        if has_own_row and len(lacking) < len(members):
            raise UserError(
                f"{table.name} has both {group!r} and its parts. Keep one or the other."
            )
        if lacking and not has_own_row and group in merged.index:
            named = {"file": table.name, "parts": lacking, "area": group}
            warn(Message("warning.no_descriptors", named))
            merged = merged.drop(group)
    return merged


def with_derived(descriptors: pd.DataFrame, areas: Areas) -> pd.DataFrame:
    """Add the polygons' sizes, and the paper's log(inhabitants) and density."""
    if areas.shapes is not None and "km2" not in descriptors:
        descriptors = descriptors.join(areas.shapes.set_index("area")["km2"], how="outer")
    if "population" in descriptors:
        people = descriptors["population"]
        descriptors = descriptors.assign(log_population=np.log(people.where(people > 0)))
        if "km2" in descriptors:
            descriptors["density"] = people / descriptors["km2"].where(descriptors["km2"] > 0)
    ours = [name for name in LABELS if name in descriptors]
    return descriptors[ours + [name for name in descriptors if name not in LABELS]]


def to_rows(descriptors: pd.DataFrame) -> pd.DataFrame:
    """`area, descriptor, value`, in which a descriptor may have any name."""
    rows = [
        (area, name, v) for name in descriptors for area, v in descriptors[name].dropna().items()
    ]
    return pd.DataFrame(rows, columns=["area", "descriptor", "value"])


def _name_column(table: Table, given: Settings, areas: Areas) -> str:
    columns = [table.require(given["area"], key=f"{_KEY}.columns.area")] if "area" in given else []
    matches = {name: areas.match(table.text(name)).nunique() for name in columns or table.columns}
    best = max(matches, key=matches.__getitem__)
    if not matches[best]:
        known = some(sorted(set(areas.known.values()))) or "none: set areas or traps.columns.area"
        raise UserError(
            f"{table.name} names none of the study's areas ({known}). {table.describe_columns()} "
            f"Check that it is for this city, and set {_KEY}.columns.area."
        )
    return best


def _further_columns(table: Table, use: list[str] | None, taken: set[str]) -> list[str]:
    if use is not None:
        wanted = [table.require(name, key=f"{_KEY}.use") for name in use]
        return [column for column in wanted if column not in taken]
    # A column of mostly numbers is meant as numbers, and its slips are reported.
    return [
        column
        for column in table.columns
        if column not in taken
        and _CODES.isdisjoint(words(column))
        and table.numbers(column, whole=True).notna().sum() > (~table.missing(column)).sum() / 2
    ]


def _merge(values: pd.DataFrame, area: pd.Series, summed: list[str]) -> pd.DataFrame:
    weight = values.get("households", pd.Series(1.0, index=values.index))
    usable = weight.groupby(area).transform("sum", skipna=False) > 0
    weight = weight.where(usable, 1.0)
    share = weight / weight.groupby(area).transform("sum")
    parts = {name: values[name] * (1 if name in summed else share) for name in values}
    return pd.DataFrame(parts, index=values.index).groupby(area.rename("area")).sum(skipna=False)
