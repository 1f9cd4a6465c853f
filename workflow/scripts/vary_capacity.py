from typing import TYPE_CHECKING

from aedesflow.capacity.adults.areas import split_areas
from aedesflow.capacity.adults.seasons import vary_capacity
from aedesflow.pipeline.job import Job
from aedesflow.results import read_table

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    area_weeks, descriptors = read_table(job.input.area_weeks), read_table(job.input.descriptors)
    temperature = read_table(job.input.temperature)
    areas = split_areas(area_weeks, temperature, descriptors, job.params.settings)
    varying = vary_capacity(areas, read_table(job.input.weather), job.params.rain_days)
    job.write_table("forms", varying.forms)
    job.write_table("forms_fitted", varying.weekly)
    job.write_table("seasons", varying.seasons)
