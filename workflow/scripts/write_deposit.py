from typing import TYPE_CHECKING

from aedesflow.pipeline.job import Job
from aedesflow.report.deposit.archive import zipped
from aedesflow.report.deposit.bundle import bundle
from aedesflow.report.deposit.plan import Plan

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    job.output("deposit").write_bytes(zipped(bundle(Plan(**job.params.plan))))
