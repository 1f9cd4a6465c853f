"""The diagnostic of leave-one-site-out: each site's Pareto k, by model."""

import numpy as np

from aedesflow.compare.labels import label
from aedesflow.exhibits.style import BLUE, GREY, PAGE, VERMILION, Drawing, new_figure
from aedesflow.results import read_table

_LARGEST_SHOWN = 2


def draw(sites: str) -> Drawing:
    numbers = read_table(sites)[["model", "site", "pareto_k", "reliable"]]
    models = list(numbers["model"].unique())
    figure = new_figure(PAGE, 0.4 * len(models) + 0.9)
    axes = figure.subplots()
    for row, model in enumerate(models):
        own = numbers[numbers["model"] == model]
        k, good = own["pareto_k"].clip(upper=_LARGEST_SHOWN), own["reliable"]
        height = row + np.linspace(-0.3, 0.3, len(own))
        axes.plot(k[good], height[good], ".", color=BLUE, markersize=2.5)
        axes.plot(k[~good], height[~good], "x", color=VERMILION, markersize=4)
    axes.axvline(0.7, color=GREY, linestyle="dashed", linewidth=0.8)
    axes.set_yticks(range(len(models)), [label(model) for model in models])
    axes.set_xlabel(f"Pareto k of a site (drawn at {_LARGEST_SHOWN} if higher)")
    axes.invert_yaxis()
    return Drawing(figure, numbers)
