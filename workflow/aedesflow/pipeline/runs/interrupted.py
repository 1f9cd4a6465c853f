"""The outputs of jobs that an earlier run started and never finished."""

import base64
import os
from pathlib import Path

_MARKERS = Path(".snakemake/incomplete")
_RECORDS = Path(".snakemake/metadata")
# How the marker of any file under results/ begins.
_RESULTS = base64.urlsafe_b64encode(b"result").decode()


def interrupted_outputs(markers: Path = _MARKERS) -> set[str]:
    """Snakemake names each marker by its output's path in base 64, cut into folders if long."""
    names = (
        "".join(part.removeprefix("@") for part in marker.relative_to(markers).parts)
        for marker in markers.rglob("*")
        if marker.is_file()
    )
    paths = (base64.urlsafe_b64decode(name) for name in names if name.startswith(_RESULTS))
    return {path.decode(errors="replace") for path in paths}


def redo_unless_recorded(output: str, written: float) -> None:
    """A cluster job clears its own marker, but only its run records the settings that it had."""
    record, marker = _RECORDS / _marker_name(output), _MARKERS / _marker_name(output)
    if not record.exists() or record.stat().st_mtime < written:
        marker.parent.mkdir(parents=True, exist_ok=True)
        marker.write_text("{}")


def _marker_name(output: str) -> Path:
    name = base64.urlsafe_b64encode(output.encode()).decode()
    size = (os.pathconf(".snakemake", "PC_NAME_MAX") or 255) - 1
    *folders, last = (name[start : start + size] for start in range(0, len(name), size))
    return Path(*(f"@{folder}" for folder in folders), last)
