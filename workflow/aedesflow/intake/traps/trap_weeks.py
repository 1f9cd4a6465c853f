"""One replicate per trap and week."""

import pandas as pd

USUAL_DAYS = 7
_MERGED = {"count": "sum", "days": "sum", "provisional": "max"}


def trap_weeks(inspections: pd.DataFrame) -> pd.DataFrame:
    """Merge the visits to one trap in one week, keeping the columns.

    Counts and days of exposure are added up; the date and place are the last visit's.
    """
    keys = ["week_start", "trap"]
    inspections = inspections.reset_index(drop=True)
    repeated = inspections.duplicated(keys, keep=False)
    if not repeated.any():
        return inspections
    visits = inspections[repeated]
    if "date" in visits:
        visits = visits.sort_values("date", kind="stable")
    how = {column: _MERGED.get(column, "last") for column in visits if column not in keys}
    groups = visits.groupby(keys, observed=True)
    merged = groups.agg(how)
    if "days" in visits:
        # The second visit of a week can't end a week or more out: that exposure was assumed.
        assumed = groups["days"].min() >= USUAL_DAYS
        merged["days"] = merged["days"].mask(assumed, groups["days"].max())
    merged = merged.reset_index()
    together = pd.concat([inspections[~repeated], merged[inspections.columns]])
    return together.sort_values(keys, ignore_index=True)
