from typing import TYPE_CHECKING

from aedesflow.pipeline.job import Job
from aedesflow.results import read_table
from aedesflow.sites.survey import INSPECTION_COLUMNS, from_inspections

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    sites = {"grid_metres": int(job.wildcards.metres), "max_site_weeks": job.params.max_site_weeks}
    survey = from_inspections(read_table(job.input.inspections, INSPECTION_COLUMNS), sites)
    job.write_table("site_weeks", survey.data.to_table())
