"""The memory, time and threads that a job asks for, from the size of what it reads."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

# On a cluster, a job's script runs below two Snakemake processes that share its allowance.
_SNAKEMAKE_MB = 400
_PACKED = {".gz", ".zip", ".xlsx", ".parquet", ".rdata", ".rda"}
_PACKING = 10
# One inspection in a trap export.
_ROW_MB = 65e-6


def needs(
    mem_mb: float = 500,
    minutes: float = 5,
    mem_per_mb: float = 20,
    minutes_per_mb: float = 0.1,
    size: Callable[[Any], float] | None = None,
) -> dict[str, Callable[..., int]]:
    """Memory and run time that follow the size of the input, and double on each retry.

    `size` gives the megabytes from the wildcards, where the rule's inputs don't tell them.
    """

    def scaled(base: float, slope: float) -> Callable[..., int]:
        def amount(wildcards: Any, input: Iterable[str], attempt: int) -> int:
            megabytes = size(wildcards) if size else unpacked_mb(input)
            return int(base + slope * megabytes) << (attempt - 1)

        return amount

    return {
        "mem_mb": scaled(mem_mb + _SNAKEMAKE_MB, mem_per_mb),
        "runtime": scaled(minutes, minutes_per_mb),
    }


def unpacked_mb(files: Iterable[str]) -> float:
    """A file still to be made counts as empty: Snakemake asks again when its job is ready."""
    return sum(
        path.stat().st_size / 1e6 * (_PACKING if path.suffix.lower() in _PACKED else 1)
        for path in map(Path, files)
        if path.is_file()
    )


def simulated_mb(city: dict[str, float]) -> float:
    """The size of the export that `simulate.occupancy` will write."""
    return city["sites"] * city["weeks"] * city["traps_per_site"] * _ROW_MB


def fit_threads(files: Iterable[str]) -> int:
    """Only the likelihood runs outside Python's lock, so a small city gains nothing by threads."""
    megabytes = unpacked_mb(files)
    return 1 if megabytes < 5 else 4 if megabytes < 40 else 8
