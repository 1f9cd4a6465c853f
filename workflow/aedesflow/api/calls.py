"""The frame of every call from a notebook, as `pipeline.job` is that of every script.

Arguments become a study's settings and DataFrames become files, so that the workflow's own code
checks and reads them. Its messages are then put in terms of the arguments.
"""

import logging
import os
import re
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
import pandas as pd

from aedesflow.core.messages import LOGGER, SIMULATED, Message, caution
from aedesflow.errors import UserError
from aedesflow.files.sources import Source, resolve
from aedesflow.files.tables import table_files
from aedesflow.files.tables.table import Table
from aedesflow.results import MARK_COLUMN, read_table, write_table
from aedesflow.settings.loading import make_study, schema
from aedesflow.settings.study import Settings, Study

# A mapping is a file's entry in a study file, such as {"path": "a.xlsx", "sheet": "2024"}.
type Input = pd.DataFrame | str | os.PathLike[str] | Mapping[str, Any]
type Inputs = Input | Sequence[Input]

_ORIGIN = "The arguments"
# A study file's keys and results, and what a caller has in their place.
_IN_A_CALL = {
    f"^{_ORIGIN}: ": "",
    "Unknown key": "Unknown argument",
    "The keys are": "Use one of",
    r"give a trap export as traps\.files": "aedesflow.site_weeks makes one from inspections",
    r", or define it under occupancy\.definitions": ", with any formulas as keywords",
    r"occupancy\.covariates\.files": "covariates",
    r"occupancy\.covariates\.fill": "fill",
    r" in occupancy\.definitions\.[\w-]+": "",
    r"occupancy\.definitions\.(?:[\w-]+\.)?": "",
    r"occupancy\.definitions(?= is not valid)": "name",
    "temperature, rain and adults need": "temperature and rain need",
    r"occupancy/site_weeks\.csv": "the site-weeks",
    r"occupancy/[\w-]+/(\w+)\.csv": r'fit.table("\1")',
    r"Set `sites` to": "Give grid_metres, polygons or column to",
    r"(?<=areas\.polygons; if they are right,) add places to traps\.keep_odd": " leave out areas",
    r" in the config\b": "",
    r"(?<=Unknown argument )(?:traps|sites)\.": "",
    **{
        rf"\b{section}\.(?=(?:{'|'.join(schema(section)['properties'])})\b)": ""
        for section in ("traps", "sites", "occupancy")
    },
}


class Call:
    """`simulated` becomes true once a table that is marked so has been handed in."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.simulated = False

    @property
    def marks(self) -> list[Message]:
        return [SIMULATED] if self.simulated else []

    def study(self, **settings: Any) -> Study:
        """Checked settings with their defaults. An argument that is None was not given."""
        study = make_study({"study": "python", **_as_written(settings)}, _ORIGIN)
        if any(study.entries("url")) or any(study.entries("simulated")):
            raise UserError("Only the workflow downloads or simulates a file. Give its path.")
        return study

    def entries(self, given: Inputs, name: str) -> list[Any]:
        """An argument as a study file's list of files."""
        if not isinstance(given, list | tuple):
            return [self._entry(given, name)]
        return [self._entry(each, f"{name}[{index}]") for index, each in enumerate(given)]

    def table(self, given: Input, name: str) -> Table:
        """An argument that is one table."""
        entry = self._entry(given, name)
        sources = files(self.study(traps={"site_weeks": entry}), "traps", "site_weeks")
        if len(sources) > 1:
            raise UserError(f"{name} matches {len(sources)} files. Name one.")
        table = table_files.read_table(sources[0])
        self._heed_marks(table.cells)
        return table

    def store(self, table: pd.DataFrame, name: str) -> str:
        """The path of a result table, for code that reads the workflow's files."""
        path = self.folder / f"{name}.csv"
        write_table(table, path)
        return str(path)

    def as_stored(self, table: pd.DataFrame) -> pd.DataFrame:
        """As a rule would get it. A file has ten digits, and an eleventh changes a seed's draws."""
        return read_table(self.store(table, "stored"))

    def reworded(self, text: str) -> str:
        handed = rf"{re.escape(str(self.folder) + os.sep)}(\S+?)\.parquet"
        text = re.sub(rf"{handed}(, row \d+)", r"\1\2 (counting from 1)", text)
        for pattern, instead in {handed: r"\1", **_IN_A_CALL}.items():
            text = re.sub(pattern, instead, text)
        return text

    def _heed_marks(self, table: pd.DataFrame) -> None:
        if MARK_COLUMN in table:
            cautions = table[MARK_COLUMN].astype("str")
            self.simulated |= bool(cautions.str.contains(str(SIMULATED), regex=False).any())

    def _entry(self, given: Any, name: str) -> Any:
        if isinstance(given, str | os.PathLike) or (isinstance(given, Mapping) and "path" in given):
            return given
        if not isinstance(given, pd.DataFrame):
            raise UserError(f"{name} is a {type(given).__name__}. Give a DataFrame or a path.")
        if given.empty:
            raise UserError(f"{name} is empty. Check how it was made.")
        if len(twice := given.columns[given.columns.map(str).duplicated()]):
            raise UserError(f"{name} has two columns called {twice[0]!r}. Keep one.")
        self._heed_marks(given)
        named = [level for level in given.index.names if level and level not in given]
        table = given.reset_index(named).drop(columns=MARK_COLUMN, errors="ignore")
        # As text, a column that mixes numbers and words is refused by row, like a file's.
        mixed = table.select_dtypes(exclude=["number", "bool"]).columns
        table = pd.DataFrame(table).astype(dict.fromkeys(mixed, "str")).rename(columns=str)
        path = self.folder / f"{name}.parquet"
        table.to_parquet(path, index=False)
        return path


@contextmanager
def calling() -> Iterator[Call]:
    """Notes and warnings go to standard error, unless the caller has set up logging."""
    with ExitStack() as undo:
        call = Call(Path(undo.enter_context(TemporaryDirectory())))
        said: set[str] = set()

        def reword(record: logging.LogRecord) -> bool:
            record.msg, record.args = call.reworded(record.getMessage()), None
            is_new = record.msg not in said
            said.add(record.msg)
            return is_new

        LOGGER.addFilter(reword)
        undo.callback(LOGGER.removeFilter, reword)
        if not LOGGER.hasHandlers():
            handler = logging.StreamHandler(sys.stderr)
            handler.setFormatter(logging.Formatter("%(levelname)s: %(message)s"))
            LOGGER.addHandler(handler)
            undo.callback(LOGGER.removeHandler, handler)
        if LOGGER.level == logging.NOTSET:
            LOGGER.setLevel(logging.INFO)
            undo.callback(LOGGER.setLevel, logging.NOTSET)
        try:
            yield call
        except UserError as error:
            raise UserError(call.reworded(str(error))) from None


def files(study: Study, *keys: str) -> list[Source]:
    return resolve(study.get(*keys), study.name)


def marked(table: pd.DataFrame, marks: Sequence[Message]) -> pd.DataFrame:
    """With the last column that a result file would have."""
    return table.assign(**{MARK_COLUMN: caution(marks)}) if marks else table


def check_whole(value: object, name: str, least: int, most: int | None = None) -> None:
    is_whole = isinstance(value, int | np.integer) and not isinstance(value, bool)
    if not (is_whole and least <= value <= (most or value)):  # type: ignore[operator]
        span = f"from {least} to {most}" if most else f"of {least} or more"
        raise UserError(f"{name} is {value!r}. Give a whole number {span}.")


def _as_written(value: Any) -> Any:
    if isinstance(value, Mapping):
        written: Settings = {k: _as_written(v) for k, v in value.items() if v is not None}
        return written
    if isinstance(value, list | tuple | np.ndarray):
        return [_as_written(item) for item in value]
    if isinstance(value, pd.Timestamp):
        return value.date()
    if isinstance(value, np.generic):
        return value.item()
    return os.fspath(value) if isinstance(value, os.PathLike) else value
