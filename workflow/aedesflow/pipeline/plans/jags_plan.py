"""The jobs and settings of the JAGS engine."""

from collections.abc import Iterable

from aedesflow.settings.declaration import run_lengths
from aedesflow.settings.study import Settings, Study


def jags_studies(studies: Iterable[Study]) -> str:
    """A wildcard constraint that matches the studies on this engine, and nothing if none is."""
    return "|".join(s.name for s in studies if s.get("occupancy", "engine") == "jags") or "(?!)"


def chain_settings(study: Study) -> Settings:
    """Without the number of chains, so that one more chain reruns none of the others."""
    lengths = run_lengths(study.get("occupancy"), "jags")
    del lengths["chains"]
    return {**lengths, **study.get("occupancy", "jags")}


def chain_files(study: Study, model: str) -> list[str]:
    chains = run_lengths(study.get("occupancy"), "jags")["chains"]
    return [study.path(f"occupancy/{model}/chains/{n}.nc") for n in range(1, chains + 1)]


def minutes_per_mb(study: Study) -> float:
    """A generous run time for each MB of site_weeks.csv: a second an iteration."""
    settings = chain_settings(study)
    return float(settings["warmup"] + settings["draws"] * settings["thin"]) / 60
