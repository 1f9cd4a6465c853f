"""Simulation-based calibration beyond the target `sbc`. See docs/validation/agreement.md."""

import pandas as pd

from aedesflow.compare import sbc

CITIES, SEED = range(100), 1
# Only a large city's posterior is near enough to a normal for the sampler's shortest paths.
CASES = [(sbc.BY_SITE, 40), ("I", 400), ("I", 40), ("II", 400), ("II", 40)]

batches = []
for model, sites in CASES:
    ranks = sbc.rank_truths(model, CITIES, SEED, sites).assign(model=f"{model}, {sites} sites")
    batches.append(ranks)
    lowest = sbc.uniformity(sbc.histograms(ranks)).nsmallest(1, "p_value").to_string(header=False)
    print(lowest, ranks.groupby("data_set")["divergences"].first().sum(), "divergences", flush=True)
print(sbc.uniformity(sbc.histograms(pd.concat(batches))).to_string())
