"""The study's yearly cycles, over the band of simulated cities in which no site is ever empty."""

import numpy as np
import pandas as pd

from aedesflow.exhibits.curves import panel_title, shared_legend
from aedesflow.exhibits.style import BLUE, GREY, PAGE, Drawing, label_months, new_figure
from aedesflow.occupancy.metrics.cycle import INTERVAL
from aedesflow.results import read_table

_METRICS = {"psi": "infestation, ψ", "gamma": "colonisation, γ", "epsilon": "extinction, ε"}


def draw(cycles: list[str]) -> Drawing:
    fits = pd.concat(map(read_table, cycles))
    numbers = _study_and_band(fits)
    cities = fits.loc[fits["simulated_control"], "city"].nunique()
    band = f"Simulated: {cities} cities in which no site is ever empty"
    models = list(fits["model"].unique())
    figure = new_figure(PAGE, 2.1 * len(models) + 0.5)
    panels = figure.subplots(len(models), len(_METRICS), squeeze=False)
    for index, ((row, column), axes) in enumerate(np.ndenumerate(panels)):
        model, metric = models[row], list(_METRICS)[column]
        curve = numbers[(numbers["model"] == model) & (numbers["metric"] == metric)]
        day, lower, upper = curve["day"], curve["simulated_lower"], curve["simulated_upper"]
        axes.plot(day, curve["observed"], color=BLUE, label="This study", zorder=3)
        axes.fill_between(day, lower, upper, color=GREY, alpha=0.4, linewidth=0, label=band)
        axes.set_title(panel_title(index, f"Model {model}: {_METRICS[metric]}", panels.size))
        axes.set_ylim(0, 1.02 if metric == "psi" else None)
        axes.set_ylabel("Share of sites" if metric == "psi" else "Chance in a week")
        label_months(axes)
    shared_legend(figure, 2)
    return Drawing(figure, numbers)


def _study_and_band(fits: pd.DataFrame) -> pd.DataFrame:
    values = fits.melt(["model", "day", "city", "simulated_control"], list(_METRICS), "metric")
    by_city = values.pivot(index=["model", "metric", "day"], columns="city", values="value")
    control = by_city.columns.isin(fits.loc[fits["simulated_control"], "city"])
    # By Weibull's rule the band holds a further city with the stated chance, even if they are few.
    lower, upper = np.quantile(by_city.loc[:, control], INTERVAL, axis=1, method="weibull")
    study = by_city.loc[:, ~control].squeeze(axis="columns").rename("observed")
    return study.reset_index().assign(simulated_lower=lower, simulated_upper=upper)
