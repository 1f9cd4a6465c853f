from typing import TYPE_CHECKING

from aedesflow.pipeline.job import Job
from aedesflow.report.replication.page import render

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    job.write_text("page", render(job.input.claims, job.params.contents, job.simulated))
