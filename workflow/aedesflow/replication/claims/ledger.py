"""The claims of resources/claims/, each with its published value and the rule that judges it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from aedesflow.core.fingerprint import watched
from aedesflow.core.messages import Message
from aedesflow.core.wording import Wording
from aedesflow.paths import RESOURCES

PAPERS = ("mores2020", "mores2019", "lana2018", "lana2011")
# Starts the name of a measure that is worked out from published values alone.
PRINTED = "printed."
_FOLDER = watched(RESOURCES / "claims")
_VALUES = {
    "mores2020": watched(RESOURCES / "mores2020.yaml"),
    "lana2018": watched(RESOURCES / "lana2018.yaml"),
    "lana2011": watched(RESOURCES / "lana2011.yaml"),
}


@dataclass(frozen=True, kw_only=True)
class Claim:
    """docs/validation/replication.md says what each key means."""

    paper: str
    topic: str
    claim: str
    where: str
    published: Any = None
    says: str | None = None
    ours: str | None = None
    unit: str | None = None
    rule: str | None = None
    within: float | None = None
    by: float | None = None
    level: float = 0.05
    scope: str = "anywhere"
    needs: str | None = None
    lacks: str | None = None
    turnover: bool = False
    figure: str | None = None
    main: bool = False

    @property
    def is_printed(self) -> bool:
        return (self.ours or "").startswith(PRINTED)


@dataclass(frozen=True)
class Paper:
    name: str
    title: str
    subject: str
    branch: str
    period: list[str]
    # How many areas or tracts its own data have, where that tells them from a part of them.
    places: int | None
    claims: list[Claim]


@cache
def papers() -> dict[str, Paper]:
    return {name: _paper(name) for name in PAPERS}


def published_values(name: str) -> Any:
    return _load(_VALUES[name])


def in_words(message: Message) -> str:
    """A code of resources/claims/wording.yaml as its sentence."""
    section, key = message.code.split(".", 1)
    values = {
        name: in_words(value) if isinstance(value, Message) else value
        for name, value in message.values.items()
    }
    return Wording("en").format(_load(_FOLDER / "wording.yaml")[section][key], **values)


def term(section: str, key: str, **values: Any) -> Message:
    """A code for `in_words`."""
    return Message(".".join((section, key)), values)


def _paper(name: str) -> Paper:
    file = _load(_FOLDER / f"{name}.yaml")
    values = published_values(file["values"])
    claims = [
        claim
        for topic in file["topics"]
        for entry in topic["claims"]
        for claim in _claims({"paper": name} | topic | entry, values)
    ]
    places = _look_up(values, file["places"]) if "places" in file else None
    about = {key: file[key] for key in ("title", "subject", "branch", "period")}
    return Paper(name, **about, places=places, claims=claims)


def _claims(entry: dict[str, Any], values: Any) -> Iterator[Claim]:
    """An entry, with its topic's keys as defaults, stands for one claim for each of its models."""
    for model in entry.get("models", [""]):
        keys: dict[str, Any] = {
            key: value.replace("{model}", model) if isinstance(value, str) else value
            for key, value in entry.items()
            if key not in ("claims", "models", "also_printed")
        }
        if "from" in keys:
            keys["published"] = _look_up(values, keys.pop("from"))
        yield (claim := Claim(**keys))
        if entry.get("also_printed"):
            text = f"{claim.claim}: from the published parameters"
            yield replace(claim, claim=text, ours=f"{PRINTED}{claim.ours}", main=False)


def _look_up(values: Any, path: str) -> Any:
    for key in path.split("."):
        values = values[int(key) if isinstance(values, list) else key]
    return values


@cache
def _load(path: Path) -> Any:
    return yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
