"""What a server may send with status 200 in place of the file that was asked for."""

import json
import re
from contextlib import suppress
from pathlib import Path

_ENDS_BYTES = 1 << 14
_WEB_PAGE = re.compile(
    rb"(?:\xef\xbb\xbf)?(?:\s|<\?xml[^>]*>|<!--.*?-->)*+"
    rb"<(?:!doctype\s+html|html|head|body|title|meta|script|link|style|div|h1|p|br)\b",
    re.IGNORECASE | re.DOTALL,
)
_CUT_SHORT = re.compile(rb'"exceededTransferLimit"\s*:\s*true')


def not_the_file(path: Path) -> str | None:
    """What it is instead, and what to do about it. The server's own label is often wrong."""
    size = path.stat().st_size
    with path.open("rb") as file:
        start = file.read(_ENDS_BYTES)
        file.seek(max(size - _ENDS_BYTES, 0))
        end = file.read()
    if not start.strip():
        return "an empty file. Check the address in a browser."
    if _WEB_PAGE.match(start):
        return (
            "a web page, not the data. It may be a preview, a sign-in or a notice: open it in a "
            "browser, and give the address of the file itself."
        )
    if _CUT_SHORT.search(start + end):
        return (
            "only the first records, since the service limits each answer. Give the address of "
            "the layer's whole download, or one for each part, with resultOffset."
        )
    with suppress(ValueError, RecursionError):
        answer = json.loads(start)
        if isinstance(answer, dict) and answer.get("error"):
            said = json.dumps(answer, ensure_ascii=False)[:300]
            return f"an error, not the data: {said}. Check the address in a browser."
    return None
