from typing import TYPE_CHECKING

from aedesflow.core.geometry import write_shapes
from aedesflow.core.messages import SIMULATED
from aedesflow.pipeline.job import Job
from aedesflow.simulate.ovitraps import simulate_neighbourhood

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    job.marks = [SIMULATED]
    neighbourhood = simulate_neighbourhood(**job.params.settings)
    job.write_table("traps", neighbourhood.export)
    job.write_table("weather", neighbourhood.weather)
    job.write_table("truth", neighbourhood.truth)
    write_shapes(neighbourhood.tracts, job.output("tracts"), job.marks)
