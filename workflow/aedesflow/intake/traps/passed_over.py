"""What the user must know of the files themselves: what was not read, and what was assumed."""

from collections.abc import Iterable, Iterator
from typing import Any

import pandas as pd

from aedesflow.core.names import some, words
from aedesflow.core.wording import in_each_language
from aedesflow.errors import UserError
from aedesflow.files.tables import vocabulary
from aedesflow.files.tables.table import Table
from aedesflow.files.unread import Skip, Unread
from aedesflow.intake.traps.columns import choose_reading
from aedesflow.intake.traps.ledger import Ledger, some_names
from aedesflow.settings.study import Settings


def without_strays(tables: Iterable[Table], settings: Settings, skip: Skip) -> Iterator[Table]:
    """A subfolder may hold other tables, such as the weather. They stop no run."""
    strays, found = [], False
    for table in tables:
        try:
            if table.in_subfolder:
                _check_fits(table, settings)
        except UserError as error:
            strays.append((table, Unread(table.name, "unreadable", str(error))))
        else:
            found = True
            yield table
    for table, unread in strays:
        if found:
            skip(unread)
        else:
            yield table


def _check_fits(table: Table, settings: Settings) -> None:
    counts = choose_reading(table, settings).counts
    other = {"adults": vocabulary.EGGS, "eggs": vocabulary.FEMALE - {"f", "h"}}
    kind = settings.get("kind")
    if kind and any(other[kind].intersection(words(column)) for column in counts):
        raise UserError(f"{table.name} counts {some(counts)}, and traps.kind is {kind}.")


def note_unread(ledger: Ledger) -> None:
    """One warning for each reason, of all that may hold inspections."""
    doubtful = [unread for unread in _unread(ledger) if unread.may_hold_data]
    for reason in dict.fromkeys(unread.reason for unread in doubtful):
        alike = [unread for unread in doubtful if unread.reason == reason]
        ledger.find("not_read", names=some_names(each.name for each in alike), why=alike[0].why)


def listed_unread(ledger: Ledger) -> list[dict[str, Any]]:
    return [
        {"name": unread.name, "reason": unread.reason, "text": in_each_language(unread.why)}
        for unread in _unread(ledger)
    ]


def _unread(ledger: Ledger) -> list[Unread]:
    """Another entry of the study may have read what one passed over."""
    read = {export.name for export in ledger.exports.values()}
    return list({each.name: each for each in ledger.unread if each.name not in read}.values())


def note_encodings(records: pd.DataFrame, ledger: Ledger) -> None:
    """Show names as they were read, where only their owner can tell if they are right."""
    assumed = records["file"].isin(ledger.assumed_encodings)
    if not assumed.any():
        return
    roles = [role for role in ("area", "site", "trap") if not records[role].str.isascii().all()]
    if not roles:
        return
    names = records.loc[assumed, ["file", *roles]].drop_duplicates().melt("file")
    names = names[~names["value"].str.isascii()]
    if len(names):
        files = some_names((ledger.exports[file].name for file in names["file"].unique()), 3)
        ledger.note("encoding_assumed", files=files, names=some_names(names["value"].unique(), 3))
