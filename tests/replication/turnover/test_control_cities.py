from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from aedesflow.catch.model.constants import Constants
from aedesflow.exhibits.extra.replication import control as figure
from aedesflow.occupancy.model.bound import Model
from aedesflow.replication.turnover import cities
from aedesflow.replication.turnover.control import Control, _traps_hit
from aedesflow.replication.turnover.refits import fit_cycles, repeating_infestation, yearly_cycle
from aedesflow.replication.turnover.verdict import judge
from aedesflow.settings.declaration import declare
from aedesflow.simulate.abundance import vary_abundance
from aedesflow.simulate.occupancy import simulate_city
from aedesflow.sites.survey import count_site_weeks
from drawn import drawn_by, only, panel, stored

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


def fitted(rows, given):
    data = count_site_weeks(rows)
    if given == "presence":
        data = replace(data, count=None)
    return Control.fit(data, rows if given == "inspections" else None)


@pytest.mark.slow
@pytest.mark.parametrize("given", ["inspections", "site-weeks", "presence"])
def test_the_control_keeps_the_visits_and_weekly_positivity_but_not_the_empty_sites(given):
    city = simulate_city(seed=3, sites=120, weeks=104, starting_share=0.8, first_week="2013-01-06")
    control = fitted(vary_abundance(city, "even", turnover=True), given)
    data, others = control.data, [control.city(1, number) for number in range(19)]
    assert all((other.positive <= data.traps).all() for other in others)
    weekly = np.mean([other.positive.sum(axis=1) for other in others], axis=0)
    assert np.abs((weekly - data.positive.sum(axis=1)) / data.traps.sum(axis=1)).max() < 0.06
    assert weekly.sum() == pytest.approx(data.positive.sum(), rel=0.06)
    assert (control.city(1, 0).positive == others[0].positive).all()
    assert (control.city(2, 0).positive != others[0].positive).any()
    assert judge(data, others)["verdict"] == "supported"
    assert judge(others[0], others[1:] * 2)["verdict"] == "cannot tell"


@pytest.mark.slow
def test_effects_have_the_fitted_spread_and_half_life():
    control = fitted(vary_abundance(simulate_city(sites=300, weeks=30), "even"), "inspections")
    constants = Constants(1, 0.3, 1e9, 0.6, 4, near_sd=0.4, wide_lasting_sd=0, wide_passing_sd=0)
    effects = replace(control, constants=constants)._effects(np.random.default_rng(1))
    assert effects.var() == pytest.approx(0.3**2 + 0.6**2 + 0.4**2, rel=0.1)
    assert np.var(effects[4:] - effects[:-4]) == pytest.approx(0.6**2, rel=0.05)


def test_a_sites_catch_falls_on_its_traps_by_chance():
    catch, traps = np.repeat([[0, 1, 3, 6, 9], [3, 4, 2, 5, 1]], 20_000, axis=1)
    hit = _traps_hit(catch, traps, np.random.default_rng(1))
    expected = traps * (1 - (1 - 1 / traps) ** catch)
    assert (hit - expected).reshape(5, -1).mean(axis=1) == pytest.approx(0, abs=0.02)


@pytest.mark.slow
@pytest.mark.parametrize("given", ["inspections", "presence"])
@pytest.mark.parametrize(("sites", "weeks", "count"), [(1, 1, 1), (8, 4, 0), (8, 4, 300)])
def test_thin_data_end_well(sites, weeks, count, given):
    rows = vary_abundance(simulate_city(sites=sites, weeks=weeks), "even").assign(count=count)
    control = fitted(rows.drop(columns=["latitude", "longitude"]), given)
    other = control.city(1, 1)
    assert judge(control.data, [other])["reason"] == "few_silences"
    cycles = fit_cycles([declare("I"), declare("II")], [0, 1], [control.data, other])
    assert cycles[["psi", "gamma", "epsilon"]].stack().between(0, 1).all()


def test_infestation_is_where_many_years_of_the_same_rates_lead():
    colonisation, extinction = np.random.default_rng(1).uniform(0, 0.05, (2, 52))
    shares = [0.9]
    for gained, lost in zip(np.tile(colonisation, 20), np.tile(extinction, 20), strict=True):
        shares.append(shares[-1] * (1 - lost) + (1 - shares[-1]) * gained)
    assert repeating_infestation(colonisation, extinction) == pytest.approx(shares[-53:-1])


@pytest.mark.slow
def test_the_quick_fit_finds_the_true_rates():
    city = simulate_city(seed=2, model="I", first_week="2013-01-01")
    cycle = yearly_cycle(Model(declare("I"), city.data))
    for name, truth in (("gamma", city.rates.colonisation), ("epsilon", city.rates.extinction)):
        true_cycle = np.interp(cycle["day"] / 365, city.data.tau, truth[:, 0], period=1)
        assert cycle[name].to_numpy() == pytest.approx(true_cycle, abs=0.04)


@pytest.mark.parametrize(("size", "jobs"), [(19, 1), (39, 1), (40, 2), (200, 6)])
def test_batches_hold_the_study_and_each_city_once(size, jobs):
    batches = [cities.in_batch(size, batch) for batch in cities.batches(size)]
    assert len(batches) == jobs
    assert np.concatenate(batches).tolist() == list(range(size + 1))


def test_cities_come_back_from_disk_by_number(tmp_path):
    study, *others = (simulate_city(seed=seed, sites=5, weeks=30).data for seed in range(3))
    cities.save_cities(path := tmp_path / "cities.npz", others)
    found = [city.positive.tolist() for city in cities.load_cities(path, study, [2, 0])]
    assert found == [others[1].positive.tolist(), study.positive.tolist()]


def test_the_figure_draws_the_study_over_a_band_of_simulated_cities_alone(tmp_path):
    fits = pd.DataFrame(
        {"model": "II", "city": city, "simulated_control": city > 0, "day": day}
        | {"psi": 0.5 + city / 100, "gamma": 0.3 - city / 1000, "epsilon": day / 1000}
        for city in range(40)
        for day in (4, 200)
    )
    paths = [stored(tmp_path, "first", fits[:30]), stored(tmp_path, "second", fits[30:])]
    drawing = drawn_by(figure, paths)
    for name, line, band in (("ψ", 0.5, (0.51, 0.89)), ("γ", 0.3, (0.261, 0.299))):
        axes = panel(drawing.figure, f"Model II: .*{name}")
        assert only(axes.lines).get_ydata() == pytest.approx([line, line])
        heights = only(axes.collections).get_paths()[0].vertices[:, 1]
        assert (heights.min(), heights.max()) == pytest.approx(band)
        assert only(axes.collections).get_label().startswith("Simulated: 39 cities")
