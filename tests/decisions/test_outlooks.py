from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from aedesflow.core.weeks import WEEK
from aedesflow.decisions.campaign_tables import campaign_tables
from aedesflow.decisions.effort import detection_draws, next_traps, traps_by_season
from aedesflow.decisions.outlook import ranking
from aedesflow.decisions.outlook.expected_catch import forecast_table, look_ahead, outlook_table
from aedesflow.decisions.outlook.forecasts import CLASS_CHANCES
from aedesflow.decisions.outlook.network import network_of_sites, network_of_traps, recently
from aedesflow.decisions.outlook.ranking_check import check_ranking, score_weeks, stronger_rivals
from aedesflow.decisions.precision import precision_table
from aedesflow.occupancy.likelihood.states import filter_states
from aedesflow.occupancy.model.bound import Model
from aedesflow.settings.declaration import Declaration, declare
from aedesflow.simulate.occupancy import simulate_city
from aedesflow.sites.site_weeks import SiteWeeks
from aedesflow.sites.survey import count_site_weeks
from helpers import shared
from made_fits import fit_at, true_fit

CUTS = [0.15, 0.3, 0.6]


def outlook_of(data, fit=None):
    return look_ahead(data, network_of_sites(data), fit, 0.75, CUTS)


def outlook_of_traps(rows, cuts=CUTS):
    data = count_site_weeks(rows)
    return look_ahead(data, network_of_traps(data, rows), None, 0.75, cuts)


def even_city(mean, days=7, weeks=30):
    """Sixty like traps: three to a site, and thirty to an area."""
    week, trap = np.indices((weeks, 60)).reshape(2, -1)
    rows = {
        "trap": [f"T{number:02}" for number in trap],
        "site": (trap // 3).astype(str),
        "area": (trap // 30).astype(str),
        "week_start": np.datetime64("2023-01-01") + WEEK * week,
        "count": np.random.default_rng(1).poisson(mean, len(trap)),
    }
    return pd.DataFrame(rows).assign(days=days, latitude=np.nan, longitude=np.nan)


@pytest.mark.slow
def test_the_forecasts_of_traps_sites_areas_and_the_city_add_up():
    rows = even_city(0.5)
    # All of site 0 moves to site 1 in the last week, and one trap has been retired.
    rows.loc[(rows["site"] == "0") & (rows["week_start"] == rows["week_start"].max()), "site"] = "1"
    outlook = outlook_of_traps(rows[(rows["trap"] != "T59") | (rows.index < 600)])
    totals = outlook.places.groupby(["level", "horizon"])[["traps", "expected_total"]].sum()
    assert totals["traps"].tolist() == [59] * 16
    for level in ("trap", "site", "area"):
        assert totals.loc[level].to_numpy() == pytest.approx(totals.loc["city"], abs=1e-4)
    listed = ranking.rank_sites(outlook).set_index("site")["expected_catch"]
    mapped = outlook_table(outlook).query("horizon == 1").set_index("site")["expected_catch"]
    assert listed.to_dict() == pytest.approx(mapped.to_dict(), abs=1e-4)
    traps = ranking.rank_traps(outlook).query("site == '1'")
    assert len(traps) == 6 and listed["1"] == pytest.approx(traps["expected_catch"].mean(), 1e-4)


def test_the_chances_are_those_of_the_next_inspections_whatever_their_exposure():
    """The same counts after twice the days: half the catch per week, and the same IMFA."""
    outlooks = [outlook_of_traps(even_city(0.45, days)) for days in (7, 14)]
    weekly, fortnightly = (forecast_table(each).iloc[0] for each in outlooks)
    rates = ["expected_catch", "lower", "upper", "predicted_lower", "predicted_upper"]
    # The limits come from draws, and those of a catch move in steps of one mosquito.
    assert (2 * fortnightly[rates]).tolist() == pytest.approx(weekly[rates].tolist(), rel=0.15)
    assert weekly["lower"] < 0.45 < weekly["upper"]
    chances = weekly[CLASS_CHANCES].astype(float)
    assert fortnightly[CLASS_CHANCES].tolist() == pytest.approx(chances.tolist(), abs=0.05)
    assert (chances.idxmax(), chances.sum()) == ("chance_alert", pytest.approx(1))
    for traps in map(ranking.rank_traps, outlooks):
        assert traps["chance_positive"].mean() == pytest.approx(1 - np.exp(-0.45), abs=0.05)
        assert (traps["predicted_lower"] == 0).all() and (traps["lower"] > 0).all()


def test_eggs_have_no_class():
    assert outlook_of_traps(even_city(40), None).places[CLASS_CHANCES].isna().all(axis=None)


def test_the_check_ranks_a_week_without_seeing_it():
    """Six traps catch, in the last week alone: no ranking can have known."""
    rows = even_city(0, weeks=15)
    rows.loc[rows.index[-6:], "count"] = 50
    check = check_ranking(outlook_of_traps(rows)).query("method == 'expected_catch'")
    assert check["top_tenth_share"].tolist() == pytest.approx([0.1, 0.1])


def test_probabilities_and_flags_follow_the_model():
    city = simulate_city(sites=30, weeks=60, model="I")
    outlook = outlook_of(city.data, true_fit(city))
    assert outlook.probability[:60] == pytest.approx(filter_states(city.data, city.rates), abs=1e-6)
    now, gain, loss = outlook.probability[59], *(rate[59] for rate in city.rates[1:3])
    assert outlook.probability[60] == pytest.approx(now * (1 - loss) + (1 - now) * gain)
    # Three traps at p = 0.37 fall just short of 0.75.
    assert (outlook.low_effort == (city.data.positive == 0) & (city.data.traps <= 3)).all()
    caught = (outlook.expected[:60] * city.data.traps).sum(axis=1)
    assert caught.sum() == pytest.approx(city.data.count.sum(), rel=0.1)
    assert np.corrcoef(caught, city.data.count.sum(axis=1))[0, 1] > 0.9
    assert outlook_table(outlook)["horizon"][59:65].tolist() == [0, 1, 2, 3, 4, 0]


def test_ranks_recover_each_traps_own_catch_whatever_its_days_of_exposure():
    random, (week, trap) = np.random.default_rng(1), np.indices((60, 240)).reshape(2, -1)
    truth = random.gamma(2, 0.5, 80).repeat(3) * random.gamma(4, 0.25, 240)
    weeks_out = 1 + trap // 3 % 2
    rows = pd.DataFrame(
        {
            "trap": [f"T{number:03}" for number in trap],
            "site": (trap // 3).astype(str),
            "area": (trap // 30).astype(str),
            "week_start": np.datetime64("2023-01-01") + WEEK * week,
            "days": 7 * weeks_out,
            "count": random.poisson(truth[trap] * weeks_out),
        }
    ).assign(latitude=np.nan, longitude=np.nan)
    rows = rows[(week % weeks_out == 0) & ((trap > 0) | (week < 50))]
    outlook = outlook_of_traps(rows)
    ranked = ranking.rank_traps(outlook)
    assert ranked["expected_catch"].is_monotonic_decreasing
    found, truth = ranked.sort_values("trap"), truth[1:]
    assert found["trap"].iloc[0] == "T001", "a retired trap is not listed"
    assert np.corrcoef(found["expected_catch"], truth)[0, 1] > 0.97
    assert ((found["lower"] < truth) & (truth < found["upper"])).mean() > 0.9
    areas = ranking.rank_areas(outlook, ranked, 3).sort_values("area")
    means = pd.Series(truth).groupby(np.arange(1, 240) // 30).mean()
    assert areas["expected_catch"].tolist() == pytest.approx(means.tolist(), rel=0.15)


def test_an_area_with_one_trap_comes_last_whatever_it_catches():
    rows = even_city(1)
    rows["area"] = np.select([rows["trap"] == "T00", rows["area"] == "0"], ["A", "B"], "C")
    rows["count"] *= rows["area"].map({"A": 9, "B": 1, "C": 2})
    outlook = outlook_of_traps(rows)
    traps = ranking.rank_traps(outlook)
    areas = ranking.rank_areas(outlook, traps, 3)[["rank", "area", "few_traps"]]
    assert areas.to_numpy().tolist() == [[1, "C", 0], [2, "B", 0], [3, "A", 1]]


def test_a_site_leaves_use_after_four_weeks_in_which_others_had_results():
    traps = np.array([[1, 1, 0, 0, 0, 0, 0, 1, 1, 1, 1], [0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0]]).T
    assert recently(traps > 0).T.tolist() == [[True] * 11, [False, *[True] * 9, False]]


def test_sites_that_are_not_in_use_are_in_no_list_and_no_survey():
    city = simulate_city(sites=30, weeks=60, model="I")
    data = city.data
    data.traps[:] = np.maximum(data.traps, 1)
    data.traps[30:, :20] = data.positive[30:, :20] = data.count[30:, :20] = 0
    fit, used = true_fit(city), set(data.sites[20:])
    outlook = outlook_of(data, fit)
    assert set(ranking.rank_sites(outlook)["site"]) == used
    assert set(outlook_table(outlook).query("horizon == 1 and in_use == 1")["site"]) == used
    assert set(next_traps(fit, detection_draws(fit)[1], 20)["site"]) <= used
    shares = outlook.probability[60:, 20:].mean(axis=1)
    assert forecast_table(outlook)["infested"].tolist() == pytest.approx(shares)
    found = precision_table(fit, 1).query("design == 'present' and metric == 'detected'")
    chance = 1 - (1 - city.rates.detection.mean()) ** data.traps[-4:, 20:].max(axis=0)
    assert found["value"].item() == pytest.approx(chance.mean(), abs=0.03)


@pytest.mark.slow
def test_a_ranking_of_sites_that_are_alike_is_doubted():
    data = simulate_city(sites=19, weeks=150).data
    count = np.random.default_rng(1).poisson(20, data.shape)
    ones = np.ones_like(count)
    check = check_ranking(outlook_of(replace(data, traps=ones, positive=ones, count=count)))
    assert check.set_index("method").at["chance", "top_tenth_share"] == pytest.approx(1 / 19)
    assert stronger_rivals(check) == {"site": "chance"}


def test_ties_share_the_top_tenth():
    catch = np.arange(20.0)[None]
    assert score_weeks(catch, catch) == [pytest.approx((1, 37, 190))]
    assert score_weeks(np.ones((1, 20)), catch) == [pytest.approx((0, 19, 190))]


@pytest.mark.slow
def test_in_porto_alegre_the_expected_catch_beats_the_last_catch():
    table = pd.read_csv(shared("reference/site_weeks.csv"))
    outlook = outlook_of(SiteWeeks.from_table(table[table["week_start"] < "2022-06-12"]))
    scores = check_ranking(outlook).set_index("method").iloc[:, -2:]
    assert (scores.loc["expected_catch"] > 1.1 * scores.loc["last_catch"]).all()


RICH = Declaration(
    "x",
    colonisation="1+(1|site)",
    extinction="season+(1|year)",
    detection="season+ar1(week)+(1|site)+recent_catch(3)",
    counts=True,
)


@pytest.mark.slow
@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("case", ["rich", "one week", "one site", "no catch", "gap", "no counts"])
def test_odd_data_and_models_give_finite_results(case):
    sites, weeks = 1 if case == "one site" else 12, 1 if case == "one week" else 60
    data = simulate_city(sites=sites, weeks=weeks).data
    if case == "no catch":
        data = replace(data, positive=0 * data.traps, count=0 * data.traps)
    if case == "gap":
        data.traps[20:58] = data.positive[20:58] = data.count[20:58] = 0
    if case == "no counts":
        data = replace(data, count=None)
    model = Model(RICH if case == "rich" else declare("II"), data)
    fit = fit_at(model, np.full(model.size, 0.4), spread=0.05)
    outlook, (city, by_site) = outlook_of(data, fit), detection_draws(fit)
    check_ranking(outlook)
    assert case != "no counts" or outlook.places["predicted_upper"].max() <= 1
    campaign = campaign_tables(fit, {"weeks": 4, "extinction": 0.2, "colonisation": 0.2})
    thin = data.positive.sum() < 30
    for table in (
        outlook_table(outlook).drop(columns=["traps", "catch", "low_effort"]),
        forecast_table(outlook),
        ranking.rank_sites(outlook),
        traps_by_season(data, city, [0.75]).iloc[:, : 4 if thin else None],
        next_traps(fit, by_site, 5),
        precision_table(fit, 1).drop(columns="relative"),
        campaign["campaign"].iloc[:, :6],
        campaign["pulse"],
    ):
        assert len(table)
        assert np.isfinite(table.select_dtypes("number")).all(axis=None)
