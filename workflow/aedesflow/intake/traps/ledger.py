"""The record of what intake did: every row left out, repaired or kept with a doubt."""

import json
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from aedesflow.core.messages import Message, read_messages, to_json
from aedesflow.core.ranks import rank
from aedesflow.files.unread import Unread
from aedesflow.intake.traps.positions import HIDDEN

LEFT_OUT, REPAIRED, KEPT = "left out", "repaired", "kept"
COLUMNS = ["file", "row", "column", "value", "problem", "action", "kind"]
# Of each kind of problem, the quality page shows so many rows.
EXAMPLES = 20
_LONGEST_VALUE = 60
_UNREADABLE = ("bad_date", "bad_count", "unknown_status")


class Detail(NamedTuple):
    """Words on why records were left out: in English for all, and as a message for any one.

    A message for each of a million rows would be slow, and only the page's examples need one.
    """

    english: pd.Series
    message: Callable[[Any], Message | str]


@dataclass
class Export:
    """One table that was read."""

    name: str
    encoding: str | None
    layout: str
    roles: dict[str, str]
    counts: list[str]
    crs: str | None
    by_week: bool
    records: int
    only_females: bool


@dataclass
class Ledger:
    """Entries are about records: a row of an export, or a cell where a column is a week or trap.

    A frame of records has `file` (a key of `exports`), `row` and `count_column`, and its index
    names each record for the whole run.
    """

    exports: dict[int, Export] = field(default_factory=dict)
    findings: list[dict[str, Any]] = field(default_factory=list)
    unread: list[Unread] = field(default_factory=list)
    # The exports that were read as Windows-1252 for want of an `encoding`.
    assumed_encodings: list[int] = field(default_factory=list)
    # For a row that a join added to a table, by that table's name and row: where it stands.
    added_rows: dict[tuple[str, int], tuple[str, int]] = field(default_factory=dict)
    # For each export, its cells that go to private files only, by row.
    private: dict[int, pd.DataFrame] = field(default_factory=dict)
    _entries: list[pd.DataFrame] = field(default_factory=list)
    # By record, the details of those left out that may serve as examples.
    details: dict[Any, Message | str] = field(default_factory=dict)

    def find(self, kind: str, **values: Any) -> None:
        """Warn of the data as a whole. `kind` is a key under `data` in intake.yaml."""
        self.findings.append({"kind": kind, "level": "warning", "values": _stored(values)})

    def note(self, kind: str, **values: Any) -> None:
        """As `find`, for what casts no doubt on the results."""
        self.findings.append({"kind": kind, "level": "note", "values": _stored(values)})

    def ranked(self) -> list[dict[str, Any]]:
        """The warnings by their rank, then the notes."""
        return sorted(self.findings, key=lambda f: (f["level"] == "note", rank(as_message(f).code)))

    def enter(
        self,
        records: pd.DataFrame,
        kind: str,
        action: str,
        role: str = "",
        value: pd.Series | None = None,
        detail: pd.Series | None = None,
    ) -> None:
        """List all of `records`. `value` and `detail` cover them, and hold no words of ours."""
        if records.empty:
            return
        entry = records[["file", "row"]].assign(kind=kind, action=action)
        entry["column"] = self._column_names(records, role)
        entry["value"] = "" if value is None else as_text(value.loc[records.index])
        entry["problem"] = str(Message(f"problem.{kind}"))
        entry["detail"] = "" if detail is None else as_text(detail.loc[records.index], 300)
        if detail is not None:
            entry["problem"] += (": " + entry["detail"]).where(entry["detail"] != "", "")
        self._entries.append(entry)

    def leave_out(
        self,
        records: pd.DataFrame,
        which: Any,
        kind: str,
        role: str = "",
        value: pd.Series | None = None,
        detail: Detail | None = None,
    ) -> pd.DataFrame:
        """The records that remain once those marked by `which` are listed as left out."""
        which = np.asarray(which, dtype=bool)
        if not which.any():
            return records
        listed = records.loc[which, ["file", "row", "count_column"]]
        self.enter(listed, kind, LEFT_OUT, role, value, detail.english if detail else None)
        if detail:
            first = listed.index[np.lexsort((listed["row"], listed["file"]))[:EXAMPLES]]
            self.details |= {record: detail.message(record) for record in first}
        return records[~which]

    def problems(self) -> pd.DataFrame:
        """In the files' order. A record that was left out has that one entry and no other.

        Beside COLUMNS there are `record` and `detail`, for `examples`.
        """
        if not self._entries:
            return pd.DataFrame(columns=[*COLUMNS, "record", "detail"], dtype="str")
        entries = pd.concat(self._entries)
        gone = entries["action"] == LEFT_OUT
        entries = entries[gone | ~entries.index.isin(entries.index[gone])]
        entries = entries.sort_values(["file", "row"], kind="stable").reset_index(names="record")
        # In a shifted row, a name or an address stands in another column's cell.
        cells = (own[name].dropna().unique() for own in self.private.values() for name in own)
        names = {as_written[:_LONGEST_VALUE] for each in cells for as_written in each}
        shifted = entries["kind"].isin(_UNREADABLE) & entries["value"].isin(names)
        entries["value"] = entries["value"].mask(shifted, HIDDEN)
        return entries.assign(file=self.file_names(entries["file"]))

    def examples(self, problems: pd.DataFrame) -> list[dict[str, Any]]:
        """The first rows of each kind, to be stored. A `detail` is a plain value or a message."""
        rows = problems.groupby("kind").head(EXAMPLES)
        details = zip(rows["record"], rows["detail"], strict=True)
        rows = rows.assign(detail=[self.details.get(*each) for each in details])
        return list(map(_stored, rows.drop(columns=["record", "problem"]).to_dict("records")))

    def in_own_files(self, problems: pd.DataFrame) -> pd.DataFrame:
        """With each visit that has no row of catches under its own file and row."""
        if not self.added_rows or problems.empty:
            return problems
        places = zip(problems["file"], problems["row"], strict=True)
        files, rows = zip(*(self.added_rows.get(place, place) for place in places), strict=True)
        return problems.assign(file=files, row=rows)

    def file_names(self, files: pd.Series) -> pd.Series:
        return _looked_up(files, {key: export.name for key, export in self.exports.items()})

    def _column_names(self, records: pd.DataFrame, role: str) -> pd.Series:
        def name(export: Export) -> str:
            wanted: Sequence[str] = {
                "date": ("date", "year", "week"),
                "place": ("latitude", "longitude"),
                "days": ("set_date", "days"),
            }.get(role, (role,))
            return ", ".join(export.roles[key] for key in wanted if key in export.roles)

        names = _looked_up(records["file"], {key: name(e) for key, e in self.exports.items()})
        # In a wide export, only its column tells a record from the others in its row.
        wide = records["file"].isin([key for key, e in self.exports.items() if e.layout != "rows"])
        return names.mask((role == "count") | (wide & (role != "")), records["count_column"])


def as_message(finding: dict[str, Any]) -> Message:
    return read_messages([{"code": f"data.{finding['kind']}", "values": finding["values"]}])[0]


def some_names(names: Iterable[str], limit: int = 5) -> list[str] | Message:
    """The first few names, as a finding's value."""
    listed = list(names)
    if len(listed) <= limit:
        return listed
    return Message("written.more", {"names": listed[:limit], "count": len(listed) - limit})


def _stored(values: dict[Any, Any]) -> dict[str, Any]:
    """As quality.json holds them."""
    return dict(json.loads(to_json(values)))


def as_text(values: pd.Series, longest: int = _LONGEST_VALUE) -> pd.Series:
    """Cells, counts or dates as short text."""
    codes, distinct = pd.factorize(values, use_na_sentinel=False)

    def text(value: Any) -> str:
        if pd.isna(value):
            return ""
        if isinstance(value, pd.Timestamp):
            return str(np.datetime64(value.asm8, "D"))
        return f"{value:.10g}" if isinstance(value, float) else str(value)[:longest]

    texts = pd.array([text(value) for value in distinct], dtype="str")
    return pd.Series(texts.take(codes), index=values.index)


def _looked_up(keys: pd.Series, names: dict[int, str]) -> pd.Series:
    return pd.Series(names, dtype="str").reindex(keys).set_axis(keys.index)
