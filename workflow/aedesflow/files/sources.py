"""The files that a study names: on disk, to be downloaded, or to be simulated."""

import glob
import hashlib
import re
from functools import cache
from pathlib import Path, PurePosixPath
from typing import Any, TypedDict
from urllib.parse import unquote, urlsplit

_PLACE_KEYS = ("path", "url", "simulated", "sha256", "expect")
_YEAR_LAST = re.compile(
    r"(?<![0-9])([0-3]?[0-9])[-_.]([0-3]?[0-9])[-_.]((?:19|20)[0-9]{2})(?![0-9])"
)


class Source(TypedDict):
    """One file. It goes to a rule as a parameter, so that the rule itself reports a missing one."""

    path: str
    made: bool  # by a rule: downloaded or simulated
    checksum: str | None  # of a user's own file, so that an edit reruns the rule
    options: dict[str, Any]  # what the entry says about how to read it


def resolve(entries: Any, study: str) -> list[Source]:
    """Expand one entry or a list of them. A folder or pattern gives its files in name order."""
    if entries is None:
        return []
    sources = []
    for entry in entries if isinstance(entries, list) else [entries]:
        entry = {"path": entry} if isinstance(entry, str) else entry
        options = {key: value for key, value in entry.items() if key not in _PLACE_KEYS}
        if "path" in entry:
            sources += [
                Source(path=str(path), made=False, checksum=_with_sidecars(path), options=options)
                for path in _expand(entry["path"])
            ]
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


def _expand(name: str) -> list[Path]:
    path = Path(name).expanduser()
    if path.is_file():
        return [path]
    matches = path.iterdir() if path.is_dir() else map(Path, glob.glob(str(path), recursive=True))  # noqa: PTH207
    # Hidden files, and the lock files that Excel and Windows leave, are no one's data.
    files = [
        match
        for match in matches
        if match.is_file()
        and not match.name.startswith((".", "~$"))
        and match.name.lower() not in ("thumbs.db", "desktop.ini")
    ]
    return _in_name_order(files) or [path]


def _in_name_order(files: list[Path]) -> list[Path]:
    """As a person would: week-10 after week-9, `a (1)` after `a`, 09-01-2021 after 29-12-2020."""
    dates = [found for path in files for found in _YEAR_LAST.findall(str(path))]
    # With no day past 12 to show the order, day-first is the rule where dengue is.
    month_first = any(int(second) > 12 for _, second, _ in dates)

    def key(path: Path) -> list[int | str]:
        name = str(path.with_suffix("") if path.suffix[1:].isalpha() else path)
        name = _YEAR_LAST.sub(r"\3-\1-\2" if month_first else r"\3-\2-\1", name)
        parts = re.split(r"([0-9]+)", name)
        return [int(part) if index % 2 else part for index, part in enumerate(parts)]

    return sorted(sorted(files), key=key)
