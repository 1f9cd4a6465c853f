import numpy as np
import pytest

from aedesflow.numerics.compiled import compiled
from aedesflow.numerics.lanes import LANES, exp, load, log, store


@compiled
def there_and_back(values, exponentials, logarithms):
    for at in range(0, len(values), LANES):
        store(exponentials, at, exp(load(values, at)))
        store(logarithms, at, log(load(exponentials, at)))


@pytest.mark.slow
def test_exp_and_log_equal_numpys_to_the_last_digits():
    sizes = np.geomspace(1e-18, 700, 500 * LANES)
    values = np.concatenate([sizes, -sizes, np.arange(LANES) * np.log(2) / 2])
    exponentials, logarithms = np.empty((2, len(values)))
    there_and_back(values, exponentials, logarithms)
    np.testing.assert_allclose(exponentials, np.exp(values), rtol=1e-15)
    np.testing.assert_allclose(logarithms, np.log(exponentials), rtol=1e-15)


@compiled
def with_numbers(values, whole, real):
    lanes = load(values, 0)
    store(values, 0, (whole - lanes) / real + whole / lanes * 2 - 0.5)


@pytest.mark.slow
def test_a_number_on_either_side_stands_for_every_lane():
    values = np.linspace(1, 9, LANES)
    expected = (3 - values) / 0.7 + 3 / values * 2 - 0.5
    with_numbers(values, 3, 0.7)
    np.testing.assert_allclose(values, expected, atol=1e-14)
