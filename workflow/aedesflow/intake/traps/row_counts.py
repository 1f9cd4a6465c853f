"""What became of the rows: a visit still to come is no fault in the export."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

import pandas as pd

from aedesflow.core.messages import Message
from aedesflow.files.tables import vocabulary
from aedesflow.intake.traps.ledger import LEFT_OUT

# Any other kind is unusable.
_GROUPS = {
    "to_come": ("to_come",),
    "missed": ("not_inspected",),
    "repeated": ("repeat", "exported_again", "corrected", "settled"),
    "other_species": ("other_species",),
    "excluded": ("outside_study", "marked_week"),
    "no_visits": ("total", "subtotal", "note", "header"),
}


def left_out_as(problems: pd.DataFrame) -> dict[str, int]:
    gone = problems[problems["action"] == LEFT_OUT]
    group = gone["kind"].map({kind: name for name, kinds in _GROUPS.items() for kind in kinds})
    statuses = gone.loc[group == "missed", "value"].unique()
    pending = [each for each in statuses if vocabulary.status_meaning(each) == vocabulary.PENDING]
    group = group.mask((group == "missed") & gone["value"].isin(pending), "to_come")
    return {str(name): int(rows) for name, rows in group.fillna("unusable").value_counts().items()}


def rows_used(qualities: Sequence[dict[str, Any]]) -> Message:
    """From one or more of intake's `quality`."""
    others: Counter[str] = Counter()
    for quality in qualities:
        # An earlier release's results don't say.
        others += Counter(quality.get("left_out_as", {"other": quality["rows"]["left_out"]}))
    used = sum(quality["rows"]["used"] for quality in qualities)
    if not others:
        return Message("rows.all_used", {"used": used})
    parts = [Message(f"rows.{name}", {"rows": rows}) for name, rows in others.most_common()]
    return Message("rows.used", {"used": used, "others": parts})
