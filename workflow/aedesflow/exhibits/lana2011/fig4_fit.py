"""Lana 2011, Figure 4: the model against the two halves of the traps."""

import pandas as pd
from matplotlib.dates import AutoDateLocator, ConciseDateFormatter

from aedesflow.exhibits.style import BLACK, BLUE, PAGE, VERMILION, Drawing, new_figure
from aedesflow.results import read_table

_COMPARED = {"stock": "egg stock", "laid": "eggs laid"}


def draw(weeks: str, fit: str) -> Drawing:
    table = read_table(weeks, ["week_start", "calibration", "validation", "calibrated"])
    used = read_table(fit).query("used").iloc[0]
    figure = new_figure(PAGE, 3.2)
    axes = figure.subplots()
    for half, line, colour, face in (
        ("calibration", "o-", BLACK, BLACK),
        ("validation", "^:", BLUE, "white"),
    ):
        error = used[f"{half}_mse"]
        label = f"{half.capitalize()} traps" + ("" if pd.isna(error) else f", MSE {error:,.1f}")
        axes.plot(
            "week_start", half, line, data=table, c=colour, mfc=face, ms=3, lw=0.6, label=label
        )
    title = []
    if pd.notna(used["C_calibration"]):
        label = f"Model ({_COMPARED[used['compared_with']]})"
        title.append(f"Drawn: the fit to the calibration traps, C = {used['C_calibration']:,.1f}")
        axes.plot(table["week_start"], table["calibrated"], color=VERMILION, lw=2, label=label)
    if pd.notna(used["explained"]):
        title.append(
            f"Not drawn: the fit to all traps, C = {used['C']:,.1f}, "
            f"1 − SSE/SST = {used['explained']:.2f}"
        )
    axes.set_title("\n".join(title), size=8)
    axes.xaxis.set_major_formatter(ConciseDateFormatter(AutoDateLocator()))
    axes.set(ylabel="Eggs per trap and week", ylim=(0, None))
    figure.legend(loc="outside lower center", ncols=3)
    return Drawing(figure, table)
