from itertools import permutations

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from aedesflow.capacity.ovitraps.clustering import clustering, nearest_others


def textbook_moran(values, places, neighbours):
    distances = cdist(places, places)
    weights = (distances > 0) & (distances <= np.sort(distances)[:, [neighbours]])
    centred = values - np.mean(values)
    cross = (weights * np.outer(centred, centred)).sum()
    return len(values) / weights.sum() * cross / (centred**2).sum()


def test_equals_the_textbook_sum_and_an_enumeration_of_every_shuffle():
    rng = np.random.default_rng(1)
    places, values = rng.uniform(size=(6, 2)), rng.normal(size=6)
    shuffles = np.array([textbook_moran(np.array(v), places, 2) for v in permutations(values)])
    found = clustering(values, places, 2, seed=1)
    assert found.morans_i == pytest.approx(shuffles[0])
    assert found.expected == pytest.approx(shuffles.mean())
    assert found.p_value == pytest.approx(np.mean(shuffles >= shuffles[0] - 1e-12))


def test_finds_a_gradient_and_not_a_chessboard():
    places = np.argwhere(np.ones((6, 6))).astype(float)
    assert clustering(places[:, 0], places, 4, seed=1).p_value < 0.01
    assert clustering(places.sum(axis=1) % 2, places, 4, seed=1).p_value > 0.95


def test_a_place_is_never_its_own_neighbour():
    nearest = nearest_others(np.zeros((8, 2)), 3)
    assert not (nearest == np.arange(8)[:, None]).any()


def test_no_verdict_from_too_few_places_or_equal_values():
    places = np.random.default_rng(1).uniform(size=(9, 2))
    assert clustering(np.arange(5.0), places[:5], 4, seed=1) is None
    assert clustering(np.ones(9), places, 4, seed=1) is None
