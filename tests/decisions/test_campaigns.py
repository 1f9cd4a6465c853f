import numpy as np
import pandas as pd
import pytest
from scipy.special import expit

from aedesflow.decisions.campaign import TAU, Campaign, Cycle, weeks_in
from aedesflow.decisions.campaign_tables import campaign_tables, yearly_cycles
from aedesflow.occupancy.model.bound import Model
from aedesflow.settings.declaration import Declaration
from aedesflow.simulate.occupancy import simulate_city, true_parameters
from made_fits import fit_at, true_fit

SETTINGS = {"weeks": 4, "extinction": 0.2, "colonisation": 0.2}


def published_rates(model, shift=0.0):
    means = true_parameters(model, {})
    return [
        expit(
            means[f"alpha_{rate}"]
            + means[f"beta_{rate}"] * np.cos(2 * np.pi * (TAU[:, None] - means[f"tau0_{rate}"]))
            + sign * np.asarray(shift)
        )
        for rate, sign in (("gamma", 1), ("epsilon", -1))
    ]


@pytest.mark.parametrize(
    ("model", "action", "peak", "days"),
    [
        ("I", "extinction", 3.5, (79, 90)),
        ("I", "colonisation", 1.4, (274, 304)),
        ("II", "extinction", 7.5, (128, 142)),
        ("II", "colonisation", 1.5, (220, 234)),
    ],
)
def test_pulses_from_the_published_means(model, action, peak, days):
    averted = Cycle(*published_rates(model)).pulses()[action]
    assert averted.max() == pytest.approx(peak, abs=0.05)
    assert days[0] <= 365 * TAU[averted.argmax()] <= days[1]


def test_with_no_season_a_pulse_averts_the_sensitivity_of_the_equilibrium():
    pulses = Cycle(np.full((52, 1), 0.3), np.full((52, 1), 0.1)).pulses()
    assert pulses["extinction"] == pytest.approx(0.3 / 0.4**2)
    assert pulses["colonisation"] == pytest.approx(0.1 / 0.4**2)


@pytest.mark.parametrize(
    ("model", "campaign", "start", "months"),
    [
        ("I", Campaign(1, extinction=0.5), 12, None),
        ("I", Campaign(6, colonisation=0.8), 49, [1, 2]),
        ("II", Campaign(8, 0.2, 0.5), 20, [8, 9, 10]),
        ("II", Campaign(52, 0.05, 0.1), 30, None),
    ],
)
def test_a_campaign_equals_a_direct_simulation_of_sites(model, campaign, start, months):
    rates = published_rates(model, shift=[-1.0, 1.0])
    random, sites, counted = np.random.default_rng(1), 40_000, weeks_in(months)
    kind = np.arange(sites) % 2
    plain = treated = np.zeros(sites, dtype=bool)
    saved = np.zeros(sites)
    for elapsed in range(-104, 52):
        gain, loss = (rate[(start + elapsed) % 52, kind] for rate in rates)
        chance, control = random.random((2, sites))
        acting = 0 <= elapsed < campaign.weeks
        stopped = acting & (control < np.where(treated, campaign.extinction, campaign.colonisation))
        plain = chance < np.where(plain, 1 - loss, gain)
        treated = (chance < np.where(treated, 1 - loss, gain)) & ~stopped
        saved += counted[(start + elapsed + 1) % 52] * (1.0 * plain - treated)
    error = saved.std() / np.sqrt(sites)
    assert error < 0.03 * saved.mean()
    expected = Cycle(*rates).averted(campaign, counted)[start]
    assert saved.mean() == pytest.approx(expected, abs=3.5 * error)


def test_months_pick_their_weeks():
    assert np.flatnonzero(weeks_in([1, 12])).tolist() == [0, 1, 2, 3, 48, 49, 50, 51]


def test_best_starts_and_costs():
    fit = true_fit(simulate_city(sites=10, weeks=60, model="I"), spread=0.05, draws=40)
    tables = campaign_tables(fit, SETTINGS | {"costs": {"extinction": 3}})
    best = tables["best_starts"].set_index("action")
    row = best.loc["extinction"]
    curve = tables["campaign"].query("action == 'extinction'").set_index("start_day")["averted"]
    assert row["lower"] < row["averted"] == curve.max() < row["upper"]
    assert row["first_day"] <= row["start_day"] <= row["last_day"]
    good = curve.index[curve >= 0.9 * curve.max()]
    assert (row["good_from"], row["good_to"]) == (good.min(), good.max())
    assert row["cost_per_averted"] == pytest.approx(3 * 10 * 4 / row["averted"])
    assert best["cost"].isna().tolist() == [False, True, True]
    # The data end in November 2013.
    assert pd.Timestamp(row["next_start"]).strftime("%Y %j") == f"2014 {row['start_day']:03.0f}"
    winter = campaign_tables(fit, SETTINGS | {"target_months": [7]})["best_starts"]
    assert winter["start_day"].between(150, 200).all()


def test_sites_keep_their_own_rates_and_no_season_gives_no_best_date():
    data = simulate_city(sites=2, weeks=60).data
    model = Model(Declaration("x", colonisation="1+(1|site)", extinction="1"), data)
    values = {"psi1": 0.5, "alpha_gamma": -1, "alpha_epsilon": -2, "p": 0.3}
    fit = fit_at(model, model.coefficients(values | {"sd_site_gamma": 1, "site_gamma": [-2, 2]}))
    gain = expit(np.array([-3, 1]))
    assert next(yearly_cycles(fit)).infested[7] == pytest.approx(gain / (gain + expit(-2)))
    best = campaign_tables(fit, SETTINGS)["best_starts"]
    assert best[["start_day", "first_day", "next_start"]].isna().all(axis=None)
