from pathlib import Path
from typing import TYPE_CHECKING

import xarray as xr

from aedesflow.files.sources import checksum
from aedesflow.occupancy.engines.jags_chains import join_chains
from aedesflow.occupancy.model.bound import Model
from aedesflow.pipeline.job import Job
from aedesflow.settings.declaration import Declaration
from aedesflow.sites.site_weeks import SiteWeeks

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    model = Model(Declaration(**job.params.declaration), SiteWeeks.read(job.input.site_weeks))
    fit = join_chains(
        model, [xr.load_dataset(path, engine="h5netcdf") for path in job.input.chains]
    )
    fit.tree.attrs["site_weeks_sha256"] = checksum(Path(job.input.site_weeks))
    fit.save(job.output("posterior"))
