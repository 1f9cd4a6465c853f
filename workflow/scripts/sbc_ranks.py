from typing import TYPE_CHECKING

import pandas as pd

from aedesflow.compare.sbc import histograms, uniformity
from aedesflow.core.messages import SIMULATED, warn
from aedesflow.pipeline.job import Job
from aedesflow.results import read_table

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    bins = histograms(pd.concat(map(read_table, job.input.batches)))
    tests = uniformity(bins)
    job.marks.append(SIMULATED)
    for row in tests[~tests["uniform"]].itertuples():
        job.marks.append(f"Model {row.model}: the ranks of {row.parameter} are not uniform")
        warn(f"{job.marks[-1]} (p = {row.p_value:.2g}).")
    job.write_table("histograms", bins)
    job.write_table("uniformity", tests)
    job.write_json("flags", job.marks)
