from typing import TYPE_CHECKING

from aedesflow.pipeline.job import Job
from aedesflow.report.notebooks import run_notebook

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    job.write_text("page", run_notebook(job.input.source, job.params.parameters, job.simulated))
