from typing import TYPE_CHECKING

from aedesflow.pipeline.bulletin_files import write_bulletin
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    write_bulletin(job)
