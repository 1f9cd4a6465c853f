"""Lana 2011, Figure 1: the stages of the model and the flows between them."""

from itertools import pairwise

import pandas as pd

from aedesflow.exhibits.lana2011.diagram import arrow, blank_page, box, label
from aedesflow.exhibits.style import BLUE, PAGE, VERMILION, Drawing

_STAGES = {"Eggs": "E", "Larvae": "L", "Pupae": "P", "Adults": "W"}
_DEVELOPMENT = ("σ₁", "σ₂", "σ₃")
_DEATH = ("m₁", "m₂", "m₃", "m₄")


def draw(female_share: float) -> Drawing:
    laying = f"ovip(T) × {female_share:g} W × (1 − L/C)"
    figure, axes = blank_page(PAGE, 3.3)
    centres = [1.1, 2.8, 4.5, 6.2]
    for x, (stage, symbol), death in zip(centres, _STAGES.items(), _DEATH, strict=True):
        box(axes, (x, 1.5), (0.9, 0.55), f"{stage}\n{symbol}(t)", "#EEEEEE")
        arrow(axes, (x, 1.225), (x, 0.8))
        label(axes, (x, 0.68), f"death, {death}")
    box(axes, (4.5, 2.35), (1.2, 0.32), "Temperature, T", "#FFF3C4", rounding=0.16)
    for (left, right), rate in zip(pairwise(centres), _DEVELOPMENT, strict=True):
        arrow(axes, (left + 0.45, 1.5), (right - 0.45, 1.5))
        label(axes, ((left + right) / 2, 1.36), f"{rate}(T)")
    for path in (
        [(3.9, 2.35), (1.95, 2.35), (1.95, 1.55)],
        [(3.65, 2.35), (3.65, 1.55)],
        [(5.1, 2.35), (5.35, 2.35), (5.35, 1.55)],
        [(4.5, 2.51), (4.5, 2.9)],
    ):
        arrow(axes, *path, colour=VERMILION, dashed=True)
    arrow(axes, (6.2, 1.775), (6.2, 2.95), (1.1, 2.95), (1.1, 1.775))
    label(axes, (3.65, 3.1), f"egg laying, {laying}")
    box(axes, (2.45, 2.62), (1.5, 0.28), "Carrying capacity, C", "#DCECF7", rounding=0.14)
    arrow(axes, (1.7, 2.62), (1.15, 2.62), colour=BLUE, dashed=True)
    label(axes, (3.65, 0.3), "Solid arrows move individuals; dashed arrows set a rate.", size=7)

    stages = list(_STAGES)
    flows = [
        ("Adults", "Eggs", laying),
        *((*step, f"{rate}(T)") for step, rate in zip(pairwise(stages), _DEVELOPMENT, strict=True)),
        *((stage, "Death", rate) for stage, rate in zip(stages, _DEATH, strict=True)),
    ]
    return Drawing(figure, pd.DataFrame(flows, columns=["from", "to", "rate"]))
