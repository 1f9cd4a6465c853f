from typing import TYPE_CHECKING

from aedesflow.capacity.ode.model import adult_model
from aedesflow.capacity.ode.population import weekly_adults
from aedesflow.pipeline.job import Job
from aedesflow.results import read_table

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    model = adult_model(job.params.constants, job.params.traps_per_household)
    job.write_table("adults", weekly_adults(model, read_table(job.input.weather)))
