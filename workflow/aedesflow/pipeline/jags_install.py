"""JAGS is optional, so a study that asks for it may find it missing."""

import shlex
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from aedesflow.errors import UserError
from aedesflow.paths import ROOT


@contextmanager
def jags_required() -> Iterator[None]:
    """Goes around the engine's import."""
    try:
        yield
    except ImportError as error:
        pins = str(ROOT / "constraints.txt")
        install = shlex.join([sys.executable, "-m", "pip", "install", "-c", pins, "pyjags"])
        raise UserError(
            f"occupancy.engine: jags needs pyjags ({error}). Remove that key to fit the same "
            f"models with the default engine, or install it with: {install}"
        ) from None
