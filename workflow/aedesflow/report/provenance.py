"""Where the results came from: inputs, settings, seeds, versions, and what to cite."""

import platform
from collections.abc import Iterator
from contextlib import suppress
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from aedesflow import __version__
from aedesflow.files.sources import checksum
from aedesflow.report.contents import Contents, Row

_PACKAGES = (
    *("snakemake", "numpy", "scipy", "pandas", "numba", "nutpie", "pyjags", "arviz", "xarray"),
    *("statsmodels", "geopandas", "shapely", "matplotlib"),
)
_MORES = (
    "Mores GB, Schuler-Faccini L, Hasenack H, Fetzer LO, Souza GD, Ferraz G (2020). Site occupancy "
    "by Aedes aegypti in a subtropical city is most sensitive to control during autumn and winter "
    "months. American Journal of Tropical Medicine and Hygiene."
)
# Each paper, by the file that shows that the study used its method.
_LANA = {
    "capacity/estimates.csv": "Lana RM, Morais MM, Lima TFM, et al. (2018). Assessment of a trap "
    "based Aedes aegypti surveillance program using mathematical modeling. PLoS ONE 13(1): "
    "e0190673. doi:10.1371/journal.pone.0190673",
    "capacity/ovitrap_estimates.csv": "Lana RM, Carneiro TGS, Honório NA, Codeço CT (2011). "
    "Multiscale analysis and modelling of Aedes aegypti population spatial dynamics.",
}


def provenance(contents: Contents) -> Row:
    checksums = {source["path"]: checksum(Path(source["path"])) for source in contents.sources}
    return {
        "inputs": [
            {"file": Path(path).name, "sha256": found} for path, found in checksums.items() if found
        ],
        "seeds": dict(_seeds(contents.study.settings)),
        "versions": versions(),
        "cite": [
            f"aedesflow, version {__version__}.",
            *([_MORES] if contents.models else []),
            *(paper for name, paper in _LANA.items() if contents.has(name)),
        ],
        "config": public(contents.study.settings),
    }


def versions() -> dict[str, str]:
    packages = {}
    for name in _PACKAGES:
        with suppress(PackageNotFoundError):
            packages[name] = version(name)
    return {"aedesflow": __version__, "python": platform.python_version(), **packages}


def public(value: Any) -> Any:
    """Settings without the passwords and tokens that an address may carry."""
    if isinstance(value, list):
        return [public(item) for item in value]
    if not isinstance(value, dict):
        return value
    shown = {key: public(item) for key, item in value.items()}
    if isinstance(shown.get("url"), str):
        parts = urlsplit(shown["url"])
        host = parts.netloc.rpartition("@")[2]
        shown["url"] = parts._replace(netloc=host, query=parts.query and "…").geturl()
    return shown


def _seeds(settings: Row, prefix: str = "") -> Iterator[tuple[str, int]]:
    for key, value in settings.items():
        if key == "seed" and isinstance(value, int):
            yield f"{prefix}seed", value
        elif isinstance(value, dict):
            yield from _seeds(value, f"{prefix}{key}.")
