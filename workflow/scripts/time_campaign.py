from typing import TYPE_CHECKING

from aedesflow.decisions.campaign_tables import campaign_tables
from aedesflow.occupancy.posterior import Fit
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    for name, table in campaign_tables(Fit.load(job.input.posterior), job.params.campaign).items():
        job.write_table(name, table)
