from typing import TYPE_CHECKING

import xarray as xr

from aedesflow.compare.periods import periods
from aedesflow.compare.rolling import roll
from aedesflow.occupancy.posterior import Fit
from aedesflow.pipeline.job import Job
from aedesflow.sites.site_weeks import SiteWeeks

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    data = SiteWeeks.read(job.input.site_weeks)
    data = data.with_weeks(periods(data, job.params.dates)[job.wildcards.period].end)
    covariates = xr.load_dataset(job.input.covariates[0]) if job.input.covariates else None
    fit = Fit.load(job.input.posterior)
    forecasts = roll(fit, data, covariates, job.params.horizons, job.params.seed)
    forecasts.attrs["simulated"] = int(job.simulated)
    forecasts.to_netcdf(job.output("forecasts"), engine="h5netcdf")
