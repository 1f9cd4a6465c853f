from typing import TYPE_CHECKING

from aedesflow.pipeline.backtest_files import write_backtest
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    write_backtest(job)
