"""Published files: taken from the mirror if it has them, else downloaded, and always checked."""

import csv
import http.client
import io
import math
import shutil
import urllib.error
import urllib.request
from collections.abc import Mapping
from pathlib import Path
from typing import Any
from urllib.parse import quote

from aedesflow import __version__
from aedesflow.core.messages import note, progress
from aedesflow.errors import UserError
from aedesflow.files.sources import checksum, download_name, published_name
from aedesflow.files.text import decode

_TIMEOUT_SECONDS = 60


def fetch(entry: Mapping[str, Any], mirror: str | None, target: Path) -> None:
    """Put the file that a config entry (`url`, and `sha256` or `expect`) names at `target`."""
    url = entry["url"]
    copy = _in_mirror(entry, Path(mirror).expanduser()) if mirror else None
    if copy:
        progress(f"Taking {copy} from the mirror.")
        shutil.copyfile(copy, target)
    else:
        progress(f"Downloading {url}")
        _download(url, target, mirror)
        if fault := _fault(target, entry):
            raise UserError(
                f"{url} is not the file that the config describes: {fault}. If the publisher "
                "changed it, look at the new file and update its entry."
            )
    if "sha256" not in entry and "expect" not in entry:
        note(f"{url} was not checked. To pin it, add sha256: {checksum(target)}")


def _in_mirror(entry: Mapping[str, Any], mirror: Path) -> Path | None:
    if not mirror.is_dir():
        raise UserError(f"mirror: {mirror} is not a folder. Correct the path, or remove the key.")
    # The second name lets another study's downloads folder serve as a mirror.
    names = (published_name(entry["url"]), Path(download_name(entry["url"])).name)
    for path in sorted(mirror.rglob("*")):
        if path.name in names and path.is_file():
            fault = _fault(path, entry)
            if fault is None:
                return path
            note(f"{path} in the mirror was passed over: {fault}.")
    return None


def _download(url: str, target: Path, mirror: str | None) -> None:
    try:
        # Spaces and accents are escaped; what is escaped already stays so.
        request = urllib.request.Request(
            quote(url, safe="%/:=&?~#+!$,;'@()*[]"),
            headers={"User-Agent": f"aedesflow/{__version__}"},
        )
        with (
            urllib.request.urlopen(request, timeout=_TIMEOUT_SECONDS) as response,
            target.open("wb") as file,
        ):
            shutil.copyfileobj(response, file)
            if response.length:
                raise OSError(f"the transfer stopped {response.length:,} bytes short")
    except (OSError, ValueError, http.client.HTTPException) as error:
        cause = error.reason if type(error) is urllib.error.URLError else error
        folder = f"the mirror, {mirror}" if mirror else "a folder and add --config mirror=FOLDER"
        raise UserError(
            f"{url} could not be downloaded ({cause}). Check the address and the connection, or "
            f"put {published_name(url)} in {folder}."
        ) from None


def _fault(path: Path, entry: Mapping[str, Any]) -> str | None:
    """How the file differs from its entry, or None."""
    found = checksum(path)
    if found is None:
        return "it can't be read"
    if found != entry.get("sha256", found):
        return f"its SHA-256 is {found}, not {entry['sha256']}"
    return _shape_fault(path, entry["expect"]) if "expect" in entry else None


def _shape_fault(path: Path, expect: Mapping[str, Any]) -> str | None:
    text, _ = decode(str(path), path.read_bytes())
    delimiter = max(",;\t", key=text.partition("\n")[0].count)
    try:
        rows = list(csv.DictReader(io.StringIO(text, newline=""), delimiter=delimiter))
    except csv.Error:
        return "it is not a CSV table"
    if len(rows) != expect.get("rows", len(rows)):
        return f"it has {len(rows):,} rows, not {expect['rows']:,}"
    for column, wanted in expect.get("sums", {}).items():
        try:
            total = math.fsum(float((row[column] or "0").replace(",", ".")) for row in rows)
        except (KeyError, ValueError):
            return f"it has no column of numbers called {column!r}"
        if not math.isclose(total, wanted):
            return f"its {column!r} adds up to {total:.10g}, not {wanted:.10g}"
    return None
