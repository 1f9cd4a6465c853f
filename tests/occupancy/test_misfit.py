"""Which way a poor fit errs, on cities that depart from the model in a known way."""

from dataclasses import replace

import numpy as np
import pytest

from aedesflow.occupancy.checks.misfit import shares
from aedesflow.occupancy.checks.tables import check_tables
from aedesflow.occupancy.checks.verdict import how_it_errs
from aedesflow.simulate.occupancy import simulate_city
from made_fits import true_fit


def test_the_shares_equal_a_case_worked_by_hand():
    traps, positive = np.array([[2, 2], [4, 0]]), np.array([[0, 1], [3, 0]])
    assert shares(traps, positive) == pytest.approx([1 / 3, 1 / 3, 1 / 4, 3 / 4, 1 / 2, 1 / 2])


@pytest.mark.slow
@pytest.mark.parametrize("uneven", [None, "weeks", "sites"])
def test_a_poor_fit_says_where_it_errs_and_a_good_one_says_nothing(uneven):
    truth = {"psi1": 1, "alpha_epsilon": -20, "p": 0.4}
    city = simulate_city(model="I", sites=40, weeks=40, starting_share=1, parameters=truth)
    swing = np.resize([-0.3, 0.3], 40)
    chance = 0.4 + {None: 0, "weeks": swing[:, None], "sites": swing}[uneven]
    positive = np.random.default_rng(1).binomial(city.data.traps, chance).astype("i4")
    city = replace(city, data=replace(city.data, positive=positive))
    checks = check_tables(true_fit(city, draws=50), 50, seed=1)["fit"]
    said = " ".join(map(str, how_it_errs(checks)))
    if uneven is None:
        assert said == ""
        return
    assert "further from the model" in said
    assert any(
        f"too {way} a share of positive traps" in said and f"{end} quarter of {uneven}" in said
        for way, end in (("low", "busiest"), ("high", "quietest"))
    )
