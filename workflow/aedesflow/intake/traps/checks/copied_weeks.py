"""A week whose catches are those of an earlier one, as when an old export is given new dates."""

import math
from collections.abc import Iterator
from typing import NamedTuple, Self

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Integers
from aedesflow.intake.traps.checks.stretches import week_label
from aedesflow.intake.traps.ledger import Ledger

# A copy may have had a few counts edited.
_LEAST_SHARE = 0.9
_MOST_CHANCE = 1e-9
# So many of a week's catches are looked up, to find the one earlier week worth comparing.
_LOOKED_UP = 32
_RECENT_WEEKS = 5
# A file of no more weeks is also judged alone, since it may be one district's share of a week.
_SHORT_FILE_WEEKS = 4


class _Catches(NamedTuple):
    """Each unit's total in one week, in order of unit.

    Traps that share a place and have no id are one unit, since they are told apart by their counts.
    """

    unit: Integers
    total: Integers

    @classmethod
    def of(cls, unit: Integers, count: Integers) -> Self:
        units, which = np.unique(unit, return_inverse=True)
        return cls(units, np.bincount(which, count).astype(np.int64))

    def keys(self) -> Integers:
        """A number for each catch, the same for the same count in the same unit."""
        return ((self.unit << 32) + self.total)[self.total > 0]

    def at(self, units: Integers) -> Integers:
        where = np.searchsorted(self.unit, units).clip(max=len(self.unit) - 1)
        return np.where(self.unit[where] == units, self.total[where], 0)


def note_copied_weeks(visits: pd.DataFrame, ledger: Ledger) -> None:
    """`visits` are in order of date."""
    unit, count = pd.factorize(visits["unit"])[0], visits["count"].to_numpy()
    if count.max() <= 1:  # Presence alone can stay the same for months.
        return
    file, (week, starts) = visits["file"].to_numpy(), pd.factorize(visits["week_start"])
    rows = np.split(np.arange(len(week)), np.flatnonzero(np.diff(week)) + 1)
    weeks = [_Catches.of(unit[own], count[own]) for own in rows]
    files = [np.unique(file[own]) for own in rows]
    is_short = np.bincount(np.concatenate(files)) <= _SHORT_FILE_WEEKS

    def parts(now: int) -> Iterator[tuple[Integers, _Catches]]:
        yield rows[now], weeks[now]
        for key in files[now][is_short[files[now]]] if len(files[now]) > 1 else ():
            own = rows[now][file[rows[now]] == key]
            yield own, _Catches.of(unit[own], count[own])

    history, copies = _History(weeks), []
    for now in range(1, len(weeks)):
        for own, catches in parts(now):
            if found := history.original(catches, now):
                copies.append((now, int(np.bincount(file[own]).argmax()), *found))
                history.copies.append(now)
                break
    if copies:
        now, key, then, same, traps = copies[-1]
        ledger.find(
            "copied_week",
            weeks=len(copies),
            week=week_label(starts[now]),
            file=ledger.exports[key].name,
            original=week_label(starts[then]),
            same=same,
            traps=traps,
        )


class _History:
    def __init__(self, weeks: list[_Catches]) -> None:
        self._weeks = weeks
        self.copies: list[int] = []
        keys = [each.keys() for each in weeks]
        order = np.argsort(every := np.concatenate(keys))
        self._keys = every[order]
        self._week = np.repeat(np.arange(len(keys)), [len(own) for own in keys])[order]

    def original(self, catches: _Catches, now: int) -> tuple[int, int, int] | None:
        """The earlier week that these copy, the catches that are the same, and all in either."""
        if not len(keys := catches.keys()):
            return None
        keys = keys[:: math.ceil(len(keys) / _LOOKED_UP)]
        spans = (np.searchsorted(self._keys, keys, side) for side in ("left", "right"))
        found = np.concatenate([self._week[a:b] for a, b in zip(*spans, strict=True)])
        shares = np.bincount(found, minlength=now)[:now] / len(keys)
        shares[self.copies] = 0
        then = int(shares.argmax())
        total, before = catches.total, self._weeks[then].at(catches.unit)
        same, caught = total[(total == before) & (total > 0)], int((total + before > 0).sum())
        if len(same) < _LEAST_SHARE * caught:
            return None
        recent = np.delete(shares, [then, *self.copies])[-_RECENT_WEEKS:]
        usual = float(np.median(recent)) if len(recent) else 0.0
        is_copy = _log_chance(same, caught, total, usual) < math.log(_MOST_CHANCE)
        return (then, len(same), caught) if is_copy else None


def _log_chance(same: Integers, caught: int, totals: Integers, usual: float) -> float:
    """A generous chance that so many of a week's catches repeat. Zeros are no evidence."""
    values, times = np.unique(same, return_counts=True)
    chances = [
        max(
            # No Poisson mean gives a count more often than the count itself does.
            math.exp(value * math.log(value) - value - math.lgamma(value + 1)),
            # Counts in classes repeat more often, as the other traps or the other weeks show.
            (np.count_nonzero(totals == value) - 1) / len(totals),
            usual,
        )
        for value in values
    ]
    return math.log(math.comb(caught, len(same))) + float(times @ np.log(chances))
