"""The real studies' settings through the workflow, on made-up files in the real ones' layouts."""

import numpy as np
import pandas as pd
import pytest
import rasterio
import yaml

import stand_ins
from aedesflow.results import read_table
from helpers import ROOT, run_workflow

pytestmark = pytest.mark.slow


def shipped(name):
    return yaml.safe_load((ROOT / f"config/{name}.yaml").read_bytes()) | {"simulated": True}


def build(folder, study, *names):
    results = f"results/{study['study']}"
    done = run_workflow(folder, study, *(f"{results}/{name}" for name in names))
    return folder / results, done.stdout


def test_porto_alegres_study_accounts_for_every_row_and_uses_its_census(tmp_path):
    rows, census = stand_ins.mi_aedes(tmp_path), stand_ins.neighbourhoods(tmp_path)
    stand_ins.inmet_hours(tmp_path / "INMET.CSV", "2020-01-01", "2023-01-02")
    study = shipped("porto-alegre")
    study["traps"]["files"], study["weather"]["files"] = ["saida_*.csv"], ["INMET.CSV"]
    study["areas"]["polygons"] = "poa.geojson"
    study["capacity"]["descriptors"]["file"] = "resumo-bairros.csv"
    results, _ = build(tmp_path, study, "occupancy/site_weeks.csv", "capacity/estimates.csv")

    problems = read_table(results / "intake/problems.csv")
    assert problems["action"].str.startswith("left out").sum() == rows["uninspected"].sum() == 420
    used = rows[~rows["uninspected"]]
    site_weeks = read_table(results / "occupancy/site_weeks.csv").groupby("week_start")
    for column, made in (("traps", "size"), ("count", "sum")):
        assert dict(site_weeks[column].sum()) == dict(used.groupby("start")["count"].agg(made))
    estimates = read_table(results / "capacity/estimates.csv").set_index("area").loc[census.index]
    households = estimates["K"] / estimates["K_per_household"]
    assert list(households) == pytest.approx(list(census["dppo_2022"]))


def test_vitorias_study_follows_the_seasons_with_no_absolute_scale(tmp_path):
    catches, study = stand_ins.vitoria(tmp_path), shipped("vitoria")
    study["weather"]["files"], study["capacity"]["weekly"]["file"] = ["station.csv"], "catches.csv"
    results, _ = build(tmp_path, study, "capacity/forms.csv", "figures/lana2018-fig3.csv")
    estimates = read_table(results / "capacity/estimates.csv").set_index("area")
    means = catches[:209].mean().to_dict()
    assert estimates["mean_index"].drop("(city)").to_dict() == pytest.approx(means)
    assert estimates["K"].isna().all()
    forms = read_table(results / "capacity/forms.csv")
    assert forms["form"].tolist() == ["constant", "season", "rain"]
    assert (forms["held_out_explained"] > 0).all()
    assert "no absolute scale" in (results / "figures/lana2018-fig3.csv").read_text("utf-8")


def test_tainans_study_gives_a_capacity_per_village_and_egg_maps(tmp_path):
    rows = stand_ins.tainan(tmp_path)
    columns = {"count": "eggs", "area": "village", "longitude": "x", "latitude": "y"}
    traps = {"files": ["ovitraps_2018.csv"], "kind": "eggs", "crs": "EPSG:3826", "columns": columns}
    study = {"study": "tainan", "simulated": True, "traps": traps}
    study |= {"weather": {"files": ["weather.csv"]}, "ovitraps": {"compare_with": "laid"}}
    results, said = build(
        tmp_path, study, "capacity/ovitrap_simulated.tif", "figures/lana2011-fig5.png"
    )

    villages = read_table(results / "capacity/ovitrap_estimates.csv").set_index("area")
    means = rows.groupby(["village", "week"])["eggs"].mean().groupby("village").mean()
    assert villages["mean_eggs"].drop("(city)").to_dict() == pytest.approx(means.to_dict())
    assert list(villages.index[villages["C"].isna()]) == ["南美里"]
    assert villages["C"][["安海里", "天后里", "元和里"]].is_monotonic_increasing

    weeks = read_table(results / "capacity/ovitrap_weeks.csv")
    with rasterio.open(results / "capacity/ovitrap_simulated.tif") as simulated:
        laid = simulated.read().sum(axis=(1, 2))
    np.testing.assert_allclose(laid, 3000 * weeks["modelled"], rtol=1e-5)
    with rasterio.open(results / "capacity/ovitrap_kernel.tif") as kernel:
        eggs = pd.DataFrame(kernel.read(kernel.descriptions.index("eggs_per_trap") + 1))
    west_to_east = eggs.mean().dropna()
    assert np.corrcoef(west_to_east.index, west_to_east)[0, 1] > 0.9
    # Matplotlib says "Glyph ... missing from font" where it draws an empty box.
    assert "Glyph" not in said
    assert "天后里" in (results / "figures/lana2011-fig5.csv").read_text("utf-8")
