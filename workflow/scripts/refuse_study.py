from typing import TYPE_CHECKING

from aedesflow.errors import UserError
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    raise UserError(job.params.reason)
