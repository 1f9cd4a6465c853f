"""Effort by week, and what it shows: missed inspections, and a last week still under way."""

import numpy as np
import pandas as pd

from aedesflow.intake.traps.checks.stretches import week_label
from aedesflow.intake.traps.ledger import Ledger
from aedesflow.settings.period import uninspected_weeks
from aedesflow.settings.study import Settings

_SEASON_WEEKS = 27
# A week is low under this part of its season's share of inspections with any catch.
_LOW = 0.25
# A real season fades and returns by degrees. Inspections stop and start at once.
_JUMP, _JUMP_CATCHES, _SIDE_WEEKS = 10, 20, 3
# The step must also stand out from the series' own changes from week to week.
_JUMP_SDS, _MAD_TO_SD = 4, 1.4826
_STEADY_WEEKS, _STEADY_TRAPS = 12, 30
_FULL_WEEK = 0.75


def effort_by_week(
    visits: pd.DataFrame, missed: pd.DataFrame, settings: Settings, ledger: Ledger
) -> pd.DataFrame:
    """A row for every week from the first to the last. `missed` are the visits not made."""
    groups = visits.assign(positive=visits["count"] > 0).groupby("week_start")
    weeks = pd.date_range(visits["week_start"].min(), visits["week_start"].max(), freq="7D")
    effort = pd.DataFrame(
        {
            "inspections": groups.size(),
            "traps": groups["trap"].nunique(),
            "positive": groups["positive"].sum(),
            "count": groups["count"].sum(),
            "any_catch": groups["caught"].sum(),
            "not_inspected": missed.groupby("week_start").size(),
        }
    )
    effort = effort.reindex(weeks).fillna(0).astype(int).rename_axis("week_start")
    effort["flag"] = ""
    for first, last in uninspected_weeks(settings):
        effort.loc[pd.Timestamp(first) : pd.Timestamp(last), "flag"] = "marked"
    for run in _runs_of_false_zeros(effort):
        effort.loc[run[0] : run[1], "flag"] = "suspect"
        ledger.find("false_zeros", first=week_label(run[0]), last=week_label(run[1]))
    _note_steady_rows(effort, missed, ledger)
    if _under_way(effort, missed):
        effort.loc[weeks[-1], "flag"] = "provisional"
        ledger.note("provisional", week=week_label(weeks[-1]))
    if gaps := int(((effort["inspections"] == 0) & (effort["flag"] == "")).sum()):
        ledger.note("empty_weeks", weeks=gaps)
    return effort.reset_index()


def _runs_of_false_zeros(effort: pd.DataFrame) -> list[tuple[pd.Timestamp, pd.Timestamp]]:
    share = (effort["any_catch"] / effort["inspections"]).dropna()
    usual = share.rolling(f"{7 * _SEASON_WEEKS}D", center=True).median()
    low = share < _LOW * usual
    # One better week doesn't end a run.
    low |= low.shift(1, fill_value=False) & low.shift(-1, fill_value=False)
    edges = np.flatnonzero(np.diff(np.concatenate([[0], low.to_numpy(dtype=int), [0]])))

    # Half a catch keeps the logarithm of a week with none finite.
    level = np.log(share + 0.5 / effort["inspections"]).dropna().to_numpy()
    noise = _MAD_TO_SD * np.median(np.abs(np.diff(level))) if len(level) > 1 else 0

    def abrupt(inside: range, outside: range) -> bool:
        """Both ranges lead away from the edge of a run."""
        within = list(inside[:_SIDE_WEEKS])
        beyond = [week for week in outside if 0 <= week < len(share)]
        if not beyond or abs(share.index[within[0]] - share.index[beyond[0]]).days > 7:
            return False
        expected = share.iloc[beyond[0]] * effort.at[share.index[within[0]], "inspections"]
        at_edge = level[beyond[0]] - level[within[0]]
        lasting = np.median(level[beyond]) - np.median(level[within])
        steep = min(at_edge, lasting) >= max(np.log(_JUMP), _JUMP_SDS * noise)
        return bool(steep and expected >= _JUMP_CATCHES)

    return [
        (share.index[start], share.index[end - 1])
        for start, end in edges.reshape(-1, 2)
        if abrupt(range(start, end), range(start - _SIDE_WEEKS, start)[::-1])
        or abrupt(range(start, end)[::-1], range(end, end + _SIDE_WEEKS))
    ]


def _note_steady_rows(effort: pd.DataFrame, missed: pd.DataFrame, ledger: Ledger) -> None:
    """No programme reaches every one of many traps week after week."""
    sizes = effort.loc[effort["inspections"] > 0, "inspections"]
    spell = (sizes != sizes.shift()).cumsum()
    steady = sizes[
        (sizes.groupby(spell).transform("size") >= _STEADY_WEEKS) & (sizes >= _STEADY_TRAPS)
    ]
    if steady.empty or not missed.empty:
        return
    rows = int(steady.mode().iloc[0])
    first, last = steady.index[steady == rows][[0, -1]]
    ledger.find(
        "steady_rows",
        rows=rows,
        weeks=int((sizes[first:last] == rows).sum()),
        first=week_label(first),
        last=week_label(last),
    )


def _under_way(effort: pd.DataFrame, missed: pd.DataFrame) -> bool:
    """The last week has visits still pending, or far fewer traps than the weeks before."""
    if (missed["pending"] & (missed["week_start"] == effort.index[-1])).any():
        return True
    before = effort["traps"].iloc[-5:-1]
    before = before[before > 0]
    return bool(len(before) and effort["traps"].iloc[-1] < _FULL_WEEK * before.median())
