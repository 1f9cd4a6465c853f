from typing import TYPE_CHECKING

from aedesflow.capacity.adults.prepare import prepare
from aedesflow.core.geometry import write_shapes
from aedesflow.pipeline.job import Job
from aedesflow.results import read_table

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    path = job.input.get("inspections")
    inspections, weather = read_table(path) if path else None, read_table(job.input.weather)
    prepared = prepare(inspections, weather, job.params.settings, job.params.sources)
    for name in ("area_weeks", "descriptors", "temperature", "traps", "problems"):
        job.write_table(name, getattr(prepared, name))
    write_shapes(prepared.shapes, job.output("shapes"), job.marks)
    job.write_json("flags", prepared.flags)
