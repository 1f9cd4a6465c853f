"""The files in a folder or under a pattern, from the oldest export to the latest."""

import glob
import os
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path, PurePath

from aedesflow.files.unread import is_litter, reason_by_name

_YEAR_LAST = re.compile(
    r"(?<![0-9])([0-3]?[0-9])[-_.]([0-3]?[0-9])[-_.]((?:19|20)[0-9]{2})(?![0-9])"
)


@dataclass
class Listing:
    files: list[Path] = field(default_factory=list)
    # Those of `files` that were found in a subfolder.
    deeper: set[Path] = field(default_factory=set)
    # The rest, each with its key under `unread` in warnings.yaml.
    passed_over: dict[str, str] = field(default_factory=dict)


def list_files(name: str) -> Listing:
    path = Path(os.path.expanduser(name))  # noqa: PTH111 (pathlib raises on `~$a.xlsx`)
    if path.is_file() or reason_to_pass(path) == "results":
        return Listing([path])
    listing, results = Listing(), Path("results").resolve()
    if path.is_dir():
        matches = [path]
    else:
        matches = sorted(map(Path, glob.glob(str(path), recursive=True)))  # noqa: PTH207
        if not path.resolve().is_relative_to(results):
            matches = [match for match in matches if results not in match.resolve().parents]
    seen: set[Path] = set()

    def visit(entry: Path, depth: int) -> None:
        is_named = entry == path
        if entry.resolve() in seen or (is_litter(entry.name) and not is_named):
            return
        seen.add(entry.resolve())
        if not is_named and (reason := reason_to_pass(entry)):
            listing.passed_over[str(entry)] = reason
        elif entry.is_dir():
            try:
                inside = set(entry.iterdir())
            except OSError:
                listing.passed_over[str(entry)] = "closed"
                return
            # Listed before the first run makes it, or the second would see a change.
            if entry.resolve() == results.parent:
                inside.add(entry / results.name)
            for each in sorted(inside):
                visit(each, depth + 1)
        elif entry.is_file():
            listing.files.append(entry)
            if depth > 0:
                listing.deeper.add(entry)

    for match in sorted(matches, key=Path.is_dir):
        visit(match, -1 if match == path else 0)
    own = [file for file in listing.files if file not in listing.deeper]
    # A subfolder is where old exports are put away, so the folder's own files correct it.
    listing.files = in_name_order(listing.deeper) + in_name_order(own) or [path]
    return listing


def reason_to_pass(entry: Path) -> str | None:
    """Why a file or folder is not data, where that shows from outside."""
    try:
        if entry.resolve() == Path("results").resolve() or (entry / "intake/quality.json").exists():
            return "results"
        if is_litter(entry.name):
            return "document"
        if entry.is_dir():
            return "document" if entry.name.startswith(".") else None
        is_broken = entry.is_symlink() and not entry.is_file()
        return reason_by_name(entry.name) or ("closed" if is_broken else None)
    except OSError:
        return "closed"


def in_name_order[P: PurePath](files: Iterable[P]) -> list[P]:
    """As a person would: week-10 after week-9, `a (1)` after `a`, 09-01-2021 after 29-12-2020."""
    files = sorted(files)
    dates = [found for path in files for found in _YEAR_LAST.findall(str(path))]
    # With no day past 12 to show the order, day-first is the rule where dengue is.
    month_first = any(int(second) > 12 for _, second, _ in dates)

    def key(path: P) -> list[int | str]:
        name = str(path.with_suffix("") if path.suffix[1:].isalpha() else path)
        name = _YEAR_LAST.sub(r"\3-\1-\2" if month_first else r"\3-\2-\1", name)
        parts = re.split(r"([0-9]+)", name)
        return [int(part) if index % 2 else part for index, part in enumerate(parts)]

    return sorted(files, key=key)
