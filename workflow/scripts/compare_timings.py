from typing import TYPE_CHECKING

from aedesflow.pipeline.job import Job
from aedesflow.pipeline.timing_files import read_lines
from aedesflow.replication.timing.agreement import timing_tables
from aedesflow.sites.site_weeks import SiteWeeks

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    data, months = SiteWeeks.read(job.input.site_weeks), job.params.campaign.get("target_months")
    for name, table in timing_tables(read_lines(job), data, months).items():
        job.write_table(name, table)
