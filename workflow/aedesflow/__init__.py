"""From a city's Aedes aegypti trap export to occupancy, carrying capacity and a report.

docs/manual/python.md describes the names that a notebook uses, such as `fit` and `forecast`.
"""

import ast
from importlib import import_module
from pathlib import Path

__version__ = "0.1.0"

# Every job's hash covers this file and all that it imports. So the names are listed in the stub
# alone, and an edit to them, or to the code behind them, refits nothing.
_HOMES = {
    alias.name: statement.module
    for statement in ast.parse(Path(__file__).with_suffix(".pyi").read_bytes()).body
    if isinstance(statement, ast.ImportFrom)
    for alias in statement.names
}
__all__ = sorted(_HOMES)


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"aedesflow has no {name!r}. Its names are {', '.join(__all__)}.")
    return getattr(import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
