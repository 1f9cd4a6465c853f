"""Traps that could not be placed, listed in the columns of intake's problems."""

import pandas as pd

from aedesflow.core.messages import note, warn
from aedesflow.errors import UserError

COLUMNS = ["file", "row", "column", "value", "problem", "action"]
# Below this share of inspections, a loss is worth a note and not a warning.
_FEW = 0.05


def list_unplaced(inspections: pd.DataFrame, reasons: pd.Series, kind: str) -> pd.DataFrame:
    """A row for each trap and reason, said on the terminal too. `kind` is "site" or "area".

    `reasons` holds, for each inspection that has no place, why not.
    """
    counts = inspections.loc[reasons.index].groupby(["trap", reasons.rename("why")]).size()
    rows = [
        (None, None, "trap", trap, why, f"{count} inspection{'s' * (count > 1)} in no {kind}")
        for (trap, why), count in counts.items()
    ]
    if rows and len(reasons) == len(inspections):
        raise UserError(
            f"No inspection has a{'n' * (kind == 'area')} {kind}: most have {reasons.mode()[0]}. "
            f"Check that {kind}s in the config is for this city, and that traps.columns does not "
            "swap latitude and longitude."
        )
    if rows:
        say = note if len(reasons) < _FEW * len(inspections) else warn
        causes = ", ".join(f"{n:,} with {why}" for why, n in reasons.value_counts().head(3).items())
        say(f"Inspections in no {kind}: {len(reasons):,} of {len(inspections):,} ({causes}).")
    return pd.DataFrame(rows, columns=COLUMNS)
