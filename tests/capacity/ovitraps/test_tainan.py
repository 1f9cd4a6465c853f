"""A year of real ovitraps, through the whole workflow."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import rasterio

from aedesflow.results import read_table
from helpers import run_workflow, shared


@pytest.mark.slow
def test_tainan_gives_a_capacity_per_village_and_egg_maps(tmp_path):
    export = shared("data/tainan/ovitraps_2018.csv")
    columns = {"count": "eggs", "area": "village", "longitude": "x", "latitude": "y"}
    study = {
        "study": "tainan",
        "traps": {"files": [str(export)], "kind": "eggs", "crs": "EPSG:3826", "columns": columns},
        "weather": {"files": [str(shared("data/tainan/weather.csv"))]},
        "ovitraps": {"compare_with": "laid"},
    }
    done = run_workflow(tmp_path, study, "capacity", "--cores", "1")
    results = tmp_path / "results" / "tainan"
    raw = pd.read_csv(export)

    villages = (
        read_table(results / "capacity/ovitrap_estimates.csv").set_index("area").drop("(city)")
    )
    means = raw.groupby(["village", "week"]).eggs.mean().groupby("village").mean()
    assert len(villages) == 39
    np.testing.assert_allclose(villages.mean_eggs[means.index], means)
    assert villages.no_estimate.dropna().to_dict() == {"南美里": "fewer than 26 weeks"}
    fitted = villages.dropna(subset="C")
    assert len(fitted) == 38
    assert ((fitted.C_lower < fitted.C) & (fitted.C_upper > fitted.C)).all()

    explained = (
        read_table(results / "capacity/ovitrap_fit.csv").set_index("compared_with").explained
    )
    assert explained["stock"] < 0 < explained["laid"]

    weeks = read_table(results / "capacity/ovitrap_weeks.csv")
    with rasterio.open(results / "capacity/ovitrap_simulated.tif") as simulated:
        assert simulated.res == (10, 10)
        np.testing.assert_allclose(simulated.read().sum(axis=(1, 2)), 3000 * weeks.modelled, 1e-5)
    with rasterio.open(results / "capacity/ovitrap_kernel.tif") as kernel:
        traps = gpd.read_file(results / "capacity/ovitrap_places.gpkg", layer="traps")
        traps = traps[traps.weeks > 40].to_crs(kernel.crs)
        mapped = [bands[3] for bands in kernel.sample(traps.get_coordinates().to_numpy())]
    assert np.corrcoef(mapped, traps.mean_eggs)[0, 1] > 0.4

    for number in range(1, 9):
        assert (results / f"figures/lana2011-fig{number}.png").stat().st_size > 10_000
    assert (results / "tables/lana2011-table1.tex").exists()
    assert "inflates C_nb" in done.stdout
    # Matplotlib says "Glyph ... missing from font" where it draws an empty box.
    assert "Glyph" not in done.stdout
    assert "天后里" in (results / "figures/lana2011-fig5.csv").read_text(encoding="utf-8")
