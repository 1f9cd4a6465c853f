"""What a campaign averts by its start date, and a week's pulse beside the paper's sensitivity."""

import pandas as pd

from aedesflow.exhibits.curves import draw_band, shared_legend
from aedesflow.exhibits.style import BLACK, BLUE, VERMILION, Drawing, label_months, new_figure
from aedesflow.results import read_table

_ACTIONS = {
    "extinction": ("Raise extinction", VERMILION, "dashed"),
    "colonisation": ("Lower colonisation", BLUE, "solid"),
    "both": ("Both", BLACK, "dashdot"),
}


def draw(campaign: str, best: str, pulse: str) -> Drawing:
    tables = {"campaign": read_table(campaign), "pulse": read_table(pulse)}
    figure = new_figure(height=3)
    left, right = figure.subplots(1, 2)
    for axes, table in zip((left, right), tables.values(), strict=True):
        for action, rows in table.groupby("action", sort=False):
            label, colour, dashes = _ACTIONS[str(action)]
            days, curve = rows["start_day"], rows.rename(columns={"averted": "mean"})
            draw_band(axes, days, curve, label=label, color=colour, linestyle=dashes, lw=1.6)
            if "equilibrium" in rows:
                axes.plot(days, rows["equilibrium"], color=colour, linestyle=dashes, linewidth=0.6)
        label_months(axes)
        axes.set_ylim(bottom=0)
    if len(starts := read_table(best).dropna(subset="start_day")):
        left.plot(
            starts["start_day"], starts["averted"], "o", color=BLACK, ms=4, label="Model's peak"
        )
    right.plot([], [], color=BLACK, linewidth=0.6, label="Equilibrium's sensitivity")
    left.set(title="A   The campaign", xlabel="Start", ylabel="Infested site-weeks averted")
    right.set(
        title="B   One week's pulse", xlabel="Week", ylabel="Averted per site and unit change"
    )
    shared_legend(figure, 5)
    return Drawing(figure, pd.concat(tables, names=["panel"]).reset_index("panel"))
