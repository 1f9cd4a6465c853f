"""What an export should hold and does not: empty traps, and the study's species."""

import pandas as pd

from aedesflow.intake.traps.checks.stretches import is_long, span, stretches
from aedesflow.intake.traps.ledger import Ledger
from aedesflow.settings.study import Settings

_MANY_VISITS, _MANY_OF_ANY_SPECIES = 30, 200
# Where traps often catch one, they catch none about as often. A twentieth of that is no chance.
_ONES_PER_ZERO = 20
# Under this share of its traps in the usual week, an export lacks many visits.
_PATCHY = 0.75


def note_missing_zeros(visits: pd.DataFrame, ledger: Ledger) -> None:
    for part in stretches(visits[["file", "week_start", "trap", "count", "caught"]]):
        if len(part) >= _MANY_VISITS and _lacks_zeros(part, is_whole=len(part) == len(visits)):
            caught = int(part["caught"].sum())
            ledger.find("no_zeros", caught=caught, inspections=len(part), **span(part))
            return


def _lacks_zeros(visits: pd.DataFrame, is_whole: bool) -> bool:
    zeros, ones = ((visits["count"] == count).sum() for count in (0, 1))
    if ones > _ONES_PER_ZERO * max(zeros, 1):
        return True
    usual = visits.groupby("week_start").size().median()
    if zeros:  # They may all be visits that caught another species, unless no trap is ever absent.
        some_absent = usual < visits["trap"].nunique()
        return len(visits) >= _MANY_OF_ANY_SPECIES and bool(some_absent and visits["caught"].all())
    # Ovitraps may all hold eggs for a season, but then each is listed every week.
    return is_whole or bool(usual < _PATCHY * visits["trap"].nunique())


def note_missing_species(records: pd.DataFrame, settings: Settings, ledger: Ledger) -> None:
    if not records["counted"].any():
        ledger.find("species_absent", species=settings["species"])
        return
    # A file of other species is in order if another covers its weeks.
    covered = records["week_start"].isin(records.loc[records["counted"], "week_start"].unique())
    if covered.all():
        return
    for part in stretches(records[["file", "week_start", "counted"]]):
        lacking = part[~covered.loc[part.index]]
        if not part["counted"].any() and len(lacking) > len(part) / 2 and is_long(lacking):
            ledger.find("species_absent_in", species=settings["species"], **span(lacking))
            return
