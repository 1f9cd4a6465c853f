"""What becomes of rows that are at odds with all the others."""

from dataclasses import dataclass

import pandas as pd

from aedesflow.intake.traps.ledger import KEPT, Ledger, as_text
from aedesflow.settings.study import Settings


@dataclass(frozen=True)
class OddRows:
    """`kind` is a key under `problem` in intake.yaml, and `role` the column that is odd."""

    rows: pd.DataFrame
    kind: str
    role: str

    def described(self, ledger: Ledger) -> dict[str, int | str]:
        """How many there are and which is the first, for a finding's sentence."""
        first = self.rows.sort_values(["file", "row"]).head(1)
        return {
            "rows": len(self.rows),
            "file": ledger.file_names(first["file"]).iloc[0],
            "row": int(first["row"].iloc[0]),
            "value": as_text(first[self.role]).iloc[0],
        }

    def keep(self, ledger: Ledger) -> None:
        ledger.enter(self.rows, self.kind, KEPT, self.role, self.rows[self.role])

    def leave_out_of(self, records: pd.DataFrame, ledger: Ledger) -> pd.DataFrame:
        which = records.index.isin(self.rows.index)
        return ledger.leave_out(records, which, self.kind, self.role, records[self.role])


def vouched_for(what: str, settings: Settings) -> bool:
    return what in settings.get("keep_odd", [])
