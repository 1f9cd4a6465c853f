"""Coordinates that are possible, but far from every other trap."""

import numpy as np

from aedesflow.core.arrays import Booleans, Floats
from aedesflow.intake.traps.coordinates import kilometres

# Fewer places don't show how far a network reaches.
_NETWORK = 10
# A county's network has outposts about its own radius from the next trap.
_RADII, _LEAST_KM = 1.5, 5
# About 200 m, so that a trap's many readings are one place.
_SAME_DEGREES = 0.002
_MOST_COMPARED = 1000


def lone_places(latitude: Floats, longitude: Floats) -> Booleans:
    """Places, alone or in pairs, far from the others for the size of the network."""
    known = ~np.isnan(latitude)
    lone = np.zeros(len(latitude), dtype=bool)
    cells = np.round(np.column_stack([latitude, longitude])[known] / _SAME_DEGREES)
    places, which = np.unique(cells * _SAME_DEGREES, axis=0, return_inverse=True)
    if len(places) < _NETWORK:
        return lone
    y, x = places.T
    out = kilometres(y, x, np.median(y), np.median(x))
    reach = max(_LEAST_KM, _RADII * np.quantile(out, 0.9, method="lower"))
    far = [
        place
        for place in np.argsort(-out)[:_MOST_COMPARED]
        if out[place] > reach and (kilometres(y, x, y[place], x[place]) <= reach).sum() <= 2
    ]
    lone[known] = np.isin(which, far)
    return lone
