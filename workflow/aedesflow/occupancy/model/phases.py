"""A season's cosine and sine coefficients in the paper's form, and as a peak."""

import numpy as np

from aedesflow.core.arrays import Floats

YEAR_DAYS = 365


def fold(cos: Floats, sin: Floats, near: float = 0.5) -> tuple[Floats, Floats]:
    """Draws of (β, τ0), with τ0 in the half-year centred on the draws' own axis.

    (β, τ0) and (−β, τ0 + ½) are one curve. A fixed range would cut a posterior that straddles its
    edge in two; of the axis's two ends, the one nearer `near` is taken.
    """
    angle = np.arctan2(sin, cos)
    axis = np.angle(np.exp(2j * angle).mean()) / (4 * np.pi)
    axis += np.round((near - axis) * 2) / 2
    tau0 = axis + (angle / (2 * np.pi) - axis + 0.25) % 0.5 - 0.25
    return cos * np.cos(2 * np.pi * tau0) + sin * np.sin(2 * np.pi * tau0), tau0


def peak_day(cos: Floats, sin: Floats) -> Floats:
    """The day of the year of each draw's peak, within half a year of their circular mean.

    So a draw may be below 0 or above 365, and plain means and quantiles are circular ones.
    """
    angle = np.arctan2(sin, cos)
    centre = np.angle(np.exp(1j * angle).mean()) % (2 * np.pi)
    unwrapped = centre + (angle - centre + np.pi) % (2 * np.pi) - np.pi
    return np.asarray(unwrapped / (2 * np.pi) * YEAR_DAYS)
