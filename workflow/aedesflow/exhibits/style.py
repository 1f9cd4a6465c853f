"""The look of every figure: journal widths, and lines that stay apart in greyscale."""

import textwrap
from collections.abc import Sequence
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any, NamedTuple

import matplotlib as mpl
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from aedesflow.core.messages import Message, in_english

# Inches: one journal column, and the full page.
COLUMN, PAGE = 3.5, 7.2
# Okabe and Ito's colours. Never let colour alone tell two lines apart.
BLACK, BLUE, VERMILION, GREEN, ORANGE, GREY = (
    "#000000",
    "#0072B2",
    "#D55E00",
    "#009E73",
    "#E69F00",
    "#8C8C8C",
)
# Falls steadily in lightness, so it survives printing in grey.
SEQUENTIAL = "YlOrRd"
_MONTH_STARTS = (1, 32, 60, 91, 121, 152, 182, 213, 244, 274, 305, 335)

_STYLE: dict[Any, Any] = {
    "font.size": 8,
    "axes.titlesize": 9,
    "axes.titlelocation": "left",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.linewidth": 0.6,
    "lines.linewidth": 1.2,
    "legend.frameon": False,
    "legend.fontsize": 7,
    "pdf.fonttype": 42,
    # Users' names may hold `$`. Write Greek as Unicode, or pass parse_math=True for our own text.
    "text.parse_math": False,
}


class Drawing(NamedTuple):
    """What a figure module's `draw` returns: the figure, and the numbers in it."""

    figure: Figure
    numbers: pd.DataFrame


def house_style() -> AbstractContextManager[None]:
    return mpl.rc_context(_STYLE)


def new_figure(width: float = PAGE, height: float = 3.2) -> Figure:
    return Figure(figsize=(width, height), layout="constrained")


def label_months(axes: Axes) -> None:
    """Label an x axis that runs over the days of the year."""
    axes.set_xlim(1, 365)
    axes.set_xticks([*_MONTH_STARTS, 365], labels=[""] * 13)
    axes.set_xticks([start + 15 for start in _MONTH_STARTS], list("JFMAMJJASOND"), minor=True)
    axes.tick_params(axis="x", which="minor", length=0)


def save(figure: Figure, png: Path, pdf: Path, marks: Sequence[Message] = ()) -> None:
    """Write both formats, with any marks (simulated, not converged) above the figure."""
    # The layout takes longer than the drawing, so it is done once for both files.
    figure.set_dpi(300)
    if layout := figure.get_layout_engine():
        layout.execute(figure)
    figure.set_layout_engine(None)
    drawn = figure.get_tightbbox()
    if marks:
        columns = int(figure.get_figwidth() * 15)
        lines = [textwrap.fill(mark, columns) for mark in in_english(marks)]
        # Titles of maps may stand above the figure's own edge, so go by the top of what is drawn.
        left, top = (drawn.x0, drawn.y1 + 0.05) / figure.get_size_inches()
        figure.text(left, top, "\n".join(lines), va="bottom", weight="bold", color="#A02C00")
        drawn = figure.get_tightbbox()
    frame = drawn.padded(mpl.rcParams["savefig.pad_inches"])
    # The usual packing takes nearly twice as long, for a file an eighth smaller.
    figure.savefig(png, format="png", dpi=300, bbox_inches=frame, pil_kwargs={"compress_level": 2})
    # With no date inside, the same results give the same file.
    figure.savefig(pdf, format="pdf", dpi=300, bbox_inches=frame, metadata={"CreationDate": None})
