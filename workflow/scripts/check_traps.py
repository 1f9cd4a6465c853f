from typing import TYPE_CHECKING

from aedesflow.pipeline.health_files import write_health
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    write_health(job)
