"""What temperature does in the life-stage model of Lana 2018."""

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from aedesflow.capacity.ode.model import adult_model, equilibrium_adults, rate_table
from aedesflow.errors import UserError
from aedesflow.settings.loading import make_study

_COLDEST, _HOTTEST = -60, 60


def life_stages(celsius: ArrayLike, /) -> pd.DataFrame:
    """A row for each temperature, with the published constants and no traps.

    `laying`, `hatching`, `pupation` and `emergence` are daily rates. `adults` is their number at
    equilibrium for each unit of K, and 0 where the population dies out.
    """
    try:
        degrees = np.asarray(celsius, dtype=float).ravel()
    except (TypeError, ValueError):
        degrees = np.array([np.nan])
    if not ((degrees >= _COLDEST) & (degrees <= _HOTTEST)).all():
        raise UserError(f"Give temperatures as numbers in °C, from {_COLDEST} to {_HOTTEST}.")
    model = adult_model(make_study({"study": "published"}).get("capacity", "model"), 0.0)
    rates = ("laying", "hatching", "pupation", "emergence")
    return pd.DataFrame(
        {
            "temperature": degrees,
            **dict(zip(rates, rate_table(model, degrees).T, strict=True)),
            "adults": [equilibrium_adults(model, each) for each in degrees],
        }
    )
