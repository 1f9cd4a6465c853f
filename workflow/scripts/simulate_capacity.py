from typing import TYPE_CHECKING

from aedesflow.core.geometry import write_shapes
from aedesflow.pipeline.job import Job
from aedesflow.simulate.capacity import simulate_city

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    city = simulate_city(job.params.settings, job.params.constants)
    for name in ("traps", "descriptors", "station", "satellite", "truth"):
        job.write_table(name, getattr(city, name))
    write_shapes(city.areas, job.output("areas"), job.marks)
