"""The advice that a fit's warnings rule out. It is left empty in the tables and off the page."""

from collections.abc import Iterable

from aedesflow.core.messages import Message

_NO_DETECTION = ("no_catch", "few_catches")
_NO_YEARLY_CYCLE = ("one_week", "few_weeks", "unseen_season", "all_positive")
_RULED_OUT_BY = {"when": (*_NO_DETECTION, *_NO_YEARLY_CYCLE), "traps": _NO_DETECTION}


def ruling_out(advice: str, warnings: Iterable[Message]) -> list[Message]:
    """The warnings under which `when` to act, or how many `traps`, would only echo the priors."""
    return [each for each in warnings if each.code.partition(".")[2] in _RULED_OUT_BY[advice]]
