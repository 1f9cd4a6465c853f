"""The journal figures and tables, made small enough to be sent by email."""

import base64
import io
from pathlib import Path

from PIL import Image

from aedesflow.core.wording import Wording
from aedesflow.report.captions import caption
from aedesflow.report.contents import Contents, Row

MOST_IMAGE_BYTES = 4_500_000
_WIDTHS = (1400, 1000, 700, 400)


def gallery(contents: Contents, say: Wording) -> dict[str, list[Row]]:
    """Each target's exhibits, with captions in the page's language."""
    figures = [entry["name"] for entry in contents.exhibits if entry["kind"] == "figure"]
    paths = [contents.path(f"figures/{name}.png") for name in figures]
    images = dict(zip(figures, shrunk(paths), strict=True))
    found: dict[str, list[Row]] = {}
    for entry in contents.exhibits:
        name = entry["name"]
        # The page lays this one out itself, in its own language.
        if name == "decisions-effort":
            continue
        shown: Row = {"name": name, "caption": caption(entry, contents.study, say)}
        if entry["kind"] == "figure":
            shown["image"] = images[name]
        else:
            table = contents.json(f"report/tables/{name}.json")
            shown |= {"columns": table["columns"], "rows": table["data"]}
        found.setdefault(entry["target"], []).append(shown)
    return found


def shrunk(paths: list[Path]) -> list[str]:
    """Images as data addresses, at the largest width at which all of them fit the budget."""
    for width in _WIDTHS:
        images = [_webp(path, width) for path in paths]
        if sum(map(len, images)) <= MOST_IMAGE_BYTES:
            break
    return images


def _webp(path: Path, width: int) -> str:
    with Image.open(path) as opened:
        image = opened.convert("RGB")
    image.thumbnail((width, 3 * width), reducing_gap=1.5)
    packed = io.BytesIO()
    image.save(packed, "WEBP", quality=78, method=1)
    return f"data:image/webp;base64,{base64.b64encode(packed.getvalue()).decode()}"
