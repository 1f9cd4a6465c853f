"""The page's own charts: in its language, and with type large enough for a phone."""

import base64
import io
from collections.abc import Sequence

import matplotlib as mpl
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.ticker import FuncFormatter, LogLocator, NullLocator

from aedesflow.core.wording import Wording
from aedesflow.exhibits.style import BLACK, BLUE, GREY, VERMILION, label_months, new_figure
from aedesflow.report.this_week import SHARES, ThisWeek

# From satisfactory to critical, as in page.css.
_CLASS_COLOURS = ("#DFF0DC", "#FFF6CC", "#FFE0BF", "#F9D6D5")
_LINES = ((BLACK, "-"), (BLUE, "--"), (VERMILION, ":"))


def index_chart(week: ThisWeek, cuts: Sequence[float], say: Wording) -> str:
    axes = _axes(say, say(f"index.{week.indices[0]}"))
    for ago, dashes in zip([0, *week.years_ago], ("-", "-", "--", ":"), strict=False):
        year = week.latest["year"] - ago
        # A week with no inspection is a gap in the line.
        rows = week.series[week.series["year"] == year].set_index("week").reindex(range(1, 54))
        colour = (BLACK, BLUE, GREY, GREY)[min(ago, 3)]
        style = {"lw": 1.2} if ago else {"lw": 2, "zorder": 3}
        axes.plot(rows.index, rows["value"], dashes, color=colour, label=str(year), **style)
        if not ago:
            axes.fill_between(rows.index, rows["lower"], rows["upper"], color=BLACK, alpha=0.15)
    axes.plot(week.latest["week"], week.latest["value"], "o", color=BLACK, zorder=4)
    axes.set(xlim=(0.5, 53.5), xlabel=say("now.week_axis"), ylim=(0, None))
    if week.indices[0] in SHARES:
        axes.yaxis.set_major_formatter(FuncFormatter(lambda value, _: say.number(value, ".0%")))
    if week.indices[0] == "imfa":
        edges = [0, *cuts, max(axes.get_ylim()[1], 1.3 * cuts[-1])]
        for colour, low, high in zip(_CLASS_COLOURS, edges, edges[1:], strict=False):
            axes.axhspan(low, high, color=colour, lw=0, zorder=0)
        axes.set_ylim(0, edges[-1])
    return _as_image(axes, columns=4)


def campaign_chart(campaign: pd.DataFrame, say: Wording) -> str:
    axes = _axes(say, say("when.axis"))
    for action, line in zip(("both", "extinction", "colonisation"), _LINES, strict=True):
        rows = campaign[campaign["action"] == action]
        _band(axes, rows, "start_day", "averted", say(f"action.{action}"), line)
    axes.set_ylim(0, 1.05 * axes.get_ylim()[1])
    return _through_year(axes, say, say("when.start"))


def traps_chart(season: pd.DataFrame, today: float | None, say: Wording) -> str:
    axes = _axes(say, say("traps.axis"))
    for (chance, rows), line in zip(season.groupby("chance"), _LINES, strict=False):
        label = say("traps.chance", chance=chance)
        axes.plot(rows["day"], rows["traps"], line[1], color=line[0], label=label, lw=1.8)
    if today:
        axes.axhline(today, color=GREY, lw=3, zorder=0, label=say("traps.today", traps=today))
    # Winter may need fifty times the traps of summer.
    top = max(1.3 * season["traps"].max(), 1.3 * (today or 0), 10)
    axes.set(yscale="log", ylim=(0.9, top))
    axes.yaxis.set_major_locator(LogLocator(subs=(1, 2, 5) if top < 2000 else (1,), numticks=12))
    axes.yaxis.set_minor_locator(NullLocator())
    axes.yaxis.set_major_formatter(FuncFormatter(lambda value, _: say.number(value, ",g")))
    return _through_year(axes, say, "")


def _axes(say: Wording, title: str) -> Axes:
    axes = new_figure(4.6, 3.0).add_subplot()
    axes.set_title(title, fontsize=10.5, loc="left", weight="bold")
    axes.tick_params(which="both", labelsize=10)
    axes.xaxis.label.set_fontsize(10)
    axes.spines[["top", "right"]].set_visible(False)
    axes.yaxis.set_major_formatter(FuncFormatter(lambda value, _: say.number(value, ",g")))
    return axes


def _band(
    axes: Axes, rows: pd.DataFrame, x: str, y: str, label: str, line: tuple[str, str]
) -> None:
    axes.plot(rows[x], rows[y], line[1], color=line[0], label=label, lw=1.8)
    axes.fill_between(rows[x], rows["lower"], rows["upper"], color=line[0], alpha=0.12, lw=0)


def _through_year(axes: Axes, say: Wording, label: str) -> str:
    label_months(axes)
    axes.set_xticklabels([month[0].upper() for month in say.texts["months"]], minor=True)
    axes.set_xlabel(label)
    return _as_image(axes, columns=2)


def _as_image(axes: Axes, columns: int) -> str:
    figure, drawn = axes.get_figure(root=True), io.BytesIO()
    assert figure is not None
    figure.legend(loc="outside lower center", ncols=columns, frameon=False, fontsize=10)
    # With a fixed salt and no date, the same results give the same page.
    with mpl.rc_context({"svg.hashsalt": "aedesflow"}):
        figure.savefig(drawn, format="svg", metadata={"Date": None})
    return f"data:image/svg+xml;base64,{base64.b64encode(drawn.getvalue()).decode()}"
