"""Division where some cells have nothing to divide by."""

import numpy as np

from aedesflow.core.arrays import Floats


def ratio(top: Floats, bottom: Floats, otherwise: float = np.nan) -> Floats:
    """top / bottom, and `otherwise` where the bottom is not positive."""
    result = np.full(np.broadcast(top, bottom).shape, otherwise, dtype=float)
    return np.asarray(np.divide(top, bottom, out=result, where=bottom > 0))
