"""Our sampler, from site-weeks in memory to a finished posterior."""

from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from aedesflow.occupancy.engines.nuts import fit_nuts
from aedesflow.occupancy.posterior import Fit
from aedesflow.sites.site_weeks import SiteWeeks
from suite.contestants.timing import timed
from suite.models import bound


def sample(site_weeks: str, model: str, seeds: int) -> dict[str, Any]:
    """A fit for each seed, with the engine's own run lengths. Draws go to files."""
    data = SiteWeeks.read(site_weeks)

    def fit(**settings: int) -> Fit:
        return fit_nuts(bound(model, data), **settings)

    _, loading = timed(lambda: fit(chains=1, draws=10, warmup=10))
    runs = []
    for seed in range(1, seeds + 1):
        fitted, cpu = timed(partial(fit, seed=seed))
        path, statistics = Path(f"nuts-{seed}.npz").resolve(), fitted.tree["sample_stats"]
        np.savez(
            path,
            allow_pickle=False,
            **{name: fitted.tree["posterior"][name] for name in fitted.model.parameters},
        )
        runs.append(
            {
                "cpu": cpu,
                "draws": str(path),
                "divergences": int(statistics["diverging"].sum()),
                "gradients_per_draw": float(statistics["n_steps"].mean()),
            }
        )
    return {"loading_cpu": loading, "runs": runs}
