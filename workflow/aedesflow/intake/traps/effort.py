"""Effort by week, and what it shows: missed inspections, and a last week still under way."""

import numpy as np
import pandas as pd

from aedesflow.intake.traps.checks.odd_dates import usual_gap
from aedesflow.intake.traps.checks.stretches import stretches, week_label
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
    _note_steady_rows(visits, missed, ledger)
    _note_late_week(effort, ledger)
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
    changes = np.abs(np.diff(level))

    def abrupt(inside: range, outside: range) -> bool:
        """Both ranges lead away from the edge of a run."""
        within = list(inside[:_SIDE_WEEKS])
        beyond = [week for week in outside if 0 <= week < len(share)]
        if not beyond or abs(share.index[within[0]] - share.index[beyond[0]]).days > 7:
            return False
        expected = share.iloc[beyond[0]] * effort.at[share.index[within[0]], "inspections"]
        at_edge = level[beyond[0]] - level[within[0]]
        lasting = np.median(level[beyond]) - np.median(level[within])
        # From the year around it, so that other years with fewer traps don't drown it.
        nearby = changes[max(within[0] - _SEASON_WEEKS, 0) : within[0] + _SEASON_WEEKS]
        noise = _MAD_TO_SD * np.median(nearby)
        steep = min(at_edge, lasting) >= max(np.log(_JUMP), _JUMP_SDS * noise)
        return bool(steep and expected >= _JUMP_CATCHES)

    return [
        (share.index[start], share.index[end - 1])
        for start, end in edges.reshape(-1, 2)
        if abrupt(range(start, end), range(start - _SIDE_WEEKS, start)[::-1])
        or abrupt(range(start, end)[::-1], range(end, end + _SIDE_WEEKS))
    ]


def _note_steady_rows(visits: pd.DataFrame, missed: pd.DataFrame, ledger: Ledger) -> None:
    """No programme reaches every one of many traps week after week."""

    def source(rows: pd.DataFrame) -> pd.Series:
        return 10_000 * rows["file"] + rows["week_start"].dt.year

    # A file that records a missed visit in one year lists that year's inspections.
    silent = visits.loc[~source(visits).isin(source(missed).unique()), ["file", "week_start"]]
    for part in stretches(silent):
        sizes = part.groupby("week_start").size()
        spell = (sizes != sizes.shift()).cumsum()
        length = sizes.groupby(spell).transform("size")
        steady = sizes[(length >= _STEADY_WEEKS) & (sizes >= _STEADY_TRAPS)]
        for rows in steady.unique():
            first, last = steady.index[steady == rows][[0, -1]]
            weeks = int((sizes[first:last] == rows).sum())
            period = {"first": week_label(first), "last": week_label(last)}
            ledger.find("steady_rows", rows=int(rows), weeks=weeks, **period)
        if len(steady):
            return


def _note_late_week(effort: pd.DataFrame, ledger: Ledger) -> None:
    """Too many rows for a slip of the pen may still be one day's batch, wrongly dated."""
    traps = effort.loc[effort["traps"] > 0, "traps"]
    if len(traps) < 3 or traps.iloc[-1] >= _FULL_WEEK * traps.iloc[-5:-1].median():
        return
    gap = (traps.index[-1] - traps.index[-2]).days // 7
    if gap > usual_gap(traps.index[:-1], traps.to_numpy()[:-1]) + 1:
        week = week_label(traps.index[-1])
        ledger.find("late_week", week=week, traps=int(traps.iloc[-1]), gap=gap)


def _under_way(effort: pd.DataFrame, missed: pd.DataFrame) -> bool:
    """The last week has visits still pending, or far fewer traps than the weeks before."""
    if (missed["pending"] & (missed["week_start"] == effort.index[-1])).any():
        return True
    before = effort["traps"].iloc[-5:-1]
    before = before[before > 0]
    return bool(len(before) and effort["traps"].iloc[-1] < _FULL_WEEK * before.median())
