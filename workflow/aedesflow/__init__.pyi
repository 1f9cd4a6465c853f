# The names of `import aedesflow`. __init__.py reads this list, and imports each on first use.
from aedesflow.api.data import read_traps as read_traps
from aedesflow.api.data import site_weeks as site_weeks
from aedesflow.api.data import site_weeks_from_visits as site_weeks_from_visits
from aedesflow.api.figures import figure as figure
from aedesflow.api.fitting import fit as fit
from aedesflow.api.fitting import maximum_likelihood as maximum_likelihood
from aedesflow.api.forecasts import forecast as forecast
from aedesflow.api.posterior import Fit as Fit
from aedesflow.api.temperature import life_stages as life_stages
from aedesflow.errors import UserError as UserError
from aedesflow.results import read_table as read_table

__version__: str
