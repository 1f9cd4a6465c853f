"""Forecast against observed positivity, one week ahead, for each model and baseline."""

import math

from aedesflow.compare.labels import BASELINES, label, read_choice
from aedesflow.exhibits.style import BLACK, BLUE, GREY, PAGE, Drawing, new_figure
from aedesflow.results import read_table

_COLUMNS = 5


def draw(bins: str, scores: str, choice: str) -> Drawing:
    numbers, errors = (read_table(path).query("horizon == 1") for path in (bins, scores))
    chosen = read_choice(choice)
    rows = math.ceil(len(errors) / _COLUMNS)
    columns = math.ceil(len(errors) / rows)
    figure = new_figure(PAGE, PAGE / columns * rows + 0.4)
    top = max(1.08 * numbers[["forecast", "observed"]].max(axis=None), 0.01)
    for index, row in enumerate(errors.itertuples()):
        axes = figure.add_subplot(rows, columns, index + 1, aspect="equal")
        own = numbers[numbers["model"] == row.model]
        style = ("s", BLACK) if row.model in BASELINES else ("o", BLUE)
        axes.plot([0, top], [0, top], color=GREY, linewidth=0.6, linestyle="dashed")
        axes.plot(own["forecast"], own["observed"], f"{style[0]}-", color=style[1], markersize=2.5)
        axes.text(0.05, 0.92, f"error {row.calibration_error:.3f}", transform=axes.transAxes)
        axes.set(xlim=(0, top), ylim=(0, top))
        axes.locator_params(nbins=4)
        axes.set_title(label(row.model, chosen), fontsize=8)
    figure.supxlabel("Forecast chance that a trap is positive", fontsize=8)
    figure.supylabel("Share of traps positive", fontsize=8)
    return Drawing(figure, numbers)
