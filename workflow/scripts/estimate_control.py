from typing import TYPE_CHECKING

from aedesflow.pipeline.control_files import write_effects
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    write_effects(job)
