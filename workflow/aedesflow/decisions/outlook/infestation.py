"""What a fit says of each site as the weeks come in, averaged over its draws."""

from typing import NamedTuple

import numpy as np

from aedesflow.core.arrays import Floats
from aedesflow.occupancy.likelihood.filtering import run_filter, step
from aedesflow.occupancy.metrics.detection import detection_chance
from aedesflow.occupancy.posterior import Fit

# Parameters move a site's probability far less than its own catches do, so few draws serve.
_DRAWS = 30


class Infestation(NamedTuple):
    """As (weeks, sites)."""

    # The probability of infestation before each week's results, and after them.
    before: Floats
    after: Floats
    # The chance that the week's traps would have found the site infested, if it was.
    found: Floats


def follow_sites(fit: Fit) -> Infestation:
    before, after, found = np.zeros((3, *fit.data.shape))
    draws = fit.spaced(_DRAWS)
    for draw in draws:
        rates = fit.rates(draw)
        filtered = run_filter(fit.model, fit.coefficients[draw])[0]
        after += filtered
        before[0] += rates.initial[0]
        before[1:] += step(filtered, rates.colonisation, rates.extinction)[:-1]
        found += detection_chance(rates.detection, fit.data.traps)  # type: ignore[arg-type]
    return Infestation(before / len(draws), after / len(draws), found / len(draws))
