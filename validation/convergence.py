"""The docs' models on Porto Alegre, at the default settings. See docs/validation/benchmarks.md.

python validation/convergence.py results/porto-alegre [MODEL...]
"""

import sys
import time
from pathlib import Path

import numpy as np
import xarray as xr
import yaml
from arviz_stats.base.array import array_stats

from aedesflow.occupancy.engines.nuts import fit_nuts
from aedesflow.occupancy.model.bound import Model
from aedesflow.occupancy.model.covariates import gather
from aedesflow.settings.declaration import PUBLISHED, declare
from aedesflow.sites.site_weeks import SiteWeeks

study = yaml.safe_load((Path(__file__).parents[1] / "config/porto-alegre-models.yaml").read_bytes())
definitions = study["occupancy"]["definitions"] | {
    "weather": {
        "colonisation": "season + lag(temperature, 1, 4)",
        "detection": "season + ar1(week) + (1|site)",
    },
    "shade": {"colonisation": "season + tree_cover", "detection": "(1|week) + (1|site)"},
}
folder, *chosen = sys.argv[1:]
data = SiteWeeks.read(f"{folder}/occupancy/site_weeks.csv")
results = {"sites": f"{folder}/occupancy/sites.geojson", "weather": f"{folder}/intake/weather.csv"}
# The city publishes no tree cover, so it is random here.
cover = np.random.default_rng(1).normal(size=len(data.sites))
made_up = xr.Dataset({"tree_cover": ("site", cover)}, {"site": list(data.sites)})

print("model, R-hat, bulk ESS, divergences, gradients a draw, CPU seconds")
for name in chosen or [*PUBLISHED, *definitions]:
    declaration = declare(name, {"definitions": definitions})
    covariates = made_up if name == "shade" else gather(declaration, data, (), results, "mean")
    started = time.process_time()
    fit = fit_nuts(Model(declaration, data, covariates), threads=2)
    seconds, steps = time.process_time() - started, fit.tree["sample_stats"]["n_steps"]
    draws, axes = fit.coefficients.reshape(*steps.shape, -1), {"chain_axis": 0, "draw_axis": 1}
    r_hat, ess = array_stats.rhat(draws, **axes).max(), array_stats.ess(draws, **axes).min()
    diverged = int(fit.tree["sample_stats"]["diverging"].sum())
    print(
        f"{name}, {r_hat:.4f}, {ess:.0f}, {diverged}, {steps.mean():.1f}, {seconds:.1f}", flush=True
    )
