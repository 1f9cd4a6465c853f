"""What each export says of a visit that several hold."""

from typing import Any

import pandas as pd

from aedesflow.core.messages import Message
from aedesflow.files.tables import vocabulary
from aedesflow.intake.traps.ledger import Detail, Ledger, as_text
from aedesflow.intake.traps.merging import PLACE
from aedesflow.intake.traps.positions import HIDDEN

_PARTS = ("date", *PLACE)


def accounts(records: pd.DataFrame, ledger: Ledger) -> pd.DataFrame:
    """`says` is a record's export's account of its visit, as text to compare and to list.

    It is made of the `status` of a visit not `made`, or else the `total`; then of the date, place
    and names, where the exports differ in them.
    """
    done = records["status"] == vocabulary.INSPECTED
    keys = [records["visit"], records["rank"]]
    total = records["count"].where(done, 0).groupby(keys).transform("sum", skipna=False)
    made, status = done.groupby(keys).transform("any"), as_text(records["written_status"])
    says = as_text(total).mask(total.isna(), "no count").where(made, status)
    parts = {}
    dated = ~records["file"].isin([key for key, e in ledger.exports.items() if e.by_week])
    for column in _PARTS:
        values = records[column].where(dated if column == "date" else records[column] != "")
        first = values.groupby(keys).transform("min" if column == "date" else "first")
        differs = first.groupby(records["visit"]).transform("nunique") > 1
        if differs.any():
            parts[column] = as_text(first).where(differs)
            says = says.mask(differs, says + f", {column} " + parts[column])
    return records[["file", "row", "visit", "week_start"]].assign(
        says=says, made=made, status=status, total=total.where(made), **parts
    )


def overruled_by(
    before: pd.DataFrame, after: pd.DataFrame, ledger: Ledger
) -> tuple[Detail, Detail, Detail]:
    """For accounts and those that overrule them: where that one is, what it has, and the change."""
    files = ledger.file_names(after["file"])
    where = files + ", row " + as_text(after["row"])
    instead = where + " has " + after["says"]

    def place(at: Any) -> Message:
        return Message("detail.row_of", {"file": files[at], "row": after.at[at, "row"]})

    def has(at: Any) -> dict[str, Any]:
        return {"place": place(at), "now": _in_parts(after, at)}

    return (
        Detail(where, place),
        Detail(instead, lambda at: Message("detail.has", has(at))),
        Detail(
            instead + " in place of " + before["says"],
            lambda at: Message("detail.in_place_of", has(at) | {"before": _in_parts(before, at)}),
        ),
    )


def _in_parts(said: pd.DataFrame, at: Any) -> list[Message | str]:
    account = said.loc[[at]].iloc[0]
    count = Message("detail.no_count") if pd.isna(account["total"]) else f"{account['total']:.0f}"
    values = {part: account[part] for part in _PARTS if pd.notna(account.get(part))}
    values |= {part: HIDDEN for part in ("latitude", "longitude") if values.get(part)}
    parts = (Message(f"account.{part}", {"value": value}) for part, value in values.items())
    return [count if account["made"] else account["status"], *parts]
