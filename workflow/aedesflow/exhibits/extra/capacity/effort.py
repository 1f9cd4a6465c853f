"""Traps against the size of their area."""

import numpy as np

from aedesflow.exhibits.lana2018.panels import say_why_empty
from aedesflow.exhibits.style import BLACK, COLUMN, VERMILION, Drawing, new_figure
from aedesflow.results import read_table


def draw(estimates: str, descriptors: str, regressions: str) -> Drawing:
    described, lines = read_table(descriptors), read_table(regressions)
    sizes = described[described["descriptor"] == "km2"].rename(columns={"value": "km2"})
    areas = read_table(estimates).dropna(subset="K_reference").merge(sizes, on="area")
    figure = new_figure(COLUMN, 2.9)
    axes = figure.add_subplot()
    if areas.empty:
        say_why_empty(axes)
    axes.plot(areas["km2"], areas["traps"], "o", color=BLACK, ms=3, mew=0)
    for line in lines[lines["response"] == "traps"].itertuples():
        ends = np.array([line.minimum, line.maximum])
        axes.plot(ends, line.intercept + line.slope * ends, color=VERMILION)
        sign = "−" if line.slope < 0 else "+"
        formula = f"{line.intercept:.1f} {sign} {abs(line.slope):.1f} × km²"
        axes.set_title(f"Traps = {formula} (R² {line.r2:.2f})")
    axes.set(xlabel="Area (km²)", ylabel="Traps inspected per week", xlim=(0, None), ylim=(0, None))
    return Drawing(figure, areas[["area", "km2", "traps"]])
