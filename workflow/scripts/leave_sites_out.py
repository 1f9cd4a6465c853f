from typing import TYPE_CHECKING

from aedesflow.compare.cross_validation import leave_one_site_out
from aedesflow.occupancy.posterior import Fit
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    job.write_table("sites", leave_one_site_out(Fit.load(job.input.posterior)))
