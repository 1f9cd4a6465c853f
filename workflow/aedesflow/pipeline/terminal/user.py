"""The language and the command of whoever is at the terminal."""

import os

from aedesflow.core.wording import LANGUAGES, Wording


def languages() -> list[str]:
    return sorted(folder.name for folder in LANGUAGES.glob("??"))


def local_wording() -> Wording:
    """In the locale's language if we have it, read from the environment as gettext does."""
    settings = map(os.environ.get, ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))
    wanted = [name[:2] for name in next(filter(None, settings), "").split(":")]
    return Wording(next((name for name in wanted if name in languages()), "en"))


def commands() -> dict[str, str]:
    """A checkout has ./run, which names itself here, and no `aedesflow` on the PATH."""
    launcher = os.environ.get("AEDESFLOW_COMMAND")
    return {"init": f"{launcher or 'aedesflow'} init", "run": launcher or "aedesflow run"}


def help_text(code: str) -> str:
    return local_wording()(code, **commands())


def one_line(text: str) -> str:
    """Users' text must neither break a line nor steer the terminal."""
    return " ".join("".join(each if each.isprintable() else " " for each in text).split())
