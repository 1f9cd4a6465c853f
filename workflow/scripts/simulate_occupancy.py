from typing import TYPE_CHECKING

from aedesflow.core.geometry import write_shapes
from aedesflow.core.messages import SIMULATED
from aedesflow.pipeline.job import Job
from aedesflow.simulate.occupancy import simulate_city
from aedesflow.simulate.occupancy_export import export

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    job.marks = [SIMULATED]
    city = simulate_city(**job.params.settings)
    inspections, sites = export(city)
    job.write_table("traps", inspections)
    write_shapes(sites, job.output("sites"), job.marks)
    job.write_json("truth", city.truth)
