from typing import TYPE_CHECKING

from aedesflow.compare.sbc import rank_truths
from aedesflow.core.messages import SIMULATED
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    job.marks.append(SIMULATED)
    job.write_table(
        "ranks", rank_truths(job.wildcards.model, job.params.data_sets, job.params.seed)
    )
