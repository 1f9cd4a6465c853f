from typing import TYPE_CHECKING

from aedesflow.pipeline.job import Job
from aedesflow.report.deposit import bundle, write_zip

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    study, params = job.wildcards.study, job.params
    files = bundle(study, params.settings, job.files(), params.sources, job.simulated)
    write_zip(files, job.output("deposit"))
