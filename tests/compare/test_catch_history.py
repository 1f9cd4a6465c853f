"""The covariates made of past catches, against sums written out term by term."""

from dataclasses import replace

import numpy as np
import pytest

from aedesflow.errors import UserError
from aedesflow.occupancy.model.history import nearby_catch, recent_count
from cities import network

DATA = network(6, 4, np.random.default_rng(1))
FADING = 0.5 ** (np.arange(6)[::-1] / 2)


def seen_and_expected(caught):
    city = caught.sum(axis=1, keepdims=True) / DATA.traps.sum(axis=1, keepdims=True)
    return FADING @ caught, FADING @ (DATA.traps * city)


def test_recent_count():
    seen, expected = seen_and_expected(np.sqrt(DATA.count * DATA.positive))
    assert recent_count(DATA, 2)[-1] == pytest.approx(np.log((seen + 1) / (expected + 1)))
    with pytest.raises(UserError, match="needs counts"):
        recent_count(replace(DATA, count=None), 2)


def test_nearby_catch_leaves_out_the_site_itself_and_far_ones():
    centres = np.array([[0, 0], [400, 0], [0, 800], [9000, 0]])
    weights = np.array([0, np.exp(-1), np.exp(-2), 0])
    seen, expected = (weights @ sums for sums in seen_and_expected(DATA.positive))
    found = nearby_catch(DATA, 2, centres, 800)
    assert found[-1, 0] == pytest.approx(np.log((seen + 3) / (expected + 3)))
    assert not found[:, 3].any()
