"""A constant C beside those that follow the season or the rain."""

from typing import Any

from matplotlib.dates import AutoDateLocator, ConciseDateFormatter

from aedesflow.exhibits.style import BLACK, BLUE, GREEN, GREY, PAGE, VERMILION, Drawing, new_figure
from aedesflow.results import read_table

_FORMS: dict[str, tuple[str, dict[str, Any]]] = {
    "constant": ("Constant", {"color": BLACK}),
    "season": ("Yearly wave", {"color": VERMILION, "linestyle": "--"}),
    "rain": ("Recent rain", {"color": BLUE, "linestyle": ":"}),
    "two_seasons": ("Two seasons", {"color": GREEN, "linestyle": "-."}),
}


def draw(weeks: str, scores: str) -> Drawing:
    table, forms = read_table(weeks), read_table(scores)
    dates = table["week_start"]
    figure = new_figure(PAGE, 4.6)
    eggs, capacity = figure.subplots(2, sharex=True, height_ratios=[3, 2])
    eggs.plot(dates, table["eggs"], "o", color=GREY, ms=2.5, label="Observed")
    for row in forms.itertuples():
        name, style = _FORMS[row.form]
        label = f"{name}: {row.held_out_explained:.2f}" + (" (best)" if row.best else "")
        eggs.plot(dates, table[f"modelled_{row.form}"], label=label, **style)
        capacity.plot(dates, table[f"C_{row.form}"], **style)
    if forms.empty:
        capacity.text(0.5, 0.5, "No capacities compared", ha="center", transform=capacity.transAxes)
    eggs.set(title="(a) Eggs", ylabel="Eggs per trap and week", ylim=(0, None))
    capacity.set(title="(b) Carrying capacity", ylabel="C", ylim=(0, None))
    capacity.xaxis.set_major_formatter(ConciseDateFormatter(AutoDateLocator()))
    figure.legend(loc="outside lower center", ncols=5, title="1 − SSE/SST on held-out weeks")
    return Drawing(figure, table.filter(regex="^(week_start|eggs|C_.*|modelled_.*)$"))
