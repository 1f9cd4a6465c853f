"""What Figures 4 and 5 of Mores 2020 share: a panel per model, of curves through the year."""

import math

from aedesflow.exhibits.curves import draw_band, panel_title, read_models, shared_legend
from aedesflow.exhibits.style import COLUMN, PAGE, Drawing, label_months, new_figure


def draw_cycles(
    cycles: list[str], models: list[str], curves: dict[str, tuple[str, str, str]]
) -> Drawing:
    """`curves` gives the label, colour and dashes of each metric to draw from `cycle.csv`."""
    numbers = read_models(models, cycles)
    numbers = numbers[numbers["metric"].isin(list(curves))]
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
    shared_legend(figure, 2 if columns == 1 else 3)
    return Drawing(figure, numbers)
