"""A study's result tables, and the values that claims are judged by."""

import json
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from aedesflow.core.messages import Message
from aedesflow.replication.claims.rules import Value
from aedesflow.results import read_table

type Measures = dict[str, Value | float]

# As many as Lana 2011 had. With fewer, finding no link between places would mean nothing.
FEWEST_PLACES = 9


@dataclass(frozen=True)
class Results:
    """Files by their names under results/<study>/. One that is not listed is never read."""

    paths: Mapping[str, str]

    def table(self, name: str) -> pd.DataFrame:
        return read_table(self.paths[name]) if name in self.paths else pd.DataFrame()

    def json(self, name: str) -> Any:
        return json.loads(Path(self.paths[name]).read_bytes()) if name in self.paths else None


@dataclass
class Evidence:
    """What one branch of a study has to say. A measure's name starts with its group's."""

    values: dict[str, Value] = field(default_factory=dict)
    # For each group, what the study needs for a measure that is missing from it.
    needs: dict[str, Message] = field(default_factory=dict)
    weeks: "pd.Series[Any] | None" = None
    places: int = 0
    is_authors_file: bool = False

    def add(self, group: str, measures: Measures) -> None:
        for name, measure in measures.items():
            found = measure if isinstance(measure, Value) else Value(float(measure))
            if math.isfinite(found.value):
                self.values[f"{group}.{name}"] = found


def ratio(top: float, bottom: float) -> float:
    return float(top / bottom) if bottom > 0 else math.nan


def correlation(one: Any, other: Any) -> float:
    both = np.array([one, other], dtype=float)
    both = both[:, np.isfinite(both).all(axis=0)]
    varies = both.shape[1] > 2 and np.ptp(both, axis=1).all()
    return float(np.corrcoef(both)[0, 1]) if varies else math.nan


def monthly_means(weekly: pd.DataFrame, columns: list[str]) -> pd.DataFrame:
    """Over the weeks that have every column. Empty unless they cover each month of the year."""
    weekly = weekly.dropna(subset=columns)
    months = (weekly["week_start"] + pd.Timedelta(days=3)).dt.month
    means = weekly[columns].groupby(months).mean()
    return means if len(means) == 12 else means[:0]


def column_by(table: pd.DataFrame, key: str, column: str) -> dict[str, float]:
    return dict(zip(table[key], table[column], strict=True)) if len(table) else {}


def against(scores: Mapping[str, float], name: str, baseline: str) -> float:
    return ratio(scores.get(name, math.nan), scores.get(baseline, math.nan))
