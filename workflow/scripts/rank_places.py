from typing import TYPE_CHECKING

from aedesflow.pipeline.job import Job
from aedesflow.pipeline.outlook_files import write_outlook

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    write_outlook(job)
