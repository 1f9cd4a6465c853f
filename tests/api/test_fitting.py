"""Fits from DataFrames: the workflow's numbers, unmarked's, and the workflow's refusals."""

import json

import numpy as np
import pandas as pd
import pytest
import xarray as xr

import aedesflow
from aedesflow import UserError
from aedesflow.occupancy.checks.coefficients import overconfident
from aedesflow.occupancy.engines.nuts import fit_nuts
from aedesflow.occupancy.likelihood.states import expected_infestation
from aedesflow.occupancy.model.bound import Model
from aedesflow.results import write_table
from aedesflow.settings.declaration import Declaration, declare
from aedesflow.sites.site_weeks import SiteWeeks
from helpers import ROOT
from made_fits import fit_at, true_fit
from released.promises import HERE

REFERENCE = ROOT / "tests/reference"


@pytest.mark.slow
def test_a_seed_gives_the_draws_of_the_workflows_route(fits, table, tmp_path):
    write_table(table, tmp_path / "site_weeks.csv")
    model = Model(declare("II"), SiteWeeks.read(tmp_path / "site_weeks.csv"))
    assert np.array_equal(fits["II"].coefficients, fit_nuts(model, 2, 500).coefficients)


@pytest.mark.slow
def test_maximum_likelihood_with_covariates_is_unmarkeds():
    colext = json.loads((REFERENCE / "colext_covariates.json").read_bytes())
    rows = pd.read_csv(REFERENCE / "colext_covariates.csv")
    covariates = [
        rows.groupby("site")[["cover"]].first(),
        rows.groupby("week_start")[["warmth"]].first(),
        rows[["site", "week_start", "shade"]],
    ]
    formulas = {"colonisation": "cover", "extinction": "warmth", "detection": "shade"}
    best = aedesflow.maximum_likelihood(rows, initial="cover", covariates=covariates, **formulas)
    assert best.log_likelihood == pytest.approx(colext["log_likelihood"], abs=1e-5)
    assert best.aic == pytest.approx(16 - 2 * colext["log_likelihood"], abs=1e-4)
    ours = best.summary().set_index("parameter")
    slope = ours.loc["b_shade_p", "estimate"] / rows["shade"].std(ddof=0)
    assert slope == pytest.approx(colext["estimates"]["p(shade)"], abs=1e-4)
    assert {"logit_psi1", "logit_p"} < set(ours.index)
    assert "Add (1|site) to detection before you trust b_cover_gamma" in ours["caution"].iloc[0]


@pytest.mark.slow
def test_weather_and_the_sites_centres_reach_their_terms(table):
    days = pd.date_range(table["week_start"].min(), periods=430)
    weather = pd.DataFrame({"date": days, "temperature": 20 + np.sin(np.arange(430) / 9)})
    placed = table.assign(longitude=table["site"].str[1:].astype(int) / 300, latitude=0)
    terms = {"colonisation": "neighbours", "detection": "temperature", "weather": weather}
    summary = aedesflow.maximum_likelihood(placed, **terms).summary().set_index("parameter")
    effects = summary.loc[["b_neighbours_gamma", "b_temperature_p"]]
    assert (effects["estimate"] != 0).all() and (effects["se"] > 0).all()
    with pytest.raises(UserError, match="needs to know where every site is"):
        aedesflow.maximum_likelihood(table, **terms)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda t: t.assign(positive=t["traps"] + 1), "row 1 .*is more than the row's traps"),
        (lambda t: t.assign(traps=-1), "traps '-1' is not a whole number"),
        (lambda t: t.assign(positive=0.5), "positive '0.5' is not a whole number"),
        (lambda t: pd.concat([t, t[:1]]), "has a second row for that week"),
        (lambda t: t.drop(columns="traps"), "no column 'traps'.*aedesflow.site_weeks makes one"),
        (lambda t: t[:0], "is empty"),
        (lambda t: t.to_numpy(), "is a ndarray. Give a DataFrame"),
    ],
)
def test_a_bad_table_is_refused(table, change, message):
    with pytest.raises(UserError, match=f"^table.*{message}"):
        aedesflow.fit(change(table[:20]))


SHADE = pd.DataFrame({"site": ["S01", "S02"], "shade": [0.1, 0.7]})


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"model": "III"}, "no occupancy model 'III'. Use one of I, II, with any formulas"),
        ({"colonization": "1"}, "Unknown argument colonization. Did you mean 'colonisation'"),
        ({"detection": "season +"}, "^detection: 'season \\+' is not a formula"),
        ({"detection": "shad", "covariates": SHADE}, "Did you mean shade.*has it to covariates;"),
        ({"detection": "shade", "covariates": SHADE}, "no value for site S03.*set fill to mean"),
        ({"detection": "1", "name": "II"}, "^II is a preset's name"),
        ({"name": "my model"}, "^name is not valid"),
        ({"covariates": {"shade": [1, 2]}}, "^covariates is a dict. Give a DataFrame"),
        ({"draws": 1}, "^draws must be at least 10"),
        ({"seed": -1}, "^seed must be at least 0"),
        ({"priors": {"p": {"beta": [0, 1]}}}, "^priors.p.beta.0 must be above 0"),
    ],
)
def test_a_bad_argument_is_refused_in_its_own_name(table, arguments, message):
    with pytest.raises(UserError, match=message):
        aedesflow.fit(table.groupby("site").head(2), **arguments)


def test_random_effects_have_no_maximum_likelihood(table):
    with pytest.raises(UserError, match="Model II has random effects"):
        aedesflow.maximum_likelihood(table, "II")


@pytest.mark.slow
def test_simulated_surveys_follow_the_models_rates(city):
    fit = aedesflow.Fit(true_fit(city).tree)
    made = pd.concat(fit.simulate(seed=seed) for seed in range(100))
    expected = expected_infestation(city.rates, 60)
    # About 3,000 independent sites a week give a standard error under 0.01.
    assert np.abs(made.groupby("week")["infested"].mean() - expected).max() < 0.04
    totals = made.groupby("infested")[["positive", "traps"]].sum()
    assert list(totals["positive"] / totals["traps"]) == pytest.approx([0, 0.37], abs=0.005)
    assert fit.simulate(seed=1).equals(fit.simulate(seed=np.int64(1)))


@pytest.mark.slow
def test_simulated_counts_are_negative_binomial(city):
    model = Model(Declaration("counts", counts=True), city.data)
    truth = model.coefficients(city.truth | {"log_catch": np.log(3), "dispersion": 0.5})
    fit = aedesflow.Fit(fit_at(model, truth).tree)
    made = pd.concat(fit.simulate(seed=seed) for seed in range(30)).query("infested")
    assert made["count"].sum() / made["traps"].sum() == pytest.approx(3, rel=0.03)
    assert made["positive"].sum() / made["traps"].sum() == pytest.approx(1 - 7**-0.5, abs=0.01)


@pytest.mark.slow
def test_all_that_comes_of_simulated_data_is_marked(fits, tmp_path):
    assert "Simulated" not in repr(fits["I"])
    again = aedesflow.fit(fits["I"].simulate(seed=2), chains=1, draws=20)
    again.save(tmp_path / "posterior.nc")
    again = aedesflow.Fit.load(tmp_path / "posterior.nc")
    assert again.warnings[0] == "Simulated data" and "not converged" in again.warnings[1]
    for table in (again.summary(), again.table("cycle")):
        assert table["caution"].str.startswith("Simulated data; ").all()
    assert aedesflow.figure("mores2020-fig5", again).get_suptitle().startswith("Simulated data")


@pytest.mark.slow
def test_a_stored_fit_gives_the_workflows_tables():
    folder = HERE / "stored/my-city/occupancy/I"
    fit = aedesflow.Fit.load(folder / "posterior.nc")
    for name, ours in (("summary", fit.summary()), ("extremes", fit.table("extremes"))):
        stored = aedesflow.read_table(folder / f"{name}.csv")
        pd.testing.assert_frame_equal(ours[list(stored)], stored, check_dtype=False)


@pytest.mark.slow
def test_a_figure_draws_each_fits_own_numbers(fits):
    drawn = aedesflow.figure("mores2020-fig4", *fits.values())
    for axes, fit in zip(drawn.axes, fits.values(), strict=True):
        gamma = fit.table("cycle").query("metric == 'gamma'")["mean"]
        np.testing.assert_allclose(axes.lines[0].get_ydata(), gamma)
    assert drawn._repr_png_().startswith(b"\x89PNG")
    with pytest.raises(UserError, match="Only the workflow draws 'lana2018-fig3'"):
        aedesflow.figure("lana2018-fig3", fits["I"])
    with pytest.raises(UserError, match="share a name"):
        aedesflow.figure("mores2020-fig3", fits["I"], fits["I"])


@pytest.mark.parametrize(
    ("formulas", "doubted"),
    [
        ({}, []),
        ({"detection": "season + cover:warmth"}, []),
        ({"colonisation": "season + cover"}, [("site", ["b_cover_gamma"])]),
        (
            {"colonisation": "cover + (1|site)", "extinction": "cover"},
            [("site", ["b_cover_epsilon"])],
        ),
        ({"extinction": "cover + warmth", "detection": "(1|site) + ar1(week)"}, []),
        ({"detection": "cover + warmth + (1|site)"}, [("week", ["b_warmth_p"])]),
    ],
)
def test_a_covariate_of_sites_or_weeks_alone_needs_their_effect(city, formulas, doubted):
    weeks, sites = city.data.shape
    covariates = xr.Dataset(
        {
            "cover": ("site", np.arange(sites) % 3.0),
            "warmth": ("week_start", np.arange(weeks) % 5.0),
        },
        {"site": list(city.data.sites), "week_start": city.data.week_start},
    )
    found = overconfident(Model(Declaration("mine", **formulas), city.data, covariates))
    assert [(each.code, each.values["names"]) for each in found] == [
        (f"warning.no_{group}_effect", names) for group, names in doubted
    ]
