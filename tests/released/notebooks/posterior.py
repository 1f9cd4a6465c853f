# %% [markdown]
# # Exploring your own posterior
#
# `posterior.nc` holds the draws, the model and the data, so it is all that this notebook reads. To
# work on a copy in Jupyter: `jupytext --to ipynb posterior.py`, then set `results` below.

# %%
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd

from aedesflow.occupancy.convergence import flags, summarise
from aedesflow.occupancy.cycle import DAYS, TAU, dynamics
from aedesflow.occupancy.posterior import Fit

# %% tags=["parameters"]
results = "results/simulated/"
models = ["I", "II"]

# %%
fit = Fit.load(Path(results) / "occupancy" / models[-1] / "posterior.nc")
weeks, sites = fit.data.shape
print(f"Model {fit.name}: {fit.draws:,} draws, {sites:,} sites, {weeks} weeks")
print("Warnings:", "; ".join(flags(fit)) or "none")
summarise(fit).set_index("parameter").round(3)

# %% [markdown]
# ## Draws
#
# `fit.values(name)` gives one parameter's draws. `fit.tree` is the `DataTree` that ArviZ takes.

# %%
draws = pd.DataFrame(
    {name: fit.values(name) for name in fit.model.parameters if name in fit.parameters}
)
draws.corr().round(2)

# %% [markdown]
# ## A quantity of your own
#
# Compute it in each draw, and summarise last. Here: on how many days of the year is an empty site
# likelier to be colonised than an infested one is to die out?

# %%
chosen = fit.spaced(200)
colonisation, extinction = fit.yearly_cycle(TAU, chosen)
days = (colonisation > extinction).sum(axis=1)
print(
    "Median {:.0f} days, 95% interval {:.0f} to {:.0f}".format(
        *np.quantile(days, [0.5, 0.025, 0.975])
    )
)

# %%
curves = dynamics(colonisation, extinction)
_, axes = plt.subplots(figsize=(8, 3), layout="constrained")
for name, label in {
    "gamma": "colonisation",
    "epsilon": "extinction",
    "psi_eq": "equilibrium",
}.items():
    axes.plot(DAYS, curves[name].mean(axis=0), label=label)
    axes.fill_between(DAYS, *np.quantile(curves[name], [0.025, 0.975], axis=0), alpha=0.25)
axes.set(xlabel="Day of the year", ylabel="Probability", ylim=(0, 1))
axes.legend()
plt.show()

# %% [markdown]
# ## One draw's rates
#
# `fit.rates(draw)` gives probabilities that broadcast to weeks × sites, for any model. With them:
# the chance that the traps which stood at a site would have found it infested, week by week.

# %%
inspected = fit.data.traps > 0
found = np.mean(
    [(1 - (1 - fit.rates(draw).detection) ** fit.data.traps).sum(axis=1) for draw in chosen[::10]],
    axis=0,
)
chance = pd.Series(found, pd.DatetimeIndex(fit.data.week_start)) / inspected.sum(axis=1)
chance.plot(figsize=(8, 3), ylim=(0, 1), ylabel="Chance of a catch if infested")
plt.show()
