"""A negative binomial model of each trap's weekly catch. See docs/methods/catch.md.

log(mean catch per week of exposure) = the city's level + the trap's lasting and passing effects
+ the lasting and passing effects of its surroundings.
"""

from aedesflow.catch.model.constants import Constants
from aedesflow.catch.model.forecasting import forecast, rolling
from aedesflow.catch.model.predictive import Forecast

__all__ = ["Constants", "Forecast", "forecast", "rolling"]
