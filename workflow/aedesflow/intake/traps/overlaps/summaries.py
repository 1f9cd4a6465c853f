"""Tables that add up another's traps, by area or for the whole city."""

import pandas as pd

from aedesflow.intake.traps.checks.odd_rows import vouched_for
from aedesflow.intake.traps.ledger import Ledger, some_names
from aedesflow.settings.study import Settings

_FEWEST_SUMS = 3


def without_summaries(records: pd.DataFrame, settings: Settings, ledger: Ledger) -> pd.DataFrame:
    """A summary would replace the inspections that it adds up, or count their catch twice."""
    of_trap = (records["unit"] >= 0) | records["latitude"].notna()
    detailed = of_trap.groupby(records["file"]).transform("any")
    if detailed.all() or not detailed.any() or vouched_for("subtotals", settings):
        return records
    parts = records[detailed]
    parts = parts[parts["file"] == parts.groupby(["unit", "date"])["file"].transform("max")]
    files = [file for file, rows in records[~detailed].groupby("file") if _adds_up(rows, parts)]
    summary = records["file"].isin(files)
    if summary.any():
        files = ledger.file_names(records["file"][summary]).unique()
        ledger.find("summaries", files=some_names(files))
    return ledger.leave_out(records, summary, "subtotal", "count", records["written_count"])


def _adds_up(rows: pd.DataFrame, parts: pd.DataFrame) -> bool:
    keys = ["week_start", *(role for role in ("site", "area") if (rows[role] != "").any())]
    own = rows.groupby(keys).agg(total=("count", "sum"), rows=("count", "size"))
    theirs = parts.groupby(keys).agg(catch=("count", "sum"), traps=("unit", "nunique"))
    both = own.join(theirs, how="inner").query("total + catch > 0")
    sums = len(both.query("total == catch and rows < traps"))
    return sums >= _FEWEST_SUMS and sums > len(both) / 2
