"""Mores 2020, Figure 3: observed and estimated infestation, week by week."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.dates import AutoDateLocator, ConciseDateFormatter

from aedesflow.exhibits.curves import draw_band, panel_title, read_models, shared_legend
from aedesflow.exhibits.style import BLACK, BLUE, GREEN, PAGE, VERMILION, Drawing, new_figure

_CURVES = {
    "psi_eq": ("Equilibrium, ψeq", GREEN, "dotted", 1.3),
    "psi": ("Population, ψ", BLUE, "dashed", 1.1),
    "psi_fs": ("Finite sample, ψfs", BLACK, "solid", 1.1),
    "p": ("Detection by one trap, p", VERMILION, "dashdot", 0.8),
}
_WEEK = pd.Timedelta(days=7)


def draw(weekly: list[str], models: list[str]) -> Drawing:
    numbers = read_models(models, weekly)
    numbers = numbers[numbers["metric"].isin(["observed", *_CURVES])]
    figure = new_figure(PAGE, 2.5 * len(models) + 0.5)
    for index, model in enumerate(models):
        axes = figure.add_subplot(len(models), 1, index + 1)
        title = _draw_model(axes, model, numbers[numbers["model"] == model])
        axes.set_title(panel_title(index, title, len(models)))
    shared_legend(figure, 3)
    return Drawing(figure, numbers)


def _draw_model(axes: Axes, model: str, numbers: pd.DataFrame) -> str:
    """Returns the panel's title, which gives detection where it is constant."""
    series = dict(list(numbers.groupby("metric")))
    observed, detection = series["observed"], series["p"]["mean"]
    constant = detection.nunique() == 1
    axes.plot(
        observed["week_start"],
        observed["mean"],
        "o",
        label="Observed",
        color="0.25",
        markerfacecolor="none",
        markersize=2.8,
        markeredgewidth=0.5,
        zorder=3,
    )
    for metric, (label, colour, dashes, width) in _CURVES.items():
        if not (metric == "p" and constant):
            rows = series[metric]
            style = {"label": label, "color": colour, "linestyle": dashes, "linewidth": width}
            draw_band(axes, rows["week_start"], rows, **style)
    weeks = series["psi"]["week_start"]
    unsampled = weeks[~weeks.isin(observed["week_start"])]
    if len(unsampled):
        axes.plot(unsampled, [-0.025] * len(unsampled), "|", color="0.4", label="No inspection")
    locator = AutoDateLocator(minticks=4)
    axes.xaxis.set(major_locator=locator, major_formatter=ConciseDateFormatter(locator))
    axes.set(
        xlim=(weeks.min() - _WEEK, weeks.max() + _WEEK),
        ylim=(-0.04, 1.02),
        ylabel="Share of sites infested" if constant else "Share of sites infested; p",
    )
    return f"Model {model} (p = {detection.iloc[0]:.2f})" if constant else f"Model {model}"
