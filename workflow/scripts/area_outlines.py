from typing import TYPE_CHECKING

from aedesflow.core.geometry import write_shapes
from aedesflow.files.polygons import read_polygons
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    polygons = read_polygons(job.params.polygons, job.params.name, "areas")
    write_shapes(polygons.rename(columns={"name": "area"}), job.output("outlines"), job.marks)
