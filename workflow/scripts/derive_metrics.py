from typing import TYPE_CHECKING

from aedesflow.occupancy.metrics.tables import metric_tables
from aedesflow.occupancy.posterior import Fit
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    fit = Fit.load(job.input.posterior)
    for name, table in metric_tables(fit, job.params.chances, job.params.seed).items():
        job.write_table(name, table)
