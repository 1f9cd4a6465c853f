"""JSON records or lines, to a grid of text."""

import json
from typing import Any

import pandas as pd

from aedesflow.errors import UserError
from aedesflow.files.tables import limits
from aedesflow.files.tables.grid import cell_text
from aedesflow.files.tables.weather_services import service_records


def read_records(name: str, data: bytes) -> pd.DataFrame:
    try:
        records = _find_records(_without_map(service_records(_parsed(data))), limits.JSON_DEPTH)
    except ValueError as error:
        raise UserError(f"{name} is not valid JSON ({error}). Export it again.") from None
    except RecursionError:
        raise UserError(
            f"{name} passes the limit of {limits.JSON_DEPTH} levels of JSON, one inside another. "
            "Give a plain list of records."
        ) from None
    if not records:
        raise UserError(f'{name} holds no records. Give a list such as [{{"date": ...}}, ...].')
    titles = list(dict.fromkeys(key for record in records for key in record))
    limits.check_shape(name, len(records), len(titles))
    rows = [[cell_text(record.get(title)) for title in titles] for record in records]
    return pd.DataFrame([titles, *rows], dtype="str")


def _parsed(data: bytes) -> Any:
    try:
        return json.loads(data)
    except json.JSONDecodeError as error:
        if error.msg != "Extra data":
            raise
        return [json.loads(line) for line in data.splitlines() if line.strip()]


def _without_map(content: Any) -> Any:
    """The features of GeoJSON or of ArcGIS's JSON as plain records, a point as `x` and `y`."""
    match content:
        case {"features": [*features]}:
            return list(map(_feature_record, features))
    return content


def _feature_record(feature: Any) -> Any:
    match feature:
        case {"attributes": dict(values)} | {"properties": dict(values)}:
            match feature.get("geometry"):
                case {"x": x, "y": y} | {"type": "Point", "coordinates": [x, y, *_]}:
                    return {"x": x, "y": y} | values
            return values
    return feature


def _find_records(content: Any, levels: int) -> list[dict[str, Any]]:
    """The longest list of records, which an API may have wrapped in an object or two."""
    if levels < 0:
        raise RecursionError
    if isinstance(content, dict):
        inside = (_find_records(value, levels - 1) for value in content.values())
        return max(inside, key=len, default=[])
    if isinstance(content, list) and all(isinstance(item, dict) for item in content):
        return content
    return []
