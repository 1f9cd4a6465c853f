"""The tables of results that a deposit holds, and how near a rebuilt one must come to each."""

import math
import re
from typing import Any

# By its name under results/<study>/, what a table is made of.
_KINDS = {
    "counted": r"occupancy/site_weeks|capacity/area_weeks",
    "fitted": r"capacity/(estimates|fitted|regressions|summary|forms|seasons)"
    r"|capacity/ovitrap_(weeks|fit|estimates|regression|scores|clustering|map_scores)"
    r"|catch/scores|control/effects",
    "sampled": r"occupancy/[^/]+/(summary|weekly|cycle|extremes)",
    "p-values": r"occupancy/[^/]+/fit",
    "verdicts": r"replication/(turnover|claims)",
}
_RELATIVE = {"counted": 1e-8, "fitted": 1e-3}
# Of the difference between two runs. Thousands of cells are compared, so two or three are too few.
_STANDARD_ERRORS = 5
# The fewest draws that a derived table rests on: see occupancy/metrics/tables.py.
DERIVED_DRAWS = 400


def kind_of(name: str) -> str | None:
    found = (kind for kind, names in _KINDS.items() if re.fullmatch(rf"({names})\.csv", name))
    return next(found, None)


def tolerance(name: str, draws: float = math.inf) -> dict[str, Any]:
    """What rebuild.py needs to judge a table, which may rest on so many independent draws."""
    share = round(_STANDARD_ERRORS * math.sqrt(2 / draws), 3)
    match kind_of(name):
        case "sampled":
            return {"columns": ["mean", "lower", "upper"], "share_of_sd": share}
        case "p-values":
            # No share of draws has an sd above a half.
            return {"columns": ["p_value"], "absolute": share / 2}
        case "verdicts":
            return {"columns": ["verdict"]}
        case kind:
            return {"relative": _RELATIVE[str(kind)], "absolute": _RELATIVE[str(kind)] / 1000}
