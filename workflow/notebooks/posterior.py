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

import aedesflow

# %% tags=["parameters"]
results = "results/simulated/"
models = ["I", "II"]

# %%
fit = aedesflow.Fit.load(Path(results) / "occupancy" / models[-1] / "posterior.nc")
print(fit)
summary = fit.summary().set_index("parameter").drop(columns="caution", errors="ignore")
summary.round(3)

# %% [markdown]
# ## Draws
#
# `fit.values(name)` gives one parameter's draws. `fit.to_arviz()` gives all that ArviZ needs for
# `az.loo`, its predictive plots and its checks of the priors.

# %%
draws = pd.DataFrame({name: fit.values(name) for name in fit.parameters})
draws.filter(regex="^(?!beta_|tau0_|amplitude_|peak_day_)").corr().round(2)

# %% [markdown]
# ## A quantity of your own
#
# Compute it in each draw, and summarise last. Here: on how many days of the year is an empty site
# likelier to be colonised than an infested one is to die out?

# %%
chosen = fit.spaced(200)
colonisation, extinction = fit.yearly_cycle(np.arange(1, 366) / 365, chosen)
days = (colonisation > extinction).sum(axis=1)
print(
    "Median {:.0f} days, 95% interval {:.0f} to {:.0f}".format(
        *np.quantile(days, [0.5, 0.025, 0.975])
    )
)

# %% [markdown]
# The paper's Figure 4 shows those two rates, and the equilibrium that they lead to.

# %%
aedesflow.figure("mores2020-fig4", fit)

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
