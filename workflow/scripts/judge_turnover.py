from typing import TYPE_CHECKING

from aedesflow.pipeline.job import Job
from aedesflow.pipeline.turnover_files import write_turnover

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    write_turnover(job)
