"""The control's cities on disk, and the batches in which they are fitted. The study is city 0."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import numpy as np

from aedesflow.sites.site_weeks import SiteWeeks

STUDY = 0
_BATCH_SIZE = 40


def batches(cities: int) -> range:
    return range(1, math.ceil((cities + 1) / _BATCH_SIZE) + 1)


def in_batch(cities: int, batch: int) -> list[int]:
    return list(range(cities + 1)[(batch - 1) * _BATCH_SIZE : batch * _BATCH_SIZE])


def save_cities(path: Path, cities: Iterable[SiteWeeks]) -> None:
    """Positive traps alone, since all else is the study's. They are written one at a time."""
    with ZipFile(path, "w", ZIP_DEFLATED) as archive:
        for number, city in enumerate(cities, start=1):
            # An entry opened by name has a fixed date, so the same cities give the same file.
            with archive.open(f"simulated-{number}.npy", "w", force_zip64=True) as entry:
                np.save(entry, city.positive)


def load_cities(path: Path | str, study: SiteWeeks, numbers: Iterable[int]) -> Iterator[SiteWeeks]:
    with np.load(path) as saved:
        for number in numbers:
            positive = study.positive if number == STUDY else saved[f"simulated-{number}"]
            yield replace(study, positive=positive, count=None)
