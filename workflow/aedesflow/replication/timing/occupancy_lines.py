"""The lines of evidence from the study's own occupancy fits."""

from collections.abc import Callable, Sequence

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Booleans, Floats
from aedesflow.core.messages import Message
from aedesflow.decisions.campaign import Campaign
from aedesflow.decisions.campaign_tables import yearly_cycles
from aedesflow.decisions.thin_data import ruling_out
from aedesflow.occupancy.checks import verdict
from aedesflow.occupancy.posterior import Fit
from aedesflow.replication.timing import lines
from aedesflow.replication.timing.lines import Line


def model_line(
    fit: Fit, warnings: Sequence[Message], checks: pd.DataFrame, turnover: bool, campaign: Campaign
) -> Line:
    """`checks` is the fit's fit.csv, and `turnover` whether the negative control supports it."""
    evidence = f"Model {fit.name}"
    if ruling_out("when", warnings):
        return Line(evidence, fit.name, (lines.THIN_DATA,))
    found = {
        lines.NOT_CONVERGED: any(each.code == verdict.NOT_CONVERGED for each in warnings),
        lines.POOR_FIT: bool(verdict.failed_check(checks)),
        lines.TURNOVER_UNSHOWN: not turnover,
    }
    faults = tuple(fault for fault, applies in found.items() if applies)
    return Line(evidence, fit.name, faults, averted_by(fit, campaign))


def averted_by(fit: Fit, campaign: Campaign) -> Callable[[Booleans], Floats]:
    cycles = list(yearly_cycles(fit))
    return lambda counted: np.array([cycle.averted(campaign, counted) for cycle in cycles])
