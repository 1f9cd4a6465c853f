from typing import TYPE_CHECKING

from aedesflow.capacity.ovitraps.map_scores import held_out_scores
from aedesflow.capacity.ovitraps.maps import EggMaps
from aedesflow.capacity.ovitraps.rasters import write_bands
from aedesflow.pipeline.job import Job
from aedesflow.results import read_table

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    maps = EggMaps(read_table(job.input.catches), read_table(job.input.weeks), job.params.settings)
    patterns = maps.patterns()
    for name, labels, bands in (
        ("kernel", list(patterns), iter(patterns.values())),
        ("observed", maps.dates, maps.observed()),
        ("simulated", maps.dates, maps.simulated()),
    ):
        write_bands(job.output(name), maps.grid, maps.crs, labels, bands, job.marks)
    job.write_table("scores", held_out_scores(maps.grid, maps.kernels))
