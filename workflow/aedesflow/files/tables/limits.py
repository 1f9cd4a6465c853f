"""Sizes well above any real use, past which a file is refused before it can exhaust the machine."""

from aedesflow.errors import UserError

UNPACKED_BYTES = 2_000_000_000
ROWS = 10_000_000
CELLS = 300_000_000
FILES_IN_ARCHIVE = 5_000
WEEKS = 60 * 52


def check_bytes(name: str, size: int) -> None:
    if size > UNPACKED_BYTES:
        raise UserError(
            f"{name} is larger, unpacked, than the limit of {UNPACKED_BYTES / 1e9:g} GB. "
            "Export fewer years or only the columns in use."
        )


def check_shape(name: str, rows: int, columns: int = 1) -> None:
    if rows > ROWS or rows * columns > CELLS:
        raise UserError(
            f"{name} passes the limit of {ROWS:,} rows or {CELLS:,} cells. "
            "Export fewer years or only the columns in use."
        )
