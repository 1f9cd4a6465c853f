"""Moves aside the results that no target of a study makes any more."""

import copy
import json
import time
from collections.abc import Callable, Collection, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from aedesflow.core.names import some
from aedesflow.pipeline.holdings import written_facts
from aedesflow.settings.holds import declared_facts, every_fact, held
from aedesflow.settings.study import Study

FOLDER = "outdated"
_ASKED = Path(".snakemake/aedesflow/asked-by-name")


@dataclass(frozen=True)
class Recipe:
    """One job: what it reads, and what it writes, with its log."""

    reads: Sequence[str]
    writes: Sequence[str]


# The jobs that can make a path for the study as it now is; None for a path that no rule makes.
type Recipes = Callable[[str], Sequence[Recipe] | None]


def with_holds(study: Study) -> list[Study]:
    """The study, saying what intake found. Files not read yet may hold anything, of either kind."""
    forms = []
    for guess in ("adults", "eggs"):
        form = Study(study.name, copy.deepcopy(study.settings), study.credits)
        for folder, kind in _intakes(study):
            if declared_facts(study.reader(folder, kind), kind):
                continue
            try:
                facts = written_facts(study, folder, kind)
            except (OSError, ValueError):
                facts = every_fact(kind) | {"kind": study.reader(folder, kind).get("kind", guess)}
            found = {"holds": held(facts, kind), "kind": facts.get("kind")}
            form.get(*folder.split("/")[1:], kind).update(found)
        forms += [] if form in forms else [form]
    return forms


def checkpoints(study: Study) -> list[str]:
    return [study.path(f"built/{folder}/{kind}.json") for folder, kind in _intakes(study)]


def _intakes(study: Study) -> list[tuple[str, str]]:
    return [
        (folder, kind) for kind in ("traps", "weather") for folder in study.intake_folders(kind)
    ]


def files_behind(paths: Iterable[str], recipes: Recipes) -> set[str]:
    """Those of the paths that can be made, and all that is written on the way to them."""
    found: set[str] = set()
    known: dict[str, bool] = {}

    def can_make(path: str) -> bool:
        if path not in known:
            known[path] = True
            if (ways := recipes(path)) is not None:
                usable = [way for way in ways if all(list(map(can_make, way.reads)))]
                found.update(file for way in usable for file in way.writes)
                known[path] = bool(usable)
        return known[path]

    for path in paths:
        can_make(path)
    return found


def asked_by_name(study: str, now: Collection[str], of_targets: Collection[str]) -> set[str]:
    """The paths that this run or an earlier one asked for, beyond what the targets make."""
    file = _ASKED / f"{study}.json"
    before = set(json.loads(file.read_bytes())) if file.exists() else set()
    asked = {path for path in (*before, *now) if path not in of_targets}
    if asked != before:
        _ASKED.mkdir(parents=True, exist_ok=True)
        unfinished = file.with_suffix(".unfinished")
        unfinished.write_text(json.dumps(sorted(asked)))
        unfinished.replace(file)
    return asked


def outdated_files(
    folder: Path, current: Collection[str], logs_of: Callable[[str], Sequence[str] | None]
) -> list[str]:
    """`logs_of` gives None for a file that the workflow did not write, which stays."""
    found = set()
    for path in folder.rglob("*"):
        if str(path) not in current and path.is_file() and not path.is_symlink():
            logs = logs_of(str(path))
            found.update([] if logs is None else [str(path), *logs])
    return sorted(path for path in found if path not in current and Path(path).is_file())


def set_aside(study: Study, files: Sequence[str]) -> str:
    """Move the files to a new folder, so that none replaces another. Returns a line on it."""
    folder, today = Path(study.path("")), time.strftime("%Y-%m-%d")
    places = (folder / FOLDER / f"{today}-{number}" for number in count(1))
    place = next(place for place in places if not place.exists())
    moved = [Path(file).relative_to(folder) for file in files]
    for file in moved:
        (place / file).parent.mkdir(parents=True, exist_ok=True)
        (folder / file).rename(place / file)
        with suppress(OSError):
            for parent in file.parents[:-1]:
                (folder / parent).rmdir()
    parts = dict.fromkeys(str(file.parent) for file in moved if file.parts[0] != "logs")
    return (
        f"Moved {len(files):,} files that the study no longer makes to {place}/. They were in "
        f"{some(folder.name if part == '.' else part for part in parts)}."
    )
