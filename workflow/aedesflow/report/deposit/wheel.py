"""The running code as a wheel, and the versions that it runs with.

The wheel is packed here since a build tool would need a network and a checkout.
"""

import base64
import hashlib
import json
import re
import tomllib
from collections.abc import Iterator
from importlib.metadata import distributions
from pathlib import Path
from typing import Any

from aedesflow import __version__
from aedesflow.paths import PACKAGE, ROOT
from aedesflow.report.deposit.archive import zipped
from aedesflow.report.deposit.commit import STAMP, Commit

WHEEL = f"aedesflow-{__version__}-py3-none-any.whl"
_INFO = f"aedesflow-{__version__}.dist-info"
_BUNDLE = "aedesflow/bundle/"
# Users keep their own studies and data in these folders too.
_ONLY = {"config": "config.yaml", "resources": "*.yaml", "profiles": "profile.yaml"}
_TAGS = "Wheel-Version: 1.0\nGenerator: aedesflow\nRoot-Is-Purelib: true\nTag: py3-none-any\n"


def wheel(commit: Commit) -> bytes:
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    project = settings["project"]
    library = _files(PACKAGE, "aedesflow", "*")
    files = {name: path.read_bytes() for name, path in library if not name.startswith(_BUNDLE)}
    carried = settings["tool"]["hatch"]["build"]["targets"]["wheel"]["force-include"]
    for origin, place in carried.items():
        found = _files(ROOT / origin, place, _ONLY.get(origin, "*"))
        files |= {name: path.read_bytes() for name, path in found}
    scripts = (f"{name} = {function}\n" for name, function in project["scripts"].items())
    texts = {
        _BUNDLE + STAMP: json.dumps(commit),
        f"{_INFO}/METADATA": "".join(f"{key}: {value}\n" for key, value in _metadata(project)),
        f"{_INFO}/WHEEL": _TAGS,
        f"{_INFO}/entry_points.txt": "[console_scripts]\n" + "".join(scripts),
    }
    files |= {name: text.encode() for name, text in texts.items()}
    record = [f"{name},sha256={_digest(data)},{len(data)}\n" for name, data in files.items()]
    return zipped(files | {f"{_INFO}/RECORD": "".join([*record, f"{_INFO}/RECORD,,\n"]).encode()})


def pins() -> str:
    """Each package that aedesflow pins, at the version that is installed if it is."""
    lines = (ROOT / "constraints.txt").read_text(encoding="utf-8").splitlines()
    pinned = dict(line.split("==") for line in lines if re.fullmatch(r"[\w.-]+==\S+", line))
    # Where two folders hold a package, Python imports the first.
    for found in reversed([each.metadata for each in distributions()]):
        if (name := re.sub(r"[-_.]+", "-", found.get("Name", "")).lower()) in pinned:
            pinned[name] = found["Version"]
    return "".join(f"{name}=={version}\n" for name, version in pinned.items())


def _files(origin: Path, place: str, pattern: str) -> Iterator[tuple[str, Path]]:
    if origin.is_file():
        yield place, origin
    for path in sorted(origin.rglob(pattern)):
        name = path.relative_to(origin).as_posix()
        if not re.search(r"(^|/)(\.|__pycache__/)|~$", name) and path.is_file():
            yield f"{place}/{name}", path


def _metadata(project: dict[str, Any]) -> Iterator[tuple[str, str]]:
    yield from [("Metadata-Version", "2.4"), ("Name", project["name"]), ("Version", __version__)]
    yield "Summary", project["description"]
    yield "License-Expression", project["license"]
    yield "Requires-Python", project["requires-python"]
    yield from (("Requires-Dist", needed) for needed in project["dependencies"])
    for extra, packages in project["optional-dependencies"].items():
        yield "Provides-Extra", extra
        yield from (("Requires-Dist", f"{needed}; extra == '{extra}'") for needed in packages)


def _digest(content: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
