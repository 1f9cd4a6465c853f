import numpy as np
import pytest

from aedesflow.control.reach import HIDDEN_WEEKS, find_reach, first_treatments, weeks_covered
from treated_city import city, listed


@pytest.fixture(scope="module")
def traps():
    return city(40, 30, missed=0)


def first_of(traps, *rows):
    pairs = find_reach(listed(traps, *rows), traps).pairs
    first = first_treatments(pairs, weeks_covered(pairs, traps.panel.shape, HIDDEN_WEEKS))
    return sorted(zip(first["start"], first["action"], strict=True))


def test_an_area_a_circle_and_a_trap_with_a_radius_reach_their_traps(traps):
    name, point = traps.panel.traps[7], traps.places.loc[7, ["latitude", "longitude"]].to_dict()
    rows = [
        {"area": "AREA 3"},
        point | {"radius_metres": 400},
        {"trap": name, "radius_metres": 400},
    ]
    pairs = find_reach(listed(traps, *(row | {"week": 5} for row in rows)), traps).pairs
    area, circle, round_trap = pairs.groupby("treatment")["column"].agg(list)
    gaps = np.hypot(traps.panel.x - traps.panel.x[7], traps.panel.y - traps.panel.y[7])
    assert area == [3, 13, 23, 33]
    assert circle == round_trap == np.flatnonzero(gaps <= 400).tolist()
    assert 2 < len(circle) < 20


@pytest.mark.parametrize(("weekday", "start"), [(2, 5), (3, 6), (4, 6)])
def test_an_inspection_on_the_day_of_a_treatment_is_before_it(traps, weekday, start):
    row = {"week": 5, "weekday": weekday, "trap": traps.panel.traps[0]}
    assert first_of(traps, row) == [(start, "fog")]


def test_repeats_are_one_course_and_actions_done_together_are_one_kind(traps):
    rows = [{"week": 2}, {"week": 4}, {"week": 8}, {"week": 20}, {"week": 20, "action": "bti"}]
    at_one_trap = (row | {"trap": traps.panel.traps[0]} for row in rows)
    assert first_of(traps, *at_one_trap) == [(3, "fog"), (21, "bti + fog")]


def test_each_treatment_that_is_not_used_has_its_reason(traps):
    here, far = {"week": 5, "area": "Área 1"}, {"latitude": 5, "longitude": 5, "radius_metres": 100}
    rows = [here, here, here | {"week": -9}, here | {"week": 30}, here | {"area": "Elsewhere"}]
    rows += [{"week": 5, "trap": "nobody"}, {"week": 5} | far]
    assert find_reach(listed(traps, *rows), traps).status.tolist() == [
        *("used", "listed_twice", "before_the_data", "after_the_data"),
        *("unknown_area", "unknown_trap", "no_trap"),
    ]
    unplaced = city(10, 8, located=False)
    assert find_reach(listed(unplaced, rows[-1]), unplaced).status.tolist() == ["no_coordinates"]
