"""The published models on squares of other sizes. These lines can only veto, so none is sampled."""

from collections.abc import Iterator, Sequence
from itertools import repeat

import pandas as pd

from aedesflow.core.messages import LOGGER, note
from aedesflow.decisions.campaign import Campaign
from aedesflow.errors import UserError
from aedesflow.occupancy.checks.predictive import discrepancies, p_values
from aedesflow.occupancy.checks.verdict import failed_check
from aedesflow.occupancy.engines.mode import find_mode
from aedesflow.occupancy.model.bound import Model
from aedesflow.occupancy.posterior import Fit, assemble
from aedesflow.replication.timing.lines import POOR_FIT, TURNOVER_UNSHOWN, Line
from aedesflow.replication.timing.occupancy_lines import averted_by
from aedesflow.settings.declaration import Declaration
from aedesflow.settings.study import Settings
from aedesflow.sites.site_weeks import SiteWeeks
from aedesflow.sites.survey import from_inspections

_REPLICATES = 200


def size_lines(
    inspections: pd.DataFrame,
    grids: Sequence[Settings],
    turnover: Sequence[tuple[Declaration, bool]],
    campaign: Campaign,
    seed: int,
) -> Iterator[Line]:
    """`grids` are settings of `sites`. A model keeps the verdict on turnover of the study's own."""
    for grid in grids:
        metres = grid["grid_metres"]
        try:
            data = _regrouped(inspections, grid)
        except UserError as error:
            note(f"The timing leaves out squares of {metres} m. {error}")
            continue
        for declaration, supported in turnover:
            fit, name = _at_mode(Model(declaration, data)), declaration.name
            faults = _check(fit, seed) if supported else (TURNOVER_UNSHOWN,)
            averted = averted_by(fit, campaign)
            yield Line(f"Model {name}, {metres} m grid", name, faults, averted, metres)


def _regrouped(inspections: pd.DataFrame, grid: Settings) -> SiteWeeks:
    # Its notes would read as if they were about the study's own sites.
    LOGGER.disabled = True
    try:
        return from_inspections(inspections, grid).data
    finally:
        LOGGER.disabled = False


def _at_mode(model: Model) -> Fit:
    density, mode = find_mode(model)
    return assemble(model, model.named(density.prior.coefficients(mode)[None, None]), {}, {})


def _check(fit: Fit, seed: int) -> tuple[str, ...]:
    checks = p_values(discrepancies(fit.data, repeat(fit.rates(0), _REPLICATES), seed))
    return (POOR_FIT,) if failed_check(checks) else ()
