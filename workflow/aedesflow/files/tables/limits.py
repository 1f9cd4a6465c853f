"""Sizes well above any real use, past which a file is refused before it can exhaust the machine."""

from collections.abc import Iterator
from contextlib import contextmanager

from aedesflow.errors import UserError

UNPACKED_BYTES = 2_000_000_000
# Tables pack about tenfold. Only a large one is held to this, since a small one does no harm.
PACKING, LARGE_BYTES = 100, 100_000_000
ROWS = 10_000_000
COLUMNS = 16_384  # As Excel.
LINE_BYTES = 8_000_000
CELLS = 300_000_000
# An ods workbook is loaded whole, with every empty cell up to its last filled ones.
ODS_CELLS = 20_000_000
FILES_IN_ARCHIVE = 5_000
ARCHIVE_DEPTH = 4
JSON_DEPTH = 30
WEEKS = 60 * 52

_LESS = "Export fewer years or only the columns in use."


def check_bytes(name: str, size: int, packed: int | None = None) -> None:
    if size > UNPACKED_BYTES:
        raise UserError(
            f"{name} is larger, unpacked, than the limit of {UNPACKED_BYTES / 1e9:g} GB. {_LESS}"
        )
    if packed and size > max(LARGE_BYTES, PACKING * packed):
        raise UserError(
            f"{name} passes the limit of {LARGE_BYTES / 1e6:g} MB for a file that unpacks to over "
            f"{PACKING} times its size. Unpack it and check what it holds."
        )


def check_shape(name: str, rows: int, columns: int = 1) -> None:
    if columns > COLUMNS:
        raise UserError(
            f"{name} has {columns:,} cells in a row, past the limit of {COLUMNS:,} columns. "
            "Check that each record is on a line of its own."
        )
    if rows > ROWS or rows * columns > CELLS:
        raise UserError(f"{name} passes the limit of {ROWS:,} rows or {CELLS:,} cells. {_LESS}")


def check_members(name: str, members: int) -> None:
    if members > FILES_IN_ARCHIVE:
        raise UserError(
            f"{name} passes the limit of {FILES_IN_ARCHIVE:,} files in an archive. Unpack it first."
        )


@contextmanager
def within_memory(name: str) -> Iterator[None]:
    try:
        yield
    except MemoryError:
        raise UserError(
            f"{name} does not fit within the limit of this run's memory. {_LESS}"
        ) from None
