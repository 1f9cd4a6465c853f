"""The outputs of jobs that an earlier run started and never finished."""

import base64
from pathlib import Path

# How the marker of any file under results/ begins.
_RESULTS = base64.urlsafe_b64encode(b"result").decode()


def interrupted_outputs(markers: Path = Path(".snakemake/incomplete")) -> set[str]:
    """Snakemake names each marker by its output's path in base 64, cut into folders if long."""
    names = (
        "".join(part.removeprefix("@") for part in marker.relative_to(markers).parts)
        for marker in markers.rglob("*")
        if marker.is_file()
    )
    paths = (base64.urlsafe_b64decode(name) for name in names if name.startswith(_RESULTS))
    return {path.decode(errors="replace") for path in paths}
