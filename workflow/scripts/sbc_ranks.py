from typing import TYPE_CHECKING

import pandas as pd

from aedesflow.compare.sbc import histograms, uniformity
from aedesflow.core.messages import SIMULATED, Message, warn
from aedesflow.pipeline.job import Job
from aedesflow.results import read_table

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    bins = histograms(pd.concat(map(read_table, job.input.batches)))
    tests = uniformity(bins)
    job.marks.append(SIMULATED)
    for row in tests[~tests["uniform"]].itertuples():
        mark = Message(
            "warning.ranks_not_uniform", {"model": row.model, "parameter": row.parameter}
        )
        job.marks.append(mark)
        warn(Message("warning.with_p_value", {"warning": mark, "p_value": row.p_value}))
    job.write_table("histograms", bins)
    job.write_table("uniformity", tests)
    job.write_json("flags", job.marks)
