"""The files that a study names: on disk, to be downloaded, or to be simulated."""

import hashlib
import os
import re
from functools import cache
from pathlib import Path, PurePosixPath
from typing import Any, NotRequired, TypedDict
from urllib.parse import unquote, urlsplit

from aedesflow.files.folders import list_files
from aedesflow.files.unread import Unread

_PLACE_KEYS = ("path", "url", "simulated", "sha256", "expect")


class Source(TypedDict):
    """One file. It goes to a rule as a parameter, so that the rule itself reports a missing one."""

    path: str
    made: bool  # by a rule: downloaded or simulated
    checksum: str | None  # of a user's own file, so that an edit reruns the rule
    options: dict[str, Any]  # what the entry says about how to read it
    in_subfolder: NotRequired[bool]
    passed_over: NotRequired[dict[str, str]]


def resolve(entries: Any, study: str) -> list[Source]:
    """Expand one entry or a list of them. A folder or pattern gives its files in name order."""
    if entries is None:
        return []
    sources = []
    for entry in entries if isinstance(entries, list) else [entries]:
        entry = {"path": entry} if isinstance(entry, str) else entry
        options = {key: value for key, value in entry.items() if key not in _PLACE_KEYS}
        if "path" in entry:
            sources += _listed(entry["path"], options)
        else:
            place = (
                f"downloads/{download_name(entry['url'])}"
                if "url" in entry
                else f"simulated/{entry['simulated']}"
            )
            path = f"results/{study}/{place}"
            sources.append(Source(path=path, made=True, checksum=None, options=options))
    return sources


def as_inputs(sources: list[Source]) -> list[str]:
    """The paths that Snakemake may see: it stops on a missing file and mangles braces."""
    return [
        source["path"]
        for source in sources
        if source["made"] or (source["checksum"] and re.fullmatch(r"[\w ./,+-]+", source["path"]))
    ]


def published_name(url: str) -> str:
    return PurePosixPath(unquote(urlsplit(url).path)).name


def download_name(url: str) -> str:
    """A plain file name, in a folder of its own since two addresses may end alike."""
    name = re.sub(r"[^A-Za-z0-9._-]", "_", published_name(url)).lstrip(".") or "file"
    return f"{hashlib.sha256(url.encode()).hexdigest()[:8]}/{name}"


def checksum(path: Path) -> str | None:
    """The file's SHA-256, or None if it can't be read."""
    try:
        status = path.stat()
        return _checksum(path.resolve(), status.st_mtime_ns, status.st_size)
    except OSError:
        return None


def _with_sidecars(path: Path) -> str | None:
    """A shapefile keeps its names and its CRS in other files, whose edits count too."""
    own = checksum(path)
    if own is None or path.suffix.lower() != ".shp":
        return own
    beside = sorted(other for other in path.parent.iterdir() if other.stem == path.stem)
    return hashlib.sha256("".join(checksum(other) or "" for other in beside).encode()).hexdigest()


@cache
def _checksum(path: Path, modified: int, size: int) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _listed(name: str, options: dict[str, Any]) -> list[Source]:
    listing = list_files(name)
    sources = []
    for path in listing.files:
        source = Source(path=str(path), made=False, checksum=_with_sidecars(path), options=options)
        if path in listing.deeper:
            source["in_subfolder"] = True
        sources.append(source)
    if listing.passed_over:
        sources[0]["passed_over"] = listing.passed_over
    return sources


def passed_over(source: Source) -> list[Unread]:
    """What lay beside the files of a folder or pattern. Its first source carries the list."""
    beside = source.get("passed_over", {})
    return [Unread(name, reason) for name, reason in beside.items() if os.path.lexists(name)]
