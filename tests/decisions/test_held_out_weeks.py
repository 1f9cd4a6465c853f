"""Rankings in a city that R simulated, with hot spots and spells of good weeks."""

import numpy as np
import pytest

from aedesflow.decisions.outlook.expected_catch import look_ahead
from aedesflow.decisions.outlook.network import network_of_sites
from aedesflow.decisions.outlook.ranking_check import check_ranking
from aedesflow.occupancy.model.bound import Model
from aedesflow.settings.declaration import declare
from made_fits import fit_at
from other_software import ANSWERS, city


@pytest.mark.slow
def test_the_top_tenth_beats_that_of_the_last_catch_whose_score_is_rs():
    """Only narrowly: sites here switch on and off, and the catch model's effects drift."""
    data, estimates = city(), list(ANSWERS["colext"]["estimates"].values())
    fit = fit_at(Model(declare("I"), data), np.array(estimates))
    outlook = look_ahead(data, network_of_sites(data), fit, 0.75)
    scores = check_ranking(outlook).set_index("method")
    theirs = ANSWERS["last_catch_correlation"]
    assert scores.at["last_catch", "rank_correlation"] == pytest.approx(theirs)
    share = scores["top_tenth_share"]
    assert share["expected_catch"] > share["last_catch"]
