# %% [markdown]
# # Reproducing Mores 2020
#
# Mores et al. (2020) asked when in the year control would do most against *Aedes aegypti* in Porto
# Alegre. This notebook follows their steps on one study's results. The authors' own data are given
# on request, so unless you have them, this is their method on other data.

# %%
from pathlib import Path

import pandas as pd
from IPython.display import Image, display

import aedesflow

# %% tags=["parameters"]
results = "results/simulated/"
models = ["I", "II"]

# %%
folder = Path(results)


def figure(name):
    return Image(folder / "figures" / f"{name}.png", width=720, alt=name)


def by_model(name):
    return pd.concat(
        {model: aedesflow.read_table(folder / "occupancy" / model / name) for model in models}
    )


# %% [markdown]
# ## 1. Site-weeks
#
# The traps of one site in one week are replicates. Where some catch and others don't, the misses
# tell how often a trap fails at an infested site.

# %%
site_weeks = aedesflow.read_table(folder / "occupancy/site_weeks.csv")
pd.crosstab(site_weeks["traps"], site_weeks["positive"]).head(8)

# %% [markdown]
# ## 2. The models
#
# Each week an empty site is colonised with probability γ, and an infested one dies out with
# probability ε. The logit of each follows a yearly cosine. A trap at an infested site is positive
# with probability p, which is constant in Model I and varies by week in Model II. Look for an R-hat
# of at most 1.01 and an effective sample of at least 400.

# %%
by_model("summary.csv").droplevel(1).set_index("parameter", append=True).round(3)

# %% [markdown]
# ## 3. Do they fit? (Figure 2)
#
# A p-value near 0 means that the data stray further from the model than its own replicates do. The
# paper fills unused trap slots from the model, which flatters it: read `inspected_only`.

# %%
checks = by_model("fit.csv").droplevel(1).set_index(["statistic", "variant"], append=True)
checks["p_value"].unstack()

# %%
figure("mores2020-fig2")

# %% [markdown]
# ## 4. Infestation through time (Figure 3)
#
# The share of sites with a catch understates infestation, most of all when detection is poor.

# %%
figure("mores2020-fig3")

# %% [markdown]
# ## 5. The yearly cycle and its sensitivity (Figures 4 and 5)
#
# If one week's rates lasted, infestation would settle at γ / (γ + ε). The paper's advice comes from
# the derivatives of that equilibrium. First, its own Table 1 through these formulas:

# %%
if {"I", "II"} & set(models):
    published = aedesflow.read_table(folder / "tables/mores2020-published.csv")
    formulas = published.query("comparison == 'same formulas' and model.notna()")
    columns = ["published", "published_detail", "ours", "ours_detail"]
    display(formulas.set_index(["model", "quantity"])[columns].round(3))
else:
    print("This needs Model I or II, and the study has neither.")

# %% [markdown]
# And the same for this study:

# %%
figure("mores2020-fig4")

# %%
figure("mores2020-fig5")

# %%
ours = by_model("extremes.csv").droplevel(1).set_index("metric", append=True)
ours[["mean", "lower", "upper", "dates"]].round(3)

# %% [markdown]
# A seasonal system never reaches that equilibrium. For what a campaign of given weeks would avert,
# see "When should we act?" in `report.html`. For Models I and II, `tables/mores2020-published.csv`
# sets the published values beside this study's.
