from typing import TYPE_CHECKING

from aedesflow.core.geometry import read_shapes, write_shapes
from aedesflow.decisions.effort import detection_draws, next_traps, traps_by_season
from aedesflow.decisions.places import with_shapes
from aedesflow.decisions.precision import precision_table
from aedesflow.occupancy.posterior import Fit
from aedesflow.pipeline.job import Job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with Job(snakemake) as job:
    fit = Fit.load(job.input.posterior)
    city, by_site = detection_draws(fit)
    job.write_table("season", traps_by_season(fit.data, city, job.params.chances))
    job.write_table("precision", precision_table(fit, job.params.seed))
    placed = next_traps(fit, by_site, job.params.next_traps)
    job.write_table("next_traps", placed)
    shapes = with_shapes(placed, read_shapes(job.input.sites), "site")
    write_shapes(shapes, job.output("next_shapes"), job.marks)
