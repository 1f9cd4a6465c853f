"""A row for each city: its yearly cycle and sensitivities, against the other cities' in grey."""

import textwrap

import pandas as pd
from matplotlib.axes import Axes

from aedesflow.exhibits.curves import draw_band, shared_legend
from aedesflow.exhibits.style import BLUE, GREY, PAGE, Drawing, label_months, new_figure

_TITLES = {
    "psi_eq": "Equilibrium infestation, ψeq",
    "s_gamma": "Sensitivity to colonisation, sγ",
    "s_epsilon": "Sensitivity to local extinction, sε",
}


def draw(cycles: pd.DataFrame) -> Drawing:
    cities = cycles[["study", "model"]].drop_duplicates().to_numpy()
    figure = new_figure(PAGE, 1.25 * len(cities) + 0.7)
    if cycles.empty:
        figure.text(0.5, 0.5, "No study has an occupancy model to show.", ha="center")
        return Drawing(figure, cycles)
    panels = figure.subplots(len(cities), len(_TITLES), squeeze=False)
    sensitivities = cycles[cycles["metric"] != "psi_eq"]
    highest = sensitivities.groupby("study")[["mean", "upper"]].max().max(axis=1)
    for row, (study, model) in zip(panels, cities, strict=True):
        row[0].set_ylabel(f"{textwrap.fill(study, 18)}\nModel {model}")
        # Cities share a scale, unless one's would flatten another's curves.
        top = 1.05 * highest[highest <= 10 * highest[study]].max()
        for axes, metric in zip(row, _TITLES, strict=True):
            _draw_panel(axes, cycles[cycles["metric"] == metric], study)
            axes.set_ylim(0, 1.02 if metric == "psi_eq" else top)
    for axes, title in zip(panels[0], _TITLES.values(), strict=True):
        axes.set_title(title, fontsize=8)
    shared_legend(figure, 3)
    return Drawing(figure, cycles)


def _draw_panel(axes: Axes, curves: pd.DataFrame, study: str) -> None:
    own = curves[curves["study"] == study]
    draw_band(axes, own["day"], own, color=BLUE, zorder=3, label="Mean and 95% interval")
    for _, other in curves[curves["study"] != study].groupby("study"):
        axes.plot(other["day"], other["mean"], color=GREY, linewidth=0.6, label="Other cities")
    if not own["sampled"].all():
        axes.fill_between(
            own["day"],
            0,
            1,
            where=(~own["sampled"]).tolist(),
            transform=axes.get_xaxis_transform(),
            facecolor="none",
            edgecolor="#CCCCCC",
            hatch="////",
            linewidth=0,
            label="No inspections at this time of year",
        )
    label_months(axes)
