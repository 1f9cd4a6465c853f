"""The occupancy models that are timed: the paper's two, and those whose sites differ."""

import numpy as np
import xarray as xr

from aedesflow.occupancy.model.bound import Model
from aedesflow.settings.declaration import declare
from aedesflow.sites.site_weeks import SiteWeeks

TITLES = {
    "I": "Model I",
    "II": "Model II",
    "covariates": "Covariates on γ, ε and p",
    "site-effects": "Site effects",
    "history": "Three columns of past catches",
}
_DEFINITIONS = {
    "covariates": {
        "colonisation": "season + cover + warmth",
        "extinction": "season + cover + warmth",
        "detection": "cover + warmth",
    },
    "site-effects": {"detection": "season + (1|site)"},
    "history": {"detection": "season + ar1(week) + recent_catch(2) * recent_catch(12)"},
}


def bound(name: str, data: SiteWeeks) -> Model:
    return Model(declare(name, {"definitions": _DEFINITIONS}), data, covariates(data))


def covariates(data: SiteWeeks) -> xr.Dataset:
    """A table of site-weeks has none, so these are random standard scores."""
    random = np.random.default_rng(1)
    warmth, cover = ((x - x.mean()) / x.std() for x in map(random.standard_normal, data.shape))
    return xr.Dataset(
        {"warmth": ("week_start", warmth), "cover": ("site", cover)},
        {"week_start": data.week_start.astype("datetime64[s]"), "site": list(data.sites)},
    )
