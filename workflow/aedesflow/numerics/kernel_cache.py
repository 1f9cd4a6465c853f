"""Compiled kernels on disk, safe for jobs that share a file system but not a kind of processor.

numba's own cache numbers its files in an index, so two jobs that save at once can be handed each
other's machine code; and it watches only the file that defines a function. Here a file is named
by all that its code depends on, and appears whole or not at all.
"""

import hashlib
import os
import pickle
import sys
import uuid
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import llvmlite
import numba
import numpy as np
from numba.core.caching import NullCache
from numba.core.compiler import CompileResult
from numba.core.serialize import dumps

from aedesflow.core.fingerprint import fingerprint
from aedesflow.paths import PACKAGE

_TOOLS = (sys.implementation.cache_tag, numba.__version__, llvmlite.__version__, np.__version__)


def folders() -> list[Path]:
    """Where kernels are looked for. They are saved in the first that can be written to."""
    own = f"aedesflow-{_digest(str(PACKAGE))}"
    if chosen := os.environ.get("NUMBA_CACHE_DIR"):
        return [Path(chosen) / own]
    found = [PACKAGE / "__pycache__" / "kernels"]
    with suppress(RuntimeError):  # A batch job may have no home.
        found.append(Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / own)
    return found


class KernelCache(NullCache):
    """Takes the place of a numba dispatcher's cache. Trouble with a file costs a compilation."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self._name = f"{function.__module__}.{function.__qualname__}"
        self._sources = fingerprint(function.__module__)

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        target_context.refresh()
        name = self._file_name(sig, target_context.codegen())
        for folder in folders():
            with suppress(OSError):
                checksum, _, content = (folder / name).read_bytes().partition(b"\n")
                if checksum == _digest(content).encode():
                    saved_for, parts = pickle.loads(content)
                    # Two named tuples may print alike.
                    if saved_for == sig:
                        return CompileResult._rebuild(target_context, *parts)
        return None

    def save_overload(self, sig: Any, cres: Any) -> None:
        # Such code holds addresses that mean nothing to another process.
        if cres.lifted or cres.library.has_dynamic_globals:
            return
        content = dumps((sig, cres._reduce()))
        for folder in folders():
            with suppress(OSError):
                path = folder / self._file_name(sig, cres.codegen)
                _write_whole(path, _digest(content).encode() + b"\n" + content)
                self._drop_outdated(folder)
                return

    def _file_name(self, signature: Any, codegen: Any) -> str:
        # The magic tuple is the platform, the processor and each of its features.
        target = (signature, codegen.magic_tuple(), _TOOLS, os.environ.get("NUMBA_BOUNDSCHECK"))
        return f"{self._name}-{self._sources}-{_digest(repr(target))}.kernel"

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
