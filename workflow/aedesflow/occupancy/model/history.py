"""Covariates made of past catches: the log of what was caught over what the city's rate predicts.

Each is (weeks, sites), and a row holds the weeks up to its own, fading with a half-life.
"""

import numpy as np
import xarray as xr
from scipy.signal import lfilter
from scipy.spatial import KDTree

from aedesflow.core.arrays import Floats
from aedesflow.errors import UserError
from aedesflow.sites.site_weeks import SiteWeeks

# Each site's centre in metres, under names that no formula can write.
EAST, NORTH = "site.east", "site.north"
# In radii: beyond this a site's weight is under 1% of that of one at the same place.
_REACH = 2.5


def site_centres(data: SiteWeeks, covariates: xr.Dataset) -> Floats:
    """East and north in metres, as (sites, 2)."""
    return np.stack([covariates[axis].sel(site=list(data.sites)) for axis in (EAST, NORTH)], axis=1)


def recent_catch(data: SiteWeeks, half_life: float) -> Floats:
    """Of a site's positive traps. One added above and below keeps the ratio finite."""
    seen, expected = _faded(data, data.positive, half_life)
    return np.asarray(np.log((seen + 1) / (expected + 1)))


def recent_count(data: SiteWeeks, half_life: float) -> Floats:
    """Of its mosquitoes, as √(count × positive traps), so that one large catch does not rule."""
    if data.count is None:
        raise UserError(
            "recent_count needs counts, and the site-weeks have none. Use recent_catch."
        )
    seen, expected = _faded(data, np.sqrt(1.0 * data.count * data.positive), half_life)
    return np.asarray(np.log((seen + 1) / (expected + 1)))


def nearby_catch(data: SiteWeeks, half_life: float, centres: Floats, radius: float) -> Floats:
    """Of the other sites' positive traps, each weighted by exp(−2 × distance / radius)."""
    tree = KDTree(centres)
    weights = tree.sparse_distance_matrix(tree, _REACH * radius, output_type="coo_matrix")
    weights.data = np.exp(-2 * weights.data / radius) * (weights.row != weights.col)
    seen, expected = (cells @ weights for cells in _faded(data, data.positive, half_life))
    return np.asarray(np.log((seen + 3) / (expected + 3)))


def _faded(data: SiteWeeks, caught: Floats, half_life: float) -> tuple[Floats, Floats]:
    city = caught.sum(1, keepdims=True) / np.maximum(data.traps.sum(1, keepdims=True), 1)
    fading = [1, -(0.5 ** (1 / half_life))]
    return lfilter([1], fading, caught, axis=0), lfilter([1], fading, data.traps * city, axis=0)
