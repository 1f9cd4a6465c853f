"""How far the `neighbours` term is from the exact model, which JAGS fits on a small city.

    python benchmarks/neighbours.py [CITIES]

Each city is simulated with colonisation that depends on its neighbours' true states. The table
gives our posterior against JAGS's, in JAGS's sds, as the mean and range over cities.
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pyjags
from arviz_stats.base import array_stats

from aedesflow.core.arrays import Floats
from aedesflow.occupancy.engines.neighbours import neighbour_weights
from aedesflow.occupancy.engines.nuts import fit_nuts
from aedesflow.occupancy.model.bound import Model
from aedesflow.settings.declaration import Declaration

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from cities import simulate

WEEKS, SITES = 52, 49
DECLARATION = Declaration("neighbours", colonisation="neighbours", extinction="1")
TRUTH = {"psi1": 0.4, "alpha_gamma": -2.8, "b_neighbours_gamma": 3, "alpha_epsilon": -1.2, "p": 0.5}
EXACT = """
model {
  psi1 ~ dunif(0, 1)
  p ~ dunif(0, 1)
  alpha_gamma ~ dlogis(0, 1)
  alpha_epsilon ~ dlogis(0, 1)
  b_neighbours_gamma ~ dnorm(0, 1 / 2.5^2)
  stay <- 1 - ilogit(alpha_epsilon)
  for (i in 1:sites) {
    z[1, i] ~ dbern(psi1)
    for (t in 2:weeks) {
      share[t, i] <- mean(z[t - 1, nearby[i, 1:degree[i]]])
      gain[t, i] <- ilogit(alpha_gamma + b_neighbours_gamma * share[t, i])
      z[t, i] ~ dbern(ifelse(z[t - 1, i], stay, gain[t, i]))
    }
  }
  for (k in 1:length(traps)) {
    positive[k] ~ dbin(z[week[k], site[k]] * p, traps[k])
  }
}
"""


def fit_exact(model: Model, seed: int) -> dict[str, Floats]:
    """Draws as (chain, draw)."""
    data, adjacent = model.data, neighbour_weights(model).toarray() > 0
    week, site = np.nonzero(data.traps)
    given = {
        "weeks": WEEKS,
        "sites": SITES,
        "degree": adjacent.sum(axis=1),
        "nearby": np.argsort(~adjacent, axis=1, kind="stable") + 1,
        "week": week + 1,
        "site": site + 1,
        "traps": data.traps[week, site],
        "positive": data.positive[week, site],
    }
    start = {"z": 1.0 * (data.positive > 0)}
    jags = pyjags.Model(EXACT, given, start, chains=2, adapt=300, progress_bar=False, seed=seed)
    jags.update(200)
    return {name: draws[0].T for name, draws in jags.sample(2000, vars=list(TRUTH)).items()}


def main(cities: int) -> None:
    rows = []
    for seed in range(1, cities + 1):
        model = simulate(DECLARATION, TRUTH, WEEKS, SITES, seed)
        ours = fit_nuts(model, chains=2, draws=1000, seed=seed)
        for name, exact in fit_exact(model, seed).items():
            draws = ours.values(name)
            shift, width = (draws.mean() - exact.mean()) / exact.std(), draws.std() / exact.std()
            ess = float(array_stats.ess(exact, chain_axis=0, draw_axis=1))
            rows.append((name, draws.mean(), exact.mean(), shift, width, ess))
    table = pd.DataFrame(rows, columns=["parameter", "ours", "jags", "shift", "sd_ratio", "ess"])
    spread = ["mean", "min", "max"]
    how = {"ours": "mean", "jags": "mean", "shift": spread, "sd_ratio": spread, "ess": "min"}
    print(f"Simulated data: {cities} cities of {SITES} sites and {WEEKS} weeks. Truth: {TRUTH}")
    print(table.groupby("parameter").agg(how).round(2).to_string())


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 5)
