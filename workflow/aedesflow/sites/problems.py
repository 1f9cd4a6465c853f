"""Traps that could not be placed, listed in the columns of intake's problems."""

import pandas as pd

from aedesflow.core.messages import Message, note, warn
from aedesflow.errors import UserError

COLUMNS = ["file", "row", "column", "value", "problem", "action"]
# Below this share of inspections, a loss is worth a note and not a warning.
_FEW = 0.05


def list_unplaced(inspections: pd.DataFrame, reasons: pd.Series, kind: str) -> pd.DataFrame:
    """A row for each trap and reason, said on the terminal too. `kind` is "site" or "area".

    `reasons` holds, for each inspection that has no place, a message that says why not.
    """
    texts = reasons.map({reason: str(reason) for reason in reasons.unique()}).rename("why")
    counts = inspections.loc[reasons.index].groupby(["trap", texts]).size()
    rows = [
        (None, None, "trap", trap, why, f"{count} inspection{'s' * (count > 1)} in no {kind}")
        for (trap, why), count in counts.items()
    ]
    if rows and len(reasons) == len(inspections):
        raise UserError(
            f"No inspection has a{'n' * (kind == 'area')} {kind}: most have {texts.mode()[0]}. "
            f"Check that {kind}s in the config is for this city, and that traps.columns does not "
            "swap latitude and longitude."
        )
    if rows:
        say = note if len(reasons) < _FEW * len(inspections) else warn
        causes = [
            Message("phrase.count_with", {"count": count, "reason": reason})
            for reason, count in reasons.value_counts().head(3).items()
        ]
        values = {"lost": len(reasons), "inspections": len(inspections), "causes": causes}
        say(Message(f"warning.in_no_{kind}", values))
    return pd.DataFrame(rows, columns=COLUMNS)
