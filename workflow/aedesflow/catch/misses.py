"""Whether the city's latest weeks all took the model by surprise in the same way."""

import numpy as np

from aedesflow.catch.model import Forecast

WEEKS = 3
# The sum of a right model's surprises lies this many standard deviations out one time in twenty.
_LARGE = 1.96


def missed_side(made: Forecast, weeks: int) -> str | None:
    """`above` or `below`, if the last catches of the first `weeks` lay far to that side."""
    surprise = made.level.surprise[:weeks]
    latest = surprise[np.isfinite(surprise)][-WEEKS:]
    # Signs that add up to WEEKS are all there, and all alike.
    if abs(np.sign(latest).sum()) < WEEKS or abs(latest.sum()) < _LARGE * np.sqrt(WEEKS):
        return None
    return "above" if latest[0] > 0 else "below"
