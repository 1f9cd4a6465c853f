"""Sheets and files whose name alone says which species or sex they count."""

import pandas as pd

from aedesflow.core.names import some, words
from aedesflow.files.tables import vocabulary
from aedesflow.intake.traps.ledger import Export, Ledger
from aedesflow.intake.traps.overlaps.labels import labels, workbook_of

_GENERA = frozenset(
    ["aedes", "culex", "anopheles", "culiseta", "mansonia", "psorophora", "haemagogus", "sabethes"]
) | {"coquillettidia", "ochlerotatus", "wyeomyia", "limatus", "armigeres", "toxorhynchites"}
_SHORT = {"ae": "aedes", "cx": "culex", "pernilongo": "culex", "pernilongos": "culex"}
_EPITHETS = frozenset(
    ["aegypti", "albopictus", "albo", "quinquefasciatus", "pipiens", "tarsalis", "vexans"]
) | {"scapularis", "fluviatilis", "taeniorhynchus", "japonicus", "notoscriptus"}
# The sheet, its file and its folder. Folders further out are named for other things.
_LABELS = 3


def of_our_species(records: pd.DataFrame, species: str, ledger: Ledger) -> pd.DataFrame:
    """Without the tables that are named for another species, or for males."""
    others = [key for key, export in ledger.exports.items() if _is_other(export, species)]
    others = sorted(_beside_our_sheet(records, species, ledger).union(others))
    if not others:
        return records
    files = some(ledger.exports[key].name for key in others)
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
