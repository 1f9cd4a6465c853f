from functools import cache

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from scipy.optimize import minimize_scalar

from aedesflow.capacity.ovitraps.fit import fit_ovitraps
from aedesflow.capacity.ovitraps.map_scores import held_out_scores
from aedesflow.capacity.ovitraps.maps import EggMaps
from aedesflow.capacity.ovitraps.places import write_layers
from aedesflow.capacity.ovitraps.rasters import write_bands
from aedesflow.capacity.scale import fit_scale
from aedesflow.core.geometry import locate
from aedesflow.core.weeks import week_start
from aedesflow.errors import UserError
from aedesflow.exhibits.extra.capacity import ovitrap_forms as ovitrap_varying
from aedesflow.exhibits.lana2011 import fig4_fit as ovitrap_fit
from aedesflow.exhibits.lana2011 import fig5_tracts as ovitrap_tracts
from aedesflow.exhibits.lana2011 import fig8_weekly_maps as ovitrap_weekly_maps
from aedesflow.exhibits.lana2011 import table1_parameters as ovitrap_parameters
from aedesflow.results import write_table
from aedesflow.settings.loading import make_study
from aedesflow.simulate.ovitraps import simulate_neighbourhood
from aedesflow.simulate.weather import autoregressive
from aedesflow.sites.areas import assign_areas


def settings(**given):
    return make_study({"study": "x", "ovitraps": given}).get("ovitraps")


@cache
def neighbourhood(**given):
    """Inspections as intake gives them, the weather, and each tract's true C."""
    design = make_study({"study": "x", "simulate": {"ovitraps": given}}).get("simulate", "ovitraps")
    made = simulate_neighbourhood(**design)
    rows = made.export.rename(columns={"eggs": "count"}).reset_index(drop=True)
    tract = locate(rows.longitude, rows.latitude, made.tracts.to_crs(4326))
    area = made.tracts.tract.to_numpy()[tract]
    rows = rows.assign(week_start=week_start(rows.date), area=area, site=None, days=7)
    return rows, made.weather, made.truth.set_index("area")


def fit(rows, weather=None, **given):
    weather = neighbourhood()[1] if weather is None else weather
    return fit_ovitraps(rows, weather, assign_areas(rows, None), settings(**given))


@pytest.fixture(scope="module")
def rows():
    return neighbourhood()[0]


@pytest.fixture(scope="module")
def tables(rows):
    return fit(rows).tables


def test_the_default_neighbourhood_has_the_papers_design(rows, tables):
    assert (rows.trap.nunique(), rows.week_start.nunique()) == (40, 78)
    assert tables["estimates"].no_estimate.fillna("").tolist() == [""] * 10 + ["fewer than 2 traps"]
    assert tables["estimates"].traps.tolist() == [40, *neighbourhood()[2].traps]


def test_each_tracts_true_capacity_is_recovered(tables):
    found = tables["estimates"].set_index("area").dropna(subset="C").drop("(city)")
    truth = neighbourhood()[2].C[found.index]
    # Tracts share their good and bad weeks, which the relative C is free of.
    np.testing.assert_allclose(found.C_relative, truth / 100, rtol=0.2)
    for column in ("C", "C_nb"):
        assert truth.between(found[f"{column}_lower"], found[f"{column}_upper"]).sum() >= 7


@pytest.mark.slow
def test_intervals_cover_the_true_capacity_when_weeks_are_correlated(tables):
    weeks = tables["weeks"]
    per_unit = weeks.modelled.to_numpy() / tables["fit"].C[0]
    spells = autoregressive(np.random.default_rng(1), (1000, len(weeks)), 0.7)
    series = 100 * per_unit * np.exp(0.25 * spells - 0.25**2 / 2)
    fits = pd.DataFrame([fit_scale(weeks.week_start, eggs, per_unit) for eggs in series])
    covered = ((fits.lower <= 100) & (fits.upper >= 100)).mean()
    print(f"{covered:.1%} covered, mean C {fits.scale.mean():.1f}")
    assert 0.90 <= covered <= 0.99
    assert fits.scale.mean() == pytest.approx(100, rel=0.02)


def test_calibration_equals_a_search_and_validation_uses_the_other_traps(rows):
    fitted = fit(rows, min_weeks=999)
    weeks, summary = fitted.tables["weeks"], fitted.tables["fit"].iloc[0]
    half = fitted.layers["traps"].set_index("trap").half
    assert half.value_counts().tolist() == [20, 20]
    series = rows.groupby([rows.trap.map(half), "week_start"])["count"].mean()
    per_unit = (weeks.modelled / summary.C).to_numpy()
    search = minimize_scalar(lambda c: np.mean((series["calibration"] - c * per_unit) ** 2))
    assert (summary.C_calibration, summary.calibration_mse) == pytest.approx((search.x, search.fun))
    error = np.mean((series["validation"] - search.x * per_unit) ** 2)
    assert summary.validation_mse == pytest.approx(error)
    assert summary.passes == (error < search.fun)


def test_a_tract_seen_only_in_summer_is_measured_against_the_same_weeks(rows):
    season = 1 + 4 * rows.date.dt.month.isin([12, 1, 2, 3])
    alike = rows.assign(count=10 * season)[(rows.area != "Tract 01") | (season > 1)]
    found = fit(alike, min_weeks=8).tables["estimates"]
    assert found.C[1] > 1.2 * found.C[2]
    np.testing.assert_allclose(found.C_relative[1:10], 1)


def test_a_trap_no_estimate_twice_as_long_counts_half(rows, tables):
    found = fit(rows.assign(days=14), min_weeks=999).tables["fit"]
    np.testing.assert_allclose(found[["C", "C_nb"]], tables["fit"][["C", "C_nb"]] / 2, 1e-5)


def test_a_missed_week_is_a_gap_and_weeks_without_weather_are_flagged(rows):
    weather = neighbourhood()[1].iloc[:-70]
    fitted = fit(rows[rows.week_start != "2007-01-07"], weather, min_weeks=60)
    assert fitted.tables["weeks"].eggs.isna().sum() == 1
    assert fitted.tables["fit"].weeks[0] == 67
    assert "only 67 of the 77 weeks" in str(fitted.flags[0])


def test_held_out_weeks_find_a_capacity_that_follows_rain():
    rows, weather, _ = neighbourhood(rain_effect=1.5)
    scores = fit(rows, weather).tables["scores"]
    assert scores.form[scores.best].item() == "rain"


def test_no_eggs_at_all_is_an_error(rows):
    with pytest.raises(UserError, match="found an egg"):
        fit(rows.assign(count=0))


def test_the_simulated_maps_hold_the_models_eggs_and_the_observed_ones_the_traps(tables):
    weeks = tables["weeks"]
    maps = EggMaps(tables["catches"], weeks, settings(maps={"premises": 500})["maps"])
    np.testing.assert_allclose([m.sum() for m in maps.simulated()], 500 * weeks.modelled, 1e-11)
    np.testing.assert_allclose([m.sum() for m in maps.observed()], 500 * weeks.eggs, 1e-11)


def test_a_map_per_season_wins_where_hot_spots_move_and_then_guides_the_allocation(tables):
    catches = tables["catches"].merge(tables["weeks"][["week_start", "season"]])
    hot = (catches.longitude > catches.longitude.median()) == (catches.season == "summer")
    catches = catches.assign(eggs=catches.eggs * (1 + 5 * hot)).drop(columns="season")
    maps = EggMaps(catches, tables["weeks"], settings(maps={"by_season": True})["maps"])
    scores = held_out_scores(maps.grid, maps.kernels).set_index("map")
    assert scores.misplaced["map_per_season"] < 0.7 * scores.misplaced["one_map"]
    first = next(maps.simulated())
    expected = maps.seasons[tables["weeks"].season[0]]
    np.testing.assert_allclose(first / first.sum(), expected, rtol=1e-3)


def test_a_held_out_week_has_no_part_in_the_map_that_predicts_it(tables):
    weeks = tables["weeks"].iloc[:8]
    catches = tables["catches"].merge(weeks[["week_start"]])
    west, east = catches.longitude.agg(["min", "max"])
    end = np.where(catches.week_start < weeks.week_start[4], west, east)
    catches["eggs"] = 1.0 * (catches.longitude == end)
    maps = EggMaps(catches, weeks, settings(maps={"neighbours": 2})["maps"])
    assert held_out_scores(maps.grid, maps.kernels).misplaced[1] == pytest.approx(1)


def test_a_trap_a_thousand_km_away_is_refused_before_any_map_is_made(tables):
    catches = tables["catches"].copy()
    catches.loc[0, "latitude"] += 10
    with pytest.raises(UserError, match=r"cell_metres.*far from the rest"):
        EggMaps(catches, tables["weeks"], settings()["maps"])


AWKWARD = {
    "dies out": lambda rows, weather: (rows, weather.assign(temperature=weather.temperature - 9)),
    "one trap": lambda rows, weather: (rows[rows.trap == "OV001"], weather),
    "one week": lambda rows, weather: (rows[rows.date == rows.date[0]], weather),
    "no coordinates": lambda rows, weather: (
        rows.assign(latitude=np.nan, longitude=np.nan),
        weather,
    ),
    "no tracts or rain": lambda rows, weather: (
        rows.assign(area=None),
        weather.assign(rain=np.nan),
    ),
}


@pytest.mark.slow
@pytest.mark.parametrize("case", AWKWARD)
def test_awkward_studies_give_their_figures_and_only_the_capacities_they_can(case, rows, tmp_path):
    fitted = fit(*AWKWARD[case](rows[rows.date < "2007-05"], neighbourhood()[1]))
    assert fitted.tables["fit"].C.isna().all() == (case == "dies out")
    assert any(flag.code == "warning.dies_out" for flag in fitted.flags) == (case == "dies out")
    assert fitted.tables["estimates"].C[1:].count() == (9 if case == "no coordinates" else 0)

    path = {name: tmp_path / f"{name}.csv" for name in fitted.tables}
    for name, table in fitted.tables.items():
        write_table(table, path[name])
    places = tmp_path / "places.gpkg"
    write_layers(fitted.layers, places, ["Simulated data"])
    assert set(gpd.read_file(places, layer="traps").caution) == {"Simulated data"}
    ovitrap_fit.draw(path["weeks"], path["fit"])
    ovitrap_varying.draw(path["weeks"], path["scores"])
    ovitrap_parameters.build(path["fit"], settings()["model"])
    if case != "no tracts or rain":
        ovitrap_tracts.draw(places, path["estimates"], path["regression"], path["clustering"])
    if case != "no coordinates":
        maps = EggMaps(fitted.tables["catches"], fitted.tables["weeks"], settings()["maps"])
        assert len(held_out_scores(maps.grid, maps.kernels)) == 3
        for name, bands in (("seen.tif", maps.observed()), ("made.tif", maps.simulated())):
            write_bands(tmp_path / name, maps.grid, maps.crs, maps.dates, bands)
        ovitrap_weekly_maps.draw(tmp_path / "seen.tif", tmp_path / "made.tif", path["weeks"])


def test_figure_4_says_which_capacity_it_draws(tables, tmp_path):
    for name in ("weeks", "fit"):
        write_table(tables[name], tmp_path / name)
    title = ovitrap_fit.draw(tmp_path / "weeks", tmp_path / "fit").figure.axes[0].get_title
    used = tables["fit"].query("used").iloc[0]
    assert f"Drawn: the fit to the calibration traps, C = {used.C_calibration:.1f}" in title()
    assert f"Not drawn: the fit to all traps, C = {used.C:.1f}" in title()


def test_the_geopackage_has_the_same_bytes_on_every_run(tmp_path):
    layer = gpd.GeoDataFrame(geometry=gpd.points_from_xy([1], [2]), crs=4326)
    for name in ("a.gpkg", "b.gpkg"):
        write_layers({"traps": layer, "tracts": layer}, tmp_path / name, [])
    assert (tmp_path / "a.gpkg").read_bytes() == (tmp_path / "b.gpkg").read_bytes()


def test_table_1_credits_no_paper_with_a_constant_that_the_study_changed(tables, tmp_path):
    write_table(tables["fit"], tmp_path / "fit.csv")
    constants = settings(model={"mortality": {"adults": 0.1}})["model"]
    shown = ovitrap_parameters.build(tmp_path / "fit.csv", constants).display
    changed = shown[shown.Source == "The study's config"]
    assert changed.Value.tolist() == ["1/10 per day"]
    assert pd.Series(["1/3 per day", "1/70 per day"]).isin(shown.Value).all()
