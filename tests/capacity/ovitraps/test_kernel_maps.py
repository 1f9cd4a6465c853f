import re

import numpy as np
import pandas as pd
import pytest
import rasterio

from aedesflow.capacity.ovitraps.grid import MAX_CELLS, Grid, covering_grid
from aedesflow.capacity.ovitraps.kernel import (
    adaptive_radii,
    eggs_per_trap,
    mean_map,
    reach,
    weekly_kernels,
)
from aedesflow.capacity.ovitraps.rasters import read_bands, write_bands
from aedesflow.errors import UserError


def catches(traps=12, weeks=4):
    """Some traps are missed in each week."""
    rng = np.random.default_rng(1)
    places = pd.DataFrame(rng.uniform(0, 300, (traps, 2)), columns=["x", "y"])
    dates = pd.DataFrame({"week_start": pd.date_range("2020-01-05", periods=weeks, freq="7D")})
    rows = dates.merge(places, how="cross").sample(frac=0.8, random_state=1)
    return rows.assign(eggs=rng.poisson(30, len(rows)).astype(float))


def test_the_radius_is_the_distance_to_the_kth_nearest_other_place():
    places = np.array([[0, 0], [30, 0], [70, 0], [200, 0]])
    np.testing.assert_allclose(adaptive_radii(places, 2, least=10), [70, 40, 70, 170])
    np.testing.assert_allclose(adaptive_radii(places, 9, least=10), [200, 170, 130, 200])
    np.testing.assert_allclose(adaptive_radii(places[:1], 2, least=10), [10])


def test_the_map_equals_the_mean_of_weekly_maps_summed_trap_by_trap():
    rows = catches()
    kernels = weekly_kernels(rows, 3, 10)
    grid = covering_grid(reach(kernels), 10, 4)
    east, north = np.meshgrid(grid.eastings(), grid.northings())
    expected = np.zeros(grid.shape)
    for _, week in rows.groupby("week_start"):
        for trap in week.itertuples():
            radius = sorted(np.hypot(week.x - trap.x, week.y - trap.y))[3]
            distance = np.hypot(east - trap.x, north - trap.y)
            kernel = np.where(distance < radius, (1 - (distance / radius) ** 2) ** 2, 0)
            expected += trap.eggs * kernel / kernel.sum() / len(week) / 4
    surface = mean_map(grid, kernels)
    np.testing.assert_allclose(surface, expected, atol=1e-12)
    assert surface.sum() == pytest.approx(rows.groupby("week_start").eggs.mean().mean())


def test_one_kernel_has_the_height_of_the_quartic_density():
    kernel = pd.DataFrame({"week_start": [0], "x": 505, "y": 495, "radius": 400, "eggs": 1.0})
    surface = mean_map(Grid(0, 1000, 10, 100, 100), kernel)
    assert surface[50, 50] == pytest.approx(3 / (np.pi * 400**2) * 10**2, rel=1e-4)


def test_traps_in_one_place_keep_their_eggs():
    rows = catches().assign(x=20.0, y=20.0)
    kernels = weekly_kernels(rows, 3, 10)
    surface = mean_map(covering_grid(reach(kernels), 10, 4), kernels)
    assert surface.sum() == pytest.approx(rows.groupby("week_start").eggs.mean().mean())


def test_eggs_per_trap_is_flat_where_every_trap_catches_alike():
    kernels = weekly_kernels(catches().assign(eggs=17.0), 3, 10)
    surface = eggs_per_trap(covering_grid(reach(kernels), 10, 4), kernels)
    assert (np.nanmin(surface), np.nanmax(surface)) == pytest.approx((17, 17))


@pytest.mark.parametrize(("metres", "weeks"), [(15_000, 52), (10_000, 520), (5_000_000, 52)])
def test_too_many_cells_are_refused_with_a_cell_size_that_fits(metres, weeks):
    bounds = (3, 3, metres, metres)
    with pytest.raises(UserError, match="the limit") as refusal:
        covering_grid(bounds, 10, weeks)
    advised = int(re.search(r"cell_metres to (\d+)", str(refusal.value))[1])
    assert np.prod(covering_grid(bounds, advised, weeks).shape) <= MAX_CELLS


def test_a_geotiff_puts_the_hot_spot_where_the_trap_is(tmp_path):
    x, y = 680_105, 7_470_895
    kernel = pd.DataFrame({"week_start": [0], "x": x, "y": y, "radius": 50, "eggs": 1.0})
    grid = covering_grid((680_000, 7_470_000, 680_600, 7_471_000), 10, 1)
    path = tmp_path / "map.tif"
    write_bands(path, grid, "EPSG:32723", ["eggs"], [mean_map(grid, kernel)], ["Simulated data"])
    with rasterio.open(path) as raster:
        assert raster.xy(*np.unravel_index(raster.read(1).argmax(), raster.shape)) == (x, y)
        assert raster.crs.to_epsg() == 32723
        assert raster.tags()["caution"] == "Simulated data"
    assert read_bands(path, ["eggs"])[0] == grid
