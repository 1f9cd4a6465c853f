"""The city's index against the model (Figure 3 of Lana 2018)."""

import pandas as pd

from aedesflow.capacity.labels import CITY
from aedesflow.exhibits.lana2018.panels import every_week, index_label, label_dates, two_panels
from aedesflow.exhibits.style import BLACK, BLUE, GREY, VERMILION, Drawing, new_figure
from aedesflow.results import read_table


def draw(temperature: str, fitted: str, estimates: str, caught: str) -> Drawing:
    weekly, daily, fit = (
        table[table["area"] == CITY] for table in map(read_table, (fitted, temperature, estimates))
    )
    city = every_week(weekly)
    warmth = daily.set_index("date")["temperature"]
    warmth = warmth[warmth.index >= city.index.min()]

    figure = new_figure(height=4)
    above, axes = figure.subplots(2, sharex=True, height_ratios=(1, 3))
    above.plot(warmth, color=BLUE, lw=0.5)
    above.set(ylabel="Daily mean (°C)", title=_title(fit.iloc[0]))
    axes.plot(city["index"], "o", color=GREY, ms=2, mew=0, label="Observed")
    axes.plot(city["smoothed"], color=BLACK, lw=1, label="Smoothed")
    if city["fitted"].notna().any():
        axes.plot(city["fitted"], color=VERMILION, lw=1.6, ls=(0, (4, 1)), label="Model")
    axes.set(ylabel=index_label(weekly, caught), ylim=(0, None))
    label_dates(axes)
    figure.legend(loc="outside lower center", ncols=3)
    catches = weekly[["week_start", "index", "smoothed", "fitted"]]
    return Drawing(figure, two_panels(catches, warmth.reset_index()))


def _title(fit: pd.Series) -> str:
    if pd.isna(fit["K_reference"]):
        return "No K was fitted"
    title = f"K at reference households: {fit['K_reference']:,.0f}"
    if pd.notna(fit["K_reference_lower"]):
        title += (
            f" (95% interval {fit['K_reference_lower']:,.0f} to {fit['K_reference_upper']:,.0f})"
        )
    if pd.notna(fit["explained"]):
        title += f". Variation explained: {fit['explained']:.2f}"
    return title
