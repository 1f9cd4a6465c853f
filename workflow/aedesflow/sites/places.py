"""Give each inspection a named place: by the polygon that holds it, or by a column."""

from collections.abc import Mapping

import geopandas as gpd
import pandas as pd

from aedesflow.core.geometry import locate
from aedesflow.core.messages import Message
from aedesflow.core.names import key_among, place_keys

NO_COORDINATES = Message("phrase.no_coordinates")


def match_names(names: pd.Series, known: Mapping[str, str]) -> pd.Series:
    """What `known`, whose keys come from `place_keys`, has for each name; missing if nothing."""
    codes, distinct = pd.factorize(names)
    found = pd.array([known.get(key_among(str(name), known)) for name in distinct], dtype="str")
    return pd.Series(found.take(codes, allow_fill=True), names.index, name=names.name)


def spellings(names: pd.Series) -> dict[str, str]:
    """The first spelling of each name, by its key."""
    keys = place_keys(names.dropna().astype("str").unique()[::-1])
    return {key: name for name, key in keys.items()}


def by_polygon(
    inspections: pd.DataFrame, polygons: gpd.GeoDataFrame, written: pd.Series
) -> tuple[pd.Series, pd.Series]:
    """Each inspection's polygon, and the reasons of those that have none.

    Coordinates decide. Without them, the name `written` in the export is looked up.
    """
    row = locate(inspections["longitude"], inspections["latitude"], polygons)
    names = polygons["name"].astype("str").array.take(row, allow_fill=True)
    located = inspections["longitude"].notna() & inspections["latitude"].notna()
    place = pd.Series(names, index=inspections.index, dtype="str")
    place = place.where(located, match_names(written, spellings(polygons["name"])))
    lost = place.isna()
    unknown = {
        name: Message("phrase.unknown_name", {"name": name})
        for name in written[lost].dropna().unique()
    }
    outside = Message("phrase.outside_polygons")
    reasons = [
        outside if has_coordinates else unknown.get(name, NO_COORDINATES)
        for name, has_coordinates in zip(written[lost], located[lost], strict=True)
    ]
    return place, pd.Series(reasons, index=place.index[lost], dtype=object)


def by_name(written: pd.Series) -> tuple[pd.Series, pd.Series]:
    """Each inspection's name in one spelling, and the reasons of those that have none."""
    place = match_names(written, spellings(written))
    reason = Message("phrase.empty_cell", {"column": written.name})
    return place, pd.Series(reason, index=place.index[place.isna()])
