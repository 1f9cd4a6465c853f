from pathlib import Path
from typing import TYPE_CHECKING

import xarray as xr

from aedesflow.files.sources import checksum
from aedesflow.occupancy.engines.nuts import fit_nuts
from aedesflow.occupancy.model.bound import Model
from aedesflow.pipeline.job import Job
from aedesflow.settings.declaration import Declaration
from aedesflow.sites.site_weeks import SiteWeeks

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    data = SiteWeeks.read(job.input.site_weeks)
    covariates = xr.load_dataset(job.input.covariates[0]) if job.input.covariates else None
    model = Model(Declaration(**job.params.declaration), data, covariates)
    fit = fit_nuts(model, threads=job.threads, **job.params.sampler)
    fit.tree.attrs |= {
        "site_weeks_sha256": checksum(Path(job.input.site_weeks)),
        "simulated": int(job.simulated),
    }
    fit.save(job.output("posterior"))
