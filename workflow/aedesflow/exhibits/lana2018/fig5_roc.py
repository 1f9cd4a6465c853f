"""Traps by the quality of the fit, and the ROC curve (Figure 5 of Lana 2018)."""

import numpy as np

from aedesflow.exhibits.lana2018.panels import say_why_empty, two_panels
from aedesflow.exhibits.style import BLACK, GREY, VERMILION, Drawing, new_figure
from aedesflow.results import read_table


def draw(fit_quality: str, roc: str) -> Drawing:
    areas, curve = read_table(fit_quality), read_table(roc)
    # `traps` is the curve's threshold.
    boxes = areas[["area", "traps", "good"]].rename(columns={"traps": "area_traps"})
    figure = new_figure(6, 3)
    if curve.empty:
        reason = "This needs four or more areas with a K, and with errors that differ."
        say_why_empty(figure.add_subplot(), reason)
        return Drawing(figure, two_panels(curve, boxes[:0]))
    left, right = figure.subplots(1, 2)
    groups = [areas.loc[areas["good"] == good, "traps"] for good in (True, False)]
    labels = [f"Good fit ({len(groups[0])} areas)", f"Poor fit ({len(groups[1])} areas)"]
    left.boxplot(groups, tick_labels=labels, widths=0.5, showfliers=False, medianprops={"c": BLACK})
    for place, traps in enumerate(groups, start=1):
        left.plot(
            place + np.linspace(-0.15, 0.15, len(traps)), traps, "o", color=GREY, ms=2.5, mew=0
        )
    left.set(title="A", ylabel="Traps inspected per week", ylim=(0, None))
    right.plot([0, 1], [0, 1], color=GREY, lw=0.6, ls=":")
    right.plot([*(1 - curve["specificity"]), 0], [*curve["sensitivity"], 0], color=BLACK)
    right.set(title="B", xlabel="Share of poor fits with this many traps", aspect=1)
    right.set_ylabel("Share of good fits with this many traps")
    for best in curve[curve["best"]].itertuples():
        left.axhline(best.traps, color=VERMILION, ls="--")
        right.plot(1 - best.specificity, best.sensitivity, "D", color=VERMILION)
        right.set_title(f"B  Best threshold (◆): {best.traps:.1f} traps")
    return Drawing(figure, two_panels(curve, boxes))
