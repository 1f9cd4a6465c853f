from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from aedesflow.core.weeks import WEEK
from aedesflow.decisions.campaign_tables import campaign_tables
from aedesflow.decisions.effort import detection_draws, next_traps, traps_by_season
from aedesflow.decisions.outlook import ranking
from aedesflow.decisions.outlook.city_catch import forecast_city
from aedesflow.decisions.outlook.expected_catch import (
    forecast_table,
    look_ahead,
    outlook_table,
    sites_in_use,
)
from aedesflow.decisions.outlook.ranking_check import check_ranking, score_weeks, stronger_rivals
from aedesflow.decisions.outlook.records import Memory, best_memory, record
from aedesflow.decisions.outlook.traps import site_catches, traps_in_use
from aedesflow.decisions.precision import precision_table
from aedesflow.occupancy.likelihood.states import filter_states
from aedesflow.occupancy.model.bound import Model
from aedesflow.settings.declaration import Declaration, declare
from aedesflow.simulate.occupancy import simulate_city
from aedesflow.sites.site_weeks import SiteWeeks
from aedesflow.sites.survey import count_site_weeks
from helpers import shared
from made_fits import fit_at, true_fit


def outlook_of(data, fit=None, replicates=None):
    return look_ahead(data, site_catches(data, replicates), fit, 0.75)


def test_a_record_is_the_gamma_posterior_with_faded_weeks():
    found = record(np.array([[8.0], [3.0]]), np.array([[2.0], [1.0]]), Memory(1, 4))
    assert found.mean[:, 0] == pytest.approx([12 / 6, (4 + 4 + 3) / (4 + 1 + 1)])


def test_the_prior_is_as_strong_as_places_are_alike():
    random, ones = np.random.default_rng(1), np.ones((12, 2000))
    assert best_memory(random.poisson(ones * random.gamma(2, 0.5, 2000)), ones, ones).strength == 2
    assert best_memory(random.poisson(ones), ones, ones).strength > 100


def test_probabilities_and_flags_follow_the_model():
    city = simulate_city(sites=30, weeks=60, model="I")
    outlook = outlook_of(city.data, true_fit(city))
    assert outlook.probability[:60] == pytest.approx(filter_states(city.data, city.rates), abs=1e-6)
    now, gain, loss = outlook.probability[59], *(rate[59] for rate in city.rates[1:3])
    assert outlook.probability[60] == pytest.approx(now * (1 - loss) + (1 - now) * gain)
    # Three traps at p = 0.37 fall just short of 0.75.
    assert (outlook.low_effort == (city.data.positive == 0) & (city.data.traps <= 3)).all()
    caught = (outlook.expected[:60] * city.data.traps).sum(axis=1)
    assert caught == pytest.approx(city.data.count.sum(axis=1) + 0.5)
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
    ).assign(latitude=0.0, longitude=0.0)
    rows = rows[(week % weeks_out == 0) & ((trap > 0) | (week < 50))]
    data = count_site_weeks(rows)
    outlook, traps = outlook_of(data, None, rows), traps_in_use(data, rows)
    ranked = ranking.rank_traps(outlook, traps)[0]
    assert ranked["expected_catch"].is_monotonic_decreasing
    found, truth = ranked.sort_values("trap"), truth[1:]
    assert found["trap"].iloc[0] == "T001", "a retired trap is not listed"
    assert np.corrcoef(found["expected_catch"], truth)[0, 1] > 0.97
    assert ((found["lower"] < truth) & (truth < found["upper"])).mean() > 0.9
    areas = ranking.rank_areas(outlook, ranked, 3).sort_values("area")
    means = pd.Series(truth).groupby(np.arange(1, 240) // 30).mean()
    assert areas["expected_catch"].tolist() == pytest.approx(means.tolist(), rel=0.15)


def test_an_area_with_one_trap_comes_last_whatever_it_catches():
    outlook = outlook_of(simulate_city(sites=4, weeks=20).data)
    traps = pd.DataFrame({"area": list("ABBBCCC"), "expected_catch": [9, 1, 1, 1, 2, 2, 2.0]})
    traps = traps.assign(site=outlook.data.sites[0], probability=1, last_catch=0)
    areas = ranking.rank_areas(outlook, traps, 3)[["rank", "area", "few_traps"]]
    assert areas.to_numpy().tolist() == [[1, "C", 0], [2, "B", 0], [3, "A", 1]]


def test_a_site_leaves_use_after_four_weeks_in_which_others_had_results():
    traps = np.array([[1, 1, 0, 0, 0, 0, 0, 1, 1, 1, 1], [0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0]]).T
    starts = np.datetime64("2023-01-01") + WEEK * np.arange(11)
    in_use = sites_in_use(SiteWeeks(("a", "b"), starts, np.zeros(11), traps, 0 * traps))
    assert in_use.T.tolist() == [[True] * 11, [False, *[True] * 9, False]]


def test_sites_that_are_not_in_use_are_in_no_list_and_no_survey():
    city = simulate_city(sites=30, weeks=60, model="I")
    data = city.data
    data.traps[:] = np.maximum(data.traps, 1)
    data.traps[30:, :20] = data.positive[30:, :20] = data.count[30:, :20] = 0
    fit, used = true_fit(city), set(data.sites[20:])
    outlook = outlook_of(data, fit)
    assert set(ranking.rank_sites(outlook, None)["site"]) == used
    assert set(outlook_table(outlook).query("horizon == 1 and in_use == 1")["site"]) == used
    assert set(next_traps(fit, detection_draws(fit)[1], 20)["site"]) <= used
    shares = outlook.probability[60:, 20:].mean(axis=1)
    assert forecast_table(outlook)["infested"].tolist() == pytest.approx(shares)
    found = precision_table(fit, 1).query("design == 'present' and metric == 'detected'")
    chance = 1 - (1 - city.rates.detection.mean()) ** data.traps[-4:, 20:].max(axis=0)
    assert found["value"].item() == pytest.approx(chance.mean(), abs=0.03)


def test_a_ranking_of_sites_that_are_alike_is_doubted():
    data = simulate_city(sites=19, weeks=150).data
    count = np.random.default_rng(1).poisson(20, data.shape)
    ones = np.ones_like(count)
    check = check_ranking(outlook_of(replace(data, traps=ones, positive=ones, count=count)), None)
    assert check.set_index("method").at["chance", "top_tenth_share"] == pytest.approx(1 / 19)
    assert stronger_rivals(check) == {"site": "chance"}


def test_ties_share_the_top_tenth():
    catch = np.arange(20.0)[None]
    assert score_weeks(catch, catch) == [pytest.approx((1, 37, 190))]
    assert score_weeks(np.ones((1, 20)), catch) == [pytest.approx((0, 19, 190))]


def test_on_porto_alegres_held_out_weeks_the_record_beats_the_last_catch():
    outlook = outlook_of(SiteWeeks.read(shared("reference/site_weeks.csv")))
    scores = check_ranking(outlook, None).set_index("method").iloc[:, -2:]
    assert (scores.loc["expected_catch"] > 1.1 * scores.loc["last_catch"]).all()


@pytest.mark.slow
def test_porto_alegres_forecasts_cover_and_beat_the_last_week():
    data = SiteWeeks.read(shared("reference/site_weeks.csv"))
    count, traps = data.positive.sum(axis=1), data.traps.sum(axis=1)
    covered, errors = [], []
    for known in range(60, len(count) - 3):
        if traps[known - 1 : known + 4].all():
            made = forecast_city(count[:known], traps[:known], data.week_start[0], 4)
            last, *later = count[known - 1 : known + 4] / traps[known - 1 : known + 4]
            covered.append((made.interval()[0] <= later) & (later <= made.interval()[1]))
            errors.append(np.abs([made.mean - later, last - np.array(later)]))
    ours, last_week = np.mean(errors, axis=0)
    assert np.mean(covered, axis=0).min() > 0.85
    assert ours.mean() < last_week.mean()


RICH = Declaration(
    "x",
    colonisation="1+(1|site)",
    extinction="season+(1|year)",
    detection="season+ar1(week)+(1|site)+recent_catch(3)",
    counts=True,
)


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
    check_ranking(outlook, None)
    campaign = campaign_tables(fit, {"weeks": 4, "extinction": 0.2, "colonisation": 0.2})
    unknown = ["lower", "upper"] * (case == "one week")
    thin = data.positive.sum() < 30
    for table in (
        outlook_table(outlook).drop(columns=["traps", "catch", "low_effort"]),
        forecast_table(outlook).drop(columns=unknown),
        ranking.rank_sites(outlook, None).drop(columns=unknown),
        traps_by_season(data, city, [0.75]).iloc[:, : 4 if thin else None],
        next_traps(fit, by_site, 5),
        precision_table(fit, 1).drop(columns="relative"),
        campaign["campaign"].iloc[:, :6],
        campaign["pulse"],
    ):
        assert len(table)
        assert np.isfinite(table.select_dtypes("number")).all(axis=None)
