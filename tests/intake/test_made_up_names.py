"""The names of traps that have no id: the same every week, and no clue to a position."""

import numpy as np
import pandas as pd
import pytest
from scipy.stats import spearmanr

from aedesflow.intake.traps.place_numbers import place_numbers


def spots(count, seed=1):
    """Distinct positions, to three decimals."""
    cells = np.random.default_rng(seed).choice(200 * 200, count, replace=False)
    return pd.DataFrame(
        {"latitude": -30 - cells // 200 / 1e3, "longitude": -51 - cells % 200 / 1e3}
    )


def on(day, places):
    return places.assign(date=pd.Timestamp(2021, 3, day), site="", area="")


def numbers(*days):
    records = pd.concat(days)
    return pd.Series(place_numbers(records), records.index).groupby(level=0).first()


@pytest.mark.parametrize("sizes", [(3, 5, 9), (10, 20, 40), (24, 25, 26), (60, 70, 90)])
def test_later_weeks_and_the_order_of_rows_rename_no_trap(read_text, sizes):
    # A trap's count tells which it is. Each week one is taken away, and some are new.
    places = spots(sizes[-1]).round(3).rename_axis("count").reset_index()
    weeks = [on(2 + 7 * n, places[n:size]) for n, size in enumerate(sizes)]

    def names(*exports):
        rows = read_text(*(each.to_csv(index=False) for each in exports)).inspections
        return set(zip(rows["count"], rows["trap"], strict=True))

    last = names(*weeks)
    assert names(weeks[0]) < names(*weeks[:2]) < last
    assert len(last) == len({name for _, name in last}) == sizes[-1]
    assert names(pd.concat(weeks).sample(frac=1, random_state=1)) == last


def test_late_rows_and_corrections_rename_no_other_trap():
    places = spots(900)
    first = on(2, places[:800])
    before = numbers(first, on(9, places[800:820]), on(16, places[850:]))
    assert numbers(first, on(9, places[800:]))[before.index].equals(before)
    # Only the 24 places of the secret can't be taken from the first day.
    harmless = [numbers(first.drop(n)).equals(before[:800].drop(n)) for n in range(40)]
    assert sum(harmless) >= 35


def test_a_name_does_not_follow_from_its_own_position():
    ours, guessed = spots(300), spots(600, seed=2)
    guessed.index += len(ours)
    true = numbers(on(2, ours))
    for name in ours:
        assert abs(spearmanr(true, ours[name]).statistic) < 0.2
    # A reader who tries the right points among others gets other numbers.
    tried = numbers(on(2, pd.concat([ours, guessed])))
    assert (tried[ours.index] != true).all()
    # Too few places for a secret are only counted, and not in order of position.
    few = numbers(on(2, ours[:20]))
    assert sorted(few) == list(range(100_001, 100_021))
    assert all(abs(spearmanr(few, ours[name][:20]).statistic) < 0.6 for name in ours)


def test_of_two_places_with_one_number_the_earlier_keeps_it():
    places = spots(8000)
    before = numbers(on(2, places[:4000]))
    after = numbers(on(2, places[:4000]), on(9, places[4000:]))
    assert after.is_unique and after[:4000].equals(before)
    assert (after[4000:] > 10**6).sum() > 10


def test_a_site_keeps_its_traps_names_when_its_usual_spelling_changes(read_text):
    def names(*weeks):
        rows = [
            f"{site},2021-03-{2 + 7 * week:02},{count}"
            for week, sites in enumerate(weeks)
            for count, site in enumerate(sites)
        ]
        read = read_text("\n".join(["site,date,count", *rows])).inspections
        return set(zip(read["count"], read["trap"], strict=True))

    first, later = ["agua", "Boa Vista"], ["Água", "Boa Vista", "Aberta"]
    assert names(first) < names(first, later, later)
    assert len(names(first, later, later)) == 3


def test_visits_at_one_place_are_numbered_whatever_the_order_of_rows(read_text):
    rows = [f"v{n},-30.1,-51.2,2021-03-02,Aedes aegypti,{n}" for n in (1, 2)]
    one, other = (
        read_text("\n".join(["visit id,lat,lon,date,species,count", *each])).inspections
        for each in (rows, rows[::-1])
    )
    assert len(one) == 2 and one.equals(other)
