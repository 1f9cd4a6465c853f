"""A hash of all the code behind a script or a kernel, since Snakemake does not follow imports.

It covers what the code imports from the library, and the files that it names with `watched`.
Comments, docstrings and layout do not count.
"""

import ast
import hashlib
import json
import os
import sys
import uuid
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import NamedTuple

import yaml

from aedesflow.paths import PACKAGE, RESOURCES, SCRIPTS

_FOLDERS = {"PACKAGE": PACKAGE, "RESOURCES": RESOURCES}


class _Summary(NamedTuple):
    """What counts in one file."""

    digest: str
    # Dotted names, of modules or of things in them.
    imports: list[str]
    # A key of `_FOLDERS`, and a pattern within it.
    watched: list[tuple[str, str]]


def watched(path: Path) -> Path:
    """Marks a file that a module reads, so that an edit to it reruns the module's jobs.

    Write `watched(RESOURCES / "lana2011.yaml")` or `watched(PACKAGE / "report/templates")`,
    with the name spelt out: it is read from the source. It may be a folder or hold a `*`.
    """
    return path


@cache
def fingerprint(name: str) -> str:
    """Hash a script (by its stem) or a module (by its dotted name) with all that it uses."""
    start = _module_file(name) if "." in name else SCRIPTS / f"{name}.py"
    found = {start, *_import_files(name)}
    waiting = list(found)
    while waiting:
        new = _dependencies(waiting.pop()) - found
        found |= new
        waiting += new
    return _digest(repr(sorted((path.name, _summary(path).digest) for path in found)).encode())


@cache
def _dependencies(path: Path) -> set[Path]:
    summary = _summary(path)
    found = {file for name in summary.imports for file in _import_files(name)}
    for folder, pattern in summary.watched:
        for match in _FOLDERS[folder].glob(pattern):
            # An editor's hidden files come and go.
            found.update(filter(Path.is_file, [match, *match.rglob("[!.]*[!~]")]))
    return found


@cache
def _import_files(name: str) -> tuple[Path, ...]:
    """The library's files that Python runs to import a name: its packages', then its own."""
    if name.partition(".")[0] != PACKAGE.name:
        return ()
    above, own = _import_files(name.rpartition(".")[0]), _module_file(name)
    return (*above, own) if own.is_file() else above


def _module_file(name: str) -> Path:
    path = PACKAGE.joinpath(*name.split(".")[1:])
    return path / "__init__.py" if path.is_dir() else path.with_suffix(".py")


@cache
def _summary(path: Path) -> _Summary:
    """Kept on disk, since every job asks and parsing the library takes most of a second."""
    content = path.read_bytes()
    if path.suffix not in (".py", ".yaml"):
        return _Summary(_digest(content), [], [])
    store, key = _store()
    entry, key = store / f"{_digest(bytes(path))}.json", key + _digest(content)
    with suppress(OSError, ValueError, KeyError):
        return _Summary(*json.loads(entry.read_bytes())[key])
    if path.suffix == ".py":
        summary = _parse(path, content)
    else:
        values = yaml.load(content, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        summary = _Summary(_digest(repr(values).encode()), [], [])
    with suppress(OSError):
        store.mkdir(parents=True, exist_ok=True)
        # Jobs that start together must each see a whole entry or none.
        unfinished = store / f".{uuid.uuid4().hex}"
        unfinished.write_text(json.dumps({key: summary}), encoding="utf-8")
        unfinished.replace(entry)
    return summary


@cache
def _store() -> tuple[Path, str]:
    """The folder of summaries, and a mark of the Python and the code that make them."""
    folder = PACKAGE / "__pycache__"
    if not os.access(PACKAGE, os.W_OK):
        with suppress(RuntimeError):  # A batch job may have no home.
            folder = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "aedesflow"
    return folder / "fingerprints", _digest(sys.version.encode() + Path(__file__).read_bytes())


def _parse(path: Path, content: bytes) -> _Summary:
    tree = ast.parse(content, path)
    imports: list[str] = []
    files = []
    for node in ast.walk(tree):
        match node:
            case ast.Import():
                imports += [alias.name for alias in node.names]
            case ast.ImportFrom():
                origin = [node.module] if node.module else []
                if node.level:
                    origin[:0] = path.parents[node.level - 1].relative_to(PACKAGE.parent).parts
                imports += [".".join([*origin, alias.name]) for alias in node.names]
            case ast.Call(ast.Name("watched")):
                files.append(_watched_files(path, node))
            case ast.Module() | ast.ClassDef() | ast.FunctionDef() if (
                ast.get_docstring(node, clean=False) is not None
            ):
                del node.body[0]
    # Unlike `ast.dump`, this text seldom changes with the version of Python.
    return _Summary(_digest(ast.unparse(tree).encode()), imports, files)


def _watched_files(path: Path, call: ast.Call) -> tuple[str, str]:
    match call.args:
        case [ast.BinOp(ast.Name(base), ast.Div(), ast.Constant(str(name)))] if base in _FOLDERS:
            return base, name
    raise ValueError(
        f"{path}, line {call.lineno}: can't tell which files {ast.unparse(call)} means. "
        'Write watched(PACKAGE / "name") or watched(RESOURCES / "name"), with * for what varies.'
    )


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:16]
