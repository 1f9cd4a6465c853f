"""Users' polygon files: GeoJSON, GeoPackage or shapefile, zipped or not, in any CRS."""

import tempfile
import warnings
import zipfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import pyogrio
import shapely
from pyogrio.errors import DataLayerError, DataSourceError
from pyproj.exceptions import CRSError

from aedesflow.core.geometry import WGS84
from aedesflow.core.messages import Message, note
from aedesflow.core.names import name_key, place_keys, some, suggestion
from aedesflow.errors import UserError
from aedesflow.files.archives import Unpacker
from aedesflow.files.sources import Source, passed_over
from aedesflow.files.text import decode
from aedesflow.files.unread import Unread, reason_by_name, say_unread

_FORMATS = (".geojson", ".json", ".gpkg", ".shp")
_SIDECARS = (".shx", ".dbf", ".prj", ".cpg")
_SIGNATURES = (b"{", b"SQLite format 3", b"\x00\x00\x27\x0a")
_DOWNLOADS = {".json": b"{", ".gpkg": b"SQLite format 3", ".zip": b"PK"}
# A .dbf's mark for its code page: none, or "that of whichever computer wrote it".
_NO_CODE_PAGE = (b"\x00", b"\x57")
_ADVICE = "Give a GeoJSON, GeoPackage or shapefile (with its .shx, .dbf and .prj), zipped or not."


def read_polygons(
    sources: Sequence[Source],
    name: str | None,
    key: str,
    attributes: Mapping[str, str] | None = None,
) -> gpd.GeoDataFrame:
    """Valid WGS84 polygons in name order, with a `name` each and `attributes` under their keys.

    `name` is the attribute that names them; features of one name become one polygon. `key` is
    the config block ("sites" or "areas") to which messages point.
    """
    usable = [s for s in sources if _format(s) in (*_FORMATS, ".zip")]
    if not usable:
        raise UserError(f"{some(s['path'] for s in sources)}: not a polygon file. {_ADVICE}")
    # Outlines that were put away in a subfolder would be joined to the current ones.
    usable = [source for source in usable if not source.get("in_subfolder")] or usable
    _say_unread(sources, usable)
    label = some(source["path"] for source in usable)
    features = pd.concat([_read(source, key) for source in usable], ignore_index=True)
    polygons = gpd.GeoDataFrame(
        {ours: _texts(features, theirs, label, key) for ours, theirs in (attributes or {}).items()}
        | {"name": _names(features, name, label, key)},
        geometry=features.geometry,
    )
    keys = polygons["name"].map(place_keys(polygons["name"])).to_numpy()
    if len(set(keys)) < len(keys):
        repeated = polygons["name"][pd.Series(keys).duplicated()].unique()
        note(f"{label}: features that share a name were joined: {some(repeated)}.")
        polygons = polygons.dissolve(by=keys)
    return polygons.sort_values("name", ignore_index=True)


def _format(source: Source) -> str:
    """As a suffix. A download's name is the end of its address, such as a service's `query`."""
    path = Path(source["path"])
    if source["made"] and path.is_file():
        for suffix, signature in _DOWNLOADS.items():
            if _start(path).startswith(signature):
                return suffix
    return path.suffix.lower()


def _start(file: Path) -> bytes:
    with file.open("rb") as opened:
        return opened.read(4096).lstrip(b"\xef\xbb\xbf \t\r\n")


def _say_unread(sources: Sequence[Source], usable: Sequence[Source]) -> None:
    stems = {_data_set(source["path"]) for source in usable}
    for source in sources:
        for unread in passed_over(source):
            say_unread(unread)
        path = source["path"]
        if source.get("in_subfolder") and Path(path).suffix.lower() in (*_FORMATS, ".zip"):
            if source not in usable:
                say_unread(Unread(path, "subfolder"))
        elif _data_set(path) not in stems and Path(path).suffix.lower() not in _SIDECARS:
            say_unread(Unread(path, reason_by_name(path) or "other_format"))


def _data_set(name: str) -> Path:
    """What a shapefile shares with its indices and metadata, such as a.shp.xml."""
    return Path(name).parent / Path(name).name.partition(".")[0]


def _read(source: Source, key: str) -> gpd.GeoDataFrame:
    path, options = Path(source["path"]), source["options"]
    if not path.is_file():
        raise UserError(f"{path}: no such file. Check the path under {key}.polygons.")
    try:
        with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
            # GDAL warns of what it mends by itself, such as open rings and repeated feature ids.
            warnings.simplefilter("ignore")
            files = _unpack(path, _format(source), Path(folder))
            features = _read_layer(files, options, path, key)
    except (OSError, ValueError, zipfile.BadZipFile, DataSourceError, DataLayerError) as error:
        raise UserError(f"{path} can't be read ({error}). {_ADVICE}") from None
    return _only_polygons(_in_degrees(features, options.get("crs"), path, key), path)


def _unpack(path: Path, own_suffix: str, folder: Path) -> dict[str, Path]:
    """Each data set in the file, under a plain name: GDAL reads meaning into `!` and `:`."""
    if own_suffix != ".zip":
        (folder / f"0{own_suffix}").symlink_to(path.resolve())
        for file in path.parent.iterdir():
            if file.stem == path.stem and file.suffix.lower() in _SIDECARS:
                (folder / f"0{file.suffix.lower()}").symlink_to(file.resolve())
        return {path.stem: folder / f"0{own_suffix}"}
    numbers: dict[Path, int] = {}
    found = {}
    unpacker = Unpacker(str(path), path.stat().st_size)
    with unpacker.open_zip(path.read_bytes()) as archive:
        members = unpacker.members(archive)
        stems = {_data_set(m.filename) for m in members if m.filename.lower().endswith(_FORMATS)}
        for entry in members:
            member = Path(entry.filename)
            suffix = member.suffix.lower()
            if suffix in (*_FORMATS, *_SIDECARS) and not member.name.startswith("."):
                copy = (
                    folder / f"{numbers.setdefault(member.with_suffix(''), len(numbers))}{suffix}"
                )
                copy.write_bytes(archive.read(entry))
                if suffix in _FORMATS:
                    found[str(member) if member.stem in found else member.stem] = copy
            elif _data_set(entry.filename) not in stems:
                name = f"{path}/{member}"
                say_unread(Unread(name, reason_by_name(name) or "other_format"))
    return found


def _read_layer(
    files: dict[str, Path], options: Mapping[str, Any], path: Path, key: str
) -> gpd.GeoDataFrame:
    layer = options.get("layer")
    layers = {}
    for stem, file in files.items():
        # GDAL goes by content, and some of its formats fetch other files and addresses.
        if not _start(file).startswith(_SIGNATURES):
            raise UserError(f"{path} is not what its name says. {_ADVICE}")
        for name, kind in pyogrio.list_layers(file):
            if kind and ("Polygon" in kind or kind.startswith(("Unknown", "Geometry"))):
                layers[name if file.suffix == ".gpkg" else stem] = (file, name)
    if not layers:
        raise UserError(f"{path} holds no polygons. Give the outlines, not points or lines.")
    if layer is None and len(layers) > 1:
        raise UserError(
            f"{path} has several layers: {some(layers, 12)}. Choose one, as in "
            f"{key}.polygons: {{path: {path}, layer: {next(iter(layers))}}}."
        )
    if layer is not None and layer not in layers:
        raise UserError(f"{path} has no layer {layer!r}. {suggestion(layer, layers)}")
    file, name = layers[layer or next(iter(layers))]
    encoding = _encoding(file, options.get("encoding"), path) if file.suffix == ".shp" else None
    return pyogrio.read_dataframe(
        file, layer=name, encoding=encoding, force_2d=True, on_invalid="fix"
    )


def _encoding(shapefile: Path, given: str | None, path: Path) -> str | None:
    """That of its attributes, or None where the file states it. GDAL would assume Latin-1."""
    table = shapefile.with_suffix(".dbf")
    if not table.exists() or (shapefile.with_suffix(".cpg").exists() and not given):
        return None
    data = table.read_bytes()
    records = data[int.from_bytes(data[8:10], "little") :]
    _, encoding = decode(str(path), records, given)
    if given or encoding == "utf-8":
        return encoding
    if data[29:30] not in _NO_CODE_PAGE:
        return None
    note(Message("warning.encoding_assumed", {"file": str(path)}))
    return encoding


def _in_degrees(
    features: gpd.GeoDataFrame, crs: str | None, path: Path, key: str
) -> gpd.GeoDataFrame:
    fix = f"Name its coordinate system, as in {key}.polygons: {{path: {path}, crs: 'EPSG:31982'}}."
    if crs is None and features.crs is None:
        note(f"{path} names no coordinate system: it was read as longitude and latitude.")
    try:
        features = features.set_crs(crs or features.crs or WGS84, allow_override=True)
        features = features.to_crs(WGS84)
    except (CRSError, RuntimeError):
        raise UserError(
            f"{path}: {crs or 'its CRS'} is no known coordinate system. {fix}"
        ) from None
    if (np.abs(shapely.get_coordinates(features.geometry)) > (180, 90)).any():
        raise UserError(f"{path}: its coordinates are not longitude and latitude. {fix}")
    return features


def _only_polygons(features: gpd.GeoDataFrame, path: Path) -> gpd.GeoDataFrame:
    broken = features.geometry.notna() & ~features.is_valid
    if broken.any():
        note(f"{path}: mended self-crossing outlines (features {some(broken[broken].index + 1)}).")
    shapes = shapely.make_valid(features.geometry.array, method="structure", keep_collapsed=False)
    for index in np.flatnonzero(shapely.get_type_id(shapes) == 7):  # collections
        parts = shapely.get_parts(shapes[index])
        shapes[index] = shapely.union_all(parts[shapely.area(parts) > 0])
    kept = np.asarray(shapely.area(shapes) > 0)
    if not kept.any():
        raise UserError(f"{path} holds no polygons. Give the outlines, not points or lines.")
    if not kept.all():
        note(f"{path}: left out features with no area: {some(np.flatnonzero(~kept) + 1)}.")
    return features.set_geometry(shapes, crs=WGS84)[kept]


def _names(features: gpd.GeoDataFrame, name: str | None, label: str, key: str) -> pd.Series:
    if name is not None:
        return _texts(features, name, label, key)
    table = features.drop(columns="geometry")
    whole = [c for c in table if table[c].notna().all() and table[c].astype("str").is_unique]
    for wanted in (pd.api.types.is_string_dtype, pd.api.types.is_integer_dtype):
        for column in whole:
            if wanted(table[column]):
                note(f"{label}: {column!r} names the polygons. Set {key}.id to choose another.")
                return _texts(features, column, label, key)
    note(f"{label}: no attribute tells the polygons apart, so they are numbered. See {key}.id.")
    return pd.Series(features.index + 1).astype("str")


def _texts(features: gpd.GeoDataFrame, column: str, label: str, key: str) -> pd.Series:
    known = [str(name) for name in features.columns if name != "geometry"]
    matching = [name for name in known if name_key(name) == name_key(column)]
    if not matching:
        offer = suggestion(column, known) if known else "It has none."
        raise UserError(f"{label} has no attribute {column!r}, named under {key}. {offer}")
    values = features[column if column in matching else matching[0]]
    if pd.api.types.is_float_dtype(values) and (values.dropna() % 1 == 0).all():
        values = values.astype("Int64")
    texts = values.astype("str").str.strip().fillna("")
    if (texts == "").any():
        blank = some(texts.index[texts == ""] + 1)
        raise UserError(f"{label}: {column!r} is empty in polygon {blank}. Fill it in.")
    return texts
