"""Unpacking zip and gzip files, within limits that hold for a file and all that is nested in it."""

import gzip
import io
import zipfile
from dataclasses import dataclass
from pathlib import PurePosixPath

from aedesflow.errors import UserError
from aedesflow.files.folders import in_name_order
from aedesflow.files.tables import limits
from aedesflow.files.unread import is_litter

ZIP_STARTS = (b"PK\x03\x04", b"PK\x05\x06")
GZIP_START = b"\x1f\x8b"
_CHUNK = 1 << 24


@dataclass
class Unpacker:
    """One for each file on disk: `name`, of `packed` bytes."""

    name: str
    packed: int
    _bytes: int = 0
    _members: int = 0

    def gunzip(self, data: bytes) -> bytes:
        with gzip.GzipFile(fileobj=io.BytesIO(data)) as file:
            # Measured first, since the size that a gzip file states can't be trusted.
            while chunk := file.read(_CHUNK):
                self._count(len(chunk))
        return gzip.decompress(data)

    def open_zip(self, data: bytes) -> zipfile.ZipFile:
        archive = zipfile.ZipFile(io.BytesIO(data))
        if any(member.flag_bits & 1 for member in archive.infolist()):
            raise UserError(f"{self.name} is locked with a password. Unpack it first.")
        self._count(sum(member.file_size for member in archive.infolist()))
        return archive

    def members(self, archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
        """Its files, in the order that they would have in a folder."""
        by_path: dict[PurePosixPath, list[zipfile.ZipInfo]] = {}
        for member in archive.infolist():
            if member.filename and not (member.is_dir() or is_litter(member.filename)):
                by_path.setdefault(PurePosixPath(member.filename), []).append(member)
                self._members += 1
        limits.check_members(self.name, self._members)
        top = min((len(path.parts) for path in by_path), default=0)
        paths = sorted(in_name_order(by_path), key=lambda path: len(path.parts) == top)
        return [member for path in paths for member in by_path[path]]

    def _count(self, size: int) -> None:
        self._bytes += size
        limits.check_bytes(self.name, self._bytes, self.packed)
