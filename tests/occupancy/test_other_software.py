"""Models I and II against unmarked, Stan and R, with references that ship."""

import numpy as np
import pandas as pd
import pytest
import yaml

from aedesflow.core.weeks import fraction_of_year
from aedesflow.occupancy.checks.convergence import summarise
from aedesflow.occupancy.engines.mode import maximum_likelihood
from aedesflow.occupancy.engines.nuts import fit_nuts
from aedesflow.occupancy.likelihood.marginal import make_likelihood
from aedesflow.occupancy.likelihood.states import expected_infestation
from aedesflow.occupancy.model.bound import Model
from aedesflow.paths import RESOURCES
from aedesflow.replication.mores2020 import published_means, rates_at
from aedesflow.settings.declaration import declare
from other_software import ANSWERS, city


def test_maximum_likelihood_equals_unmarked():
    model, colext = Model(declare("I"), city()), ANSWERS["colext"]
    theirs = np.array(list(colext["estimates"].values()))
    value = make_likelihood(model)(theirs, np.empty(8))
    assert value == pytest.approx(colext["log_likelihood"], abs=1e-4)
    best = maximum_likelihood(model)
    assert list(best.estimates.values()) == pytest.approx(theirs, abs=1e-4)
    errors = list(colext["errors"].values())
    assert list(best.standard_errors.values()) == pytest.approx(errors, rel=1e-3)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["I", "II"])
def test_posterior_equals_stans(name):
    stan = pd.DataFrame({key: ANSWERS["stan"][name][key] for key in ("mean", "sd")})
    fit = fit_nuts(Model(declare(name), city()), chains=2, draws=1000)
    ours = summarise(fit).set_index("parameter").loc[stan.index]
    assert ((ours["mean"] - stan["mean"]).abs() < 0.3 * stan["sd"]).all(), ours
    assert ((ours["sd"] / stan["sd"] - 1).abs() < 0.15).all(), ours


@pytest.mark.parametrize("name", ["I", "II"])
def test_published_means_give_rs_infestation_and_the_papers_seasons(name):
    design = yaml.safe_load((RESOURCES / "mores2020.yaml").read_bytes())["design"]
    weeks = pd.date_range(design["first_week"], periods=design["weeks"], freq="7D")
    psi = expected_infestation(rates_at(published_means(name), fraction_of_year(weeks)), len(weeks))
    assert psi == pytest.approx(ANSWERS["published_psi"][name], abs=1e-6)
    # The paper counts weeks from 1.
    empty, peak = np.array(design["weeks_without_catch"]) - 1, design["peak_week"] - 1
    assert psi[empty].max() < np.median(psi) < psi[peak]
