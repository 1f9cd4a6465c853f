"""The journal figures and tables, made small enough to be sent by email."""

import base64
import io
from importlib import import_module
from pathlib import Path

from PIL import Image

from aedesflow.core.wording import Wording
from aedesflow.report.contents import Contents, Row, records

MOST_IMAGE_BYTES = 4_500_000
_WIDTHS = (1400, 1000, 700, 400)


def gallery(contents: Contents, say: Wording) -> dict[str, list[Row]]:
    """Each target's exhibits, with captions in the page's language."""
    figures = [entry["name"] for entry in contents.exhibits if entry["kind"] == "figures"]
    paths = [contents.path(f"figures/{name}.png") for name in figures]
    images = dict(zip(figures, shrunk(paths), strict=True))
    found: dict[str, list[Row]] = {}
    for entry in contents.exhibits:
        name = entry["name"]
        # The page lays this one out itself, in its own language.
        if name == "decisions-effort":
            continue
        shown: Row = {"name": name, "caption": caption(contents, say, entry)}
        if entry["kind"] == "figures":
            shown["image"] = images[name]
        else:
            table = import_module(entry["module"]).build(**entry["inputs"], **entry["options"])
            shown["rows"] = [list(row.values()) for row in records(table.display)]
            shown["columns"] = list(table.display.columns)
        found.setdefault(entry["target"], []).append(shown)
    return found


def caption(contents: Contents, say: Wording, entry: Row) -> str:
    values = {
        "households": contents.study.get("capacity", "reference", "households"),
        "premises": contents.study.get("ovitraps", "maps", "premises"),
    }
    return say.caption(entry["name"], entry["caption"], **(values | entry["options"]))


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
