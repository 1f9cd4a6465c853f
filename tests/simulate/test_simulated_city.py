"""The simulated city has the published design, and follows the model that it claims."""

import numpy as np
import pytest
from scipy.special import expit, logit

from aedesflow.core.geometry import write_shapes
from aedesflow.core.weeks import week_start
from aedesflow.exhibits.mores2020.fig1_network import draw
from aedesflow.files.sources import resolve
from aedesflow.results import write_table
from aedesflow.simulate.occupancy import simulate_city
from aedesflow.simulate.occupancy_export import export
from aedesflow.sites.survey import from_inspections


def test_the_default_city_has_the_papers_design():
    data = simulate_city().data
    assert data.shape == (204, 286)
    assert str(data.week_start[0]) == "2012-09-23"
    assert data.traps.max() <= 11
    assert data.traps.any(axis=0).all()
    assert data.traps.sum(axis=1)[[0, -1]] == pytest.approx([481, 893], rel=0.05)
    assert data.traps.sum() == pytest.approx(150_453, rel=0.02)
    assert ((data.traps[:-1] > 0) & (data.traps[1:] == 0)).any()


def test_frequencies_are_the_models_probabilities():
    city = simulate_city(sites=4000, weeks=52, model="I", parameters={"psi1": 0.4})
    infested, data = city.infested, city.data

    def assert_binomial(successes, trials, chance):
        assert (
            np.abs(successes - trials * chance) < 4.5 * np.sqrt(trials * chance * (1 - chance))
        ).all()

    before, after, angle = infested[:-1], infested[1:], 2 * np.pi * data.tau[:-1]
    colonisation = expit(-1.36 - 1.05 * np.cos(angle - 2 * np.pi * 0.53))
    extinction = expit(-1.64 + 2.91 * np.cos(angle - 2 * np.pi * 0.61))
    assert_binomial(infested[0].sum(), 4000, 0.4)
    assert_binomial((~before & after).sum(axis=1), (~before).sum(axis=1), colonisation)
    assert_binomial((before & ~after).sum(axis=1), before.sum(axis=1), extinction)
    assert_binomial(data.positive.sum(), data.traps[infested].sum(), 0.37)
    assert not data.count[~infested].any()
    season = city.truth["cos_epsilon"] * np.cos(angle) + city.truth["sin_epsilon"] * np.sin(angle)
    np.testing.assert_allclose(season, logit(extinction) + 1.64)


@pytest.mark.parametrize("share", [0, 0.75, 1])
def test_the_season_takes_its_share_of_detections_variance(share):
    city = simulate_city(sites=1, weeks=1044, seasonal_share=share)
    weekly = logit(city.rates.detection[:, 0])
    season = np.cos(2 * np.pi * (city.data.tau - 48 / 365))
    assert np.corrcoef(weekly, season)[0, 1] ** 2 == pytest.approx(share, abs=0.04)
    assert weekly.std() == pytest.approx(0.22 / (0.15 * 0.85), rel=0.07)
    assert weekly.mean() == pytest.approx(logit(0.15), abs=0.16)


def test_the_seed_decides_the_city():
    one, same, other = (simulate_city(sites=9, weeks=9, seed=seed).catch for seed in (1, 1, 2))
    assert np.array_equal(one, same)
    assert not np.array_equal(one, other)


@pytest.mark.parametrize(("sites", "weeks"), [(1, 1), (40, 30)])
def test_the_export_gives_back_the_site_weeks_and_a_map(tmp_path, sites, weeks):
    city = simulate_city(sites=sites, weeks=weeks)
    table, polygons = export(city)
    write_shapes(polygons, tmp_path / "given.geojson")
    table = table.astype({"trap": "str"}).assign(week_start=week_start(table["date"]), site=None)
    survey = from_inspections(table, {"id": "site"}, resolve(str(tmp_path / "given.geojson"), "s"))
    assert survey.data.to_table().equals(city.data.to_table())
    assert survey.problems.empty

    write_shapes(survey.outlines(sampled=True), tmp_path / "sites")
    write_shapes(survey.outlines(sampled=False), tmp_path / "unsampled")
    write_table(survey.traps, tmp_path / "traps")
    drawing = draw(*(str(tmp_path / name) for name in ("sites", "unsampled", "traps")))
    assert len(drawing.numbers) == len(drawing.figure.axes[0].lines[0].get_xdata())
    assert len(drawing.numbers) == len(city.trap_site)
