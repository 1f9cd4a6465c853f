"""Simulation-based calibration: a histogram of ranks for each model and parameter."""

import math

from aedesflow.compare.labels import label
from aedesflow.exhibits.style import BLUE, PAGE, VERMILION, Drawing, new_figure
from aedesflow.results import read_table

_COLUMNS = 6


def draw(bins: str, tests: str) -> Drawing:
    numbers = read_table(bins).merge(read_table(tests).drop(columns="data_sets"))
    models = numbers.groupby("model", sort=False)
    rows = math.ceil(models["parameter"].nunique().max() / _COLUMNS)
    figure = new_figure(PAGE, len(models) * (1.05 * rows + 0.3))
    top = 1.1 * numbers[["data_sets", "upper"]].max(axis=None)
    parts = figure.subfigures(len(models), squeeze=False).flat
    for (model, table), part in zip(models, parts, strict=True):
        part.suptitle(f"{label(model)}: data sets by the rank of the truth", x=0.01, ha="left")
        for index, (parameter, own) in enumerate(table.groupby("parameter", sort=False)):
            axes, first = part.add_subplot(rows, _COLUMNS, index + 1), own.iloc[0]
            axes.axhspan(first["lower"], first["upper"], color="0.87", linewidth=0)
            axes.bar(own["bin"], own["data_sets"], color=BLUE if first["uniform"] else VERMILION)
            axes.set_title(f"{parameter}\np = {first['p_value']:.2g}", fontsize=7)
            axes.set_xticks([1, len(own)], ["low", "high"])
            axes.set_ylim(0, top)
            axes.tick_params(labelleft=index % _COLUMNS == 0)
    return Drawing(figure, numbers)
