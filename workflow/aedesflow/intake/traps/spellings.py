"""One name for each trap, site and area."""

import difflib
import re
from itertools import combinations

import pandas as pd

from aedesflow.core.names import name_key, place_keys
from aedesflow.intake.traps.ledger import KEPT, REPAIRED, Ledger

_MOST_COMPARED = 400
_EXAMPLES = 10
_LABELS = r"[0-9]+|\b[A-Z]{1,3}$|(?i:north|south|east|west|norte|su[lr]\b|[lo]?este\b)"


def settle_names(records: pd.DataFrame, ledger: Ledger) -> pd.DataFrame:
    for role in ("trap", "site", "area"):
        records = _merge_spellings(records, role, ledger)
    for role in ("area", "site"):
        records = _tell_ids_apart(records, role, ledger)
    for role in ("site", "area"):
        records = _fill_blanks(records, role, ledger)
    pairs = dict.fromkeys(pair for role in ("site", "area") for pair in _similar(records[role]))
    if pairs:
        ledger.note("similar_names", pairs=len(pairs), examples="; ".join(list(pairs)[:_EXAMPLES]))
    return records


def _lost_zeros(records: pd.DataFrame, role: str, names: list[str]) -> dict[str, str]:
    """A spreadsheet saves 007 as 7. They are one name, unless some export holds such a pair."""
    numbers = {name: name_key(name) for name in names if re.fullmatch(r"[0-9]+(?:\.0)?", name)}
    bare = {name: number.lstrip("0") or "0" for name, number in numbers.items()}
    if len(set(bare.values())) == len(set(numbers.values())):
        return {}
    used = records.loc[records[role].isin(numbers), ["file", role]].drop_duplicates()
    forms = used[role].map(numbers).groupby([used["file"], used[role].map(bare)]).nunique()
    return {} if (forms > 1).any() else bare


def _merge_spellings(records: pd.DataFrame, role: str, ledger: Ledger) -> pd.DataFrame:
    written = records[role]
    uses = written.value_counts().to_dict()

    def merit(name: str) -> tuple[int, bool, bool, str]:
        return -uses[name], name.isascii(), name.isupper() or name.islower(), name

    unpadded = _lost_zeros(records, role, list(uses))
    keys = place_keys(uses)
    best: dict[str, str] = {}
    changes = {}
    for name in sorted(uses, key=merit):
        usual = best.setdefault(unpadded.get(name) or keys[name], " ".join(name.split()))
        if usual != name:
            changes[name] = usual
    if not changes:
        return records
    changed = written.isin(changes)
    merged = written.mask(changed, written[changed].map(changes))
    ledger.enter(records[changed], "spelling", REPAIRED, role, written, merged)
    examples = [f"{name} → {usual}" for name, usual in sorted(changes.items())]
    ledger.note("spellings", names=len(changes), examples="; ".join(examples[:_EXAMPLES]))
    return records.assign(**{role: merged})


def _tell_ids_apart(records: pd.DataFrame, role: str, ledger: Ledger) -> pd.DataFrame:
    """Some programmes number their traps from 1 in every neighbourhood."""
    named = records.loc[
        (records["trap"] != "") & (records[role] != ""), ["trap", role, "week_start"]
    ]
    if named.groupby("trap")[role].nunique().gt(1).sum() == 0:
        return records
    shared = named.groupby(["trap", "week_start"])[role].nunique() > 1
    years = pd.DatetimeIndex(shared.index.get_level_values("week_start")).year
    if shared.sum() < 3 or shared.groupby(years).mean().max() < 0.25:
        return records
    ledger.note("ids_within_places")
    qualified = records[role] + " / " + records["trap"]
    return records.assign(trap=qualified.where(records["trap"] != "", ""))


def _fill_blanks(records: pd.DataFrame, role: str, ledger: Ledger) -> pd.DataFrame:
    blank = records[role] == ""
    if blank.all() or not blank.any():
        return records
    known = records.loc[~blank & (records["trap"] != ""), ["trap", role]].drop_duplicates()
    only = known.drop_duplicates("trap", keep=False).set_index("trap")[role]
    found = records.loc[blank, "trap"].map(only).astype("str")
    expected = [key for key, export in ledger.exports.items() if role in export.roles]
    listed = records[blank & records["file"].isin(expected)]
    filled = found.loc[listed.index].notna()
    ledger.enter(listed[filled], "name_from_trap", REPAIRED, role, detail=found)
    ledger.enter(listed[~filled], "no_name", KEPT, role)
    return records.assign(**{role: records[role].mask(blank, found.fillna(""))})


def _similar(names: pd.Series) -> list[str]:
    """Pairs that may be one place mistyped. Names that differ in a number or label are not."""
    distinct = sorted(name for name in names.unique() if name)
    if len(distinct) > _MOST_COMPARED:
        return []
    keys = {name: (name_key(name), re.findall(_LABELS, name)) for name in distinct}

    def alike(one: str, other: str) -> bool:
        if keys[one][1] != keys[other][1]:
            return False
        match = difflib.SequenceMatcher(None, keys[one][0], keys[other][0])
        return match.quick_ratio() >= 0.9 and match.ratio() >= 0.9

    return [f"{one} ~ {other}" for one, other in combinations(distinct, 2) if alike(one, other)]
