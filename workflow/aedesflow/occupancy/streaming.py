"""A posterior's rates one draw at a time, since all of them would not fit in memory."""

import time
from collections.abc import Iterator

from aedesflow.core.messages import progress
from aedesflow.occupancy.model.rates import Rates
from aedesflow.occupancy.posterior import Fit

# Past this many site-weeks a draw is dear, and the posterior so narrow that fewer will do.
LARGE_CITY = 250_000
_SECONDS_BETWEEN_LINES = 20


def stream_rates(fit: Fit, most: int, purpose: str) -> Iterator[Rates]:
    """The rates of up to `most` evenly spaced draws, with progress lines if that takes long."""
    draws = fit.spaced(most)
    spoken = time.monotonic()
    for done, draw in enumerate(draws):
        if time.monotonic() - spoken > _SECONDS_BETWEEN_LINES:
            progress(f"Model {fit.name}, {purpose}: {done:,} of {len(draws):,} draws.")
            spoken = time.monotonic()
        yield fit.rates(draw)
