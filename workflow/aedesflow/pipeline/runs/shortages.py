"""A full disk and a lack of memory, told plainly however a library reports them."""

import errno
import os
import re
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from aedesflow.errors import UserError

NO_MESSAGE = "A job ended with no message: it was stopped, or ran out of memory or time."
_ERROR = "ERROR: "
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
# Compiled libraries give the system's words, or their own, in place of its number.
_NO_ROOM_WORDS = re.compile("|".join([*map(os.strerror, _NO_ROOM), "disk is full"]))
_NO_MEMORY_WORDS = re.compile(
    f"{os.strerror(errno.ENOMEM)}|bad_alloc|[Oo]ut of memory|failed to map segment"
    "|can't start new thread"
)
_NO_MEMORY = (
    "There is not enough memory. Close other programs, run fewer jobs at once (--cores 1), or "
    "use a machine or a cluster job with more."
)
# More than a small file takes, so that a disk's last scraps don't count as room.
_PROBE_BYTES = 1 << 16


def shortage(error: BaseException) -> str | None:
    """What ran out, if that lies behind the error. A reader may have blamed its file instead."""
    for cause in _causes(error):
        if isinstance(cause, MemoryError) or _NO_MEMORY_WORDS.search(str(cause)):
            return _NO_MEMORY
        if found := _NO_ROOM_WORDS.search(str(cause)):
            file = getattr(cause, "filename", None)
            return _no_room(Path(file).parent if isinstance(file, str) else None, found[0])
    return None


def full_disk(*folders: Path) -> str | None:
    """Found by writing, since free space says nothing of a quota."""
    for folder in folders:
        try:
            with tempfile.TemporaryFile(dir=folder) as probe:
                probe.write(os.urandom(_PROBE_BYTES))
        except OSError as error:
            if error.errno in (errno.ENOSPC, errno.EDQUOT):
                return _no_room(folder, os.strerror(error.errno))
    return None


def first_error(since: float, study: str = "*") -> str | None:
    """The first that a job of this run wrote in its log."""
    logs = sorted(
        (log.stat().st_mtime, log) for log in Path().glob(f"results/{study}/logs/**/*.log")
    )
    errors = (
        line.removeprefix(_ERROR)
        for written, log in logs
        if written >= since
        for line in log.read_text(encoding="utf-8", errors="replace").splitlines()
        if line.startswith(_ERROR)
    )
    return next(errors, None)


def explain_silent_failure(since: float) -> None:
    """The system kills a job that takes too much memory before it can say so."""
    if first_error(since) is None and full_disk(Path(), Path("results")) is None:
        print(f"{_ERROR}{NO_MESSAGE} If memory is short, try --cores 1.", file=sys.stderr)


def _no_room(folder: Path | None, cause: str) -> str:
    place = f" at {folder.absolute()}" if folder else ""
    return (
        f"The disk is full{place} ({cause}). Free some space, or work on another disk, and give "
        "the same command again."
    )


def _causes(error: BaseException | None) -> Iterator[BaseException]:
    while error is not None:
        # Our own messages quote users' text, and each other.
        if not isinstance(error, UserError):
            yield error
        error = error.__context__
