"""A file of any supported format, told by its content, to grids of text."""

import gzip
import io
import json
import re
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from pathlib import Path, PurePosixPath
from typing import Any

import pandas as pd

from aedesflow.errors import UserError
from aedesflow.files.tables import limits
from aedesflow.files.tables.delimited import read_delimited
from aedesflow.files.tables.grid import Grid, cell_text, damaged
from aedesflow.files.tables.weather_services import service_records
from aedesflow.files.tables.workbooks import read_xls_or_ods, read_xlsx
from aedesflow.files.text import decode

_TABLE_SUFFIXES = (
    ".csv",
    ".tsv",
    ".txt",
    ".xlsx",
    ".xls",
    ".ods",
    ".parquet",
    ".json",
    ".jsonl",
    ".gz",
)
_DOCUMENTS = (".pdf", ".doc", ".docx", ".odt", ".md", ".png", ".jpg", ".jpeg", ":zone.identifier")


def is_document(name: str) -> bool:
    """Whether a file's name shows that it only comes with the data, as a read-me does."""
    name = PurePosixPath(name).name.lower()
    return name.startswith((".", "~$", "readme", "leia", "leeme")) or name.endswith(_DOCUMENTS)


def read_grids(path: Path, options: Mapping[str, Any]) -> Iterator[Grid]:
    try:
        limits.check_bytes(str(path), path.stat().st_size)
        data = path.read_bytes()
    except IsADirectoryError:
        raise UserError(f"{path} is a folder with no files in it. Check the path.") from None
    except OSError as error:
        raise UserError(f"{path}: {error.strerror}. Check the path in the config.") from None
    return _grids(str(path), data, options, depth=0)


def _grids(name: str, data: bytes, options: Mapping[str, Any], depth: int) -> Iterator[Grid]:
    if depth > 2:
        raise UserError(f"{name} is an archive within archives. Unpack it first.")
    try:
        if data.startswith(b"\x1f\x8b"):
            yield from _grids(name, _gunzip(name, data), options, depth + 1)
        elif data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
            yield from _archive(name, data, options, depth)
        elif data.startswith(b"PAR1"):
            yield _parquet(name, data)
        elif data.startswith(b"\xd0\xcf\x11\xe0"):
            yield from read_xls_or_ods(name, data, options.get("sheet"))
        elif data.startswith(b"%PDF"):
            raise UserError(f"{name} is a PDF, not a table. Ask for it as CSV or xlsx.")
        else:
            yield _text(name, data, options.get("encoding"))
    except (OSError, EOFError, zlib.error, zipfile.BadZipFile, NotImplementedError):
        raise damaged(name) from None


def _gunzip(name: str, data: bytes) -> bytes:
    with gzip.GzipFile(fileobj=io.BytesIO(data)) as file:
        # Measured first, since the size that a gzip file states can't be trusted.
        while file.read(1 << 24):
            limits.check_bytes(name, file.tell())
    return gzip.decompress(data)


def _archive(name: str, data: bytes, options: Mapping[str, Any], depth: int) -> Iterator[Grid]:
    archive = zipfile.ZipFile(io.BytesIO(data))
    limits.check_bytes(name, sum(member.file_size for member in archive.infolist()))
    if "xl/workbook.xml" in archive.namelist():
        yield from read_xlsx(name, data, options.get("sheet"))
        return
    if {"mimetype", "content.xml"} <= set(archive.namelist()):
        yield from read_xls_or_ods(name, data, options.get("sheet"))
        return
    members = [
        member
        for member in sorted(archive.infolist(), key=lambda member: member.filename)
        if member.filename.lower().endswith(_TABLE_SUFFIXES) and not is_document(member.filename)
    ]
    if not 0 < len(members) <= limits.FILES_IN_ARCHIVE:
        raise UserError(
            f"{name} holds {len(members)} tables, and must hold 1 to {limits.FILES_IN_ARCHIVE:,}. "
            "Give CSV, TSV, xlsx, Parquet or JSON records."
        )
    for member in members:
        if member.flag_bits & 1:
            raise UserError(f"{name} is locked with a password. Unpack it first.")
        inner = name if len(members) == 1 else f"{name}/{member.filename}"
        yield from _grids(inner, archive.read(member), options, depth + 1)


def _parquet(name: str, data: bytes) -> Grid:
    import pyarrow as pa
    import pyarrow.parquet

    try:
        file = pyarrow.parquet.ParquetFile(pa.BufferReader(data))
        about = file.metadata
        limits.check_shape(name, about.num_rows, about.num_columns)
        groups = [about.row_group(group) for group in range(about.num_row_groups)]
        limits.check_bytes(name, sum(group.total_byte_size for group in groups))
        table = file.read()
    except pa.ArrowException:
        raise damaged(name) from None
    columns = {}
    for position, (title, column) in enumerate(zip(table.column_names, table.columns, strict=True)):
        try:
            text = column.cast(pa.large_string()).fill_null("")
        except pa.ArrowException:
            continue  # Lists, records and geometry are nothing that a study reads.
        columns[position] = pa.chunked_array([[title], *text.chunks], pa.large_string()).to_pandas()
    return Grid(name, pd.DataFrame(columns))


def _text(name: str, data: bytes, encoding: str | None) -> Grid:
    text, encoding = decode(name, data, encoding)
    # A picture or a database is full of control characters.
    if len(re.findall(r"[\x01-\x08\x0e-\x19]", text[:4000])) > 10:
        raise UserError(
            f"{name} is not a table. Give CSV, TSV, xlsx, Parquet or JSON records, or set the "
            "file's `encoding` if it is one of these."
        )
    # Fixed-width exports pad with NULs, and DOS ends a file with a mark.
    data = text.replace("\x00", "").removesuffix("\x1a").encode()
    del text
    start = b"".join(data[:200].split())
    if not start:
        return Grid(name, pd.DataFrame())
    if start.startswith((b"[{", b'{"', b"[]", b"[[")) or b'[{"' in start[:60]:
        return Grid(name, _records(name, data), encoding=encoding)
    if start.lower().startswith((b"<!doctype", b"<html", b"<?xml", b"<table")):
        raise UserError(f"{name} is a web page or XML, not a table. Save it as CSV or xlsx.")
    return Grid(name, *read_delimited(name, data), encoding=encoding)


def _records(name: str, data: bytes) -> pd.DataFrame:
    try:
        try:
            content = json.loads(data)
        except json.JSONDecodeError as error:
            if error.msg != "Extra data":
                raise
            content = [json.loads(line) for line in data.splitlines() if line.strip()]
    except (ValueError, RecursionError) as error:
        raise UserError(f"{name} is not valid JSON ({error}). Export it again.") from None
    records = _find_records(service_records(content))
    if not records:
        raise UserError(f'{name} holds no records. Give a list such as [{{"date": ...}}, ...].')
    titles = list(dict.fromkeys(key for record in records for key in record))
    limits.check_shape(name, len(records), len(titles))
    rows = [[cell_text(record.get(title)) for title in titles] for record in records]
    return pd.DataFrame([titles, *rows], dtype="str")


def _find_records(content: Any) -> list[dict[str, Any]]:
    """The longest list of records, which an API may have wrapped in an object or two."""
    if isinstance(content, dict):
        return max(map(_find_records, content.values()), key=len, default=[])
    if isinstance(content, list) and all(isinstance(item, dict) for item in content):
        return content
    return []
