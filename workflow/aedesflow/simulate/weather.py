"""Daily weather for a simulated city."""

import numpy as np
import pandas as pd
from scipy.signal import lfilter

from aedesflow.core.arrays import Floats


def autoregressive(
    rng: np.random.Generator, shape: int | tuple[int, ...], correlation: float
) -> Floats:
    """Stationary AR(1) noise of variance 1 along the last axis."""
    shocks = rng.standard_normal(shape)
    shocks[..., 1:] *= np.sqrt(1 - correlation**2)
    return np.asarray(lfilter([1], [1, -correlation], shocks))


def simulate_weather(
    rng: np.random.Generator,
    first_day: str | np.datetime64,
    days: int,
    mean: float = 25.0,
    amplitude: float = 3.0,
    warmest_day: int = 40,
    wettest_day: int = 345,
) -> pd.DataFrame:
    """`date, temperature, rain`: a yearly cosine with spells of a few days, and a wet season.

    The defaults resemble the coast of south-east Brazil. Days are counted from 1 January.
    """
    dates = pd.date_range(first_day, periods=days)
    angle = 2 * np.pi * dates.day_of_year.to_numpy() / 365.25
    season = np.cos(angle - 2 * np.pi * warmest_day / 365.25)
    wetness = np.cos(angle - 2 * np.pi * wettest_day / 365.25)
    temperature = mean + amplitude * season + 1.2 * autoregressive(rng, days, 0.75)
    wet = autoregressive(rng, days, 0.5) > 0.5 - 0.3 * wetness
    rain = wet * rng.gamma(0.7, 14 + 5 * wetness)
    return pd.DataFrame({"date": dates, "temperature": temperature.round(1), "rain": rain.round(1)})
