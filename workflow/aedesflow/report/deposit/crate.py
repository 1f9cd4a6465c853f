"""The deposit described as an RO-Crate 1.3, for repositories and catalogues to read."""

import datetime
import hashlib
import re
from collections.abc import Iterable, Mapping
from pathlib import PurePosixPath
from typing import Any
from urllib.parse import quote

from aedesflow.report.deposit.data import NOT_STATED, Credit, Item

CRATE = "ro-crate-metadata.json"
_SPECIFICATION = "https://w3id.org/ro/crate/1.3"
_FORMATS = {
    ".csv": "text/csv",
    ".geojson": "application/geo+json",
    ".json": "application/json",
    ".md": "text/markdown",
    ".py": "text/x-python",
    ".whl": "application/zip",
    ".yaml": "application/yaml",
}


def crate(items: Mapping[str, Item], title: str, description: str) -> dict[str, Any]:
    credits = dict.fromkeys(each for item in items.values() for each in item.credits)
    terms = "The code is under the MIT licence. Each data file keeps its source's terms."
    graph = [
        {
            "@id": CRATE,
            "@type": "CreativeWork",
            "conformsTo": {"@id": _SPECIFICATION},
            "about": {"@id": "./"},
        },
        {
            "@id": "./",
            "@type": "Dataset",
            "name": title,
            "description": description,
            "datePublished": datetime.date.today().isoformat(),
            "license": {"@id": "#terms"},
            "hasPart": _links(map(quote, items)),
        },
        {"@id": "#terms", "@type": "CreativeWork", "name": "Several terms", "description": terms},
        *(_file(name, item) for name, item in items.items()),
        *map(_source, credits),
    ]
    return {"@context": f"{_SPECIFICATION}/context", "@graph": graph}


def _file(name: str, item: Item) -> dict[str, Any]:
    entity: dict[str, Any] = {
        "@id": quote(name),
        "@type": "File",
        "name": name,
        "description": item.description,
        "encodingFormat": _FORMATS.get(PurePosixPath(name).suffix, "text/plain"),
        "contentSize": str(len(item.content)),
    }
    return entity | ({"isBasedOn": _links(map(_id, item.credits))} if item.credits else {})


def _source(each: Credit) -> dict[str, Any]:
    entity = {"@id": _id(each), "@type": "CreativeWork", "name": each.source}
    entity["description"] = f"Credit: {each.credit}. Licence: {each.licence}."
    if re.match("https?://", each.source):
        entity["url"] = each.source
    stated = {"creditText": each.credit, "license": each.licence}
    return entity | {key: text for key, text in stated.items() if text != NOT_STATED}


def _id(each: Credit) -> str:
    return f"#source-{hashlib.sha256(repr(each).encode()).hexdigest()[:12]}"


def _links(names: Iterable[str]) -> Any:
    links = [{"@id": name} for name in names]
    return links[0] if len(links) == 1 else links
