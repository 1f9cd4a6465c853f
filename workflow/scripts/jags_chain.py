from typing import TYPE_CHECKING

from aedesflow.pipeline.jags_install import jags_required
from aedesflow.pipeline.job import Job
from aedesflow.settings.declaration import Declaration
from aedesflow.sites.site_weeks import SiteWeeks

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    with jags_required():
        from aedesflow.occupancy.engines.jags import run_chain
    model, data = Declaration(**job.params.declaration), SiteWeeks.read(job.input.site_weeks)
    chain = run_chain(model, data, int(job.wildcards.chain), **job.params.sampler)
    chain.attrs["simulated"] = int(job.simulated)
    chain.to_netcdf(job.output("draws"), engine="h5netcdf")
