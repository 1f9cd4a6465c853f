"""The rule for `supported`, which was fixed on simulated cities."""

from collections.abc import Iterable
from typing import Any

import numpy as np
import pandas as pd

from aedesflow.replication.turnover.silences import Evidence, weigh_silences
from aedesflow.sites.site_weeks import SiteWeeks

SUPPORTED, CANNOT_TELL = "supported", "cannot tell"
_FEWEST_COMEBACKS = 30
_FEWEST_SITES = 10
# One-sided, for both the standard errors and the control.
_LEVEL = 0.05
_Z = 1.645


def judge(data: SiteWeeks, control: Iterable[SiteWeeks]) -> dict[str, Any]:
    """The verdict, its reason and its evidence. `control` holds always-infested cities."""
    found = weigh_silences(data)
    others = pd.DataFrame(map(weigh_silences, control), columns=Evidence._fields)
    chance = (1 + (others["comeback_z"] >= found.comeback_z).sum()) / (1 + len(others))
    reason = own_doubt(data, found) or ("like_control" if chance > _LEVEL else None)
    return {
        "verdict": CANNOT_TELL if reason else SUPPORTED,
        "reason": reason or "empty_sites",
        **found._asdict(),
        "control_cities": len(others),
        "control_silence": others["silence"].dropna().median(),
        "control_comeback": others["comeback"].dropna().median(),
        "control_p": float(chance) if _is_enough(found) else np.nan,
    }


def own_doubt(data: SiteWeeks, found: Evidence) -> str | None:
    """Why the data fall short before any control is consulted, if they do."""
    doubts = {
        "single_traps": data.traps.max() < 2,
        "few_silences": not _is_enough(found),
        "chance_silences": not found.silence_z > _Z,
        "weak_comebacks": not found.comeback_z > _Z,
    }
    return next((reason for reason, holds in doubts.items() if holds), None)


def _is_enough(found: Evidence) -> bool:
    counted = found.comebacks >= _FEWEST_COMEBACKS and found.comeback_sites >= _FEWEST_SITES
    return counted and bool(np.isfinite(found.comeback_z))
