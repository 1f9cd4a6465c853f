"""What the figures of Mores 2020, and so of the thesis, draw from made-up tables."""

import numpy as np
import pandas as pd
import pytest

from aedesflow.core.geometry import write_shapes
from aedesflow.exhibits.mores2020 import (
    fig1_network,
    fig2_checks,
    fig3_infestation,
    fig4_dynamics,
    fig5_sensitivity,
)
from drawn import (
    assert_band,
    assert_line,
    assert_same,
    centres,
    drawn_by,
    key_at,
    keys,
    line,
    only,
    panel,
    squares,
    stored,
    texts,
    title,
)

# The paper has a panel for each model, and the thesis one for Model I.
PAPER_AND_THESIS = pytest.mark.parametrize("models", [["I", "II"], ["I"]], ids=["paper", "thesis"])
WEEKS = pd.date_range("2021-01-03", periods=6, freq="7D")
STATISTICS = {
    "dynamics, χ²": "open_chi_square",
    "detection, χ²": "closed_chi_square",
    "detection, Freeman–Tukey": "closed_freeman_tukey",
}
VARIANTS = {"inspected_only": "Real inspections only", "as_published": "As published"}


def curves(random, tops, **along):
    """For each metric, means and intervals below its top. No two numbers are the same."""
    tables = []
    for metric, top in tops.items():
        table = pd.DataFrame(along)
        ends = np.sort(random.uniform(0, top, (3, len(table))), axis=0).round(6)
        tables.append(table.assign(metric=metric, lower=ends[0], mean=ends[1], upper=ends[2]))
    return pd.concat(tables, ignore_index=True).assign(sd=0.01)


def paths(folder, name, tables):
    return [stored(folder, f"{name}-{model}", table) for model, table in tables.items()]


def given_and_written(drawing, tables, model, **chosen):
    """The same rows of the input table, and of the figure's own CSV file."""
    for table in (tables[model], drawing.numbers[drawing.numbers["model"] == model]):
        yield table[(table[list(chosen)] == pd.Series(chosen)).all(axis=1)]


def test_figure_1_shows_each_site_under_its_key_and_each_trap_at_its_place(tmp_path):
    layers = {
        "sites": squares([0, 2], site=["a", "b"], hectares=[100.5, 99.5]),
        "unsampled": squares([1], site=["c"], hectares=[100.0]),
        "areas": squares(range(5), area=list("vwxyz")),
    }
    for name, shapes in layers.items():
        write_shapes(shapes, tmp_path / name)
    places = centres(layers["areas"].to_crs(4326))
    longitude, latitude = (places[[0, 0, 2, 2]] + [[0, 0], [0, 0], [0, 0], [0.001, 0.002]]).T
    traps = {"trap": list("1234"), "site": list("aabb")}
    traps = pd.DataFrame(traps | {"latitude": latitude, "longitude": longitude})
    drawing = drawn_by(
        fig1_network,
        traps=stored(tmp_path, "traps", traps),
        **{name: str(tmp_path / name) for name in layers},
    )
    axes = only(drawing.figure.axes)
    assert [key_at(axes, place) for place in places] == [
        *("Sampled sites (2)", "Sites never sampled (1)", "Sampled sites (2)"),
        *("Areas (5)", "Areas (5)"),
    ]
    for table in (traps, drawing.numbers):
        # The first two traps share a place.
        assert_line(line(axes, "Trap locations (3)"), table["longitude"][1:], table["latitude"][1:])
    assert drawing.numbers["hectares"].tolist() == [100.5, 100.5, 99.5, 99.5]


@pytest.mark.parametrize("variant", VARIANTS)
def test_figure_2_sets_each_replicate_against_the_data(tmp_path, variant):
    random, models = np.random.default_rng(1), ["I", "II"]
    checks = pd.MultiIndex.from_product(
        [VARIANTS, STATISTICS.values()], names=["variant", "statistic"]
    ).to_frame(index=False)
    fits, draws = {}, {}
    for model in models:
        fits[model] = checks.assign(p_value=random.uniform(0.01, 1, 6).round(3), note="")
        rows = checks.merge(pd.DataFrame({"draw": range(1, 6)}), how="cross")
        values = random.uniform(2, 9, (2, len(rows))).round(4)
        values[:, rows["statistic"] == "open_chi_square"] *= 1e6
        draws[model] = rows.assign(observed=values[0], replicate=values[1])
    fits["I"].loc[checks["statistic"] == "closed_chi_square", "p_value"] = 0
    drawing = drawn_by(
        fig2_checks,
        paths(tmp_path, "discrepancies", draws),
        paths(tmp_path, "fit", fits),
        models,
        variant,
    )
    figure = drawing.figure
    assert figure.get_suptitle().startswith(VARIANTS[variant])
    assert "observed" in figure.get_supxlabel() and "replicate" in figure.get_supylabel()
    for model in models:
        for name, statistic in STATISTICS.items():
            axes = panel(figure, f"Model {model} {name}$")
            chosen = {"variant": variant, "statistic": statistic}
            unit = 1e6 if "both axes × 10⁶" in texts(axes) else 1
            cloud = only(drawn for drawn in axes.lines if drawn.get_marker() == ".")
            for rows in given_and_written(drawing, draws, model, **chosen):
                assert_line(cloud, rows["observed"] / unit, rows["replicate"] / unit)
            diagonal = only(drawn for drawn in axes.lines if drawn is not cloud)
            assert_same(*diagonal.get_data())
            for rows in given_and_written(drawing, fits, model, **chosen):
                p_value = only(set(rows["p_value"]))
                assert (f"p = {p_value:.3f}" if p_value else "p < 0.2") in texts(axes)


@PAPER_AND_THESIS
def test_figure_3_draws_each_kind_of_infestation_under_its_name(tmp_path, models):
    random, weekly = np.random.default_rng(1), {}
    for model in models:
        tops = dict.fromkeys(["observed", "psi", "psi_fs", "psi_eq", "p", "gamma"], 1)
        # Nobody inspected a trap in the third week.
        weekly[model] = curves(random, tops, week_start=WEEKS).drop(2)
    weekly["I"].loc[weekly["I"]["metric"] == "p", "mean"] = 0.37
    drawing = drawn_by(fig3_infestation, paths(tmp_path, "weekly", weekly), models)
    for model in models:
        axes = panel(drawing.figure, rf"Model {model}\b")
        named = {"Population, ψ": "psi", "Finite sample, ψfs": "psi_fs"}
        named["Equilibrium, ψeq"] = "psi_eq"
        if model == "I":
            assert title(axes).endswith("Model I (p = 0.37)")
        else:
            named["Detection by one trap, p"] = "p"
        for label, metric in named.items():
            for rows in given_and_written(drawing, weekly, model, metric=metric):
                assert_band(line(axes, label), rows["week_start"], rows)
        for rows in given_and_written(drawing, weekly, model, metric="observed"):
            assert_line(line(axes, "Observed"), rows["week_start"], rows["mean"])
        assert_same(line(axes, "No inspection").get_xydata()[:, 0], WEEKS[[2]])
        assert len(axes.lines) == len(named) + 2


def assert_cycles(module, folder, models, quantity, named):
    random = np.random.default_rng(1)
    tops = {"gamma": 1, "epsilon": 1, "psi_eq": 1, "s_gamma": 3, "s_epsilon": 7}
    cycles = {model: curves(random, tops, day=[1, 90, 200, 365]) for model in models}
    drawing = drawn_by(module, paths(folder, "cycle", cycles), models)
    assert list(keys(drawing.figure)) == list(named)
    assert set(drawing.numbers["metric"]) == set(named.values())
    for model in models:
        axes = panel(drawing.figure, f"Model {model}$")
        assert axes.get_ylabel() == quantity
        for label, metric in named.items():
            for rows in given_and_written(drawing, cycles, model, metric=metric):
                assert_band(line(axes, label), rows["day"], rows)
        months = {tick.get_position()[0]: tick.get_text() for tick in axes.get_xticklabels(True)}
        dates = pd.Timestamp("2020-12-31") + pd.to_timedelta(list(months), "D")
        assert dates.month.tolist() == list(range(1, 13))
        assert list(months.values()) == [name[0] for name in dates.month_name()]


@PAPER_AND_THESIS
def test_figure_4_draws_colonisation_and_extinction_under_their_names(tmp_path, models):
    named = {
        "Colonisation, γ": "gamma",
        "Local extinction, ε": "epsilon",
        "Equilibrium infestation, ψeq": "psi_eq",
    }
    assert_cycles(fig4_dynamics, tmp_path, models, "Probability", named)


@PAPER_AND_THESIS
def test_figure_5_draws_each_sensitivity_under_its_name(tmp_path, models):
    named = {"To colonisation, sγ": "s_gamma", "To local extinction, sε": "s_epsilon"}
    quantity = "Sensitivity of equilibrium infestation"
    assert_cycles(fig5_sensitivity, tmp_path, models, quantity, named)
