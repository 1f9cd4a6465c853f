"""The two life-stage models, as one set of equations.

    dE/dt = oviposition(T) A (1 − crowding/capacity) − (σ1 + μ1) E
    dL/dt = σ1 E − (σ2 + μ2) L
    dP/dt = σ2 L − (σ3 + μ3) P
    dA/dt = σ3 P − (μ4 + trapping) A

Lana 2018 lays at a constant rate, is crowded by eggs and loses adults to traps. Lana 2011 lays at
a rate that follows temperature, and is crowded by larvae.
"""

from typing import NamedTuple

import numpy as np

from aedesflow.core.arrays import Floats
from aedesflow.settings.study import Settings

STAGES = ("eggs", "larvae", "pupae", "adults")
# The columns of `solver.solve`: the four stocks, then three totals since the start.
EGGS, LARVAE, PUPAE, ADULTS, EGG_DAYS, ADULT_DAYS, LAID = range(7)
# Where a spin-up starts, per unit capacity.
FOUNDERS = np.full(4, 0.5)


class LifeCycle(NamedTuple):
    """One model's constants. Make it with `adult_model` or `egg_model`."""

    development: Floats  # a row per immature stage: ρ, a/R, b/R, τ
    mortality: Floats  # per stage and day
    oviposition: Floats  # the coefficients of T², T and 1
    crowding_stage: int
    trapping: float  # the share of adults trapped in a day


def adult_model(constants: Settings, traps_per_household: float) -> LifeCycle:
    """Lana 2018, from settings of the schema `adult_model`."""
    oviposition = np.array([0.0, 0.0, constants["oviposition"]])
    trapping = float(constants["attractiveness"] * traps_per_household)
    return LifeCycle(*_shared(constants), oviposition, EGGS, trapping)


def egg_model(constants: Settings) -> LifeCycle:
    """Lana 2011, from settings of the schema `egg_model`."""
    terms = [constants["oviposition"][term] for term in ("quadratic", "linear", "constant")]
    oviposition = constants["female_share"] * np.array(terms, dtype=float)
    return LifeCycle(*_shared(constants), oviposition, LARVAE, 0.0)


def _shared(constants: Settings) -> tuple[Floats, Floats]:
    gas = constants["gas_constant"]
    stages = [constants["development"][stage] for stage in STAGES[:3]]
    development = [[s["rho"], s["a"] / gas, s["b"] / gas, s["tau"]] for s in stages]
    mortality = [constants["mortality"][stage] for stage in STAGES]
    return np.array(development, dtype=float), np.array(mortality, dtype=float)


def rate_table(model: LifeCycle, celsius: Floats) -> Floats:
    """Daily oviposition, hatching, pupation and emergence (σ0 to σ3), a row a temperature."""
    kelvin, terms = celsius + 273.15, model.oviposition
    rho, activation, inactivation, tau = model.development.T[:, :, None]
    table = np.empty((len(celsius), 4))
    table[:, 0] = np.maximum((terms[0] * celsius + terms[1]) * celsius + terms[2], 0)
    # Constants in the wrong units overflow here, and the solver then says so.
    with np.errstate(over="ignore", invalid="ignore"):
        unhindered = rho * kelvin / 298 * np.exp(activation * (1 / 298 - 1 / kelvin))
        # Below −40 the denominator is 1 to the last digit, and an underflow is slow.
        exponent = np.maximum(inactivation * (1 / tau - 1 / kelvin), -40)
        table.T[1:] = unhindered / (1 + np.exp(exponent))
    return table


def rates(model: LifeCycle, celsius: float) -> tuple[float, ...]:
    """The row of `rate_table` for one temperature."""
    return tuple(rate_table(model, np.array([celsius], dtype=float))[0].tolist())


def equilibrium_adults(model: LifeCycle, celsius: float) -> float:
    """Adults per unit capacity at a constant temperature; 0 where the population dies out.

    Setting the last three equations to 0 gives E = ΦL L and L = ΦP (μ4 + trapping) A / σ3. The
    first then leaves 1 − crowding/capacity = ΦE E/A.
    """
    laying, hatching, pupation, emergence = rates(model, float(celsius))
    if min(laying, hatching, pupation, emergence) == 0:
        return 0.0
    death = model.mortality
    larvae = (emergence + death[PUPAE]) / pupation * (death[ADULTS] + model.trapping) / emergence
    eggs = (pupation + death[LARVAE]) / hatching * larvae
    room = 1 - (hatching + death[EGGS]) / laying * eggs
    return float(max(room, 0.0) / (eggs if model.crowding_stage == EGGS else larvae))
