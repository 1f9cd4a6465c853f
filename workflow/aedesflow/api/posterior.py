"""A fit as a notebook has it."""

from functools import cached_property

import numpy as np
import pandas as pd
import xarray as xr

from aedesflow.api.calls import calling, check_whole, marked
from aedesflow.api.for_arviz import arviz_tree
from aedesflow.core.messages import SIMULATED, Message, in_english
from aedesflow.core.names import suggestion
from aedesflow.errors import UserError
from aedesflow.occupancy import posterior
from aedesflow.occupancy.checks.coefficients import overconfident
from aedesflow.occupancy.checks.convergence import flags, summarise
from aedesflow.occupancy.checks.tables import check_tables
from aedesflow.occupancy.metrics.tables import metric_tables
from aedesflow.settings.loading import schema
from aedesflow.simulate.replicates import survey_again

_METRICS = ("weekly", "infestation", "traps_needed", "cycle", "extremes")
_CHECKS = ("fit", "discrepancies")


class Fit(posterior.Fit):
    """A posterior with its model and data, from `aedesflow.fit` or `Fit.load(path)`."""

    def __repr__(self) -> str:
        weeks, sites = self.data.shape
        size = f"Model {self.name}: {self.draws:,} draws, {sites:,} sites, {weeks:,} weeks"
        return "\n".join([size, *self.warnings])

    @cached_property
    def flags(self) -> list[Message]:
        return flags(self)

    @property
    def marks(self) -> list[Message]:
        return [SIMULATED] * bool(self.tree.attrs.get("simulated")) + self.flags

    @property
    def warnings(self) -> list[str]:
        """Why the fit can't be taken at its word: an empty list if it can."""
        return in_english(self.marks)

    def summary(self) -> pd.DataFrame:
        """Each parameter's mean, sd, central 95% interval, ESS and R-hat, as in `summary.csv`."""
        return marked(summarise(self), self.marks + overconfident(self.model))

    def table(self, name: str, /) -> pd.DataFrame:
        """The workflow's table of that name, under a study's default settings.

        `weekly` is the share of sites infested, and `infestation` each site's chance. `cycle` is
        the yearly cycle and `extremes` its peaks. `traps_needed` is per site. `fit` has the
        Bayesian p-values, and `discrepancies` the draws behind them.
        """
        if name not in (*_METRICS, *_CHECKS):
            raise UserError(
                f"No table is called {name!r}. {suggestion(str(name), _METRICS + _CHECKS)}"
            )
        tables = self._metrics if name in _METRICS else self._checks
        return marked(tables[name].copy(), self.marks)

    def simulate(self, *, seed: int = 1) -> pd.DataFrame:
        """New site-weeks with the same traps, from one draw of the posterior.

        Infestation is drawn afresh from the first week on, and is in the column `infested`.
        """
        check_whole(seed, "seed", 0)
        random = np.random.default_rng(seed)
        draw = self.coefficients[random.integers(self.draws)]
        data, infested = survey_again(self.model, draw, random)
        table = data.to_table().assign(infested=infested.T[data.traps.T > 0])
        return marked(table, [SIMULATED, *self.flags])

    def to_arviz(self, *, draws: int | None = None, seed: int = 1) -> xr.DataTree:
        """The posterior with every group that ArviZ's functions ask for.

        The groups are made now, which takes a pass over the data for each draw. `draws` keeps only
        so many of each chain, evenly spaced. A site is the unit of `az.loo` and `az.compare`.
        """
        check_whole(seed, "seed", 0)
        if draws is not None:
            check_whole(draws, "draws", 1)
        with calling():
            return arviz_tree(self, draws, seed, self.marks)

    @cached_property
    def _metrics(self) -> dict[str, pd.DataFrame]:
        chances = schema("checks")["properties"]["detection_chances"]["default"]
        with calling():
            return metric_tables(self, chances, self._seed)

    @cached_property
    def _checks(self) -> dict[str, pd.DataFrame]:
        with calling():
            return check_tables(
                self, schema("checks")["properties"]["draws"]["default"], self._seed
            )

    @property
    def _seed(self) -> int:
        return int(self.tree.attrs.get("seed", 1))
