import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from aedesflow.capacity.ovitraps.allocation import Allocation


def cell_by_cell(intensity, clutch, eggs):
    laid = np.zeros(intensity.shape)
    ranked = sorted(np.ndindex(intensity.shape), key=lambda cell: -intensity[cell])
    while eggs > 0:
        for cell in ranked:
            quantity = min(clutch * intensity[cell], eggs)
            laid[cell] += quantity
            eggs -= quantity
    return laid


def patchy_map(seed, shape):
    """With ties and empty cells."""
    levels = np.random.default_rng(seed).integers(0, 5, shape).astype(float)
    levels[0, 0] += 1
    return levels / levels.sum()


@given(st.integers(0, 999), st.integers(1, 6), st.integers(1, 6), st.floats(0, 2000))
def test_equals_a_literal_loop(seed, rows, columns, eggs):
    intensity = patchy_map(seed, (rows, columns))
    laid = Allocation(intensity, 63).lay(eggs)
    np.testing.assert_allclose(laid, cell_by_cell(intensity, 63, eggs), atol=1e-9)


@pytest.mark.parametrize("eggs", [0, 1e-6, 62.9, 63, 126, 12_345.678, 1e12])
def test_conserves_eggs_and_follows_the_kernel_to_within_one_visit(eggs):
    intensity = patchy_map(1, (200, 300))
    laid = Allocation(intensity, 63).lay(eggs)
    assert math.fsum(laid.ravel()) == pytest.approx(eggs, rel=1e-11, abs=0)
    assert np.all(np.abs(laid - eggs * intensity) <= 63 * intensity + 1e-11 * eggs * intensity)


def test_a_part_sweep_fills_the_hottest_cells_first():
    laid = Allocation(np.array([[0.2, 0.5, 0.3]]), 10).lay(6)
    np.testing.assert_allclose(laid, [[0, 5, 1]])


@pytest.mark.parametrize("intensity", [[0.0, 0.0], [np.nan, 1.0], [-1.0, 2.0]])
def test_a_map_that_could_never_take_the_eggs_is_refused(intensity):
    with pytest.raises(ValueError, match="some intensity"):
        Allocation(np.array([intensity]), 63)
