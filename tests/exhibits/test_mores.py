"""Fitted models through every table and figure that the rules name, without Snakemake."""

import json
from dataclasses import replace
from importlib import import_module
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from aedesflow.exhibits.curves import draw_band
from aedesflow.exhibits.latex import to_latex
from aedesflow.exhibits.mores2020.published import build as build_comparison
from aedesflow.exhibits.style import house_style, new_figure
from aedesflow.occupancy.checks.convergence import summarise, thin_data
from aedesflow.occupancy.checks.tables import check_tables
from aedesflow.occupancy.engines.nuts import fit_nuts
from aedesflow.occupancy.metrics.tables import metric_tables
from aedesflow.occupancy.model.bound import Model
from aedesflow.results import read_table, write_table
from aedesflow.settings.declaration import declare
from aedesflow.settings.loading import make_study
from aedesflow.simulate.occupancy import simulate_city
from offered import plan

RICH = {
    "colonisation": "1 + (1|site)",
    "extinction": "1",
    "detection": "season + ar1(week) + (1|site) + recent_catch(3)",
    "counts": True,
}


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def plan_for(traps=None, **occupancy):
    traps = traps or {"site_weeks": "given.csv"}
    study = make_study({"study": "city", "traps": traps, "occupancy": occupancy})
    return plan(study, "occupancy", traps={"has_site": True})


def write_results(data, planned):
    """Fit each model briefly, and write what the rules would. Returns the last one's tables."""
    folder, occupancy = Path(planned.study.path("occupancy")), planned.study.get("occupancy")
    for name in occupancy["models"]:
        fit = fit_nuts(Model(declare(name, occupancy), data), chains=2, draws=20, warmup=30)
        tables = check_tables(fit, 40, seed=1) | metric_tables(fit, [0.75], seed=1)
        (folder / name).mkdir(parents=True)
        for stem, table in (tables | {"summary": summarise(fit)}).items():
            write_table(table, folder / name / f"{stem}.csv")
    write_table(data.to_table(), folder / "site_weeks.csv")
    (folder / "design.json").write_text('{"offset": null}')
    return tables


def arguments(exhibit):
    assert exhibit.inputs["flags"], "a fit's warnings must reach everything made from it"
    return {key: path for key, path in exhibit.inputs.items() if key != "flags"} | exhibit.options


def assert_everything_is_finite(tables, planned):
    explained = {"fit": ["p_value", "excess"], "extremes": ["day", "first_day", "last_day"]}
    for name, table in tables.items():
        numbers = table.drop(columns=explained.get(name, [])).select_dtypes("number")
        assert len(numbers) and np.isfinite(numbers).all(axis=None), name
    assert tables["fit"]["p_value"].isna().equals(tables["fit"]["note"] != "")
    assert np.isfinite(tables["fit"].dropna(subset="p_value")["excess"]).all()
    assert tables["extremes"]["day"].isna().equals(tables["extremes"]["dates"] == "no season")
    for name, exhibit in planned.figures.items():
        with house_style():
            drawing = import_module(exhibit.module).draw(**arguments(exhibit))
            drawing.figure.set_layout_engine("none")
            drawing.figure.draw_without_rendering()
        assert len(drawing.numbers) and drawing.numbers.notna().all(axis=None), name
    for exhibit in planned.tables.values():
        table = import_module(exhibit.module).build(**arguments(exhibit))
        assert not {"nan", "None", "inf"} & set(to_latex(table.display, "").split())


def degenerate(case):
    size = {"one site": (1, 60), "one week": (15, 1), "a year unseen": (15, 80)}.get(case, (15, 60))
    data = replace(simulate_city(sites=size[0], weeks=size[1]).data, count=None)
    seen = np.ones((size[1], 1), dtype="i4")
    if case == "a year unseen":
        seen[14:67] = 0
    positive = {"no catch": 0 * data.traps, "all positive": data.traps}.get(case, data.positive)
    return replace(data, traps=data.traps * seen, positive=positive * seen)


@pytest.mark.slow
@pytest.mark.filterwarnings("error::RuntimeWarning", "error::UserWarning")
@pytest.mark.parametrize(
    "case", ["one site", "one week", "no catch", "all positive", "a year unseen"]
)
def test_degenerate_data_give_finite_results_with_a_warning(case):
    data, planned = degenerate(case), plan_for(models=["II"])
    tables = write_results(data, planned)
    assert_everything_is_finite(tables, planned)
    assert thin_data(data)
    assert tables["fit"]["p_value"].isna().sum() == (2 if case == "one week" else 0)
    caught = tables["infestation"][data.positive.T.ravel() > 0]
    assert (caught[["probability", "lower", "upper"]] == 1).all(axis=None)


@pytest.mark.slow
def test_a_model_with_other_terms_goes_through_every_output_beside_model_i():
    planned = plan_for(models=["I", "rich"], definitions={"rich": RICH})
    tables = write_results(simulate_city(sites=15, weeks=60).data, planned)
    assert_everything_is_finite(tables, planned)
    assert set(tables["extremes"]["dates"]) == {"no season"}
    assert {"mores2019-fig2", "occupancy-rank-rich"} <= set(planned.figures)


def test_the_comparison_holds_each_published_value_and_names_its_kind():
    city = simulate_city(sites=15, weeks=60)
    write_results(city.data, planned := plan_for())
    given = arguments(planned.tables["mores2020-published"])
    table = build_comparison(**given).numbers
    assert set(table["comparison"]) == {"same formulas", "another city"}
    row = table.query("model == 'I' and quantity == 'p'").squeeze()
    summary = read_table(given["summaries"][0]).set_index("parameter")
    assert (row["published"], row["ours"]) == (0.37, summary["mean"]["p"])

    Path("truth.json").write_text(json.dumps(city.truth))
    simulated = plan_for({"files": [{"simulated": "occupancy/traps.csv"}]})
    options = arguments(simulated.tables["mores2020-published"]) | {"truth": "truth.json"}
    table = build_comparison(**options).numbers.dropna(subset="truth").set_index("quantity")
    assert set(zip(table["model"], table["comparison"], strict=True)) == {
        ("II", "recovery from simulation")
    }
    assert table["truth"][["tau0_epsilon", "max_s_epsilon"]].tolist() == pytest.approx(
        [0.73, 7.0783], abs=1e-4
    )

    Path(given["design"]).write_text('{"offset": 1e-6}')
    assert "the authors' data file" in set(build_comparison(**given).numbers["comparison"])
    same_city = plan_for(checks={"same_city": True}).tables["mores2020-published"]
    assert same_city.options["comparison"] == "other years of the same city"


def test_what_lacks_its_model_is_left_out_with_a_note():
    planned = plan_for(models=["rich"], definitions={"rich": RICH})
    assert not [name for name in planned.figures if name.startswith("mores2019")]
    assert list(planned.tables) == ["mores2020-table1"]
    assert sum("occupancy.models" in line for line in planned.left_out) == 2
    assert plan_for(models=[]).paths == []


@pytest.mark.slow
def test_closed_checks_tell_model_i_from_the_model_ii_that_made_the_city():
    data = simulate_city(seasonal_share=0).data
    fits = {name: fit_nuts(Model(declare(name), data), 2, 250) for name in ("I", "II")}
    found = pd.concat({name: check_tables(fit, 500, 1)["fit"] for name, fit in fits.items()})
    closed = found.loc[found["statistic"].str.startswith("closed"), "p_value"]
    assert closed["I"].min() < 0.01 < closed["II"].min()


@pytest.mark.parametrize("size", ["ms", "markersize"])
def test_a_band_of_one_week_is_drawn_as_a_mark(size):
    axes = new_figure().subplots()
    rows = pd.DataFrame({"mean": [0.4], "lower": [0.2], "upper": [0.6]})
    draw_band(axes, pd.Series([1]), rows, color="k", **{size: 3})
    assert (axes.lines[0].get_marker(), list(axes.lines[0].get_ydata())) == ("_", [0.4])
