from typing import TYPE_CHECKING

from aedesflow.pipeline.job import Job
from aedesflow.replication.turnover.cities import load_cities
from aedesflow.replication.turnover.refits import fit_cycles
from aedesflow.settings.declaration import Declaration
from aedesflow.sites.site_weeks import SiteWeeks

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    numbers = job.params.numbers
    cities = load_cities(job.input.cities, SiteWeeks.read(job.input.site_weeks), numbers)
    declarations = [Declaration(**values) for values in job.params.declarations]
    job.write_table("cycles", fit_cycles(declarations, numbers, cities))
