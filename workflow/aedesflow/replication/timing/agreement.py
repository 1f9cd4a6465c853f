"""The window of starts for each goal, where the lines of evidence that count agree on one."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from aedesflow.decisions.campaign import START_DAYS, weeks_in
from aedesflow.decisions.season import Season, run_about, usual_season, weeks_between
from aedesflow.decisions.thin_data import ruling_out
from aedesflow.occupancy.checks.convergence import thin_data
from aedesflow.replication.timing.lines import NO_SEASON, THIN_DATA, Answer, Line, answer
from aedesflow.sites.site_weeks import SiteWeeks

HIGH_SEASON, WHOLE_YEAR = "high season", "whole year"
AGREED = "agreed"
_COLUMNS = [
    *("goal", "evidence", "best_start", "good_from", "good_to", "counts"),
    *("why_not", "model", "grid_metres"),
]


def timing_tables(
    lines: Sequence[Line], data: SiteWeeks, months: list[int] | None
) -> dict[str, pd.DataFrame]:
    """`months` are the study's `target_months`, which stand in for the season of the catches."""
    catch = data.positive if data.count is None else data.count
    season = usual_season(data.week_start, catch.sum(axis=1), data.traps.sum(axis=1))
    too_thin = ruling_out("when", thin_data(data))
    high = weeks_in(months) if months else season.weeks if season else None
    rows, windows = [], []
    for goal, counted in {HIGH_SEASON: high, WHOLE_YEAR: weeks_in(None)}.items():
        answers = [answer(line, counted) for line in lines]
        rows += [_row(goal, each) for each in answers]
        if too_thin:
            verdict, window = THIN_DATA, None
        elif counted is None:
            verdict, window = NO_SEASON, None
        else:
            verdict, window = agree(answers)
        windows.append((goal, verdict, *_days(window)))
    return {
        "timing": pd.DataFrame(rows, columns=_COLUMNS),
        "windows": pd.DataFrame(windows, columns=["goal", "verdict", "good_from", "good_to"]),
        "season": pd.DataFrame([season] if season else [], columns=list(Season._fields)),
    }


def agree(answers: Sequence[Answer]) -> tuple[str, tuple[int, int] | None]:
    """A verdict, and the first and last week that every counting model finds good.

    Lines agree if each one's best start is in that window. Sites of other sizes don't shape it.
    """
    counting = [each for each in answers if each.counts]
    models = [each for each in counting if each.line.grid_metres is None]
    if len(models) < 2:
        return "too few models", None
    shared = np.all([weeks_between(*each.good) for each in models if each.good], axis=0)
    window = run_about(shared, models[0].best or 0)
    inside = shared & weeks_between(*window)
    if not all(inside[each.best] for each in models):
        return "models disagree", None
    if not all(inside[each.best] for each in counting):
        return "sizes disagree", None
    return AGREED, window


def _row(goal: str, found: Answer) -> tuple[object, ...]:
    line, best = found.line, np.nan if found.best is None else START_DAYS[found.best]
    told = (int(found.counts), "; ".join(found.faults), line.model, line.grid_metres)
    return goal, line.evidence, best, *_days(found.good), *told


def _days(weeks: tuple[int, int] | None) -> list[float]:
    return [np.nan] * 2 if weeks is None else list(START_DAYS[list(weeks)])
