"""Lana 2011, Figure 3: how a week's eggs are allocated to cells."""

from itertools import pairwise

import pandas as pd

from aedesflow.exhibits.lana2011.diagram import arrow, blank_page, box, label
from aedesflow.exhibits.style import Drawing


def draw(clutch: float, premises: int) -> Drawing:
    steps = [
        "Rank the cells by kernel intensity,\nwhich sums to 1 over the map",
        f"Eggs to lay this week: the model's\neggs per trap × {premises:,} premises",
        "Start a sweep at the most intense cell",
        f"Lay {clutch:g} × the cell's intensity,\nor all that is left if that is less",
        "Are any eggs left?",
        "Was that the last cell?",
        "Move to the next cell in rank",
    ]
    figure, axes = blank_page(4.8, 4.9)
    middle, half = 2.3, 1.25
    levels = [4.6 - 0.7 * number for number in range(len(steps))]
    for y, step in zip(levels, steps, strict=True):
        fill, rounding = ("white", 0.2) if step.endswith("?") else ("#EEEEEE", 0.02)
        box(axes, (middle, y), (2 * half, 0.42), step, fill, rounding)
    for upper, lower in pairwise(levels):
        arrow(axes, (middle, upper - 0.21), (middle, lower + 0.21))
    _, week, sweep, lay, any_left, last_cell, next_cell = levels
    for start, end, edge, turn in (
        (any_left, week, middle + half, 4.6),
        (last_cell, sweep, middle - half, 0.3),
        (next_cell, lay, middle + half, 3.85),
    ):
        arrow(axes, (edge, start), (turn, start), (turn, end), (edge, end))
    label(axes, (4.25, any_left + 0.17), "no: on to\nnext week", size=7)
    label(axes, (middle + 0.18, any_left - 0.34), "yes", size=7)
    label(axes, (0.7, last_cell + 0.1), "yes", size=7)
    label(axes, (middle + 0.18, last_cell - 0.34), "no", size=7)
    actions = [step.replace("\n", " ") for step in steps]
    return Drawing(figure, pd.DataFrame({"step": range(1, len(steps) + 1), "action": actions}))
