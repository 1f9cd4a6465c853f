"""An inspector or a route whose traps have all gone quiet together."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd

from aedesflow.core.messages import Message
from aedesflow.core.weeks import WEEK, as_days
from aedesflow.decisions.health.record import Finding, Record
from aedesflow.decisions.health.runs import odds
from aedesflow.decisions.outlook.network import RECENT_WEEKS

COLUMNS = ["role", "name", "since", "first_trap", "trap", "area"]
# Longer than for one trap, since neighbours share a bad week more than the product allows for.
_GROUP_ODDS = 10_000
_FEWEST_TRAPS = 3


class QuietGroup(NamedTuple):
    """The finding is public, and stands under the trap that was likeliest to catch."""

    finding: Finding
    role: str
    name: str
    columns: list[int]


def quiet_groups(record: Record, rounds: pd.DataFrame) -> list[QuietGroup]:
    """`rounds` has `trap`, `week_start`, and any of `inspector` and `route`."""
    found: list[QuietGroup] = []
    if rounds.empty:
        return found
    panel = record.panel
    column = panel.column_of(rounds)
    week = (as_days(rounds["week_start"]) - panel.week_start[0]) // WEEK
    rounds, week, column = rounds[column >= 0], week[column >= 0], column[column >= 0]
    visits = rounds.assign(
        week=week,
        column=column,
        caught=panel.count[week, column] > 0,
        log_chance=record.log_chance[week, column],
    )
    for role in rounds.columns.intersection(["inspector", "route"]):
        for group in _quiet(record, visits, role):
            # An inspector and that inspector's route are one finding.
            if not any(set(group.columns) <= set(other.columns) for other in found):
                found.append(group)
    return sorted(found, key=lambda group: -group.finding.weight)


def private_table(record: Record, groups: list[QuietGroup]) -> pd.DataFrame:
    """A row for each trap of each group."""
    names = record.panel.traps
    rows = [
        (role, name, record.date(finding.week), names[finding.column], names[column])
        for finding, role, name, columns in groups
        for column in columns
    ]
    table = pd.DataFrame(rows, columns=COLUMNS[:-1])
    return table.assign(area=table["trap"].map(record.latest.set_index("trap")["area"]))


def _quiet(record: Record, visits: pd.DataFrame, role: str) -> Iterator[QuietGroup]:
    last_catch = visits["week"].where(visits["caught"], -1).groupby(visits[role]).transform("max")
    lately = np.flatnonzero(record.inspected.any(axis=1))[-RECENT_WEEKS:][0]
    for name, run in visits[visits["week"] > last_catch].groupby(role):
        by_trap = run.groupby("column")["log_chance"].sum().sort_values()
        columns = by_trap.index[record.in_use[by_trap.index]].tolist()
        # Without its worst trap, so that one broken trap blames nobody.
        log_chance = by_trap.iloc[1:].sum()
        at_work = run["week"].max() >= lately and len(columns) >= _FEWEST_TRAPS
        if at_work and log_chance < -math.log(_GROUP_ODDS):
            values = {"traps": len(by_trap), "inspections": len(run), "odds": odds(log_chance)}
            evidence = Message(f"evidence.quiet_{role}", values)
            finding = Finding(columns[0], "quiet_group", run["week"].min(), evidence, -log_chance)
            yield QuietGroup(finding, role, str(name), columns)
