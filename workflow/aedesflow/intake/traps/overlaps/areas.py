"""Sheets or files for different areas, each of which numbers its traps from 1."""

import re
from collections.abc import Callable

import numpy as np
import pandas as pd

from aedesflow.core.names import words
from aedesflow.files.tables import vocabulary
from aedesflow.intake.traps.coordinates import kilometres
from aedesflow.intake.traps.ledger import Ledger, some_names
from aedesflow.intake.traps.merging import PLACE
from aedesflow.intake.traps.overlaps.labels import VERSION, labels, workbook_of
from aedesflow.intake.traps.place_numbers import place_numbers

# As far as a trap may be from where it was, before it counts as moved.
_SAME_PLACE_KM = 0.1
# Under this many visits with a catch, counts can't show whether two tables are of one set of traps.
_ENOUGH_CATCHES = 3
# Keeps a table apart from an area of the same name.
_A_TABLE = "<table>"

type _Pair = tuple[int, int]


def tell_areas_apart(records: pd.DataFrame, ledger: Ledger) -> pd.DataFrame:
    """Where tables use the same ids for different traps, each id gains its table's name."""
    if len(ledger.exports) == 1:
        return records
    # With no id but a place, the place has told the traps apart already.
    placed = records["latitude"].notna() | (records["site"] != "") | (records["area"] != "")
    comparable = records[(records["unit"] >= 0) | ~placed]
    shared = _shared_weeks(comparable)
    pairs = _different_traps(shared, ledger)
    if not pairs:
        return records
    clash = pd.MultiIndex.from_frame(shared[["before", "file"]]).isin(pairs)
    reused = comparable[comparable["unit"].isin(shared.loc[clash, "unit"])]
    area = _area_of_each(reused, _short_names(pairs, ledger))
    files = sorted({file for pair in pairs for file in pair})
    ledger.find("ids_within_tables", files=some_names(ledger.exports[key].name for key in files))
    new = reused.groupby([area, "unit"]).ngroup()
    has_id = reused["unit"] >= 0
    unit = records["unit"].max() + 1 + new
    if not has_id.all():  # The table's name is all that is known of such a trap's place.
        unit[~has_id] = -place_numbers(reused.assign(site=_A_TABLE, area=area)[~has_id])
    records = records.copy()
    records.loc[reused.index, "unit"] = unit
    records.loc[reused.index, "trap"] = (area + " / " + reused["trap"]).where(has_id, "")
    return records


def _shared_weeks(records: pd.DataFrame) -> pd.DataFrame:
    """Each trap's week in a table, beside the same in the table `before` it."""
    keys = ["unit", "week_start"]
    records = records[records.groupby(keys)["file"].transform("nunique") > 1]
    made = records["counted"] & (records["status"] == vocabulary.INSPECTED)
    groups = records.assign(count=records["count"].where(made)).groupby([*keys, "file"])
    now = (
        groups[["date", *PLACE]]
        .first()
        .assign(count=groups["count"].sum(min_count=1))
        .reset_index()
    )
    then = now.groupby(keys).shift()
    step = kilometres(now["latitude"], now["longitude"], then["latitude"], then["longitude"])
    elsewhere = pd.Series(step > _SAME_PLACE_KM, index=now.index, dtype=float).mask(np.isnan(step))
    for role in ("area", "site"):
        named = (now[role] != "") & (then[role] != "")
        elsewhere = elsewhere.fillna((now[role] != then[role]).astype(float).where(named))
    # On another day of the week, another catch may be a second visit.
    caught = (now["count"] + then["count"] > 0) & (now["date"] == then["date"])
    differs = (now["count"] != then["count"]).astype(float).where(caught)
    shared = now[["unit", "file"]].assign(before=then["file"], elsewhere=elsewhere, differs=differs)
    return shared.dropna(subset="before").astype({"before": int})


def _different_traps(shared: pd.DataFrame, ledger: Ledger) -> list[_Pair]:
    """Two exports of the same visits mostly agree, in their places or else in their catches."""
    evidence = shared.groupby(["before", "file"]).agg(
        elsewhere=("elsewhere", "mean"),
        differs=("differs", "mean"),
        catches=("differs", "count"),
        traps=("unit", "nunique"),
    )
    pairs = []
    for (one, other), elsewhere, differs, catches, traps in evidence.itertuples(name=None):
        if np.isnan(elsewhere):
            names = ledger.exports[one].name, ledger.exports[other].name
            apart = catches >= _ENOUGH_CATCHES and differs > 0.5 and _named_apart(*names)
        else:
            same_catches = catches >= _ENOUGH_CATCHES and differs < 0.25
            # One trap in another place is a corrected place.
            apart = elsewhere > 0.5 and traps > 1 and not same_catches
        if apart:
            pairs.append((one, other))
    return pairs


def _named_apart(one: str, other: str) -> bool:
    """Whether they are named as Centro and Glória are, and not as two versions of one thing."""
    first, second = (set(words(" ".join(labels(name)))) for name in (one, other))
    differing = [word for word in first ^ second if not word.isdigit()]
    if any(len(word) > 1 and VERSION.fullmatch(word) for word in differing):
        return False
    if workbook_of(one) and workbook_of(one) == workbook_of(other):
        return True
    return all(
        any(word.isalpha() and len(word) > 1 for word in own)
        for own in (first - second, second - first)
    )


def _short_names(pairs: list[_Pair], ledger: Ledger) -> dict[int, str]:
    """The least of each table's name that tells every pair apart: without its dates, if so."""
    parts = {key: labels(export.name) for key, export in ledger.exports.items()}
    forms: list[Callable[[str], str]] = [lambda part: re.sub(r"[0-9]", "", part).strip(" _-."), str]
    for level in range(max(map(len, parts.values()))):
        for form in forms:
            names = {key: form(own[min(level, len(own) - 1)]) for key, own in parts.items()}
            if all("" != names[one] != names[other] != "" for one, other in pairs):
                return names
    return {key: f"{own[0]} {key + 1}" for key, own in parts.items()}


def _area_of_each(records: pd.DataFrame, names: dict[int, str]) -> pd.Series:
    """The name of the first table that has the record's trap in that place."""
    places = records.groupby(["unit", "file"])[PLACE].first()
    known: dict[int, list[tuple[float, float, str, str]]] = {}
    found = []
    for (unit, file), latitude, longitude, site, area in places.itertuples(name=None):
        place = f"{area} {site}".strip() if np.isnan(latitude) else ""
        seen = known.setdefault(unit, [])
        same = (
            name
            for y, x, other, name in seen
            if "" != place == other or kilometres(latitude, longitude, y, x) <= _SAME_PLACE_KM
        )
        found.append(next(same, names[file]))
        if all(found[-1] != name for *_, name in seen):
            seen.append((latitude, longitude, place, found[-1]))
    each = pd.Series(found, index=places.index, dtype="str")
    return each.loc[pd.MultiIndex.from_frame(records[["unit", "file"]])].set_axis(records.index)
