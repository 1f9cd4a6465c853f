"""Mores 2020, Figure 4: colonisation, local extinction and their equilibrium through the year."""

from aedesflow.exhibits.mores2020.yearly_cycle import draw_cycles
from aedesflow.exhibits.style import BLACK, BLUE, VERMILION, Drawing

_CURVES = {
    "gamma": ("Colonisation, γ", BLUE, "solid"),
    "epsilon": ("Local extinction, ε", VERMILION, "dashed"),
    "psi_eq": ("Equilibrium infestation, ψeq", BLACK, "dotted"),
}


def draw(cycles: list[str], models: list[str]) -> Drawing:
    drawing = draw_cycles(cycles, models, _CURVES)
    for axes in drawing.figure.axes:
        axes.set(ylabel="Probability", ylim=(0, 1.02))
    return drawing
