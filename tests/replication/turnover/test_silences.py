from dataclasses import replace

import numpy as np
import pytest
from statsmodels.stats.contingency_tables import StratifiedTable

from aedesflow.replication.turnover import silences
from aedesflow.replication.turnover.verdict import judge
from aedesflow.simulate.abundance import KINDS, vary_abundance
from aedesflow.simulate.occupancy import simulate_city
from aedesflow.sites.survey import count_site_weeks

NETWORK = {"sites": 150, "weeks": 156, "traps_per_site": 4, "max_traps": 4, "starting_share": 1}


@pytest.fixture(scope="module")
def city():
    return simulate_city(seed=7, **NETWORK)


def test_a_silence_runs_both_ways_for_three_weeks_and_leaves_out_the_week_itself():
    positive = np.array([[1, 0, 0, 0, 0, 2, 0, 1]]).T
    expected = np.array([[1, 2, 4, 8, 16, 32, 64, 128.0]]).T
    due = silences._due_in_silence(positive, expected)[:, 0]
    assert due.tolist() == [14, 28, 2 + 24, 6 + 16, 14, 28 + 64, 0, 64]


def test_the_odds_ratio_is_mantel_and_haenszels_and_its_error_is_the_jackknifes():
    random = np.random.default_rng(1)
    stratum, site = np.indices((12, 80)).reshape(2, -1)
    quiet = random.random(len(site)) < 0.3
    hits = random.binomial(4, np.where(quiet, random.random(80)[site] / 2, 0.3 + stratum / 40))
    weight = 1 / np.bincount(stratum) / 4

    def ratio(kept):
        cells = (values[kept] for values in (hits, 4 - hits, quiet, stratum))
        return silences._log_odds_ratio(*cells, weight, site[kept])

    tables = [
        [[hits[cells].sum(), (4 - hits[cells]).sum()] for cells in (own & quiet, own & ~quiet)]
        for own in stratum == np.arange(12)[:, None]
    ]
    found = ratio(site >= 0)
    assert found.value == pytest.approx(StratifiedTable(tables).logodds_pooled)
    jackknife = np.std([ratio(site != left_out).value for left_out in range(80)]) * np.sqrt(79)
    assert np.linalg.norm(found.influence) == pytest.approx(jackknife, rel=0.08)


def test_empty_sites_come_back_at_full_strength(city):
    found = judge(city.data, [count_site_weeks(vary_abundance(city, "catch model"))] * 19)
    assert (found["verdict"], found["reason"]) == ("supported", "empty_sites")
    assert found["silence"] < 0.3
    assert found["comeback"] == pytest.approx(1, abs=0.25)
    assert found["control_comeback"] < 0.75


@pytest.mark.parametrize("kind", KINDS)
def test_no_kind_of_always_infested_city_passes_on_its_own_evidence(city, kind):
    found = judge(count_site_weeks(vary_abundance(city, kind)), [])
    assert found["reason"] in ("chance_silences", "weak_comebacks")


@pytest.mark.slow
def test_a_control_that_looks_as_empty_takes_support_away(city):
    plain = count_site_weeks(vary_abundance(city, "even"))
    assert judge(city.data, [plain] * 38 + [city.data])["verdict"] == "supported"
    found = judge(city.data, [plain] * 37 + [city.data] * 2)
    assert (found["verdict"], found["reason"]) == ("cannot tell", "like_control")
    assert found["control_p"] == 3 / 40


def test_thin_data_say_why_they_cannot_tell(city):
    data = city.data
    single = replace(data, traps=data.traps.clip(max=1), positive=data.positive.clip(max=1))
    cases = [
        (single, "single_traps"),
        (data.with_weeks(1), "few_silences"),
        (data.with_weeks(20), "few_silences"),
        (replace(data, positive=0 * data.positive), "few_silences"),
        (replace(data, positive=data.traps), "few_silences"),
    ]
    for thin, reason in cases:
        found = judge(thin, [thin])
        assert (found["verdict"], found["reason"]) == ("cannot tell", reason)
        assert np.isnan(found["control_p"])
