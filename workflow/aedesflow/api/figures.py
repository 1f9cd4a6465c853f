"""The figures of Mores 2020 from fits, by the code that the workflow draws them with."""

import io
import textwrap
from collections.abc import Callable
from functools import partial

from matplotlib.figure import Figure

from aedesflow.api.calls import calling
from aedesflow.api.posterior import Fit
from aedesflow.core.messages import in_english
from aedesflow.errors import UserError
from aedesflow.exhibits.mores2020 import (
    fig2_checks,
    fig3_infestation,
    fig4_dynamics,
    fig5_sensitivity,
)
from aedesflow.exhibits.style import VERMILION, Drawing, house_style

_CHECKS = ("discrepancies", "fit")
# What draws each figure, and the tables that it takes.
_FIGURES: dict[str, tuple[Callable[..., Drawing], tuple[str, ...]]] = {
    "mores2020-fig2": (partial(fig2_checks.draw, variant="inspected_only"), _CHECKS),
    "mores2020-fig2-as-published": (partial(fig2_checks.draw, variant="as_published"), _CHECKS),
    "mores2020-fig3": (fig3_infestation.draw, ("weekly",)),
    "mores2020-fig4": (fig4_dynamics.draw, ("cycle",)),
    "mores2020-fig5": (fig5_sensitivity.draw, ("cycle",)),
}
_LINE_INCHES = 0.15


def figure(name: str, /, *fits: Fit) -> Figure:
    """A Matplotlib figure, from "mores2020-fig2" to "mores2020-fig5", with panels for each fit."""
    if not isinstance(name, str) or not fits or not all(isinstance(fit, Fit) for fit in fits):
        raise UserError(
            'Give the name and then the fits, as in figure("mores2020-fig3", fit). '
            "aedesflow.fit makes a fit, and aedesflow.Fit.load opens one."
        )
    if name not in _FIGURES:
        raise UserError(f"A fit gives {', '.join(_FIGURES)}. Only the workflow draws {name!r}.")
    models = [fit.name for fit in fits]
    if len(set(models)) < len(models):
        raise UserError('Two of the fits share a name. Give one its own, as in fit(..., name="b").')
    draw, tables = _FIGURES[name]
    with calling() as call, house_style():
        paths = [
            [call.store(fit.table(table), f"{table}-{index}") for index, fit in enumerate(fits)]
            for table in tables
        ]
        drawn = draw(*paths, models).figure
        _mark(drawn, in_english(mark for fit in fits for mark in fit.marks))
        # Ticks are made when first drawn, and take the style that holds then.
        drawn.draw_without_rendering()
    # Without this, a notebook that has not used pyplot shows a line of text.
    vars(drawn)["_repr_png_"] = partial(_png, drawn)
    return drawn


def _mark(drawn: Figure, marks: list[str]) -> None:
    """As part of the title, so that however the figure is saved, the marks are on it."""
    lines = [line for mark in marks for line in textwrap.wrap(mark, int(drawn.get_figwidth() * 13))]
    if lines:
        drawn.set_figheight(drawn.get_figheight() + _LINE_INCHES * len(lines))
        title = "\n".join([*lines, drawn.get_suptitle()]).strip()
        drawn.suptitle(title, size=8, weight="bold", color=VERMILION)


def _png(drawn: Figure) -> bytes:
    drawn.savefig(picture := io.BytesIO(), format="png", dpi=120)
    return picture.getvalue()
