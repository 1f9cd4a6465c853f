"""Compiled kernels on disk, safe for jobs that share a file system but not a kind of processor.

numba's own cache numbers its files in an index, so two jobs that save at once can be handed each
other's machine code; and it watches only the file that defines a function. Here a file is named
by all that its code depends on, and appears whole or not at all.
"""

import hashlib
import os
import uuid
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from aedesflow.core.fingerprint import fingerprint
from aedesflow.paths import PACKAGE


def folders() -> list[Path]:
    """Where kernels are looked for. They are saved in the first that can be written to."""
    own = f"aedesflow-{_digest(str(PACKAGE))}"
    if chosen := os.environ.get("NUMBA_CACHE_DIR"):
        return [Path(chosen) / own]
    found = [PACKAGE / "__pycache__" / "kernels"]
    with suppress(RuntimeError):  # A batch job may have no home.
        found.append(Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / own)
    return found


class KernelFiles:
    """One function's machine code, a file a `target`. Trouble with a file costs a compilation."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self._name = f"{function.__module__}.{function.__qualname__}"
        self._sources = fingerprint(function.__module__)

    def read(self, target: str) -> bytes | None:
        for folder in folders():
            with suppress(OSError):
                checksum, _, content = self._path(folder, target).read_bytes().partition(b"\n")
                if checksum == _digest(content).encode():
                    return content
        return None

    def write(self, target: str, content: bytes) -> None:
        checked = _digest(content).encode() + b"\n" + content
        for folder in folders():
            with suppress(OSError):
                _write_whole(self._path(folder, target), checked)
                self._drop_outdated(folder)
                return

    def _path(self, folder: Path, target: str) -> Path:
        return folder / f"{self._name}-{self._sources}-{_digest(target)}.kernel"

    def _drop_outdated(self, folder: Path) -> None:
        for path in folder.glob(f"{self._name}-*.kernel"):
            if self._sources not in path.name:
                path.unlink(missing_ok=True)


def _write_whole(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    temporary = path.with_name(f".{uuid.uuid4().hex}")
    try:
        temporary.write_bytes(content)
        temporary.replace(path)
    finally:
        temporary.unlink(missing_ok=True)


def _digest(content: str | bytes) -> str:
    data = content.encode() if isinstance(content, str) else content
    return hashlib.sha256(data).hexdigest()[:16]
