"""The weekly trap index that the model of Lana 2018 expects, per unit K."""

from typing import Any

import numpy as np
import pandas as pd

from aedesflow.capacity.ode.model import adult_model
from aedesflow.capacity.ode.population import Population, Populations
from aedesflow.core.arrays import Floats
from aedesflow.settings.study import Settings


class Trapping:
    """The model's index per unit K: a week's catch, α (traps/households) ∫A dt, over the traps."""

    def __init__(
        self,
        constants: Settings,
        weather: pd.DataFrame,
        households: float,
        traps_per_household: float,
    ) -> None:
        self.population = Population(adult_model(constants, traps_per_household), weather)
        self.catch_per_adult: float = 7 * constants["attractiveness"] / households

    def index(self, week_starts: Any, shape: Floats | None = None) -> Floats:
        return self.catch_per_adult * self.population.weekly("adults", week_starts, shape)


def trap_indices(
    constants: Settings,
    dates: Any,
    celsius: Floats,
    households: Any,
    traps_per_household: Any,
    week_starts: Any,
    shape: Floats | None = None,
) -> Floats:
    """`Trapping.index` for many areas, from temperatures as areas × `dates`.

    An area whose population dies out has a row of NaN.
    """
    trapping = constants["attractiveness"] * np.asarray(traps_per_household)
    populations = Populations(adult_model(constants, 0), dates, celsius, trapping)
    catch_per_adult = 7 * constants["attractiveness"] / np.reshape(households, (-1, 1))
    return np.asarray(catch_per_adult * populations.weekly("adults", week_starts, shape))
