"""From treatments and catches to the tables of their effects."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import numpy as np
import pandas as pd

from aedesflow.catch.model import Constants
from aedesflow.control.comparison import Comparison, Estimate
from aedesflow.control.expectation import expect_untreated
from aedesflow.control.look_alikes import LookAlikes
from aedesflow.control.reach import (
    FIRST_WEEKS,
    HIDDEN_WEEKS,
    USED,
    find_reach,
    first_treatments,
    neighbours,
    weeks_covered,
)
from aedesflow.control.traps import Traps

_RESULT = ["ratio", "lower", "upper", "verdict"]
_DETAILS = ["placebo_ratio", "traps", "caught", "expected"]
EFFECTS = [
    *("action", "treatments", *_RESULT, "naive_ratio", "placebo_ratio", "smallest_effect"),
    *("uncorrected_ratio", "first_treatments", "traps", "caught", "expected", "treated_again"),
]
BY_WEEK = ["action", "from_week", "to_week", *_RESULT, *_DETAILS]
BY_DISTANCE = ["action", "from_metres", "to_metres", *_RESULT, *_DETAILS]
_FIRST = range(FIRST_WEEKS)
_MOST_WEEKS = 26
_WEEK_EDGES = (0, 1, 2, 3, 4, 5, 6, 9, 13, 17, 21)
_RING_EDGES = (0, 200, 500, 1000)


class Effects:
    """`constants` are estimated from the untreated catches unless they are given.

    `weeks` is how long a treatment of one day is followed.
    """

    def __init__(
        self,
        treatments: pd.DataFrame,
        traps: Traps,
        constants: Constants | None = None,
        weeks: int = 6,
    ) -> None:
        self._treatments, self._traps, self._weeks = treatments, traps, weeks
        self.reach = find_reach(treatments, traps)
        hidden = weeks_covered(self.reach.pairs, traps.panel.shape, HIDDEN_WEEKS)
        first = first_treatments(self.reach.pairs, hidden)
        first = first[(self.reach.status == USED).to_numpy()[first["treatment"]]]
        horizons = max([weeks, *(_weeks_lasted(units) for _, units in _by_action(first))])
        self._expectation = expect_untreated(traps.panel, hidden, horizons, constants)
        self._alikes = LookAlikes(self._expectation, traps.district)
        self._first = first
        self._compared = {action: self._compare(units) for action, units in _by_action(first)}

    def overall(self) -> pd.DataFrame:
        """A row for each kind of action: its first weeks, at the traps that it reached."""
        used = (self.reach.status == USED).groupby(self._treatments["action"]).sum()
        rows: dict[str, dict[str, Any]] = {
            action: Estimate()._asdict() | {"treatments": count, "first_treatments": 0}
            for action, count in used.items()
        }
        for action, units in _by_action(self._first):
            measured = self._followed(units)["treatment"].nunique()
            rows[action] = self._compared[action].estimate(_FIRST)._asdict() | {
                "treatments": used.get(action, units["treatment"].nunique()),
                "first_treatments": measured,
                "naive_ratio": self._naive(units),
                "treated_again": self._treated_again(units),
            }
        return _table([{"action": action} | rows[action] for action in sorted(rows)], EFFECTS)

    def by_week(self) -> pd.DataFrame:
        """Week by week, then in longer steps. A long treatment has a last row for all its weeks."""
        rows = []
        for action, units in _by_action(self._first):
            lasted = _weeks_lasted(units)
            last = max(lasted, self._weeks)
            spans = list(pairwise([*(edge for edge in _WEEK_EDGES if edge < last), last]))
            for since, until in spans + ([(0, lasted)] if lasted > FIRST_WEEKS else []):
                found = self._compared[action].estimate(range(since, until))._asdict()
                rows.append({"action": action, "from_week": since + 1, "to_week": until} | found)
        return _table(rows, BY_WEEK)

    def by_distance(self) -> pd.DataFrame:
        """The first weeks at the treated traps, and at untreated ones in rings round them."""
        rows = []
        for action, units in _by_action(self._first):
            found = self._compared[action].estimate(_FIRST)._asdict()
            rows.append({"action": action, "from_metres": 0, "to_metres": 0} | found)
            near = neighbours(units, self._traps, _RING_EDGES[-1])
            near = near[self._expectation.clear[near["start"], near["column"]]]
            near = self._followed(near)
            ring = np.searchsorted(_RING_EDGES[1:], near["metres"])
            for number, members in near.groupby(ring):
                found = self._compare(members, treated=False).estimate(_FIRST)._asdict()
                inner, outer = _RING_EDGES[number : number + 2]
                rows.append({"action": action, "from_metres": inner, "to_metres": outer} | found)
        return _table(rows, BY_DISTANCE)

    def placebos(self) -> pd.DataFrame:
        rows = [
            {"action": action, "placebo": number, "ratio": ratio}
            for action, compared in self._compared.items()
            for number, ratio in enumerate(compared.placebos(_FIRST), start=1)
        ]
        return _table(rows, ["action", "placebo", "ratio"])

    def listing(self) -> pd.DataFrame:
        """Each treatment and what became of it, without its position."""
        table = self._treatments[["file", "row", "action", "start", "end"]].copy()
        for name, pairs in (("traps", self.reach.pairs), ("first_at_traps", self._first)):
            table[name] = np.bincount(pairs["treatment"], minlength=len(table))
        return table.assign(status=self.reach.status)

    def _compare(self, units: pd.DataFrame, treated: bool = True) -> Comparison:
        return Comparison(units, self._expectation, self._alikes, self._traps.district, treated)

    def _followed(self, units: pd.DataFrame) -> pd.DataFrame:
        start, column = units["start"].to_numpy(), units["column"].to_numpy()
        return units[self._expectation.follow(start, column, _FIRST, True).expected.any(axis=1)]

    def _naive(self, units: pd.DataFrame) -> float:
        """The catch per trap in the first weeks, over that at the last inspection before them."""
        panel, column = self._traps.panel, units["column"].to_numpy()[:, None]
        week = units["start"].to_numpy()[:, None] + np.arange(-FIRST_WEEKS, FIRST_WEEKS)
        inside = week.clip(0, panel.shape[0] - 1)
        exposure = panel.exposure[inside, column] * (week == inside)
        before, after = np.hsplit(exposure, 2)
        before *= (before[:, ::-1] > 0).cumsum(axis=1)[:, ::-1] == 1
        exposure *= (before.any(axis=1) & after.any(axis=1))[:, None]
        earlier, later = np.hsplit(panel.count[inside, column] * (exposure > 0), 2)
        if not earlier.any():
            return np.nan
        return float(later.sum() / after.sum() / (earlier.sum() / before.sum()))

    def _treated_again(self, units: pd.DataFrame) -> float:
        """The share of the traps at which another treatment began within the first weeks."""
        both = units.reset_index().merge(self.reach.pairs, on="column", suffixes=("", "_next"))
        soon = (both["start_next"] - both["start"]).between(1, FIRST_WEEKS - 1)
        return float(both.loc[soon, "index"].nunique() / len(units))


def _by_action(first: pd.DataFrame) -> Iterator[tuple[str, pd.DataFrame]]:
    yield from first.groupby("action")


def _weeks_lasted(units: pd.DataFrame) -> int:
    """By the middle one of an action's treatments."""
    return int(min((units["end"] - units["start"]).median() + 1, _MOST_WEEKS))


def _table(rows: list[dict[str, Any]], columns: list[str]) -> pd.DataFrame:
    return pd.DataFrame(rows, columns=columns).round(4)
