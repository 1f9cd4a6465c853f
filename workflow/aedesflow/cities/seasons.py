"""A row for each city and model: when infestation peaks, and when each control counts most."""

import json
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Self

import pandas as pd

from aedesflow.core.messages import Message, caution, read_messages
from aedesflow.occupancy.checks.verdict import failed_check
from aedesflow.results import read_table

FINISHED, UNFINISHED, NO_MODEL = "finished", "did not finish", "no occupancy model"
EXTREMES = ("max_psi_eq", "min_psi_eq", "max_s_gamma", "max_s_epsilon")
CURVES = ("psi_eq", "s_gamma", "s_epsilon")
_PARTS = {"mean": "", "lower": "_lower", "upper": "_upper", "day": "_day", "dates": "_dates"}
_COLUMNS = [
    *("study", "status", "model", "first_week", "last_week", "weeks_sampled"),
    *(extreme + suffix for extreme in EXTREMES for suffix in _PARTS.values()),
    "note",
]
_CYCLE_COLUMNS = ["study", "model", "day", "metric", "mean", "sd", "lower", "upper", "sampled"]
# A day of the year counts as sampled if an inspected week's middle is this near, in any year.
_NEAR_DAYS = 14


@dataclass(frozen=True)
class City:
    """One study: for each of its models, that model's files and warnings."""

    study: str
    models: dict[str, dict[str, Any]] = field(default_factory=dict)
    failure: str | None = None

    @classmethod
    def read(cls, path: str) -> Self:
        city = cls(**json.loads(Path(path).read_bytes()))
        for files in city.models.values():
            files["marks"] = read_messages(files["marks"])
        return city


def season_table(cities: Sequence[City]) -> pd.DataFrame:
    rows = []
    for city in cities:
        if city.failure:
            rows.append({"study": city.study, "status": UNFINISHED, "note": city.failure})
        elif not city.models:
            note = "It needs occupancy.models, and traps that tell sites apart."
            rows.append({"study": city.study, "status": NO_MODEL, "note": note})
        rows += [_row(city.study, model, files) for model, files in city.models.items()]
    return pd.DataFrame(rows).reindex(columns=_COLUMNS)


def as_drawn(cities: Sequence[City]) -> list[City]:
    """With one model for each city, the same one wherever it was fitted."""
    shared = Counter(model for city in cities for model in city.models)

    def with_one(city: City) -> City:
        model = max(city.models, key=lambda name: (shared[name], name == "II", name))
        return replace(city, models={model: city.models[model]})

    return [with_one(city) if city.models else city for city in cities]


def cycle_table(cities: Sequence[City]) -> pd.DataFrame:
    tables = []
    for city in (each for each in as_drawn(cities) if each.models):
        [model] = city.models
        cycle = read_table(city.models[model]["cycles"])
        cycle = cycle[cycle["metric"].isin(CURVES)]
        middles = (_sampled_weeks(city.models[model]) + pd.Timedelta(days=3)).dt.day_of_year
        apart = (cycle["day"].to_numpy()[:, None] - middles.unique() + 182) % 365 - 182
        sampled = (abs(apart) <= _NEAR_DAYS).any(axis=1)
        tables.append(cycle.assign(study=city.study, model=model, sampled=sampled))
    return pd.concat(tables or [pd.DataFrame()], ignore_index=True).reindex(columns=_CYCLE_COLUMNS)


def cautions(cities: Sequence[City]) -> list[Message]:
    """Each warning once, with the studies that it is about."""
    studies: dict[Message, dict[str, None]] = defaultdict(dict)
    for city in cities:
        if not city.models:
            why = Message("warning.unfinished" if city.failure else "warning.no_model")
            studies[why][city.study] = None
        for model, files in city.models.items():
            for mark in _marks(model, files):
                studies[mark][city.study] = None
    return [
        Message("warning.of_studies", {"studies": list(names), "warning": mark})
        for mark, names in studies.items()
    ]


def _row(study: str, model: str, files: dict[str, Any]) -> dict[str, Any]:
    extremes = read_table(files["extremes"]).set_index("metric")
    weeks = _sampled_weeks(files)
    return {
        "study": study,
        "status": FINISHED,
        "model": model,
        "first_week": weeks.min(),
        "last_week": weeks.max(),
        "weeks_sampled": len(weeks),
        **{
            extreme + suffix: extremes.loc[extreme, part]
            for extreme in EXTREMES
            for part, suffix in _PARTS.items()
        },
        "note": caution(_marks(model, files)),
    }


def _marks(model: str, files: dict[str, Any]) -> list[Message]:
    is_poor = failed_check(read_table(files["checks"]))
    return [*files["marks"], *([Message("warning.poor_fit", {"model": model})] if is_poor else [])]


def _sampled_weeks(files: dict[str, Any]) -> pd.Series:
    weekly = read_table(files["weekly"], ["week_start", "metric"])
    return weekly.loc[weekly["metric"] == "observed", "week_start"]
