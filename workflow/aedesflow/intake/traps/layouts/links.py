"""The columns by which one table's rows point to another's."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Integers
from aedesflow.core.names import key_among, place_keys, words
from aedesflow.files.tables import dates, vocabulary
from aedesflow.files.tables.table import Table
from aedesflow.files.tables.vocabulary import gist
from aedesflow.intake.traps.layouts import looks

type Pairs = list[tuple[str, str]]


@dataclass
class Part:
    """A table that may hold only a part of each visit."""

    table: Table
    roles: dict[str, str]
    has_counts: bool

    @property
    def is_dated(self) -> bool:
        return bool(self.roles.keys() & {"date", "week"})

    @property
    def free(self) -> list[str]:
        return [column for column in self.table.columns if column not in self.roles.values()]


@dataclass
class Link:
    pairs: Pairs
    # For each row of the catches, the position of the other table's row, or -1.
    rows: Integers
    # The other table's keys, "" where a row has none.
    keys: pd.Series


def visit_link(catches: Part, visits: Part) -> Link | None:
    """By an id of the visit, or else by trap and date."""
    if not visits.is_dated:
        return None
    own = [c for c in catches.free if looks.like_visit_id(c)]
    bare = [c for c in visits.free if gist(c) in vocabulary.BARE_IDS]
    same = _same_names(catches.free, visits.free)
    named = [(a, b) for a in own for b in visits.free if (a, b) in same or looks.like_visit_id(b)]
    if not catches.is_dated:
        sure = [[pair] for pair in named if pair in same]
        others = [(a, b) for a, b in same if gist(a) not in vocabulary.PLACE_IDS]
        ids = [c for c in catches.free if gist(c) in vocabulary.BARE_IDS]
        guesses = named + [(a, b) for a in own for b in bare] + others
        guesses += [(a, b) for a in ids for b in visits.free if b in bare or looks.like_visit_id(b)]
        guesses = [(a, b) for a, b in guesses if not looks.is_amount(a)]
        # A week's visits may have caught nothing, so a key of the same name needs no match.
        return _first(catches, visits, sure, 0) or _first(
            catches, visits, [[p] for p in guesses], 1
        )
    if link := _first(catches, visits, [[p] for p in named if gist(p[0]) == "eventid"], 1):
        return link
    # With whole numbers that nothing explains, it may be an export whose count has an odd name.
    explained = {b for _, b in named}.union(bare)
    odd = (c for c in set(visits.free) - explained if vocabulary.NOT_CATCHES.isdisjoint(words(c)))
    by_species = "species" in catches.roles and "species" not in visits.roles
    if not by_species and any(looks.mostly(visits.table, c, str.isdecimal) for c in odd):
        return None
    when = [role for role in ("date", "year", "week") if role in catches.roles]
    keys = [[pair] for pair in named] + [
        [(catches.roles[role], visits.roles[role]) for role in (place, *when)]
        for place in ("trap", "site")
        if all(role in part.roles for role in (place, *when) for part in (catches, visits))
    ]
    return _first(catches, visits, keys, _most(catches) if _lists_traps(visits) else 1)


def _lists_traps(part: Part) -> bool:
    """Whether it places each trap once. Its dates may then be those of installing them."""
    placed = "trap" in part.roles and part.roles.keys() & {"latitude", "site", "area"}
    return bool(placed) and part.table.text(part.roles["trap"]).is_unique


def place_link(catches: Part, places: Part) -> Link | None:
    """By the trap or its place, whatever the other table calls it."""
    return next(filter(None, _place_links(catches, places)), None)


def _place_links(catches: Part, places: Part) -> Iterator[Link | None]:
    def both(*roles: str) -> Pairs:
        shared = catches.roles.keys() & places.roles.keys()
        return [(catches.roles[r], places.roles[r]) for r in roles] if set(roles) <= shared else []

    # Some programmes number their traps from 1 in every neighbourhood.
    keys = [both("trap"), both("trap", "site"), both("trap", "area"), both("trap", "year")]
    same = _same_names(catches.free, places.free)
    keys += [[pair] for pair in same if gist(pair[0]) in vocabulary.PLACE_IDS]
    yield _first(catches, places, [key for key in keys if key], 1)
    ours = [catches.roles[role] for role in ("trap", "site") if role in catches.roles]
    theirs = [places.roles[role] for role in ("trap", "site") if role in places.roles]
    theirs += sorted(places.free, key=lambda column: gist(column) not in vocabulary.BARE_IDS)
    guesses = both("site") + [(a, b) for a in ours for b in theirs] + same
    guesses += [(a, b) for a in catches.free if looks.says(a, "id|codigo|code") for b in theirs]
    guesses += both("area")
    yield _first(catches, places, [[pair] for pair in guesses], _most(catches))


def _most(part: Part) -> int:
    return len(part.table.cells) // 2 + 1


def _same_names(ours: list[str], theirs: list[str]) -> Pairs:
    return [(a, b) for a in ours for b in theirs if gist(a) == gist(b)]


def _first(catches: Part, other: Part, keys: list[Pairs], fewest: int) -> Link | None:
    """The first key that tells the other table's rows apart, and matches `fewest` catches."""
    links = []
    for pairs in keys:
        ours, theirs = _keys(catches.table, other.table, pairs)
        said = other.table.cells[list(dict.fromkeys(other.roles.values()))]
        said = said.drop(columns=[b for _, b in pairs], errors="ignore").assign(_key=theirs)
        distinct = said[theirs != ""].drop_duplicates()["_key"]
        # A key that two rows explain differently explains nothing.
        sound = distinct.drop_duplicates(keep=False)
        positions = pd.Series(other.table.cells.index.get_indexer(sound.index), index=sound.array)
        rows = ours.map(positions).fillna(-1).to_numpy(dtype=np.int64)
        if len(sound) > (theirs != "").sum() / 2 and (rows >= 0).sum() >= fewest:
            links.append(Link(pairs, rows, theirs))
            if (rows >= 0).all():
                break
    return max(links, key=lambda link: (link.rows >= 0).sum(), default=None)


def _keys(catches: Table, other: Table, pairs: Pairs) -> tuple[pd.Series, pd.Series]:
    """Text that is equal for two spellings of one key."""
    ours, theirs = (pd.Series("", index=t.cells.index, dtype="str") for t in (catches, other))
    for a, b in pairs:
        left, right = catches.text(a), other.text(b)
        if looks.like_dates(other, b):
            keys = _day_keys([*left.unique(), *right.unique()])
        else:
            keys = _name_keys(left.unique().tolist(), right.unique().tolist())
        ours, theirs = ours + " " + left.map(keys), theirs + " " + right.map(keys)
    return ours.str.strip(), theirs.str.strip()


def _day_keys(cells: list[str]) -> dict[str, str]:
    day_first, month_first, _ = dates.orders_shown(cells)
    order = dates.MONTH_FIRST if len(month_first) > len(day_first) else dates.DAY_FIRST
    days = dates.parse_moments([dates.split_interval(cell)[1] for cell in cells], order)
    return dict(zip(cells, days.astype("datetime64[D]").astype(str), strict=True))


def _name_keys(ours: list[str], theirs: list[str]) -> dict[str, str]:
    known = place_keys(theirs)
    taken = set(known.values())
    keys = {name: key_among(name, taken) for name in set(ours) - known.keys()} | known
    # T1 is T01, unless the other table has both.
    short = {key: re.sub(r"(?<![0-9])0+(?=[0-9])", "", key) for key in keys.values()}
    if len({short[key] for key in taken}) == len(taken):
        return {name: short[key] for name, key in keys.items()}
    return keys
