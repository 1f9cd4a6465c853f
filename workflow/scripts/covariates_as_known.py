from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

from aedesflow.compare.known import covariates_as_known, weather_as_known
from aedesflow.compare.periods import periods
from aedesflow.occupancy.model.covariates import gather
from aedesflow.pipeline.job import Job
from aedesflow.results import read_table, write_table
from aedesflow.settings.declaration import Declaration
from aedesflow.sites.site_weeks import SiteWeeks

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    given, files = job.params, dict(job.input.items())
    data, declaration = SiteWeeks.read(job.input.site_weeks), Declaration(**given.declaration)
    with TemporaryDirectory() as folder:
        if "weather" in files:
            files["weather"] = str(Path(folder) / "weather.csv")
            write_table(weather_as_known(read_table(job.input.weather)), files["weather"])
        covariates = covariates_as_known(
            lambda weeks, fill: gather(
                declaration, weeks, given.sources, files, fill, (given.areas, given.polygons)
            ),
            data,
            periods(data, given.dates)["validation"].start,
            given.fill,
        )
    covariates.to_netcdf(job.output("covariates"), engine="h5netcdf")
