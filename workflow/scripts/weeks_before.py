from typing import TYPE_CHECKING

from aedesflow.compare.periods import first_weeks, periods
from aedesflow.pipeline.job import Job
from aedesflow.sites.site_weeks import SiteWeeks

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    data = SiteWeeks.read(job.input.site_weeks)
    for name, period in periods(data, job.params.dates).items():
        job.write_table(name, first_weeks(data, period.start))
