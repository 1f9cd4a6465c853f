from typing import TYPE_CHECKING

from aedesflow.cities.seasons import City
from aedesflow.pipeline.city_files import write_comparison
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    cities = [City.read(path) for path in job.input]
    write_comparison(job, cities)
    job.write_text("complete", "".join(f"{city.study}\n" for city in cities))
