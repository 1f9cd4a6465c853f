"""How surely a site's traps find it infested, when each does so with probability p."""

import numpy as np

from aedesflow.core.arrays import Floats


def detection_chance(detection: Floats, traps: int) -> Floats:
    """The chance that at least one of an infested site's traps is positive."""
    return np.asarray(1 - (1 - detection) ** traps)


def traps_needed(detection: Floats, chance: float) -> Floats:
    """The fewest traps that find an infested site with at least this chance."""
    exact = np.log1p(-chance) / np.log1p(-np.clip(detection, 1e-12, 1 - 1e-12))
    # Rounding error must not turn a ratio of exactly 2 into 3 traps.
    return np.asarray(np.ceil(exact * (1 - 1e-12)), dtype=np.int64)
