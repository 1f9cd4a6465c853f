import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from shapely import box

from aedesflow.core.geometry import write_shapes
from aedesflow.errors import UserError
from aedesflow.files.sources import resolve
from aedesflow.occupancy.model.bound import Model
from aedesflow.occupancy.model.covariates import gather
from aedesflow.settings.declaration import Declaration, check, declare, run_lengths
from aedesflow.settings.loading import make_study
from cities import network

DATA = network(6, 3, np.random.default_rng(0))


def checked(**occupancy):
    study = make_study({"study": "x", "occupancy": occupancy})
    check(study)
    return study.get("occupancy")


def test_a_definition_extends_another_and_its_priors_win():
    occupancy = checked(
        priors={"psi1": {"beta": [2, 2]}, "mu_p": {"beta": [3, 3]}},
        definitions={
            "a": {"extends": "II", "extinction": 1, "priors": {"psi1": {"normal": [0, 1]}}},
            "b": {"extends": "a", "colonisation": "harmonic(2)"},
        },
    )
    model = Model(declare("b", occupancy), DATA)
    assert " ".join(model.parameters) == (
        "psi1 alpha_gamma cos2_gamma sin2_gamma alpha_epsilon mu_p sd_logit_p week_p"
    )
    assert model.declaration.prior("psi1") == ("normal", [0, 1])
    assert model.declaration.prior("mu_p") == ("beta", [3, 3])


def test_jags_defaults_to_the_papers_run_lengths():
    lengths = run_lengths(checked(engine="jags"), "jags")
    assert (lengths["chains"], lengths["draws"] + lengths["warmup"]) == (3, 15_000)


@pytest.mark.parametrize(
    ("definition", "message"),
    [
        ({"detection": "season +"}, r"definitions\.a\.detection: .* is not a formula"),
        ({"detection": "__import__('os')"}, "is not a term"),
        ({"detection": "lag(rain, 4, 1)"}, "nearer week first"),
        ({"detection": "season:rain"}, "Only covariates"),
        ({"detection": "(1|week) + ar1(week)"}, "exclude each other"),
        ({"detection": "neighbours"}, "acts on the next week"),
        ({"extinction": "(1|week)"}, "Only detection"),
        ({"initial": "(1|site)"}, "covariates alone"),
        ({"extends": "a"}, "extends itself"),
        ({"extends": "III"}, "no occupancy model 'III'"),
        ({"priors": {"sd_effect": {"uniform": [2, 1]}}}, "lower first"),
    ],
)
def test_a_bad_definition_is_named(definition, message):
    with pytest.raises(UserError, match=message):
        checked(definitions={"a": definition})


def column(tmp_path, formula, text, fill="refuse", **more):
    (tmp_path / "covariates.csv").write_text(text, encoding="utf-8")
    declaration = Declaration("x", detection=formula)
    sources = resolve(str(tmp_path / "covariates.csv"), "x")
    model = Model(declaration, DATA, gather(declaration, DATA, sources, fill=fill, **more))
    values = list(model.predictors["detection"].columns.values())[-1]
    scale = list(model.scales.values())[-1]
    return values * scale[1] + scale[0] if isinstance(scale, tuple) else values


def test_site_covariates_join_by_name_however_saved(tmp_path):
    text = "Site;Área verde;Uso\nS2;0,5;Park\ns0;1,5;built\ns1;2,5;BUILT\nelsewhere;9;x\n"
    assert column(tmp_path, "area_verde", text)[0] == pytest.approx([1.5, 2.5, 0.5])
    assert column(tmp_path, "Uso", text)[0].tolist() == [0, 0, 1]


def test_a_covariate_by_area_follows_each_sites_centre(tmp_path):
    cells = [box(x, 0, x + 0.01, 0.01) for x in (0, 0.01, 0.03)]
    write_shapes(gpd.GeoDataFrame({"site": DATA.sites}, geometry=cells, crs=4326), tmp_path / "s")
    halves = [box(0, 0, 0.02, 0.01), box(0.02, 0, 0.04, 0.01)]
    areas = gpd.GeoDataFrame({"name": ["Glória", "Azenha"]}, geometry=halves, crs=4326)
    areas.to_file(tmp_path / "areas.geojson")
    values = column(
        tmp_path,
        "income",
        "bairro,income\nAZENHA,7\ngloria,3\n",
        results={"sites": str(tmp_path / "s")},
        areas=({"id": "name"}, resolve(str(tmp_path / "areas.geojson"), "x")),
    )
    assert values[0] == pytest.approx([3, 3, 7])


def test_lags_average_earlier_weeks_of_daily_values(tmp_path):
    days = pd.date_range("2020-09-20", periods=56)
    text = pd.DataFrame({"date": days, "wind": np.arange(56) // 7}).to_csv(index=False)
    assert column(tmp_path, "lag(wind, 1, 2)", text)[:, 0] == pytest.approx(np.arange(6) + 0.5)
    with pytest.raises(UserError, match="wind has no value for the week of 2020-09-13"):
        column(tmp_path, "lag(wind, 3)", text)


def test_a_missing_value_is_named_or_filled_by_the_stated_rule(tmp_path):
    by_site = "site,green\ns0,1\ns1,\ns2,4\n"
    with pytest.raises(UserError, match="green has no value for site s1"):
        column(tmp_path, "green", by_site)
    assert column(tmp_path, "green", by_site, "mean")[0] == pytest.approx([1, 2.5, 4])
    by_week = "date,wind\n2020-10-04,1\n2020-10-18,5\n"
    assert column(tmp_path, "wind", by_week, "previous")[:, 0] == pytest.approx([1, 1, 5, 5, 5, 5])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("site,Greens\ns0,1\n", r"Did you mean greens\?"),
        ("site,other\ns0,1\n", "green is in no file"),
        ("site,green\ns0,1\ns1,2\ns2,lots\n", "row 4: green 'lots' is not a number"),
        ("site,green\ns0,1\ns0,2\n", "row 3: site 's0' is there twice"),
        ("site,green\ns0,1\ns1,1\ns2,1\n", "one value throughout"),
        ("site,green\nx,1\ny,2\n", "no value for this study's sites"),
        ("place,green\ns0,1\n", "no site, area or date column"),
    ],
)
def test_a_bad_table_is_named(tmp_path, text, message):
    with pytest.raises(UserError, match=message):
        column(tmp_path, "green", text)


def test_only_models_beyond_the_papers_get_bounded_seasons():
    wide = {"beta_gamma": {"normal": [0, 10]}}
    definitions = {
        "same": {"detection": "(1 | week)"},
        "own": {"detection": "(1|site)"},
        "wide": {"extends": "own", "priors": wide},
    }
    models = {name: declare(name, {"definitions": definitions}) for name in ["II", *definitions]}
    sds = {
        name: [model.prior(f"beta_{rate}")[1][1] for rate in ("gamma", "epsilon")]
        for name, model in models.items()
    }
    assert sds == {"II": [100, 100], "same": [100, 100], "own": [2.5, 2.5], "wide": [10, 2.5]}
    # What a posterior stores: one fitted with no priors of its own still has the paper's.
    stored = models["own"].as_params()
    assert Declaration(**stored).prior("beta_gamma") == ("normal", [0, 2.5])
    assert Declaration(**stored | {"priors": {}}).prior("beta_gamma") == ("normal", [0, 100])
