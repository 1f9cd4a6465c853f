"""A file of any supported format, told by its content, to grids of text."""

import re
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from aedesflow.errors import UserError
from aedesflow.files.archives import GZIP_START, ZIP_STARTS, Unpacker
from aedesflow.files.tables import limits
from aedesflow.files.tables.delimited import read_delimited
from aedesflow.files.tables.grid import Grid, damaged
from aedesflow.files.tables.json_records import read_records
from aedesflow.files.tables.ods_extent import check_extent
from aedesflow.files.tables.workbooks import read_xls_or_ods, read_xlsx
from aedesflow.files.text import decode
from aedesflow.files.unread import TABLE_SUFFIXES, Unread, reason_by_name

_OTHER_ARCHIVES = re.compile(rb"Rar!\x1a|7z\xbc\xaf|\xfd7zXZ|BZh.1AY|.{257}ustar[ \0]", re.DOTALL)

type Found = Iterator[Grid | Unread]


def read_grids(path: Path, options: Mapping[str, Any]) -> Found:
    """Each sheet and archive member, however nested: as a grid, or with why it was passed over."""
    try:
        limits.check_bytes(str(path), path.stat().st_size)
        data = path.read_bytes()
    except IsADirectoryError:
        raise UserError(f"{path} is a folder with no tables in it. Check the path.") from None
    except OSError as error:
        raise UserError(f"{path}: {error.strerror}. Check the path in the config.") from None
    return _grids(str(path), data, options, Unpacker(str(path), len(data)), depth=0)


def _grids(
    name: str, data: bytes, options: Mapping[str, Any], unpacker: Unpacker, depth: int
) -> Found:
    if depth > limits.ARCHIVE_DEPTH:
        raise UserError(
            f"{name} passes the limit of {limits.ARCHIVE_DEPTH} archives, one inside another. "
            "Unpack it first."
        )
    try:
        if data.startswith(GZIP_START):
            yield from _grids(name, unpacker.gunzip(data), options, unpacker, depth + 1)
        elif data.startswith(ZIP_STARTS):
            yield from _zipped(name, data, options, unpacker, depth)
        elif data.startswith(b"PAR1"):
            yield _parquet(name, data)
        elif data.startswith(b"\xd0\xcf\x11\xe0"):
            yield from read_xls_or_ods(name, data, options.get("sheet"))
        elif data.startswith(b"%PDF"):
            raise UserError(f"{name} is a PDF, not a table. Ask for it as CSV or xlsx.")
        elif _OTHER_ARCHIVES.match(data):
            raise UserError(f"{name} is an archive other than zip or gzip. Unpack it first.")
        else:
            grid = _text(name, data, options.get("encoding"))
            del data  # Or the file would stay in memory for as long as its cells are worked on.
            yield grid
    except (OSError, EOFError, zlib.error, zipfile.BadZipFile, NotImplementedError):
        raise damaged(name) from None


def _zipped(
    name: str, data: bytes, options: Mapping[str, Any], unpacker: Unpacker, depth: int
) -> Found:
    archive = unpacker.open_zip(data)
    parts = set(archive.namelist())
    if "xl/workbook.xml" in parts:
        yield from read_xlsx(name, data, options.get("sheet"))
    elif "xl/workbook.bin" in parts:
        raise UserError(f"{name} is a binary Excel workbook (xlsb). Save it as xlsx or CSV.")
    elif {"mimetype", "content.xml"} <= parts:
        check_extent(name, archive)
        yield from read_xls_or_ods(name, data, options.get("sheet"))
    else:
        for member in unpacker.members(archive):
            inner = f"{name}/{member.filename}"
            if reason := reason_by_name(inner):
                yield Unread(inner, reason)
            elif inner.lower().endswith(TABLE_SUFFIXES):
                yield from _grids(inner, archive.read(member), options, unpacker, depth + 1)
            else:
                yield Unread(inner, "other_format")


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
        return Grid(name, read_records(name, data), encoding=encoding)
    if start.lower().startswith((b"<!doctype", b"<html", b"<?xml", b"<table")):
        raise UserError(f"{name} is a web page or XML, not a table. Save it as CSV or xlsx.")
    return Grid(name, *read_delimited(name, data), encoding=encoding)
