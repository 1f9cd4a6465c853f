"""A model with site, weekly and site-week covariates and missed visits, against unmarked."""

import json

import pandas as pd
import pytest
import xarray as xr

from aedesflow.occupancy.engines.mode import maximum_likelihood
from aedesflow.occupancy.model.bound import Model
from aedesflow.settings.declaration import Declaration
from aedesflow.sites.site_weeks import SiteWeeks
from helpers import ROOT

REFERENCE = ROOT / "tests" / "reference"
COLEXT = json.loads((REFERENCE / "colext_covariates.json").read_bytes())
TABLE = pd.read_csv(REFERENCE / "colext_covariates.csv", parse_dates=["week_start"])


@pytest.fixture(scope="module")
def best():
    covariates = xr.Dataset(
        {
            "cover": TABLE.groupby("site")["cover"].first().to_xarray(),
            "warmth": TABLE.groupby("week_start")["warmth"].first().to_xarray(),
            "shade": TABLE.set_index(["week_start", "site"])["shade"].to_xarray(),
        }
    )
    declaration = Declaration(
        "covariates", initial="cover", colonisation="cover", extinction="warmth", detection="shade"
    )
    # Without its missed visits the table lists the sites in another order than the covariates.
    data = SiteWeeks.from_table(TABLE[TABLE["traps"] > 0])
    return maximum_likelihood(Model(declaration, data, covariates))


def test_the_maximum_is_that_of_colext(best):
    assert best.log_likelihood == pytest.approx(COLEXT["log_likelihood"], abs=1e-5)


@pytest.mark.parametrize(
    ("part", "covariate", "intercept", "slope"),
    [
        ("psi", "cover", "psi1", "b_cover_psi1"),
        ("col", "cover", "alpha_gamma", "b_cover_gamma"),
        ("ext", "warmth", "alpha_epsilon", "b_warmth_epsilon"),
        ("p", "shade", "p", "b_shade_p"),
    ],
)
def test_estimates_are_those_of_colext_in_standard_scores(best, part, covariate, intercept, slope):
    mean, sd = TABLE[covariate].mean(), TABLE[covariate].std(ddof=0)
    at_zero, per_unit = (COLEXT["estimates"][f"{part}({term})"] for term in ("Int", covariate))
    error = COLEXT["standard_errors"][f"{part}({covariate})"]
    assert best.estimates[intercept] == pytest.approx(at_zero + per_unit * mean, abs=1e-3)
    assert best.estimates[slope] == pytest.approx(per_unit * sd, abs=1e-3)
    assert best.standard_errors[slope] == pytest.approx(error * sd, rel=0.01)
