"""Published files: taken from the mirror if it has them, else downloaded, and always checked."""

import csv
import http.client
import io
import math
import shutil
import time
import urllib.error
import urllib.request
from collections.abc import Mapping
from http import HTTPStatus
from pathlib import Path
from typing import Any
from urllib.parse import quote, urlsplit

from aedesflow import __version__
from aedesflow.core.messages import note, progress
from aedesflow.errors import UserError
from aedesflow.files.answers import not_the_file
from aedesflow.files.sources import checksum, download_name, published_name
from aedesflow.files.text import decode

_TIMEOUT_SECONDS = 60
_PAUSES_SECONDS = (1, 3, 9)
# How the address of a service ends, whose query says which file it gives.
_PROGRAMS = ("", ".php", ".asp", ".aspx", ".ashx", ".jsp", ".cgi", ".do")
_PASSING_STATUSES = (202, 408, 425, 429, 500, 502, 503, 504)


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
        if answer := _other_answer(target, entry):
            raise UserError(f"{url} gave {answer}")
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
    is_told_apart = _is_named(entry["url"]) or "sha256" in entry or "expect" in entry
    for path in sorted(mirror.rglob("*")):
        if path.name in names and path.is_file():
            if not (is_told_apart or path.match(download_name(entry["url"]))):
                continue
            fault = "it is not the data" if _other_answer(path, entry) else _fault(path, entry)
            if fault is None:
                return path
            note(f"{path} in the mirror was passed over: {fault}.")
    return None


def _download(url: str, target: Path, mirror: str | None) -> None:
    for pause in (*_PAUSES_SECONDS, None):
        try:
            return _transfer(url, target)
        except (OSError, ValueError, http.client.HTTPException) as error:
            cause = error.reason if type(error) is urllib.error.URLError else error
            if pause is not None and _may_pass(cause):
                wait = _wait_asked_for(cause) or pause
                progress(f"{url}: {cause}. Trying again in {wait} s.")
                time.sleep(wait)
                continue
            folder = (
                f"the mirror, {mirror}" if mirror else "a folder and add --config mirror=FOLDER"
            )
            name = published_name(url) if _is_named(url) else download_name(url)
            raise UserError(
                f"{url} could not be downloaded ({cause}). Check the address and the connection, "
                f"or put {name} in {folder}."
            ) from None


def _transfer(url: str, target: Path) -> None:
    # Spaces and accents are escaped; what is escaped already stays so.
    request = urllib.request.Request(
        quote(url, safe="%/:=&?~#+!$,;'@()*[]"), headers={"User-Agent": f"aedesflow/{__version__}"}
    )
    with urllib.request.urlopen(request, timeout=_TIMEOUT_SECONDS) as response:
        if response.status == HTTPStatus.ACCEPTED:
            reason = "the file is still being prepared"
            raise urllib.error.HTTPError(url, response.status, reason, response.headers, None)
        with target.open("wb") as file:
            shutil.copyfileobj(response, file)
        if response.length:
            raise ConnectionResetError(f"the transfer stopped {response.length:,} bytes short")


def _may_pass(cause: object) -> bool:
    """A busy server or a broken transfer. With no network or a wrong address, waiting is no use."""
    if isinstance(cause, urllib.error.HTTPError):
        return cause.code in _PASSING_STATUSES
    return isinstance(cause, ConnectionResetError | TimeoutError | http.client.IncompleteRead)


def _wait_asked_for(cause: object) -> int:
    asked = (
        cause.headers.get("Retry-After", "") if isinstance(cause, urllib.error.HTTPError) else ""
    )
    return min(int(asked), _TIMEOUT_SECONDS) if asked.isdecimal() else 0


def _is_named(url: str) -> bool:
    """Whether its last part tells an address from others, as a service's `query` does not."""
    return not urlsplit(url).query or Path(published_name(url)).suffix.lower() not in _PROGRAMS


def _other_answer(path: Path, entry: Mapping[str, Any]) -> str | None:
    """What came in the file's place, unless the entry pins these very bytes."""
    return None if checksum(path) == entry.get("sha256") else not_the_file(path)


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
