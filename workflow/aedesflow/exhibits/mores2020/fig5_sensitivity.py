"""Mores 2020, Figure 5: how the equilibrium answers to each rate, through the year."""

from aedesflow.exhibits.mores2020.yearly_cycle import draw_cycles
from aedesflow.exhibits.style import BLUE, VERMILION, Drawing

_CURVES = {
    "s_gamma": ("To colonisation, sγ", BLUE, "solid"),
    "s_epsilon": ("To local extinction, sε", VERMILION, "dashed"),
}


def draw(cycles: list[str], models: list[str]) -> Drawing:
    drawing = draw_cycles(cycles, models, _CURVES)
    highest = drawing.numbers.groupby("model")[["mean", "upper"]].max().max(axis=1)
    for axes, model in zip(drawing.figure.axes, models, strict=True):
        # Panels share a scale, unless one model's would flatten another's curves.
        top = 1.05 * highest[highest <= 10 * highest[model]].max()
        axes.set(ylabel="Sensitivity of equilibrium infestation", ylim=(0, top))
    return drawing
