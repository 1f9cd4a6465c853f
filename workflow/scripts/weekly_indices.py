from typing import TYPE_CHECKING

from aedesflow.core.messages import note
from aedesflow.decisions.indices import from_site_weeks, from_trap_weeks, this_week, weekly_indices
from aedesflow.decisions.places import areas_of, read_trap_weeks
from aedesflow.pipeline.job import Job
from aedesflow.results import read_table

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    if job.input.get("inspections"):
        rows = read_trap_weeks(job.input.inspections)
        rows = from_trap_weeks(
            rows.assign(area=areas_of(rows, job.params.areas, job.params.polygons).area)
        )
    else:
        rows = from_site_weeks(read_table(job.input.site_weeks))
        if rows["count"].isna().any():
            note("Left out: IMFA, which needs a count in every site-week.")
    indices = weekly_indices(rows, job.wildcards.kind, job.params.cuts)
    job.write_table("indices", indices)
    job.write_table("this_week", this_week(indices))
