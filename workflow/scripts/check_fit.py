import json
from pathlib import Path
from typing import TYPE_CHECKING

from aedesflow.occupancy.checks.tables import check_tables
from aedesflow.occupancy.posterior import Fit
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    fit = Fit.load(job.input.posterior)
    offset = job.params.offset or json.loads(Path(job.input.design).read_bytes())["offset"]
    for name, table in check_tables(fit, job.params.draws, job.params.seed, offset).items():
        job.write_table(name, table)
