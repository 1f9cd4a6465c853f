# %% [markdown]
# # Carrying capacity: Lana 2018 and Lana 2011
#
# Both papers drive a model of eggs, larvae, pupae and adults with temperature, and leave one number
# to the traps: the carrying capacity. Lana 2018 fits it to adult catches (K), and Lana 2011 to
# ovitraps (C). A part that this study has no data for says so.

# %%
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
from IPython.display import Image, display

import aedesflow

# %% tags=["parameters"]
results = "results/simulated/"
figures = ["lana2018-fig3", "lana2018-fig4", "lana2018-fig6", "lana2011-fig4", "lana2011-fig5"]

# %%
folder = Path(results)
has_adults, has_eggs = "lana2018-fig3" in figures, "lana2011-fig4" in figures


def show(*names):
    for name in names:
        if name in figures:
            display(Image(folder / "figures" / f"{name}.png", width=720, alt=name))
        else:
            print(f"This study lacks the inputs of {name}.")


# %% [markdown]
# ## 1. What temperature does
#
# With the published constants, each stage develops faster in the warm. Below some temperature the
# population can't replace itself.

# %%
stages = aedesflow.life_stages(np.linspace(5, 35, 61)).set_index("temperature")
_, (left, right) = plt.subplots(1, 2, figsize=(9, 3), layout="constrained")
stages[["hatching", "pupation", "emergence"]].plot(ax=left)
left.set(xlabel="°C", ylabel="Daily rate")
stages["adults"].plot(ax=right)
right.set(xlabel="°C", ylabel="Adults per unit K, at equilibrium")
plt.show()

# %% [markdown]
# ## 2. Lana 2018: K from adult traps
#
# Every stock is proportional to K. So the model is solved once, and least squares gives K in closed
# form. The share of the weekly variation that it explains says how far temperature alone goes.

# %%
if has_adults:
    estimates = aedesflow.read_table(folder / "capacity/estimates.csv").set_index("area")
    print(f"1 − SSE/SST = {estimates.loc['(city)', 'explained']:.2f}")
show("lana2018-fig3")

# %% [markdown]
# K grows with an area's households. `K_reference` is for a fixed number of them, so it compares
# across areas and with the paper.

# %%
if has_adults:
    columns = ["traps", "mean_index", "K_reference", "K_reference_lower", "K_reference_upper"]
    display(estimates.sort_values("K_reference", ascending=False)[columns].head(10).round(2))
show("lana2018-fig4", "lana2018-fig6")

# %% [markdown]
# ## 3. Lana 2011: C from ovitraps
#
# C is fitted to a random half of the traps and tested on the other half.

# %%
if has_eggs:
    fit = aedesflow.read_table(folder / "capacity/ovitrap_fit.csv").set_index("compared_with")
    display(fit[["used", "C", "explained", "calibration_mse", "validation_mse"]].round(2))
show("lana2011-fig4")

# %% [markdown]
# Tracts share one weather, so their C is close to a line in their mean eggs by construction. That
# line is no evidence for the model.

# %%
show("lana2011-fig5")
