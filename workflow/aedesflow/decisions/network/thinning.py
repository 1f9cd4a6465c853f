"""What the real weeks would have shown, had some of their inspections not been made."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
import pandas as pd
from scipy import sparse

from aedesflow.catch.panel import Panel
from aedesflow.core.arrays import Booleans, Floats, Integers
from aedesflow.numerics.division import ratio

COLUMNS = ["share", "every_weeks", "traps", "inspections", "metric", "value", "lower", "upper"]
_SHARES = (0.25, 0.375, 0.5, 0.625, 0.8, 1.0)
_DRAWS = 20
_MONTH = 4
_ERRORS = {"area_error": 1, "area_month_error": _MONTH, "city_error": 1}
_FEWEST_FOR_A_LIST = 10


@dataclass(frozen=True)
class Weeks:
    """`count` and `inspected` are (weeks, traps). `area` numbers each trap's area from 0."""

    count: Floats
    inspected: Booleans
    area: Integers
    # An area's week is scored if it really had so many inspections.
    min_traps: int

    @classmethod
    def last(cls, weeks: int, rows: pd.DataFrame, panel: Panel, min_traps: int) -> Self:
        """Traps with no area count as one more, so a city with none is a single area."""
        area = rows["area"].groupby(panel.column_of(rows)).last()
        numbers = pd.factorize(area, use_na_sentinel=False)[0]
        return cls(panel.count[-weeks:], panel.exposure[-weeks:] > 0, numbers, min_traps)

    def change(self, made: Booleans, metric: str) -> float:
        """The root mean square change in an index, if only the inspections `made` had been."""
        full, scored = self._full[metric]
        thin = self._indices(made & self.inspected, metric)[0]
        scored = scored & np.isfinite(thin)
        return float(np.sqrt(np.square(thin - full)[scored].mean())) if scored.any() else np.nan

    def mean_index(self, metric: str) -> float:
        full, scored = self._full[metric]
        return float(full[scored].mean()) if scored.any() else np.nan

    def list_share(self, made: Booleans) -> float:
        """The share of the next week's catch at the traps that were highest over four weeks.

        The list is as long as a tenth of the whole network, however few traps are kept.
        """
        made = made & self.inspected
        recent = ratio(_running(self.count * made, _MONTH), _running(made, _MONTH))[:-1]
        known = np.isfinite(recent) & self.inspected[1:]
        order = np.argsort(-np.where(known, recent, -1), axis=1, kind="stable")
        traps = self.inspected[1:].sum(axis=1, keepdims=True)
        listed = np.arange(order.shape[1]) < traps // _FEWEST_FOR_A_LIST
        found = np.take_along_axis(self.count[1:] * known, order, axis=1)[listed].sum()
        total = self.count[1:][listed.any(axis=1)].sum()
        return float(found / total) if total else np.nan

    @cached_property
    def _members(self) -> sparse.csr_array:
        traps = np.arange(len(self.area))
        return sparse.csr_array((np.ones(len(traps)), (traps, self.area)))

    @cached_property
    def _full(self) -> dict[str, tuple[Floats, Booleans]]:
        found = {metric: self._indices(self.inspected, metric) for metric in _ERRORS}
        return {
            metric: (index, visits >= self.min_traps * _ERRORS[metric])
            for metric, (index, visits) in found.items()
        }

    def _indices(self, made: Booleans, metric: str) -> tuple[Floats, Floats]:
        """With their inspections. An area that is left with none goes by the city's index."""
        count, visits = (
            _running(cells @ self._members, _ERRORS[metric])
            for cells in (self.count * made, 1.0 * made)
        )
        all_visits = visits.sum(axis=1, keepdims=True)
        city = ratio(count.sum(axis=1, keepdims=True), all_visits)
        if metric == "city_error":
            return city, all_visits
        return np.where(visits > 0, ratio(count, visits), city), visits


def precision_curve(weeks: Weeks, traps_now: int, rng: np.random.Generator) -> pd.DataFrame:
    """Errors are shares of the mean index, and include the present network's own.

    That is found by halving: a random half differs from the whole as much as the whole does from
    what endless traps would show.
    """
    used = weeks.inspected.any(axis=0)
    weeks = Weeks(weeks.count[:, used], weeks.inspected[:, used], weeks.area[used], weeks.min_traps)
    trials = []
    for _ in range(_DRAWS):
        turn, in_step = _turns(weeks, rng)
        for share in _SHARES:
            for every in (1, 2):
                made = (turn < share) & (in_step | (every == 1))
                scores = {metric: weeks.change(made, metric) for metric in _ERRORS}
                visits = (made & weeks.inspected).sum() / weeks.inspected.any(axis=1).sum()
                design = {"share": share, "every_weeks": every, "inspections": visits}
                trials.append(design | scores | {"list_share": weeks.list_share(made)})
    table = pd.DataFrame(trials)
    halves = table.query("share == 0.5 and every_weeks == 1")
    for metric in _ERRORS:
        error = np.sqrt(table[metric] ** 2 + (halves[metric] ** 2).mean())
        table[metric] = error / (weeks.mean_index(metric) or np.nan)
    keys = ["every_weeks", "share"]
    table["inspections"] = table.groupby(keys)["inspections"].transform("mean").round()
    values = table.melt([*keys, "inspections"], var_name="metric").dropna()
    curve = values.groupby(["metric", *keys, "inspections"])["value"].agg(
        value="mean", lower=lambda v: v.quantile(0.05), upper=lambda v: v.quantile(0.95)
    )
    curve = curve.round(4).reset_index()
    return curve.assign(traps=(curve["share"] * traps_now).round())[COLUMNS]


def _turns(weeks: Weeks, rng: np.random.Generator) -> tuple[Floats, Booleans]:
    """Each trap's turn to stay, from 0 to 1, and its fortnightly weeks. Both are even by area."""
    visits = weeks.inspected.sum(axis=0)
    # Short-lived traps are dealt apart, or they could take all of an area's turns.
    group = 2 * weeks.area + (visits > visits.max() / 2)
    shuffled = pd.Series(rng.random(len(group))).groupby(group)
    place = shuffled.rank().to_numpy(int) - 1
    start, phase = rng.random((2, group.max() + 1))[:, group]
    turn = (place + start) / shuffled.transform("size").to_numpy()
    # By each trap's own visits, so that a trap that is already fortnightly loses half too.
    return turn, (weeks.inspected.cumsum(axis=0) + place + (phase < 0.5)) % 2 == 0


def _running(cells: Floats | Booleans, span: int) -> Floats:
    """Sums over each week and those just before it."""
    sums = np.cumsum(cells, axis=0, dtype=float)
    sums[span:] -= sums[:-span].copy()
    return sums
