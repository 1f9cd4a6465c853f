"""Sheets and files whose name alone says which species or sex they count."""

import pandas as pd

from aedesflow.core.names import words
from aedesflow.files.tables import vocabulary
from aedesflow.intake.traps.ledger import Export, Ledger, some_names
from aedesflow.intake.traps.overlaps.labels import VERSION, labels, workbook_of

_GENERA = frozenset(
    ["aedes", "culex", "anopheles", "culiseta", "mansonia", "psorophora", "haemagogus", "sabethes"]
) | {"coquillettidia", "ochlerotatus", "wyeomyia", "limatus", "armigeres", "toxorhynchites"}
_SHORT = {"ae": "aedes", "cx": "culex", "pernilongo": "culex", "pernilongos": "culex"}
_EPITHETS = frozenset(
    ["aegypti", "albopictus", "albo", "quinquefasciatus", "pipiens", "tarsalis", "vexans"]
) | {"scapularis", "fluviatilis", "taeniorhynchus", "japonicus", "notoscriptus"}
# The sheet, its file and its folder. Folders further out are named for other things.
_LABELS = 3
# Two exports of one catch differ in far fewer of their counts.
_DIFFERENT = 0.25
_SEX_LETTERS = ({"f", "m"}, {"h", "m"})


def of_our_species(records: pd.DataFrame, species: str, ledger: Ledger) -> pd.DataFrame:
    """Without the tables that are named for another species, or for males."""
    others = [key for key, export in ledger.exports.items() if _is_other(export, species)]
    beside = _beside_our_sheet(records, species, ledger) | _in_our_place(records, species, ledger)
    others = sorted(beside.union(others))
    if not others:
        return records
    files = some_names(ledger.exports[key].name for key in others)
    if len(others) == len(ledger.exports):
        ledger.find("named_for_others", files=files, species=species)
        return records
    ledger.find("other_species", files=files)
    count = records["written_count"]
    return ledger.leave_out(records, records["file"].isin(others), "other_species", "count", count)


def _beside_our_sheet(records: pd.DataFrame, species: str, ledger: Ledger) -> set[int]:
    """Sheets such as `Others`, for the same dates as one in their workbook that names ours."""
    sheets = {
        key: export
        for key, export in ledger.exports.items()
        if workbook_of(export.name) and "species" not in export.roles
    }
    ours = [
        key
        for key, export in sheets.items()
        if vocabulary.names_species(labels(export.name)[0], species)
    ]
    dates = records[["file", "date"]].drop_duplicates().groupby("file")["date"] if ours else []
    days = {key: set(own) for key, own in dates}
    return {
        key
        for key in sheets.keys() & days.keys() - set(ours)
        for named in days.keys() & set(ours)
        if workbook_of(sheets[key].name) == workbook_of(sheets[named].name)
        and not any(vocabulary.names_species(count, species) for count in sheets[key].counts)
        and len(days[key] & days[named]) > len(days[key]) / 2
    }


def _in_our_place(records: pd.DataFrame, species: str, ledger: Ledger) -> set[int]:
    """Other catches of the same visits, named as `2024_alb` is beside `2024_aeg`, or M beside F."""
    named = {
        key: frozenset(words(" ".join(labels(export.name))))
        for key, export in ledger.exports.items()
        if "trap" in export.roles and not export.roles.keys() & {"species", "sex"}
    }
    said = {word for name in named.values() for word in name}
    ours = {word for word in said if vocabulary.names_species(word, species)}
    ours |= said & (vocabulary.FEMALE - {"f", "h"} | set(words(species)))
    # Beside any other letter, F and M are districts.
    if {word for word in said if len(word) == 1 and word.isalpha()} - {"a"} in _SEX_LETTERS:
        ours |= {"f", "h"}
    unclear = ours | {word for word in said if word.isdigit() or VERSION.fullmatch(word)}
    return {
        other
        for own, name in named.items()
        if name & ours
        for other, rival in named.items()
        if name - rival and name - rival <= ours
        if rival - name and (rival - name).isdisjoint(unclear)
        if _other_catches(records, own, other)
    }


def _other_catches(records: pd.DataFrame, own: int, other: int) -> bool:
    ours, theirs = (
        records[records["file"] == file].groupby(["trap", "date"])["count"].sum()
        for file in (own, other)
    )
    both = pd.concat({"ours": ours, "theirs": theirs}, axis=1, join="inner")
    caught = both[both.sum(axis=1) > 0]
    differs = (caught["ours"] != caught["theirs"]).mean()
    return bool(len(both) > len(theirs) / 2 and differs > _DIFFERENT)


def _is_other(export: Export, species: str) -> bool:
    names = labels(export.name)[: _LABELS if workbook_of(export.name) else _LABELS - 1]
    said = {word for name in names for word in words(name)}
    males = said & (vocabulary.MALE - {"m"}) and not said & (vocabulary.FEMALE - {"f", "h"})
    if males and "sex" not in export.roles and not export.only_females:
        return True
    if "species" in export.roles:
        return False
    own = set(words(species))
    for name in (*export.counts, *names):
        if vocabulary.names_species(name, species):
            return False
        found = {_SHORT.get(word, word) for word in words(name)}
        if found & _EPITHETS - own or (found & _GENERA and not found & own):
            # A count that the user chose by its name is theirs to choose.
            return name not in export.counts
    return False
