"""Mores 2020, Figure 2: each draw's discrepancy for the data against that for a replicate."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from aedesflow.exhibits.curves import panel_title, read_models
from aedesflow.exhibits.style import BLUE, PAGE, Drawing, new_figure

_STATISTICS = {
    "open_chi_square": "dynamics, χ²",
    "closed_chi_square": "detection, χ²",
    "closed_freeman_tukey": "detection, Freeman–Tukey",
}
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_VARIANTS = {
    "inspected_only": "Real inspections only",
    "as_published": "As published: trap slots with no inspection are filled from the model",
}


def draw(discrepancies: list[str], fits: list[str], models: list[str], variant: str) -> Drawing:
    verdicts = read_models(models, fits).query("variant == @variant")
    keys = ["model", "statistic", "variant"]
    numbers = read_models(models, discrepancies).merge(verdicts[[*keys, "p_value"]], on=keys)
    figure = new_figure(PAGE, 2.45 * len(models) + 0.4)
    panels = figure.subplots(len(models), len(_STATISTICS), squeeze=False).ravel()
    for index, (axes, check) in enumerate(zip(panels, verdicts.itertuples(), strict=True)):
        title = f"Model {check.model}\n{_STATISTICS[check.statistic]}"
        axes.set_title(panel_title(index, title, len(panels)))
        rows = numbers[
            (numbers["model"] == check.model) & (numbers["statistic"] == check.statistic)
        ]
        if rows.empty:
            axes.text(0.5, 0.5, f"Not checked:\n{check.note}", ha="center", va="center", size=7)
            axes.set_axis_off()
        else:
            _draw_check(axes, rows)
    figure.suptitle(_VARIANTS[variant], size=9)
    figure.supxlabel("Discrepancy of the observed data", size=8)
    figure.supylabel("Discrepancy of a replicate", size=8)
    return Drawing(figure, numbers)


def _draw_check(axes: Axes, rows: pd.DataFrame) -> None:
    values = rows[["observed", "replicate"]].to_numpy()
    if values.max() >= 1e5:
        power = 3 * int(np.log10(values.max()) // 3)
        values = values / 10**power
        unit = f"both axes × 10{str(power).translate(_SUPERSCRIPTS)}"
        axes.text(0.98, 0.02, unit, transform=axes.transAxes, ha="right", size=7)
    margin = 0.08 * (values.max() - values.min()) or 1
    limits = (values.min() - margin, values.max() + margin)
    axes.plot(limits, limits, color="0.3", linewidth=0.6)
    axes.plot(*values.T, ".", color=BLUE, alpha=0.35, markersize=3.5, markeredgewidth=0)
    axes.set(xlim=limits, ylim=limits, aspect="equal")
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(MaxNLocator(4))
    axes.ticklabel_format(useOffset=False)
    p_value = rows["p_value"].iloc[0]
    # With none of n draws above the line, all that is known is p < 1/n.
    text = f"p = {p_value:.3f}" if p_value else f"p < {1 / len(rows):.2g}"
    axes.text(0.04, 0.98, text, transform=axes.transAxes, va="top", weight="bold")
