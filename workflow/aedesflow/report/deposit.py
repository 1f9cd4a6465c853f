"""A bundle to deposit with a paper, from which the occupancy results can be rebuilt."""

import copy
import hashlib
import json
import re
import zipfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import yaml

from aedesflow import __version__
from aedesflow.core.messages import SIMULATED, Message, warn
from aedesflow.files.sources import Source
from aedesflow.report.provenance import versions
from aedesflow.settings.study import SMALLEST_PUBLIC_HECTARES, Settings

_README = """\
# {study}: trap data and settings for dynamic occupancy models
{simulated}
With aedesflow {version} installed, run this in the folder that holds this file:

    aedesflow run occupancy --configfile study.yaml

From a checkout of aedesflow, put the path of its `run` script in place of `aedesflow run`.
Then compare results/{study}/occupancy/<model>/summary.csv with expected/<model>-summary.csv.
With the versions in versions.json, on the same kind of processor, the numbers are the same;
otherwise they agree within Monte Carlo error.

| file | content |
|---|---|
| site_weeks.csv | a row per inspected site and week: traps inspected, traps positive, and the count caught; tau is the fraction of the year |
| sites.geojson | the sites' outlines in WGS84, if they have any |
| study.yaml | the models, priors, sampler and seed |
| weather.csv, covariates/, areas/ | what the models' covariates are made from, if they have any |
| SHA256SUMS | checksums: sha256sum --check SHA256SUMS |
"""  # noqa: E501


def bundle(
    study: str,
    settings: Settings,
    results: Mapping[str, Any],
    sources: Mapping[str, Sequence[Source]],
    simulated: bool,
) -> dict[str, bytes]:
    """Each file of the deposit, by name. `results` has the paths of the rule's inputs."""
    config: Settings = {"study": study, "traps": {"site_weeks": "site_weeks.csv"}}
    config |= {"simulated": True} if simulated else {}
    config |= copy.deepcopy(settings)
    occupancy = config["occupancy"]
    files = {"site_weeks.csv": Path(results["site_weeks"]).read_bytes()}
    shapes = Path(results["sites"]).read_bytes()
    if features := json.loads(shapes)["features"]:
        files["sites.geojson"] = shapes
        config["sites"] = {"polygons": "sites.geojson", "id": "site"}
        _warn_of_small_sites(features)
    # An R workspace brings the offset of its fit checks with it.
    if offset := json.loads(Path(results["design"]).read_bytes())["offset"]:
        occupancy["checks"].setdefault("offset", offset)
    if "weather" in results:
        files["weather.csv"] = Path(results["weather"]).read_bytes()
        config["weather"] = {"files": "weather.csv"}
    occupancy["covariates"]["files"] = _carried(sources["covariates"], "covariates", files)
    if sources["areas"]:
        config["areas"]["polygons"] = _carried(sources["areas"], "areas", files)[0]
    for model, path in zip(occupancy["models"], results["summaries"], strict=True):
        files[f"expected/{model}-summary.csv"] = Path(path).read_bytes()
    mark = f"\n**{SIMULATED}.**\n" if simulated else ""
    texts = {
        "study.yaml": yaml.safe_dump(config, allow_unicode=True, sort_keys=False),
        "versions.json": json.dumps(versions(), indent=1) + "\n",
        "README.md": _README.format(study=study, version=__version__, simulated=mark),
    }
    files |= {name: text.encode() for name, text in texts.items()}
    sums = (f"{hashlib.sha256(content).hexdigest()}  {name}\n" for name, content in files.items())
    return files | {"SHA256SUMS": "".join(sums).encode()}


def write_zip(files: Mapping[str, bytes], path: Path) -> None:
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in files.items():
            # With no date inside, the same results give the same file.
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)


def _carried(sources: Sequence[Source], folder: str, files: dict[str, bytes]) -> list[Settings]:
    """Add a user's files under plain names. Returns the config's entries for them."""

    def name(number: int, path: Path) -> str:
        return f"{folder}/{number}-{re.sub(r'[^A-Za-z0-9._-]', '_', path.name)}"

    entries = []
    for number, source in enumerate(sources, start=1):
        path = Path(source["path"])
        beside = [other for other in sorted(path.parent.iterdir()) if other.stem == path.stem]
        for part in beside if path.suffix.lower() == ".shp" else [path]:
            files[name(number, part)] = part.read_bytes()
        entries.append({"path": name(number, path), **source["options"]})
    return entries


def _warn_of_small_sites(features: Sequence[Settings]) -> None:
    sizes = [feature["properties"]["hectares"] for feature in features]
    if small := sum(size < SMALLEST_PUBLIC_HECTARES for size in sizes):
        warn(Message("warning.small_sites", {"hectares": SMALLEST_PUBLIC_HECTARES, "sites": small}))
