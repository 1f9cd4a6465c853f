"""Mores 2020, Figures 4 and 5: the dynamics, or the sensitivities, through the year."""

import math

from aedesflow.exhibits.curves import draw_band, panel_title, read_models, shared_legend
from aedesflow.exhibits.style import (
    BLACK,
    BLUE,
    COLUMN,
    PAGE,
    VERMILION,
    Drawing,
    label_months,
    new_figure,
)

_CURVES = {
    "dynamics": {
        "gamma": ("Colonisation, γ", BLUE, "solid"),
        "epsilon": ("Local extinction, ε", VERMILION, "dashed"),
        "psi_eq": ("Equilibrium infestation, ψeq", BLACK, "dotted"),
    },
    "sensitivity": {
        "s_gamma": ("To colonisation, sγ", BLUE, "solid"),
        "s_epsilon": ("To local extinction, sε", VERMILION, "dashed"),
    },
}


def draw(cycles: list[str], models: list[str], show: str) -> Drawing:
    curves = _CURVES[show]
    numbers = read_models(models, cycles)
    numbers = numbers[numbers["metric"].isin(list(curves))]
    highest = numbers.groupby("model")[["mean", "upper"]].max().max(axis=1)
    columns = min(len(models), 2)
    rows = math.ceil(len(models) / columns)
    figure = new_figure(COLUMN if columns == 1 else PAGE, 2.5 * rows + 0.4)
    for index, model in enumerate(models):
        axes = figure.add_subplot(rows, columns, index + 1)
        for metric, (label, colour, dashes) in curves.items():
            curve = numbers[(numbers["model"] == model) & (numbers["metric"] == metric)]
            draw_band(axes, curve["day"], curve, label=label, color=colour, linestyle=dashes)
        axes.set_title(panel_title(index, f"Model {model}", len(models)))
        label_months(axes)
        if show == "dynamics":
            axes.set(ylabel="Probability", ylim=(0, 1.02))
        else:
            # Panels share a scale, unless one model's would flatten another's curves.
            top = 1.05 * highest[highest <= 10 * highest[model]].max()
            axes.set(ylabel="Sensitivity of equilibrium infestation", ylim=(0, top))
    shared_legend(figure, 2 if columns == 1 else 3)
    return Drawing(figure, numbers)
