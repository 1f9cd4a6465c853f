from types import SimpleNamespace

import numpy as np
import pytest

from aedesflow.catch.misses import missed_side
from aedesflow.catch.model import forecast
from aedesflow.simulate.catch import simulate_catch


@pytest.mark.parametrize(
    ("surprises", "side"),
    [
        ([-3, 2, 1, np.nan, 1], "above"),
        ([-2, -1, -1], "below"),
        ([1, 1, 1], None),
        ([5, -0.1, 5], None),
        ([5, 5], None),
    ],
)
def test_misses_count_if_they_are_large_and_all_on_one_side(surprises, side):
    made = SimpleNamespace(level=SimpleNamespace(surprise=np.array([*surprises, -9.0])))
    assert missed_side(made, len(surprises)) == side


@pytest.mark.slow
def test_a_city_that_is_as_the_model_takes_it_is_seldom_cautioned():
    cities = [forecast(simulate_catch(100, 160, seed).panel) for seed in range(6)]
    surprises = np.concatenate([made.level.surprise[60:] for made in cities])
    assert surprises.std() == pytest.approx(1, abs=0.15)
    cautioned = [bool(missed_side(made, weeks)) for made in cities for weeks in range(60, 160)]
    assert 0 < np.mean(cautioned) < 0.06
