"""Each fault is planted in a simulated city, whose untouched traps must stay off the list."""

import numpy as np
import pandas as pd
import pytest
import shapely
from geopandas import GeoDataFrame
from scipy import stats

from aedesflow.catch.model import Constants
from aedesflow.core.wording import Wording
from aedesflow.decisions.health.groups import private_table, quiet_groups
from aedesflow.decisions.health.listing import COLUMNS, traps_to_check
from aedesflow.decisions.health.record import read_record
from aedesflow.decisions.health.runs import odds
from aedesflow.decisions.places import with_whereabouts
from aedesflow.simulate.catch import simulate_catch
from aedesflow.sites.areas import Areas

TRUTH = Constants(size=5, passing_sd=0.3)
NO_OUTLINES = Areas(pd.Series(), None, pd.DataFrame(), {})


def city(traps=150, weeks=30, catch=2.0, truth=TRUTH):
    rows = simulate_catch(traps, weeks, 3, truth, catch, season=0, missed=0).inspections()
    west = rows["longitude"] < rows["longitude"].median()
    area = np.where(west, "West", "East")
    return rows.assign(area=area, written_area=area, provisional=False)


@pytest.fixture
def rows():
    return city()


def listed(rows, problem=None, areas=NO_OUTLINES, has_ids=True, truth=TRUTH):
    table = traps_to_check(read_record(rows, constants=truth), areas, has_ids)
    return table if problem is None else table[table["problem"] == problem]


def best(rows, place=0):
    return rows.groupby("trap")["count"].mean().sort_values(ascending=False).index[place]


def lately(rows, weeks):
    return rows["week_start"] > rows["week_start"].max() - pd.Timedelta(weeks=weeks)


def test_in_a_sound_city_fewer_are_named_than_the_shortest_odds_allow():
    table = listed(city(traps=1000))
    assert len(table) < 1000 / 25 and set(table["problem"]) <= {"zeros", "repeats"}


def test_a_good_trap_that_stops_is_first_with_its_evidence(rows):
    trap = best(rows)
    dead = (rows["trap"] == trap) & lately(rows, 6)
    usual = rows.loc[(rows["trap"] == trap) & ~dead, "count"].tail(13).mean()
    rows.loc[dead, "count"] = 0
    first = listed(rows).iloc[0]
    assert (first["trap"], first["problem"]) == (trap, "zeros")
    assert pd.Timestamp(first["since"]) == rows.loc[dead, "week_start"].min()
    assert f"6 inspections in a row, after {usual:.1f}" in str(first["evidence"])
    assert "6 vistorias seguidas" in Wording("pt").sentence(first["evidence"])


def test_zeros_all_over_the_city_or_long_ago_blame_no_trap(rows):
    trap = best(rows)
    mended = (rows["trap"] == trap) & lately(rows, 8) & ~lately(rows, 1)
    assert trap not in set(listed(rows.assign(count=rows["count"].mask(mended, 0)))["trap"])
    assert listed(rows.assign(count=rows["count"].mask(lately(rows, 6), 0)), "zeros").empty


def test_the_chances_are_the_negative_binomials_where_traps_are_alike():
    alike = Constants(2, 1e-3, 100, 1e-3, 4, 1e-3, 1e-3, 1e-3)
    record = read_record(city(traps=2000, weeks=3, truth=alike), constants=alike)
    count = record.panel.count[-1]
    expected = stats.nbinom.logpmf(count, 2, 2 / (2 + count.mean()))
    np.testing.assert_allclose(record.log_chance[-1], expected, atol=0.05)


def test_odds_never_claim_more_than_is_known():
    assert [odds(-np.log(n)) for n in (29, 101, 3999, 1e30)] == [20, 100, 3000, 100_000]


@pytest.mark.parametrize(("catch", "count", "times"), [(2.0, 7, 7), (40.0, 57, 3)])
def test_a_count_that_is_copied_is_named(catch, count, times):
    rows = city(catch=catch)
    trap = best(rows, 40)
    rows.loc[(rows["trap"] == trap) & lately(rows, times), "count"] = count
    found = listed(rows, "repeats").set_index("trap").at[trap, "evidence"]
    assert (found.values["count"], found.values["inspections"]) == (count, times)


def test_a_skipped_trap_is_named_before_one_that_is_gone(rows):
    skipped = (rows["trap"] == best(rows)) & lately(rows, 8) & ~lately(rows, 1)
    gone = (rows["trap"] == best(rows, 1)) & lately(rows, 9)
    found = listed(rows[~skipped & ~gone], "missed")
    assert found["trap"].tolist() == [best(rows), best(rows, 1)]
    assert "5 of the last 12 weeks" in str(found["evidence"].iloc[0])
    assert len(listed(rows[~skipped & ~gone], "missed", has_ids=False)) == 1


def test_a_schedule_a_new_trap_and_a_week_under_way_are_no_misses(rows):
    number = rows["trap"].str[-3:].astype(int)
    week = (rows["week_start"] - rows["week_start"].min()).dt.days // 7
    fortnightly = (number < 60) & ((number + week) % 2 == 0)
    new = (number == 100) & ~lately(rows, 3)
    to_come = lately(rows, 1) & (number < 140)
    rows["provisional"] = lately(rows, 1)
    assert listed(rows[~(fortnightly | new | to_come)], "missed").empty


def test_a_move_is_named_unless_it_is_old_small_or_undone(rows):
    moves = [(lately(rows, 2), 0.005), (lately(rows, 20), 0.005), (lately(rows, 2), 0.0005)]
    moves.append((lately(rows, 3) & ~lately(rows, 2), 0.005))
    for place, (when, degrees) in enumerate(moves):
        rows.loc[(rows["trap"] == best(rows, place)) & when, "latitude"] += degrees
    found = listed(rows, "moved")
    assert found["trap"].tolist() == [best(rows)]
    assert found["evidence"].iloc[0].values == {"metres": 600}


def test_only_the_worst_of_many_moves_are_listed(rows):
    number = rows["trap"].str[-3:].astype(int)
    rows.loc[lately(rows, 1), "latitude"] += 0.002 + 0.001 * number
    found = listed(rows, "moved")
    assert found["trap"].str[-3:].astype(int).tolist() == [*range(149, 139, -1)]
    assert set(found["total"]) == {150}


@pytest.mark.parametrize(("degrees", "named"), [(0.001, False), (1, True)])
def test_a_trap_with_no_id_is_not_missed_while_it_stands_nearby(rows, degrees, named):
    trap = best(rows)
    away = (rows["trap"] == trap) & lately(rows, 8) & ~lately(rows, 1)
    rows["trap"] = rows["trap"].astype("str").mask(away, "another place")
    rows.loc[away, "latitude"] += degrees
    assert listed(rows, "missed", has_ids=False)["trap"].tolist() == [trap] * named


def test_a_private_list_has_each_traps_latest_position_and_carried_columns():
    rows = pd.DataFrame(
        {"trap": list("aaab"), "week_start": [2, 1, 3, 1], "latitude": [5, 4, None, 6]}
    ).eval("longitude = -latitude")
    carried = pd.DataFrame({"trap": ["a"], "Rua": ["007"], "rank": ["Sgt"]})
    table = pd.DataFrame({"rank": [1, 2], "trap": ["b", "a"]})
    assert with_whereabouts(table, rows, carried).to_csv(index=False).splitlines() == [
        "rank,trap,latitude,longitude,Rua,rank (export)",
        "1,b,6.0,-6.0,,",
        "2,a,5.0,-5.0,007,Sgt",
    ]
    assert with_whereabouts(table[:0], rows, pd.DataFrame(columns=["trap"])).empty


def test_a_trap_outside_its_area_is_named_with_or_without_outlines(rows):
    middle, y = rows["longitude"].median(), rows["latitude"].median()
    halves = [shapely.box(x, y - 0.05, x + 0.05, y + 0.05) for x in (middle - 0.05, middle)]
    shapes = GeoDataFrame({"area": ["West", "East"]}, geometry=halves, crs="EPSG:4326")
    outlines = Areas(pd.Series(), shapes, pd.DataFrame(), {"west": "West", "east": "East"})
    assert listed(rows, "outside", outlines).empty
    wrong, lost = (rows["trap"] == best(rows, place) for place in (0, 1))
    rows.loc[wrong, ["longitude", "area", "written_area"]] = middle - 0.04, "West", "EAST"
    rows.loc[lost, ["longitude", "area"]] = middle + 0.07, None
    found = [
        (each.code, each.values["area"]) for each in listed(rows, "outside", outlines).evidence
    ]
    assert found == [("evidence.outside", "East"), ("evidence.in_no_area", "East")]
    assert listed(rows, "outside")["trap"].tolist() == [best(rows)]


def test_an_inspector_whose_traps_all_went_quiet_is_named_only_in_private(rows):
    number = rows["trap"].str[-3:].astype(int)
    week = (rows["week_start"] - rows["week_start"].min()).dt.days // 7
    # Inspectors change routes each week, so that no trap has a run of its own.
    rounds = rows[["trap", "week_start"]].assign(
        inspector="Name " + ((number // 15 + week) % 10).astype(str), route=number // 15
    )
    assert quiet_groups(read_record(rows, constants=TRUTH), rounds) == []
    rows.loc[(rounds["inspector"] == "Name 4") & lately(rows, 2), "count"] = 0
    record = read_record(rows, constants=TRUTH)
    quiet = quiet_groups(record, rounds)
    private, public = private_table(record, quiet), traps_to_check(record, NO_OUTLINES, True, quiet)
    assert set(private["name"]) == {"Name 4"} and len(private) == 30
    assert public.loc[0, ["trap", "problem"]].tolist() == [private["first_trap"][0], "quiet_group"]
    assert "Name" not in public.to_csv() + repr(public["evidence"].tolist())


def test_one_broken_trap_does_not_blame_its_route(rows):
    mates = [best(rows), best(rows, -1), best(rows, -2)]
    rows.loc[rows["trap"].isin(mates) & lately(rows, 3), "count"] = 0
    rounds = rows.loc[rows["trap"].isin(mates), ["trap", "week_start"]].assign(route="North")
    assert quiet_groups(read_record(rows, constants=TRUTH), rounds) == []


@pytest.mark.parametrize(
    "thin",
    [
        lambda rows: rows.assign(count=0),
        lambda rows: rows[lately(rows, 1)].assign(provisional=True),
        lambda rows: rows.assign(latitude=np.nan, longitude=np.nan, area=None),
        lambda rows: rows[rows["trap"] == best(rows)],
    ],
)
def test_thin_data_give_an_empty_list(thin):
    table = listed(thin(city(traps=8, weeks=4)), truth=None)
    assert table.empty and list(table) == COLUMNS
