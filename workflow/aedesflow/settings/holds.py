"""`holds`: what a study says that its files have, so that jobs are known before any is read."""

from typing import Any

from aedesflow.core.messages import note
from aedesflow.errors import UserError
from aedesflow.settings.study import Settings

type Facts = dict[str, Any]

# Each word of `holds`, and the fact that intake writes down for it.
_FACTS = {
    "traps": {
        "coordinates": "has_coordinates",
        "site": "has_site",
        "area": "has_area",
        "trap": "has_trap_ids",
    },
    "weather": {"rain": "has_rain"},
}


def held(facts: Facts, kind: str) -> list[str]:
    """What intake found in the `traps` or `weather`, in the words of `holds`."""
    always = ["temperature"] if kind == "weather" else []
    return always + [word for word, fact in _FACTS[kind].items() if facts[fact]]


def every_fact(kind: str) -> Facts:
    return dict.fromkeys(_FACTS[kind].values(), True)


def declared_facts(settings: Settings, kind: str) -> Facts | None:
    """The facts that the study file gives; None if only reading the files can tell."""
    if "holds" not in settings or (kind == "traps" and "kind" not in settings):
        return None
    facts: Facts = {fact: word in settings["holds"] for word, fact in _FACTS[kind].items()}
    return facts | {"kind": settings.get("kind")}


def check_holds(settings: Settings, facts: Facts, kind: str, folder: str) -> None:
    """Stop if jobs were planned for something that the files lack."""
    if "holds" not in settings:
        return
    key = ".".join([*folder.split("/")[1:], kind, "holds"])
    found = held(facts, kind)
    line = f"holds: [{', '.join(found)}]"
    if lacking := [word for word in settings["holds"] if word not in found]:
        raise UserError(
            f"{key} lists {' and '.join(lacking)}, which the files in {kind}.files don't give. "
            f"Name the column under {kind}.columns, or go on without it by writing `{line}`."
        )
    if extra := [word for word in found if word not in (*settings["holds"], "temperature")]:
        note(
            f"The files also give {' and '.join(extra)}, which {key} does not list. For all the "
            f"results that they allow, write `{line}`."
        )
