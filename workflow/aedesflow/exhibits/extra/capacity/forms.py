"""The city's index under a constant, a seasonal and a rain-following capacity."""

from aedesflow.exhibits.lana2018.panels import every_week, label_dates, say_why_empty
from aedesflow.exhibits.style import BLACK, BLUE, GREY, VERMILION, Drawing, new_figure
from aedesflow.results import read_table

_FORMS = {
    "constant": ("Constant", BLACK, "-"),
    "season": ("Seasonal", VERMILION, (0, (4, 1))),
    "rain": ("Following rain", BLUE, (0, (1, 1))),
}


def draw(forms: str, forms_fitted: str) -> Drawing:
    scores, weekly = read_table(forms), read_table(forms_fitted)
    figure = new_figure(height=4.8)
    if scores.empty:
        say_why_empty(figure.add_subplot())
        return Drawing(figure, weekly)
    above, below = figure.subplots(2, sharex=True, height_ratios=(3, 2))
    above.plot(weekly["week_start"], weekly["index"], "o", c=GREY, ms=2, mew=0, label="Observed")
    for score in scores.itertuples():
        name, colour, dashes = _FORMS[score.form]
        rows = every_week(weekly[weekly["form"] == score.form])
        label = f"{name}: {score.held_out_explained:.2f}" + " (best)" * score.best
        above.plot(rows["fitted"], color=colour, ls=dashes, label=label)
        below.plot(rows["K_reference"], color=colour, ls=dashes)
    above.set(title="A  Catches", ylabel="The city's weekly index", ylim=(0, None))
    top = 1.15 * weekly["K_reference"].max()
    below.set(title="B  Capacity", ylabel="K at reference households", ylim=(0, top))
    label_dates(below)
    title = "Share of the variation explained in held-out weeks"
    figure.legend(loc="outside lower center", ncols=4, title=title, title_fontsize=7)
    return Drawing(figure, weekly)
