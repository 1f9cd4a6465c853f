"""A hash of the library code behind a script, since Snakemake does not follow imports."""

import hashlib
import re
from functools import cache
from pathlib import Path

from aedesflow.paths import PACKAGE, RESOURCES, SCRIPTS

_IMPORT = re.compile(r"^\s*from (aedesflow[\w.]*) import (\([^)]*\)|.*)", re.MULTILINE)
_RESOURCE = re.compile(r'RESOURCES / "([^"]+)"')


@cache
def fingerprint(name: str) -> str:
    """Hash a script (by its stem) or a module (by its dotted name) with all that it imports.

    The templates beside an imported module, and the resources that it names, count too.
    """
    start = _module_file(name) if "." in name else SCRIPTS / f"{name}.py"
    found, waiting = {start}, [start]
    while waiting:
        new = _dependencies(waiting.pop()) - found
        found |= new
        waiting += new
    hashes = sorted(_digest(path) for path in found)
    return hashlib.sha256("".join(hashes).encode()).hexdigest()[:16]


def _module_file(name: str) -> Path:
    return PACKAGE.joinpath(*name.split(".")[1:]).with_suffix(".py")


@cache
def _dependencies(path: Path) -> frozenset[Path]:
    if path.suffix != ".py":
        return frozenset()
    text = path.read_text(encoding="utf-8")
    candidates = [RESOURCES / name for name in _RESOURCE.findall(text)]
    for module, names in _IMPORT.findall(text):
        candidates.append(_module_file(module))
        candidates += [_module_file(f"{module}.{name}") for name in re.findall(r"\w+", names)]
    candidates += (path.parent / "templates").rglob("*")
    return frozenset(candidate for candidate in candidates if candidate.is_file())


@cache
def _digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()
