"""How the city's K depends on the trap's attractiveness α, which no one has measured."""

from contextlib import suppress
from dataclasses import replace

import numpy as np
import pandas as pd

from aedesflow.capacity.adults.areas import Area
from aedesflow.capacity.ode.model import equilibrium_adults
from aedesflow.capacity.ode.population import DiesOut
from aedesflow.capacity.scale import fit_scale

_ATTRACTIVENESS = (0.01, 0.02, 0.03, 0.05, 0.07, 0.1, 0.15, 0.2, 0.3, 0.5, 0.7, 1.0)
COLUMNS = ["quantity", "attractiveness", "value", "lower", "upper", "equilibrium"]


def against_attractiveness(city: Area) -> pd.DataFrame:
    """K refitted at each α, beside the paper's eq. 8 at the mean temperature and mean index."""
    constants, rows = city.settings["model"], []
    for alpha in sorted({*_ATTRACTIVENESS, constants["attractiveness"]}) * city.has_enough_weeks:
        area = replace(
            city, settings=city.settings | {"model": constants | {"attractiveness": alpha}}
        )
        for quantity in ["K_reference", "K"][: 1 + city.has_households]:
            with suppress(DiesOut):
                model = area.own if quantity == "K" else area.reference
                fit = fit_scale(city.weeks, city.observed, model.index(city.weeks), city.smoothed)
                population = model.population
                celsius = population.celsius[population.dates >= city.weeks[0]].mean()
                adults = city.observed.mean() / model.catch_per_adult
                per_unit = equilibrium_adults(population.model, celsius)
                rows.append((quantity, alpha, *fit[:3], adults / per_unit if per_unit else np.nan))
    return pd.DataFrame(rows, columns=COLUMNS)
