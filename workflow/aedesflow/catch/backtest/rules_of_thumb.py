"""How cities rank traps without a model. Row t of a result uses the weeks up to and with t."""

import numpy as np
import pandas as pd

from aedesflow.catch.panel import Panel
from aedesflow.core.arrays import Floats
from aedesflow.numerics.division import ratio

# From three weeks ago to this week.
IMFAP_WEIGHTS = (0.69, 0.78, 0.84, 1.0)


def last_catch(panel: Panel) -> Floats:
    """Each trap's catch per week of exposure when it was last inspected."""
    rate = _rate(panel)
    return _or_average(pd.DataFrame(rate).ffill().to_numpy(), rate)


def imfap(panel: Panel) -> Floats:
    """The weighted mean catch of those of the last four weeks in which the trap was inspected."""
    rate = _rate(panel)
    seen, caught = np.isfinite(rate), np.nan_to_num(rate)
    total, weight = np.zeros(rate.shape), np.zeros(rate.shape)
    for age, share in enumerate(IMFAP_WEIGHTS[::-1][: len(rate)]):
        total[age:] += share * caught[: len(rate) - age]
        weight[age:] += share * seen[: len(rate) - age]
    # After a pause of four weeks, a city would go by the last list that it had.
    mean = pd.DataFrame(ratio(total, weight)).ffill().to_numpy()
    return _or_average(mean, rate)


def _rate(panel: Panel) -> Floats:
    return ratio(panel.count, panel.exposure)


def _or_average(values: Floats, rate: Floats) -> Floats:
    """A trap with no record counts as the average of those inspected last."""
    seen = np.isfinite(rate)
    average = ratio(np.sum(values, axis=1, where=seen), seen.sum(axis=1))
    return np.where(np.isnan(values), pd.Series(average).ffill().to_numpy()[:, None], values)
