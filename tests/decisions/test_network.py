"""The advice on a network, against brute force and cities whose truth is known."""

import json
from itertools import islice
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
import shapely
from geopandas import GeoDataFrame
from scipy import sparse

from aedesflow.catch.model import Constants
from aedesflow.catch.panel import Panel
from aedesflow.core.messages import Message, to_json
from aedesflow.core.wording import Wording
from aedesflow.decisions.health.record import read_record
from aedesflow.decisions.network.expectation import Expectation
from aedesflow.decisions.network.new_places import best_spots, places_to_add
from aedesflow.decisions.network.planning import Plan, plan_network
from aedesflow.decisions.network.removal import squared_errors, traps_to_remove
from aedesflow.decisions.network.removal_check import check_removal
from aedesflow.decisions.network.thinning import Weeks, precision_curve
from aedesflow.exhibits.extra.decisions.network import draw
from aedesflow.report.contents import records
from aedesflow.report.network import network_part
from aedesflow.results import write_table
from aedesflow.simulate.catch import simulate_catch


def city(sizes=(60, 30, 12, 6, 4, 4, 3, 1), weeks=24, seed=5, truth=None):
    rows = simulate_catch(sum(sizes), weeks, seed, truth, 1.5, season=0).inspections()
    area = np.repeat([f"area {size}{'x' * n}" for n, size in enumerate(sizes)], sizes)
    return rows.assign(area=area[rows["trap"].str[-5:].astype(int)], provisional=False)


def checked(rows):
    table = check_removal(rows, Panel.from_inspections(rows), 3, np.random.default_rng(0))
    return table.set_index("metric").loc["area_change"]


def test_the_expected_change_is_that_of_simulated_counts():
    rng, mean = np.random.default_rng(0), np.array([0.2, 3, 1, 0.5, 2, 6])
    counts, gone = rng.poisson(mean, (200_000, 6)), np.arange(6) == 1
    errors = squared_errors(Expectation(mean, mean), gone)
    for trap in (0, 5):
        change = np.delete(counts, [1, trap], axis=1).mean(axis=1) - counts.mean(axis=1)
        assert errors[trap] == pytest.approx(np.square(change).mean(), rel=0.02)


@pytest.mark.slow
def test_the_list_spares_small_areas_the_best_traps_and_a_broken_one():
    rows = city()
    best = rows.groupby("trap")["count"].mean().nlargest(8).index
    rows.loc[(rows["trap"] == "simulated-00007") & (rows["week_start"] > "2015-02-01"), "count"] = 0
    table = traps_to_remove(read_record(rows, constants=Constants(size=20)), 3)
    assert table["rank"].tolist() == [*range(1, 25)] and table["trap"].is_unique
    assert table["area"].iloc[0] == "area 60" and table["loss"].iloc[-1] > table["loss"].iloc[0]
    assert not table["trap"].isin([*best, "simulated-00007"]).any()
    few = traps_to_remove(read_record(city((4, 3, 3, 3, 3, 3)), constants=Constants()), 3)
    assert few["area"].tolist() == ["area 4"]


@pytest.mark.slow
def test_the_check_is_won_and_names_its_traps_from_earlier_weeks_alone():
    rows = city()
    check = checked(rows)
    assert check["verdict"] == "better" and check["named"] < check["lower"]
    earlier = rows[rows["week_start"] < check["since"]]
    named = traps_to_remove(read_record(earlier), 3)["trap"]
    later = rows.drop(earlier.index)
    keys = ["week_start", "area"]
    full = later.groupby(keys)["count"].agg(["mean", "size"]).query("size >= 3")["mean"]
    thin = later[~later["trap"].isin(named)].groupby(keys)["count"].mean()
    assert check["named"] == pytest.approx(np.sqrt(np.square(thin - full).mean()), abs=1e-4)
    rows.loc[rows["trap"].isin(named) & (rows["week_start"] >= check["since"]), "count"] += 20
    assert checked(rows)["verdict"] == "no better"


@pytest.mark.slow
def test_where_all_traps_are_alike_the_check_is_seldom_won():
    alike = Constants(2, 1e-3, 100, 1e-3, 4, 1e-3, 1e-3, 1e-3)
    verdicts = [checked(city((40,), 15, seed, alike))["verdict"] for seed in range(8)]
    assert verdicts.count("better") <= 2


@pytest.mark.slow
def test_the_curve_is_poissons_where_counts_are():
    rng = np.random.default_rng(0)
    count = 1.0 * rng.poisson(2, (52, 320))
    weeks = Weeks(count, count >= 0, np.arange(320) // 16, 3)
    curve = precision_curve(weeks, 320, rng).set_index(["metric", "every_weeks", "share"])
    for every, share in ((1, 1), (1, 0.25), (2, 1), (2, 0.5)):
        visits = 16 * share / every
        assert curve.at[("area_error", every, share), "inspections"] == 20 * visits
        for metric, pooled in (("area_error", 1), ("area_month_error", 4), ("city_error", 20)):
            error = curve.at[(metric, every, share), "value"]
            assert error == pytest.approx((2 * visits * pooled) ** -0.5, rel=0.1)
    assert curve.loc["list_share", "value"].between(0.09, 0.11).all()


def test_a_list_finds_less_without_the_best_trap():
    count = np.tile(np.arange(10.0), (6, 1))
    weeks = Weeks(count, count >= 0, np.zeros(10, dtype=int), 3)
    assert [weeks.list_share(count < top) for top in (10, 9)] == pytest.approx([9 / 45, 8 / 45])


def test_each_new_spot_is_the_best_by_brute_force():
    x = np.random.default_rng(1).uniform(0, 10, 12)
    covariance = np.exp(-np.square(x - x[:, None]) / 4) + 0.1 * np.eye(12)
    averaging = sparse.csr_array(np.kron(np.eye(3), np.full(4, 0.25)))
    standing = np.array([3, 0, 1, 0, 0, 0, 0, 2, 0, 0, 0, 0])

    def uncertainty(traps):
        left = np.linalg.inv(np.linalg.inv(covariance) + np.diag(traps / 0.8))
        return np.trace(averaging @ left @ averaging.T)

    today, free = uncertainty(standing), list(range(12))
    for spot, gain in list(islice(best_spots(covariance, 0.8, standing, averaging), 4)):
        after = {each: uncertainty(standing + np.eye(12)[each]) for each in free}
        assert spot == min(after, key=after.get)
        assert gain == pytest.approx((uncertainty(standing) - after[spot]) / today)
        standing[spot] += 1
        free.remove(spot)


def test_the_first_new_trap_goes_to_the_area_that_has_none():
    rows = city((120,), weeks=6).assign(area="Old")
    old = shapely.MultiPoint(rows[["longitude", "latitude"]].to_numpy()).envelope
    new = shapely.affinity.translate(old, 0.04)
    shapes = GeoDataFrame({"area": ["Old", "New"]}, geometry=[old, new], crs="EPSG:4326")
    record = read_record(rows, constants=Constants())
    first = places_to_add(record, shapes, 3).iloc[0]
    assert (first["area"], first["traps"]) == ("New", 0)
    assert new.contains(shapely.Point(first["longitude"], first["latitude"]))
    beyond = places_to_add(record, None, 3)
    assert not shapely.contains_xy(
        old.buffer(-0.003), beyond["longitude"], beyond["latitude"]
    ).any()


def page_part(plan, to_check=()):
    tables = {"remove_traps": plan.to_remove, "removal_check": plan.check}
    tables |= {"new_traps": plan.to_add, "thinning": plan.curve}
    contents = SimpleNamespace(
        has=lambda name: True,
        json=lambda name: to_check,
        rows=lambda name: records(tables[name[10:-4]]),
    )
    return network_part(contents, Wording("en"))


def test_the_report_says_which_lists_are_cut_short():
    found = [
        {"kind": "adults", "total": total}
        | dict.fromkeys(("title", "evidence"), Message(f"trap_problem.{problem}"))
        for problem, total in (("zeros", 1), ("moved", 37), ("moved", 37))
    ]
    part = page_part(Plan(*[pd.DataFrame()] * 4), json.loads(to_json(found)))
    assert part["shortened"] == ["Moved: only the worst 2 of 37 traps are listed."]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("thin", "filled"),
    [
        (lambda rows: rows.assign(count=0), set()),
        (lambda rows: rows.assign(area=None), {"to_remove", "to_add", "curve"}),
        (lambda rows: rows.assign(latitude=np.nan, longitude=np.nan), {"to_remove", "curve"}),
        (lambda rows: rows.assign(area=rows["trap"]), {"to_add", "curve"}),
    ],
)
def test_four_thin_weeks_end_well_and_claim_nothing(thin, filled, tmp_path):
    plan = plan_network(thin(city((30,), weeks=4)), None, 3, 5)
    assert {name for name, table in plan._asdict().items() if len(table)} == filled
    part = page_part(plan)
    assert not part["trusted"] and "too few weeks" in part["record"][0]
    write_table(plan.curve, tmp_path / "curve.csv")
    assert len(draw(str(tmp_path / "curve.csv")).figure.axes) == 4


@pytest.mark.parametrize(("verdict", "words"), [("better", "did better"), ("no better", "did no")])
def test_the_page_says_how_the_list_did(verdict, words):
    row = {"metric": "area_change", "since": "2026-01-04", "traps": 9, "named": 0.2, "random": 0.3}
    plan = plan_network(city((5,), weeks=1), None, 3, 5)
    part = page_part(plan._replace(check=pd.DataFrame([row | {"verdict": verdict}])))
    assert words in part["record"][0] and part["trusted"] == (verdict == "better")
