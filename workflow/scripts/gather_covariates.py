from typing import TYPE_CHECKING

from aedesflow.occupancy.model.covariates import gather
from aedesflow.pipeline.job import Job
from aedesflow.settings.declaration import Declaration
from aedesflow.sites.site_weeks import SiteWeeks

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    covariates = gather(
        Declaration(**job.params.declaration),
        SiteWeeks.read(job.input.site_weeks),
        job.params.sources,
        dict(job.input.items()),
        job.params.fill,
        (job.params.areas, job.params.polygons),
    )
    covariates.to_netcdf(job.output("covariates"), engine="h5netcdf")
