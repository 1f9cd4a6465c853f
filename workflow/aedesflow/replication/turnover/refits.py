"""The occupancy models' yearly cycles, fitted in one quick way to the study and to its control."""

from collections.abc import Iterable, Sequence

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Floats
from aedesflow.occupancy.engines.mode import find_mode
from aedesflow.occupancy.metrics.cycle import DAYS, TAU
from aedesflow.occupancy.model.bound import Model, probability
from aedesflow.replication.turnover.cities import STUDY
from aedesflow.settings.declaration import Declaration
from aedesflow.sites.site_weeks import SiteWeeks

_MIDWEEK = slice(3, None, 7)


def fit_cycles(
    declarations: Sequence[Declaration], numbers: Iterable[int], cities: Iterable[SiteWeeks]
) -> pd.DataFrame:
    """A row for each city, model and week of the year."""
    tables = (
        yearly_cycle(Model(declaration, city)).assign(
            model=declaration.name, city=number, simulated_control=number != STUDY
        )
        for number, city in zip(numbers, cities, strict=True)
        for declaration in declarations
    )
    return pd.concat(tables, ignore_index=True)


def yearly_cycle(model: Model) -> pd.DataFrame:
    """At the posterior's mode, for a model whose rates follow the season alone."""
    density, mode = find_mode(model)
    coefficients = density.prior.coefficients(mode)[None]
    colonisation, extinction = (
        probability(model.predictors[part].season(coefficients, TAU[_MIDWEEK]))[0]
        for part in ("colonisation", "extinction")
    )
    return pd.DataFrame(
        {
            "day": DAYS[_MIDWEEK],
            "psi": repeating_infestation(colonisation, extinction),
            "gamma": colonisation,
            "epsilon": extinction,
        }
    )


def repeating_infestation(colonisation: Floats, extinction: Floats) -> Floats:
    """The share of sites infested in each week, once every year is like the last."""
    kept = 1 - colonisation - extinction

    def through_year(first: float) -> Floats:
        shares = [first]
        for gained, carried in zip(colonisation, kept, strict=True):
            shares.append(gained + carried * shares[-1])
        return np.array(shares)

    return through_year(through_year(0)[-1] / (1 - kept.prod()))[:-1]
