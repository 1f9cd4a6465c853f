"""The headline results of each model under other priors and on other sites."""

from aedesflow.compare.labels import label
from aedesflow.compare.variants import AS_FITTED
from aedesflow.exhibits.style import BLACK, PAGE, Drawing, new_figure
from aedesflow.results import read_table

_METRICS = {
    "min_psi_eq": "Lowest ψeq",
    "max_psi_eq": "Highest ψeq",
    "max_s_gamma": "Highest sγ",
    "max_s_epsilon": "Highest sε",
    "mean_p": "Mean detection",
}


def draw(results: str) -> Drawing:
    numbers = read_table(results)
    variants = numbers.groupby("model", sort=False)["variant"].nunique()
    figure = new_figure(PAGE, 0.2 * variants.sum() + 0.5 * len(variants) + 0.3)
    grid = figure.subplots(
        len(variants), len(_METRICS), sharey="row", squeeze=False, height_ratios=variants
    )
    for model, panels in zip(variants.index, grid, strict=True):
        for metric, axes in zip(_METRICS, panels, strict=True):
            own = numbers[(numbers["model"] == model) & (numbers["metric"] == metric)]
            fitted = own.set_index("variant").loc[AS_FITTED]
            axes.axvspan(fitted["lower"], fitted["upper"], color="0.85", linewidth=0.5)
            axes.hlines(own["variant"], own["lower"], own["upper"], color=BLACK, linewidth=0.9)
            axes.plot(own["mean"], own["variant"], "o", color=BLACK, markersize=3)
            axes.locator_params(axis="x", nbins=3)
            axes.margins(x=0.1)
        panels[0].set(ylabel=label(model), ylim=(variants[model] - 0.5, -0.5))
    for title, axes in zip(_METRICS.values(), grid[0], strict=True):
        axes.set_title(title)
    return Drawing(figure, numbers)
