"""Each trap's inspections, with the chance that a working trap would have given each count."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
import pandas as pd

from aedesflow.catch.model import Constants
from aedesflow.catch.model.estimation import estimate_constants
from aedesflow.catch.model.filtering import Filter
from aedesflow.catch.model.surroundings import grid_metres, surroundings
from aedesflow.catch.panel import Panel
from aedesflow.core.arrays import Booleans, Floats
from aedesflow.core.messages import Message
from aedesflow.decisions.outlook.network import recently

# Constants come from the latest weeks that hold so many inspections, which keeps the job quick.
_INSPECTIONS_TO_LEARN_FROM = 30_000
_FEWEST_WEEKS_TO_LEARN_FROM = 26


class Finding(NamedTuple):
    """`weight` orders the findings of one problem: the larger, the worse."""

    column: int
    problem: str
    week: int
    evidence: Message
    weight: float


@dataclass(frozen=True)
class Record:
    """`log_chance` is (weeks, columns): of each count, given the weeks before and the city's level.

    `latest` has the last row of each trap, indexed by its column of the panel.
    """

    panel: Panel
    state: Filter
    log_chance: Floats
    latest: pd.DataFrame
    in_use: Booleans

    @property
    def inspected(self) -> Booleans:
        return self.panel.exposure > 0

    @property
    def traps_in_use(self) -> pd.DataFrame:
        return self.latest[self.in_use[self.latest.index]]

    def date(self, week: int) -> str:
        return str(self.panel.week_start[week])


def read_record(
    rows: pd.DataFrame, panel: Panel | None = None, constants: Constants | None = None
) -> Record:
    """From a row per trap and week, and the panel of those rows if it is at hand."""
    panel = panel or Panel.from_inspections(rows)
    metres = grid_metres(panel)
    constants = constants or estimate_constants(_latest_weeks(panel), metres)
    state = Filter(panel, surroundings(panel.x, panel.y, metres), constants)
    log_chance = np.zeros(panel.shape)
    for week, exposure in enumerate(panel.exposure):
        log_chance[week, exposure > 0] = np.minimum(state.next_week()[:-1], 0)
    latest = rows.sort_values("week_start", kind="stable").drop_duplicates("trap", keep="last")
    latest = latest.set_index(panel.column_of(latest)).sort_index()
    in_use = recently(panel.exposure > 0)[-1] & np.isin(np.arange(panel.shape[1]), latest.index)
    return Record(panel, state, log_chance, latest, in_use)


def _latest_weeks(panel: Panel) -> Panel:
    since = np.count_nonzero(panel.exposure, axis=1)[::-1].cumsum()
    weeks = max(int((since <= _INSPECTIONS_TO_LEARN_FROM).sum()), _FEWEST_WEEKS_TO_LEARN_FROM)
    return replace(
        panel,
        week_start=panel.week_start[-weeks:],
        count=panel.count[-weeks:],
        exposure=panel.exposure[-weeks:],
    )
