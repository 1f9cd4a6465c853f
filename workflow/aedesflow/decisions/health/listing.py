"""All findings as one short list, worst first."""

from collections import Counter
from collections.abc import Sequence

import numpy as np
import pandas as pd

from aedesflow.core.messages import note
from aedesflow.decisions.health.groups import QuietGroup
from aedesflow.decisions.health.positions import moved, outside
from aedesflow.decisions.health.record import Finding, Record
from aedesflow.decisions.health.runs import repeated_counts, too_many_zeros
from aedesflow.decisions.health.visits import often_missed
from aedesflow.sites.areas import Areas

COLUMNS = ["trap", "area", "problem", "since", "evidence", "total"]
# Worst first: a false count misleads more than a missing one.
PROBLEMS = ("quiet_group", "zeros", "repeats", "missed", "moved", "outside")
# These can be true of a whole district at once, so only the worst of each are listed.
_SHORTENED, _MOST_LISTED = ("missed", "moved", "outside"), 10


def traps_to_check(
    record: Record, areas: Areas, has_ids: bool, quiet: Sequence[QuietGroup] = ()
) -> pd.DataFrame:
    """A row for each trap and problem, with the `evidence` as a Message.

    `total` counts all the findings of the row's problem, listed or not.
    """
    latest = record.latest
    under_way = bool(latest["provisional"].any())
    found = [
        *(group.finding for group in quiet),
        *too_many_zeros(record),
        *repeated_counts(record),
        *often_missed(record, has_ids, under_way),
        *moved(record),
        *outside(record, areas),
    ]
    found.sort(key=lambda finding: -finding.weight)
    listed = [each for problem in PROBLEMS for each in _worst(found, problem)]
    totals = Counter(finding.problem for finding in found)
    columns = np.array([finding.column for finding in listed], dtype=int)
    return (
        latest.loc[columns, ["trap", "area"]]
        .reset_index(drop=True)
        .assign(
            problem=[finding.problem for finding in listed],
            since=[record.date(finding.week) for finding in listed],
            evidence=[finding.evidence for finding in listed],
            total=[totals[finding.problem] for finding in listed],
        )
    )


def _worst(found: list[Finding], problem: str) -> list[Finding]:
    found = [finding for finding in found if finding.problem == problem]
    if problem in _SHORTENED and len(found) > _MOST_LISTED:
        note(
            f"trap_health.csv lists the worst {_MOST_LISTED} of {len(found):,} traps as {problem}."
        )
        return found[:_MOST_LISTED]
    return found
